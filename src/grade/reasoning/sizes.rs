//! From which size up a program fails, or how it slows down.

use crate::grade::finding::Finding;
use crate::grade::process::{Ending, Limit};
use crate::grade::run::{Input, Run, RunVerdict, Runner};
use crate::grade::score::Scores;
use crate::grade::search::{tiny, Search};
use crate::model::Problem;
use crate::tools::generate::{problem, sized, TOP};
use anyhow::Result;
use std::time::Duration;

/// With fewer, it is not known that the program is right on small numbers.
const LEAST_PASSES: usize = 25;
/// A failure that cannot be shrunk below this many intervals depends on their number.
const MANY_INTERVALS: usize = 1000;
/// Shorter times are mostly noise.
const LEAST_TIME: Duration = Duration::from_millis(15);
/// With a shorter time limit, a slow start could look like a hang.
const LEAST_LIMIT: Duration = Duration::from_millis(500);

pub fn finding(runner: Runner, scores: &Scores, search: &Search) -> Result<Option<Finding>> {
    let is_small_hang = |run: &&Run| {
        run.ending == Ending::Over(Limit::Cpu) && tiny::has_small_coordinates(&run.test.problem)
    };
    if let Some(hang) = search.counterexample.iter().chain(&search.tiny.runs).find(is_small_hang) {
        return Ok(on_hang(runner, hang));
    }
    let (near, far): (Vec<&Run>, Vec<&Run>) =
        search.tiny.runs.iter().partition(|run| tiny::has_small_coordinates(&run.test.problem));
    if near.len() < LEAST_PASSES || !near.iter().all(|run| run.passes()) {
        return Ok(None);
    }
    if far.iter().any(|run| !run.passes() && !run.verdict.is_limit()) {
        return on_large_values(runner);
    }
    if let Some(slow) = scores.runs.iter().find(|run| run.verdict == RunVerdict::TimeLimit) {
        return on_slowness(runner, &slow.test.problem);
    }
    let Some(smallest) = &search.counterexample else { return Ok(None) };
    let message = format!(
        "The program is right on the small inputs, and the smallest failing input found has \
         N = {}. Look at what has a fixed size, such as an array or a counter.",
        smallest.size()
    );
    let is_shown = smallest.size() > MANY_INTERVALS && !smallest.verdict.is_limit();
    Ok(is_shown.then(|| Finding::of_reasoning("fails only with many intervals", message)))
}

fn on_hang(runner: Runner, hang: &Run) -> Option<Finding> {
    if runner.limits.cpu < LEAST_LIMIT {
        return None;
    }
    let message = format!(
        "The program runs out of time even with N = {} and small coordinates. Look for a loop that \
         does not end, such as a binary search whose range stops shrinking.",
        hang.size()
    );
    Some(Finding::of_reasoning("hangs on a tiny input", message))
}

/// A short answer at the place `x`.
fn moved_to(x: i64) -> Problem {
    problem(vec![sized(x, 1), sized(x + 3, 3), sized(x + 8, 1)], &[1, 2, 3])
}

/// An answer of `x` and a half.
fn spread_by(x: i64) -> Problem {
    problem(vec![sized(0, 1), sized(x, 2)], &[1])
}

fn on_large_values(runner: Runner) -> Result<Option<Finding>> {
    let position = threshold(runner, moved_to)?;
    let length = if position.is_none() { threshold(runner, spread_by)? } else { None };
    let Some(size) = position.or(length) else { return Ok(None) };
    let observation = match length {
        None => format!("Three short intervals are covered rightly until they are moved to {size}"),
        Some(_) => format!("Two intervals are covered rightly until the answer reaches {size}.5"),
    };
    let is_about = |known: i64| size.abs_diff(known) <= 10;
    let (headline, meaning) = if is_about(1 << 23) || is_about(1 << 24) {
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
        ("fails only with large values", "Look for a bound or a type that ends there")
    };
    let message = format!("{observation}, and wrongly from there up. {meaning}.");
    Ok(Some(Finding::of_reasoning(headline, message)))
}

/// The size from which `input` fails, if it passes at 100 and fails wherever it is tried above.
fn threshold(runner: Runner, input: fn(i64) -> Problem) -> Result<Option<i64>> {
    let run = |x| runner.run(&Input::unnamed(input(x)));
    let (mut low, top) = (100, TOP - 10);
    let at_top = run(top)?;
    if at_top.passes() || at_top.verdict.is_limit() || !run(low)?.passes() {
        return Ok(None);
    }
    let mut high = top;
    while high - low > 1 {
        let middle = (low + high) / 2;
        if run(middle)?.passes() {
            low = middle;
        } else {
            high = middle;
        }
    }
    for share in [2, 7, 50, 1000] {
        if run(high + (top - high) / share)?.passes() || !run(low - low / share)?.passes() {
            return Ok(None);
        }
    }
    Ok(Some(high))
}

fn on_slowness(runner: Runner, slow: &Problem) -> Result<Option<Finding>> {
    // Each input is four times as large as the one before.
    let ladder = |top: i64, steps: u32| (0..steps).rev().map(move |step| top >> (2 * step));
    if grows(&times(runner, ladder(TOP - 10, 8).map(spread_by))?, 3) {
        let message =
            "With only two intervals, the time grows in step with the length that is the \
                       answer, as when every length is tried in turn. That length can be 10^8.";
        return Ok(Some(Finding::of_reasoning("every length tried in turn", message.into())));
    }
    let size = slow.intervals().len() as i64;
    let parts = ladder(size / 4, 4).filter(|&n| n > 0).map(|n| first_intervals(slow, n));
    let message = "Four times as many intervals take at least ten times as long, as in a method \
                   with N * N steps. N can be 100000.";
    let is_quadratic = grows(&times(runner, parts)?, 10);
    Ok(is_quadratic.then(|| Finding::of_reasoning("time grows as N * N", message.into())))
}

/// The start of an input, with each K shrunk in proportion.
fn first_intervals(whole: &Problem, n: i64) -> Problem {
    let size = whole.intervals().len() as i64;
    let ks =
        Vec::from_iter(whole.queries().iter().map(|query| (query.k() as i64 * n / size).max(1)));
    problem(whole.intervals()[..n as usize].to_vec(), &ks)
}

/// The CPU time of each input, up to the first that is not passed or is slow enough to tell.
fn times(runner: Runner, inputs: impl Iterator<Item = Problem>) -> Result<Vec<Duration>> {
    let patient = runner.with_cpu(3 * runner.limits.cpu);
    let mut times = Vec::new();
    for input in inputs {
        let run = patient.run(&Input::unnamed(input))?;
        if !run.passes() {
            break;
        }
        // A busy machine only adds time, so the lesser of two is nearer the truth.
        let time = run.usage.cpu.min(patient.run(&run.test)?.usage.cpu);
        times.push(time);
        if time > 20 * LEAST_TIME {
            break;
        }
    }
    Ok(times)
}

/// Whether the last time is `factor` times the one before. The first time is that of starting up.
pub fn grows(times: &[Duration], factor: u32) -> bool {
    let [start, .., before, last] = *times else { return false };
    let (before, last) = (before.saturating_sub(start), last.saturating_sub(start));
    before >= LEAST_TIME && last >= factor * before
}
