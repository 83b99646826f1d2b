//! The one thing that the stages ask of a program, so that a test can give them a function instead.

use super::channel::Channel;
use super::input::Input;
use super::process::{Allowance, Ending, Usage};
use super::result::Traces;
use crate::system::error::{Error, Result};
use std::time::Duration;

pub trait Executor: Sync {
    /// Fails if the machine could not make the run.
    fn execute(&self, request: &Request) -> Result<Outcome>;
}

pub struct Request<'a> {
    pub input: &'a Input,
    pub channel: Channel,
    /// One more path at which the input is put, to see whether the program looks there.
    pub extra_input: Option<&'a str>,
    pub allowance: Allowance,
}

/// What a program did, before that is judged.
pub struct Outcome {
    pub ending: Ending,
    pub usage: Usage,
    /// The time on the clock, with every wait.
    pub elapsed: Duration,
    pub traces: Traces,
    /// Why a failure of this run may be the machine's.
    pub doubt: Option<Error>,
}
