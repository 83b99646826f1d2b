//! The hunt for a small input on which the program shows a bug.

use super::outcome::RunVerdict;
use super::process::Interrupted;
use super::runner::{Run, Runner};
use super::{reduce, tiny, Progress};
use crate::model::Problem;
use std::collections::HashSet;
use std::hash::{BuildHasher, RandomState};
use std::time::{Duration, Instant};

/// A program that hangs on tiny inputs would spend the whole budget on a few of them.
const MOST_TINY_TIMEOUTS: usize = 2;

pub struct Counterexample {
    pub problem: Problem,
    pub run: Run,
    /// Whether a test failed in the same way, as against only a tiny input.
    pub is_seen_in_tests: bool,
    /// Whether the time budget ended the search.
    pub is_cut_short: bool,
}

/// A test on which the program showed a bug.
pub struct Failure<'a> {
    pub problem: &'a Problem,
    pub run: Run,
}

impl Failure<'_> {
    /// The lowest rank is the one to shrink: the costliest, and among those the smallest.
    pub fn rank(&self) -> impl Ord {
        (self.run.outcome.score(), self.problem.intervals().len())
    }
}

enum Stop {
    OutOfTime,
    Interrupted(Interrupted),
}

/// Looks for a small input with the verdict of `failure`, or with any bug if there is no failure.
pub fn shrink(
    runner: Runner<'_>,
    failure: Option<Failure<'_>>,
    budget: Duration,
    progress: &dyn Fn(Progress<'_>),
) -> Result<Option<Counterexample>, Interrupted> {
    let is_seen_in_tests = failure.is_some();
    let best = failure.map(|failure| (failure.problem.clone(), failure.run));
    let started = Instant::now();
    let mut hunt = Hunt {
        runner,
        best,
        deadline: started + budget,
        tried: HashSet::new(),
        hasher: RandomState::new(),
        timeouts: 0,
        progress,
    };
    // Half of the time is kept for cutting down.
    let is_cut_short = match hunt.try_tiny(started + budget / 2).and_then(|()| hunt.cut_down()) {
        Ok(()) => false,
        Err(Stop::OutOfTime) => true,
        Err(Stop::Interrupted(interrupted)) => return Err(interrupted),
    };
    Ok(hunt.best.map(|(problem, run)| Counterexample {
        problem,
        run,
        is_seen_in_tests,
        is_cut_short,
    }))
}

struct Hunt<'a> {
    runner: Runner<'a>,
    best: Option<(Problem, Run)>,
    deadline: Instant,
    /// Hashes of the inputs that did not show the bug.
    tried: HashSet<u64>,
    hasher: RandomState,
    timeouts: usize,
    progress: &'a dyn Fn(Progress<'_>),
}

impl Hunt<'_> {
    fn try_tiny(&mut self, deadline: Instant) -> Result<(), Stop> {
        let most = self.best.as_ref().map_or(usize::MAX, |(problem, _)| problem.intervals().len());
        for problem in tiny::inputs().filter(|tiny| tiny.intervals().len() <= most) {
            if Instant::now() >= deadline
                || self.timeouts >= MOST_TINY_TIMEOUTS
                || self.shows_bug(&problem)?
            {
                break;
            }
        }
        Ok(())
    }

    fn cut_down(&mut self) -> Result<(), Stop> {
        match &self.best {
            Some((problem, _)) => reduce::reduce(&problem.clone(), |offer| self.shows_bug(offer)),
            None => Ok(()),
        }
    }

    /// Runs the program, and keeps the input as the best if it fails in the wanted way.
    fn shows_bug(&mut self, problem: &Problem) -> Result<bool, Stop> {
        if Instant::now() >= self.deadline {
            return Err(Stop::OutOfTime);
        }
        let hash = self.hasher.hash_one((problem.intervals(), problem.queries()));
        if self.tried.contains(&hash) {
            return Ok(false);
        }
        (self.progress)(Progress::Shrinking { intervals: problem.intervals().len() });
        let run = self.runner.run(problem).map_err(Stop::Interrupted)?;
        let verdict = run.outcome.verdict;
        self.timeouts += usize::from(verdict == RunVerdict::TimeLimit);
        let is_alike = self.best.as_ref().is_none_or(|(_, best)| best.outcome.verdict == verdict);
        let shows_bug = is_alike && run.outcome.is_bug();
        if shows_bug {
            self.best = Some((problem.clone(), run));
        } else {
            self.tried.insert(hash);
        }
        Ok(shows_bug)
    }
}
