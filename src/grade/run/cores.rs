//! The machine's cores, which the gradings of a class share.

use super::process::{self, Ending, Launch, Limit, Measurement};
use crate::system::error::Result;
use std::sync::{PoisonError, RwLock};

/// A program beside others may take this many times its own CPU time, since they share caches and
/// often a core's two threads.
const MOST_SLOWDOWN: u32 = 2;

pub struct Cores {
    workers: usize,
    per_program: usize,
    /// Each command takes this lock for reading. One that must run alone takes it for writing.
    turn: RwLock<()>,
}

impl Cores {
    pub fn new(programs: usize) -> Cores {
        let cores = std::thread::available_parallelism().map_or(1, usize::from);
        Cores {
            workers: cores.min(programs),
            per_program: (cores / programs).max(1),
            turn: RwLock::new(()),
        }
    }

    /// How many programs are graded at a time.
    pub fn workers(&self) -> usize {
        self.workers
    }

    /// How many cores each of those programs may keep busy.
    pub fn per_program(&self) -> usize {
        self.per_program
    }

    /// Measures a command as if it had the machine to itself. Each call of `prepare` sets up a
    /// fresh attempt.
    pub fn run(&self, prepare: impl Fn() -> Result<Launch>) -> Result<Measurement> {
        let mut launch = prepare()?;
        if self.workers == 1 {
            return process::run(&launch);
        }
        let limit = launch.allowance.cpu;
        launch.allowance.cpu *= MOST_SLOWDOWN;
        let measured = {
            let _beside_others = self.turn.read().unwrap_or_else(PoisonError::into_inner);
            process::run(&launch)?
        };
        if measured.usage.cpu <= limit || measured.ending == Ending::Over(Limit::Cpu) {
            return Ok(measured);
        }
        let _alone = self.turn.write().unwrap_or_else(PoisonError::into_inner);
        process::run(&prepare()?)
    }
}
