//! The readers of messages, on what real compilers and their programs have printed.
//!
//! Each source in `tests/messages` says in its first line what must be found, and marks the line to
//! blame with `HERE`. Each folder there is named `ENDING-COMPILER`, and has a text for each source.

use super::source_build::CHECKING_VARIABLES;
use super::toolchain::Toolchain;
use super::{causes, Source};
use crate::grade::language::Call;
use crate::grade::process::MIB;
use crate::grade::report::words;
use crate::grade::tests::source;
use crate::grade::Depth;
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
            let source = source(&format!("/home/ana/{name}"), &code).unwrap();
            let (kind, words) = code.lines().next().unwrap().split_once(": ").unwrap();
            let found = match kind.ends_with("warning") {
                true => source.warnings_in(&printed),
                false => Vec::from_iter(source.error_in(&printed)),
            };
            let has_stacks = !compiler.contains("mingw");
            let is_blamed =
                |code: &str| code.contains("HERE") && (has_stacks || !code.contains("stack"));
            let line = code.lines().position(is_blamed).map(|index| index as u32 + 1);
            let is_right = matches!(&found[..], [only] if only.line == line && words::warning(only).under(None).to_lowercase().contains(&words.to_lowercase()));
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
        let path = root().join(&name);
        let source = source(path.to_str().unwrap(), &fs::read_to_string(&path).unwrap()).unwrap();
        let printed = printed_for(&source).replace(root().to_str().unwrap(), "/home/ana");
        let lines = printed.lines().take(MOST_LINES).map(|line| format!("{line}\n"));
        fs::write(recording(&compiler, &name), String::from_iter(lines)).unwrap();
    }
}

/// The compiler's warnings if the source is about one, or else what its checking build prints.
fn printed_for(source: &Source) -> String {
    let (language, is_about_warning) = (source.language, source.text.contains(" warning: "));
    let toolchain = Toolchain::untried(language, 8 * MIB).unwrap();
    let folder = toolchain.new_folder().unwrap();
    let run = |words: Vec<OsString>| {
        let mut command = Command::new(&words[0]);
        command.args(&words[1..]).current_dir(&folder).envs(CHECKING_VARIABLES).env("LC_ALL", "C");
        let output = command.output().unwrap();
        let text = String::from_utf8([output.stderr, output.stdout].concat()).unwrap();
        text.replace(folder.path().to_str().unwrap(), "/tmp/build")
    };
    let mut words = toolchain.tool.words.clone();
    if language.is_interpreted {
        fs::write(folder.path().join(source.path()), &source.bytes).unwrap();
        return run([words, vec![source.path().into()]].concat());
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
    words.extend((language.operands)(&Call {
        source: &source.path(),
        home: source.home(),
        output: "a.exe",
    }));
    let messages = run(words);
    if is_about_warning {
        messages
    } else {
        run(vec![folder.path().join("a.exe").into()])
    }
}

fn windows_only(code: &str) -> Vec<String> {
    causes::windows_only(&source("a.cpp", code).unwrap()).iter().map(|it| it.sentence()).collect()
}

#[test]
fn what_exists_only_on_windows_is_named() {
    for (code, name) in [
        ("#include <conio.h>", "conio.h"),
        ("#include <windows.h>", "windows.h"),
        ("void spell(char *text) { itoa(1, text, 10); }", "itoa"),
        ("void turn(char *text) { strrev(text); }", "strrev"),
        ("#include <Iostream>", "Iostream"),
        ("typedef __int64 large;", "__int64"),
    ] {
        let sentence =
            format!("{name} on line 2 exists only on Windows, so a judge cannot compile it");
        assert_eq!(windows_only(&format!("int n;\n{code}\n")), [sentence]);
    }
}

#[test]
fn dead_code_and_a_students_own_definitions_are_not_taken_for_windows() {
    let harmless = r#"// #include <conio.h>
        #ifdef _WIN32
        #if 0
        #endif
        #include <conio.h>
        #endif
        const char *note = "strrev(text)"; /* __int64 */
        void itoa(long) {}
        void spell() { itoa(1); }"#;
    assert_eq!(windows_only(harmless), [""; 0]);
}

#[test]
fn a_backslash_in_a_header_and_a_format_of_windows_are_named() {
    let sentences = windows_only("#include <bits\\stdc++.h>\n#include \"Own.h\"\nint n;");
    assert!(matches!(&sentences[..], [only] if only.starts_with("bits\\stdc++.h on line 1")));
    let line = |code| causes::windows_format(&source("a.cpp", code).unwrap());
    assert_eq!([line("\nprintf(\"%I64d\", n);"), line("// %I64d")], [Some(2), None]);
}

#[test]
fn a_compiler_that_does_not_know_a_format_is_not_believed_on_the_next() {
    let blame = "a.cpp:3:9: warning: format '%d' expects argument of type 'int*', but argument 2 \
                 has type 'long long int*' [-Wformat=]";
    let unknown = "a.cpp:3:9: warning: unknown conversion type character 'l' in format [-Wformat=]";
    let count = |messages: &str| source("a.cpp", "").unwrap().warnings_in(messages).len();
    assert_eq!([count(blame), count(&format!("{unknown}\n{blame}"))], [1, 0]);
}
