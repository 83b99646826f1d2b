//! Another build of the source, which reports errors as it runs. Points never come from it.

use super::cause::Remark;
use super::fault::Fault;
use super::probe::small;
use crate::grade::compile::language::{sanitizer_cannot_start, Checks, ToolError};
use crate::grade::compile::{windows_format, Program};
use crate::grade::options::{Depth, Options};
use crate::grade::run::process::Invocation;
use crate::grade::run::{Input, Run, RunVerdict, Runner, TINY};
use crate::grade::score::{Loss, Scores};
use crate::judge::Score;
use crate::model::RunLimits;
use crate::system::error::Result;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};
use std::time::Duration;

/// How many times the usual time and memory a checking build may take.
const OVERHEAD: u32 = 5;
/// `--diagnose` checks this many of the small inputs before the tests.
const SMALL_INPUTS: usize = 40;

/// Looks for run-time errors. It makes the checking build when that is first needed.
pub struct CheckedBuild<'a> {
    runner: Runner<'a>,
    pub program: &'a Program<'a>,
    pub options: &'a Options,
    /// It holds `None` if this machine cannot make such a build.
    checking_program: OnceLock<Option<CheckingProgram>>,
    /// The program with `%lld` in place of `%I64d`, if it has that format and this system lacks it.
    with_lld: OnceLock<Option<Invocation>>,
    /// What the checking build said of each test that it has run.
    checked: Mutex<Vec<(String, Option<ToolError>)>>,
}

struct CheckingProgram {
    program: Invocation,
    sees_pointers: bool,
}

impl<'a> CheckedBuild<'a> {
    pub fn new(runner: Runner<'a>, program: &'a Program, options: &'a Options) -> Self {
        let (checking_program, with_lld, checked) = Default::default();
        CheckedBuild { runner, program, options, checking_program, with_lld, checked }
    }

    /// Makes the checking build now, if the tests alone show that it will be used.
    pub fn build_if_needed(&self, scores: &Scores) {
        let has_no_line =
            |run: &Run| self.printed_error(run).is_none_or(|error| error.line.is_none());
        let is_needed = |loss: &Loss| loss.runs[0].report.is_none() && has_no_line(loss.runs[0]);
        if self.options.depth == Depth::Everything || scores.losses().iter().any(is_needed) {
            self.checking_program();
        }
    }

    /// The error that the graded program itself has reported.
    pub fn printed_error(&self, run: &Run) -> Option<ToolError> {
        self.program.source.as_ref()?.error_in(&run.traces.stderr)
    }

    /// The fault that another build of the source shows on a failing run.
    pub fn fault_behind(&self, run: &Run, scores: &Scores) -> Result<Option<Fault>> {
        if self.is_better_with_lld(run)? {
            let line = self.program.source.as_ref().and_then(windows_format);
            return Ok(line.map(|line| Fault::WindowsFormat { line }));
        }
        // An error that leaves every length right may have nothing to do with the lost points.
        if run.score() > Score::ZERO {
            return Ok(None);
        }
        // A limit takes long to reach, so it is looked into only if its first test shows an error.
        let first = scores.runs.iter().find(|it| it.verdict == run.verdict).unwrap_or(run);
        if run.verdict.is_limit() && self.error_on(first)?.is_none() {
            return Ok(None);
        }
        Ok(self.error_on(run)?.map(Fault::Error))
    }

