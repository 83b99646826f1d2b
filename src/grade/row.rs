//! What came of one student's work.

use super::cause::Title;
use super::class::Student;
use super::grading::Grading;
use super::refusal::NotGraded;
use super::run::Run;
use super::score::Scores;
use crate::judge::Score;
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
    pub outcome: Result<Grading, NotGraded>,
}

impl Row {
    /// There must be at least one version. Among equals, the first counts.
    pub(super) fn new(student: &Student, mut versions: Vec<GradedVersion>) -> Row {
        versions.sort_by_key(|version| {
            // A file that does not compile is worth 0, and one that was not graded may be worth more.
            let is_ungraded = version.fault().is_some();
            Reverse((
                version.outcome.is_ok() && !is_ungraded,
                is_ungraded,
                version.scores().total(),
            ))
        });
        Row { student: student.clone(), counted: versions.remove(0), others: versions }
    }

    /// Why the student has no mark, or why a version that might beat the mark was not graded.
    pub fn fault(&self) -> Option<String> {
        let may_be_beaten = self.counted.scores().total() < Score::FULL;
        let others = self.others.iter().filter(|_| may_be_beaten);
        [&self.counted].into_iter().chain(others).find_map(GradedVersion::fault)
    }
}

impl GradedVersion {
    pub fn scores(&self) -> &Scores {
        static NONE: Scores = Scores { runs: Vec::new() };
        self.outcome.as_ref().map_or(&NONE, |grading| &grading.scores)
    }

    /// The scores, unless the machine or the grader's own limits kept them from being found.
    pub fn mark(&self) -> Option<&Scores> {
        self.fault().is_none().then(|| self.scores())
    }

    pub fn counterexample(&self) -> Option<&Run> {
        self.outcome.as_ref().ok()?.counterexample()
    }

    /// Why there are no scores, or no true ones.
    pub fn error(&self) -> Option<String> {
        self.fault().or_else(|| self.outcome.as_ref().err().map(NotGraded::detail))
    }

    /// What went wrong, if the machine is to blame for these points.
    pub fn fault(&self) -> Option<String> {
        match &self.outcome {
            Ok(grading) => {
                Some(format!("the points are not reliable: {}", grading.scores.fault()?.message))
            }
            Err(NotGraded::Fault(error)) => Some(format!("{error:#}")),
            Err(NotGraded::Refused(_)) => None,
        }
    }
}

/// A cause, and the number of students who lost points to it.
pub struct Tally {
    pub title: Title,
    pub students: usize,
}

/// The commonest cause comes first. A mere symptom is not counted.
pub fn tally(rows: &[Row]) -> Vec<Tally> {
    let mut tallies: Vec<Tally> = Vec::new();
    let gradings = rows.iter().filter_map(|row| row.counted.outcome.as_ref().ok());
    for title in gradings.flat_map(Grading::costly_titles) {
        match tallies.iter_mut().find(|tally| tally.title == title) {
            Some(tally) => tally.students += 1,
            None => tallies.push(Tally { title, students: 1 }),
        }
    }
    tallies.retain(|tally| !matches!(tally.title, Title::Symptom(_)));
    tallies.sort_by_key(|tally| Reverse(tally.students));
    tallies
}
