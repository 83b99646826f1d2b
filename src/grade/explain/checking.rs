//! Another build of the source, which reports errors as it runs. Points never come from it.

use super::Diagnosis;
use crate::grade::build::{Build, Program};
use crate::grade::connection::{Connection, State};
use crate::grade::finding::Finding;
use crate::grade::language::{sanitizer_cannot_start, Checks};
use crate::grade::options::{Depth, Options};
use crate::grade::process::Invocation;
use crate::grade::run::{Input, OnDisk, Run, RunVerdict, Runner};
use crate::grade::score::Scores;
use crate::grade::search::tiny;
use crate::model::RunLimits;
use anyhow::Result;
use std::sync::{Arc, OnceLock};

/// How many times the usual time and memory a checking build may take.
const OVERHEAD: u32 = 5;
const MOST_FAILURES: usize = 4;

/// Looks for run-time errors. It makes the checking build when that is first needed.
pub struct Inspector<'a> {
    pub runner: Runner<'a>,
    pub program: &'a Program<'a>,
    pub options: &'a Options,
    /// It holds `None` if this machine cannot make such a build.
    checking_build: OnceLock<Option<CheckingBuild>>,
}

struct CheckingBuild {
    program: Invocation,
    blind_spot: Option<&'static str>,
}

impl<'a> Inspector<'a> {
    pub fn new(runner: Runner<'a>, program: &'a Program, options: &'a Options) -> Self {
        Inspector { runner, program, options, checking_build: OnceLock::new() }
    }

    /// Makes the checking build now, if the tests alone show that it will be used.
    pub fn build_if_needed(&self, scores: &Scores, connection: &Connection) {
        let Some(build) = &self.program.build else { return };
        let is_unexplained = |run: &&Run| run.report.is_none() && !has_line(build, run);
        let is_needed = match self.options.depth {
            Depth::Table | Depth::Points => false,
            Depth::Causes => scores.failures().iter().any(is_unexplained),
            Depth::Everything => true,
        };
        if is_needed && connection.state == State::Connected {
            self.checking_build(build);
        }
    }

    /// Explains the `failures`. With `--diagnose` it also runs the tests. A remark says why nothing
    /// was found.
    pub fn errors(&self, failures: &[&Run]) -> Result<Diagnosis> {
        let Some(build) = &self.program.build else {
            return Ok(remark("there is no checking build without the source".into()));
        };
        let is_thorough = self.options.depth == Depth::Everything;
        let mut unexplained = failures.to_vec();
        unexplained.retain(|run| !has_line(build, run));
        if unexplained.is_empty() && !is_thorough {
            return Ok(Diagnosis::default());
        }
        let Some(checking) = self.checking_build(build) else {
            return Ok(remark("there is no checking build for this language and compiler".into()));
        };

        let executor = build.executor(&checking.program);
        let mut unfinished = 0;
        let mut error_on = |input: &Arc<Input>, slowdown| -> Result<Option<Finding>> {
            let run = self.with_room(&executor, slowdown).run(input)?;
            unfinished += usize::from(run.verdict.is_limit());
            Ok(build.source.error_in(&(run.traces.stderr + &run.traces.stdout)))
        };
        let mut findings = Vec::new();
        for failure in unexplained.into_iter().take(MOST_FAILURES) {
            // An error that leads to an endless loop comes before it, so it needs no extra time.
            let slowdown = if failure.verdict == RunVerdict::TimeLimit { 1 } else { OVERHEAD };
            findings.extend(error_on(&failure.test, slowdown)?);
        }
        let tiny_inputs = tiny::inputs().step_by(5).map(Input::unnamed);
        for input in tiny_inputs.chain(self.options.tests.iter().cloned()) {
            if !is_thorough || !findings.is_empty() {
                break;
            }
            findings.extend(error_on(&input, OVERHEAD)?);
        }
        if findings.is_empty() {
            return Ok(remark(nothing_found(checking.blind_spot, unfinished)));
        }
        Ok(Diagnosis { findings, remarks: Vec::new() })
    }

    /// The most thorough build that this machine can make and start.
    fn checking_build(&self, build: &Build) -> Option<&CheckingBuild> {
        let runner = self.runner;
        let smallest = Input::unnamed(tiny::inputs().next().expect("there are tiny inputs"));
        let attempt = |checks: Checks| {
            let program = build.with_checks(&checks.flags).ok()??;
            let executor = build.executor(&program);
            let hurried = Runner { program: &executor, ..runner }.with_cpu(runner.limits.cpu / 10);
            let start = hurried.run_first(&smallest).ok()?;
            let starts = start.refusal().is_none() && !sanitizer_cannot_start(&start.traces.stderr);
            starts.then_some(CheckingBuild { program, blind_spot: checks.blind_spot })
        };
        let choices = (build.source.language.checks)(runner.stack, self.options.depth);
        self.checking_build.get_or_init(|| choices.into_iter().find_map(attempt)).as_ref()
    }

    fn with_room<'b>(&'b self, program: &'b OnDisk, slowdown: u32) -> Runner<'b> {
        let usual = self.runner.limits;
        let limits = RunLimits {
            cpu: slowdown * usual.cpu,
            memory_mib: u64::from(OVERHEAD) * usual.memory_mib.max(RunLimits::USUAL.memory_mib),
        };
        Runner { program, limits, ..self.runner }
    }
}

/// Whether the graded program has already printed the line of its error.
fn has_line(build: &Build, run: &Run) -> bool {
    build.source.error_in(&run.traces.stderr).is_some_and(|error| error.line.is_some())
}

fn nothing_found(blind_spot: Option<&str>, unfinished_runs: usize) -> String {
    let mut parts = vec!["the checking build found no run-time error".to_string()];
    parts.extend(blind_spot.map(String::from));
    if unfinished_runs > 0 {
        parts.push(format!("it did not finish {unfinished_runs} of its runs"));
    }
    parts.join("; ")
}

fn remark(words: String) -> Diagnosis {
    Diagnosis { findings: Vec::new(), remarks: vec![words] }
}
