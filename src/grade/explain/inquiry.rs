//! From the tests that set each subtask's score to the causes behind them.
//!
//! Each loss is put down to the twins, or to another lead, or else to its symptom. Then each cause
//! gets its smallest inputs. What must hold for all runs is claimed last, when no more will be made.

use super::Inspector;
use crate::grade::cause::{Cause, Counterexample};
use crate::grade::finding::Finding;
use crate::grade::options::Depth;
use crate::grade::parallel;
use crate::grade::reasoning::{Failure, Lead, Twins};
use crate::grade::run::{Run, RunVerdict};
use crate::grade::score::Loss;
use crate::grade::search::{self, tiny, Effort, Lab};
use crate::model::{Problem, Subtask};
use anyhow::Result;

/// A lead is tried on this many of the tests of a loss.
const MOST_TESTS: usize = 3;

/// A cause in the making.
struct Suspect<'a> {
    /// There is none if only the symptom is known.
    lead: Option<Lead<'a>>,
    /// A failing run from each loss that it explains.
    witnesses: Vec<&'a Run>,
}

struct Inquiry<'a> {
    lab: &'a Lab<'a>,
    inspector: &'a Inspector<'a>,
    twins: &'a Twins,
    suspects: Vec<Suspect<'a>>,
    /// False for a class's table, which gets only what the tests show by themselves.
    may_run: bool,
}

/// The causes are in no particular order.
pub fn causes(lab: &Lab, inspector: &Inspector) -> Result<Vec<Cause>> {
    let mut losses = lab.scores.losses();
    if !lab.scores.runs.iter().any(Run::shows_bug) {
        // The tests may have missed a bug. It costs no points, but is looked into like a loss.
        let bugs = lab.survey.iter().filter(|run| run.shows_bug());
        let worst = bugs.min_by_key(|run| (run.verdict.is_limit(), run.score(), run.size()));
        let is_new = |run: &&Run| {
            losses.iter().all(|loss| loss.runs[0].verdict != run.verdict || !run.verdict.is_limit())
        };
        let outside = worst.map(|run| &**run).filter(is_new);
        losses.extend(outside.map(|run| Loss { runs: vec![run] }));
    }
    let twins = Twins::of_survey(lab)?;
    let is_open = |loss: &Loss| loss.runs.iter().any(|run| twins.leave_open(run));
    let will_check = inspector.options.depth >= Depth::Causes && losses.iter().any(is_open);
    // The checking build takes as long as hundreds of runs, so it is made beside them.
    let prepare = || will_check.then(|| inspector.prepare());
    parallel::join(prepare, || inquire(lab, inspector, twins, &losses)).1
}

fn inquire(
    lab: &Lab,
    inspector: &Inspector,
    mut twins: Twins,
    losses: &[Loss],
) -> Result<Vec<Cause>> {
    let open = losses.iter().find(|loss| loss.runs[0].has_ended_well() && twins.miss(loss));
    for loss in losses {
        twins.narrow_to(lab, loss)?;
    }
    // After a run-time error a program may print anything, and so fit a narrow twin by accident.
    if let Some(loss) = open.filter(|_| twins.has_narrow()) {
        if inspector.error_on(loss.runs[0])?.is_some() {
            twins.forget_narrow();
        }
    }
    let twins = &twins;
    let suspects = twins
        .leads(lab)
        .into_iter()
        .map(|lead| Suspect { lead: Some(lead), witnesses: Vec::new() });
    let may_run = inspector.options.depth >= Depth::Causes;
    let mut inquiry = Inquiry { lab, inspector, twins, suspects: suspects.collect(), may_run };
    if !losses.is_empty() {
        let format = inspector.format_lead()?;
        inquiry
            .suspects
            .extend(format.map(|lead| Suspect { lead: Some(lead), witnesses: Vec::new() }));
    }
    let mut open = Vec::new();
    for loss in losses {
        open.extend(inquiry.account_for(loss, &open)?);
    }
    for loss in open {
        inquiry.settle(loss)?;
    }
    inquiry.conclude()
}

/// The tests of a loss that no twin reproduces.
struct Open<'a> {
    runs: Vec<&'a Run>,
    /// True if a twin's mistake costs these points all the same.
    has_twin: bool,
    /// How many of the suspects have been tried on it.
    tried: usize,
}

