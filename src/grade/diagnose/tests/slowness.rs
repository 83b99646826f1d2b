//! Claims about time. Each program says how many steps it takes.

use super::fake::{solves, solves_in, Fake};
use super::{assert_findings, graded_with, options, ALL, SMALL};
use crate::grade::diagnose::mistakes::method::longest_half;
use crate::grade::options::Options;
use crate::grade::report::feedback::{Audience, Feedback};
use crate::grade::run::{Executor, RunVerdict, Runner};
use crate::model::Problem;
use crate::solve::Solver;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

fn size(problem: &Problem) -> u64 {
    problem.intervals().len() as u64
}

/// How many lengths lie between the least that could be tried and the answers.
fn lengths_tried(problem: &Problem) -> u64 {
    let (solver, floor) = (Solver::from(problem), longest_half(problem.intervals()));
    problem.queries().iter().map(|&query| (solver.length(query).doubled() - floor) as u64).sum()
}

#[test]
fn each_slow_method_gets_its_findings() {
    type Steps = fn(&Problem) -> u64;
    let cases: [(&str, Steps, &[&str]); 9] = [
        ("linear scan", |it| 4 * size(it) * lengths_tried(it), &["grows with the answer"]),
        (
            "linear scan behind shortcuts",
            |it| {
                if size(it) <= 2 || it.most_segments() == 1 {
                    0
                } else {
                    4 * size(it) * lengths_tried(it)
                }
            },
            &["grows with the answer"],
        ),
        (
            "endless from 300 intervals on",
            |it| if size(it) < 300 { 0 } else { 1 << 40 },
            &["Out of time even with N = 300. So the program probably never ends"],
        ),
        ("quadratic", |it| size(it).pow(2), &["grows as N * N"]),
        ("quadratic, after a slow start", |it| 15_000_000 + 50 * size(it).pow(2), &["N * N"]),
        (
            "linear, after a slow start that a busy machine doubles for a while",
            |it| if size(it) <= 100 { 140_000_000 } else { 70_000_000 + 16_000 * size(it) },
            &["needs 1.7 s"],
        ),
        (
            "linear, with slow steps",
            |it| 21_000 * size(it),
            &["Right lengths, but too slow. The test below needs 2.1 s"],
        ),
        ("N log N, far too slow", |it| 9000 * size(it) * u64::from(size(it).ilog2()), &[]),
        (
            "N log N, with a jump at a cache",
            |it| size(it) * if size(it) > 9000 { 21_000 } else { 4000 },
            &["needs 2.1 s"],
        ),
    ];
    for (name, steps, findings) in cases {
        let program = Fake(|problem| solves_in(steps(problem), problem));
        assert_findings(name, &graded_with(&program, None, &options(ALL)), findings);
    }
}

/// The verdict on a first start, and the wait that its message names.
fn first_start(program: &dyn Executor, longest_scan: u64) -> (RunVerdict, String) {
    let options = options(SMALL);
    let longest_scan = Duration::from_secs(longest_scan);
    let runner =
        Runner { longest_scan, ..Runner::new(program, options.channel, options.limits, 1) };
    let run = runner.run_first(&options.tests[0]).unwrap();
    (run.verdict, run.message.as_str().split("after ").nth(1).unwrap_or_default().to_string())
}

#[test]
fn a_first_start_that_is_held_up_does_not_count_but_a_nap_does() {
    let after = |seconds, problem: &Problem| crate::grade::run::Outcome {
        elapsed: Duration::from_secs(seconds),
        ..solves(problem)
    };
    let is_new = AtomicBool::new(true);
    let held = Fake(|problem| after(if is_new.swap(false, Relaxed) { 10 } else { 0 }, problem));
    assert_eq!(first_start(&held, 11), (RunVerdict::Accepted, String::new()));
    let naps = Fake(|problem| after(4, problem));
    assert_eq!(first_start(&naps, 11), (RunVerdict::TimeLimit, "3 s".into()));
    let waits = Fake(|problem| after(999, problem));
    assert_eq!(first_start(&waits, 11), (RunVerdict::TimeLimit, "14 s".into()));
    assert_eq!(first_start(&waits, 0), (RunVerdict::TimeLimit, "3 s".into()));
}

#[test]
fn a_program_that_is_right_but_too_slow_is_sent_neither_to_a_flag_nor_to_its_sort() {
    // The pause is real, so that the time for the small inputs runs out.
    let program = Fake(|problem| {
        std::thread::sleep(Duration::from_millis(5));
        solves_in(if size(problem) > 1000 { 1 << 40 } else { 0 }, problem)
    });
    let options = Options { search_time: Duration::from_millis(400), ..options(ALL) };
    let grading = graded_with(&program, None, &options);
    let report = Feedback::of_grading(&grading, Audience::User);
    let said = format!("{:?} {:?}", report.sections[0].input.after, report.notes);
    assert!(said.contains("has N =") && grading.diagnosis.causes[0].observation().is_none());
    assert!(!said.contains("--shrink-time") && !said.contains("sorted"), "{said}");
}
