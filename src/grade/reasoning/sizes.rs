//! From which value, or from how many intervals, a program fails.

use super::scope::Scope;
use super::{Failure, Lead, LEAST_SAMPLES};
use crate::grade::finding::Finding;
use crate::grade::process::{Ending, Limit};
use crate::grade::run::{Run, RunVerdict, TINY};
use crate::grade::search::tiny::{self, SMALL_TOP};
use crate::model::Problem;
use crate::tools::generate::{problem, sized, TOP};
use anyhow::Result;
use std::sync::Arc;
use std::time::Duration;

/// A failure that cannot be shrunk below this many intervals depends on their number.
const MANY_INTERVALS: usize = 1000;
/// With a shorter time limit, a slow start could look like a hang.
const LEAST_LIMIT: Duration = Duration::from_millis(500);
/// How far from a known threshold a probe's own coordinates may put the one that it finds.
const SLACK: i64 = 10;

/// An input in which one value can grow.
struct Probe {
    input: fn(i64) -> Problem,
    /// What follows "does not show on", with `{}` for the value.
    words: &'static str,
}

const PROBES: [Probe; 3] = [
    Probe {
        input: |x| problem(vec![sized(x, 1), sized(x + 3, 3), sized(x + 8, 2)], &[1, 2, 3]),
        words: "three short intervals until they are moved to {}",
    },
    Probe {
        input: |x| problem(vec![sized(0, 1), sized(x, 2)], &[1]),
        words: "two intervals until the answer reaches {}.5",
    },
    Probe {
        input: |x| problem(vec![sized(x, 1)], &[1]),
        words: "one short interval until it is moved to {}",
    },
];

/// For a failure that tiny inputs show too, but only with large coordinates.
pub fn of_large_values<'a>(failure: Failure<'a>) -> Result<Option<Lead<'a>>> {
    let mut tiny_runs = failure.lab.runs();
    tiny_runs.retain(|run| run.size() <= tiny::MOST_INTERVALS && !is_small(run));
    let recurs = |run: &Arc<Run>| run.verdict == failure.run.verdict && failure.recurs_in(run);
    if !failure.needs_values_from(SMALL_TOP, failure.run) || !tiny_runs.iter().any(recurs) {
        return Ok(None);
    }
    for Probe { input, words } in PROBES {
        let Some(value) = threshold(failure, input)? else { continue };
        if top(failure.run) + SLACK < value {
            continue;
        }
        let (headline, meaning) = meaning_of(value);
        let words = words.replace("{}", &value.to_string());
        let message =
            format!("This fault does not show on {words}, and it does from there up. {meaning}.");
        let explains = move |run: &Run| Ok(failure.needs_values_from(value, run));
        return Ok(Some(Lead::new(Finding::of_reasoning(headline, message), explains)));
    }
    Ok(None)
}

impl Failure<'_> {
    /// Whether the run reaches this value, and its subtask has never failed so on small coordinates.
    fn needs_values_from(self, value: i64, run: &Run) -> bool {
        let scope = Scope::closest_to(&run.test.problem);
        let recurs = |other: &Arc<Run>| {
            is_small(other) && scope.holds(&other.test.problem) && self.recurs_in(other)
        };
        let is_surveyed = self.lab.survey.len() >= LEAST_SAMPLES;
        is_surveyed
            && run.verdict == self.run.verdict
            && top(run) + SLACK >= value
            && !self.lab.runs().iter().any(recurs)
    }
}

fn is_small(run: &Run) -> bool {
    tiny::has_small_coordinates(&run.test.problem)
}

/// The largest coordinate of the run's input.
fn top(run: &Run) -> i64 {
    run.test.problem.intervals().iter().map(|interval| interval.end()).max().unwrap_or(0)
}

/// A headline for a fault that begins at this value, and a sentence on it.
fn meaning_of(value: i64) -> (&'static str, &'static str) {
    let is_about = |known: i64| (value - known).abs() <= SLACK;
    if is_about(1 << 23) || is_about(1 << 24) {
        ("a float loses digits", "That is where a float begins to lose digits (2^23 and 2^24)")
    } else if is_about(100_000) {
        (
            "too few digits printed",
            "That is where six digits are no longer enough, and cout prints only six of a double",
        )
    } else if is_about(TOP / 2) {
        (
            "upper bound too low",
            "That is half of 10^8, as if an upper bound were not doubled along with the coordinates",
        )
    } else {
        ("fails with large values", "Look for a bound or a type that ends there")
    }
}

