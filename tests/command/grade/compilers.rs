//! The compilers that students have, each imitated by flags or by a script around this machine's.

use super::*;

/// A program that prints the example's answer, after these lines.
fn answering_after(start: &str) -> String {
    let write = format!("fputs({EXAMPLE_ANSWER:?}, fopen(\"acoperire.out\", \"w\"))");
    format!("{start}\n#include <cstdio>\nint main() {{ {write}; }}")
}

/// Grades `source` as `a.cpp` with one variable set, in which `{}` stands for the folder.
fn grade_with(folder: &Folder, source: &str, variable: &str, value: &str) -> Run {
    folder.write("a.cpp", source);
    let mut command = folder.command(BINARY);
    command.env(variable, value.replace("{}", &folder.path("").to_string_lossy()));
    Run::of(command.args(format!("grade a.cpp --json {QUICK}").split(' ')))
}

#[test]
fn a_broken_filesystem_header_costs_nothing() {
    let folder = folder();
    // Only GCC's library has the fault. For Clang's, the header is empty.
    let broken =
        "#if !defined _LIBCPP_VERSION && !defined _GLIBCXX_FILESYSTEM && __cplusplus >= 201703L
        #error
        #endif";
    folder.write("mingw-8.1/filesystem", broken);
    let source = answering_after(
        "#include <utility>\n#include <filesystem>\nauto [only_in, cpp17] = std::pair(1, 2);",
    );
    let report = grade_with(&folder, &source, "CXXFLAGS", "-D_WIN32 -isystem {}mingw-8.1").json();
    assert_verdict(&report, "accepted", "");
    assert_eq!(report["remarks"], json!([]));
}

#[test]
fn a_printf_that_is_wrong_under_a_strict_standard_is_avoided() {
    let folder = folder();
    let wrong = r#"#include <cstdio>
        #ifdef __STRICT_ANSI__
        #define printf(...) puts("-0.0")
        #endif"#;
    folder.write("tdm.h", wrong);
    let source = r#"int main() {
        freopen("acoperire.out", "w", stdout);
        printf("%.1lf 1 1 4.5 1.5 2 1 2.5 3 4.5 1.5 2 1 2.5 3 4.5", 3.5);
    }"#;
    let report = grade_with(&folder, source, "CXXFLAGS", "-include {}tdm.h").json();
    assert_verdict(&report, "accepted", "");
}

#[test]
fn a_compiler_without_the_header_of_all_headers_gets_ours() {
    let folder = folder();
    let compiler = std::env::var("CXX").unwrap_or("c++".into());
    let mut words = compiler.split(' ');
    folder.write("probe.cpp", "#if __has_include(<bits/stdc++.h>)\nit_has_its_own\n#endif");
    let mut probe = folder.command(words.next().unwrap());
    if probe
        .args(words)
        .args(["-E", "probe.cpp"])
        .output()
        .map_or(true, |it| String::from_utf8_lossy(&it.stdout).contains("it_has_its_own"))
    {
        return not_run("it needs a compiler with libc++ in CXX");
    }
    let source = answering_after("#include <bits/stdc++.h>\nstd::map<int, std::bitset<9>> unused;");
    assert_verdict(&grade_with(&folder, &source, "CXXFLAGS", "").json(), "accepted", "");
}

#[cfg(any(windows, target_os = "macos"))]
#[test]
fn a_first_start_that_is_held_up_does_not_count() {
    let held = report("IS_HELD_ONCE", QUICK);
    assert_verdict(&held, "accepted", "");
    assert_eq!(held["findings"], json!([]));
}

#[cfg(unix)]
#[test]
fn a_stub_in_place_of_python_is_a_missing_tool() {
    let folder = folder();
    folder.write("store/python3", "#!/bin/sh\necho Python was not found >&2; exit 49");
    folder.write("a.py", format!("print({EXAMPLE_ANSWER:?})"));
    let grade = format!("$0 grade a.py --stdio --json {QUICK}");
    folder.shell(&format!("chmod +x store/*; PATH=$PWD/store {grade}")).fails_with("or set PYTHON");
    if has(PYTHON) {
        let with_both = folder.shell(&format!("PATH=$PWD/store:$PATH {grade}"));
        assert_verdict(&with_both.json(), "accepted", "");
    }
}

