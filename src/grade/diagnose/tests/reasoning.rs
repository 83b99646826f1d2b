//! What is said of wrong programs that make no known mistake, or more than those.

use super::fake::{
    ends, hangs, mistaken, prints, right_length, solves, spoilt_if, stops_with_two_left, with, Fake,
};
use super::{assert_findings, graded, graded_with, kinds, options, source, SMALL};
use crate::grade::compile::language::Bug;
use crate::grade::diagnose::cause::{Cause, CauseKind, Reason};
use crate::grade::diagnose::fault::Format;
use crate::grade::diagnose::mistakes::claims;
use crate::grade::diagnose::mistakes::method::{
    longest_half, right_replies, Group, Method, Task, RIGHT,
};
use crate::grade::diagnose::mistakes::Mistake::*;
use crate::grade::diagnose::observation::Change::*;
use crate::grade::diagnose::observation::Condition::*;
use crate::grade::diagnose::observation::{Caveat, Condition, Observation, Observed};
use crate::grade::report::words::{all_findings, findings};
use crate::grade::row::Grading;
use crate::grade::run::process::{Ending, Limit};
use crate::grade::run::{Outcome, RunVerdict, Symptom};
use crate::judge::Verdict;
use crate::model::{Half, Problem, Subtask};
use crate::tools::generate::example;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use Observation::*;

type Fault = fn(&mut Method);
type Program = fn(&Problem) -> Outcome;

fn whenever(condition: Condition) -> CauseKind {
    CauseKind::Observation(RightWhenever(condition))
}

fn answer(verdict: Verdict) -> CauseKind {
    CauseKind::Symptom(Symptom::Answer(verdict))
}

/// Each cause, as its title and the numbers of its subtasks.
fn causes(grading: &Grading) -> Vec<(CauseKind, String)> {
    let numbers =
        |subtasks: &[Subtask]| subtasks.iter().map(|it| it.number().to_string()).collect();
    grading.diagnosis.causes.iter().map(|cause| (cause.kind(), numbers(&cause.subtasks))).collect()
}

#[track_caller]
fn assert_causes(grading: &Grading, expected: &[(CauseKind, &str)]) {
    let found = causes(grading);
    assert_eq!(
        Vec::from_iter(found.iter().map(|(title, subtasks)| (*title, &**subtasks))),
        expected
    );
}

fn observed(grading: &Grading, cause: usize) -> Option<Observed> {
    let Reason::Symptom(_, observed) = &grading.diagnosis.causes[cause].reason else { return None };
    observed.clone()
}

fn meets(problem: &Problem, subtask: Subtask) -> bool {
    Subtask::met_by(problem).contains(&subtask)
}

#[test]
fn one_fault_gets_one_observation() {
    let cases: [(Fault, Observation); 7] = [
        (
            |m| m.queries = |ks| (1..ks.len()).for_each(|at| ks[at] += ks[at - 1]),
            RightAfter(QueriesAlone),
        ),
        (
            |m| m.sort = |all| all.split_last_mut().unwrap().1.sort_by_key(|it| it.midpoint()),
            RightAfter(OtherOrder),
        ),
        (|m| m.search = stops_with_two_left, OffByHalf),
        (|m| m.printed = |value| (value + 2) as f32 as i64 - 2, RightWhenever(SmallCoordinates)),
        (|m| m.search = |t| t.least_length(t.k.div_ceil(2)), RightWhenever(KOne)),
        (
            |m| {
                m.search = |t| {
                    Task { lower_bound: if t.k == 1 { 0 } else { t.lower_bound }, ..*t }
                        .least_length(t.k)
                }
            },
            RightWhenever(KAboveOne),
        ),
        (
            |m| m.search = |t| spoilt_if(right_length(t) == t.lower_bound, t),
            RightWhenever(MidpointsDecide),
        ),
    ];
    for (change, observation) in cases {
        assert_eq!(kinds(&graded(&with(change))), [CauseKind::Observation(observation)]);
    }
}

