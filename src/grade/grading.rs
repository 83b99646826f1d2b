//! All that is learnt about one program.

use super::build::Program;
use super::cause::{Cause, Title};
use super::explain::{Diagnosis, Remark};
use super::fault::Sighting;
use super::run::{Channel, Run};
use super::score::Scores;
use crate::judge::Score;
use crate::model::Subtask;

#[derive(Default)]
pub struct Grading {
    /// Its runs have lost their traces, which for a whole class could fill the memory.
    pub scores: Scores,
    /// The costliest comes first.
    pub causes: Vec<Cause>,
    /// The compiler's suspicions, which are tied to no loss.
    pub warnings: Vec<Sighting>,
    /// The channel through which the program answers, if that was not the one in use.
    pub works_with: Option<Channel>,
    /// How a judge would treat the solution differently.
    pub judge_notes: Vec<String>,
    /// A headline, if one of those notes is about the file and not about this machine's tools.
    pub may_fail_on_judge: Option<&'static str>,
    /// What did not cost points here, but is worth knowing.
    pub remarks: Vec<Remark>,
    /// The text of the source, from which lines are quoted.
    pub source: Option<String>,
    /// A line that tells how the source was compiled.
    pub command: Option<String>,
}

impl Grading {
    pub(super) fn new(
        program: &Program,
        mut scores: Scores,
        works_with: Option<Channel>,
        diagnosis: Diagnosis,
    ) -> Grading {
        scores.runs.iter_mut().for_each(|run| run.traces = Default::default());
        let Diagnosis { causes, warnings, remarks } = diagnosis;
        Grading {
            scores,
            causes,
            warnings,
            works_with,
            judge_notes: program.remarks.clone(),
            may_fail_on_judge: program.may_fail_on_judge,
            remarks,
            source: program.source.as_ref().map(|source| source.text.clone()),
            command: program.command.clone(),
        }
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
    pub fn title_for(&self, subtask: Subtask) -> Option<Title> {
        let worst = self.scores.worst_of(subtask).filter(|run| run.score() < Score::FULL)?;
        Some(self.causes_in(subtask).next().map_or(Title::Symptom(worst.symptom()), Cause::title))
    }

    /// The titles of the causes that cost points, each once, the costliest first.
    pub fn costly_titles(&self) -> Vec<Title> {
        let mut titles = Vec::new();
        for cause in self.causes.iter().filter(|cause| cause.costs_points()) {
            if !titles.contains(&cause.title()) {
                titles.push(cause.title());
            }
        }
        titles
    }
}
