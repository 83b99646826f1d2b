//! Makes the runs of a diagnosis within its time, and remembers them.

use super::pace::{Pace, FLOOD};
use super::small;
use crate::grade::options::{Observer, Options, Progress};
use crate::grade::run::{Input, Run, RunVerdict, Runner, TINY};
use crate::grade::score::Scores;
use crate::model::Problem;
use crate::system::error::Result;
use crate::system::{interrupt, parallel};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

/// The shares of the time for searching after which no more small inputs are run, at first and for
/// an observation. The rest is kept for shrinking.
const SMALL_INPUTS_END: f64 = 0.5;
const SAMPLING_ENDS: f64 = 0.8;

pub struct Prober<'a> {
    pub runner: Runner<'a>,
    pub scores: &'a Scores,
    /// The runs on the small inputs.
    pub small_runs: Vec<Arc<Run>>,
    /// True if the time ran out during those runs.
    pub is_cut_short: bool,
    observer: Observer<'a>,
    search_time: Duration,
    log: Mutex<Log>,
}

#[derive(Default)]
struct Log {
    runs: Vec<Arc<Run>>,
    pace: Pace,
    /// How much of the time for searching is gone.
    spent: Duration,
}

impl<'a> Prober<'a> {
    pub fn new(
        runner: Runner<'a>,
        scores: &'a Scores,
        options: &Options,
        observer: Observer<'a>,
    ) -> Self {
        Prober {
            runner,
            scores,
            small_runs: Vec::new(),
            is_cut_short: false,
            observer,
            search_time: options.search_time,
            log: Mutex::default(),
        }
    }

    /// Runs the program on the small inputs.
    pub fn begin(&mut self) -> Result<()> {
        let counts =
            |run: &&Run| run.verdict != RunVerdict::Skipped && !run.test.subtasks.is_empty();
        self.log().runs = self.scores.runs.iter().filter(counts).cloned().map(Arc::new).collect();
        self.small_runs = self.run_until(&small::inputs(), SMALL_INPUTS_END)?;
        self.is_cut_short = self.small_runs.len() < small::COUNT
            && self.log().spent >= self.search_time.mul_f64(SMALL_INPUTS_END);
        Ok(())
    }

    /// The tests, and every later run on up to `TINY` intervals. Larger inputs would fill the memory.
    pub fn runs(&self) -> Vec<Arc<Run>> {
        self.log().runs.clone()
    }

    /// A runner with just enough time to tell a hang from a run that ends, on a small input.
    pub fn hurried(&self) -> Runner<'a> {
        let limit = self.runner.limits.cpu;
        let finished = self.small_runs.iter().filter(|run| run.verdict != RunVerdict::TimeLimit);
        let slowest = finished.map(|run| run.usage.cpu).max().unwrap_or_default();
        self.runner.with_cpu((3 * slowest).clamp(limit / 20, limit))
    }

    /// No input that is remembered is run twice.
    pub fn run(&self, problem: &Problem) -> Result<Arc<Run>> {
        if let Some(known) = self.known(problem) {
            return Ok(known);
        }
        Ok(self.remember(self.run_anew(problem)?))
    }

    fn run_anew(&self, problem: &Problem) -> Result<Arc<Run>> {
        (self.observer)(Progress::Searching { intervals: problem.intervals().len() });
        Ok(Arc::new(self.runner.run(&Input::unnamed(problem.clone()))?))
    }

    fn remember(&self, run: Arc<Run>) -> Arc<Run> {
        if run.size() <= TINY && run.traces.output.len() <= FLOOD {
            self.log().runs.push(run.clone());
        }
        run
    }

    /// The runs on as many of these small inputs as the time and the program's pace allow.
    pub fn run_all(&self, problems: &[Problem]) -> Result<Vec<Arc<Run>>> {
        self.run_until(problems, SAMPLING_ENDS)
    }

    /// The runs are made side by side, but which of them count is decided afterwards and in order.
    /// So the result does not depend on which thread ends first.
    fn run_until(&self, problems: &[Problem], share: f64) -> Result<Vec<Arc<Run>>> {
        let (started, deadline) = (Instant::now(), self.deadline(share));
        let mut pace = self.log().pace;
        let made = parallel::map(problems, self.runner.workers, |problem| {
            if Instant::now() >= deadline || !self.log().pace.allows(problem) {
                return None;
            }
            let run = self.known(problem).or_else(|| self.run_anew(problem).ok())?;
            self.log().pace.note(&run);
            Some(run)
        });
        interrupt::check()?;
        let mut runs = Vec::new();
        for (problem, made) in problems.iter().zip(made) {
            let run = match (self.known(problem), made) {
                (Some(known), _) => known,
                _ if !pace.allows(problem) => continue,
                (None, Some(made)) => self.remember(made),
                (None, None) if Instant::now() < deadline => self.run(problem)?,
                (None, None) => continue,
            };
            pace.note(&run);
            runs.push(run);
        }
        self.log().pace = pace;
        self.spend(started.elapsed());
        Ok(runs)
    }

    /// When this share of the time will be spent, if the search goes on from now.
    pub(super) fn deadline(&self, share: f64) -> Instant {
        Instant::now() + self.search_time.mul_f64(share).saturating_sub(self.log().spent)
    }

    pub(super) fn spend(&self, time: Duration) {
        self.log().spent += time;
    }

    fn known(&self, problem: &Problem) -> Option<Arc<Run>> {
        self.log().runs.iter().find(|run| run.test.problem == *problem).cloned()
    }

    fn log(&self) -> MutexGuard<'_, Log> {
        self.log.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
