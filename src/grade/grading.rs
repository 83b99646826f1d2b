//! All that is learnt about one program.

use super::build::Program;
use super::cause::Cause;
use super::explain::{Diagnosis, WRONG_FILE};
use super::finding::Finding;
use super::run::Run;
use super::score::Scores;
use crate::judge::Score;
use crate::model::Subtask;

/// More titles than this would not fit in a row of a table.
const MOST_TITLES: usize = 3;

#[derive(Default)]
pub struct Grading {
    /// Its runs have lost their traces, which for a whole class could fill the memory.
    pub scores: Scores,
    /// The main reason for the result, in a few words. It is empty if all is well.
    pub headline: String,
    /// The costliest comes first.
    pub causes: Vec<Cause>,
    /// The compiler's suspicions, which are tied to no loss.
    pub warnings: Vec<Finding>,
    /// Advice for a program that answers through the channel that was not in use.
    pub hint: Option<&'static str>,
    /// What did not cost points here, but is worth knowing.
    pub remarks: Vec<String>,
    /// A line that tells how the source was compiled.
    pub command: Option<String>,
}

impl Grading {
    pub(super) fn new(
        program: &Program,
        mut scores: Scores,
        hint: Option<&'static str>,
        diagnosis: Diagnosis,
    ) -> Grading {
        scores.runs.iter_mut().for_each(|run| run.traces = Default::default());
        let Diagnosis { causes, warnings, remarks } = diagnosis;
        Grading {
            headline: headline(program, &scores, &causes),
            scores,
            causes,
            warnings,
            hint,
            remarks: [program.remarks.clone(), remarks].concat(),
            command: program.command.clone(),
        }
    }

    pub fn findings(&self) -> impl Iterator<Item = &Finding> {
        self.causes.iter().flat_map(|cause| &cause.findings).chain(&self.warnings)
    }

    /// The smallest input of the costliest cause that has one.
    pub fn counterexample(&self) -> Option<&Run> {
        self.causes.iter().find_map(Cause::smallest).map(|smallest| &smallest.run)
    }

    /// The causes that explain the score of a subtask, the costliest first.
    pub fn causes_in(&self, subtask: Subtask) -> impl Iterator<Item = &Cause> {
        self.causes.iter().filter(move |cause| cause.subtasks.contains(&subtask))
    }

    /// The title of a lost subtask's costliest cause, or else the symptom of its worst test.
    pub fn reason_for(&self, subtask: Subtask) -> Option<String> {
        let worst = self.scores.worst_of(subtask).filter(|run| run.score() < Score::FULL)?;
        Some(
            self.causes_in(subtask)
                .next()
                .map_or_else(|| worst.symptom(), |cause| cause.title.clone()),
        )
    }

    /// The titles that are more than a symptom, if any points were lost to a test.
    pub fn known_causes(&self) -> impl Iterator<Item = &str> {
        let has_lost = self.causes.iter().any(|cause| !cause.subtasks.is_empty());
        self.causes
            .iter()
            .filter(move |cause| has_lost && cause.is_known)
            .map(|cause| &*cause.title)
    }
}

fn headline(program: &Program, scores: &Scores, causes: &[Cause]) -> String {
    if causes.iter().any(|cause| !cause.subtasks.is_empty()) {
        let told = causes.iter().filter(|cause| cause.is_known || !cause.subtasks.is_empty());
        return Vec::from_iter(told.take(MOST_TITLES).map(|cause| &*cause.title)).join("; ");
    }
    let words = if let Some(cause) = causes.iter().find(|cause| cause.title == WRONG_FILE) {
        &cause.title
    } else if scores.total() < Score::FULL {
        "a subtask has no tests"
    } else if causes.iter().any(|cause| cause.smallest().is_some()) {
        "fails on an input outside the tests"
    } else {
        program.may_fail_on_judge.unwrap_or_default()
    };
    words.to_string()
}
