//! Counterexamples.

use super::fake::{ends, hangs, mistaken, solves, Fake};
use super::graded;
use crate::grade::diagnose::mistakes::Mistake::*;
use crate::grade::row::Grading;
use crate::grade::run::process::{Ending, Limit};
use crate::grade::run::{Run, RunVerdict};
use crate::judge::{validate, Score};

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
