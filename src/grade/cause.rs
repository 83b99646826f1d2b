//! What cost points, and the one order in which that is told.

use super::finding::Finding;
use super::run::Run;
use super::score::Scores;
use crate::judge::Score;
use crate::model::Subtask;

/// A fault of the program if it is known, and otherwise the symptom of one.
pub struct Cause {
    /// In a few words, for a table.
    pub title: String,
    /// False if the title is only a symptom.
    pub is_known: bool,
    pub findings: Vec<Finding>,
    /// The subtasks in which it explains a test that is as bad as the worst.
    pub subtasks: Vec<Subtask>,
    /// The name of one such test, and what happened on it.
    pub on_test: Option<String>,
    /// Small inputs that show it, enough to meet the condition of each of those subtasks. The most
    /// effort went into the first.
    pub counterexamples: Vec<Counterexample>,
}

pub struct Counterexample {
    pub run: Run,
    /// True if the time ran out while the input was being cut down.
    pub is_cut_short: bool,
}

impl Cause {
    pub fn smallest(&self) -> Option<&Counterexample> {
        self.counterexamples.first()
    }

    /// A counterexample that meets the condition of the subtask, and is as bad as its worst test.
    pub fn within(&self, subtask: Subtask, scores: &Scores) -> Option<&Run> {
        let is_as_bad =
            |run: &Run| (run.score() == Score::ZERO) == (scores.of(subtask) == Score::ZERO);
        let mut runs = self.counterexamples.iter().map(|it| &it.run);
        runs.find(|run| is_as_bad(run) && Subtask::met_by(&run.test.problem).contains(&subtask))
    }
}

/// The cause that costs the most points comes first. Among equals, a known one comes before a symptom.
pub fn order_by_cost(causes: &mut [Cause], scores: &Scores) {
    causes.sort_by_cached_key(|cause| {
        let left = |subtask| {
            if cause.subtasks.contains(&subtask) {
                scores.of(subtask)
            } else {
                Score::FULL
            }
        };
        let points_left =
            Score::mean(Subtask::ALL.map(|subtask| (left(subtask), subtask.points())));
        (points_left, !cause.is_known)
    });
}
