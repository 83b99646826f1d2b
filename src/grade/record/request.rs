//! What a `grade` command asks for. This is decided once, before anything is graded or written.

use super::advice::typed;
use super::folder::{Folder, EARLIER};
use super::ledger::Ledger;
use super::roll::{record_around, Roll};
use super::told;
use crate::grade::class::saved::SOURCES;
use crate::grade::class::{demand_existing, is_program, zip_around, Reader};
use crate::grade::options::Settings;
use crate::system::error::Result;
use crate::system::names::shown;
use crate::system::paths::{above, is_named, key, upwards};
use std::path::{Path, PathBuf};

/// The command as it was typed.
pub struct Order<'a> {
    pub arguments: &'a [PathBuf],
    /// The name after `--student`.
    pub student: Option<&'a str>,
    /// The folder after `--save`.
    pub save: Option<&'a Path>,
    pub has_own_tests: bool,
    /// Changes those of the settings that the flags name.
    pub with_flags: &'a dyn Fn(Settings) -> Settings,
    pub reader: Reader<'a>,
}

pub enum Request {
    /// No result goes into a record.
    Unsaved,
    /// The same, for a class that has its record in its own folder.
    UnsavedBesideRecord,
    /// The current work of everyone, or of the student at one place of the roll.
    Regrade { roll: Roll, only: Option<usize>, unused_files: Vec<PathBuf> },
    /// The work of an `earlier` result becomes the current one of the student with this name.
    Restore { roll: Roll, earlier: Folder, name: String },
    /// All the arguments are the work of the student with this name.
    Told { roll: Roll, name: String },
    /// The arguments are a download or some students' works, and their names must tell whose.
    Untold { roll: Roll },
}

impl Order<'_> {
    /// The first rule that fits decides.
    pub fn request(&self) -> Result<Request> {
        self.refuse_slips()?;
        if let [argument] = self.arguments {
            if let Some(restore) = self.restore(argument)? {
                return Ok(restore);
            }
            if let Some(regrade) = self.regrade(argument)? {
                return Ok(regrade);
            }
        }
        let Some(save) = self.save else { return Ok(Request::Unsaved) };
        let roll = roll_at(save)?;
        Ok(match (self.student, self.arguments) {
            (Some(name), _) => Request::Told { roll, name: name.into() },
            (None, [file]) if is_program(file) && !roll.is_record() => Request::Unsaved,
            (None, _) => Request::Untold { roll },
        })
    }

    fn refuse_slips(&self) -> Result<()> {
        if self.save.is_none() && self.student.is_none() {
            return Ok(());
        }
        let is_alone = self.arguments.len() == 1;
        for argument in self.arguments {
            // A path that leads into a zip is checked when the zip is read.
            if !is_alone || zip_around(argument).is_none() {
                demand_existing(argument)?;
            }
            if !is_alone && is_record(argument) {
                let record = typed(argument);
                fail!(
                    "{record} is a record, and no student's work; leave it out, or grade it by \
                     itself: acoperire grade {record}",
                    "{record} este o evidență, nu lucrarea unui elev; scoate-o din comandă sau \
                     evalueaz-o separat: acoperire grade {record}"
                );
            }
        }
        self.save.map_or(Ok(()), refuse_record_inside_its_namesake)
    }

    /// The request if the argument is `NAME/earlier/N`.
    fn restore(&self, argument: &Path) -> Result<Option<Request>> {
        // Without `--save`, the sources of that result are graded like any other folder.
        let is_its_sources = self.save.is_some() && is_named(argument, SOURCES);
        let result = if is_its_sources { above(argument) } else { argument.into() };
        if is_named(argument, EARLIER) && record_around(&above(argument)).is_some() {
            let (all, one) = (shown(argument), typed(&argument.join("N")));
            fail!(
                "{all} holds earlier results; name one of them by its number: acoperire grade {one}",
                "în {all} sunt rezultatele anterioare; alege unul după număr: acoperire grade {one}"
            );
        }
        let owner = above(&above(&result));
        if !is_named(&above(&result), EARLIER) || !result.is_dir() {
            return Ok(None);
        }
        let Some(own_record) = record_around(&owner) else { return Ok(None) };
        let roll = roll_at(self.save.unwrap_or(&own_record))?;
        let name = match self.student {
            Some(name) => name.into(),
            None => Folder::read(owner.canonicalize()?).name(),
        };
        Ok(Some(Request::Restore { roll, earlier: Folder::read(result), name }))
    }

    /// The request if the argument is a record, or a student's folder in one.
    fn regrade(&self, argument: &Path) -> Result<Option<Request>> {
        let roll = match roll_at(argument) {
            Ok(roll) if roll.is_record() => roll,
            _ => return Ok(None),
        };
        let lying_there = self.reader.read_known_class(argument)?;
        let mut versions = lying_there.roster.students.iter().flat_map(|it| &it.versions);
        let has_sources = versions.any(|version| version.solution.is_ok());
        // A teacher may keep the record in the class's own folder.
        if has_sources && roll.root == argument && self.student.is_none() {
            if self.save.is_some() {
                return Ok(None);
            }
            if roll.is_its_own_class() || !roll.holds_work() {
                return Ok(Some(Request::UnsavedBesideRecord));
            }
        }
        let record = typed(argument);
        if self.save.is_some_and(|save| key(save) != key(&roll.root) && key(save) != key(argument))
        {
            fail!(
                "{record} is a record, which is graded again where it is: acoperire grade {record}",
                "{record} este o evidență, care se evaluează din nou pe loc: acoperire grade {record}"
            );
        }
        let mut only = roll.place_of(argument);
        if let Some(name) = self.student {
            let found = told::find(name, &roll)?;
            if found.is_none() || (only.is_some() && only != found) {
                fail!(
                    "{record} has no folder of {name}",
                    "în {record} nu există folderul elevului {name}"
                );
            }
            only = found;
        }
        Ok(Some(Request::Regrade { roll, only, unused_files: lying_there.files }))
    }
}

/// The roll of this folder, or of the record in which it is a student's.
fn roll_at(folder: &Path) -> Result<Roll> {
    Roll::read(&record_around(folder).unwrap_or(folder.into()))
}

fn is_record(path: &Path) -> bool {
    Roll::read(path).is_ok_and(|roll| roll.is_record())
}

/// A teacher who types `--save 11A` inside `11A` is in the wrong folder.
fn refuse_record_inside_its_namesake(save: &Path) -> Result<()> {
    let own = key(save);
    let is_namesake = |folder: &PathBuf| key(folder).file_name() == own.file_name();
    let mut namesakes = upwards(&above(save)).into_iter().filter(is_namesake);
    match namesakes.find(|folder| is_record(folder)) {
        Some(record) if !Ledger::is_in(save) && record_around(save).is_none() => {
            let (save, record) = (shown(save), typed(&record));
            fail!(
                "{save} would be a new record inside the record of that name; use --save {record}",
                "{save} ar fi o evidență nouă în evidența cu același nume; folosește --save {record}"
            )
        }
        _ => Ok(()),
    }
}
