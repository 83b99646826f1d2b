//! Stage 3: gives every lost subtask a cause. A false cause is worse than none.
//!
//! `connection` asks whether the program uses the right files at all, and `probe` runs it on small
//! inputs. `inquiry` then tries each kind of cause, the surest first: an error that a `checked_build`
//! reports, a wrong `format` or `spelling`, one of the known `mistakes`, or else only an `observation`.

mod cause;
mod checked_build;
mod conclusion;
mod connection;
mod fault;
mod format;
mod inquiry;
mod mistakes;
mod observation;
mod probe;
mod spelling;
#[cfg(test)]
pub mod tests;

pub use cause::{Cause, CauseKind, Reason, Remark};
pub use connection::OtherChannel;
pub use fault::{Fault, FileFault, Format, Misuse};
pub use mistakes::{Compared, Mistake, Part};
pub use observation::{Caveat, Change, Condition, Observation, Observed};
pub use probe::small::COUNT as SMALL_INPUTS;
pub use probe::{Coordinates, Instability};

use super::compile::language::ToolError;
use super::compile::Program;
use super::options::{Depth, Observer, Options, Progress};
use super::run::{Run, Runner};
use super::score::Scores;
use crate::judge::Score;
use crate::model::Subtask;
use crate::system::error::Result;
use crate::system::parallel;
use cause::order_by_cost;
use checked_build::CheckedBuild;
use connection::{Connection, State};
use inquiry::Inquiry;
use probe::Prober;

/// More warnings would hide the likeliest one.
const MOST_WARNINGS: usize = 3;

#[derive(Default)]
pub struct Diagnosis {
    /// The costliest comes first.
    pub causes: Vec<Cause>,
    /// The compiler's suspicions, which are tied to no loss.
    pub warnings: Vec<ToolError>,
    pub remarks: Vec<Remark>,
    /// Set if the program answers through the channel that was not in use.
    pub other_channel: Option<OtherChannel>,
}

/// Why the program got these `scores`. The program is run only through the `runner`.
pub fn diagnose(
    program: &Program,
    runner: Runner,
    scores: &Scores,
    options: &Options,
    observer: Observer,
) -> Result<Diagnosis> {
    let connection = connection::examine(runner, program.source.as_ref(), scores, options)?;
    let checked_build = CheckedBuild::new(runner, program, options);
    if connection.state != State::Connected {
        let causes = vec![of_cut_off(scores, &checked_build, &connection)?];
        let other_channel = connection.other_channel;
        return Ok(Diagnosis { causes, other_channel, ..Diagnosis::default() });
    }
    let mut prober = Prober::new(runner, scores, options, observer);
    if options.depth >= Depth::Causes {
        // The checking build takes longer than the small inputs, so it is begun beside them.
        parallel::join(|| prober.begin(), || checked_build.build_if_needed(scores)).0?;
    }
    observer(Progress::Diagnosing);
    of_connected(&prober, &checked_build, &connection)
}

fn of_connected(
    prober: &Prober,
    checked_build: &CheckedBuild,
    connection: &Connection,
) -> Result<Diagnosis> {
    let inquiry = Inquiry::new(prober, checked_build);
    let mut causes = inquiry.conclude(&inquiry.drafts()?)?;
    let mut remarks = Vec::new();
    let is_thorough = checked_build.options.depth == Depth::Everything;
    let is_error = |cause: &Cause| matches!(cause.reason, Reason::Fault(Fault::Error(_)));
    if is_thorough && !causes.iter().any(is_error) {
        match checked_build.any_error()? {
            Ok(error) => causes.push(Cause::new(Reason::Fault(Fault::Error(error)))),
            Err(why_not) => remarks = why_not,
        }
    }
    // A name in the wrong case works here, and on a judge it would cost everything.
    if !connection.faults.is_empty() {
        let faults = connection.faults.clone();
        causes.insert(0, Cause::new(Reason::Fault(Fault::Files { faults, error: None })));
    }
    order_by_cost(&mut causes, prober.scores);

    let mut warnings = Vec::new();
    if is_thorough || !causes.is_empty() {
        warnings.extend(checked_build.program.build.iter().flat_map(|build| build.warnings()));
        warnings.dedup();
        warnings.truncate(MOST_WARNINGS);
    }
    // If nothing costs points, such a failure is a cause of its own.
    if causes.iter().any(Cause::costs_points) {
        remarks.extend(missed_failure(prober));
    }
    let has_unexplained_loss = causes.iter().any(|it| it.costs_points() && it.is_unexplained());
    if has_unexplained_loss && prober.is_cut_short && !prober.small_runs.is_empty() {
        remarks.push(Remark::SmallInputsCutShort(prober.small_runs.len()));
    }
    Ok(Diagnosis { causes, warnings, remarks, other_channel: None })
}

/// A program that uses the wrong file fails on every input, so a counterexample would mislead.
fn of_cut_off(
    scores: &Scores,
    checked_build: &CheckedBuild,
    connection: &Connection,
) -> Result<Cause> {
    let losses = scores.losses();
    let faults = connection.faults.clone();
    let fault = match losses.first().map(|loss| loss.runs[0]) {
        Some(run) if connection.state == State::Silent => match checked_build.error_on(run)? {
            Some(error) => Fault::Error(error),
            None => Fault::Files { faults, error: None },
        },
        run => Fault::Files { faults, error: run.and_then(|run| checked_build.printed_error(run)) },
    };
    let subtasks = losses.iter().filter_map(|loss| loss.subtask).collect();
    Ok(Cause { subtasks, ..Cause::new(Reason::Fault(fault)) })
}

/// The smallest failure in a subtask that has full points.
fn missed_failure(prober: &Prober) -> Option<Remark> {
    let missed_in = |run: &Run| {
        let is_full = |subtask: &Subtask| prober.scores.of(*subtask) == Score::FULL;
        Subtask::met_by(&run.test.problem).into_iter().find(is_full)
    };
    let mut failures = prober.runs();
    failures.retain(|run| run.shows_bug() && run.test.subtasks.is_empty());
    failures.sort_by_cached_key(|run| (run.test.text().len(), run.test.text().to_string()));
    let remark =
        |run: &Run| Some(Remark::FailsOutsideTests(missed_in(run)?, Box::new(run.clone())));
    failures.iter().find_map(|run| remark(run))
}
