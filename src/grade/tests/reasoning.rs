//! Errors of reasoning, each planted in the right method.

use super::fake::{ends, hangs, mistaken, prints, solves, Fake};
use super::{assert_findings, graded, graded_with, options, source, SMALL};
use crate::grade::process::{Ending, Limit};
use crate::grade::reasoning::method::{longest_half, Method, Task, RIGHT};
use crate::grade::run::Outcome;
use crate::model::Problem;
use crate::tools::generate::example;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

struct Case<P> {
    name: &'static str,
    program: P,
    /// A phrase of each finding.
    findings: &'static [&'static str],
}

fn right_length(task: &Task) -> i64 {
    task.least_length(task.k)
}

/// A length that no mistake of the catalogue gives, if the program is to be wrong.
fn spoilt_if(is_wrong: bool, task: &Task) -> i64 {
    right_length(task) + 7 * i64::from(is_wrong)
}

const METHODS: &[Case<fn(&mut Method)>] = &[
    Case { name: "right", program: |_| {}, findings: &[] },
    Case {
        name: "two twins",
        program: |m| *m = mistaken(&["longest interval ignored", "decimals on whole numbers"]),
        findings: &["only holds the midpoints", "3 must be written as 3"],
    },
    Case {
        name: "K adds up",
        program: |m| m.queries = |ks| (1..ks.len()).for_each(|at| ks[at] += ks[at - 1]),
        findings: &["asked alone"],
    },
    Case {
        name: "first interval not sorted",
        program: |m| {
            m.sort = |all| {
                let from = usize::from(all.len() > 2);
                all[from..].sort_by_key(|it| it.midpoint())
            }
        },
        findings: &["in the order of their midpoints"],
    },
    Case {
        name: "two minus signs",
        program: |m| m.spell = |value| (RIGHT.spell)(value).replace('-', "--"),
        findings: &["moved 100 to the right. So"],
    },
    Case {
        name: "upper bound from a coordinate",
        program: |m| {
            m.length = |t| right_length(t).min(t.floor.max(3 * t.points.last().unwrap() / 4))
        },
        findings: &["wrong only where K = 1", "a bound that is taken from a coordinate"],
    },
    Case {
        name: "a half as .1",
        program: |m| m.spell = |value| (RIGHT.spell)(value).replace(".5", ".1"),
        findings: &["coordinates are doubled. So"],
    },
    Case {
        name: "N = 1",
        program: |m| m.length = |t| spoilt_if(t.points.len() == 1, t),
        findings: &["wrong only where N = 1"],
    },
    Case {
        name: "N > 1",
        program: |m| m.length = |t| spoilt_if(t.points.len() > 1, t),
        findings: &["wrong only where N > 1"],
    },
    Case {
        name: "N > 2",
        program: |m| m.length = |t| spoilt_if(t.points.len() > 2, t),
        findings: &["wrong only where N > 2"],
    },
    Case {
        name: "a twin only where no interval is nested",
        program: |m| {
            *m = mistaken(&["sweep from the left"]);
            m.length =
                |t| spoilt_if(t.intervals.windows(2).any(|two| two[0].start() > two[1].start()), t);
        },
        findings: &["no interval lies inside another", "sweeps from left to right"],
    },
    Case {
        name: "a twin only with one query",
        program: |m| {
            *m = mistaken(&["cover kept right of zero"]);
            m.length = |t| spoilt_if(t.previous.is_some(), t);
        },
        findings: &["asked alone", "never lets a covering interval start below 0"],
    },
    Case {
        name: "a search on real numbers",
        program: |m| m.spell = |value| (value as f64 / 2.0 + 0.0001).to_string(),
        findings: &["a search on real numbers"],
    },
    Case {
        name: "K = 1",
        program: |m| {
            m.length =
                |t| Task { floor: if t.k == 1 { 0 } else { t.floor }, ..*t }.least_length(t.k)
        },
        findings: &["with N > 2 and Q = K = 1, your lengths", "wrong only where K = 1"],
    },
    Case {
        name: "K > 1",
        program: |m| m.length = |t| spoilt_if(t.k > 1, t),
        findings: &["wrong only where K > 1"],
    },
    Case {
        name: "K = N",
        program: |m| m.length = |t| spoilt_if(t.k == t.points.len(), t),
        findings: &["wrong only where K = N"],
    },
    Case {
        name: "fewer than K",
        program: |m| m.length = |t| spoilt_if(t.k > 2 && t.groups(right_length(t)).len() < t.k, t),
        findings: &["wrong only where the smallest cover has fewer than K"],
    },
    Case {
        name: "the longest decides",
        program: |m| m.length = |t| spoilt_if(right_length(t) == t.floor, t),
        findings: &["wrong only where the length is half of the longest"],
    },
    Case {
        name: "search stops early",
        program: |m| m.length = stops_with_two_left,
        findings: &["or a value is off by 0.5", "off by exactly 0.5"],
    },
    Case {
        name: "upper bound of 2^26",
        program: |m| m.length = |t| right_length(t).min(t.floor.max(1 << 26)),
        findings: &["the answer reaches 33554432.5"],
    },
    Case {
        name: "far midpoints skipped",
        program: |m| {
            m.sort = |all| {
                all.retain(|it| it.midpoint().doubled() <= 100_000_000);
                (RIGHT.sort)(all)
            }
        },
        findings: &["That is half of 10^8"],
    },
    Case {
        name: "printed through a float",
        program: |m| m.printed = |value| (value + 2) as f32 as i64 - 2,
        findings: &["a float begins to lose digits"],
    },
    Case {
        name: "one value misspelt",
        program: |m| m.spell = |value| if value == 6 { "3.0".into() } else { (RIGHT.spell)(value) },
        findings: &["\"3.0\" must be written as \"3\""],
    },
    Case {
        name: "K less a third, which fits nothing",
        program: |m| m.length = |t| t.least_length(t.k - t.k / 3),
        findings: &[],
    },
];

