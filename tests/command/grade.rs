//! `grade`, on real programs that are right, wrong or badly behaved.

use crate::support::{Folder, Run, BINARY, EXAMPLE};
use acoperire::{check, read_problem, validate, Score};
use serde_json::{json, Value};
use std::fs;
use std::os::unix::process::ExitStatusExt;
use std::path::Path;
use std::time::Duration;

/// The example as the only test, and no time for shrinking.
const QUICK: &str = "--tests . --shrink-time 0";

fn folder() -> Folder {
    let folder = Folder::new();
    folder.write("faulty.c", include_str!("../programs/faulty.c"));
    fs::create_dir(folder.path("tmp")).unwrap();
    folder
}

fn environment(folder: &Folder, fault: &str) -> [(&'static str, std::ffi::OsString); 3] {
    let flags = format!("-DFAULT={fault}").into();
    [
        ("CFLAGS", flags),
        ("TMPDIR", folder.path("tmp").into()),
        ("PID_FILE", folder.path("pids").into()),
    ]
}

/// Grades, and asserts that nothing stays behind on disk.
fn grade(folder: &Folder, fault: &str, arguments: &str) -> Run {
    let mut command = folder.command(BINARY);
    let run =
        Run::of(command.envs(environment(folder, fault)).arg("grade").args(arguments.split(' ')));
    assert_eq!(folder.list("tmp"), [""; 0]);
    run
}

fn report(fault: &str, flags: &str) -> Value {
    grade(&folder(), fault, &format!("faulty.c --json {flags}")).json()
}

#[track_caller]
fn assert_verdict(report: &Value, verdict: &str, message: &str) {
    let test = &report["tests"][0];
    assert!(
        test["verdict"] == verdict && test["message"].as_str().unwrap().contains(message),
        "{test}"
    );
}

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
fn a_right_program_gets_every_point_and_is_measured_alone() {
    let run = grade(&folder(), "NONE", "faulty.c --json --time-limit 20");
    let report = run.json();
    assert_eq!(
        (run.status, &report["points"], &report["counterexample"]),
        (0, &json!(100), &Value::Null)
    );
    // The grader holds over 10 MiB of tests, none of which may be charged to the program.
    let mib = report["tests"][0]["memory_mib"].as_f64().unwrap();
    assert!(mib > 0.1 && mib < 4.0, "{mib}");
}

#[test]
fn omitted_covers_earn_three_quarters_and_are_no_bug() {
    let run = grade(&folder(), "OMITS_COVERS", "faulty.c --json --time-limit 20");
    assert_eq!(
        (run.status, &run.json()["points"], &run.json()["counterexample"]),
        (1, &json!(75), &Value::Null)
    );
}

#[test]
fn typical_mistakes_shrink_to_a_few_intervals_every_time() {
    let folder = folder();
    folder.run("generate --shape precise -n 300 -o a.in").succeeds();
    folder.run("generate --shape extremes -n 300 -o b.in").succeeds();
    for fault in ["FLOAT_MIDPOINTS", "LOW_SEARCH_BOUND", "IGNORES_LONGEST", "OPEN_ENDS"] {
        let shrink = || {
            counterexample(
                &grade(&folder, fault, "faulty.c --json --tests . --shrink-time 300").json(),
            )
        };
        let input = shrink();
        assert!(input.starts_with("1\n") || input.starts_with("2\n"), "{fault}: {input}");
        assert_eq!(input, shrink());
    }
}

#[test]
fn a_failure_that_no_tiny_input_shows_is_cut_down_from_its_test() {
    let folder = folder();
    folder.run("generate -n 2000 -o large.in").succeeds();
    let report =
        grade(&folder, "CRASHES_ON_NINE", "faulty.c --json --tests . --shrink-time 300").json();
    assert_eq!(counterexample(&report), format!("9\n{}1\n1\n", "0 1\n".repeat(9)));
    assert!(report["counterexample"]["message"].as_str().unwrap().contains("SIGSEGV"));

    let hurried = grade(&folder, "CRASHES_ON_NINE", &format!("faulty.c {QUICK}")).out;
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
fn each_kind_of_misbehaviour_has_its_verdict() {
    for (fault, flags, verdict, message) in [
        ("EXITS_WITH_3", "", "crash", "exited with code 3, after saying \"giving up\""),
        ("LOOPS", " --time-limit 0.1", "time-limit", ""),
        ("SLEEPS", " --time-limit 0.1", "time-limit", "asleep or waiting"),
        ("FLOODS_FILE", "", "output-limit", "more than 8 MiB"),
        ("FLOODS_STDOUT", "", "output-limit", "more than 8 MiB"),
        ("FLOODS_STDERR", "", "output-limit", "more than 8 MiB"),
        ("ALLOCATES", " --memory-limit 32 --time-limit 20", "memory-limit", "more than 32 MiB"),
        ("RECURSES", " --time-limit 20", "accepted", ""),
        ("KILLS_PARENT", "", "grader-fault", "supervisor"),
    ] {
        assert_verdict(&report(fault, &format!("{QUICK}{flags}")), verdict, message);
    }
}

#[test]
fn a_runaway_is_not_waited_for_on_every_test() {
    for fault in ["LOOPS", "ALLOCATES", "FLOODS_FILE"] {
        let report = report(fault, "--time-limit 0.1 --memory-limit 16 --shrink-time 0");
        let run =
            report["tests"].as_array().unwrap().iter().filter(|test| test["verdict"] != "skipped");
        assert_eq!((run.count(), &report["points"]), (2, &json!(0)));
    }
}

#[test]
fn the_readme_shows_what_grading_the_example_prints() {
    let without_measurements = |text: &str| {
        let cut = |line: &str| match (line.find(" s "), line.find(" MiB")) {
            (Some(time), Some(memory)) => [&line[..time - 5], &line[memory..]].concat(),
            _ => line.to_string(),
        };
        Vec::from_iter(text.lines().map(cut))
    };
    let shown = include_str!("../../README.md")
        .split("$ acoperire grade examples/wrong.cpp\n")
        .nth(1)
        .unwrap();
    let folder = folder();
    folder.write("wrong.cpp", include_str!("../../examples/wrong.cpp"));
    let printed = grade(&folder, "", "wrong.cpp --time-limit 20 --shrink-time 300").out;
    assert_eq!(
        without_measurements(shown.split("```").next().unwrap()),
        without_measurements(&printed)
    );
}

#[test]
fn an_earlier_output_is_not_mistaken_for_a_later_one() {
    let folder = folder();
    folder.write("a.in", "1 0 2 1 1");
    folder.write("b.in", "2 0 2 0 2 1 1");
    let report = grade(&folder, "SILENT_ON_TWO", &format!("faulty.c --json {QUICK}")).json();
    assert_eq!(
        [&report["tests"][0]["verdict"], &report["tests"][1]["verdict"]],
        ["accepted", "no-output"]
    );
}

#[test]
fn a_stack_that_cannot_be_raised_does_not_stop_the_grading() {
    let script = format!("ulimit -s 4096; CFLAGS=-DFAULT=NONE $0 grade faulty.c --json {QUICK}");
    assert_verdict(&folder().shell(&script).json(), "accepted", "");
}

#[test]
fn the_wrong_channel_gets_a_hint() {
    let hint = |report: Value| report["hint"].as_str().unwrap_or("none").to_string();
    assert!(hint(report("STDIO", QUICK)).contains("add --stdio"));
    assert!(hint(report("NONE", &format!("--stdio {QUICK}"))).contains("leave out --stdio"));
    assert_eq!(hint(report("EXITS_WITH_3", QUICK)), "none");
    assert_verdict(&report("STDIO", &format!("--stdio {QUICK}")), "accepted", "");
}

fn survivors(folder: &Folder) -> Vec<String> {
    let ids = folder.read("pids");
    assert!(ids.split_whitespace().count() >= 3);
    ids.split_whitespace()
        .filter(|id| Path::new("/proc").join(id).exists())
        .map(Into::into)
        .collect()
}

#[test]
fn children_are_not_left_behind() {
    let folder = folder();
    assert_verdict(
        &grade(&folder, "LEAVES_CHILDREN", &format!("faulty.c --json {QUICK}")).json(),
        "accepted",
        "",
    );
    assert_eq!(survivors(&folder), [""; 0]);
}

#[test]
fn ctrl_c_clears_away_processes_and_files() {
    let folder = folder();
    let mut grader = std::process::Command::new(BINARY)
        .args(["grade", "faulty.c", "--tests", ".", "--time-limit", "50"])
        .current_dir(folder.path(""))
        .envs(environment(&folder, "LOOPS_WITH_CHILDREN"))
        .spawn()
        .unwrap();
    while fs::read(folder.path("pids")).unwrap_or_default().is_empty() {
        assert!(grader.try_wait().unwrap().is_none());
        std::thread::sleep(Duration::from_millis(10));
    }
    folder.shell(&format!("kill -INT {}", grader.id())).succeeds();
    assert_eq!(grader.wait().unwrap().signal(), Some(2));
    assert_eq!((survivors(&folder), folder.list("tmp")), (vec![], vec![]));
}

#[test]
fn every_language_works_under_any_name() {
    let answer = format!("{:?}", crate::support::EXAMPLE_ANSWER);
    let sources = [
        ("cpp", format!("#include <iostream>\n#ifdef ONLINE_JUDGE\nint main() {{ std::cout << {answer}; }}\n#endif")),
        ("rs", format!("#[cfg(ONLINE_JUDGE)] fn main() {{ print!({answer}); }}")),
        ("py", format!("print({answer})")),
        ("sh", format!("#!/bin/sh\nexec '{BINARY}' solve")),
    ];
    for (extension, source) in sources {
        let folder = Folder::new();
        let name = format!("теми și soluții/моя soluție.{extension}");
        folder.write(&name, source);
        folder.write("теми și soluții/un test.in", EXAMPLE.replace('\n', "\r\n"));
        folder.shell("chmod +x */*").succeeds();
        let mut command = folder.command(BINARY);
        command.env("TMPDIR", folder.path("теми și soluții"));
        command.args([
            "grade",
            &name,
            "--stdio",
            "--json",
            "--shrink-time=0",
            "--tests",
            "теми și soluții",
        ]);
        assert_verdict(&Run::of(&mut command).json(), "accepted", "");
    }
}

#[test]
fn what_cannot_be_run_is_explained() {
    let folder = folder();
    folder.write("broken.py", "def f(:\n");
    folder.write("bad/a.in", "1\n");
    grade(&folder, "UNDECLARED", "faulty.c").fails_with("UNDECLARED");
    grade(&folder, "", "broken.py").fails_with("SyntaxError");
    grade(&folder, "", "absent.cpp").fails_with("cannot read absent.cpp");
    grade(&folder, "", "example.in").fails_with("neither executable nor a source file");
    grade(&folder, "", "faulty.c --tests tmp").fails_with("there is no .in file in tmp");
    grade(&folder, "", "faulty.c --tests bad").fails_with("bad/a.in: line 2");
    grade(&folder, "", "faulty.c --time-limit nan").fails_with("expected seconds");
    folder.shell("CC=absent-cc $0 grade faulty.c").fails_with("or set CC: cannot run absent-cc");
}
