//! Keeps a slow program from spending all the time on a few small inputs.

use super::small::Coordinates;
use crate::grade::run::Run;
use crate::model::Problem;
use std::time::Duration;

/// After this many slow runs on large coordinates, those inputs are skipped. After this many on
/// small ones, all are.
const MOST_SLOW_RUNS: usize = 2;
/// An answer to a small input with more bytes than this is a flood. Keeping 200 would fill the memory.
pub const FLOOD: usize = 1 << 16;
/// Large coordinates make a run slow if it takes this much longer than any with small ones.
const SLOWDOWN: Duration = Duration::from_millis(100);

/// How slow the program has been, on inputs with small coordinates and on those with large ones.
#[derive(Clone, Copy, Default)]
pub struct Pace {
    slow_on_small: usize,
    slow_on_large: usize,
    longest_on_small: Duration,
}

impl Pace {
    pub fn allows(&self, problem: &Problem) -> bool {
        self.slow_on_small < MOST_SLOW_RUNS
            && (self.slow_on_large < MOST_SLOW_RUNS || Coordinates::Small.allow(problem))
    }

    pub fn note(&mut self, run: &Run) {
        let is_stopped = run.verdict.is_limit() || run.traces.output.len() > FLOOD;
        if Coordinates::Small.allow(&run.test.problem) {
            self.slow_on_small += usize::from(is_stopped);
            self.longest_on_small = self.longest_on_small.max(run.usage.cpu);
        } else {
            self.slow_on_large +=
                usize::from(is_stopped || run.usage.cpu > self.longest_on_small + SLOWDOWN);
        }
    }
}