/// A binary search with `while (low + 1 < high)`.
fn stops_with_two_left(task: &Task) -> i64 {
    let (mut low, mut high) = (task.floor, 200_000_000);
    while low + 1 < high {
        let length = (low + high) / 2;
        if task.groups(length).len() <= task.k {
            high = length;
        } else {
            low = length + 1;
        }
    }
    low
}

type Function = fn(&Problem) -> Outcome;

const FUNCTIONS: &[Case<Function>] = &[
    Case {
        name: "gives up for N > 2",
        program: |problem| if problem.intervals().len() > 2 { prints("") } else { solves(problem) },
        findings: &["with N > 2 that were tried, the program writes nothing"],
    },
    Case {
        name: "search never ends",
        program: |problem| {
            let floor = longest_half(problem.intervals());
            if RIGHT.replies(problem).iter().all(|it| it.length == floor) {
                solves(problem)
            } else {
                hangs()
            }
        },
        findings: &["a loop that does not end"],
    },
    Case {
        name: "a subtask with a slip, and the example for the rest",
        program: |problem| match problem.intervals() {
            [first, second] if first > second => prints("-1 0 ".repeat(problem.queries().len())),
            [_] | [_, _] => solves(problem),
            _ => solves(&example()),
        },
        findings: &["your first length is \"3.5\"", "in the order of their midpoints"],
    },
    Case {
        name: "only subtask 3, and without the longest interval",
        program: |problem| {
            let only_first =
                Problem::new(problem.intervals().to_vec(), problem.queries()[..1].to_vec())
                    .unwrap();
            match problem.intervals() {
                [_] => solves(&only_first),
                _ => {
                    prints(mistaken(&["longest interval ignored", "K ignored"]).output(&only_first))
                }
            }
        },
        findings: &[
            "ends after the first answer",
            "only holds the midpoints",
            "always uses one covering",
        ],
    },
    Case {
        name: "a search on real numbers that never gets fine enough",
        program: |problem| {
            if longest_half(problem.intervals()) > 1 << 24 {
                hangs()
            } else {
                solves(problem)
            }
        },
        findings: &["even with N = 1 and large coordinates"],
    },
    Case {
        name: "an array with a place for every coordinate",
        program: |problem| match problem.intervals().iter().any(|it| it.end() > 1 << 25) {
            true => ends(Ending::Over(Limit::Memory), ""),
            false => solves(problem),
        },
        findings: &["out of memory even with N = 1, but never with small coordinates"],
    },
    Case {
        name: "an array that is too large for any input",
        program: |problem| match problem.intervals().len() {
            1 => solves(problem),
            _ => ends(Ending::Over(Limit::Memory), ""),
        },
        findings: &[],
    },
    Case {
        name: "every way to form the groups",
        program: |problem| if problem.intervals().len() > 25 { hangs() } else { solves(problem) },
        findings: &["out of time even with N = 26"],
    },
    Case {
        name: "no space between the ends, which is no fault between queries",
        program: |problem| prints(String::from_utf8_lossy(&RIGHT.output(problem)).replace(' ', "")),
        findings: &[],
    },
    Case {
        name: "no line break after a cover",
        program: |problem| {
            let alone = |&query| Problem::new(problem.intervals().to_vec(), vec![query]).unwrap();
            let answer = |query| RIGHT.output(&alone(query)).trim_ascii_end().to_vec();
            prints(Vec::from_iter(problem.queries().iter().flat_map(answer)))
        },
        findings: &["end every answer with a new line"],
    },
    Case {
        name: "a line left from debugging",
        program: |problem| {
            let label = format!("k={}\n", problem.queries()[0].k());
            prints([label.into_bytes(), RIGHT.output(problem)].concat())
        },
        findings: &["starts with a word such as \"k="],
    },
    Case {
        name: "lengths alone",
        program: |problem| {
            prints(String::from_iter(
                RIGHT.replies(problem).iter().map(|it| (RIGHT.spell)(it.length) + "\n"),
            ))
        },
        findings: &["the right lengths, and nothing else"],
    },
    Case {
        name: "no count",
        program: |problem| {
            let mut text = String::new();
            for reply in RIGHT.replies(problem) {
                let ends = reply.cover.iter().flat_map(|it| [it.left, it.right]);
                text.extend(
                    [reply.length].into_iter().chain(ends).map(|it| (RIGHT.spell)(it) + "\n"),
                );
            }
            prints(text)
        },
        findings: &["but not the number of covering intervals"],
    },
];

