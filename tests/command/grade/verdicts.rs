//! Points and verdicts.

use super::*;

#[test]
fn a_right_program_gets_every_point_and_is_measured_alone() {
    let run = grade(&folder(), "NONE", "faulty.c --json --time-limit 20 --shrink-time 300");
    let report = run.json();
    assert_eq!(
        (run.status, &report["points"], &report["counterexample"]),
        (0, &json!(100), &Value::Null)
    );
    // The grader holds over 10 MiB of tests, none of which may be charged to the program.
    let mib = report["tests"][0]["memory_mib"].as_f64().unwrap();
    assert!(!cfg!(target_os = "linux") || (mib > 0.1 && mib < 4.0), "{mib}");
    assert_eq!((&report["findings"], &report["remarks"]), (&json!([]), &json!([])));
}

#[test]
fn omitted_covers_earn_three_quarters_and_are_shown_on_a_small_input() {
    let run = grade(&folder(), "OMITS_COVERS", "faulty.c --json --time-limit 20");
    assert_eq!((run.status, &run.json()["points"]), (1, &json!(75)));
    let shown = &run.json()["counterexample"];
    assert!(shown["message"].as_str().unwrap().contains("the cover is left out"), "{shown}");
    assert!(shown["input"].as_str().unwrap().len() < 20, "{shown}");
}

#[test]
fn each_kind_of_misbehaviour_has_its_verdict() {
    for (fault, flags, verdict, message) in [
        ("EXITS_WITH_3", "", "crash", "exited with code 3, after saying \"giving up\""),
        ("LOOPS", " --time-limit 0.1", "time-limit", ""),
        ("SLEEPS", " --time-limit 0.1", "time-limit", "asleep or waiting"),
        ("FLOODS_FILE", "", "output-limit", "more than 8 MiB"),
        ("FLOODS_OTHER_FILE", " --time-limit 20", "output-limit", "MiB to files"),
        ("FLOODS_STDERR", " --time-limit 0.1", "time-limit", ""),
        ("CHATTERS", " --time-limit 20", "accepted", ""),
        ("ALLOCATES", " --memory-limit 32 --time-limit 20", "memory-limit", "more than 32 MiB"),
        ("RECURSES", " --time-limit 20", "accepted", ""),
    ] {
        if fault == "ALLOCATES" && !watches_memory() {
            continue;
        }
        assert_verdict(&report_beside_a_pass(fault, &format!("{QUICK}{flags}")), verdict, message);
    }
}

#[test]
fn a_runaway_is_not_waited_for_on_every_test() {
    let faults = ["LOOPS", "ALLOCATES", "FLOODS_FILE"].into_iter();
    for fault in faults.filter(|&fault| fault != "ALLOCATES" || watches_memory()) {
        let report = report(fault, "--time-limit 0.1 --memory-limit 16 --shrink-time 0");
        let run =
            report["tests"].as_array().unwrap().iter().filter(|test| test["verdict"] != "skipped");
        assert_eq!((run.count(), &report["points"]), (2, &json!(0)));
    }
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
fn the_wrong_channel_gets_a_hint() {
    let hint = |report: Value| report["hint"].as_str().unwrap_or("none").to_string();
    assert!(hint(report("STDIO", QUICK)).contains("add --stdio"));
    assert!(hint(report("NONE", &format!("--stdio {QUICK}"))).contains("leave out --stdio"));
    assert_eq!(hint(report("EXITS_WITH_3", QUICK)), "none");
    assert_verdict(&report("STDIO", &format!("--stdio {QUICK}")), "accepted", "");
}

#[test]
fn the_readme_shows_what_grading_the_example_prints() {
    let without_measurements = |text: &str| {
        let cut = |line: &str| match line.find(" s ") {
            Some(unit) => [&line[..unit - " 0.00".len()], &line[unit + " s  256".len()..]].concat(),
            _ => line.to_string(),
        };
        Vec::from_iter(text.lines().map(cut))
    };
    let shown = include_str!("../../../README.md")
        .split("$ acoperire grade examples/wrong.cpp\n")
        .nth(1)
        .unwrap();
    let folder = folder();
    folder.write("wrong.cpp", include_str!("../../../examples/wrong.cpp"));
    let printed = grade(&folder, "", "wrong.cpp --time-limit 20 --shrink-time 300").out;
    assert_eq!(
        without_measurements(shown.split("```").next().unwrap()),
        without_measurements(&printed)
    );
}

#[test]
fn every_way_of_losing_points_has_its_reason_and_verbose_has_every_test() {
    let printed =
        grade(&folder(), "FAILS_IN_THREE_WAYS", "faulty.c --time-limit 20 --shrink-time 0 -v").out;
    for reason in [
        ". Wrong answer (subtasks 2, 3 and 5)",
        ". Crash (subtasks 1 and 4)",
        "no output: nothing was written",
        "wrong: query 1 (K = 1): line 1: the length \"x\" is not a number",
    ] {
        assert!(printed.contains(reason), "{printed}");
    }
}
