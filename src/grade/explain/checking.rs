//! Another build of the source, which reports errors as it runs. Points never come from it.

use crate::grade::build::{windows_format, Program};
use crate::grade::finding::Finding;
use crate::grade::language::{sanitizer_cannot_start, Checks};
use crate::grade::options::{Depth, Options};
use crate::grade::process::Invocation;
use crate::grade::reasoning::Lead;
use crate::grade::run::{Input, Run, RunVerdict, Runner, TINY};
use crate::grade::score::{Loss, Scores};
use crate::grade::search::tiny;
use crate::model::RunLimits;
use anyhow::Result;
use std::sync::{Arc, OnceLock};

/// How many times the usual time and memory a checking build may take.
const OVERHEAD: u32 = 5;

/// Looks for run-time errors. It makes the checking build when that is first needed.
pub struct Inspector<'a> {
    runner: Runner<'a>,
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
    pub fn build_if_needed(&self, scores: &Scores) {
        let has_no_line =
            |run: &Run| self.printed_error(run).is_none_or(|error| error.line.is_none());
        let is_needed = |loss: &Loss| loss.runs[0].report.is_none() && has_no_line(loss.runs[0]);
        if self.options.depth == Depth::Everything || scores.losses().iter().any(is_needed) {
            self.prepare();
        }
    }

    /// Makes the checking build now, if that has not been done.
    pub fn prepare(&self) {
        self.checking_build();
    }

    /// The error that the graded program itself has reported.
    pub fn printed_error(&self, run: &Run) -> Option<Finding> {
        self.program.source.as_ref()?.error_in(&run.traces.stderr)
    }

    /// The run-time error behind a failing run, with its line if that can be found.
    pub fn error_on(&self, run: &Run) -> Result<Option<Finding>> {
        let printed = self.printed_error(run);
        let has_line = printed.as_ref().is_some_and(|error| error.line.is_some());
        if has_line
            || self.options.depth < Depth::Causes
            || !(run.shows_bug() || run.verdict.is_limit())
        {
            return Ok(printed);
        }
        // An error that leads to an endless loop comes before it, so it needs no extra time.
        let slowdown = if run.verdict == RunVerdict::TimeLimit { 1 } else { OVERHEAD };
        let checked = self.run_checked(&run.test, slowdown)?;
        Ok(checked.and_then(|checked| self.checked_error(&checked)).or(printed))
    }

    /// The run's error, as the cause of every run that has the same error on the same line.
    pub fn lead(&'a self, run: &'a Run) -> Result<Option<Lead<'a>>> {
        let Some(error) = self.error_on(run)? else { return Ok(None) };
        let (headline, line) = (error.headline.clone(), error.line);
        let explains = move |other: &Run| {
            // Checking every large input that shrinking makes from this run would double the time.
            let is_shrunk =
                other.test.name.is_empty() && other.report.is_none() && other.ending == run.ending;
            if Arc::ptr_eq(&other.test, &run.test) || (is_shrunk && other.size() > TINY) {
                return Ok(true);
            }
            Ok(self.error_on(other)?.is_some_and(|it| it.headline == headline && it.line == line))
        };
        Ok(Some(Lead::new(error, explains)))
    }

    /// `%I64d`, as the cause of the runs that do better without it. It is often harmless.
    pub fn format_lead(&'a self) -> Result<Option<Lead<'a>>> {
        let Some(build) = self.program.build.as_ref().filter(|_| !cfg!(windows)) else {
            return Ok(None);
        };
        let Some(finding) = windows_format(&build.source) else { return Ok(None) };
        let Some(mended) = build.with_standard_formats()? else { return Ok(None) };
        let explains = move |run: &Run| {
            let runner = Runner { program: &build.executor(&mended), ..self.runner };
            Ok(runner.run(&run.test)?.score() > run.score())
        };
        Ok(Some(Lead::new(finding, explains)))
    }

    /// For `--diagnose`: the first error on some tiny inputs and on the tests, or why none was found.
    pub fn any_error(&self) -> Result<Result<Finding, String>> {
        if self.program.build.is_none() {
            return Ok(Err("there is no checking build without the source".into()));
        }
        let Some(checking) = self.checking_build() else {
            return Ok(Err("there is no checking build for this language and compiler".into()));
        };
        let mut unfinished = 0;
        let tiny_inputs = tiny::inputs().step_by(5).map(Input::unnamed);
        for input in tiny_inputs.chain(self.options.tests.iter().cloned()) {
            let Some(run) = self.run_checked(&input, OVERHEAD)? else { break };
            if let Some(error) = self.checked_error(&run) {
                return Ok(Ok(error));
            }
            unfinished += usize::from(run.verdict.is_limit());
        }
        Ok(Err(nothing_found(checking.blind_spot, unfinished)))
    }

    /// There is no run if there is no checking build.
    fn run_checked(&self, input: &Arc<Input>, slowdown: u32) -> Result<Option<Run>> {
        let Some((build, checking)) = self.program.build.as_ref().zip(self.checking_build()) else {
            return Ok(None);
        };
        let usual = self.runner.limits;
        let limits = RunLimits {
            cpu: slowdown * usual.cpu,
            memory_mib: u64::from(OVERHEAD) * usual.memory_mib.max(RunLimits::USUAL.memory_mib),
        };
        Runner { program: &build.executor(&checking.program), limits, ..self.runner }
            .run(input)
            .map(Some)
    }

    fn checked_error(&self, Run { traces, .. }: &Run) -> Option<Finding> {
        self.program.source.as_ref()?.error_in(&format!("{}{}", traces.stderr, traces.stdout))
    }

    /// The most thorough build that this machine can make and start.
    fn checking_build(&self) -> Option<&CheckingBuild> {
        let build = self.program.build.as_ref()?;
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
}

fn nothing_found(blind_spot: Option<&str>, unfinished_runs: usize) -> String {
    let mut parts = vec!["the checking build found no run-time error".to_string()];
    parts.extend(blind_spot.map(String::from));
    if unfinished_runs > 0 {
        parts.push(format!("it did not finish {unfinished_runs} of its runs"));
    }
    parts.join("; ")
}
