//! `--tests`

use super::*;

const FILES: [(&str, &str); 8] = [
    ("oji/easy/1.in", EXAMPLE),
    ("oji/easy/1.ok", EXAMPLE_ANSWER),
    ("oji/easy/1.out", "a program's output"),
    ("oji/hard/1.IN", EXAMPLE),
    ("oji/hard/1.ans", include_str!("../../../examples/statement.out")),
    ("oji/hard/._1.in", "\0\u{5}"),
    ("oji/.git/2.in", "junk"),
    ("__MACOSX/oji/1.in", "junk"),
];

#[test]
fn folders_and_zips_give_the_same_tests_and_name_an_answer_that_is_not_ours() {
    let folder = folder();
    FILES.iter().for_each(|(name, content)| folder.write(&format!("t/{name}"), content));
    folder.write("t.zip", zipped(FILES));
    for tests in ["t", "t.zip"] {
        let run =
            grade(&folder, "NONE", &format!("faulty.c --json --shrink-time 0 --tests {tests}"));
        assert_eq!(run.json()["subtasks"][4]["tests"], json!(["oji/easy/1", "oji/hard/1"]));
        let warning = "1.ans is not our answer; it first differs at query 2 (K = 2)";
        assert!(run.err.contains(warning) && run.err.lines().count() == 1, "{run:?}");
    }
}

#[test]
fn our_own_archive_is_a_suite() {
    let folder = folder();
    folder.run("export kilonova -o a.zip").succeeds();
    let run =
        grade(&folder, "NONE", "faulty.c --json --shrink-time 0 --time-limit 20 --tests a.zip");
    assert_eq!((run.json()["tests"].as_array().unwrap().len(), run.status, &*run.err), (62, 0, ""));
}

#[test]
fn bad_tests_are_explained() {
    let folder = folder();
    folder.write("bad/a.in", "1\n");
    folder.write("huge.zip", zipped([("1.in", " ".repeat(65 << 20))]));
    for (tests, cause) in [
        ("tmp", "there is no .in file in tmp"),
        ("bad", "a.in: line 2"),
        ("faulty.c", "neither a folder nor a zip"),
        ("huge.zip", "up to 64 MiB a file"),
    ] {
        grade(&folder, "", &format!("faulty.c --tests {tests}")).fails_with(cause);
    }
}
