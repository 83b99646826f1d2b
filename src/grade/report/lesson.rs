//! What a teacher may want to go over with the whole class.

use super::named_cause::NamedCause;
use super::summary::Summary;
use super::words::{self, marks};
use crate::grade::diagnose::CauseKind;
use crate::message::Message;
use std::cmp::Reverse;
use std::collections::BTreeMap;

pub struct Lesson<'a> {
    /// The commonest comes first.
    pub shared: Vec<SharedCause<'a>>,
    /// How many students lost points for which no cause is named.
    pub unexplained: usize,
}

/// A mistake, a fault or not compiling, which several students have. An observation such as "wrong
/// when N > 1" is never shared, because unrelated bugs lead to it.
pub struct SharedCause<'a> {
    pub title: Message,
    pub explanation: Message,
    /// The places of those students among the summaries.
    pub students: Vec<usize>,
    /// The cause of the one student who has the most to show, on the smallest input.
    pub shown: &'a NamedCause,
}

impl<'a> Lesson<'a> {
    pub fn of(summaries: &'a [Summary]) -> Lesson<'a> {
        let mut by_kind: BTreeMap<(&str, &Option<String>), SharedCause> = BTreeMap::new();
        let mut unexplained = 0;
        for (place, summary) in summaries.iter().enumerate() {
            let mut is_explained = false;
            for cause in &summary.causes {
                let Some(blank) = SharedCause::without_students(cause) else { continue };
                is_explained = true;
                if !is_vague(cause) {
                    by_kind.entry((&cause.id, &cause.error)).or_insert(blank).add(place, cause);
                }
            }
            let has_lost = summary.total().is_some_and(|total| total < 100.0);
            let has_failed = has_lost && summary.sha256.is_some() && !summary.passes_every_test;
            unexplained += usize::from(has_failed && !is_explained);
        }
        let mut shared = Vec::from_iter(by_kind.into_values().filter(|it| it.students.len() > 1));
        shared.sort_by_key(|cause| Reverse(cause.students.len()));
        Lesson { shared, unexplained }
    }

    pub fn heading() -> Message {
        say!("Commonest causes", "Cele mai frecvente cauze")
    }

    pub fn on_unexplained(&self) -> Option<Message> {
        let students = marks::students(self.unexplained);
        (self.unexplained > 0).then(|| {
            say!(
                "{students} lost points with no named cause.",
                "Pentru {students} cu puncte pierdute nu am putut numi cauza.",
                students
            )
        })
    }
}

impl<'a> SharedCause<'a> {
    /// The words come from the id, so that results of other releases are told alike.
    fn without_students(cause: &'a NamedCause) -> Option<SharedCause<'a>> {
        let (mut title, explanation) = if cause.id == NamedCause::NOT_COMPILING {
            let explanation = say!(
                "A source that does not compile earns 0.",
                "O sursă care nu se compilează primește 0."
            );
            (marks::compile_error(), explanation)
        } else {
            let kind = CauseKind::named(&cause.id)?;
            (words::title(kind), words::explanation(kind))
        };
        if let Some(error) = &cause.error {
            title = say!("{title}: {error}", "{title}: {error}", title);
        }
        Some(SharedCause { title, explanation, students: Vec::new(), shown: cause })
    }

    fn add(&mut self, student: usize, cause: &'a NamedCause) {
        self.students.push(student);
        self.shown = std::cmp::min_by_key(self.shown, cause, |own| {
            let size = own.example.as_ref().map(|it| (it.input.lines().count(), it.input.len()));
            (own.line.is_none(), size.is_none(), size, own.seen.is_none())
        });
    }
}

/// An error that a tool did not name, or whose name an earlier release did not keep, may be any.
fn is_vague(cause: &NamedCause) -> bool {
    let kind = CauseKind::named(&cause.id);
    cause.error.is_none() && matches!(kind, Some(CauseKind::Bug(bug)) if bug.is_vague())
}
