//! Runs the program on the tiny inputs.

use super::tiny;
use crate::grade::options::{Observer, Progress};
use crate::grade::parallel;
use crate::grade::run::{Input, Run, Runner};
use crate::model::Problem;
use crate::system::interrupt;
use anyhow::Result;
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

/// A program that hangs or floods would spend all the time on a few inputs. After this many slow
/// runs on large coordinates, those inputs are skipped. After this many on small ones, all are.
const MOST_SLOW_RUNS: usize = 2;
/// An answer to a tiny input with more bytes than this is a flood. Keeping 200 would fill the memory.
const FLOOD: usize = 1 << 16;
/// Large coordinates make a run slow if it takes this much longer than any with small ones.
const SLOWDOWN: Duration = Duration::from_millis(100);

#[derive(Default)]
pub struct Survey {
    /// The simplest input comes first.
    pub runs: Vec<Run>,
    pub is_out_of_time: bool,
}

pub fn survey(runner: Runner, deadline: Instant, observer: Observer) -> Result<Survey> {
    let pace = Mutex::new(Pace::default());
    let pace = || pace.lock().unwrap_or_else(PoisonError::into_inner);
    let run = |problem: &Problem| {
        if !pace().allows(problem, deadline) {
            return None;
        }
        observer(Progress::Searching { intervals: problem.intervals().len() });
        let run = runner.run(&Input::unnamed(problem.clone())).ok()?;
        pace().note(&run);
        Some(run)
    };
    let results = parallel::map(&mixed_sizes(), runner.workers, run);
    interrupt::check()?;
    let mut runs: Vec<Run> = results.into_iter().flatten().collect();
    runs.sort_by_key(|run| (run.size(), !tiny::has_small_coordinates(&run.test.problem)));
    let is_out_of_time = pace().is_out_of_time;
    Ok(Survey { runs, is_out_of_time })
}

/// How slow the program has been, on inputs with small coordinates and on those with large ones.
#[derive(Default)]
struct Pace {
    slow_near: usize,
    slow_far: usize,
    longest_near: Duration,
    is_out_of_time: bool,
}

impl Pace {
    fn allows(&mut self, problem: &Problem, deadline: Instant) -> bool {
        let is_far_too_slow =
            !tiny::has_small_coordinates(problem) && self.slow_far >= MOST_SLOW_RUNS;
        if self.slow_near >= MOST_SLOW_RUNS || is_far_too_slow {
            return false;
        }
        self.is_out_of_time = Instant::now() >= deadline;
        !self.is_out_of_time
    }

    fn note(&mut self, run: &Run) {
        let is_stopped = run.verdict.is_limit() || run.traces.output.len() > FLOOD;
        if tiny::has_small_coordinates(&run.test.problem) {
            self.slow_near += usize::from(is_stopped);
            self.longest_near = self.longest_near.max(run.usage.cpu);
        } else {
            self.slow_far +=
                usize::from(is_stopped || run.usage.cpu > self.longest_near + SLOWDOWN);
        }
    }
}

/// If the time runs out, the inputs that were tried should still be of every size and kind.
fn mixed_sizes() -> Vec<Problem> {
    let inputs: Vec<Problem> = tiny::inputs().collect();
    // The step has no factor in common with the count, so each input is taken once.
    (0..tiny::COUNT).map(|nth| inputs[nth * 37 % tiny::COUNT].clone()).collect()
}
