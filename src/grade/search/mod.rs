//! Stage 4: looks for the smallest input on which the program shows a bug.

mod reduce;
mod stability;
mod survey;
pub mod tiny;

pub use stability::Reruns;
pub use survey::Survey;

use super::connection::{Connection, State};
use super::options::{Depth, Observer, Options, Progress};
use super::run::{Input, Run, RunVerdict, Runner};
use super::score::Scores;
use crate::model::Problem;
use crate::text::escaped;
use anyhow::Result;
use std::collections::HashSet;
use std::hash::{BuildHasher, RandomState};
use std::time::{Duration, Instant};

/// How many characters of an input a remark quotes.
const MOST_QUOTED: usize = 160;

#[derive(Default)]
pub struct Search {
    /// The smallest failing input that was found, if it fails every time.
    pub counterexample: Option<Run>,
    /// False if the tests show no bug, and only a tiny input does.
    pub is_seen_in_tests: bool,
    /// True if the time ran out while the failing input was being cut down.
    pub is_cut_short: bool,
    pub tiny: Survey,
    /// The first failure with each verdict that neither the tests nor the counterexample have.
    pub others: Vec<Run>,
    /// Repeated runs of the smallest failing input.
    pub reruns: Option<Reruns>,
}

pub fn search(
    runner: Runner,
    scores: &Scores,
    connection: &Connection,
    options: &Options,
    observer: Observer,
) -> Result<Search> {
    if options.depth < Depth::Causes || connection.state != State::Connected {
        return Ok(Search::default());
    }
    let started = Instant::now();
    // Half of the time is kept for cutting down.
    let tiny = survey::survey(runner, started + options.search_time / 2, observer)?;
    let failure = most_instructive(scores, &tiny.runs);
    let is_seen_in_tests = scores.runs.iter().any(|run| {
        run.shows_bug() || failure.is_some_and(|failure| failure.verdict == run.verdict)
    });
    let mut hunt = Hunt::new(runner, failure.cloned(), observer);
    tiny.runs.iter().for_each(|run| hunt.note(run));
    let is_cut_short = !hunt.cut_down(started + options.search_time)?;

    let Hunt { smallest, mut others, .. } = hunt;
    others.retain(|other| scores.runs.iter().all(|run| run.verdict != other.verdict));
    let reruns = smallest.map(|run| stability::rerun(runner, run)).transpose()?;
    let mut counterexample = reruns.as_ref().map(|reruns| reruns.first.clone());
    if reruns.as_ref().is_some_and(|reruns| reruns.passes > 0) {
        // The program fails by chance, so no input can be blamed.
        counterexample = None;
        others.clear();
    }
    Ok(Search { counterexample, is_seen_in_tests, is_cut_short, tiny, others, reruns })
}

/// The failure to start from: the costliest bug of the tests, on a tiny input if one shows it too.
fn most_instructive<'a>(scores: &'a Scores, tiny_runs: &'a [Run]) -> Option<&'a Run> {
    let mut bugs = scores.failures();
    bugs.extend(tiny_runs);
    bugs.retain(|run| run.shows_bug());
    let mut wanted = *bugs.first()?;
    if wanted.verdict.is_limit() {
        // A wrong answer shows the student what went wrong, and a limit does not.
        wanted = bugs.iter().copied().find(|run| run.report.is_some()).unwrap_or(wanted);
    }
    let is_better = |run: &&Run| {
        run.shows_bug() && run.verdict == wanted.verdict && run.size() <= wanted.size()
    };
    Some(tiny_runs.iter().find(is_better).unwrap_or(wanted))
}

impl Search {
    pub fn remarks(&self) -> Vec<String> {
        let mut remarks = Vec::new();
        let tried = self.tiny.runs.len();
        if self.tiny.is_out_of_time && tried > 0 {
            remarks.push(format!(
                "only {tried} of the {} small inputs were tried before --shrink-time ran out, \
                 so a bug may have been missed",
                tiny::COUNT
            ));
        }
        for run in &self.others {
            let input = run.test.text().trim_end().replace('\n', " / ");
            remarks.push(format!(
                "outside the tests, the input \"{}\" got the verdict {}: {}",
                escaped(input.as_bytes(), MOST_QUOTED),
                run.verdict.words(),
                run.message
            ));
        }
        remarks
    }
}

