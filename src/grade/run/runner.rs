//! Runs the program on one input, within the limits, and judges what it did.

use super::channel::Channel;
use super::executor::{Executor, Outcome, Request};
use super::input::Input;
use super::process::{Allowance, Ending, Limit, MIB};
use super::result::{bad_ending, Run, RunVerdict};
use crate::model::RunLimits;
use crate::system::error::{Error, Result};
use crate::system::interrupt;
use std::sync::Arc;
use std::time::Duration;

#[derive(Clone, Copy)]
pub struct Runner<'a> {
    pub program: &'a dyn Executor,
    pub channel: Channel,
    /// One more path at which the input is put, to see whether the program looks there.
    pub extra_input: Option<&'a str>,
    pub limits: RunLimits,
    /// In bytes. It stays the same when a checking build gets more memory.
    pub stack: u64,
    /// How many runs may be made at a time.
    pub workers: usize,
    /// How long the first start of a program may be held up.
    pub longest_scan: Duration,
}

/// A virus scanner may hold a new program for up to ten seconds before it lets it start.
const LONGEST_SCAN: Duration =
    if cfg!(any(windows, target_os = "macos")) { Duration::from_secs(11) } else { Duration::ZERO };

/// The size of a program's stack, in bytes. As on judges, the whole memory limit may be stack.
pub fn stack_size(limits: RunLimits) -> u64 {
    limits.memory_mib * MIB
}

impl<'a> Runner<'a> {
    pub fn new(
        program: &'a dyn Executor,
        channel: Channel,
        limits: RunLimits,
        workers: usize,
    ) -> Self {
        let (stack, longest_scan) = (stack_size(limits), LONGEST_SCAN);
        Runner { program, channel, extra_input: None, limits, stack, workers, longest_scan }
    }

    pub fn with_cpu(self, cpu: Duration) -> Self {
        Runner { limits: RunLimits { cpu, ..self.limits }, ..self }
    }

    /// Fails only on an interrupt. Any other trouble becomes the verdict "grader fault".
    pub fn run(&self, test: &Arc<Input>) -> Result<Run> {
        let allowance = self.allowance(test);
        self.judge(test, allowance, self.execute(test, allowance))
    }

    /// For the first start of a program, which may be held up. Such a wait does not count.
    pub fn run_first(&self, test: &Arc<Input>) -> Result<Run> {
        let usual = self.allowance(test);
        let allowance = Allowance { sleep: usual.sleep + self.longest_scan, ..usual };
        match self.execute(test, allowance) {
            // Only a second run can tell a scanner's wait from the program's own sleep.
            Ok(held) if held.elapsed > usual.sleep && held.ending != Ending::Over(Limit::Sleep) => {
                self.run(test)
            }
            outcome => self.judge(test, allowance, outcome),
        }
    }

    fn execute(&self, input: &Input, allowance: Allowance) -> Result<Outcome> {
        let Runner { program, channel, extra_input, .. } = *self;
        program.execute(&Request { input, channel, extra_input, allowance })
    }

    fn judge(
        &self,
        test: &Arc<Input>,
        allowance: Allowance,
        outcome: Result<Outcome>,
    ) -> Result<Run> {
        interrupt::check()?;
        let fault = |error: Error| Ok(Run::not_made(test, RunVerdict::GraderFault, error.whole()));
        let Outcome { ending, usage, traces, doubt, .. } = match outcome {
            Ok(outcome) => outcome,
            Err(error) => return fault(error),
        };
        let mut report = None;
        let (verdict, message) = match bad_ending(&ending, &traces.stderr, allowance) {
            Some(failure) => failure,
            None if traces.output.is_empty() => {
                let place = self.channel.output();
                (
                    RunVerdict::NoOutput,
                    say!("nothing was written to {place}", "nu s-a scris nimic în {place}", place),
                )
            }
            None => {
                let report = report.insert(test.check(&traces.output)?);
                (RunVerdict::of_score(report.score()), report.main_reason())
            }
        };
        match doubt {
            // A program that floods the disk has failed by itself.
            Some(error) if ![RunVerdict::Accepted, RunVerdict::OutputLimit].contains(&verdict) => {
                fault(error)
            }
            _ => Ok(Run { test: test.clone(), verdict, message, usage, ending, report, traces }),
        }
    }

    fn allowance(&self, test: &Input) -> Allowance {
        Allowance {
            cpu: self.limits.cpu,
            sleep: 2 * self.limits.cpu + Duration::from_secs(1),
            memory: self.limits.memory_mib * MIB,
            stack: Some(self.stack),
            answer: 8 * MIB + 32 * test.problem.most_segments(),
        }
    }
}
