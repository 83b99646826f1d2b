//! Whose row it is: the students of a run, each paired with at most one student of the record.

use crate::grade::class::{alphabet, Identity, Student};
use crate::system::names::plain_file_name;
use std::collections::{BTreeMap, HashMap};

/// A student on either side.
#[derive(Clone, Debug)]
pub struct Person {
    /// The name of the student's row in the run, or of the student's folder in the record.
    pub name: String,
    /// There is none in a folder whose result is old or cannot be read.
    pub identity: Option<Identity>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Match {
    New,
    /// The place of the student among the record's.
    Known(usize),
    /// The name does not tell whether the student is one of these, or which.
    Unclear(Vec<usize>),
}

/// What two students may have in common.
#[derive(Clone, Copy)]
enum Clue {
    NameAndNumber,
    /// Moodle numbers a student anew in each assignment.
    Name,
    /// The teacher may have renamed a folder, and a work may come under that name.
    Folder,
}

#[derive(Clone, Copy)]
enum Spelling {
    Exact,
    Folded,
    WithoutDiacritics,
}

/// For works that are named as they were handed in.
pub fn by_work(run: &[Person], record: &[Person]) -> Vec<Match> {
    let mut is_free = vec![true; record.len()];
    for copy in twins(record).iter().flat_map(|folders| &folders[1..]) {
        is_free[*copy] = false;
    }
    let clues = [Clue::NameAndNumber, Clue::Name, Clue::Folder];
    pair(run, record, is_free, &clues, &[Spelling::Exact, Spelling::Folded])
}

/// For a name that the teacher has typed, who sees the folders, and may have no ș on the keyboard.
pub fn by_folder(name: &str, record: &[Person]) -> Match {
    let (run, is_free) = ([Person::named(name)], vec![true; record.len()]);
    let spellings = [Spelling::Exact, Spelling::Folded, Spelling::WithoutDiacritics];
    pair(&run, record, is_free, &[Clue::Folder, Clue::Name], &spellings).remove(0)
}

/// Each group of folders that are one student's. The first of a group gets that student's new work.
pub fn twins(record: &[Person]) -> Vec<Vec<usize>> {
    let mut groups: BTreeMap<&Identity, Vec<usize>> = BTreeMap::new();
    for (place, person) in record.iter().enumerate() {
        if let Some(identity) = &person.identity {
            groups.entry(identity).or_default().push(place);
        }
    }
    groups.retain(|_, folders| folders.len() > 1);
    for (identity, folders) in &mut groups {
        // A file manager gives a copy a longer name.
        folders.sort_by_key(|&it| (record[it].name != identity.name, record[it].name.len()));
    }
    groups.into_values().collect()
}

/// Each clue in turn decides for those who are left, if they share it with someone on the other side.
fn pair(
    run: &[Person],
    record: &[Person],
    mut is_free: Vec<bool>,
    clues: &[Clue],
    spellings: &[Spelling],
) -> Vec<Match> {
    let mut matches = vec![Match::New; run.len()];
    for &clue in clues {
        for &spelling in spellings {
            let recorded = sharing(record, |place| is_free[place], clue, spelling);
            let arrived = sharing(run, |place| matches[place] == Match::New, clue, spelling);
            for (key, students) in arrived {
                let Some(folders) = recorded.get(&key) else { continue };
                if let (&[student], &[folder]) = (&students[..], &folders[..]) {
                    matches[student] = Match::Known(folder);
                    is_free[folder] = false;
                } else {
                    for student in students {
                        matches[student] = Match::Unclear(folders.clone());
                    }
                }
            }
        }
    }
    matches
}

/// The places of those `people` who are left, grouped by what the clue says of them.
fn sharing(
    people: &[Person],
    is_left: impl Fn(usize) -> bool,
    clue: Clue,
    spelling: Spelling,
) -> HashMap<Identity, Vec<usize>> {
    let mut groups: HashMap<Identity, Vec<usize>> = HashMap::new();
    for (place, person) in people.iter().enumerate().filter(|(place, _)| is_left(*place)) {
        let mut key = match (clue, &person.identity) {
            (Clue::NameAndNumber, Some(identity)) => identity.clone(),
            (Clue::Name, Some(identity)) => Identity::named(&identity.name),
            (Clue::Folder, _) => Identity::named(&plain_file_name(&person.name)),
            (_, None) => continue,
        };
        match spelling {
            Spelling::Exact => {}
            Spelling::Folded => key.name = alphabet::folded(&key.name),
            Spelling::WithoutDiacritics => key.name = alphabet::without_diacritics(&key.name),
        }
        groups.entry(key).or_default().push(place);
    }
    groups
}

impl Person {
    pub fn named(name: &str) -> Person {
        Person { name: name.into(), identity: Some(Identity::named(name)) }
    }

    /// Whether the folder's name, or the one that was handed in, has just these sorted words.
    pub fn has_words(&self, words: &[String]) -> bool {
        let mut names = [&self.name].into_iter().chain(self.identity.iter().map(|it| &it.name));
        names.any(|name| alphabet::sorted_words(name) == words)
    }
}

impl From<&Student> for Person {
    fn from(student: &Student) -> Person {
        Person { name: student.name.clone(), identity: Some(student.identity.clone()) }
    }
}
