//! Stage 2: runs every test. The points are final here.

use super::options::{Depth, Observer, Options, Progress};
use super::parallel;
use super::refusal::NotGraded;
use super::run::{Cause, Input, Run, RunVerdict, Runner};
use crate::judge::Score;
use crate::model::Subtask;
use std::collections::VecDeque;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::Arc;

/// The outputs of this many runs are held in memory at a time.
const MOST_EARLY_RUNS: usize = 40;

#[derive(Default)]
pub struct Scores {
    /// One run for each test, without its traces, which could fill the memory.
    pub runs: Vec<Run>,
    /// The costliest comes first.
    pub losses: Vec<Loss>,
}

/// One way in which tests lost points.
#[derive(Clone)]
pub struct Loss {
    pub cause: Cause,
    /// The tests that were lost in this way.
    pub tests: Vec<Arc<Input>>,
    /// What went wrong on the first of them.
    pub message: String,
    /// The smallest of the runs with the lowest score, with its traces.
    pub worst: Run,
}

pub fn score(runner: Runner, options: &Options, observer: Observer) -> Result<Scores, NotGraded> {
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
                "its subtasks were already lost to a limit",
            ),
            Some(run) => run,
            None if done == 0 => runner.run_first(test)?,
            None => runner.run(test)?,
        };
        if let Some(refusal) = run.refusal() {
            return Err(refusal.into());
        }
        scores.add(run);
    }
    scores.losses.sort_by_key(|loss| loss.worst.score() > Score::ZERO);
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

    /// A run for each bug and each limit that the tests met, the costliest first.
    pub fn failures(&self) -> Vec<&Run> {
        let worst = self.losses.iter().map(|loss| &loss.worst);
        let mut failures: Vec<&Run> =
            worst.filter(|run| run.shows_bug() || run.verdict.is_limit()).collect();
        failures.sort_by_key(|run| (run.score(), run.size(), &run.test.name));
        failures.dedup_by_key(|run| &run.test.name);
        failures
    }

    /// A test that the grader itself could not run makes the points unreliable.
    pub fn fault(&self) -> Option<&Run> {
        self.runs.iter().find(|run| run.verdict == RunVerdict::GraderFault)
    }

    fn add(&mut self, run: Run) {
        for cause in run.causes() {
            let Some(loss) = self.losses.iter_mut().find(|loss| loss.cause == cause) else {
                let message = run.describe(&cause);
                let tests = vec![run.test.clone()];
                self.losses.push(Loss { cause, tests, message, worst: run.clone() });
                continue;
            };
            loss.tests.push(run.test.clone());
            if (run.score(), run.size()) < (loss.worst.score(), loss.worst.size()) {
                loss.worst = run.clone();
            }
        }
        self.runs.push(Run { traces: Default::default(), ..run });
    }

    /// Whether every subtask of the test is already lost. Skipping the test then cannot change the
    /// points, and spares forty waits for one endless loop.
    fn is_lost(&self, test: &Input, depth: Depth) -> bool {
        let is_final = |run: &Run| match depth {
            Depth::Table => run.score() == Score::ZERO,
            _ => run.verdict.is_limit(),
        };
        let is_lost = |&subtask: &Subtask| self.runs_of(subtask).any(is_final);
        !test.subtasks.is_empty() && test.subtasks.iter().all(is_lost)
    }
}

impl Loss {
    /// A test outside the contest's limits counts in no subtask.
    pub fn costs_points(&self) -> bool {
        self.tests.iter().any(|test| !test.subtasks.is_empty())
    }
}
