//! Names an error of reasoning from the program's behaviour alone, so it works for any language.
//!
//! A false cause is worse than none. Each finding says what was observed, and where nothing fits
//! there is no finding.

pub(super) mod catalogue;
mod claims;
mod experiments;
mod layout;
pub(super) mod method;
mod patterns;
mod sizes;
#[cfg(test)]
mod tests;
mod twins;

use super::finding::{Finding, FindingKind};
use super::run::{Run, Runner};
use super::score::Scores;
use super::search::{tiny, Search};
use anyhow::Result;
use catalogue::Part;
use twins::Sample;

/// Fewer inputs could agree with a twin by chance.
const LEAST_SAMPLES: usize = 40;

/// What can be learnt of a program that no twin explains, given the `other` findings on it.
pub fn without_a_twin(
    runner: Runner,
    scores: &Scores,
    search: &Search,
    other: &[Finding],
) -> Result<Option<Finding>> {
    let has = |kind| other.iter().any(|finding| finding.kind == kind);
    // A cover that is left out on purpose explains no bug.
    let is_twin =
        |it: &Finding| it.kind == FindingKind::Reasoning && it.headline != Some(catalogue::OMITTED);
    if has(FindingKind::Unstable) || other.iter().any(is_twin) {
        return Ok(None);
    }
    let compared = comparable(&search.tiny.runs);
    if let Some(found) = layout::finding(&compared) {
        return Ok(Some(found));
    }
    if let Some(found) = experiments::finding(runner, &search.tiny.runs)? {
        return Ok(Some(found));
    }
    // A run-time error is a cause, while a pattern or a size may only be its symptom.
    if has(FindingKind::RuntimeError) {
        return Ok(None);
    }
    if let Some(found) = patterns::finding(&Vec::from_iter(compared.into_iter().map(sample))) {
        return Ok(Some(found));
    }
    sizes::finding(runner, scores, search)
}

/// The runs with small coordinates, if their outputs show what the program means to print.
fn comparable(tiny_runs: &[Run]) -> Vec<&Run> {
    // The output of a run that crashed is cut off at some chance place.
    if tiny_runs.len() < LEAST_SAMPLES || !tiny_runs.iter().all(Run::has_ended_well) {
        return Vec::new();
    }
    tiny_runs.iter().filter(|run| tiny::has_small_coordinates(&run.test.problem)).collect()
}

fn sample(run: &Run) -> Sample<'_> {
    Sample { problem: &run.test.problem, claims: claims::read(&run.traces.output) }
}

/// What the program's twin gets wrong.
pub fn of_twins(search: &Search) -> Vec<Finding> {
    let answered: Vec<&Run> = search.tiny.runs.iter().filter(|run| run.report.is_some()).collect();
    let findings = twin_findings(&answered, "small inputs");
    if !findings.is_empty() {
        return findings;
    }
    // A second fault that shows only on large coordinates must not hide the first.
    let near: Vec<&Run> =
        answered.into_iter().filter(|run| tiny::has_small_coordinates(&run.test.problem)).collect();
    twin_findings(&near, "small inputs with small coordinates")
}

fn twin_findings(runs: &[&Run], inputs: &str) -> Vec<Finding> {
    if runs.len() < LEAST_SAMPLES {
        return Vec::new();
    }
    let mistakes = twins::mistakes(&Vec::from_iter(runs.iter().copied().map(sample)));
    let compared = if runs.len() == tiny::COUNT { "" } else { " that were compared" };
    let among_others = if mistakes.len() > 1 { ", among other things," } else { "" };
    let mut findings = Vec::new();
    for mistake in mistakes {
        let yours = match mistake.part {
            Part::Length => "your lengths are those",
            Part::Cover => "your cover is that",
            Part::Spelling => "your numbers are those",
        };
        let (count, words) = (runs.len(), mistake.words);
        let message = format!(
            "On all {count} {inputs}{compared}, {yours} of a solution that{among_others} {words}."
        );
        findings.push(Finding::of_reasoning(mistake.headline, message));
    }
    findings
}
