//! Stage 2: runs every test. The points are final here.

use super::options::{Depth, Observer, Options, Progress};
use super::run::{Input, Run, RunVerdict, Runner};
use crate::judge::Score;
use crate::model::Subtask;
use crate::system::error::Result;
use crate::system::parallel;
use std::collections::VecDeque;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::Arc;

/// The outputs of this many runs are held in memory at a time.
const MOST_EARLY_RUNS: usize = 40;

/// A loss keeps a test with more intervals than this only if no smaller one has its verdict.
const LARGE: usize = 2000;

#[derive(Default)]
pub struct Scores {
    /// One run for each test.
    pub runs: Vec<Run>,
}

/// The tests that set the score of a subtask.
pub struct Loss<'a> {
    /// There is none for a failure outside the tests.
    pub subtask: Option<Subtask>,
    /// There is at least one. Runs with the same verdict stand together, the smallest first.
    pub runs: Vec<&'a Run>,
}

pub fn score(runner: Runner, options: &Options, observer: Observer) -> Result<Scores> {
    let tests = &options.tests;
    let mut scores = Scores::default();
    let mut early_runs = VecDeque::new();
    for (done, test) in tests.iter().enumerate() {
        observer(Progress::Testing { done, of: tests.len(), name: &test.name });
        if done > 0 && early_runs.is_empty() {
            let next = &tests[done..tests.len().min(done + MOST_EARLY_RUNS)];
            early_runs = run_early(runner, next, |test| !scores.is_lost(test, options.depth));
        }
        let run = match early_runs.pop_front().flatten() {
            _ if scores.is_lost(test, options.depth) => Run::not_made(
                test,
                RunVerdict::Skipped,
                say!(
                    "its subtasks were already lost to a limit",
                    "subtaskurile lui erau deja pierdute"
                ),
            ),
            Some(run) => run,
            None if done == 0 => runner.run_first(test)?,
            None => runner.run(test)?,
        };
        if let Some(why) = run.obstacle() {
            return Err(why.into());
        }
        scores.runs.push(run);
    }
    Ok(scores)
}

/// Runs tests side by side on spare cores. A run is kept only if it needs at most half of the time
/// limit, so a verdict near the limit always comes from a run that had the machine to itself.
fn run_early(
    runner: Runner,
    tests: &[Arc<Input>],
    is_wanted: impl Fn(&Input) -> bool + Sync,
) -> VecDeque<Option<Run>> {
    let hurried = runner.with_cpu(runner.limits.cpu / 2);
    let is_worthwhile = AtomicBool::new(runner.workers > 1 && tests.len() > 1);
    let run = |test: &Arc<Input>| {
        if !is_worthwhile.load(Relaxed) || !is_wanted(test) {
            return None;
        }
        let run = hurried.run(test).ok()?;
        if run.verdict.is_limit() {
            is_worthwhile.store(false, Relaxed);
            return None;
        }
        Some(run)
    };
    parallel::map(tests, runner.workers, run).into()
}

impl Scores {
    pub fn runs_of(&self, subtask: Subtask) -> impl Iterator<Item = &Run> {
        self.runs.iter().filter(move |run| run.test.subtasks.contains(&subtask))
    }

    /// The first run with the lowest score, which is the subtask's score.
    pub fn worst_of(&self, subtask: Subtask) -> Option<&Run> {
        self.runs_of(subtask).min_by_key(|run| run.score())
    }

    /// A subtask with no tests earns nothing.
    pub fn of(&self, subtask: Subtask) -> Score {
        self.worst_of(subtask).map_or(Score::ZERO, Run::score)
    }

    pub fn total(&self) -> Score {
        Score::mean(Subtask::ALL.map(|subtask| (self.of(subtask), subtask.points())))
    }

    /// One for each subtask that has lost points to a test.
    pub fn losses(&self) -> Vec<Loss<'_>> {
        let loss = |subtask| Loss { subtask: Some(subtask), runs: self.costliest_in(subtask) };
        Subtask::ALL.map(loss).into_iter().filter(|loss| !loss.runs.is_empty()).collect()
    }

    /// A subtask includes the tests of narrower ones, but its own tests explain its loss if they can.
    fn costliest_in(&self, subtask: Subtask) -> Vec<&Run> {
        let lowest = self.of(subtask);
        let mut runs = Vec::from_iter(self.runs_of(subtask));
        runs.retain(|run| {
            lowest < Score::FULL && run.score() == lowest && run.verdict != RunVerdict::Skipped
        });
        let is_own = |run: &&Run| run.test.subtasks[0] == subtask;
        if runs.iter().any(is_own) {
            runs.retain(is_own);
        }
        runs.sort_by_key(|run| run.size());
        let verdicts = Vec::from_iter(runs.iter().map(|run| run.verdict));
        runs.sort_by_key(|run| verdicts.iter().position(|&it| it == run.verdict));
        runs.dedup_by(|run, smaller| run.verdict == smaller.verdict && run.size() > LARGE);
        runs
    }

    /// A test that the grader itself could not run makes the points unreliable.
    pub fn fault(&self) -> Option<&Run> {
        self.runs.iter().find(|run| run.verdict == RunVerdict::GraderFault)
    }

    /// Whether every subtask of the test is already lost. Skipping the test then cannot change the
    /// points, and spares sixty waits for one endless loop.
    fn is_lost(&self, test: &Input, depth: Depth) -> bool {
        let is_final = |run: &Run| match depth {
            Depth::Table => run.score() == Score::ZERO,
            _ => run.verdict.is_limit(),
        };
        let is_lost = |&subtask: &Subtask| self.runs_of(subtask).any(is_final);
        !test.subtasks.is_empty() && test.subtasks.iter().all(is_lost)
    }
}
