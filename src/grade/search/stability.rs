//! Whether the same input always gives the same result.

use crate::grade::finding::{Finding, FindingKind};
use crate::grade::run::{Run, RunVerdict, Runner};
use anyhow::Result;
use std::time::{Duration, Instant};

/// Enough to notice, nearly always, a program that passes one time in ten.
const MOST_RERUNS: usize = 40;
const MOST_TIME: Duration = Duration::from_secs(1);

pub struct Reruns {
    count: usize,
    pub passes: usize,
    /// How many differ from the first run in any way.
    changes: usize,
}

pub fn rerun(runner: Runner, first: &Run) -> Result<Reruns> {
    let mut reruns = Reruns { count: 0, passes: 0, changes: 0 };
    let started = Instant::now();
    while reruns.count < MOST_RERUNS && started.elapsed() < MOST_TIME {
        let again = runner.run(&first.test)?;
        if again.verdict == RunVerdict::GraderFault {
            break;
        }
        reruns.count += 1;
        reruns.passes += usize::from(!again.shows_bug());
        reruns.changes += usize::from(!again.answers_like(first));
    }
    Ok(reruns)
}

impl Reruns {
    pub fn finding(&self) -> Option<Finding> {
        let how = match *self {
            Reruns { changes: 0, .. } => return None,
            Reruns { passes: 0, .. } => {
                "it always fails there, but not in the same way".to_string()
            }
            Reruns { passes, count, .. } => {
                format!("of {} runs, {passes} passed, so no input can be blamed", count + 1)
            }
        };
        let message = format!(
            "the same input gives different results: {how}; look for a variable that is never \
             given a value, an index outside an array, the clock or random numbers"
        );
        Some(FindingKind::Unstable.saying(message, None))
    }
}
