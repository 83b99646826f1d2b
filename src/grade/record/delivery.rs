//! The works of one run on their way into a record, and the folder that each of them gets.

use super::folder::Folder;
use super::ledger::{PAGE, TABLE};
use super::pairing::{self, Match, Person};
use super::roll::Roll;
use crate::grade::class::alphabet::folded;
use crate::grade::class::Student;
use crate::message::Message;
use crate::system::error::{Error, Result};
use crate::system::names::{plain_file_name, shown, unused_name};
use crate::text::listed;
use std::collections::HashSet;
use std::path::{Path, PathBuf};

pub struct Delivery {
    pub root: PathBuf,
    pub origin: Origin,
    /// The students who are graded, and then those of their classmates who are not. Those are
    /// paired too, so that a student who comes alone gets the same row as with the whole class.
    pub people: Vec<Person>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    /// A folder or zip that holds students, all of whom are graded.
    WholeClass,
    /// One student of a class that the record has read.
    PartOfClass,
    /// Works that lie in no class, and whose names tell whose they are.
    NamedWorks,
    /// The teacher or the record has told whose each work is.
    Told,
}

impl Origin {
    pub fn is_class(self) -> bool {
        matches!(self, Origin::WholeClass | Origin::PartOfClass)
    }
}

/// A student's place in the record.
pub struct Seat {
    pub name: String,
    pub folder: PathBuf,
    /// The index of the student's folder in the roll, unless the student is new.
    pub known: Option<usize>,
}

impl Delivery {
    pub fn new(root: &Path, origin: Origin, students: &[Student]) -> Delivery {
        Delivery { root: root.into(), origin, people: students.iter().map(Person::from).collect() }
    }

    pub fn matches(&self, roll: &Roll) -> Vec<Match> {
        match self.origin {
            Origin::Told => pairing::by_folder(&self.people, &roll.people()),
            _ => pairing::by_work(&self.people, &roll.people()),
        }
    }

    /// A seat for each of the `students` who are graded. Fails if it is unclear who one of them is.
    pub fn seats(&self, roll: &Roll, students: &[&Student]) -> Result<Vec<Seat>> {
        let mut seats = Vec::new();
        for (student, found) in students.iter().zip(self.matches(roll)) {
            seats.push(match found {
                Match::Known(place) => Some(Seat::known(&roll.folders[place], place)),
                Match::New => None,
                Match::Unclear(places) => return Err(self.among_namesakes(student, roll, &places)),
            });
        }
        // Some systems ignore the case and the spelling of a file's name, so folded names must differ.
        let folders = roll.folders.iter().map(|folder| folded(&folder.file_name()));
        let mut taken = HashSet::from_iter(folders.chain([PAGE, TABLE].map(String::from)));
        // A name that is a plain file name has the first right to its folder.
        let mut newcomers = Vec::from_iter((0..seats.len()).filter(|&it| seats[it].is_none()));
        let name = |place: usize| &self.people[place].name;
        newcomers.sort_by_key(|&place| plain_file_name(name(place)) != *name(place));
        for place in newcomers {
            seats[place] = Some(Seat::new(name(place), &self.root, &mut taken));
        }
        Ok(seats.into_iter().flatten().collect())
    }

    fn among_namesakes(&self, student: &Student, roll: &Roll, places: &[usize]) -> Error {
        let names = listed(&Vec::from_iter(places.iter().map(|&it| roll.folders[it].name())));
        let (work, root) = (shown(&student.path), shown(&self.root));
        let why = say!(
            "several students have one name, so {work} cannot be matched with {names} in {root}",
            "mai mulți elevi au același nume, deci nu pot potrivi {work} cu {names} din {root}",
            names
        );
        ask_whose(&why, &student.path, &self.root)
    }
}

impl Seat {
    fn known(folder: &Folder, place: usize) -> Seat {
        Seat { name: folder.name(), folder: folder.path.clone(), known: Some(place) }
    }

    /// `taken` has the folded names of the other students' folders.
    fn new(wanted: &str, root: &Path, taken: &mut HashSet<String>) -> Seat {
        let name = unused_name(wanted, taken, |name| folded(&plain_file_name(name)));
        Seat { folder: root.join(plain_file_name(&name)), name, known: None }
    }
}

impl From<&Student> for Person {
    fn from(student: &Student) -> Person {
        Person { name: student.name.clone(), identity: Some(student.identity.clone()) }
    }
}

/// The refusal of an unclear case, with the command that makes it clear.
pub fn ask_whose(why: &Message, work: &Path, root: &Path) -> Error {
    let (work, root) = (typed(work), typed(root));
    say!(
        "{why}. Nothing was saved. Say whose work it is:\n  \
         acoperire grade {work} --student \"NAME\" --save {root}",
        "{why}. Nu am salvat nimic. Spune-mi a cui este lucrarea:\n  \
         acoperire grade {work} --student \"NUME\" --save {root}",
        why
    )
    .into()
}

/// The refusal of a whole class that is given as one student's work.
pub fn ask_for_one_download(work: &Path, root: &Path) -> Error {
    let (work, root) = (typed(work), typed(root));
    say!(
        "{work} holds the work of several students. Nothing was saved. Grade one download at a \
         time:\n  acoperire grade {work} --save {root}",
        "{work} conține lucrările mai multor elevi. Nu am salvat nimic. Evaluează descărcările \
         pe rând:\n  acoperire grade {work} --save {root}"
    )
    .into()
}

/// The path as one word of a command.
pub fn typed(path: &Path) -> String {
    let is_plain = |letter: char| letter.is_alphanumeric() || r"./\_-:".contains(letter);
    let text = shown(path);
    if text.chars().all(is_plain) {
        return text;
    }
    format!("\"{text}\"")
}