#[cfg(unix)]
#[test]
fn a_temporary_folder_that_the_compiler_cannot_name_is_not_used() {
    let folder = folder();
    folder.write("narrow-cc", "#!/bin/sh\ncase $TMPDIR in *Ștefan*) exit 1;; esac; exec cc \"$@\"");
    let script = "mkdir Ștefan; chmod +x narrow-cc; export TMPDIR=$PWD/Ștefan CC=$PWD/narrow-cc";
    let run =
        folder.shell(&format!("{script}; CFLAGS=-DFAULT=NONE $0 grade faulty.c --json {QUICK}"));
    assert_verdict(&run.json(), "accepted", "");
    assert_eq!(folder.list("Ștefan"), [""; 0]);
}

#[cfg(unix)]
#[test]
fn the_first_folder_on_the_path_wins_whatever_the_compiler_is_called() {
    let folder = folder();
    folder.write("first/gcc", "#!/bin/sh\nexec cc -DFAULT=NONE \"$@\"");
    let grade = format!("$0 grade faulty.c --json {QUICK}");
    let run = folder.shell(&format!("chmod +x first/*; unset CC; PATH=$PWD/first:$PATH {grade}"));
    assert_verdict(&run.json(), "accepted", "");
}

#[test]
fn what_exists_only_on_windows_is_a_note_there_and_the_cause_elsewhere() {
    let folder = folder();
    folder.write("a.c", "#include <conio.h>\nint main() {}");
    let run = grade(&folder, "", &format!("a.c --json {QUICK}"));
    let sentence = "conio.h on line 1 exists only on Windows";
    if cfg!(windows) {
        assert!(run.json()["remarks"][0].as_str().unwrap().ends_with(sentence), "{run:?}");
    } else {
        run.fails_with(sentence);
    }
}

#[test]
fn a_format_of_windows_is_the_cause_only_where_it_costs_points() {
    let graded = |count: &str| {
        let folder = folder();
        let print = format!(
            "scanf(\"%I64d\", &n); // HERE\nprintf(\"3.5 %d 1 4.5 1.5 0 1.5 0\", {count});"
        );
        let source = format!("#include <stdio.h>\nlong long n = -1;\nint main() {{\n{print}\n}}");
        folder.write("a.c", &source);
        (grade(&folder, "", &format!("a.c --stdio --json {QUICK}")).json(), source)
    };
    let (report, source) = graded("n == 5 ? 1 : 7");
    assert!(report["remarks"][0].as_str().unwrap().contains("%I64d works only on Windows"));
    if cfg!(not(windows)) {
        assert_first(&report, &source, "runtime-error", "%I64d works only on Windows");
    }
    // On Windows no test can show the format's cost, so there a warning follows the cause.
    let reason = graded("7").0["reason"].to_string();
    assert!(!reason.split(';').next().unwrap().contains("I64"), "{reason}");
    assert_eq!(reason.contains("I64"), cfg!(windows), "{reason}");
}

#[test]
fn what_belongs_to_visual_studio_is_named() {
    let folder = folder();
    for (source, name) in [
        (answering_after("#include \"stdafx.h\""), "stdafx.h"),
        (
            answering_after(
                "#include <cstdio>\nvoid open(FILE *file) { fopen_s(&file, \"a\", \"r\"); }",
            ),
            "fopen_s",
        ),
    ] {
        let run = grade_with(&folder, &source, "CXXFLAGS", "");
        let said = format!("{}{}", run.out, run.err);
        assert!(
            said.contains(&format!("{name} on line")) && said.contains("belongs to Visual Studio"),
            "{run:?}"
        );
    }
}

#[test]
fn a_typing_error_in_cpp_that_is_called_c_gets_the_compilers_message() {
    let folder = folder();
    folder.write("a.c", "#include <iostream>\nint main() { std::cout << mistyped; }");
    grade(&folder, "", "a.c").fails_with("mistyped");
}
