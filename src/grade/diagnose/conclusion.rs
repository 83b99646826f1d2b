//! From drafts to causes: each gets its smallest inputs, and a symptom gets its observation.

use super::cause::{Cause, Reason};
use super::fault::Fault;
use super::inquiry::{DraftCause, FailingRun, Inquiry};
use super::mistakes::Part;
use super::observation::{Failure, Observation, Observed};
use super::probe::{self, Counterexample, Effort, Goal};
use crate::grade::options::Depth;
use crate::grade::run::{Run, RunVerdict, Symptom, TINY};
use crate::model::{Problem, Subtask};
use crate::system::error::Result;

struct Concluded<'a> {
    draft: &'a DraftCause<'a>,
    cause: Cause,
}

impl Inquiry<'_> {
    pub fn conclude(&self, drafts: &[DraftCause]) -> Result<Vec<Cause>> {
        let may_run = self.checked_build.options.depth >= Depth::Causes;
        let mut causes = Vec::from_iter(drafts.iter().map(cause_of));
        if may_run {
            for (draft, cause) in drafts.iter().zip(&mut causes) {
                self.add_counterexamples(draft, drafts, cause)?;
                self.test_again(cause)?;
            }
        }
        // An observation must hold for every run, so the observations come last.
        for (draft, cause) in drafts.iter().zip(&mut causes) {
            if draft.is_symptom() {
                let symptoms = draft.failures.iter().map(|it| it.run.symptom());
                let symptom = symptoms.reduce(Symptom::shared_with).expect("it has a failure");
                let may_observe = may_run && cause.instability.is_none();
                let observed = if may_observe { self.observe(draft, cause)? } else { None };
                cause.reason = Reason::Symptom(symptom, observed);
            }
        }
        self.merged(
            drafts.iter().zip(causes).map(|(draft, cause)| Concluded { draft, cause }).collect(),
        )
    }

    /// One fault may give several symptoms. They become one cause if one observation describes all.
    fn merged(&self, mut all: Vec<Concluded>) -> Result<Vec<Cause>> {
        // The widest come first, so that they can take in the others.
        all.sort_by_key(|it| (it.draft.own_subtask.is_some(), it.cause.observation().is_none()));
        let mut kept: Vec<Concluded> = Vec::new();
        'causes: for next in all {
            for wider in &mut kept {
                if self.describes(wider, &next)? {
                    wider.cause.absorb(next.cause);
                    continue 'causes;
                }
            }
            kept.push(next);
        }
        Ok(kept.into_iter().map(|it| it.cause).collect())
    }

    /// Whether what was observed of the `wider` cause is true of the `other` one too.
    fn describes(&self, wider: &Concluded, other: &Concluded) -> Result<bool> {
        let observation = wider.cause.observation();
        if wider.draft.reason == other.draft.reason {
            // "Wrong when N > 1" does not say why the program fails there.
            let says_why = observation.is_some_and(|it| !it.is_reach());
            return Ok(says_why || observation == other.cause.observation());
        }
        match observation {
            Some(Observation::RightAfter(change)) if other.draft.is_symptom() => {
                change.cures(other.draft.failures[0].run, Part::Cover, self.prober)
            }
            _ => Ok(false),
        }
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
            let goal = Goal {
                effort,
                is_promising: &|input| self.may_fail_alike(input, draft, all, failure),
                is_wanted: &|run| self.fails_alike(run, draft, all, failure),
            };
            cause.counterexamples.push(probe::shrink(self.prober, failure.run, goal)?);
        }
        // A cover that is left out is not worth shrinking, since the small inputs show it as well.
        let is_mistake = matches!(draft.reason, Reason::Mistake(..));
        if is_mistake && cause.costs_points() && cause.counterexamples.is_empty() {
            let mut runs = Vec::from_iter(&self.prober.small_runs);
            runs.sort_by_key(|run| (run.test.problem.queries().len(), run.test.text().len()));
            let first = runs.iter().find(|run| self.evident_reasons(run).contains(&draft.reason));
            let shown =
                first.map(|run| Counterexample { run: Run::clone(run), is_cut_short: false });
            cause.counterexamples.extend(shown);
        }
        Ok(())
    }

    /// Whether a smaller input is in the failure's subtask, and could fail for the draft's reason.
    fn may_fail_alike(
        &self,
        input: &Problem,
        draft: &DraftCause,
        all: &[DraftCause],
        failure: &FailingRun,
    ) -> bool {
        let met = Subtask::met_by(input);
        if failure.subtask.is_some_and(|subtask| !met.contains(&subtask)) {
            return false;
        }
        match (&draft.reason, &self.matched) {
            (Reason::Mistake(mistake, _), Some(matched)) => {
                matched.verdict_with(*mistake, input) == failure.run.verdict
            }
            // A subtask that is solved apart may fail for a reason of its own.
            (Reason::Symptom(..), _) if draft.own_subtask.is_none() => {
                all.iter().all(|other| other.own_subtask != met.first().copied())
            }
            _ => true,
        }
    }

    /// Whether a run on a smaller input did fail for that reason. For a symptom, nothing else may
    /// explain it.
    fn fails_alike(
        &self,
        run: &Run,
        draft: &DraftCause,
        all: &[DraftCause],
        failure: &FailingRun,
    ) -> Result<bool> {
        if draft.is_symptom() {
            for other in all {
                if self.explains(&other.reason, run)? {
                    return Ok(false);
                }
            }
            Ok(run.symptom() == failure.run.symptom() && self.evident_reasons(run).is_empty())
        } else if run.size() > TINY && run.report.is_none() {
            // Checking every large input that crashes alike would double the time.
            Ok(run.ending == failure.run.ending)
        } else {
            self.explains(&draft.reason, run)
        }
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
        match cause.reason {
            Reason::Fault(Fault::Error(_)) if cause.is_named_crash() => {}
            Reason::Fault(Fault::Error(_)) => {
                let passed = self.prober.small_runs.iter().filter(|run| run.passes());
                if let Some(largest) = passed.max_by_key(|run| run.size()) {
                    cause.may_be_harmless = self.explains(&cause.reason, largest)?;
                }
            }
            Reason::Symptom(..) => {}
            _ => return Ok(()),
        }
        let Some(smallest) = cause.smallest() else { return Ok(()) };
        let is_hang = smallest.run.verdict == RunVerdict::TimeLimit;
        let runner = if is_hang { self.prober.hurried() } else { self.prober.runner };
        cause.instability = probe::instability(runner, &smallest.run)?;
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
    // Only the output of a run that was cut short can be saved, and the others may be huge.
    if let Some(run) = test.as_mut().filter(|run| !run.is_too_demanding()) {
        run.traces = Default::default();
    }
    let subtasks = failures.iter().filter_map(|failure| failure.subtask).collect();
    Cause { subtasks, test, ..Cause::new(reason.clone()) }
}
