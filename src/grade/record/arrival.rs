//! Works on their way into a record, and the seat that each of them gets.

use super::advice::{ask_for_one_download, ask_whose};
use super::entry::{Origin, Seat};
use super::ledger::{PAGE, TABLE};
use super::pairing::{self, Match, Person};
use super::roll::Roll;
use crate::grade::class::alphabet::folded;
use crate::grade::class::{Class, Identity, Student};
use crate::grade::compile::not_graded::{NotGraded, Obstacle};
use crate::system::error::{Error, Result};
use crate::system::names::{plain_file_name, shown, unused_name};
use std::collections::HashSet;
use std::path::Path;

pub struct Arrival {
    pub class: Class,
    pub origin: Origin,
    /// They are not graded. They are paired too, so that a student who comes alone gets the same
    /// row as with the whole class.
    pub classmates: Vec<Student>,
}

impl Arrival {
    pub fn new(class: Class, origin: Origin) -> Arrival {
        Arrival { class, origin, classmates: Vec::new() }
    }

    /// Whom the record takes each of the students for.
    pub fn matches(&self, roll: &Roll) -> Vec<Match> {
        let students = &self.class.roster.students;
        if self.origin == Origin::Told {
            return vec![pairing::by_folder(&students[0].name, &roll.people())];
        }
        let people = Vec::from_iter(students.iter().chain(&self.classmates).map(Person::from));
        pairing::by_work(&people, &roll.people()).into_iter().take(students.len()).collect()
    }

    /// Takes the students out of the class, and gives each a seat. Fails if one of them is unclear.
    pub fn seated(mut self, roll: &Roll) -> Result<(Class, Vec<(Student, Seat)>)> {
        let matches = self.matches(roll);
        let students = std::mem::take(&mut self.class.roster.students);
        let mut found = Vec::from_iter(students.into_iter().zip(matches));
        name_newcomers(&mut found, roll);
        let seat = |(student, found)| self.seat(student, found, roll);
        let seated = found.into_iter().map(seat).collect::<Result<_>>()?;
        Ok((self.class, seated))
    }

    fn seat(&self, mut student: Student, found: Match, roll: &Roll) -> Result<(Student, Seat)> {
        let seat = match found {
            Match::Known(place) => {
                let folder = &roll.folders[place];
                student.name = folder.name();
                student.identity = lasting_identity(student.identity, folder.identity());
                Seat::known(folder, self.origin)
            }
            Match::New => {
                let folder = roll.root.join(plain_file_name(&student.name));
                Seat { folder, origin: self.origin, holder: None }
            }
            Match::Unclear(places) => return Err(among_namesakes(&student, roll, &places)),
        };
        let is_one_row_of_class = student.is_recognised && self.origin == Origin::Download;
        if is_several_students(&student) && !is_one_row_of_class {
            return Err(ask_for_one_download(&student.path, &roll.root));
        }
        if seat.holder.is_none() && lies_in(&student.path, &seat.folder) {
            let (place, name) = (shown(&roll.root), &student.name);
            fail!(
                "{place} has {name}'s own files; save the reports in another folder",
                "în {place} sunt fișierele elevului {name}; salvează rapoartele în alt folder"
            );
        }
        Ok((student, seat))
    }
}

/// Numbers each new student whose folder would have a name that is taken.
fn name_newcomers(found: &mut [(Student, Match)], roll: &Roll) {
    // Some systems ignore the case and the spelling of a file's name, so folded names must differ.
    let folders = roll.folders.iter().map(|folder| folded(&folder.file_name()));
    let mut taken = HashSet::from_iter(folders.chain([PAGE, TABLE].map(String::from)));
    let newcomers = found.iter_mut().filter(|(_, found)| *found == Match::New);
    let mut names = Vec::from_iter(newcomers.map(|(student, _)| &mut student.name));
    // A name that is a plain file name has the first right to its folder.
    names.sort_by_key(|name| plain_file_name(name) != **name);
    for name in names {
        *name = unused_name(name, &mut taken, |name| folded(&plain_file_name(name)));
    }
}

/// A student keeps the name that their first work came under, so that a download finds a renamed
/// folder. A label of Moodle or Canvas replaces that name, unless the label is somebody else's.
fn lasting_identity(new: Identity, old: Option<&Identity>) -> Identity {
    let Some(old) = old else { return new };
    let is_somebody_else = old.number.is_some() && folded(&old.name) != folded(&new.name);
    if new.number.is_none() || is_somebody_else {
        return old.clone();
    }
    new
}

fn among_namesakes(student: &Student, roll: &Roll, places: &[usize]) -> Error {
    let (work, names, root) = (shown(&student.path), roll.names_at(places), shown(&roll.root));
    let why = say!(
        "several students have one name, so {work} cannot be matched with {names} in {root}",
        "mai mulți elevi au același nume, deci nu pot potrivi {work} cu {names} din {root}",
        names
    );
    ask_whose(&why, &student.path, &roll.root)
}

/// Such a work is a whole download, which would become a student of the record, with no mark.
fn is_several_students(student: &Student) -> bool {
    let mut solutions = student.versions.iter().map(|version| &version.solution);
    solutions.any(|it| matches!(it, Err(NotGraded::NoMark(Obstacle::SeveralStudents))))
}

fn lies_in(work: &Path, folder: &Path) -> bool {
    folder.canonicalize().is_ok_and(|it| work.canonicalize().is_ok_and(|own| own.starts_with(it)))
}
