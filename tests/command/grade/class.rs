//! A whole class.

use super::*;

const FAULTY: &str = include_str!("../../programs/faulty.c");

fn class() -> Folder {
    let folder = folder();
    let with = |fault: &str| format!("#undef FAULT\n#define FAULT {fault}\n{FAULTY}");
    for (name, content) in [
        ("=1+1.c", with("OMITS_COVERS")),
        ("Ana.c", with("NONE")),
        ("Ana.exe", "MZ\0".into()),
        ("Dan/a.c", with("NONE")),
        ("Dan/b.c", with("NONE")),
        ("Ion/project/main.c", with("OPEN_ENDS")),
        ("Ion/project/old.c", with("NONE")),
        ("Ion/project/project.cbp", String::new()),
        ("Radu.java", "class Radu {}".into()),
        ("Vlad/notes.txt", String::new()),
        ("list.txt", String::new()),
        ("._Ana.c", "\0".into()),
        ("Ștefan, Țicu.c", "int main( {".into()),
    ] {
        folder.write(&format!("class/{name}"), content);
    }
    folder.write("t/example.in", EXAMPLE);
    folder
}

#[test]
fn every_student_has_a_row_in_the_table_and_in_the_spreadsheet() {
    let folder = class();
    let run = grade(&folder, "NONE", "class --tests t --csv a.csv");
    let table = "\
Read as one file or folder for each student: 7 students
Name             1     2     3     4     5 Total  Main reason
=1+1             0     0     0     0    30    30  cover omitted
Ana              0     0     0     0    40    40  a subtask has no tests
Dan              0     0     0     0    40    40  a subtask has no tests (a.c
                                                  counts; identical copies: 1)
Ion              0     0     0     0    40    40  a subtask has no tests
                                                  (project/old.c counts;
                                                  project/main.c got 0)
Radu                                              not graded: it is in a
                                                  language that cannot be graded
Ștefan, Țicu     0     0     0     0     0     0  compile error
Vlad                                              not graded: there is no source
                                                  file, only notes.txt
The sources of Ana, Dan and Ion are identical.
If a row is really several students, name each student's file or folder
yourself, as in: acoperire grade class/11A/*
5 other files were passed over.

Not graded:
  class/Ana.exe is taken to be built from Ana.c
  class/list.txt is neither a source nor a program
  class/Dan/b.c is a copy of class/Dan/a.c

Most reasons above are only symptoms. Add --save DIR to find their causes.
";
    assert_eq!((run.status, &*run.out.replace('\\', "/")), (2, table));
    assert!(run.err.contains("Radu could not be graded in full"), "{run:?}");
    let csv = folder.read("a.csv").replace('\\', "/");
    for part in [
        "\u{feff}name,subtask 1,subtask 2,subtask 3,subtask 4,subtask 5,total,reason,file\r\n",
        "\r\n'=1+1,0,0,0,0,30,30,cover omitted,class/=1+1.c\r\n",
        "\r\n\"Ștefan, Țicu\",0,0,0,0,0,0,compile error,",
        ",class/Ion/project/old.c\r\n",
    ] {
        assert!(csv.contains(part), "{csv}");
    }
    grade(&folder, "NONE", "class --csv class/Dan/b.c").fails_with("is also an input");
    grade(&folder, "NONE", "class --csv class/Ion/project/main.c").fails_with("is also an input");
    grade(&folder, "NONE", "class --save class").fails_with("save the reports in another");
}

#[cfg(unix)]
#[test]
fn an_old_compiler_is_no_reason_against_a_student() {
    let folder = folder();
    let old = "case $1 in -std=gnu2x) echo unrecognized command; exit 1;; esac; exec cc \"$@\"";
    folder.write("old-cc", format!("#!/bin/sh\n{old}"));
    folder.write("utf16.c", Vec::from_iter(FAULTY.encode_utf16().flat_map(u16::to_le_bytes)));
    folder.write("t/one.in", "1 0 1 1 1");
    folder.write("t/two.in", "2 0 1 2 3 1 1");
    let grade =
        "COLUMNS=400 CC=$PWD/old-cc CFLAGS=-DFAULT=NONE $0 grade faulty.c utf16.c --tests t -v";
    let report = folder.shell(&format!("chmod +x old-cc; {grade}")).succeeds();
    assert!(report.contains("cc -std=gnu11 "), "{report}");
    let rows = Vec::from_iter(report.lines().rev().take(2).map(|row| row.rsplit_once("100")));
    assert!(rows[0].unwrap().1.starts_with("  a judge may refuse the file"));
    assert_eq!(rows[1].unwrap().1, "");
}

#[test]
fn a_spreadsheet_with_romanian_settings_gets_commas() {
    let folder = folder();
    folder.write(
        "a.c",
        "#include <stdio.h>\nint main() { puts(\"3.5 0 1.5 0 1.5 2 1 2.5 3 4.5\"); }",
    );
    let run = grade(&folder, "", &format!("a.c --stdio --csv - --decimal-comma {QUICK}"));
    assert!(
        run.out.ends_with("\r\na;0;0;0;0;\"33,33\";\"33,33\";cover omitted;a.c\r\n"),
        "{run:?}"
    );
}

#[test]
fn each_gets_the_report_that_it_gets_alone() {
    let folder = class();
    fs::remove_file(folder.path("class/Ion/project/old.c")).unwrap();
    let flags = "--json --tests t --shrink-time 300";
    let together =
        grade(&folder, "NONE", &format!("class/Ion class/Vlad class/=1+1.c --save back {flags}"))
            .json();
    for row in [&together["solutions"][0], &together["solutions"][2]] {
        let alone =
            grade(&folder, "NONE", &format!("{} {flags}", row["path"].as_str().unwrap())).json();
        for key in alone.as_object().unwrap().keys().filter(|key| *key != "tests") {
            assert_eq!(row[key], alone[key], "{key}");
        }
        assert_eq!(row["error"], Value::Null);
    }
    let refused = &together["solutions"][1];
    assert!(
        refused["points"] == 0 && refused["error"].as_str().unwrap().contains("no source file")
    );
    let saved = [
        "Ion.html",
        "counterexample.in",
        "counterexample.ok",
        "counterexample.out",
        "graded-sources",
        "report.txt",
        "result.json",
    ];
    assert_eq!(folder.list("back/Ion"), saved);
    assert!(folder.read("back/Ion/report.txt").contains("Expected"));
    assert!(folder.read("back/Vlad/report.txt").contains("no source file"));
}

/// Beside others, a program may run on past the limit, and must not profit from that.
#[cfg(target_os = "linux")]
#[test]
fn the_time_limit_is_the_same_in_a_class() {
    let run = grade(&folder(), "COMPUTES", "faulty.c faulty.c --tests . --json --time-limit 0.07");
    for row in run.json()["solutions"].as_array().unwrap() {
        assert_verdict(row, "time-limit", "more than 0.07 s");
    }
}

#[test]
fn a_zip_of_zips_is_a_class_in_which_a_bad_zip_is_one_row() {
    let folder = folder();
    let own = zipped([("../../tema\\main.c.txt", FAULTY)]);
    let mut class = zipped([
        ("Tema/Ștefan.zip", own.clone()),
        ("Tema/Sandu.zip", own[..own.len() / 2].to_vec()),
        ("Tema/Tudor.zip", zipped([("main.c", " ".repeat(65 << 20))])),
        ("Tema/#u#u.java", Vec::new()),
        ("Tema/Zoe.rar", Vec::new()),
        ("Tema/acoperire.exe", [b"MZ\0", folder.run("--help").succeeds().as_bytes()].concat()),
    ]);
    // Explorer would spell this name in code page 852.
    while let Some(at) = class.windows(9).position(|name| name == b"#u#u.java") {
        class[at..at + 4].copy_from_slice(b"\xddu\xeeu");
    }
    folder.write("class.zip", class);
    let run = grade(&folder, "NONE", "class.zip --tests . --json");
    let report = run.json();
    let rows = report["solutions"].as_array().unwrap();
    assert!(
        rows.iter().map(|row| &row["name"]).eq(["Sandu", "Ștefan", "Tudor", "Ţuţu", "Zoe"]),
        "{report}"
    );
    assert!(rows[0]["reason"].as_str().unwrap().contains("damaged"));
    assert!(rows[1]["points"] == 40 && rows[1]["path"].as_str().unwrap().starts_with("class.zip"));
    assert!(rows[2]["reason"].as_str().unwrap().contains("more than 4 MiB"));
    assert!(rows[4]["reason"].as_str().unwrap().contains("unpack it"));
    assert!(report["left_out"][0]["reason"].as_str().unwrap().contains("the grader itself"));
    assert_eq!((run.status, &report["passed_over"]), (2, &json!(1)));
    assert_eq!(folder.list(""), ["class.zip", "example.in", "faulty.c", "tmp"]);
    grade(&folder, "", "class.rar").fails_with("unpack it");
}

#[test]
fn a_students_own_project_gets_the_full_report() {
    let folder = folder();
    for (name, content) in [("main.c", FAULTY), ("a.cbp", ""), ("bin/Debug/a.exe", "MZ\0")] {
        folder.write(&format!("project/{name}"), content);
    }
    let printed = grade(&folder, "OPEN_ENDS", &format!("project {QUICK}")).out;
    assert!(printed.contains("main.c\n") && printed.contains("Expected"), "{printed}");
    let report = grade(&folder, "NONE", &format!("project --json {QUICK}")).json();
    assert_eq!(
        (&report["solutions"][0]["name"], &report["solutions"][1]),
        (&json!("project"), &Value::Null)
    );
}

/// The compiler's `-H` lists the headers that it reads, and marks a precompiled one with `!`.
#[cfg(target_os = "linux")]
#[test]
fn a_precompiled_header_changes_no_result() {
    let folder = folder();
    let header = "#include <bits/stdc++.h>";
    // The real header takes seconds to read, and a short one is precompiled in the same way.
    folder.write("short/bits/stdc++.h", "#include <cstdio>\nint sort(int);");
    let main = format!("int main() {{ puts({EXAMPLE_ANSWER:?}); }}");
    let sources = [
        format!("{header}\n{main}"),
        format!("{header}\n{main}\n"),
        format!("{header}\n{main}\n\n"),
        format!("{header}\nint main() {{ absent(); }}"),
        format!("#define sort 1\n{header}\nint main() {{}}"),
        format!("/* twice */ // over\n{header}\n{header}\n{main}"),
        format!("{header}\n{main}\n\n\n"),
    ];
    for (index, source) in sources.iter().enumerate() {
        folder.write(&format!("class/{index}.cpp"), source);
    }
    folder.write(
        "listing",
        "#!/bin/sh\necho see the list; exec g++ -H -isystem $SHORT \"$@\" 2>>\"$HEADERS\"",
    );
    let settings = "chmod +x listing; export CXX=$PWD/listing SHORT=$PWD/short HEADERS=$PWD/headers TMPDIR=$PWD/tmp";
    let one_core = "taskset -c $(taskset -cp $$ | grep -o '[0-9]*$')";
    let report = folder
        .shell(&format!("{settings}; {one_core} $0 grade class --tests . --stdio --json"))
        .json();
    let points = report["solutions"].as_array().unwrap().iter().map(|row| &row["points"]);
    assert!(points.eq(&[40, 40, 40, 0, 0, 40, 40].map(Value::from)), "{report}");
    assert_eq!(folder.read("headers").lines().filter(|line| line.starts_with("! ")).count(), 6);
    assert_eq!(folder.list("tmp"), [""; 0]);
}

