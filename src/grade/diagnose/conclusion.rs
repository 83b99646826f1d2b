//! From drafts to causes: each gets its smallest inputs, and a symptom gets its observation.

use super::cause::{Cause, Reason};
use super::fault::Fault;
use super::inquiry::{DraftCause, FailingRun, Inquiry};
use super::mistakes::Part;
use super::observation::{Failure, Observation, Observed};
use super::probe::{self, Counterexample, Effort, Goal};
use crate::grade::options::Depth;
use crate::grade::run::{Run, Symptom, TINY};
use crate::model::{Problem, Subtask};
use anyhow::Result;

impl Inquiry<'_> {
    pub fn conclude(&self, drafts: &[DraftCause]) -> Result<Vec<Cause>> {
        let may_run = self.checked_build.options.depth >= Depth::Causes;
        let mut causes = Vec::new();
        for draft in drafts {
            let mut cause = cause_of(draft);
            if may_run {
                self.add_counterexamples(draft, drafts, &mut cause)?;
                self.test_again(&mut cause)?;
            }
            causes.push(cause);
        }
        // An observation must hold for every run, so the observations come last.
        for (draft, cause) in drafts.iter().zip(&mut causes) {
            if let Reason::Symptom(..) = draft.reason {
                let symptoms = draft.failures.iter().map(|it| it.run.symptom());
                let symptom = symptoms.reduce(Symptom::shared_with).expect("it has a failure");
                let may_observe = may_run && cause.instability.is_none();
                let observed = if may_observe { self.observe(draft, cause)? } else { None };
                cause.reason = Reason::Symptom(symptom, observed);
            }
        }
        self.merged(drafts.iter().zip(causes).collect())
    }

    /// One fault may give several symptoms. They become one cause if one observation describes all.
    fn merged(&self, mut found: Vec<(&DraftCause, Cause)>) -> Result<Vec<Cause>> {
        found.sort_by_key(|(draft, cause)| {
            (draft.own_subtask.is_some(), cause.observation().is_none())
        });
        let mut merged: Vec<(&DraftCause, Cause)> = Vec::new();
        'causes: for (draft, cause) in found {
            for (known, wider) in &mut merged {
                let is_alike = known.reason == draft.reason;
                let describes_it = match (wider.observation(), &draft.reason) {
                    (Some(Observation::RightAfter(change)), Reason::Symptom(..)) if !is_alike => {
                        change.cures(draft.failures[0].run, Part::Cover, self.prober)?
                    }
                    (Some(observation), _) if !observation.is_reach() => is_alike,
                    // A reach says where the program is right, and not why it fails elsewhere.
                    (reach, _) => is_alike && reach == cause.observation(),
                };
                if describes_it {
                    wider.absorb(cause);
                    continue 'causes;
                }
            }
            merged.push((draft, cause));
        }
        Ok(merged.into_iter().map(|(_, cause)| cause).collect())
    }

    /// Shrinks a failing run for each subtask that has no counterexample yet.
    fn add_counterexamples(
        &self,
        draft: &DraftCause,
        all: &[DraftCause],
        cause: &mut Cause,
    ) -> Result<()> {
        for failure in draft.failures.iter().filter(|it| it.run.shows_bug()) {
            let is_served = |subtask| cause.within(subtask, self.prober.scores).is_some();
            // Only the first input is shown, so the later ones are not worth many runs.
            let effort = match cause.smallest() {
                None => Effort::Full,
                Some(first) if first.run.size() > TINY => continue,
                Some(_) if failure.subtask.is_none_or(is_served) => continue,
                Some(_) => Effort::DropOnly,
            };
            cause.counterexamples.push(self.shrink(draft, all, failure, effort)?);
        }
        Ok(())
    }

    /// The smallest input of the failure's subtask that fails for this draft's reason.
    fn shrink(
        &self,
        draft: &DraftCause,
        all: &[DraftCause],
        failure: &FailingRun,
        effort: Effort,
    ) -> Result<Counterexample> {
        let is_promising = |input: &Problem| {
            let met = Subtask::met_by(input);
            let may_fail = match (&draft.reason, &self.matched) {
                (Reason::Mistake(mistake, _), Some(matched)) => {
                    matched.verdict_with(*mistake, input) == failure.run.verdict
                }
                // A subtask that is solved apart may fail for a reason of its own.
                (Reason::Symptom(..), _) if draft.own_subtask.is_none() => {
                    all.iter().all(|other| other.own_subtask != met.first().copied())
                }
                _ => true,
            };
            may_fail && failure.subtask.is_none_or(|subtask| met.contains(&subtask))
        };
        let is_wanted = |run: &Run| match &draft.reason {
            Reason::Symptom(..) => {
                for other in all {
                    if self.explains(&other.reason, run)? {
                        return Ok(false);
                    }
                }
                Ok(run.symptom() == failure.run.symptom() && self.evident_reasons(run).is_empty())
            }
            // Checking every large input that crashes alike would double the time.
            _ if run.size() > TINY && run.report.is_none() => Ok(run.ending == failure.run.ending),
            reason => self.explains(reason, run),
        };
        let goal = Goal { effort, is_promising: &is_promising, is_wanted: &is_wanted };
        probe::shrink(self.prober, failure.run, goal)
    }

    fn explains(&self, reason: &Reason, run: &Run) -> Result<bool> {
        Ok(match reason {
            Reason::Fault(Fault::Error(error)) => {
                self.checked_build.error_on(run)?.as_ref() == Some(error)
            }
            Reason::Fault(Fault::WindowsFormat { .. }) => {
                self.checked_build.is_better_with_lld(run)?
            }
            Reason::Symptom(..) => false,
            _ => self.evident_reasons(run).contains(reason),
        })
    }

    /// A symptom or a run-time error rests on few runs, so it is tested against chance.
    fn test_again(&self, cause: &mut Cause) -> Result<()> {
        if let Reason::Fault(Fault::Error(_)) = cause.reason {
            let mut passed =
                Vec::from_iter(self.prober.small_runs.iter().filter(|run| run.passes()));
            passed.sort_by_key(|run| run.size());
            if let Some(largest) = passed.last() {
                cause.may_be_harmless = self.explains(&cause.reason, largest)?;
            }
        } else if !matches!(cause.reason, Reason::Symptom(..)) {
            return Ok(());
        }
        let Some(smallest) = cause.smallest() else { return Ok(()) };
        cause.instability = probe::instability(self.prober.runner, &smallest.run)?;
        if cause.instability.is_some_and(|it| it.passes > 0) {
            cause.counterexamples.clear();
        }
        Ok(())
    }

    fn observe(&self, draft: &DraftCause, cause: &Cause) -> Result<Option<Observed>> {
        let run = cause.smallest().map_or(draft.failures[0].run, |smallest| &smallest.run);
        let recurs_in = |other: &Run| {
            other.verdict.silence_as_wrong() == run.verdict.silence_as_wrong()
                && self.evident_reasons(other).is_empty()
        };
        Failure { prober: self.prober, run, subtask: draft.own_subtask, recurs_in: &recurs_in }
            .observe()
    }
}

fn cause_of(DraftCause { reason, failures, .. }: &DraftCause) -> Cause {
    let mut test = failures.iter().map(|it| it.run).find(|run| !run.test.name.is_empty()).cloned();
    test.iter_mut().for_each(|run| run.traces = Default::default());
    let subtasks = failures.iter().filter_map(|failure| failure.subtask).collect();
    Cause { subtasks, test, ..Cause::new(reason.clone()) }
}
