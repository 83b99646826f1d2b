//! The readers of messages, on what real compilers and their programs have printed.
//!
//! Each source in `tests/messages` says in its first line what must be found, and marks the line to
//! blame with `HERE`. Each folder there is named `ENDING-COMPILER`, and has a text for each source.

use crate::grade::compile::language::Call;
use crate::grade::compile::source_build::CHECKING_VARIABLES;
use crate::grade::compile::toolchain::Toolchain;
use crate::grade::compile::{hazards, Source};
use crate::grade::diagnose::tests::source;
use crate::grade::options::Depth;
use crate::grade::report::words;
use crate::grade::run::process::MIB;
use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// A longer recording would only repeat the frames of a recursion.
const MOST_LINES: usize = 24;

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/messages")
}

fn names() -> impl Iterator<Item = String> {
    fs::read_dir(root()).unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap())
}

fn sources_for(compiler: &str) -> Vec<String> {
    let ending = format!(".{}", compiler.split('-').next().unwrap());
    names().filter(|name| name.ends_with(&ending) && root().join(name).is_file()).collect()
}

fn recording(compiler: &str, source: &str) -> PathBuf {
    root().join(compiler).join(source).with_extension("txt")
}

#[test]
fn every_recorded_message_gives_its_words_and_its_line() {
    let compilers = Vec::from_iter(names().filter(|name| root().join(name).is_dir()));
    assert!(compilers.len() >= 5);
    for compiler in compilers {
        for name in sources_for(&compiler) {
            let code = fs::read_to_string(root().join(&name)).unwrap();
            let printed = fs::read_to_string(recording(&compiler, &name)).unwrap();
            let source = source(&name, &code).unwrap();
            let (kind, words) = code.lines().next().unwrap().split_once(": ").unwrap();
            let found = match kind.ends_with("warning") {
                true => source.warnings_in(&printed),
                false => Vec::from_iter(source.error_in(&printed)),
            };
            let has_stacks = !compiler.contains("mingw");
            let is_blamed =
                |code: &str| code.contains("HERE") && (has_stacks || !code.contains("stack"));
            let line = code.lines().position(is_blamed).map(|index| index as u32 + 1);
            let is_right = matches!(&found[..], [only] if only.line == line && words::warning(only).under(None).as_str().to_lowercase().contains(&words.to_lowercase()));
            assert!(is_right, "{compiler}, {name}: {found:?}");
            // Later versions of libc++ differ from the recorded one in these words.
            let newer = printed.replace(": assertion ", ": libc++ Hardening assertion ");
            assert_eq!(source.error_in(&newer), source.error_in(&printed), "{compiler}, {name}");
        }
    }
}

#[test]
#[ignore = "it records: RECORD=cpp-gcc-12 CXX=g++-12 cargo test --lib record -- --ignored"]
fn record() {
    let compiler = std::env::var("RECORD").unwrap();
    fs::create_dir_all(root().join(&compiler)).unwrap();
    for name in sources_for(&compiler) {
        let source = source(&name, &fs::read_to_string(root().join(&name)).unwrap()).unwrap();
        let printed = printed_for(&source);
        let lines = printed.lines().take(MOST_LINES).map(|line| format!("{line}\n"));
        fs::write(recording(&compiler, &name), String::from_iter(lines)).unwrap();
    }
}

/// The compiler's warnings if the source is about one, or else what its checking build prints.
fn printed_for(source: &Source) -> String {
    let (language, is_about_warning) = (source.language, source.text.contains(" warning: "));
    let toolchain = Toolchain::untried(language, 8 * MIB).unwrap();
    let folder = toolchain.new_folder().unwrap();
    source.copies()[0].write_into(&folder.path).unwrap();
    let run = |words: Vec<OsString>| {
        let mut command = Command::new(&words[0]);
        command
            .args(&words[1..])
            .current_dir(&folder.path)
            .envs(CHECKING_VARIABLES)
            .env("LC_ALL", "C");
        let output = command.output().unwrap();
        let text = String::from_utf8([output.stderr, output.stdout].concat()).unwrap();
        text.replace(folder.path.to_str().unwrap(), "/tmp/build")
    };
    let mut words = toolchain.tool.words.clone();
    if language.is_interpreted() {
        return run([words, vec![source.name().into()]].concat());
    }
    let is_kept =
        |flag: &&String| is_about_warning || !language.speed_flags.contains(&flag.as_str());
    words.extend(toolchain.flags.iter().filter(is_kept).map(OsString::from));
    match &language.warnings {
        Some(warnings) if is_about_warning => {
            words.extend(warnings.flags.iter().map(OsString::from))
        }
        _ => words
            .extend((language.checks)(8 * MIB, Depth::Causes)[0].flags.iter().map(OsString::from)),
    }
    words.extend((language.operands)(&Call { source: &source.name(), output: "a.exe" }));
    let messages = run(words);
    if is_about_warning {
        messages
    } else {
        run(vec![folder.path.join("a.exe").into()])
    }
}

#[test]
fn a_format_of_windows_is_found() {
    let line = |code| hazards::windows_format(&source("a.cpp", code).unwrap());
    assert_eq!([line("\nprintf(\"%I64d\", n);"), line("// %I64d")], [Some(2), None]);
}

#[test]
fn a_compiler_that_does_not_know_a_format_is_not_believed_on_the_next() {
    let blame = "your_source.cpp:3:9: warning: format '%d' expects argument of type 'int*', but argument 2 \
                 has type 'long long int*' [-Wformat=]";
    let unknown =
        "your_source.cpp:3:9: warning: unknown conversion type character 'l' in format [-Wformat=]";
    let count = |messages: &str| source("a.cpp", "").unwrap().warnings_in(messages).len();
    assert_eq!([count(blame), count(&format!("{unknown}\n{blame}"))], [1, 0]);
}
