//! Languages, encodings and compile errors.

use super::*;

fn grade_source(name: &str, source: impl AsRef<[u8]>) -> Run {
    let folder = folder();
    folder.write("answer.h", format!("#define ANSWER {EXAMPLE_ANSWER:?}\n"));
    folder.write(name, source);
    grade(&folder, "", &format!("{name} --stdio --json {QUICK}"))
}

#[test]
fn every_language_works_under_any_name() {
    let answer = format!("{EXAMPLE_ANSWER:?}");
    let one_line = EXAMPLE_ANSWER.replace('\n', " ");
    let mut sources = vec![
        ("cpp", "g++", format!("#include <iostream>\n#if KNOVA && ONLINE_JUDGE\nint main() {{ std::cout << {answer}; }}\n#endif")),
        ("rs", "rustc", format!("#[cfg(all(KNOVA, ONLINE_JUDGE))] fn main() {{ print!({answer}); }}")),
        ("pas", "fpc", format!("begin {{$ifdef KNOVA}} writeln('{one_line}') {{$endif}} end.")),
        ("py", PYTHON, format!("print({answer})")),
    ];
    sources.extend(cfg!(unix).then(|| ("sh", "sh", format!("#!/bin/sh\nexec '{BINARY}' solve"))));
    for (extension, _, source) in sources.into_iter().filter(|source| has(source.1)) {
        let (folder, home) = (Folder::new(), "теми și soluții");
        let name = format!("{home}/моя soluție.{extension}");
        folder.write(&name, source);
        folder.write(&format!("{home}/un test.in"), EXAMPLE.replace('\n', "\r\n"));
        #[cfg(unix)]
        folder.shell("chmod +x */*").succeeds();
        let mut command = folder.command(BINARY);
        command.env("TMPDIR", folder.path(home)).env("TMP", folder.path(home));
        command.args(["grade", &name, "--stdio", "--json", "--shrink-time=0", "--tests", home]);
        assert_verdict(&Run::of(&mut command).json(), "accepted", "");
        assert_eq!(folder.list(home).len(), 2, "nothing is left beside the source");
    }
}

#[test]
fn what_a_judge_would_refuse_is_graded_with_a_remark() {
    let program = |more: &str| {
        format!("#include \"answer.h\"\n#include <iostream>\n{more}\nint main() {{ std::cout << ANSWER; }}")
    };
    let utf16 = |text: &str| Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes));
    for (source, remark) in [
        (program("void word(char *text) { std::cin >> (text + 1); }").into_bytes(), ""),
        (program("constinit int zero = 0;").into_bytes(), "compiles only as C++20"),
        (utf16(&format!("\u{feff}{}", program("// soluție"))), "it is in UTF-16"),
        (utf16(&program("")), "it is in UTF-16"),
    ] {
        let report = grade_source("a.cpp", source).json();
        assert_verdict(&report, "accepted", "");
        let remarks = report["remarks"].to_string();
        assert!(remarks.contains(remark) && (remarks == "[]") == remark.is_empty(), "{remarks}");
    }
}

#[test]
fn a_code_page_is_a_compile_error_unless_it_is_declared() {
    for name in ["a.py", "a.rs"] {
        grade_source(name, b"\n# \xba\xfe\n").fails_with("line 2 is not in the UTF-8 encoding");
    }
    if has(PYTHON) {
        let code = format!("\nprint({EXAMPLE_ANSWER:?})");
        let declared = [&b"# coding: cp1250\n# \xba\xfe"[..], code.as_bytes()].concat();
        assert_verdict(&grade_source("a.py", declared).json(), "accepted", "");
        grade_source("a.py", "def f(:\n").fails_with("SyntaxError");
    }
}

#[test]
fn what_cannot_be_run_is_explained() {
    let folder = folder();
    grade(&folder, "UNDECLARED", "faulty.c").fails_with("UNDECLARED");
    grade(&folder, "", "absent.cpp").fails_with("cannot read absent.cpp");
    grade(&folder, "", "example.in").fails_with("neither executable nor a source file");
    grade(&folder, "", "faulty.c --time-limit nan").fails_with("expected seconds");
    Run::of(folder.command(BINARY).env("CC", "absent-cc").args(["grade", "faulty.c"]))
        .fails_with("or set CC: cannot run absent-cc");
}

#[cfg(unix)]
#[test]
fn words_in_a_students_error_are_not_taken_for_the_compilers_limits() {
    let folder = folder();
    folder.write("a.cpp", "int main() { absent(\"invalid value, cannot find -l\"); }");
    folder.write("counting", "#!/bin/sh\necho \"$*\" >>\"$CALLS\"; exec c++ \"$@\"");
    let script = "chmod +x counting; CALLS=$PWD/calls CXX=$PWD/counting $0 grade a.cpp --tests .";
    folder.shell(script).fails_with("absent");
    let calls = folder.read("calls");
    let own: Vec<&str> = calls
        .lines()
        .filter(|call| call.contains("your_source.cpp") && !call.contains("trial"))
        .collect();
    // Where -static cannot link, as on macOS, a first attempt with it may be made and given up.
    let is_static = |call: &&str| call.contains(" -static ");
    let kept = own.iter().filter(|call| is_static(call) == is_static(&own[own.len() - 1]));
    // Three standards are tried, and then a trivial program.
    assert!(kept.count() == 4 && own.iter().all(|call| call.starts_with("-std=c++17")), "{calls}");
}

