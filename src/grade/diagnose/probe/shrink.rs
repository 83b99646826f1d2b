//! Finds the smallest input on which the program fails as it does on a test.

use super::prober::Prober;
use super::reduce::{self, Effort};
use super::small::Coordinates;
use crate::grade::run::{Input, Run, RunVerdict};
use crate::model::Problem;
use crate::system::error::{Error, Result};
use std::collections::HashSet;
use std::hash::{BuildHasher, RandomState};
use std::sync::Arc;
use std::time::Instant;

/// How many earlier runs are looked at for a smaller start than the test.
const MOST_STARTS: usize = 12;

pub struct Counterexample {
    pub run: Run,
    /// True if the time ran out while the input was being cut down.
    pub is_cut_short: bool,
}

/// Why the reducer is stopped before it has finished.
enum Halt {
    OutOfTime,
    NotWorthIt,
    Fault(Error),
}

/// What a smaller input must keep, besides the verdict.
pub struct Goal<'a> {
    pub effort: Effort,
    /// Whether an input is worth a run. It is asked before the program is run.
    pub is_promising: &'a dyn Fn(&Problem) -> bool,
    pub is_wanted: &'a dyn Fn(&Run) -> Result<bool>,
}

pub fn shrink(prober: &Prober, failure: &Run, goal: Goal) -> Result<Counterexample> {
    let Goal { effort, is_promising, is_wanted } = goal;
    let is_alike = |run: &Run| run.verdict == failure.verdict && run.shows_bug();
    let mut earlier = prober.runs();
    earlier.retain(|run| is_alike(run) && run.size() <= failure.size());
    earlier.sort_by_cached_key(|run| {
        (run.size(), !Coordinates::Small.allow(&run.test.problem), run.test.text().to_string())
    });
    let mut start = Arc::new(failure.clone());
    for run in earlier.iter().filter(|run| is_promising(&run.test.problem)).take(MOST_STARTS) {
        if is_wanted(run)? {
            start = run.clone();
            break;
        }
    }

    // Each step towards a smaller hang would cost a whole time limit, so it gets less.
    let is_hang = failure.verdict == RunVerdict::TimeLimit;
    let hurried = prober.hurried();

    let (started, deadline) = (Instant::now(), prober.deadline(1.0));
    let mut smallest = start.clone();
    let mut tried = HashSet::new();
    let hasher = RandomState::new();
    let ended = reduce::reduce(&start.test.problem, effort, |offer| {
        if Instant::now() >= deadline {
            return Err(Halt::OutOfTime);
        }
        if !tried.insert(hasher.hash_one((offer.intervals(), offer.queries())))
            || !is_promising(offer)
        {
            return Ok(false);
        }
        let run = if is_hang {
            hurried.run(&Input::unnamed(offer.clone())).map(Arc::new)
        } else {
            prober.run(offer)
        };
        let run = run.map_err(Halt::Fault)?;
        // A bug that turns into a hang on a large input would cost a whole limit at each step.
        if run.verdict == RunVerdict::TimeLimit && !run.shows_bug() {
            return Err(Halt::NotWorthIt);
        }
        let is_taken = is_alike(&run) && is_wanted(&run).map_err(Halt::Fault)?;
        if is_taken {
            smallest = run;
        }
        Ok(is_taken)
    });
    prober.spend(started.elapsed());
    if let Err(Halt::Fault(error)) = ended {
        return Err(error);
    }
    if is_hang {
        let confirmed = prober.run(&smallest.test.problem)?;
        smallest = if is_alike(&confirmed) { confirmed } else { start };
    }
    let is_cut_short = matches!(ended, Err(Halt::OutOfTime));
    Ok(Counterexample { run: Arc::unwrap_or_clone(smallest), is_cut_short })
}
