//! Grades a contestant's program: compile, run every test, score, and shrink a failure.

mod outcome;
mod process;
mod program;
mod reduce;
mod runner;
mod shrink;
mod tiny;

pub use outcome::{Outcome, RunVerdict};
pub use process::{supervise, Usage, MIB, SUPERVISE};
pub use runner::{Channel, Rules};
pub use shrink::Counterexample;

use crate::judge::Score;
use crate::model::Subtask;
use crate::tools::generate::{example, Test};
use anyhow::{Context, Result};
use process::{Interrupted, Interrupts};
use runner::Runner;
use shrink::Failure;
use std::path::Path;
use std::time::Duration;
use tempfile::TempDir;

pub struct Options<'a> {
    pub solution: &'a Path,
    pub tests: &'a [Test],
    pub rules: Rules,
    pub shrink_budget: Duration,
}

pub enum Progress<'a> {
    Compiling,
    Testing {
        done: usize,
        name: &'a str,
    },
    Shrinking {
        intervals: usize,
    },
    /// Nothing more will be run, and a signal may be about to end the process.
    Finished,
}

pub struct Graded<'a> {
    pub test: &'a Test,
    pub outcome: Outcome,
}

pub struct Grading<'a> {
    pub tests: Vec<Graded<'a>>,
    /// Set if the program answers through the channel that was not in use.
    pub evident_channel: Option<Channel>,
    pub counterexample: Option<Counterexample>,
}

impl Grading<'_> {
    pub fn tests_of(&self, subtask: Subtask) -> impl Iterator<Item = &Graded<'_>> {
        self.tests.iter().filter(move |graded| graded.test.subtasks.contains(&subtask))
    }

    /// The first test with the lowest score, which is the subtask's score.
    pub fn worst_of(&self, subtask: Subtask) -> Option<&Graded<'_>> {
        self.tests_of(subtask).min_by_key(|graded| graded.outcome.score())
    }

    /// A subtask with no tests earns nothing.
    pub fn score_of(&self, subtask: Subtask) -> Score {
        self.worst_of(subtask).map_or(Score::ZERO, |graded| graded.outcome.score())
    }

    pub fn score(&self) -> Score {
        Score::mean(Subtask::ALL.map(|subtask| (self.score_of(subtask), subtask.points())))
    }
}

pub fn grade<'a>(options: &Options<'a>, progress: &dyn Fn(Progress<'_>)) -> Result<Grading<'a>> {
    Interrupts::defer(|interrupts| {
        let grading = compile_and_grade(options, interrupts, progress);
        progress(Progress::Finished);
        grading
    })
}

fn compile_and_grade<'a>(
    options: &Options<'a>,
    interrupts: &Interrupts,
    progress: &dyn Fn(Progress<'_>),
) -> Result<Grading<'a>> {
    progress(Progress::Compiling);
    let build = scratch_folder()?;
    let command = program::prepare(options.solution, build.path(), interrupts)?;
    let runner = Runner { command: &command, rules: options.rules, interrupts };

    let (mut tests, mut failure) = (Vec::new(), None::<Failure>);
    for (done, test) in options.tests.iter().enumerate() {
        progress(Progress::Testing { done, name: &test.name });
        if is_lost_to_limits(test, &tests) {
            let why = "its subtasks were already lost to a limit".to_string();
            tests.push(Graded {
                test,
                outcome: Outcome::unchecked(RunVerdict::Skipped, why, Usage::default()),
            });
            continue;
        }
        let run = runner.run(&test.problem)?;
        tests.push(Graded { test, outcome: run.outcome.clone() });
        let found = Failure { problem: &test.problem, run };
        if found.run.outcome.is_bug()
            && failure.as_ref().is_none_or(|known| found.rank() < known.rank())
        {
            failure = Some(found);
        }
    }

    let evident_channel = other_channel_if_evident(runner, &tests)?;
    let counterexample = match evident_channel {
        Some(_) => None,
        None => shrink::shrink(runner, failure, options.shrink_budget, progress)?,
    };
    Ok(Grading { tests, evident_channel, counterexample })
}

/// Spares the user forty waits for one endless loop, and cannot change the points.
fn is_lost_to_limits(test: &Test, earlier: &[Graded<'_>]) -> bool {
    use RunVerdict::{MemoryLimit, OutputLimit, TimeLimit};
    let stopped = || {
        earlier.iter().filter(|graded| {
            matches!(graded.outcome.verdict, TimeLimit | MemoryLimit | OutputLimit)
        })
    };
    let is_lost = |subtask| stopped().any(|graded| graded.test.subtasks.contains(subtask));
    !test.subtasks.is_empty() && test.subtasks.iter().all(is_lost)
}

/// When no test earned anything, tries the example the other way and sees if that goes better.
fn other_channel_if_evident(
    runner: Runner<'_>,
    tests: &[Graded<'_>],
) -> Result<Option<Channel>, Interrupted> {
    if tests.iter().any(|graded| graded.outcome.score() > Score::ZERO) {
        return Ok(None);
    }
    let channel = match runner.rules.channel {
        Channel::Files => Channel::Stdio,
        Channel::Stdio => Channel::Files,
    };
    let other =
        Runner { rules: Rules { channel, ..runner.rules }, ..runner }.run(&example())?.outcome;
    let never_answered = tests.iter().all(|graded| graded.outcome.report.is_none());
    Ok((other.score() > Score::ZERO || (never_answered && other.report.is_some()))
        .then_some(channel))
}

fn scratch_folder() -> Result<TempDir> {
    TempDir::with_prefix("acoperire-").context("cannot create a temporary folder")
}