/// Under wine, the hundreds of runs behind each finding would take minutes.
#[cfg(unix)]
#[test]
fn a_class_is_told_its_commonest_causes() {
    let folder = folder();
    for (name, fault) in [("a", "OPEN_ENDS"), ("b", "IGNORES_LONGEST"), ("d", "IGNORES_LONGEST")] {
        folder.write(
            &format!("class/{name}.c"),
            format!("#undef FAULT\n#define FAULT {fault}\n{FAULTY}"),
        );
    }
    let table = grade(&folder, "", "class --tests . --shrink-time 300 --save back").out;
    assert!(
        table.lines().nth(3).unwrap().ends_with("0  the longest interval is ignored"),
        "{table}"
    );
    let page = folder.read("back/index.html");
    assert!(page.contains("The longest interval is ignored (2 students)"), "{page}");
    assert!(page.contains("at least half of the longest") && page.contains("<svg"));
    let causes = "causes:\n   2  the longest interval is ignored\n";
    assert!(table.ends_with(causes), "{table}");
}

#[test]
fn saved_reports_add_no_row_wherever_they_lie() {
    let folder = folder();
    folder.write("all/11A/a.c", zips::right());
    folder.write("all/11A/b.c", "int main( {");
    folder.write("all/11A/c/tema.rar", "");
    for arguments in
        ["all --save all/back", "all", "all/11A/a.c all/11A/b.c all/11A/c --save all/old", "all"]
    {
        assert_eq!(zips::marks(&folder, arguments).0, ["a=40", "b=0", "c="], "{arguments}");
    }
    fs::remove_dir_all(folder.path("all/11A/c")).unwrap();
    for _ in 0..2 {
        assert_eq!(zips::marks(&folder, "all/11A --save all/11A").0, ["a=40", "b=0"]);
    }
}

