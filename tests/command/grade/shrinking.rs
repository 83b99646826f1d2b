//! Counterexamples.

use super::*;
use acoperire::{check, read_problem, validate, Score};

/// The counterexample's input, after checking that it is valid and that its parts agree.
#[track_caller]
fn counterexample(report: &Value) -> String {
    let text = |key: &str| report["counterexample"][key].as_str().unwrap().as_bytes();
    assert!(validate(text("input")).unwrap().is_valid());
    let problem = read_problem(text("input")).unwrap();
    assert_eq!(check(&problem, text("expected")).unwrap().score(), Score::FULL);
    assert!(check(&problem, text("actual")).unwrap().score() < Score::FULL);
    problem.to_string()
}

#[test]
fn a_failure_is_shrunk_if_there_is_time() {
    let folder = folder();
    folder.run("generate -n 300 -o a.in").succeeds();
    let report = grade(&folder, "OPEN_ENDS", "faulty.c --json --tests . --shrink-time 300").json();
    assert!(counterexample(&report).starts_with("2\n"), "{report}");

    fs::remove_file(folder.path("example.in")).unwrap();
    let hurried = grade(&folder, "OPEN_ENDS", &format!("faulty.c {QUICK}")).out;
    assert!(
        hurried.contains("before --shrink-time ran out") && hurried.contains("use --save"),
        "{hurried}"
    );
}

#[test]
fn a_bug_that_the_tests_miss_is_reported_and_can_be_saved() {
    let folder = folder();
    let run = grade(&folder, "SILENT_ON_TWO", "faulty.c --tests . --shrink-time 300 --save found");
    for part in
        ["Points: 40 of 100", "no tests, so its points cannot be earned", "The points stand, but"]
    {
        assert!(run.out.contains(part), "{run:#?}");
    }
    let saved =
        ["in", "ok", "out"].map(|part| folder.read(&format!("found/counterexample.{part}")));
    assert_eq!(saved, ["2\n0 1\n0 1\n1\n1\n", "0.5\n1\n0 0.5\n", ""]);
}

#[test]
fn saving_spares_a_counterexample_that_has_become_a_test() {
    let folder = folder();
    folder.write("t/counterexample.in", "2 5 6 7 8 1 1");
    let run = grade(&folder, "SILENT_ON_TWO", "faulty.c --tests t --save t --shrink-time 300");
    assert!(run.status == 1 && run.err.contains("counterexample-2.in"), "{run:?}");
    assert_eq!(folder.read("t/counterexample.in"), "2 5 6 7 8 1 1");
    assert_eq!(folder.read("t/counterexample-2.in"), "2\n0 1\n2 3\n1\n1\n");
}

#[test]
fn a_slow_program_gets_its_test_and_python_is_promised_no_extra_time() {
    if !has(PYTHON) {
        return;
    }
    let folder = folder();
    std::fs::create_dir(folder.path("t")).unwrap();
    folder.run("generate --shape dense -n 1000 -o t/large.in").succeeds();
    let source = format!(
        "while open('acoperire.in').readline().strip() == '1000': pass\n\
         open('acoperire.out', 'w').write({EXAMPLE_ANSWER:?})"
    );
    folder.write("a.py", source);
    let report = folder.run("grade a.py --tests t --shrink-time 0 --save found").out;
    assert!(report.contains("--save DIR keeps this test"), "{report}");
    assert!(!report.contains("--time-limit"), "{report}");
    assert_eq!(folder.read("found/counterexample.in"), folder.read("t/large.in"));
}
