//! All the guesses at whose work the arguments are, for when the teacher has not told.
//!
//! Each of them gave a right row in a release, so each must stay. No more should be added, because
//! `--student` settles every case.

use super::advice::{ask_for_one_download, ask_whose};
use super::arrival::Arrival;
use super::entry::Origin;
use super::pairing::{self, Match, Person};
use super::roll::Roll;
use super::told;
use crate::grade::class::{demand_existing, Identity, Kind, Reader, Student};
use crate::grade::compile::language::undisguised;
use crate::system::error::Result;
use crate::system::names::shown;
use crate::system::paths::{key, upwards};
use std::collections::{BTreeSet, HashMap};
use std::path::{Path, PathBuf};

pub struct Guesser<'a> {
    pub reader: Reader<'a>,
    pub roll: &'a Roll,
}

impl Guesser<'_> {
    pub fn arrival(&self, arguments: &[PathBuf]) -> Result<Arrival> {
        match arguments {
            [path] => self.single(path),
            paths => self.several(paths),
        }
    }

    /// Each of several `paths` is one student's work. If a path lies in a class that the record has
    /// read, the work belongs to the student in whose file or folder it lies.
    fn several(&self, paths: &[PathBuf]) -> Result<Arrival> {
        let mut class = self.reader.read(paths)?;
        let classes = self.roll.classes();
        let places = BTreeSet::from_iter(paths.iter().filter_map(|it| class_around(it, &classes)));
        for place in places {
            let owners = self.reader.read_known_class(&place)?.roster.students;
            if owners.len() > 1 && paths.contains(&place) {
                return Err(ask_for_one_download(&place, &self.roll.root));
            }
            name_after_owners(owners, &mut class.roster.students);
        }
        Ok(Arrival::new(class, Origin::NamedWork))
    }

    /// The first rule that fits decides.
    fn single(&self, path: &Path) -> Result<Arrival> {
        let alone = Arrival::new(self.reader.read(&[path.into()])?, Origin::Download);
        let is_later_download = self.known_students(&alone) > 1;
        match self.in_known_class(path)? {
            Some(arrival) if !is_later_download || self.known_students(&arrival) > 0 => {
                return Ok(arrival)
            }
            _ if is_later_download => return Ok(alone),
            _ => demand_existing(path)?,
        }
        if let Some(name) = self.student_whose_source_lay_at(path) {
            return told::arrival(self.reader.read_one_student(&[path.into()])?, &name, self.roll);
        }
        let rows = &alone.class.roster.students;
        if let Some(identity) = self.named_by(path).or_else(|| self.named_inside(rows)) {
            let mut class = self.reader.read_one_student(&[path.into()])?;
            class.roster.students[0].name = identity.name.clone();
            class.roster.students[0].identity = identity;
            return Ok(Arrival::new(class, Origin::NamedWork));
        }
        match &rows[..] {
            [only] if self.may_be_misnamed(only, path) => {
                let (work, name) = (shown(path), &only.name);
                let why = say!(
                    "{work} gives one row, and \"{name}\" may not be a student's name",
                    "din {work} iese un singur rând, iar \"{name}\" poate să nu fie numele unui elev"
                );
                Err(ask_whose(&why, path, &self.roll.root))
            }
            [only] if key(&only.path) == key(path) => {
                Ok(Arrival::new(alone.class, Origin::NamedWork))
            }
            _ if alone.class.roster.kind != Kind::Class => {
                Ok(Arrival::new(alone.class, Origin::PartOfClass))
            }
            _ => Ok(alone),
        }
    }

    /// The path is a class that the record has read, or lies in the work of one of its students.
    fn in_known_class(&self, path: &Path) -> Result<Option<Arrival>> {
        let Some(place) = class_around(path, &self.roll.classes()) else { return Ok(None) };
        let mut class = self.reader.read_known_class(&place)?;
        if key(&place) == key(path) {
            return Ok(Some(Arrival::new(class, Origin::Download)));
        }
        let Some(index) = class.roster.student_at(path) else { return Ok(None) };
        let classmates = class.roster.keep_only(index);
        let whole = class.roster.students[0].clone();
        if key(path) != key(&whole.path) && key(path).starts_with(key(&whole.path)) {
            // The teacher has chosen one part of the student's work.
            class = self.reader.read_one_student(&[path.into()])?;
            let part = &mut class.roster.students[0];
            (part.name, part.identity, part.path) = (whole.name, whole.identity, whole.path);
        } else if whole.is_loose_file && whole.versions.len() == 1 {
            class.roster.kind = Kind::Program;
        }
        Ok(Some(Arrival { class, origin: Origin::PartOfClass, classmates }))
    }

    /// In any copy of the class, `Ana/tema/main.cpp` and `Ana/tema` are still Ana's.
    fn student_whose_source_lay_at(&self, path: &Path) -> Option<String> {
        let path = std::path::absolute(path).ok()?;
        let is_end = |end: &Path| end.components().count() > 1 && path.ends_with(end);
        let mut folders = self.roll.folders.iter().filter(|folder| {
            folder.result().is_some_and(|it| Path::new(&it.path_in_class).ancestors().any(is_end))
        });
        match (folders.next(), folders.next()) {
            (Some(only), None) => Some(only.name()),
            _ => None,
        }
    }

    /// The student whose name this file or folder has, if the record, Moodle or Canvas knows it.
    fn named_by(&self, path: &Path) -> Option<Identity> {
        let path = if path.file_name().is_none() { path.canonicalize().ok()? } else { path.into() };
        let named =
            if path.is_file() { undisguised(&path).with_extension("") } else { path.clone() };
        let name = shown(named.file_name()?.as_ref());
        match self.found(Person::named(&name)) {
            Match::New => label_of(&path),
            _ => Some(Identity::named(&name)),
        }
    }

    /// A folder around one student's work may give a row to each of that student's files.
    fn named_inside(&self, rows: &[Student]) -> Option<Identity> {
        let first = rows.first().filter(|first| !first.is_recognised)?;
        let folder = first.path.parent()?;
        if rows.len() == 1 && self.found(first.into()) == Match::New {
            label_of(&first.path)
        } else if rows.len() > 1 && rows.iter().all(|row| row.path.parent() == Some(folder)) {
            self.named_by(folder)
        } else {
            None
        }
    }

    /// `Dan/tema.py` looks just like `late/Eva.py`, and `Dan/tema` like `late/Eva`. So a lone file
    /// does not add a student, and one who has only ever come alone is not replaced from elsewhere.
    fn may_be_misnamed(&self, student: &Student, argument: &Path) -> bool {
        match self.found(student.into()) {
            _ if student.is_recognised => false,
            Match::Known(place) if key(&student.path) != key(argument) => {
                let classes = self.roll.classes().into_values().filter(|it| it.contains(&place));
                classes.map(|class| class.len()).max() == Some(1)
            }
            found => found == Match::New && student.is_loose_file,
        }
    }

    fn found(&self, person: Person) -> Match {
        pairing::by_work(&[person], &self.roll.people()).remove(0)
    }

    fn known_students(&self, arrival: &Arrival) -> usize {
        arrival.matches(self.roll).iter().filter(|found| **found != Match::New).count()
    }
}

/// The nearest of the `classes` that is at the `path` or above it.
fn class_around(path: &Path, classes: &HashMap<PathBuf, Vec<usize>>) -> Option<PathBuf> {
    let is_class = |it: &PathBuf| it.canonicalize().is_ok_and(|it| classes.contains_key(&it));
    upwards(path).into_iter().find(is_class)
}

/// Gives each of the `works` the name of the owner in whose file or folder it lies. If several works
/// lie in one owner's folder, the teacher has divided the class in another way, so they keep their names.
fn name_after_owners(owners: Vec<Student>, works: &mut [Student]) {
    let places = Vec::from_iter(works.iter().map(|work| key(&work.path)));
    for owner in owners {
        let own = key(&owner.path);
        let inside = Vec::from_iter((0..works.len()).filter(|&it| places[it].starts_with(&own)));
        if inside.len() == 1 {
            let work = &mut works[inside[0]];
            work.name = owner.name;
            work.identity = owner.identity;
            work.path = owner.path;
            work.is_recognised |= owner.is_recognised;
        }
    }
}

fn label_of(path: &Path) -> Option<Identity> {
    Identity::in_label(&shown(path.file_name()?.as_ref()))
}