#[test]
fn under_stdio_a_source_need_not_name_the_problem() {
    let folder = folder();
    folder.write("class/a/main.c", zips::right());
    folder.write("class/a/gen.c", "int main() { return !\"acoperire.in\"; }");
    folder.write("class/b/main.c", zips::right());
    let (marks, run) = zips::marks(&folder, "class");
    assert!(marks[0] == "a=40" && run.out.contains("may be several students"), "{run:?}");
}

#[test]
fn a_project_with_several_sources_is_said_to_be_perhaps_several_students() {
    let folder = folder();
    folder.write("p/main.c", zips::right());
    folder.write("p/b.c", "int main( {");
    folder.write("p/b.cbp", "");
    let printed = grade(&folder, "", &format!("p --stdio {QUICK}")).out;
    assert!(printed.contains("really several students"), "{printed}");
}

#[test]
fn a_whole_download_in_one_row_gets_no_mark_and_a_named_student_is_one_person() {
    for place in [
        "NAME_1ID_assignsubmission_file/VERSION.c",
        "NAME_50ID_900VERSION_main.c",
        "Submitted files/NAME/Tema/Version VERSION/main.c",
    ] {
        let folder = folder();
        let file = |name: &str, id: &str, version: &str| {
            let path = place.replace("NAME", name).replace("ID", id).replace("VERSION", version);
            (path, [zips::right(), format!("// {name} {version}").into()].concat())
        };
        let files = [file("a", "1", "1"), file("a", "1", "2"), file("b", "2", "1")];
        let zip = zipped(files.iter().map(|(path, source)| (&**path, source)));
        ["11A.zip", "11B.zip"].iter().for_each(|name| folder.write(name, &zip));

        let (marks, run) = zips::marks(&folder, "11A.zip 11B.zip");
        assert!(marks == ["11A=", "11B="] && run.status == 2, "{run:?}");
        assert!(run.out.contains("it holds the work of several students"), "{run:?}");
        let (marks, run) = zips::marks(&folder, "11A.zip");
        assert!(marks == ["a=40", "b=40"] && !run.out.contains("several students"), "{run:?}");
    }
}

