//! One student's line in a table, and what several such lines have in common.

use super::named_cause::NamedCause;
use super::words::rows;
use crate::grade::class::Identity;
use crate::grade::row::Row;
use crate::judge::Score;
use crate::message::Message;
use crate::model::Subtask;
use crate::system::digest::Digest;
use crate::system::names::shown;
use serde::{Deserialize, Serialize};
use std::cmp::Reverse;
use std::collections::{BTreeMap, HashSet};

/// `result.json` stores this, so its fields must keep their names.
#[derive(Clone, Serialize, Deserialize)]
pub struct Summary {
    pub name: String,
    pub handed_in_as: Option<Identity>,
    /// The file that counts, as the user named it.
    pub path: String,
    pub sha256: Option<Digest>,
    pub marks: Option<Marks>,
    pub reason: Message,
    /// Those that cost points, apart from mere symptoms.
    pub causes: Vec<NamedCause>,
    /// Points can be lost even so, in a subtask that has no tests.
    #[serde(default)]
    pub passes_every_test: bool,
    /// True if the source is a solution that comes with the grader.
    #[serde(default)]
    pub is_model: bool,
}

/// Points, cut to two decimals.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Marks {
    pub subtasks: [f64; Subtask::ALL.len()],
    pub total: f64,
}

/// Students who have something in common.
pub struct Group<'a, T> {
    pub shared: &'a T,
    pub names: Vec<&'a str>,
}

impl Summary {
    pub fn of(row: &Row) -> Summary {
        let points = |score: Score, most| score.of(most, 2).parse().expect("it is a number");
        let marks = row.counted.mark().map(|scores| Marks {
            subtasks: Subtask::ALL.map(|subtask| points(scores.of(subtask), subtask.points())),
            total: points(scores.total(), 100),
        });
        Summary {
            name: row.student.name.clone(),
            handed_in_as: Some(row.student.identity.clone()),
            path: shown(&row.counted.path),
            sha256: row.counted.digest.clone(),
            marks,
            reason: rows::reason(row),
            causes: NamedCause::all_of(row),
            passes_every_test: row
                .counted
                .outcome
                .as_ref()
                .is_ok_and(|it| it.scores.losses().is_empty()),
            is_model: row.counted.is_model,
        }
    }

    pub fn total(&self) -> Option<f64> {
        self.marks.map(|marks| marks.total)
    }

    /// The cells of the subtasks, and then the total. They are empty if there is no mark.
    pub fn cells(&self) -> Vec<String> {
        match self.marks {
            Some(Marks { subtasks, total }) => {
                subtasks.iter().chain([&total]).map(f64::to_string).collect()
            }
            None => vec![String::new(); Subtask::ALL.len() + 1],
        }
    }

    /// Adds a remark to the reason.
    pub fn remark(&mut self, remark: Message) {
        let parts =
            [self.reason.clone(), remark].into_iter().filter(|it| *it != Message::default());
        self.reason = Message::joined(&Vec::from_iter(parts), "; ");
    }
}

/// The students for each title of a cause, the commonest first.
pub fn by_cause(summaries: &[Summary]) -> Vec<Group<'_, Message>> {
    grouped(summaries.iter().flat_map(|own| own.causes.iter().map(|it| (&it.title, &*own.name))))
}

/// A sentence for each source that several students have handed in, and for copies of our own.
pub fn on_sources(summaries: &[Summary]) -> Vec<Message> {
    let mut sentences = identical_sources(summaries);
    for Summary { name, .. } in summaries.iter().filter(|summary| summary.is_model) {
        sentences.push(say!(
            "The source of {name} is the solution that comes with the grader, apart from comments and spacing.",
            "Sursa elevului {name} este soluția care vine cu evaluatorul, în afară de comentarii și spații."
        ));
    }
    sentences
}

fn identical_sources(summaries: &[Summary]) -> Vec<Message> {
    // Nearly every source differs, so `grouped` would compare each pair of students.
    let mut sources: BTreeMap<&Digest, Vec<&str>> = BTreeMap::new();
    // A student who has two folders in a record has copied from nobody.
    let mut seen = HashSet::new();
    for Summary { sha256, name, handed_in_as, .. } in summaries {
        let Some(digest) = sha256 else { continue };
        if seen.insert((digest, handed_in_as)) {
            sources.entry(digest).or_default().push(name);
        }
    }
    let mut groups = Vec::from_iter(sources.into_values().filter(|names| names.len() > 1));
    groups.sort_by_key(|names| (Reverse(names.len()), names[0]));
    let sentence = |names: &Vec<&str>| {
        // The teacher needs every name, so a long list is not shortened as it is elsewhere.
        let (last, others) = names.split_last().expect("a group has several names");
        let others = others.join(", ");
        say!(
            "The sources of {others} and {last} are identical.",
            "{others} și {last} au surse identice."
        )
    };
    groups.iter().map(sentence).collect()
}

/// The largest group comes first.
pub fn grouped<'a, T: PartialEq>(all: impl Iterator<Item = (&'a T, &'a str)>) -> Vec<Group<'a, T>> {
    let mut groups: Vec<Group<T>> = Vec::new();
    for (shared, name) in all {
        match groups.iter_mut().find(|group| group.shared == shared) {
            Some(group) => group.names.push(name),
            None => groups.push(Group { shared, names: vec![name] }),
        }
    }
    groups.sort_by_key(|group| Reverse(group.names.len()));
    groups
}