#[test]
fn each_wrong_method_gets_its_findings() {
    for Case { name, program, findings } in METHODS {
        assert_findings(name, &graded(&super::fake::with(&[*program])), findings);
    }
}

#[test]
fn each_wrong_function_gets_its_findings() {
    for Case { name, program, findings } in FUNCTIONS {
        assert_findings(name, &graded(&Fake(program)), findings);
    }
}

#[test]
fn a_failure_that_needs_many_intervals_is_given_its_size() {
    let overflows = Fake(|problem| match problem.intervals().len() {
        ..=1005 => solves(problem),
        _ => ends(Ending::Crash("it was stopped".into()), ""),
    });
    assert_findings("a short array", &graded_with(&overflows, None, &options(2000)), &["N = 1006"]);
}

#[test]
fn the_symptoms_of_a_run_time_error_are_no_second_cause() {
    let wrong = Method { length: |t| spoilt_if(t.k > 1, t), ..RIGHT };
    let overflows = Fake(|problem| {
        let mut outcome = prints(wrong.output(problem));
        outcome.traces.stderr = "a.cpp:1:9: runtime error: signed integer overflow".into();
        outcome
    });
    let grading = graded_with(&overflows, source("a.cpp", "low + high"), &options(SMALL));
    assert_eq!(grading.headline, "a number overflows its type");
}

#[test]
fn an_input_that_fails_only_sometimes_is_no_counterexample() {
    let runs = AtomicUsize::new(0);
    let grading = graded(&Fake(|problem| match runs.fetch_add(1, Relaxed) % 3 {
        0 => ends(Ending::Exit(1), ""),
        _ => solves(problem),
    }));
    assert_findings("chance", &grading, &["different results"]);
    assert!(grading.counterexample().is_none());
}
