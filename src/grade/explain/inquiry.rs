//! From the tests that set each subtask's score to the causes behind them.
//!
//! Each loss is put down to the twins, or to another lead, or else to its symptom.

use super::Inspector;
use crate::grade::cause::Cause;
use crate::grade::options::Depth;
use crate::grade::parallel;
use crate::grade::reasoning::{Failure, Lead, Twins};
use crate::grade::run::Run;
use crate::grade::score::Loss;
use crate::grade::search::Lab;
use anyhow::Result;

/// A lead is tried on this many of the tests of a loss.
const MOST_TESTS: usize = 3;

/// A cause in the making.
pub struct Suspect<'a> {
    /// There is none if only the symptom is known.
    pub lead: Option<Lead<'a>>,
    /// A failing run from each loss that it explains.
    pub witnesses: Vec<&'a Run>,
}

impl<'a> Suspect<'a> {
    fn of(lead: Lead<'a>) -> Self {
        Suspect { lead: Some(lead), witnesses: Vec::new() }
    }

    pub fn is_twin(&self) -> bool {
        self.lead.as_ref().is_some_and(|lead| lead.method.is_some())
    }
}

pub struct Inquiry<'a> {
    pub lab: &'a Lab<'a>,
    inspector: &'a Inspector<'a>,
    pub twins: &'a Twins,
    pub suspects: Vec<Suspect<'a>>,
    /// False for a class's table, which gets only what the tests show by themselves.
    pub may_run: bool,
}

/// The causes are in no particular order.
pub fn causes(lab: &Lab, inspector: &Inspector) -> Result<Vec<Cause>> {
    let mut losses = lab.scores.losses();
    if !lab.scores.runs.iter().any(Run::shows_bug) {
        // The tests may have missed a bug. It costs no points, but is looked into like a loss.
        let bugs = lab.survey.iter().filter(|run| run.shows_bug());
        let worst = bugs.min_by_key(|run| (run.verdict.is_limit(), run.score(), run.size()));
        // A limit that the tests have met too is already among the losses.
        let is_met = |run: &Run| {
            run.verdict.is_limit() && losses.iter().any(|it| it.runs[0].verdict == run.verdict)
        };
        let outside = worst.map(|run| &**run).filter(|run| !is_met(run));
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
    for loss in losses {
        twins.extend_to(lab, loss)?;
    }
    // After a run-time error a program may print anything, and so fit a narrow twin by accident.
    if let Some(loss) = open.filter(|_| twins.has_narrow()) {
        if inspector.error_on(loss.runs[0])?.is_some() {
            twins.forget_narrow();
        }
    }
    let twins = &twins;
    let suspects = twins.leads(lab).into_iter().map(Suspect::of);
    let may_run = inspector.options.depth >= Depth::Causes;
    let mut inquiry = Inquiry { lab, inspector, twins, suspects: suspects.collect(), may_run };
    if !losses.is_empty() {
        let format = inspector.format_lead()?;
        inquiry.suspects.extend(format.map(Suspect::of));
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
            self.suspects.extend(lead.map(Suspect::of));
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
        // Experiments on wrong answers run while the checking build is compiled. Experiments that
        // measure time come after it, because a busy machine would spoil them.
        let experiment = || if self.may_run { failure.lead_from_experiments() } else { Ok(None) };
        let early = if run.has_ended_well() { Some(experiment()?) } else { None };
        // A run-time error is a cause, while what an experiment shows may be only its symptom.
        match self.inspector.lead(run)? {
            Some(error) => Ok(Some(error)),
            None => early.map_or_else(experiment, Ok),
        }
    }
}

pub fn first_explained<'r>(lead: &Lead, runs: &[&'r Run]) -> Result<Option<&'r Run>> {
    for run in runs {
        if (lead.explains)(run)? {
            return Ok(Some(run));
        }
    }
    Ok(None)
}
