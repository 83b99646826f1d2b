//! Stage 5: accounts for every lost subtask, with a cause if one is found and else with a symptom.

mod checking;
mod conclusion;
mod inquiry;

pub use checking::Inspector;

use super::cause::{order_by_cost, Cause};
use super::connection::{Connection, State};
use super::finding::Finding;
use super::options::Depth;
use super::run::{Run, RunVerdict};
use super::score::Scores;
use super::search::{tiny, Lab};
use crate::model::Subtask;
use crate::text::escaped;
use anyhow::Result;

pub const WRONG_FILE: &str = "wrong input or output file";
/// More warnings would hide the likeliest one.
const MOST_WARNINGS: usize = 3;
/// How many characters of an input a remark quotes.
const MOST_QUOTED: usize = 160;

#[derive(Default)]
pub struct Diagnosis {
    pub causes: Vec<Cause>,
    pub warnings: Vec<Finding>,
    pub remarks: Vec<String>,
}

pub fn explain(lab: &Lab, inspector: &Inspector, connection: &Connection) -> Result<Diagnosis> {
    let mut diagnosis = match connection.state {
        State::Connected => of_connected(lab, inspector, connection)?,
        State::CutOff | State::Silent => of_cut_off(lab.scores, inspector, connection)?,
    };
    let in_causes = diagnosis.causes.iter_mut().flat_map(|cause| &mut cause.findings);
    for finding in in_causes.chain(&mut diagnosis.warnings) {
        let place = inspector.program.source.as_ref().zip(finding.line);
        finding.quote = place.and_then(|(source, line)| source.line(line));
    }
    Ok(diagnosis)
}

fn of_connected(lab: &Lab, inspector: &Inspector, connection: &Connection) -> Result<Diagnosis> {
    let mut causes = inquiry::causes(lab, inspector)?;
    let mut remarks = Vec::new();
    let is_thorough = inspector.options.depth == Depth::Everything;
    if is_thorough && !causes.iter().flat_map(|cause| &cause.findings).any(Finding::is_error) {
        match inspector.any_error()? {
            Ok(error) => causes.push(of_findings(vec![error], Vec::new())),
            Err(why_not) => remarks.push(why_not),
        }
    }
    order_by_cost(&mut causes, lab.scores);
    // A name in the wrong case works here, and on a judge it would cost everything.
    if !connection.findings.is_empty() {
        causes.insert(0, of_findings(connection.findings.clone(), Vec::new()));
    }

    let mut warnings = Vec::new();
    if is_thorough || !causes.is_empty() {
        warnings.extend(inspector.program.build.iter().flat_map(|build| build.warnings()));
        warnings.dedup();
        warnings.truncate(MOST_WARNINGS);
    }
    remarks.extend(remarks_on_search(lab, &causes));
    Ok(Diagnosis { causes, warnings, remarks })
}

/// A program that uses the wrong file fails on every input, so a counterexample would mislead.
fn of_cut_off(
    scores: &Scores,
    inspector: &Inspector,
    connection: &Connection,
) -> Result<Diagnosis> {
    let mut findings = connection.findings.clone();
    if let Some(loss) = scores.losses().first() {
        if connection.state == State::CutOff {
            findings.extend(inspector.printed_error(loss.runs[0]));
        } else if let Some(error) = inspector.error_on(loss.runs[0])? {
            findings = vec![error];
        }
    }
    let lost =
        Subtask::ALL.into_iter().filter(|&it| scores.worst_of(it).is_some_and(|run| !run.passes()));
    Ok(Diagnosis { causes: vec![of_findings(findings, lost.collect())], ..Diagnosis::default() })
}

/// The cause that is a run-time error, or else a mistake with the files.
fn of_findings(findings: Vec<Finding>, subtasks: Vec<Subtask>) -> Cause {
    let title =
        findings.first().and_then(|first| first.headline.clone()).unwrap_or(WRONG_FILE.into());
    Cause { title, is_known: true, findings, subtasks, on_test: None, counterexamples: Vec::new() }
}

fn remarks_on_search(lab: &Lab, causes: &[Cause]) -> Vec<String> {
    let mut remarks = Vec::new();
    let tried = lab.survey.len();
    if lab.is_survey_cut_short && tried > 0 {
        remarks.push(format!(
            "only {tried} of the {} small inputs were tried before --shrink-time ran out, \
             so a bug may have been missed",
            tiny::COUNT
        ));
    }
    let shown = causes.iter().flat_map(|cause| &cause.counterexamples).map(|it| &it.run);
    let mut told: Vec<RunVerdict> =
        lab.scores.runs.iter().chain(shown).map(|run| run.verdict).collect();
    let is_notable = |run: &Run| {
        run.report.is_none() && (run.shows_bug() || run.verdict == RunVerdict::GraderFault)
    };
    let mut runs = lab.runs();
    runs.retain(|run| is_notable(run));
    runs.sort_by_cached_key(|run| (run.size(), run.test.text().to_string()));
    for run in runs {
        if !told.contains(&run.verdict) {
            told.push(run.verdict);
            let input = run.test.text().trim_end().replace('\n', " / ");
            remarks.push(format!(
                "outside the tests, the input \"{}\" got the verdict {}: {}",
                escaped(input.as_bytes(), MOST_QUOTED),
                run.verdict.words(),
                run.message
            ));
        }
    }
    remarks
}
