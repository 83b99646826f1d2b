//! Downloads in which each file has its student's name in front of its own.

use std::collections::{HashMap, HashSet};

/// Moodle names each thing that is handed in as `NAME_123_assignsubmission_KIND_FILE`.
const MOODLE_MARK: &str = "_assignsubmission_";

pub struct Label {
    pub student: String,
    /// It tells students of the same name apart.
    pub number: String,
    /// The name that the student gave to the file.
    pub file: String,
}

pub fn moodle(name: &str) -> Option<Label> {
    let (owner, rest) = name.split_once(MOODLE_MARK)?;
    let (student, number) = owner.rsplit_once('_').unwrap_or((owner, ""));
    let file = rest.split_once('_').map_or(rest, |(_kind, file)| file);
    Some(Label { student: student.into(), number: number.into(), file: file.into() })
}

/// Canvas names each file as `STUDENT_[LATE_]USER-ID_FILE-ID_FILE`.
pub fn canvas(name: &str) -> Option<Label> {
    let (student, rest) = name.split_once('_')?;
    let (number, rest) = rest.strip_prefix("LATE_").unwrap_or(rest).split_once('_')?;
    let (file_number, file) = rest.split_once('_')?;
    let is_id = |id: &str| id.len() >= 3 && id.bytes().all(|digit| digit.is_ascii_digit());
    (is_id(number) && is_id(file_number)).then(|| Label {
        student: student.into(),
        number: number.into(),
        file: file.into(),
    })
}

/// People put numbers in names too. So most names must fit, and each of several users has one name.
pub fn is_from_canvas(names: &[String]) -> bool {
    let labels = Vec::from_iter(names.iter().filter_map(|name| canvas(name)));
    let users: HashMap<&str, &str> = labels.iter().map(|it| (&*it.number, &*it.student)).collect();
    let students: HashSet<&str> = users.values().copied().collect();
    2 * labels.len() > names.len()
        && students.len() > 1
        && labels.iter().all(|it| users[&*it.number] == it.student)
}