#[test]
fn a_file_in_place_of_a_command_gets_the_command() {
    let folder = folder();
    folder.run("main.cpp").fails_with("use `acoperire grade main.cpp`");
    folder.run("tmp").fails_with("use `acoperire grade tmp`");
    folder.run("example.in").fails_with("use `acoperire solve example.in`");
    folder.run("grde").fails_with("a similar subcommand exists: 'grade'");
}

#[test]
fn a_source_is_known_in_any_letter_case_and_behind_txt() {
    let source = "#include <cstdio>\n#include \"answer.h\"\nint main() { std::puts(ANSWER); }";
    for name in ["MAIN.CPP.TXT", "main.Cpp"] {
        assert_verdict(&grade_source(name, source).json(), "accepted", "");
    }
}

#[test]
fn a_script_that_opens_files_beside_itself_leaves_the_students_alone() {
    if !has(PYTHON) {
        return;
    }
    let folder = folder();
    let beside =
        "import os\ndef beside(name): return os.path.join(os.path.dirname(__file__), name)";
    let write = "open(beside('acoperire.in')); open(beside('acoperire.out'), 'w').write(ANSWER)";
    folder.write("own/texts/answer.py", format!("ANSWER = {EXAMPLE_ANSWER:?}"));
    folder.write("own/paths.py", beside);
    folder.write("own/acoperire.out", "the student's own");
    for start in [beside, "from paths import beside"] {
        folder.write("own/main.py", format!("{start}\nfrom texts.answer import ANSWER\n{write}"));
        assert_verdict(
            &grade(&folder, "", &format!("own/main.py --json {QUICK}")).json(),
            "accepted",
            "",
        );
    }
    assert_eq!(folder.list("own"), ["acoperire.out", "main.py", "paths.py", "texts"]);
    assert_eq!(folder.list("own/texts"), ["answer.py"]);
    assert_eq!(folder.read("own/acoperire.out"), "the student's own");
}

#[test]
fn a_cause_that_the_compiler_buries_is_given_in_one_line() {
    let huge = "#include <iostream>\nint a[100005][100005], b[100005][100005];
        int main(int n, char **) { std::cin >> a[n][n] >> b[n][n]; }";
    let mut sources = Vec::new();
    if has(PYTHON) {
        sources.push(("a.py", "# \u{2013}\nx = \u{2013}1", "line 2 has a character"));
    }
    // Apple's linker has words of its own, and Clang takes a pasted space for a space.
    if cfg!(not(target_os = "macos")) && std::env::var_os("CXX").is_none() {
        sources.extend([
            ("a.cpp", huge, "the global arrays take more than 2 GiB"),
            (
                "a.cpp",
                "// \u{a0}\nint main() {\n\u{a0}return 0;\n}",
                "line 3 has an invisible character",
            ),
        ]);
    }
    for (name, source, cause) in sources {
        let run = grade_source(name, source);
        assert_eq!(run.err.lines().count(), 1, "{run:?}");
        run.fails_with(cause);
    }
}

#[test]
fn verbose_shows_the_command_that_compiled_the_program() {
    let printed = grade(&folder(), "NONE", &format!("faulty.c --verbose {QUICK}")).out;
    let command = printed.lines().find(|line| line.starts_with("Command: ")).unwrap();
    for words in ["-O2 -s -DKNOVA -DONLINE_JUDGE", "-DFAULT=NONE", "faulty.c -o solution"] {
        assert!(command.contains(words), "{command}");
    }
}

#[test]
fn a_neighbour_cannot_stand_in_for_one_of_pascals_units() {
    if has("fpc") {
        let folder = folder();
        folder.write("math.pas", "begin end.");
        let answer = EXAMPLE_ANSWER.replace('\n', " ");
        folder.write("a.pas", format!("uses math; begin write('{answer}', '':max(0, 1)) end."));
        let report = grade(&folder, "", &format!("a.pas --stdio --json {QUICK}")).json();
        assert_verdict(&report, "accepted", "");
    }
}

#[test]
fn a_neighbour_cannot_stand_in_for_one_of_pythons_modules() {
    if has(PYTHON) {
        let folder = folder();
        for name in ["bisect", "array", "random"] {
            folder.write(&format!("{name}.py"), "raise SystemExit(3)");
        }
        folder
            .write("a.py", format!("import array, bisect, statistics\nprint({EXAMPLE_ANSWER:?})"));
        assert_verdict(
            &grade(&folder, "", &format!("a.py --stdio --json {QUICK}")).json(),
            "accepted",
            "",
        );
    }
}
