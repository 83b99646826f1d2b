//! `grade DIR`: the work that a record holds, as a class to grade again.

use super::folder::{Folder, Holding};
use crate::grade::class::Student;
use crate::grade::options::Settings;
use crate::message::Message;
use crate::system::error::Result;

#[derive(Default)]
pub struct Restored {
    pub students: Vec<Student>,
    /// For each student, the settings that the last result was graded with.
    pub settings: Vec<Settings>,
    pub needs_own_tests: bool,
    /// These notes name the students who cannot be graded again.
    pub notes: Vec<Message>,
}

pub fn restore(folders: &[Folder]) -> Restored {
    let mut restored = Restored::default();
    let mut without_work = Vec::new();
    for folder in folders {
        let name = folder.name();
        match restored.add(folder) {
            Ok(true) => {}
            // The overview names a folder that cannot be read.
            Ok(false) if matches!(folder.holding, Holding::Unreadable(_)) => {}
            Ok(false) => without_work.push(name),
            Err(error) => {
                let why = error.whole();
                restored.notes.push(say!(
                    "the result of {name} stays as it is: {why}",
                    "rezultatul pentru {name} rămâne neschimbat: {why}",
                    why
                ));
            }
        }
    }
    if !without_work.is_empty() {
        let names = without_work.join(", ");
        restored.notes.push(say!(
            "these results stay as they are, because the record has no source for them (a release \
             before 1.2 saved them, or the work is an executable): {names}",
            "aceste rezultate rămân neschimbate, fiindcă evidența nu are sursele lor (le-a salvat o \
             versiune dinainte de 1.2 sau lucrarea este un executabil): {names}"
        ));
    }
    restored
}

impl Restored {
    /// Returns whether the folder holds the student's work.
    fn add(&mut self, folder: &Folder) -> Result<bool> {
        let Some(result) = folder.result() else { return Ok(false) };
        let Some(work) = &result.work else { return Ok(false) };
        let student = Student {
            name: folder.name(),
            identity: result.summary.handed_in_as.clone().unwrap_or_default(),
            ..work.restore(&folder.path)?
        };
        self.settings.push(result.setup.settings()?);
        self.students.push(student);
        self.needs_own_tests |= result.setup.tests.own_tests;
        Ok(true)
    }
}