#[test]
fn a_partial_solution_is_told_its_reach_and_the_smallest_input_beyond_it() {
    let half_of_last = Method {
        sort: |all| drop(all.drain(..all.len() - 1)),
        lower_bound: |all| longest_half(&all[all.len() - 1..]),
        ..RIGHT
    };
    let grading = graded(&half_of_last);
    assert_causes(&grading, &[(whenever(OneInterval), "2345")]);
    assert_eq!(grading.counterexample().unwrap().size(), 2);

    let gives_up = Method { search: |t| t.lower_bound, ..mistaken(&[CoverOmitted]) };
    let only_disjoint =
        Fake(
            |it| {
                if meets(it, Subtask::Disjoint) {
                    solves(it)
                } else {
                    prints(gives_up.output(it))
                }
            },
        );
    assert_causes(&graded(&only_disjoint), &[(whenever(Disjoint), "35")]);

    let silent_above_two = Fake(|problem| match problem.intervals().len() {
        3.. => prints(""),
        _ if meets(problem, Subtask::Disjoint) => solves(problem),
        _ => prints("77 0"),
    });
    assert_causes(&graded(&silent_above_two), &[(whenever(AtMostTwoDisjoint), "345")]);

    let silent_or_wrong = Fake(|problem| match problem.intervals().len() {
        ..=2 => solves(problem),
        3 | 4 => prints(""),
        _ => solves(&example()),
    });
    assert_causes(&graded(&silent_or_wrong), &[(whenever(AtMostTwo), "345")]);
}

#[test]
fn a_slip_in_one_subtask_is_blamed_there_alone_and_gets_an_input_of_its_own() {
    let with_exponents = |value: i64| match value {
        ..2_000_000 => Half::from_doubled(value).to_string(),
        _ => format!("{:.5e}", value as f64 / 2.0),
    };
    let grading = graded(&Fake(|problem| match problem.intervals().len() {
        1 => prints(RIGHT.spelt(problem, with_exponents)),
        _ => prints("77 0"),
    }));
    let wrong = CauseKind::Symptom(Symptom::Run(RunVerdict::Wrong));
    assert_causes(&grading, &[(wrong, "2345"), (CauseKind::Format(Format::Exponent), "1")]);
    let caveats = vec![Caveat::SmallCoordinates];
    assert_eq!(
        observed(&grading, 0),
        Some(Observed { observation: RightWhenever(OneInterval), caveats })
    );

    let slip = mistaken(&[LongestIgnored]);
    let grading = graded(&Fake(|problem| match problem.intervals().len() {
        1 => solves(problem),
        _ if meets(problem, Subtask::OneCover) => prints(slip.output(problem)),
        _ => prints(""),
    }));
    assert_causes(
        &grading,
        &[(whenever(OneInterval), "245"), (answer(Verdict::LengthImpossible), "3")],
    );
    let caveats = vec![Caveat::Subtask(Subtask::OneCover)];
    assert_eq!(
        observed(&grading, 1),
        Some(Observed { observation: RightWhenever(MidpointsDecide), caveats })
    );
    assert!(meets(
        &grading.diagnosis.causes[1].smallest().unwrap().run.test.problem,
        Subtask::OneCover
    ));
}

#[test]
fn a_wrong_cover_does_not_make_a_solution_look_partial() {
    let mut program = mistaken(&[SortedByLeftEnd]);
    program.cover = |t, length| {
        let moved = |it: Group| Group { left: it.left + 1, right: it.right + 1 };
        let cover = (RIGHT.cover)(t, length);
        let is_right = t.k == 1 && t.points.len() == 2;
        cover.into_iter().map(|it| if is_right { it } else { moved(it) }).collect()
    };
    let subtasks = Vec::from_iter(causes(&graded(&program)).into_iter().map(|it| it.1));
    assert_eq!(subtasks, ["35", "124"]);
}

#[test]
fn an_observation_that_leaves_out_the_covers_says_so() {
    let program = Method { search: |t| spoilt_if(t.k > 1, t), ..mistaken(&[NotSlidLeft]) };
    let grading = graded(&program);
    assert_causes(
        &grading,
        &[(answer(Verdict::LengthTooLong), "245"), (CauseKind::Mistake(NotSlidLeft), "13")],
    );
    let caveats = vec![Caveat::Lengths];
    assert_eq!(observed(&grading, 0), Some(Observed { observation: RightWhenever(KOne), caveats }));
}