    /// The run-time error on the run's input, with its line if that can be found.
    pub fn error_on(&self, run: &Run) -> Result<Option<ToolError>> {
        let printed = self.printed_error(run);
        let has_line = printed.as_ref().is_some_and(|error| error.line.is_some());
        if has_line || self.options.depth < Depth::Causes {
            return Ok(printed);
        }
        let name = &run.test.name;
        let mut checked = self.checked.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, error)) = checked.iter().find(|(own, _)| own == name && !name.is_empty()) {
            return Ok(error.clone());
        }
        // An error that leads to an endless loop comes before it, and on a tiny input at once.
        let usual = self.runner.limits.cpu;
        let cpu = match run.verdict {
            RunVerdict::TimeLimit if run.size() <= TINY => usual / 4,
            RunVerdict::TimeLimit => usual,
            _ => OVERHEAD * usual,
        };
        let again = self.run_checked(&run.test, cpu)?;
        let error = again.and_then(|again| self.checked_error(&again)).or(printed);
        checked.push((name.clone(), error.clone()));
        Ok(error)
    }

    /// `%I64d` is often harmless, so it is blamed only where the program does better without it.
    pub fn is_better_with_lld(&self, run: &Run) -> Result<bool> {
        let Some(build) = &self.program.build else { return Ok(false) };
        let program = self.with_lld.get_or_init(|| {
            let is_needed = !cfg!(windows) && windows_format(&build.source).is_some();
            is_needed.then(|| build.with_standard_formats().ok().flatten())?
        });
        let Some(program) = program else { return Ok(false) };
        let runner = Runner { program: &build.executor(program), ..self.runner };
        Ok(runner.run(&run.test)?.score() > run.score())
    }

    /// For `--diagnose`: the first error on some small inputs and on the tests, or why there is none.
    pub fn any_error(&self) -> Result<Result<ToolError, Vec<Remark>>> {
        let Some(checking) = self.checking_program() else {
            return Ok(Err(vec![Remark::NoCheckingBuild]));
        };
        let mut unfinished = 0;
        let small_inputs = small::inputs().into_iter().take(SMALL_INPUTS).map(Input::unnamed);
        for input in small_inputs.chain(self.options.tests.iter().cloned()) {
            let Some(run) = self.run_checked(&input, OVERHEAD * self.runner.limits.cpu)? else {
                break;
            };
            if let Some(error) = self.checked_error(&run) {
                return Ok(Ok(error));
            }
            unfinished += usize::from(run.verdict.is_limit());
        }
        let mut remarks = vec![Remark::NoErrorFound];
        if !checking.sees_pointers {
            remarks.push(Remark::PointersNotChecked);
        }
        if unfinished > 0 {
            remarks.push(Remark::ChecksUnfinished(unfinished));
        }
        Ok(Err(remarks))
    }

    /// There is no run if there is no checking build.
    fn run_checked(&self, input: &Arc<Input>, cpu: Duration) -> Result<Option<Run>> {
        let Some((build, checking)) = self.program.build.as_ref().zip(self.checking_program())
        else {
            return Ok(None);
        };
        let usual = self.runner.limits;
        let limits = RunLimits {
            cpu,
            memory_mib: u64::from(OVERHEAD) * usual.memory_mib.max(RunLimits::USUAL.memory_mib),
        };
        Runner { program: &build.executor(&checking.program), limits, ..self.runner }
            .run(input)
            .map(Some)
    }

    fn checked_error(&self, Run { traces, .. }: &Run) -> Option<ToolError> {
        self.program.source.as_ref()?.error_in(&format!("{}{}", traces.stderr, traces.stdout))
    }

    /// The most thorough build that this machine can make and start.
    fn checking_program(&self) -> Option<&CheckingProgram> {
        let build = self.program.build.as_ref()?;
        let runner = self.runner;
        let smallest = Input::unnamed(small::inputs().remove(0));
        let attempt = |checks: Checks| {
            let program = build.with_checks(&checks.flags).ok()??;
            let executor = build.executor(&program);
            let hurried = Runner { program: &executor, ..runner }.with_cpu(runner.limits.cpu / 10);
            let start = hurried.run_first(&smallest).ok()?;
            let starts =
                start.obstacle().is_none() && !sanitizer_cannot_start(&start.traces.stderr);
            starts.then_some(CheckingProgram { program, sees_pointers: checks.sees_pointers })
        };
        let choices = (build.source.language.checks)(runner.stack, self.options.depth);
        self.checking_program.get_or_init(|| choices.into_iter().find_map(attempt)).as_ref()
    }
}
