//! A number means that the program was run, that a fit compiler refused it, or that nothing was
//! handed in. In every other case the student has a row with empty cells.

use super::zips::{marks, right};
use super::*;

const WRONG: &str = "#include <stdio.h>\nint main() { puts(\"7\"); }";

/// The rows of a class with these files, as `name=total`, and the whole run.
fn class_of(files: &[(&str, &[u8])]) -> (Vec<String>, Run) {
    let folder = folder();
    for (name, content) in files {
        match name.strip_suffix('/') {
            Some(empty) => fs::create_dir_all(folder.path("class").join(empty)).unwrap(),
            None => folder.write(&format!("class/{name}"), content),
        }
    }
    marks(&folder, "class")
}

#[test]
fn what_was_not_run_has_a_row_and_no_number() {
    let (rows, run) = class_of(&[
        ("a.rar", b"Rar!"),
        ("b.docx", b"PK"),
        ("c/Main.java", b"class Main { static void main(String[] a) {} }"),
        ("d_7_assignsubmission_onlinetext/onlinetext.html", b"<p>#include &lt;stdio.h><br>"),
        ("e.zip", b"PK damaged"),
        ("f/photo.jpg", b"\xff\xd8"),
        ("g.txt", b"#include <stdio.h>\nint main( {"),
        ("nothing/", b""),
        ("refused.c", b"int main( {"),
    ]);
    assert_eq!(rows, ["a=", "b=", "c=", "d=", "e=", "f=", "g=", "nothing=0", "refused=0"]);
    assert_eq!(run.status, 2);
}

#[test]
fn a_source_with_a_wrong_or_missing_ending_is_graded_as_what_it_plainly_is() {
    let cpp = format!("#include <iostream>\nint main() {{ std::cout << {EXAMPLE_ANSWER:?}; }}");
    let files = [("a.txt", &right()[..]), ("b", &right()), ("c/main.c", cpp.as_bytes())];
    let (rows, run) = class_of(&files);
    assert_eq!(rows, ["a=40", "b=40", "c=40"]);
    assert_eq!(run.out.matches("graded as C++").count(), 3, "{run:?}");
}

#[test]
fn the_newest_attempts_are_graded_and_the_row_says_that_others_were_not() {
    let names = Vec::from_iter((2..12).map(|day| format!("a/2024-3-{day}/main.c")));
    let mut sources = Vec::from_iter((0..9).map(|nth| format!("{WRONG} // {nth}").into_bytes()));
    sources.push(right());
    let mut files = Vec::from_iter(names.iter().zip(&sources).map(|(name, it)| (&**name, &it[..])));
    files.push(("b.c", WRONG.as_bytes()));
    let (rows, run) = class_of(&files);
    assert_eq!(rows, ["a=40", "b=0"]);
    assert!(
        run.out.contains("older versions that were not graded: 2") && run.status == 2,
        "{run:?}"
    );
}

#[test]
fn identical_files_in_one_folder_may_be_two_students() {
    let (rows, run) =
        class_of(&[("a.c", &right()), ("late/b.c", &right()), ("late/c.c", &right())]);
    assert_eq!(rows, ["a=40", "late=40"]);
    assert_eq!(run.out.matches("may be several students").count(), 1, "{run:?}");
}

#[test]
fn our_own_solution_beside_a_students_is_set_aside() {
    let reworded = MODEL.replace("// ", "//  ");
    let files =
        [("a/main.c", WRONG.as_bytes()), ("a/x.cpp", reworded.as_bytes()), ("b.c", &right())];
    let (_, run) = class_of(&files);
    assert!(run.out.contains("comes with the grader was set aside"), "{run:?}");
    assert!(!run.out.contains("x.cpp") && run.err.contains("x.cpp is a solution that"), "{run:?}");
}

#[test]
fn a_project_of_several_sources_is_told_that_a_judge_takes_one() {
    let (rows, run) = class_of(&[
        ("a/main.c", b"int solve(void);\nint main() { return solve(); }"),
        ("a/solve.c", b"int solve(void) { return 0; }"),
        ("b.c", b"int solve(void);\nint main() { return solve(); }"),
        ("c.c", b"int solve(void) { return 0; }"),
    ]);
    assert_eq!(rows, ["a=0", "b=0", "c=0"]);
    let is_told = |line: &str| line.contains("a judge takes one file");
    assert!(run.out.lines().map(is_told).eq([false, true, false, false]), "{run:?}");
}

#[test]
fn a_students_own_header_is_found_in_any_folder_and_a_classmates_file_is_not() {
    let (rows, run) = class_of(&[
        ("a.c", &right()),
        ("b.c", b"#include \"a.c\""),
        ("c/main.c", b"#include \"../a.c\""),
        ("ț/src/main.c", b"#include \"../inc/own.h\""),
        ("ț/inc/own.h", b"#include \"more.h\""),
        ("ț/inc/more.h", &right()),
    ]);
    assert_eq!(rows, ["a=40", "b=0", "c=0", "ț=40"], "{run:?}");
}