#[test]
fn each_wrong_format_is_seen_directly() {
    /// Some of the lines of each right answer.
    fn lines(problem: &Problem, keep: fn(usize) -> bool) -> String {
        let one = |&query| Problem::new(problem.intervals().to_vec(), vec![query]).unwrap();
        let answers = Vec::from_iter(problem.queries().iter().map(|it| RIGHT.output(&one(it))));
        let lines = answers.iter().flat_map(|answer| answer.lines().enumerate());
        lines.filter(|(at, _)| keep(*at)).map(|(_, line)| format!("{line}\n")).collect()
    }
    let cases: [(Program, Format); 13] = [
        (|it| prints(with(|m| m.count = |_, count| count + 1).output(it)), Format::WrongCount),
        (|it| prints(with(|m| m.count = |_, count| count - 1).output(it)), Format::WrongCount),
        (|it| prints(lines(it, |line| line != 2)), Format::WrongCount),
        (
            |it| prints(lines(it, |line| line == 1) + &lines(it, |line| line != 1)),
            Format::WrongOrder,
        ),
        (|it| prints(lines(it, |line| line == 0)), Format::OnlyLengths),
        (|it| prints(lines(it, |line| line != 1)), Format::NoCount),
        (
            |it| prints(lines(it, |line| line != 1) + &lines(it, |line| line == 1)),
            Format::WrongOrder,
        ),
        (|it| prints(RIGHT.output(it).replace(' ', "")), Format::NumbersJoined),
        (
            |it| prints(format!("n = {}\n{}", it.intervals().len(), RIGHT.output(it))),
            Format::ExtraText,
        ),
        (
            |it| prints(RIGHT.spelt(it, |value| format!("{:.1}", value as f64 / 2.0))),
            Format::Misspelt,
        ),
        (
            |it| prints(RIGHT.spelt(it, |value| (value as f64 / 2.0 + 1e-4).to_string())),
            Format::Misspelt,
        ),
        (|it| prints(RIGHT.output(it).replace('.', ",")), Format::Misspelt),
        (
            |it| {
                let mut outcome = prints(lines(it, |line| line == 1));
                outcome.traces.stdout = lines(it, |line| line != 1);
                outcome
            },
            Format::PartOnScreen,
        ),
    ];
    for (program, format) in cases {
        assert_eq!(kinds(&graded(&Fake(program))), [CauseKind::Format(format)]);
    }
}

#[test]
fn a_wrong_value_with_the_right_characters_is_no_wrong_order() {
    // For [2, 5] this prints 1, 1, 2.5 and 3.5, where 1.5, 1, 2 and 3.5 are right.
    let rounded_down = with(|m| m.lower_bound = |all| longest_half(all) / 2 * 2);
    let grading = graded(&Fake(|problem| match problem.intervals().len() {
        1 => prints(rounded_down.output(problem)),
        _ => prints(""),
    }));
    assert_eq!(grading.diagnosis.causes[1].subtasks, [Subtask::OneInterval]);
    assert_eq!(observed(&grading, 1).map(|it| it.observation), Some(OffByHalf));
}

#[test]
fn a_right_answer_with_a_bad_exit_code_is_said_to_be_that() {
    let program = Fake(|problem| Outcome { ending: Ending::Exit(1), ..solves(problem) });
    assert_causes(&graded(&program), &[(CauseKind::ExitCode, "12345")]);
}

#[test]
fn a_limit_on_a_small_input_is_described() {
    let cases: [(Program, Observation); 4] = [
        (
            |it| match right_replies(it)
                .iter()
                .all(|own| own.length == longest_half(it.intervals()))
            {
                true => solves(it),
                false => hangs(),
            },
            SlowEvenWith { intervals: 2 },
        ),
        (
            |it| if it.intervals().len() > 25 { hangs() } else { solves(it) },
            SlowEvenWith { intervals: 26 },
        ),
        (
            |it| if longest_half(it.intervals()) > 1 << 24 { hangs() } else { solves(it) },
            RightWhenever(SmallCoordinates),
        ),
        (
            |it| match it.intervals().iter().any(|one| one.end() > 1 << 25) {
                true => ends(Ending::Over(Limit::Memory), ""),
                false => solves(it),
            },
            RightWhenever(SmallCoordinates),
        ),
    ];
    for (program, observation) in cases {
        let grading = graded(&Fake(program));
        assert_eq!(
            Vec::from_iter(grading.diagnosis.causes.iter().map(|it| it.observation())),
            [Some(observation)]
        );
    }
}

#[test]
fn a_failure_that_needs_many_intervals_is_given_its_size() {
    let overflows = Fake(|problem| match problem.intervals().len() {
        ..=1005 => solves(problem),
        _ => ends(Ending::Crash("it was stopped".to_string().into()), ""),
    });
    let grading = graded_with(&overflows, None, &options(2000));
    assert_findings("a short array", &grading, &["Wrong when N > 1005"]);
}

/// The program reports an overflow on every input, and still prints what the `method` gives.
fn overflowing(method: Method) -> Grading {
    let program = Fake(|problem| {
        let mut outcome = prints(method.output(problem));
        outcome.traces.stderr =
            "your_source.cpp:1:9: runtime error: signed integer overflow".into();
        outcome
    });
    graded_with(&program, source("a.cpp", "low + high"), &options(SMALL))
}

