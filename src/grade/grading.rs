//! All that is learnt about one program.

use super::build::language::Sighting;
use super::build::{Note, Program};
use super::cause::{Cause, Title};
use super::connection::OtherChannel;
use super::explain::{Diagnosis, Remark};
use super::run::Run;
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
    /// Set if the program answers through the channel that was not in use.
    pub other_channel: Option<OtherChannel>,
    pub notes: Vec<Note>,
    /// What did not cost points here, but is worth knowing.
    pub remarks: Vec<Remark>,
    /// The text of the source, from which lines are quoted.
    pub source: Option<String>,
    /// The command that compiled the source, or that runs a script.
    pub command: Option<String>,
}

impl Grading {
    pub(super) fn new(
        program: &Program,
        mut scores: Scores,
        other_channel: Option<OtherChannel>,
        diagnosis: Diagnosis,
    ) -> Grading {
        scores.runs.iter_mut().for_each(|run| run.traces = Default::default());
        let Diagnosis { causes, warnings, remarks } = diagnosis;
        Grading {
            scores,
            causes,
            warnings,
            other_channel,
            notes: program.notes.clone(),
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