struct Hunt<'a> {
    runner: Runner<'a>,
    observer: Observer<'a>,
    /// Only a run with the same verdict can take its place.
    smallest: Option<Run>,
    /// The first failure with each other verdict.
    others: Vec<Run>,
    /// Hashes of the inputs that have been run.
    tried: HashSet<u64>,
    hasher: RandomState,
    /// The most CPU time of a run that ended by itself.
    slowest: Duration,
    has_waited_in_vain: bool,
}

impl<'a> Hunt<'a> {
    fn new(runner: Runner<'a>, failure: Option<Run>, observer: Observer<'a>) -> Self {
        Hunt {
            runner,
            observer,
            smallest: failure,
            others: Vec::new(),
            tried: HashSet::new(),
            hasher: RandomState::new(),
            slowest: Duration::ZERO,
            has_waited_in_vain: false,
        }
    }

    /// Returns whether the work was finished before the deadline.
    fn cut_down(&mut self, deadline: Instant) -> Result<bool> {
        let Some(start) = self.smallest.clone() else { return Ok(true) };
        let patient = self.runner;
        let is_hang = start.verdict == RunVerdict::TimeLimit;
        if is_hang {
            // Each step towards a smaller hang would cost a whole time limit, so it gets less.
            let limit = patient.limits.cpu;
            self.runner = patient.with_cpu((3 * self.slowest).clamp(limit / 10, limit));
        }
        let ended = reduce::reduce(&start.test.problem, |offer| {
            if Instant::now() >= deadline {
                return Err(Halt::OutOfTime);
            }
            // A bug that turns into a hang on a large input would cost a whole limit at each step.
            if self.has_waited_in_vain {
                return Err(Halt::NotWorthIt);
            }
            self.shows_bug(offer).map_err(Halt::Fault)
        });
        let reduced = self.smallest.as_ref().map_or(&start.test, |run| &run.test);
        if is_hang && reduced.problem != start.test.problem {
            let confirmed = patient.run(reduced)?;
            self.smallest =
                Some(if confirmed.verdict == start.verdict { confirmed } else { start });
        }
        match ended {
            Ok(()) | Err(Halt::NotWorthIt) => Ok(true),
            Err(Halt::OutOfTime) => Ok(false),
            Err(Halt::Fault(error)) => Err(error),
        }
    }

    /// Runs the program, and keeps the input as the smallest if it fails in the wanted way.
    fn shows_bug(&mut self, problem: &Problem) -> Result<bool> {
        if !self.tried.insert(self.hasher.hash_one((problem.intervals(), problem.queries()))) {
            return Ok(false);
        }
        (self.observer)(Progress::Searching { intervals: problem.intervals().len() });
        let run = self.runner.run(&Input::unnamed(problem.clone()))?;
        self.note(&run);
        let is_wanted = run.shows_bug() && self.is_alike(&run);
        self.has_waited_in_vain = run.verdict == RunVerdict::TimeLimit && !run.shows_bug();
        if is_wanted {
            self.smallest = Some(run);
        }
        Ok(is_wanted)
    }

    fn note(&mut self, run: &Run) {
        if run.verdict != RunVerdict::TimeLimit {
            self.slowest = self.slowest.max(run.usage.cpu);
        }
        let is_notable = run.shows_bug() || run.verdict == RunVerdict::GraderFault;
        let is_known = self.others.iter().any(|other| other.verdict == run.verdict);
        if is_notable && !is_known && !self.is_alike(run) {
            self.others.push(run.clone());
        }
    }

    fn is_alike(&self, run: &Run) -> bool {
        self.smallest.as_ref().is_some_and(|smallest| smallest.verdict == run.verdict)
    }
}

/// Why the reducer is stopped before it has finished.
enum Halt {
    OutOfTime,
    NotWorthIt,
    Fault(anyhow::Error),
}
