//! Stage 2: runs every test. The points are final here.

use super::options::{Depth, Observer, Options, Progress};
use super::parallel;
use super::refusal::NotGraded;
use super::run::{Input, Run, RunVerdict, Runner};
use crate::judge::Score;
use crate::model::Subtask;
use std::collections::VecDeque;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::Arc;

/// The outputs of this many runs are held in memory at a time.
const MOST_EARLY_RUNS: usize = 40;

/// The worst tests of a subtask are looked into up to this size, and beyond it only the smallest.
const MOST_INTERVALS_IN_A_LOSS: usize = 2000;

#[derive(Default)]
pub struct Scores {
    /// One run for each test.
    pub runs: Vec<Run>,
}

/// Tests that set the score of a subtask, count in the same subtasks, and got the same verdict.
pub struct Loss<'a> {
    /// There is at least one. The lowest score comes first, and then the smallest input.
    pub runs: Vec<&'a Run>,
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

    /// The subtasks whose score this run sets, by being as bad as their worst test.
    pub fn set_by(&self, run: &Run) -> Vec<Subtask> {
        let is_set =
            |subtask: &Subtask| run.score() < Score::FULL && self.of(*subtask) == run.score();
        run.test.subtasks.iter().copied().filter(is_set).collect()
    }

    /// All that cost points, in the order of the first run of each loss.
    pub fn losses(&self) -> Vec<Loss<'_>> {
        let is_costly =
            |run: &&Run| run.verdict != RunVerdict::Skipped && !self.set_by(run).is_empty();
        let mut costly: Vec<&Run> = self.runs.iter().filter(is_costly).collect();
        costly.sort_by_key(|run| (run.score(), run.size()));
        let mut losses: Vec<Loss> = Vec::new();
        for run in costly {
            let is_alike = |other: &Run| {
                other.verdict == run.verdict && other.test.subtasks == run.test.subtasks
            };
            match losses.iter_mut().find(|loss| is_alike(loss.runs[0])) {
                Some(loss) if run.size() <= MOST_INTERVALS_IN_A_LOSS => loss.runs.push(run),
                Some(_) => {}
                None => losses.push(Loss { runs: vec![run] }),
            }
        }
        losses
    }

    /// A test that the grader itself could not run makes the points unreliable.
    pub fn fault(&self) -> Option<&Run> {
        self.runs.iter().find(|run| run.verdict == RunVerdict::GraderFault)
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
