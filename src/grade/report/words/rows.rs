//! The words for one student's result.

use super::{marks, title};
use crate::grade::build::Note;
use crate::grade::cause::{Cause, Title};
use crate::grade::class::SetAside;
use crate::grade::connection::OtherChannel;
use crate::grade::run::Channel;
use crate::grade::{GradedVersion, Grading, Row};
use crate::judge::Score;
use crate::system::names::shown;

/// More titles than this would not fit in a row of a table.
const MOST_TITLES: usize = 3;

/// What costs points, here or on a judge, in a few words. It is empty if all is well.
pub fn headline(grading: &Grading) -> String {
    let mut titles = grading.costly_titles();
    if titles.is_empty() {
        titles.extend(grading.causes.iter().map(Cause::title).filter(|it| *it == Title::WrongFile));
    }
    let mut parts = Vec::from_iter(titles.into_iter().take(MOST_TITLES).map(title));
    if parts.is_empty() && grading.scores.total() < Score::FULL {
        parts.push("a subtask has no tests".into());
    }
    if let Some(OtherChannel { channel, total }) = grading.other_channel {
        let points = total.of(100, 2);
        parts.push(match channel {
            Channel::Stdio => format!("with --stdio it would earn {points}"),
            Channel::Files => format!("without --stdio it would earn {points}"),
        });
    }
    // Outside Windows, the tests themselves show what a judge would make of the format.
    let is_about_file = |note: &&Note| match note {
        Note::OldCompiler => false,
        Note::WindowsFormat { .. } => cfg!(windows),
        _ => true,
    };
    parts.extend(grading.notes.iter().find(is_about_file).map(marks::note));
    parts.join("; ")
}

pub fn headline_of_version(version: &GradedVersion) -> String {
    match &version.outcome {
        Ok(grading) => match grading.scores.fault() {
            Some(run) => format!("not graded: {}", run.message),
            None => headline(grading),
        },
        Err(not_graded) => marks::headline(not_graded),
    }
}

/// Why there are no scores, or no true ones.
pub fn error(version: &GradedVersion) -> Option<String> {
    match &version.outcome {
        Ok(grading) => {
            Some(format!("the points are not reliable: {}", grading.scores.fault()?.message))
        }
        Err(not_graded) => Some(marks::detail(not_graded, &shown(&version.path))),
    }
}

/// Why a row's mark is not final.
pub fn gap(row: &Row) -> String {
    let why =
        row.unmarked().and_then(error).unwrap_or_else(|| oldest(row.student.set_aside.oldest));
    format!("{} could not be graded in full: {why}", row.student.name)
}

/// Which version counted, and what became of the others, if there are others.
pub fn versions(row: &Row) -> Option<String> {
    let name = |version: &GradedVersion| {
        shown(version.path.strip_prefix(&row.student.path).unwrap_or(&version.path))
    };
    let result = |version: &GradedVersion| {
        let (name, reason) = (name(version), headline_of_version(version));
        match (version.mark(), &version.outcome) {
            (Some(scores), Ok(_)) => format!("{name} got {}", scores.total().of(100, 2)),
            (Some(_), Err(_)) => format!("{name} got 0, {reason}"),
            (None, _) => format!("{name} was {reason}"),
        }
    };
    let mut parts = Vec::from_iter(row.others.iter().map(result));
    let SetAside { copies, oldest: older, ours } = row.student.set_aside;
    if copies > 0 {
        parts.push(format!("identical copies: {copies}"));
    }
    if older > 0 {
        parts.push(oldest(older));
    }
    if ours > 0 {
        parts.push("a solution that comes with the grader was set aside".into());
    }
    let counted = name(&row.counted);
    let first = match row.counted.mark() {
        Some(_) => format!("{counted} counts"),
        None => format!("{counted} has no mark"),
    };
    (!parts.is_empty()).then(|| format!("{first}; {}", parts.join("; ")))
}

fn oldest(count: usize) -> String {
    format!("older versions that were not graded: {count}")
}
