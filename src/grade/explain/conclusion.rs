//! From suspects to causes, each with its smallest inputs.
//!
//! What must hold for all runs is claimed last, when no more will be made.

use super::inquiry::{first_explained, Inquiry, Suspect};
use crate::grade::cause::{Cause, Counterexample};
use crate::grade::finding::Finding;
use crate::grade::reasoning::Failure;
use crate::grade::run::{Run, RunVerdict, TINY};
use crate::grade::search::{self, tiny, Effort, Goal};
use crate::model::{Problem, Subtask};
use crate::tools::generate::problem;
use anyhow::Result;

impl Inquiry<'_> {
    pub fn conclude(self) -> Result<Vec<Cause>> {
        let mut causes: Vec<Cause> = Vec::new();
        let mut has_checked_stability = false;
        for suspect in &self.suspects {
            if suspect.witnesses.is_empty() && !suspect.is_twin() {
                continue;
            }
            let cause = merged(&mut causes, cause_of(suspect));
            let costs = suspect.witnesses.iter().flat_map(|run| self.lab.scores.set_by(run));
            cause.subtasks.extend(costs);
            cause.subtasks.sort();
            cause.subtasks.dedup();
            if self.may_run {
                self.add_counterexamples(suspect, cause)?;
            }
            // An error of reasoning rests on many runs that agree, so it cannot be chance.
            let may_be_chance = cause.findings.iter().all(Finding::is_error);
            if may_be_chance && !has_checked_stability && cause.smallest().is_some() {
                has_checked_stability = true;
                self.check_stability(cause)?;
            }
        }
        for cause in causes.iter_mut().filter(|cause| cause.findings.is_empty()) {
            let failure = cause.smallest().map(|it| Failure {
                run: &it.run,
                lab: self.lab,
                twins: self.twins,
            });
            if let Some(finding) = failure.and_then(Failure::last_finding) {
                cause.title = finding.headline.clone().unwrap_or_default();
                cause.is_known = true;
                cause.findings.push(finding);
            }
        }
        Ok(causes)
    }

    /// Shrinks a witness for each subtask that has no counterexample yet.
    fn add_counterexamples(&self, suspect: &Suspect, cause: &mut Cause) -> Result<()> {
        for witness in suspect.witnesses.iter().filter(|run| run.shows_bug()) {
            let mut subtasks = self.lab.scores.set_by(witness);
            subtasks.retain(|it| cause.within(*it, self.lab.scores).is_none());
            if !subtasks.is_empty() || (cause.subtasks.is_empty() && cause.smallest().is_none()) {
                cause.counterexamples.push(self.shrink(suspect, cause, witness, &subtasks)?);
            }
        }
        let Some(lead) = &suspect.lead else { return Ok(()) };
        if cause.smallest().is_some() || !suspect.witnesses.is_empty() {
            return Ok(());
        }
        // A mistake that costs nothing yet has no test, but the tiny inputs have shown it.
        let mut runs = self.lab.runs();
        runs.retain(|run| run.shows_bug() && tiny::has_small_coordinates(&run.test.problem));
        runs.sort_by_cached_key(|run| (run.size(), run.test.text().to_string()));
        if let Some(run) = first_explained(lead, &Vec::from_iter(runs.iter().map(|run| &**run)))? {
            cause.counterexamples.push(self.shrink(suspect, cause, run, &[])?);
        }
        Ok(())
    }

    /// The smallest input that meets the `subtasks`, and fails for this suspect and for no other.
    fn shrink(
        &self,
        suspect: &Suspect,
        cause: &Cause,
        witness: &Run,
        subtasks: &[Subtask],
    ) -> Result<Counterexample> {
        let is_promising = |input: &Problem| {
            let met = Subtask::met_by(input);
            subtasks.iter().all(|subtask| met.contains(subtask))
                && suspect.lead.as_ref().is_none_or(|lead| lead.may_give(witness.verdict, input))
        };
        let is_wanted = |run: &Run| match &suspect.lead {
            Some(lead) => {
                Ok((suspect.is_twin() || !self.twins.explain(run)) && (lead.explains)(run)?)
            }
            None => {
                for lead in self.suspects.iter().flat_map(|other| &other.lead) {
                    if (lead.explains)(run)? {
                        return Ok(false);
                    }
                }
                Ok(cause.title != witness.symptom() || cause.title == run.symptom())
            }
        };
        // A fault that needs many intervals likely needs as many in each subtask, and one run tells.
        let size = cause.smallest().map_or(0, |first| first.run.size());
        if TINY < size && size <= witness.size() {
            let start = problem(witness.test.problem.intervals()[..size].to_vec(), &[1]);
            let run = self.lab.run(&start)?;
            if is_promising(&start) && run.verdict == witness.verdict && is_wanted(&run)? {
                return Ok(Counterexample { run: Run::clone(&run), is_cut_short: false });
            }
        }
        // Only the first input is shown, so the later ones are not worth as many runs.
        let effort = if cause.counterexamples.is_empty() { Effort::Full } else { Effort::DropOnly };
        let is_foretold = suspect.is_twin();
        let goal = Goal { effort, is_promising: &is_promising, is_foretold, is_wanted: &is_wanted };
        search::shrink(self.lab, witness, goal)
    }

    fn check_stability(&self, cause: &mut Cause) -> Result<()> {
        let Some(Counterexample { run, .. }) = cause.smallest() else { return Ok(()) };
        let reruns = search::rerun(self.lab.runner, run)?;
        let Some(unstable) = reruns.finding() else { return Ok(()) };
        cause.findings.push(unstable);
        if reruns.passes > 0 {
            cause.counterexamples.clear();
        }
        Ok(())
    }
}

/// The cause, as yet without its subtasks and its inputs.
fn cause_of(Suspect { lead, witnesses }: &Suspect) -> Cause {
    let finding = lead.as_ref().map(|lead| lead.finding.clone());
    let test = witnesses.iter().find(|run| !run.test.name.is_empty());
    Cause {
        title: finding
            .as_ref()
            .and_then(|it| it.headline.clone())
            .unwrap_or_else(|| shared_symptom(witnesses)),
        is_known: lead.is_some(),
        findings: Vec::from_iter(finding),
        subtasks: Vec::new(),
        on_test: test.map(|run| format!("{}: {}", run.test.name, run.message)),
        counterexamples: Vec::new(),
    }
}

/// The cause that tells of the same fault as the `new` one, which is added if there is none.
fn merged(causes: &mut Vec<Cause>, new: Cause) -> &mut Cause {
    // A title may go on to name the subtask in which its fault was seen. The wider one is kept.
    let narrows =
        |long: &Cause, short: &Cause| long.title.starts_with(&format!("{} with ", short.title));
    let is_same =
        |known: &Cause| known.title == new.title || narrows(known, &new) || narrows(&new, known);
    let place = causes.iter().position(is_same).unwrap_or(causes.len());
    match causes.get_mut(place) {
        Some(known) if narrows(known, &new) => {
            known.title = new.title;
            known.findings = new.findings;
        }
        Some(_) => {}
        None => causes.push(new),
    }
    &mut causes[place]
}

/// What these runs have in common. They all have the same verdict.
fn shared_symptom(runs: &[&Run]) -> String {
    let first = runs[0].symptom();
    match runs[0].verdict {
        _ if runs.iter().all(|run| run.symptom() == first) => first,
        RunVerdict::Partial => "wrong cover".to_string(),
        _ => "wrong length".to_string(),
    }
}