#[test]
fn what_cannot_be_written_is_refused_before_the_grading() {
    let folder = folder();
    folder.write("class/a.c", zips::right());
    folder.write("class/b.c", zips::right());
    folder.write("taken/a", "");
    for flags in [
        "--csv absent/a.csv",
        "--csv class",
        "--save example.in/x",
        "--save taken",
        "--save new --csv absent/a.csv",
    ] {
        grade(&folder, "", &format!("class {flags}")).fails_with("cannot write");
    }
    grade(&folder, "", "class/a.c --save example.in").fails_with("cannot write");
    assert!(!folder.path("new").exists());
    grade(&folder, "", &format!("class --stdio --save new --csv new/all.csv {QUICK}"));
    assert_eq!(folder.list("new"), [".acoperire", "a", "all.csv", "b", "index.html", "points.csv"]);
}

#[test]
fn the_table_fits_eighty_columns_with_long_and_decomposed_names() {
    let folder = folder();
    let names = ["Constantinescu-Ionescu Mihaela", "S\u{326}tefa\u{306}nescu", "Ana"];
    for name in names {
        folder.write(&format!("class/{name}/notes.txt"), "");
    }
    folder.write("class/Dan/a.py", "print(");
    for language in ["en", "ro"] {
        let table = folder.run(&format!("grade class --lang {language}")).out;
        let width = |line: &str| line.chars().filter(|it| !"\u{326}\u{306}".contains(*it)).count();
        assert!(table.lines().all(|line| width(line) <= 80), "{table}");
        let row = |name| table.lines().find(|line| line.starts_with(name)).unwrap();
        assert_eq!(names.map(|name| width(row(name))), [66; 3], "{table}");
    }
}
