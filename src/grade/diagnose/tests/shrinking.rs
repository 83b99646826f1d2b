//! Counterexamples.

use super::fake::{ends, hangs, mistaken, prints, solves, Fake};
use super::{graded, graded_with, options, SMALL};
use crate::grade::diagnose::mistakes::Mistake::*;
use crate::grade::diagnose::probe::{small, Prober};
use crate::grade::diagnose::Remark;
use crate::grade::options::Options;
use crate::grade::row::Grading;
use crate::grade::run::process::{Ending, Limit};
use crate::grade::run::{Outcome, Run, RunVerdict, Runner};
use crate::grade::score::Scores;
use crate::judge::{validate, Score};
use crate::model::Problem;
use std::time::Duration;

/// The counterexample, after checking that it is a valid input and loses points.
#[track_caller]
fn counterexample(grading: &Grading) -> &Run {
    let run = grading.counterexample().unwrap();
    assert!(validate(run.test.text().as_bytes()).unwrap().is_valid() && run.score() < Score::FULL);
    run
}

fn all_equal(n: usize) -> String {
    format!("{n}\n{}1\n1\n", "0 1\n".repeat(n))
}

#[test]
fn typical_mistakes_shrink_to_a_few_intervals_every_time() {
    for mistake in [EndNotHeld, MidpointsInFloat, UpperBoundNotDoubled, LongestIgnored] {
        let [first, second] = [(); 2].map(|()| graded(&mistaken(&[mistake])));
        let problem = &counterexample(&first).test.problem;
        assert!(problem.intervals().len() <= 2, "{mistake:?}: {problem}");
        assert_eq!(*problem, counterexample(&second).test.problem);
        let is_narrow = problem.intervals().iter().all(|it| it.end() - it.start() <= 2);
        assert!(is_narrow || mistake != UpperBoundNotDoubled, "{problem}");
    }
}

#[test]
fn a_failure_that_no_tiny_input_shows_is_cut_down_from_its_test() {
    let grading = graded(&Fake(|problem| match problem.intervals().len() {
        ..9 => solves(problem),
        _ => ends(Ending::Exit(1), ""),
    }));
    assert_eq!(counterexample(&grading).test.text(), all_equal(9));
}

#[test]
fn a_limit_on_a_tiny_input_is_a_bug() {
    for verdict in [RunVerdict::TimeLimit, RunVerdict::MemoryLimit] {
        let grading = graded(&Fake(|problem| match (problem.intervals().len(), verdict) {
            (7, RunVerdict::TimeLimit) => hangs(),
            (7, _) => ends(Ending::Over(Limit::Memory), ""),
            _ => solves(problem),
        }));
        let run = counterexample(&grading);
        assert_eq!((run.test.text(), run.verdict), (&*all_equal(7), verdict));
    }
}

#[test]
fn the_small_inputs_that_count_do_not_depend_on_the_threads() {
    let inputs = small::inputs();
    let hangs_on = |input: &Problem| inputs[20..].contains(input) && input.intervals().len() > 3;
    let program = Fake(|input| {
        // The first hang ends last, so other threads get ahead of it.
        if inputs.iter().find(|it| hangs_on(it)) == Some(input) {
            std::thread::sleep(Duration::from_millis(50));
        }
        if hangs_on(input) {
            hangs()
        } else {
            solves(input)
        }
    });
    let (options, scores) = (options(SMALL), Scores::default());
    let tried = |workers| {
        let runner = Runner::new(&program, options.channel, options.limits, workers);
        let mut prober = Prober::new(runner, &scores, &options, &|_| ());
        prober.begin().unwrap();
        Vec::from_iter(prober.runs().iter().map(|run| run.test.text().to_string()))
    };
    assert!(tried(1).len() < small::COUNT / 2);
    assert_eq!(tried(4), tried(1));
}

#[test]
fn a_search_that_ran_out_of_time_says_so() {
    let first = &small::inputs()[0];
    let options = Options { search_time: Duration::from_secs(1), ..options(SMALL) };
    // One run takes all the time, however fast the machine is.
    let remarks_if_right_up_to = |most, otherwise: fn(&Problem) -> Outcome| {
        let program = Fake(|input| {
            if input == first {
                std::thread::sleep(options.search_time);
            }
            if input.intervals().len() <= most {
                solves(input)
            } else {
                otherwise(input)
            }
        });
        graded_with(&program, None, &options).diagnosis.remarks
    };
    assert!(remarks_if_right_up_to(SMALL, solves).is_empty(), "full marks need no note");
    let exits_with_1 = |input: &_| Outcome { ending: Ending::Exit(1), ..solves(input) };
    assert!(remarks_if_right_up_to(100, exits_with_1).is_empty(), "a named cause needs no note");
    let remarks = remarks_if_right_up_to(100, |_| prints(""));
    // An input that is also a test has been run already.
    let is_run =
        |it: &&Problem| *it == first || options.tests.iter().any(|test| test.problem == **it);
    let expected = small::inputs().iter().filter(is_run).count();
    assert!(matches!(remarks[..], [Remark::SmallInputsCutShort(tried)] if tried == expected));
}
