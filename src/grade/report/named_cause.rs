//! What is kept of a student's cause, for a lesson with the whole class.

use super::example::Example;
use super::words::{self, marks};
use crate::grade::class::alphabet::without_diacritics;
use crate::grade::compile::not_graded::{NotGraded, ZeroMark};
use crate::grade::compile::Quote;
use crate::grade::diagnose::{Cause, CauseKind, Fault, Reason};
use crate::grade::row::{Grading, Row};
use crate::message::Message;
use crate::system::names::shown;
use serde::{Deserialize, Serialize};

/// `result.json` stores this, so its fields must keep their names. Releases before 1.3 wrote only
/// the `id`, the `title` and the `example`.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct NamedCause {
    pub id: String,
    pub title: Message,
    /// A tool's name for the error, such as `NameError`, where the `id` says only that there was one.
    pub error: Option<String>,
    /// The student's smallest input that shows it, if that is short.
    pub example: Option<Example>,
    pub line: Option<Quote>,
    /// What the grader saw, beyond the example and the line.
    pub seen: Option<Message>,
}

impl NamedCause {
    pub const NOT_COMPILING: &str = "compile-error";

    /// The causes that cost points, apart from mere symptoms.
    pub fn all_of(row: &Row) -> Vec<NamedCause> {
        let mut all = Vec::new();
        match &row.counted.outcome {
            Ok(grading) => {
                for cause in grading.diagnosis.causes.iter().filter(|it| it.costs_points()) {
                    let is_new = all.iter().all(|known: &NamedCause| known.id != cause.kind().id());
                    if is_new && !matches!(cause.kind(), CauseKind::Symptom(_)) {
                        all.push(NamedCause::of(cause, grading));
                    }
                }
            }
            Err(NotGraded::Zero(ZeroMark::CompileError(error))) => {
                let seen = marks::first_complaint(error, &shown(&row.counted.path));
                all.push(NamedCause { line: error.line(), seen, ..NamedCause::not_compiling() });
            }
            Err(_) => {}
        }
        all.iter_mut().for_each(|cause| cause.hide(&row.student.name));
        all
    }

    pub fn not_compiling() -> NamedCause {
        let (id, title) = (Self::NOT_COMPILING.into(), marks::compile_error());
        NamedCause { id, title, ..NamedCause::default() }
    }

    fn of(cause: &Cause, grading: &Grading) -> NamedCause {
        let smallest = cause.smallest().map(|smallest| &smallest.run);
        let example = smallest.map(Example::of).filter(Example::is_short);
        let mut seen = Vec::from_iter(words::own_detail(cause));
        if let (None, Some(run)) = (&example, smallest.or(cause.test.as_ref())) {
            seen.push(words::on_long_input(run));
            seen.extend(words::ending(run, cause));
        }
        let error = match &cause.reason {
            Reason::Fault(Fault::Error(error)) if error.bug.is_vague() => error.quote.as_deref(),
            _ => None,
        };
        NamedCause {
            id: cause.kind().id().into(),
            title: words::title(cause.kind()),
            error: error.and_then(|words| words.split(": ").next()).map(String::from),
            example,
            line: words::findings(cause).iter().find_map(|finding| finding.quote(grading)),
            seen: (!seen.is_empty()).then(|| Message::joined(&seen, " ")),
        }
    }

    /// A comment, a path or an output may have the student's name, which the class must not see.
    fn hide(&mut self, name: &str) {
        let hidden = |text: &str| without_name(text, name);
        if let Some(Quote { import, code, .. }) = &mut self.line {
            (*import, *code) = (import.as_deref().map(hidden), hidden(code));
        }
        if let Some(example) = &mut self.example {
            example.output = hidden(&example.output);
        }
        if let Some(seen) = &mut self.seen {
            *seen = Message::in_each(|locale| hidden(seen.in_locale(locale)));
        }
    }
}

/// Only a word with a capital is taken for part of a person's name. An initial may be a variable.
fn without_name(text: &str, name: &str) -> String {
    let is_gap = |letter: char| !letter.is_alphabetic();
    let is_name = |word: &&str| word.starts_with(char::is_uppercase) && word.chars().count() > 2;
    let names = Vec::from_iter(name.split(is_gap).filter(is_name).map(without_diacritics));
    let mut shown = String::new();
    for piece in text.split_inclusive(is_gap) {
        let word = piece.trim_end_matches(is_gap);
        shown += if names.contains(&without_diacritics(word)) { "…" } else { word };
        shown += &piece[word.len()..];
    }
    shown
}