#[test]
fn the_symptoms_of_a_run_time_error_are_no_second_cause() {
    let grading = overflowing(with(|m| m.search = |t| spoilt_if(t.k > 1, t)));
    assert_causes(&grading, &[(CauseKind::Bug(Bug::Overflow), "245")]);
    assert!(grading.diagnosis.causes[0].may_be_harmless);
}

#[test]
fn a_run_time_error_is_not_blamed_where_every_length_is_right() {
    let grading = overflowing(with(|m| m.cover = |t, length| (RIGHT.cover)(t, length + 2)));
    assert_eq!(kinds(&grading), [CauseKind::Symptom(Symptom::Answer(Verdict::InvalidCover))]);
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

/// The output of `method`, as `cout` prints it after `setprecision(digits)`.
fn with_precision(digits: usize, method: &Method, problem: &Problem) -> Outcome {
    let spelt = |word: &str| {
        let scientific = format!("{:.*e}", digits - 1, word.parse::<f64>().unwrap());
        let (mantissa, power) = scientific.split_once('e').unwrap();
        match power.parse::<usize>() {
            Ok(power) if power >= digits => {
                format!("{}e+0{power}", mantissa.parse::<f64>().unwrap())
            }
            _ => scientific.parse::<f64>().unwrap().to_string(),
        }
    };
    let mut output = String::new();
    for claim in claims::read(&String::from_utf8(method.output(problem).into()).unwrap()) {
        output += &format!("{}\n{}\n", spelt(claim.length), claim.ends.len() / 2);
        output
            .extend(claim.ends.chunks(2).map(|it| format!("{} {}\n", spelt(it[0]), spelt(it[1]))));
    }
    prints(output)
}

#[test]
fn values_that_are_rounded_to_any_number_of_digits_are_one_cause() {
    let rounded = CauseKind::Format(Format::Exponent);
    for digits in 1..=9 {
        let grading = graded(&Fake(|problem| with_precision(digits, &RIGHT, problem)));
        assert_eq!(kinds(&grading), if digits < 9 { vec![rounded] } else { vec![] }, "{digits}");
    }
    for mistake in [HalfNotPrinted, OnlyWholeLengths, MidpointsInFloat, EndNotHeld] {
        let grading = graded(&Fake(|problem| with_precision(9, &mistaken(&[mistake]), problem)));
        assert_eq!(kinds(&grading), [CauseKind::Mistake(mistake)]);
    }
}

#[test]
fn a_program_that_is_right_on_all_small_coordinates_is_told_just_that() {
    let searches: [fn(&Task) -> i64; 3] = [
        |t| right_length(t).min(1 << 27),
        |t| right_length(t).min(1 << 26),
        |t| spoilt_if(t.k == 1 && right_length(t) > 1000, t),
    ];
    for search in searches {
        assert_eq!(kinds(&graded(&Method { search, ..RIGHT })), [whenever(SmallCoordinates)]);
    }
}

#[test]
fn a_crash_whose_error_is_named_gets_no_other_suspect_even_if_it_is_unstable() {
    let traceback =
        "Traceback (most recent call last):\n  File \"your_source.py\", line 1\nIndexError";
    let runs = AtomicUsize::new(0);
    let program = Fake(|problem| {
        let mut outcome = solves(problem);
        if problem.intervals().len() > 2 && runs.fetch_add(1, Relaxed) % 5 < 4 {
            outcome = ends(Ending::Exit(1), "");
        }
        // The error shows even in the runs that pass, as it does in a checking build.
        outcome.traces.stderr = traceback.into();
        outcome
    });
    let grading = graded_with(&program, source("a.py", "a[0]"), &options(SMALL));
    let said =
        String::from_iter(all_findings(&grading).iter().map(|it| it.under(None).to_string()));
    assert!(said.contains("outside the list") && said.contains("different results"), "{said}");
    assert!(!said.contains("another fault") && !said.contains('?'), "{said}");
}

#[test]
fn one_sentence_says_which_runs_an_observation_held_for() {
    let subtask = Caveat::Subtask(Subtask::TwoDisjoint);
    for observation in [OffByHalf, RightAfter(OtherOrder), RightWhenever(KOne), RightUpToSize(9)] {
        for (caveats, runs) in [
            (vec![Caveat::SmallCoordinates], " with coordinates up to 100"),
            (vec![subtask, Caveat::SmallCoordinates], " of subtask 2 with coordinates up to 100"),
        ] {
            let observed = Some(Observed { observation, caveats });
            let cause = Cause::new(Reason::Symptom(Symptom::Run(RunVerdict::Wrong), observed));
            let said = findings(&cause)[0].sentences[0].to_string();
            assert!(
                ["run", "input"].iter().any(|it| said.contains(&format!("{it}{runs}"))),
                "{said}"
            );
        }
    }
}
