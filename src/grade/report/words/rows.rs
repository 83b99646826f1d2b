//! The words for one student's result.

use super::marks;
use super::titles::title;
use crate::grade::class::SetAside;
use crate::grade::compile::Note;
use crate::grade::diagnose::{Cause, CauseKind, OtherChannel};
use crate::grade::row::{GradedVersion, Grading, Row};
use crate::grade::run::Channel;
use crate::judge::Score;
use crate::message::Message;
use crate::system::names::shown;
use std::path::Path;

/// More titles than this would not fit in a row of a table.
const MOST_TITLES: usize = 3;

/// What costs points, here or on a judge, in a few words. It is empty if all is well.
pub fn headline(grading: &Grading) -> Message {
    let mut titles = grading.costly_kinds();
    if titles.is_empty() {
        titles.extend(
            grading
                .diagnosis
                .causes
                .iter()
                .map(Cause::kind)
                .filter(|it| *it == CauseKind::WrongFile),
        );
    }
    let mut parts = Vec::from_iter(titles.into_iter().take(MOST_TITLES).map(title));
    if parts.is_empty() && grading.scores.total() < Score::FULL {
        parts.push(say!("a subtask has no tests", "un subtask nu are teste"));
    }
    if let Some(OtherChannel { channel, total }) = grading.diagnosis.other_channel {
        let points = total.of(100, 2);
        parts.push(match channel {
            Channel::Stdio => {
                say!("with --stdio it would earn {points}", "cu --stdio ar avea punctajul {points}")
            }
            Channel::Files => say!(
                "without --stdio it would earn {points}",
                "fără --stdio ar avea punctajul {points}"
            ),
        });
    }
    // Outside Windows, the tests themselves show what a judge would make of the format.
    let is_about_file = |note: &&Note| match note {
        Note::OldCompiler => false,
        Note::WindowsFormat { .. } if !cfg!(windows) => false,
        _ => true,
    };
    parts.extend(grading.notes.iter().find(is_about_file).map(marks::note));
    Message::joined(&parts, "; ")
}

pub fn headline_of_version(version: &GradedVersion) -> Message {
    match &version.outcome {
        Ok(grading) => match grading.scores.fault() {
            Some(run) => marks::not_marked(&run.message),
            None => headline(grading),
        },
        Err(not_graded) => marks::headline(not_graded),
    }
}

/// The main reason for a row's mark, and which version counted.
pub fn reason(row: &Row) -> Message {
    let headline = headline_of_version(&row.counted);
    let Some(versions) = versions(row) else { return headline };
    let gap = if headline == Message::default() { "" } else { " " };
    say!("{headline}{gap}({versions})", "{headline}{gap}({versions})", headline, versions)
}

/// Why there are no scores, or no true ones.
pub fn error(version: &GradedVersion) -> Option<Message> {
    match &version.outcome {
        Ok(grading) => {
            let why = &grading.scores.fault()?.message;
            Some(say!("a test could not be run: {why}", "un test nu a putut fi rulat: {why}", why))
        }
        Err(not_graded) => Some(marks::detail(not_graded, &shown(&version.path))),
    }
}

/// Why a row's mark is not final.
pub fn gap(row: &Row) -> Message {
    let why =
        row.unmarked().and_then(error).unwrap_or_else(|| oldest(row.student.set_aside.oldest));
    let name = &row.student.name;
    say!(
        "{name} could not be graded in full: {why}",
        "lucrarea {name} nu a putut fi evaluată complet: {why}",
        why
    )
}

/// Which version counted, and what became of the others, if there are others.
pub fn versions(row: &Row) -> Option<Message> {
    let result = |version: &GradedVersion| {
        let (name, reason) = (own_name(row, version), headline_of_version(version));
        match (version.mark(), &version.outcome) {
            (Some(scores), Ok(_)) => {
                let points = scores.total().of(100, 2);
                say!("{name} got {points}", "{name} are {points}")
            }
            (Some(_), Err(_)) => say!("{name} got 0, {reason}", "{name} are 0, {reason}", reason),
            (None, _) => say!("{name} was {reason}", "{name} este {reason}", reason),
        }
    };
    let mut parts = Vec::from_iter(row.others.iter().map(result));
    let SetAside { copies, oldest: older, ours, others } = row.student.set_aside;
    if copies > 0 {
        parts.push(say!("identical copies: {copies}", "copii identice: {copies}"));
    }
    if older > 0 {
        parts.push(oldest(older));
    }
    if others > 0 {
        parts.push(say!(
            "other sources that were not graded: {others}",
            "alte surse, neevaluate: {others}"
        ));
    }
    if ours > 0 {
        parts.push(say!(
            "a solution that comes with the grader was set aside",
            "am lăsat deoparte o soluție care vine cu evaluatorul"
        ));
    }
    let counted = own_name(row, &row.counted);
    let first = match row.counted.mark() {
        Some(_) => say!("{counted} counts", "contează {counted}"),
        None => say!("{counted} has no mark", "{counted} nu are punctaj"),
    };
    (!parts.is_empty()).then(|| Message::joined(&[vec![first], parts].concat(), "; "))
}

/// The path of a version, without the folders above the student's own.
pub fn own_name(row: &Row, version: &GradedVersion) -> String {
    let inner = version.path.strip_prefix(&row.student.path).ok();
    let inner = inner.filter(|it| it.file_name().is_some());
    shown(inner.or(version.path.file_name().map(Path::new)).unwrap_or(&version.path))
}

fn oldest(count: usize) -> Message {
    say!("older versions that were not graded: {count}", "variante mai vechi, neevaluate: {count}")
}
