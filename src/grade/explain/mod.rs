//! Stage 5: names the causes of failure in plain words, with their lines.

mod checking;

pub use checking::Inspector;

use super::build::{Build, Source};
use super::connection::{Connection, State};
use super::finding::{Finding, FindingKind};
use super::options::Depth;
use super::reasoning;
use super::run::{Cause, Run};
use super::score::Scores;
use super::search::{Reruns, Search};
use anyhow::Result;

/// A longer list of findings would hide the likeliest one.
const MOST_FINDINGS: usize = 6;

#[derive(Default)]
pub struct Diagnosis {
    pub findings: Vec<Finding>,
    pub remarks: Vec<String>,
}

pub fn explain(
    inspector: &Inspector,
    scores: &Scores,
    connection: &Connection,
    search: &Search,
) -> Result<Diagnosis> {
    let Inspector { runner, program, options, .. } = *inspector;
    let smallest = search.reruns.iter().map(|reruns| &reruns.first);
    let failures: Vec<&Run> = smallest.chain(scores.failures()).chain(&search.others).collect();
    let is_thorough = options.depth == Depth::Everything;

    let mut findings = connection.findings.clone();
    if let Some(source) = program.source.as_ref() {
        findings.extend(failures.iter().filter_map(|run| source.error_in(&run.traces.stderr)));
    }
    if options.depth >= Depth::Causes && connection.state == State::Silent {
        let errors = inspector.errors(&failures)?.findings;
        if !errors.is_empty() {
            findings = errors;
        }
    }
    if options.depth < Depth::Causes || connection.state != State::Connected {
        return Ok(Diagnosis {
            findings: ranked(&findings, program.source.as_ref()),
            remarks: Vec::new(),
        });
    }
    if is_thorough || !failures.is_empty() {
        findings.extend(program.build.iter().flat_map(Build::warnings));
    }
    let unstable = search.reruns.as_ref().and_then(instability);
    let twins = if unstable.is_some() { Vec::new() } else { reasoning::of_twins(search) };

    let mut checked = Diagnosis::default();
    if is_thorough || twins.is_empty() || !are_like_tiny_failures(&failures, search) {
        checked = inspector.errors(&failures)?;
    }
    findings.extend(checked.findings.into_iter().chain(unstable).chain(twins));
    findings.extend(reasoning::without_a_twin(runner, scores, search, &findings)?);
    let remarks = if is_thorough { checked.remarks } else { Vec::new() };
    Ok(Diagnosis { findings: ranked(&findings, program.source.as_ref()), remarks })
}

/// Whether every failure loses points in a way that some tiny input does too. A twin then explains
/// all the failures, and a checking build would only cost time.
fn are_like_tiny_failures(failures: &[&Run], search: &Search) -> bool {
    let answered = search.tiny.runs.iter().filter(|run| run.report.is_some());
    let known: Vec<Cause> = answered.flat_map(Run::causes).collect();
    failures.iter().flat_map(|run| run.causes()).all(|cause| known.contains(&cause))
}

fn instability(reruns: &Reruns) -> Option<Finding> {
    let how = match *reruns {
        Reruns { changes: 0, .. } => return None,
        Reruns { passes: 0, .. } => "it always fails there, but not in the same way".to_string(),
        Reruns { passes, count, .. } => {
            format!("of {} runs, {passes} passed, so no input can be blamed", count + 1)
        }
    };
    let message = format!(
        "the same input gives different results: {how}; look for a variable that is never \
         given a value, an index outside an array, the clock or random numbers"
    );
    Some(FindingKind::Unstable.saying(message, None))
}

/// Each finding once and with its line quoted, the likeliest cause first.
fn ranked(findings: &[Finding], source: Option<&Source>) -> Vec<Finding> {
    let is_error = |finding: &Finding| finding.kind == FindingKind::RuntimeError;
    let has_located_error = findings.iter().any(|found| is_error(found) && found.line.is_some());
    let mut kept: Vec<Finding> = Vec::new();
    for finding in findings {
        let is_vaguer = has_located_error && is_error(finding) && finding.line.is_none();
        let is_known = kept.iter().any(|known| {
            let are_errors = is_error(known) && is_error(finding);
            known.line == finding.line && (are_errors || known.message == finding.message)
        });
        if !is_vaguer && !is_known {
            let quote = source.zip(finding.line).and_then(|(source, line)| source.line(line));
            kept.push(Finding { quote, ..finding.clone() });
        }
    }
    kept.sort_by_key(|finding| finding.kind);
    kept.truncate(MOST_FINDINGS);
    kept
}
