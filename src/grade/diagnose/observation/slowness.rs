//! Why a program runs out of time: how that time grows, or how much more it needs.

use super::statement::Observation;
use crate::grade::diagnose::probe::{small, Coordinates, Prober};
use crate::grade::run::process::{Ending, Limit};
use crate::grade::run::{Input, Run, Runner, TINY};
use crate::judge::Score;
use crate::model::Problem;
use crate::system::error::Result;
use crate::tools::generate::{problem, sized, TOP};
use std::time::Duration;

/// How many times the time limit a slow run may take.
const PATIENCE: u32 = 4;
/// On up to this many intervals, even N * N steps for each query end within `PATIENCE` time limits.
const SMALL_TEST: usize = 500;
/// With a shorter time limit, a slow start could look like a hang.
const LEAST_LIMIT: Duration = Duration::from_millis(500);
/// A measured time may be off by this much, plus an eighth of the program's start-up time.
const NOISE: Duration = Duration::from_micros(500);
/// A run of a few milliseconds is the easiest to mismeasure, and the cheapest to repeat.
const SHORT_REPEATS: usize = 7;
/// A ladder of inputs ends with the first that takes this long, plus `START_UPS` start-up times.
const LONG_ENOUGH: Duration = Duration::from_millis(if cfg!(windows) { 1000 } else { 250 });
/// A slow start-up is a noisy one, so such a program needs longer runs to show a growth.
const START_UPS: u32 = 32;
/// No growth that is looked for multiplies the time by this much from one rung to the next.
const STEEPEST: u32 = 32;

pub fn observe(prober: &Prober, slow: &Run) -> Result<Option<Observation>> {
    if slow.ending != Ending::Over(Limit::Cpu) {
        return Ok(None);
    }
    let is_tiny = slow.size() <= TINY;
    let patient = prober.runner.with_cpu(PATIENCE * prober.runner.limits.cpu);
    let has_large_values = !Coordinates::Small.allow(&slow.test.problem);
    if has_large_values && grows_with_the_answer(patient)? {
        return Ok(Some(Observation::TimeGrowsWithAnswer));
    }
    if is_tiny {
        // A failure with a few intervals and large coordinates is better described by those.
        let is_about_size = !has_large_values || slow.size() > small::MOST_INTERVALS;
        let is_shown = is_about_size && prober.runner.limits.cpu >= LEAST_LIMIT;
        return Ok(is_shown.then_some(Observation::SlowEvenWith { intervals: slow.size() }));
    }
    if grows_as_a_square(patient, &slow.test.problem)? {
        return Ok(Some(Observation::TimeGrowsAsSquare));
    }
    let again = patient.run(&slow.test)?;
    if again.verdict.is_limit() && slow.size() <= SMALL_TEST {
        return Ok(Some(Observation::SlowEvenWith { intervals: slow.size() }));
    }
    let needed = again.usage.cpu.max(slow.usage.cpu);
    Ok((again.score() > Score::ZERO).then_some(Observation::NeedsTime(needed)))
}

fn grows_with_the_answer(runner: Runner) -> Result<bool> {
    // Neither N nor K is one for which programs have a shortcut.
    let spread =
        |x| problem(Vec::from_iter([0, x, 3 * x, 4 * x].map(|start| sized(start, 1))), &[2, 2]);
    let top = (TOP - 1) / 4;
    let ladder = Vec::from_iter((0..8).rev().map(|step| spread(top >> (2 * step))));
    // Most programs are quick even at the top, and one run shows that.
    let hurried = runner.with_cpu(LONG_ENOUGH);
    let (low, high) = (time(hurried, &ladder[0])?, time(hurried, &spread(top))?);
    if low.is_none() || high.is_some_and(|high| Some(high / 4) < low) {
        return Ok(false);
    }
    grows(runner, &ladder, 1, 3)
}

fn grows_as_a_square(runner: Runner, slow: &Problem) -> Result<bool> {
    let size = slow.intervals().len();
    let start_of = |n: usize| {
        let ks = slow.queries().iter().map(|query| (query.k() * n / size).max(1) as i64);
        problem(slow.intervals()[..n].to_vec(), &Vec::from_iter(ks))
    };
    let sizes = (1..=13).rev().map(|halvings| size >> halvings).filter(|&n| n > 0);
    grows(runner, &Vec::from_iter(sizes.map(start_of)), 2, 10)
}

/// Climbs a `ladder` of inputs, on which `steps` rungs make an input four times as large. Is the
/// time then multiplied by at least `factor`, twice in a row? One such jump could be a cache's.
fn grows(runner: Runner, ladder: &[Problem], steps: usize, factor: u32) -> Result<bool> {
    let mut times: Vec<Duration> = Vec::new();
    for input in ladder {
        // A rung that takes far longer than the one before is a hang, and not worth the wait.
        let most = times.last().map(|&last| LONG_ENOUGH.max(STEEPEST * last));
        let cpu = most.map_or(runner.limits.cpu, |most| most.min(runner.limits.cpu));
        let Some(time) = time(runner.with_cpu(cpu), input)? else { break };
        times.push(time);
        let (start, goal) = (times[0], LONG_ENOUGH + START_UPS * times[0]);
        // From a quarter of the goal on, too few rungs are left for two steep jumps. So if the latest
        // jump is under half of the factor, the answer is already no.
        let lower = times[times.len().saturating_sub(steps + 1)].saturating_sub(start);
        if time >= LONG_ENOUGH.max(goal / 4) && 2 * time.saturating_sub(start) < factor * lower {
            return Ok(false);
        }
        if time >= goal {
            break;
        }
    }
    // The first rung shows only the time of starting up.
    let Some(low) = times.len().checked_sub(2 * steps + 1).filter(|&low| low > 0) else {
        return Ok(false);
    };
    let repeated = |rung: usize, repeats: usize| -> Result<Vec<Duration>> {
        let again: Vec<_> =
            (0..repeats).map(|_| time(runner, &ladder[rung])).collect::<Result<_>>()?;
        Ok(again.into_iter().flatten().chain([times[rung]]).collect())
    };
    // A busy machine only adds time, so the least of several is nearest to the truth.
    let least = |rung, repeats| {
        repeated(rung, repeats).map(|all| all.into_iter().fold(Duration::MAX, Duration::min))
    };
    // Windows counts time in steps of 16 ms, so there only a mean can measure a short run.
    let short = |rung| {
        if cfg!(windows) {
            repeated(rung, SHORT_REPEATS).map(|all| all.iter().sum::<Duration>() / all.len() as u32)
        } else {
            least(rung, SHORT_REPEATS)
        }
    };
    let start = short(0)?;
    let first = short(low)?.saturating_sub(start);
    let second = least(low + steps, 2)?.saturating_sub(start);
    if second < factor * first.max(NOISE + start / 8) {
        return Ok(false);
    }
    Ok(least(low + 2 * steps, 1)?.saturating_sub(start) >= factor * second)
}

/// The CPU time of a run, if it ends well.
fn time(runner: Runner, input: &Problem) -> Result<Option<Duration>> {
    let run = runner.run(&Input::unnamed(input.clone()))?;
    Ok(run.has_ended_well().then_some(run.usage.cpu))
}