#[test]
fn a_classmates_unit_is_never_taken_but_a_students_own_is() {
    if has("fpc") {
        let answer = EXAMPLE_ANSWER.replace('\n', " ");
        let unit =
            |name| format!("unit {name}; interface const all = '{answer}'; implementation end.");
        let (rows, run) = class_of(&[
            ("a.pas", format!("uses math; begin write('{answer}', '':max(0, 1)) end.").as_bytes()),
            ("b/main.pas", b"uses Own; begin write(all) end."),
            ("b/own.pp", unit("own").as_bytes()),
            ("math.pas", unit("math").as_bytes()),
        ]);
        assert_eq!(rows[..2], ["a=40", "b=40"], "{run:?}");
    }
}

#[test]
fn a_missing_module_is_named_and_costs_no_mark_if_the_judge_has_it() {
    if has(PYTHON) {
        let elsewhere = if cfg!(windows) { "import resource" } else { "import msvcrt" };
        let (rows, run) = class_of(&[("a.py", b"import no_such"), ("b.py", elsewhere.as_bytes())]);
        // An old Python cannot tell which modules a newer one has.
        if run.out.contains("too old to tell") {
            return assert_eq!(rows, ["a=", "b="], "{run:?}");
        }
        assert_eq!(rows, ["a=0", "b="], "{run:?}");
        assert!(run.out.contains("only Python's own modules, and lacks no_such"), "{run:?}");
    }
}

#[test]
fn a_program_for_the_keyboard_is_told_what_it_would_earn() {
    let folder = folder();
    folder.write("class/a.c", right());
    folder.write("class/b.cpp", MODEL);
    let table = grade(&folder, "", &format!("class {QUICK}")).out;
    let words = Vec::from_iter(table.split_whitespace()).join(" ");
    assert!(
        words.contains("0 wrong input or output file; with --stdio it would earn 40"),
        "{table}"
    );
}

#[test]
fn colours_do_not_hide_a_traceback() {
    if has(PYTHON) {
        let folder = folder();
        let traceback = r#"Traceback (most recent call last):\n  File \x1b[35m"your_source.py"\x1b[0m, line \x1b[35m2\x1b[0m\n\x1b[1;35mIndexError\x1b[0m: x"#;
        let painted = format!("import sys\nsys.exit('{traceback}') # HERE");
        for source in ["x = []\nx[1] # HERE", &painted] {
            folder.write("a.py", source);
            let mut command = folder.command(BINARY);
            command.env("FORCE_COLOR", "1").args(format!("grade a.py --json {QUICK}").split(' '));
            assert_first(
                &Run::of(&mut command).json(),
                source,
                "runtime-error",
                "outside the list",
            );
        }
    }
}

#[test]
fn in_a_flat_download_a_students_files_belong_together() {
    let long = "x".repeat(150);
    for [source, header, other] in [
        [
            "a_11_assignsubmission_file_main.c",
            "a_11_assignsubmission_file_own.h",
            &format!("b_12_assignsubmission_file_{long}.c"),
        ],
        ["a_501_9001_main.c", "a_501_9002_own.h", "b_LATE_502_9003_main.c"],
    ] {
        let include = b"#include \"own.h\"";
        assert_eq!(
            class_of(&[(source, include), (header, &right()), (other, include)]).0,
            ["a=40", "b=0"]
        );
    }
}

#[test]
fn a_row_names_the_file_that_counts_if_the_student_has_another_source() {
    let folder = folder();
    for name in ["a", "b"] {
        folder.write(&format!("class/{name}/main.c"), right());
        folder.write(&format!("class/{name}/gen.c"), "int main() { return !\"acoperire.in\"; }");
    }
    let table = grade(&folder, "", &format!("class --csv - {QUICK}")).out;
    assert_eq!(
        table.matches("gen.c counts; other sources that were not graded: 1").count(),
        2,
        "{table}"
    );
}

#[test]
fn a_source_of_zero_bytes_is_damaged_and_is_nobodys_copy() {
    let folder = folder();
    for name in ["a.cpp", "b/main.cpp", "c.py", "d/own.h"] {
        folder.write(&format!("class/{name}"), [0; 900]);
    }
    folder.write("class/d/main.c", "#include \"own.h\"");
    let (marks, run) = zips::marks(&folder, "class");
    assert!(
        marks == ["a=", "b=", "c=", "d="] && run.out.matches("is damaged").count() == 4,
        "{run:?}"
    );
    assert!(!folder.run("grade class").out.contains("identical"));
}

/// Windows and macOS allow no such names.
#[cfg(target_os = "linux")]
#[test]
fn names_that_differ_in_an_unprintable_byte_are_different_students() {
    use std::os::unix::ffi::OsStrExt;
    let folder = folder();
    for (byte, source) in
        [(0xaa, zips::right()), (0xba, Vec::new()), (1, Vec::new()), (2, zips::right())]
    {
        let own = folder.path("class").join(std::ffi::OsStr::from_bytes(&[b'a', byte]));
        fs::create_dir_all(&own).unwrap();
        fs::write(own.join("main.c"), source).unwrap();
    }
    for _ in 0..2 {
        let (marks, _) = zips::marks(&folder, "class --save back");
        assert_eq!(marks, ["a%01=0", "a%02=40", "a%AA=40", "a%BA=0"]);
        assert_eq!(folder.read("back/points.csv").lines().count(), 5);
    }
}
