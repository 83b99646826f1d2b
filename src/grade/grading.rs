//! All that is learnt about one program.

use super::build::Program;
use super::connection::{Connection, State};
use super::explain::Diagnosis;
use super::finding::{Finding, FindingKind};
use super::run::Run;
use super::score::{Loss, Scores};
use super::search::Search;
use crate::judge::Score;

const WRONG_FILE: &str = "wrong input or output file";

#[derive(Default)]
pub struct Grading {
    pub scores: Scores,
    /// The main reason for the result, in a few words. It is empty if all is well.
    pub headline: String,
    /// The known causes of the lost points, each in a few words.
    pub causes: Vec<&'static str>,
    /// The ways of losing points that neither a finding nor the counterexample explains.
    pub reasons: Vec<Loss>,
    /// Advice for a program that answers through the channel that was not in use.
    pub hint: Option<&'static str>,
    /// What did not cost points here, but is worth knowing.
    pub remarks: Vec<String>,
    /// A line that tells how the source was compiled.
    pub command: Option<String>,
    pub search: Search,
    /// The likeliest cause comes first.
    pub findings: Vec<Finding>,
}

impl Grading {
    pub(super) fn new(
        program: &Program,
        scores: Scores,
        connection: &Connection,
        search: Search,
        diagnosis: Diagnosis,
    ) -> Grading {
        let shown = search.counterexample.as_ref().map(Run::causes);
        let reasons = match (&scores.losses[..], shown.as_deref()) {
            _ if connection.state != State::Connected => Vec::new(),
            ([only], Some([shown])) if only.cause == *shown => Vec::new(),
            (losses, _) => losses.to_vec(),
        };
        let causes = causes(&scores, connection, &diagnosis.findings);
        Grading {
            headline: headline(program, &scores, &causes, &search),
            causes,
            reasons,
            hint: connection.hint,
            command: program.command.clone(),
            remarks: [&program.remarks[..], &diagnosis.remarks, &search.remarks()].concat(),
            findings: diagnosis.findings,
            scores,
            search,
        }
    }
}

fn causes(scores: &Scores, files: &Connection, findings: &[Finding]) -> Vec<&'static str> {
    if files.hint.is_some() || findings.iter().any(|it| it.kind == FindingKind::WrongFile) {
        return vec![WRONG_FILE];
    }
    let mut causes = Vec::new();
    if scores.losses.iter().any(Loss::costs_points) {
        for cause in findings.iter().filter_map(|finding| finding.headline) {
            if !causes.contains(&cause) {
                causes.push(cause);
            }
        }
    }
    causes
}

fn headline(program: &Program, scores: &Scores, causes: &[&str], search: &Search) -> String {
    let mut parts: Vec<String> = causes.iter().map(ToString::to_string).collect();
    if let Some(loss) = scores.losses.iter().find(|loss| loss.costs_points()) {
        // A known cause may explain only the wrong answers, so a limit is still named beside it.
        if causes.is_empty() || (loss.worst.verdict.is_limit() && causes != [WRONG_FILE]) {
            parts.push(loss.cause.headline());
        }
    }
    if !parts.is_empty() {
        return parts.join("; ");
    }
    let words = if scores.total() < Score::FULL {
        "a subtask has no tests"
    } else if search.counterexample.is_some() {
        "fails on an input outside the tests"
    } else if program.may_fail_on_judge {
        "may not compile on a judge"
    } else {
        ""
    };
    words.to_string()
}