/// The value from which `input` has the failure, if it passes when small and fails wherever it is tried above.
fn threshold(failure: Failure, input: fn(i64) -> Problem) -> Result<Option<i64>> {
    let fails = |x| failure.lab.run(&input(x)).map(|run| failure.recurs_in(&run));
    let (mut low, top) = (SMALL_TOP, TOP - SLACK);
    if failure.lab.run(&input(top))?.verdict.is_limit() || !fails(top)? || fails(low)? {
        return Ok(None);
    }
    let mut high = top;
    while high - low > 1 {
        let middle = (low + high) / 2;
        if fails(middle)? {
            high = middle;
        } else {
            low = middle;
        }
    }
    for share in [2, 7, 50, 1000] {
        if !fails(high + (top - high) / share)? || fails(low - low / share)? {
            return Ok(None);
        }
    }
    Ok(Some(high))
}

/// What the size of the smallest failing input tells.
pub fn of_smallest(Failure { run: smallest, lab, .. }: Failure) -> Option<Finding> {
    let size = smallest.size();
    if smallest.verdict == RunVerdict::MemoryLimit {
        return of_memory(smallest, &lab.runs());
    }
    if smallest.verdict.is_limit() {
        let is_timed =
            smallest.ending == Ending::Over(Limit::Cpu) && lab.runner.limits.cpu >= LEAST_LIMIT;
        return (is_timed && size <= TINY).then(|| of_hang(smallest));
    }
    let runs = lab.runs();
    let fails = |run: &Run| run.verdict == smallest.verdict;
    let (smaller, larger): (Vec<_>, Vec<_>) = runs.iter().partition(|run| run.size() < size);
    if smaller.len() < LEAST_SAMPLES || smaller.iter().any(|run| fails(run)) {
        return None;
    }
    let is_sharp = size > tiny::MOST_INTERVALS && larger.iter().all(|run| !run.passes());
    let message = format!(
        "No small input fails in this way, and the smallest one found that does has N = {size}. Look \
         at what has a fixed size, such as an array, a counter or a limit on N. N can be 100000."
    );
    (is_sharp || size > MANY_INTERVALS)
        .then(|| Finding::of_reasoning("fails only with many intervals", message))
}

fn of_hang(hang: &Run) -> Finding {
    let (headline, rest) = if hang.size() > tiny::MOST_INTERVALS {
        (
            "too slow even for a small N",
            ", and N can be 100000. Either it tries far too many possibilities, such as every way \
             to form the groups, or a loop does not end",
        )
    } else if is_small(hang) {
        (
            "hangs on a tiny input",
            " and small coordinates. Look for a loop that does not end, such as a binary search \
             whose range stops shrinking",
        )
    } else {
        (
            "too slow with large values",
            " and large coordinates. Look for a loop that goes through every value, or one that \
             does not end, such as a search on real numbers with too fine a step",
        )
    };
    Finding::of_reasoning(
        headline,
        format!("The program runs out of time even with N = {}{rest}.", hang.size()),
    )
}

fn of_memory(smallest: &Run, runs: &[Arc<Run>]) -> Option<Finding> {
    // If small coordinates also use too much memory, the cause may be a fixed size or an endless loop.
    let small = Vec::from_iter(runs.iter().filter(|run| is_small(run)));
    let is_shown = smallest.size() <= tiny::MOST_INTERVALS
        && small.len() >= LEAST_SAMPLES
        && small.iter().all(|run| run.verdict != RunVerdict::MemoryLimit);
    let message = format!(
        "The program runs out of memory even with N = {}, but never with small coordinates. \
         Look for an array with a place for every value: a coordinate can be 10^8.",
        smallest.size()
    );
    is_shown.then(|| Finding::of_reasoning("too much memory with large values", message))
}
