//! What came of one student's work.

use super::class::Student;
use super::compile::not_graded::NotGraded;
use super::compile::{Note, Program};
use super::diagnose::{Cause, CauseKind, Diagnosis};
use super::run::Run;
use super::score::Scores;
use crate::judge::Score;
use crate::model::Subtask;
use crate::system::digest::Digest;
use std::cmp::Reverse;
use std::path::PathBuf;

pub struct Row {
    pub student: Student,
    /// The version with the most points, among those that were graded.
    pub counted: GradedVersion,
    pub others: Vec<GradedVersion>,
}

/// One version of a solution, graded.
pub struct GradedVersion {
    pub path: PathBuf,
    /// There is none if no file could be read.
    pub digest: Option<Digest>,
    /// True if the source is a solution that comes with the grader.
    pub is_model: bool,
    pub outcome: Result<Grading, NotGraded>,
}

/// All that is learnt about one program.
#[derive(Default)]
pub struct Grading {
    /// Its runs have lost their traces, which for a whole class could fill the memory.
    pub scores: Scores,
    pub diagnosis: Diagnosis,
    pub notes: Vec<Note>,
    /// The text of the source, from which lines are quoted.
    pub source: Option<String>,
    /// The command that compiled the source, or that runs a script.
    pub command: Option<String>,
}

impl Row {
    /// There must be at least one version. Among equals, the first counts.
    pub(super) fn new(student: &Student, mut versions: Vec<GradedVersion>) -> Row {
        versions.sort_by_key(|version| {
            // A file that does not compile is worth 0, and one that was not graded may be worth more.
            let is_ungraded = version.mark().is_none();
            Reverse((
                version.outcome.is_ok() && !is_ungraded,
                is_ungraded,
                version.scores().total(),
            ))
        });
        Row { student: student.clone(), counted: versions.remove(0), others: versions }
    }

    /// The version that has no mark, though it is the one that counts or might beat that one.
    pub fn unmarked(&self) -> Option<&GradedVersion> {
        let others = if self.can_be_beaten() { &self.others[..] } else { &[] };
        [&self.counted].into_iter().chain(others).find(|version| version.mark().is_none())
    }

    /// Whether no file that was not graded could change the mark.
    pub fn is_final(&self) -> bool {
        self.unmarked().is_none() && !(self.can_be_beaten() && self.student.set_aside.oldest > 0)
    }

    pub fn may_be_several_students(&self) -> bool {
        let has_several_sources = !self.others.is_empty() || self.student.set_aside.copies > 0;
        has_several_sources && !self.student.is_recognised
    }

    fn can_be_beaten(&self) -> bool {
        self.counted.scores().total() < Score::FULL
    }
}

impl GradedVersion {
    pub fn scores(&self) -> &Scores {
        static NONE: Scores = Scores { runs: Vec::new() };
        self.outcome.as_ref().map_or(&NONE, |grading| &grading.scores)
    }

    /// The scores, if the program was run on every test, or was rightly refused.
    pub fn mark(&self) -> Option<&Scores> {
        match &self.outcome {
            Ok(grading) if grading.scores.fault().is_some() => None,
            Ok(_) | Err(NotGraded::Zero(_)) => Some(self.scores()),
            Err(NotGraded::NoMark(_)) => None,
        }
    }

    pub fn run_to_save(&self) -> Option<&Run> {
        self.outcome.as_ref().ok()?.run_to_save()
    }
}

impl Grading {
    pub(super) fn new(program: &Program, mut scores: Scores, diagnosis: Diagnosis) -> Grading {
        let mut notes = program.notes.clone();
        let note_on = |run: &Run| program.build.as_ref()?.note_on(&run.traces.stderr);
        notes.extend(scores.runs.iter().find_map(note_on));
        scores.runs.iter_mut().for_each(|run| run.traces = Default::default());
        Grading {
            scores,
            diagnosis,
            notes,
            source: program.source.as_ref().map(|source| source.text.clone()),
            command: program.command.clone(),
        }
    }

    /// The smallest input of the costliest cause that has one.
    pub fn counterexample(&self) -> Option<&Run> {
        self.diagnosis.causes.iter().find_map(Cause::smallest).map(|smallest| &smallest.run)
    }

    /// What `--save` keeps: the failing input of the costliest cause that has one to run.
    pub fn run_to_save(&self) -> Option<&Run> {
        let mut causes = self.diagnosis.causes.iter();
        causes.find_map(|cause| cause.smallest().map(|it| &it.run).or(cause.demanding_test()))
    }

    /// The causes that explain the score of a subtask, the costliest first.
    pub fn causes_in(&self, subtask: Subtask) -> impl Iterator<Item = &Cause> {
        self.diagnosis.causes.iter().filter(move |cause| cause.subtasks.contains(&subtask))
    }

    /// The kind of a lost subtask's costliest cause, or else the symptom of its worst test.
    pub fn kind_for(&self, subtask: Subtask) -> Option<CauseKind> {
        let worst = self.scores.worst_of(subtask).filter(|run| run.score() < Score::FULL)?;
        Some(
            self.causes_in(subtask).next().map_or(CauseKind::Symptom(worst.symptom()), Cause::kind),
        )
    }

    /// The kinds of the causes that cost points, each once, the costliest first.
    pub fn costly_kinds(&self) -> Vec<CauseKind> {
        let mut kinds = Vec::new();
        for cause in self.diagnosis.causes.iter().filter(|cause| cause.costs_points()) {
            if !kinds.contains(&cause.kind()) {
                kinds.push(cause.kind());
            }
        }
        kinds
    }
}
