//! What the grader is asked to do, and what it tells while it works.

use super::run::{Channel, Input};
use crate::model::RunLimits;
use std::sync::Arc;
use std::time::Duration;

#[derive(Clone)]
pub struct Options {
    pub tests: Vec<Arc<Input>>,
    pub channel: Channel,
    pub limits: RunLimits,
    pub depth: Depth,
    pub search_time: Duration,
}

/// The options that may differ from one student of a run to the next.
#[derive(Clone, Copy, PartialEq)]
pub struct Settings {
    pub channel: Channel,
    pub limits: RunLimits,
}

impl Settings {
    pub const USUAL: Settings = Settings { channel: Channel::Files, limits: RunLimits::USUAL };
}

/// How far to look into a program.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Depth {
    /// Only the points and their main reason. A test that cannot change those is not run.
    Table,
    /// The verdict on every test, and what those runs show by themselves.
    Points,
    /// Also a small failing input, and the cause of each failure.
    Causes,
    /// Also run-time errors on the tests that pass.
    Everything,
}

pub type Observer<'a> = &'a (dyn Fn(Progress<'_>) + Sync);

pub enum Progress<'a> {
    Compiling,
    Testing {
        done: usize,
        of: usize,
        name: &'a str,
    },
    Searching {
        intervals: usize,
    },
    Diagnosing,
    /// Nothing more will be run, and an interrupt may be about to end the process.
    Finished,
}
