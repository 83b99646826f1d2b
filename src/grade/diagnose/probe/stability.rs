//! Whether the same input always gives the same result.

use crate::grade::run::{Run, RunVerdict, Runner};
use crate::system::error::Result;
use std::time::Duration;

/// Enough to notice, nearly always, a program that passes one time in five.
const MOST_RUNS: usize = 20;
/// The repeats end after this much CPU time. By the clock, a busy machine would make fewer runs.
const MOST_TIME: Duration = Duration::from_secs(1);

/// One input gave different results.
#[derive(Clone, Copy)]
pub struct Instability {
    pub runs: usize,
    pub passes: usize,
}

/// Repeats a failing run.
pub fn instability(runner: Runner, first: &Run) -> Result<Option<Instability>> {
    let mut seen = Instability { runs: 1, passes: 0 };
    let mut has_changed = false;
    let mut spent = Duration::ZERO;
    while seen.runs < MOST_RUNS && spent < MOST_TIME {
        let again = runner.run(&first.test)?;
        if again.verdict == RunVerdict::GraderFault {
            break;
        }
        // A run that meets a limit may have slept, which takes long and costs no CPU time.
        spent += if again.verdict.is_limit() { MOST_TIME } else { again.usage.cpu };
        seen.runs += 1;
        seen.passes += usize::from(!again.shows_bug());
        has_changed |= !again.answers_like(first);
    }
    Ok(has_changed.then_some(seen))
}
