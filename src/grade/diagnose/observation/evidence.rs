//! Finds an observation that many runs speak for, and none against.

use super::change::Change;
use super::condition::{Case, Condition};
use super::slowness;
use super::statement::{Caveat, Observation, Observed};
use crate::grade::diagnose::mistakes::catalogue::Part;
use crate::grade::diagnose::probe::{small, Coordinates, Prober};
use crate::grade::run::{Run, RunVerdict};
use crate::judge::Score;
use crate::model::Subtask;
use crate::system::error::Result;
use crate::tools::generate::problem;
use std::cmp::Reverse;
use std::sync::Arc;
use strum::VariantArray;

/// Fewer failures than this could fit an observation by chance.
const LEAST_FAILURES: usize = 8;
/// A change is tried on this many failing inputs.
const MOST_CHANGED: usize = 16;

pub struct Failure<'a> {
    pub prober: &'a Prober<'a>,
    /// The smallest run that shows it.
    pub run: &'a Run,
    /// Set if only the inputs of one subtask are to be described.
    pub subtask: Option<Subtask>,
    /// Whether a run fails in the same way, and no known cause explains that.
    pub recurs_in: &'a dyn Fn(&Run) -> bool,
}

impl Failure<'_> {
    pub fn observe(&self) -> Result<Option<Observed>> {
        if self.run.verdict == RunVerdict::TimeLimit {
            if let Some(observation) = slowness::observe(self.prober, self.run)? {
                return Ok(Some(Observed { observation, caveats: Vec::new() }));
            }
        }
        let sample = match self.subtask {
            Some(subtask) => self.prober.run_all(&small::inputs_of(subtask))?,
            None => self.prober.small_runs.clone(),
        };
        let part = if self.run.score() == Score::ZERO { Part::Length } else { Part::Cover };
        for coordinates in [Coordinates::Any, Coordinates::Small] {
            let evidence = Evidence { failure: self, coordinates, part, sample: &sample };
            let Some(observation) = evidence.observation()? else { continue };
            let mut caveats = Vec::from_iter(self.subtask.map(Caveat::Subtask));
            if coordinates == Coordinates::Small {
                caveats.push(Caveat::SmallCoordinates);
            }
            let with_covers = Evidence { part: Part::Cover, ..evidence };
            if part == Part::Length && !with_covers.supports(observation, &with_covers.wrong())? {
                caveats.push(Caveat::Lengths);
            }
            return Ok(Some(Observed { observation, caveats }));
        }
        Ok(None)
    }
}

/// The runs that an observation must hold for.
struct Evidence<'a> {
    failure: &'a Failure<'a>,
    coordinates: Coordinates,
    /// An answer counts as right if it is right up to and including this part.
    part: Part,
    /// Runs on random inputs. Only these are counted, since the search favours failing inputs.
    sample: &'a [Arc<Run>],
}

impl Evidence<'_> {
    fn observation(&self) -> Result<Option<Observation>> {
        let shown = self.failure.run;
        if !shown.shows_bug() || !self.includes(shown) || self.sample.is_empty() {
            return Ok(None);
        }
        let wrong = self.wrong();
        for observation in self.candidates() {
            if self.supports(observation, &wrong)? {
                return Ok(Some(observation));
            }
        }
        Ok(None)
    }

    /// The observations that enough failures speak for, the most telling first.
    fn candidates(&self) -> Vec<Observation> {
        let size = self.failure.run.size();
        if size > small::MOST_INTERVALS {
            return vec![Observation::RightUpToSize(size - 1)];
        }
        // A limit takes long to reach, so the sample has only a few such runs.
        if self.failure.run.verdict.is_limit() {
            return vec![Observation::RightWhenever(Condition::SmallCoordinates)];
        }
        let failing = self.failures().into_iter().flat_map(Case::all_of);
        let failures = failing.filter(|case| !case.is_right_in(self.part)).count();
        if failures < LEAST_FAILURES {
            return Vec::new();
        }
        let mut candidates = Vec::from(Change::ALL.map(Observation::RightAfter));
        if self.part == Part::Length {
            candidates.push(Observation::OffByHalf);
        }

        let sample = self.sample.iter().filter(|run| self.includes(run));
        let cases = Vec::from_iter(sample.flat_map(|run| Case::all_of(run)));
        let inside = |condition: &Condition| cases.iter().filter(|it| condition.holds(it)).count();
        // At the rate at which the other queries fail, many of those inside would have failed too.
        let mut conditions = Condition::VARIANTS.to_vec();
        conditions
            .retain(|it| failures * inside(it) >= LEAST_FAILURES * (cases.len() - inside(it)));
        conditions.sort_by_key(|condition| Reverse(inside(condition)));
        candidates.extend(conditions.into_iter().map(Observation::RightWhenever));
        // Few inputs reach a high bound, so they may share another trait by chance.
        candidates.sort_by_key(|it| *it != Observation::RightWhenever(Condition::SmallCoordinates));
        candidates
    }

    /// Whether no run speaks against the observation. The `wrong` answers are those of all runs.
    fn supports(&self, observation: Observation, wrong: &[Case]) -> Result<bool> {
        let Failure { prober, run: shown, .. } = *self.failure;
        let mut wrong = wrong.iter();
        Ok(match observation {
            Observation::RightAfter(change) => self.is_cured_by(change)?,
            Observation::RightWhenever(condition) => !wrong.any(|case| condition.holds(case)),
            Observation::OffByHalf => wrong.all(|case| {
                let error = case.claimed_length.map(|own| own.abs_diff(case.right.length));
                error == Some(1) || case.is_right_in(Part::Length)
            }),
            Observation::RightUpToSize(most) => {
                let largest = problem(shown.test.problem.intervals()[..most].to_vec(), &[1]);
                self.runs().iter().all(|run| self.part.is_right_in(run) == (run.size() <= most))
                    && self.part.is_right_in(&*prober.run(&largest)?)
            }
            _ => false,
        })
    }

    fn is_cured_by(&self, change: Change) -> Result<bool> {
        let Failure { prober, run: shown, .. } = *self.failure;
        let mut tried = [vec![shown], self.failures()].concat();
        tried.retain(|run| Coordinates::Small.allow(&run.test.problem));
        let refutes =
            |run: &Run| !self.part.is_right_in(run) && change.is_made_in(&run.test.problem);
        let is_refuted = self.runs().iter().any(|run| refutes(run));
        if is_refuted || tried.len() < LEAST_FAILURES {
            return Ok(false);
        }
        for run in tried.into_iter().take(MOST_CHANGED) {
            if !change.cures(run, self.part, prober)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn includes(&self, run: &Run) -> bool {
        let problem = &run.test.problem;
        self.coordinates.allow(problem)
            && self.failure.subtask.is_none_or(|it| Subtask::met_by(problem).contains(&it))
    }

    fn runs(&self) -> Vec<Arc<Run>> {
        self.failure.prober.runs().into_iter().filter(|run| self.includes(run)).collect()
    }

    /// The runs of the sample that show this very failure.
    fn failures(&self) -> Vec<&Run> {
        let sample = self.sample.iter().map(|run| &**run);
        sample.filter(|run| self.includes(run) && (self.failure.recurs_in)(run)).collect()
    }

    fn wrong(&self) -> Vec<Case> {
        let failing = self.runs().into_iter().filter(|run| !self.part.is_right_in(run));
        failing.flat_map(|run| Case::all_of(&run)).filter(|it| !it.is_right_in(self.part)).collect()
    }
}
