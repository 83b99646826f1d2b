//! `check`, its judge protocols, and `validate`.

use crate::support::{Folder, BINARY, EXAMPLE_ANSWER};
use serde_json::json;

/// The example with a right, a partial, a wrong and a junk output.
pub fn folder_with_outputs() -> Folder {
    let folder = Folder::new();
    folder.write("right", EXAMPLE_ANSWER);
    folder.write("partial", include_str!("../../examples/statement.out"));
    folder.write("wrong", EXAMPLE_ANSWER.replacen("3.5", "4", 1));
    folder.write("junk", b"translate:success<\x07\xff\n\x1b[2J");
    folder
}

#[test]
fn the_exit_status_and_json_follow_the_score() {
    let folder = folder_with_outputs();
    assert!(folder.run("check example.in right").succeeds().ends_with("Score: 100%\n"));
    let run = folder.run("check example.in partial --json");
    assert_eq!((run.status, &run.json()["score"]), (1, &json!(11.0 / 12.0)));
    assert_eq!(run.json()["queries"][1]["verdict"], "not-smallest");
    assert_eq!(run.json()["queries"][1]["k"], 2);
    assert_eq!(folder.run("check example.in junk").status, 1);
    folder.run("check example.in absent").fails_with("cannot read absent");
    folder.run("check junk right").fails_with("junk: line 1, column 1");
    folder.run("check example.in right right").fails_with("needs no answer file");
    folder.run("check - -").fails_with("only one file can be `-`");
}

#[track_caller]
fn assert_reply(folder: &Folder, arguments: &str, status: i32, out: &str, err: &str) {
    let run = folder.run(&format!("check --protocol {arguments}"));
    assert!(
        run.status == status && run.out == out && run.err.starts_with(err),
        "{arguments}: {run:#?}"
    );
    let line = run.err.strip_suffix('\n').unwrap();
    assert!(line.bytes().all(|byte| (b' '..=b'~').contains(&byte)), "{line:?}");
}

#[test]
fn the_cms_protocol() {
    let folder = folder_with_outputs();
    for (files, status, out, err) in [
        ("example.in right right", 0, "1\n", "translate:success\n"),
        ("example.in partial right", 0, "1\n", "translate:success\n"),
        ("example.in right partial", 0, "0.9166\n", "query 2 (K = 2): the cover is valid"),
        ("example.in right wrong", 0, "0\n", "query 1 (K = 1): length 4 is too long"),
        (
            "example.in right junk",
            0,
            "0\n",
            "query 1 (K = 1): line 1: the length \"translate\\u{3a}",
        ),
        ("example.in right absent", 0, "0\n", "cannot read the output"),
        ("example.in wrong right", 3, "0\n", "bad answer file: query 1"),
        ("junk right right", 3, "0\n", "bad input file: line 1"),
        ("example.in right", 3, "0\n", "expected three files"),
    ] {
        assert_reply(&folder, &format!("cms {files}"), status, out, err);
    }
}

#[test]
fn the_testlib_protocol() {
    let folder = folder_with_outputs();
    for (files, status, err) in [
        ("example.in right right", 0, "ok "),
        ("example.in right", 0, "ok "),
        ("--testset t example.in right --group 2 right", 0, "ok "),
        ("example.in wrong right", 1, "wrong answer query 1"),
        ("example.in junk right", 2, "wrong output format "),
        ("example.in absent right", 2, "wrong output format "),
        ("example.in right wrong", 3, "FAIL bad answer file"),
        ("example.in right absent", 3, "FAIL bad answer file"),
        ("junk right right", 3, "FAIL bad input file"),
        ("example.in", 3, "FAIL expected IN OUT"),
        ("example.in right right right", 3, "FAIL right is also an input"),
        ("example.in partial right report", 7, "points 0.9166 query 2"),
        ("example.in junk right report.xml -appes", 2, "wrong output format "),
    ] {
        assert_reply(&folder, &format!("testlib {files}"), status, "", err);
    }
    assert!(folder.read("report").starts_with("0.9166 query 2"));
    let xml = folder.read("report.xml");
    assert!(
        xml.contains("<result outcome = \"presentation-error\">") && xml.contains("success&lt;")
    );
}

#[test]
fn a_reader_that_has_left_does_not_change_the_status() {
    let folder = folder_with_outputs();
    for (arguments, status) in [
        ("check --protocol testlib example.in wrong right", 1),
        ("check --protocol cms example.in wrong right", 3),
        ("check example.in partial", 1),
        ("check --nonsense", 2),
        ("--help", 0),
    ] {
        let (reader, closed) = std::io::pipe().unwrap();
        drop(reader);
        let mut command = std::process::Command::new(BINARY);
        command.args(arguments.split(' ')).current_dir(folder.path(""));
        command.stdout(closed.try_clone().unwrap()).stderr(closed);
        assert_eq!(command.status().unwrap().code(), Some(status), "{arguments}");
    }
}

#[test]
fn validate_reports_every_file_and_exits_with_the_worst() {
    let folder = Folder::new();
    folder.write("bad.in", "1\n0 1\n1\n2\n");
    assert_eq!(folder.run("validate example.in").succeeds(), "example.in: valid, subtask 5\n");
    let run = folder.run("validate bad.in example.in --json");
    let files = json!([
        {"path": "bad.in", "valid": false, "subtasks": [], "errors": ["line 4: K is \"2\", outside 1 to 1"]},
        {"path": "example.in", "valid": true, "subtasks": [5], "errors": []},
    ]);
    assert_eq!((run.status, run.json()), (1, json!({ "files": files })));
    let run = folder.run("validate absent.in example.in");
    assert!(
        run.status == 2
            && run.err.contains("absent.in")
            && run.out == "example.in: valid, subtask 5\n",
        "{run:?}"
    );
}

#[cfg(target_os = "linux")]
#[test]
fn memory_does_not_follow_what_an_output_claims() {
    let folder = Folder::new();
    folder.write("one.in", "1 0 2 1 1000000000");
    folder.write("many.out", format!("1 3000000 {}", "0 1\n".repeat(3_000_000)));
    let run = folder.shell("ulimit -v 40000; $0 check one.in many.out");
    assert!(run.status == 1 && run.out.contains("it has 3000000 intervals"), "{run:?}");
}

#[test]
fn with_no_files_check_and_explain_take_those_of_the_contest() {
    let folder = Folder::new();
    for command in ["check", "explain"] {
        folder.run(command).fails_with("cannot read acoperire.in");
    }
    folder.write("acoperire.in", folder.read("example.in"));
    folder.run("check").fails_with("cannot read acoperire.out");
    folder.write("acoperire.out", "3.5 0 1.5 0 1.5 0");
    assert_eq!(folder.run("check --json"), folder.run("check example.in acoperire.out --json"));
    assert_eq!(folder.run("check --json").json()["score"], 0.75);
    assert_eq!(folder.run("explain -k 2").succeeds(), folder.run("explain example.in -k 2").out);
    folder.run("check acoperire.in").fails_with("check takes two files");
    folder.run("explain acoperire.in my.out").fails_with("explain acoperire.in --against my.out");
}
