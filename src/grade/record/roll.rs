//! The students of a record, as its folders show them at one moment.

use super::folder::{finish_replacing, is_half_replaced, Folder, Holding};
use super::ledger::Ledger;
use super::pairing::Person;
use super::result::SavedResult;
use super::setup::Setup;
use crate::grade::class::{alphabet, is_litter};
use crate::grade::report::summary::{grouped, Group};
use crate::message::Message;
use crate::system::error::{cannot_read, cannot_write, Context, Error, Result};
use crate::system::paths::{above, joined, key};
use crate::text::listed;
use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

pub struct Roll {
    pub root: PathBuf,
    /// The subfolders that hold a result or an old report, in the order of the alphabet.
    pub folders: Vec<Folder>,
}

impl Roll {
    /// A record that does not exist yet has no students.
    pub fn read(root: &Path) -> Result<Roll> {
        let mut folders = Vec::from_iter(subfolders(root)?.into_iter().map(Folder::read));
        folders.retain(|folder| match folder.holding {
            Holding::Nothing => false,
            // A system's own folder may be unreadable, while a student may be named like one.
            Holding::Unreadable(_) => !is_litter(&folder.file_name()),
            Holding::Result(_) | Holding::Old => true,
        });
        folders.sort_by_cached_key(|folder| (alphabet::key(&folder.name()), folder.path.clone()));
        Ok(Roll { root: root.into(), folders })
    }

    /// A report alone does not make a record, since anybody can send one into a file.
    pub fn is_record(&self) -> bool {
        Ledger::is_in(&self.root) || self.folders.iter().any(|it| it.result().is_some())
    }

    pub fn holds_work(&self) -> bool {
        self.folders.iter().any(Folder::holds_work)
    }

    /// Whether all the students were found in the record's own folder.
    pub fn is_its_own_class(&self) -> bool {
        self.results().all(|(_, result)| result.classes.contains("."))
    }

    /// The place of the student whose folder is at this path.
    pub fn place_of(&self, path: &Path) -> Option<usize> {
        let path = key(path);
        self.folders.iter().position(|folder| key(&folder.path) == path)
    }

    pub fn names_at(&self, places: &[usize]) -> Message {
        listed(&Vec::from_iter(places.iter().map(|&place| self.folders[place].name())))
    }

    /// The students who were graded in each way. The first way is the class's.
    pub fn setups(&self) -> Vec<Group<'_, Setup>> {
        grouped(self.results().map(|(_, result)| (&result.setup, &*result.summary.name)))
    }

    pub fn results(&self) -> impl Iterator<Item = (&Folder, &SavedResult)> {
        self.folders.iter().filter_map(|folder| Some((folder, folder.result()?)))
    }

    pub fn people(&self) -> Vec<Person> {
        self.folders.iter().map(Folder::person).collect()
    }

    /// The real place of each class that the record has read, with the places of its students.
    pub fn classes(&self) -> HashMap<PathBuf, Vec<usize>> {
        let mut classes: HashMap<PathBuf, Vec<usize>> = HashMap::new();
        let Ok(root) = self.root.canonicalize() else { return classes };
        for (place, folder) in self.folders.iter().enumerate() {
            for class in folder.result().iter().flat_map(|result| &result.classes) {
                classes.entry(joined(&root, class.as_ref())).or_default().push(place);
            }
        }
        classes
    }
}

/// The record of which `path` is one student's folder.
pub fn record_around(path: &Path) -> Option<PathBuf> {
    Folder::read(path.into()).result()?;
    let root = above(path);
    Ledger::is_in(&root).then_some(root)
}

/// Finishes what runs that were cut off have begun, and returns the failures.
pub fn finish_earlier_runs(ledger: &Ledger) -> Result<Vec<Error>> {
    let unfinished = subfolders(&ledger.root)?.into_iter().filter(|it| is_half_replaced(it));
    let finish = |path: PathBuf| finish_replacing(&path).context(|| cannot_write(&path)).err();
    Ok(unfinished.filter_map(finish).collect())
}

/// A folder that may not be listed may be a student's too, so only files are passed over.
fn subfolders(root: &Path) -> Result<Vec<PathBuf>> {
    if !root.is_dir() {
        return Ok(Vec::new());
    }
    let mut folders = Vec::new();
    for entry in fs::read_dir(root).context(|| cannot_read(root))? {
        let entry = entry.context(|| cannot_read(root))?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if !entry.path().is_file() && !name.starts_with('.') {
            folders.push(entry.path());
        }
    }
    Ok(folders)
}
