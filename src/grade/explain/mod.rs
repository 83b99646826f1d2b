//! Stage 5: gives every lost subtask a cause. That is a fault, a mistake, or else only a symptom.

mod checking;
mod conclusion;
mod inquiry;

pub use checking::Inspector;

use super::build::language::Sighting;
use super::cause::{order_by_cost, Cause, Reason};
use super::connection::{Connection, State};
use super::fault::Fault;
use super::options::Depth;
use super::run::Run;
use super::score::Scores;
use super::search::Lab;
use crate::judge::Score;
use crate::model::Subtask;
use anyhow::Result;
use inquiry::Inquiry;

/// More warnings would hide the likeliest one.
const MOST_WARNINGS: usize = 3;

#[derive(Default)]
pub struct Diagnosis {
    pub causes: Vec<Cause>,
    pub warnings: Vec<Sighting>,
    pub remarks: Vec<Remark>,
}

pub enum Remark {
    /// The time ran out after this many of the small inputs.
    SurveyCutShort(usize),
    /// The subtask has full points, but the program fails on this input of it.
    FailsOutsideTests(Subtask, Box<Run>),
    NoCheckingBuild,
    NoErrorFound,
    PointersNotChecked,
    /// The checking build met a limit in this many runs.
    ChecksUnfinished(usize),
}

pub fn explain(lab: &Lab, inspector: &Inspector, connection: &Connection) -> Result<Diagnosis> {
    if connection.state != State::Connected {
        let causes = vec![of_cut_off(lab.scores, inspector, connection)?];
        return Ok(Diagnosis { causes, ..Diagnosis::default() });
    }
    let mut causes = Inquiry::new(lab, inspector).causes()?;
    let mut remarks = Vec::new();
    let is_thorough = inspector.options.depth == Depth::Everything;
    let is_error = |cause: &Cause| matches!(cause.reason, Reason::Fault(Fault::Error(_)));
    if is_thorough && !causes.iter().any(is_error) {
        match inspector.any_error()? {
            Ok(error) => causes.push(Cause::new(Reason::Fault(Fault::Error(error)))),
            Err(why_not) => remarks = why_not,
        }
    }
    // A name in the wrong case works here, and on a judge it would cost everything.
    if !connection.faults.is_empty() {
        let faults = connection.faults.clone();
        causes.insert(0, Cause::new(Reason::Fault(Fault::Files { faults, error: None })));
    }
    order_by_cost(&mut causes, lab.scores);

    let mut warnings = Vec::new();
    if is_thorough || !causes.is_empty() {
        warnings.extend(inspector.program.build.iter().flat_map(|build| build.warnings()));
        warnings.dedup();
        warnings.truncate(MOST_WARNINGS);
    }
    // If nothing costs points, such a failure is a cause of its own.
    if causes.iter().any(Cause::costs_points) {
        remarks.extend(missed_failure(lab));
    }
    if lab.is_survey_cut_short && !lab.survey.is_empty() {
        remarks.push(Remark::SurveyCutShort(lab.survey.len()));
    }
    Ok(Diagnosis { causes, warnings, remarks })
}

/// A program that uses the wrong file fails on every input, so a counterexample would mislead.
fn of_cut_off(scores: &Scores, inspector: &Inspector, connection: &Connection) -> Result<Cause> {
    let losses = scores.losses();
    let faults = connection.faults.clone();
    let fault = match losses.first().map(|loss| loss.runs[0]) {
        Some(run) if connection.state == State::Silent => match inspector.error_on(run)? {
            Some(error) => Fault::Error(error),
            None => Fault::Files { faults, error: None },
        },
        run => Fault::Files { faults, error: run.and_then(|run| inspector.printed_error(run)) },
    };
    let subtasks = losses.iter().filter_map(|loss| loss.subtask).collect();
    Ok(Cause { subtasks, ..Cause::new(Reason::Fault(fault)) })
}

/// The smallest failure in a subtask that has full points.
fn missed_failure(lab: &Lab) -> Option<Remark> {
    let missed_in = |run: &Run| {
        let is_full = |subtask: &Subtask| lab.scores.of(*subtask) == Score::FULL;
        Subtask::met_by(&run.test.problem).into_iter().find(is_full)
    };
    let mut failures = lab.runs();
    failures.retain(|run| run.shows_bug() && run.test.subtasks.is_empty());
    failures.sort_by_cached_key(|run| (run.test.text().len(), run.test.text().to_string()));
    let remark =
        |run: &Run| Some(Remark::FailsOutsideTests(missed_in(run)?, Box::new(run.clone())));
    failures.iter().find_map(|run| remark(run))
}