impl<'a> Inquiry<'a> {
    /// Returns what is still unexplained. The `earlier` losses are unexplained too.
    fn account_for(&mut self, loss: &Loss<'a>, earlier: &[Open]) -> Result<Option<Open<'a>>> {
        let mut open = Open { runs: loss.runs.clone(), has_twin: false, tried: 0 };
        open.runs.retain(|run| !self.twins.explain(run));
        open.runs.truncate(MOST_TESTS);
        for Suspect { lead, witnesses } in &mut self.suspects {
            let Some(twin) = lead.as_ref().filter(|lead| lead.method.is_some()) else { break };
            let witness = first_explained(twin, &loss.runs)?;
            witnesses.extend(witness);
            open.has_twin |= witness.is_some();
            open.tried += 1;
        }
        if open.runs.is_empty() || self.is_explained(&mut open)? {
            return Ok(None);
        }
        // A limit takes long to reach, so only the smallest test that met it is looked into.
        let run = open.runs[0];
        if !run.verdict.is_limit() || earlier.iter().all(|it| it.runs[0].verdict != run.verdict) {
            let lead = self.new_lead(run)?;
            self.suspects
                .extend(lead.map(|lead| Suspect { lead: Some(lead), witnesses: Vec::new() }));
        }
        Ok((!self.is_explained(&mut open)?).then_some(open))
    }

    /// Tries the leads that have been found since the last time.
    fn is_explained(&mut self, open: &mut Open<'a>) -> Result<bool> {
        for Suspect { lead, witnesses } in &mut self.suspects[open.tried..] {
            open.tried += 1;
            let Some(lead) = lead else { continue };
            if let Some(run) = first_explained(lead, &open.runs)? {
                witnesses.push(run);
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// A loss that nothing explains is told as a symptom, together with those of the same verdict.
    fn settle(&mut self, mut open: Open<'a>) -> Result<()> {
        if self.is_explained(&mut open)? || open.has_twin {
            return Ok(());
        }
        let run = open.runs[0];
        let is_alike =
            |it: &&mut Suspect| it.lead.is_none() && it.witnesses[0].verdict == run.verdict;
        match self.suspects.iter_mut().find(is_alike) {
            Some(symptom) => symptom.witnesses.push(run),
            None => self.suspects.push(Suspect { lead: None, witnesses: vec![run] }),
        }
        Ok(())
    }

    fn new_lead(&self, run: &'a Run) -> Result<Option<Lead<'a>>> {
        let failure = Failure { run, lab: self.lab, twins: self.twins };
        if let Some(lead) = failure.lead_from_outputs()? {
            return Ok(Some(lead));
        }
        // Experiments on answers fill the wait for the checking build. Those on time need quiet.
        let experiment = || if self.may_run { failure.lead_from_experiments() } else { Ok(None) };
        let early = if run.has_ended_well() { Some(experiment()?) } else { None };
        // A run-time error is a cause, while what an experiment shows may be only its symptom.
        match self.inspector.lead(run)? {
            Some(error) => Ok(Some(error)),
            None => early.map_or_else(experiment, Ok),
        }
    }

    fn conclude(self) -> Result<Vec<Cause>> {
        let mut causes: Vec<Cause> = Vec::new();
        let mut has_checked_stability = false;
        for suspect in &self.suspects {
            let is_twin = suspect.lead.as_ref().is_some_and(|lead| lead.method.is_some());
            if suspect.witnesses.is_empty() && !is_twin {
                continue;
            }
            let new = cause_of(suspect);
            let place = causes.iter().position(|known| is_same_fault(&known.title, &new.title));
            let place = place.unwrap_or(causes.len());
            match causes.get_mut(place) {
                Some(known) if new.title.len() < known.title.len() => {
                    (known.title, known.findings) = (new.title, new.findings)
                }
                Some(_) => {}
                None => causes.push(new),
            }
            let cause = &mut causes[place];
            cause
                .subtasks
                .extend(suspect.witnesses.iter().flat_map(|run| self.lab.scores.set_by(run)));
            cause.subtasks.sort();
            cause.subtasks.dedup();
            if self.may_run {
                self.add_counterexamples(suspect, cause)?;
            }
            // A lead that rests on many runs could not have been found in a program that answers by chance.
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
        // A mistake that costs nothing yet has no test, but the tiny inputs have shown it.
        let (Some(lead), None, []) = (&suspect.lead, cause.smallest(), &suspect.witnesses[..])
        else {
            return Ok(());
        };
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
                Ok((lead.method.is_some() || !self.twins.explain(run)) && (lead.explains)(run)?)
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
        // Only the first input is shown, so the later ones are not worth as many runs.
        let effort = if cause.counterexamples.is_empty() { Effort::Full } else { Effort::DropOnly };
        search::shrink(self.lab, witness, effort, &is_promising, &is_wanted)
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

/// A title may go on to name the subtask in which its fault was seen.
fn is_same_fault(one: &str, other: &str) -> bool {
    one == other
        || one.starts_with(&format!("{other} with "))
        || other.starts_with(&format!("{one} with "))
}

fn first_explained<'r>(lead: &Lead, runs: &[&'r Run]) -> Result<Option<&'r Run>> {
    for run in runs {
        if (lead.explains)(run)? {
            return Ok(Some(run));
        }
    }
    Ok(None)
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
