//! The students of a record, as its folders show them at one moment.

use super::folder::{finish_replacing, is_half_replaced, Folder, Holding};
use super::ledger::Ledger;
use super::pairing::Person;
use super::result::SavedResult;
use crate::grade::class::{alphabet, is_litter};
use crate::system::error::{cannot_read, cannot_write, Context, Error, Result};
use crate::system::names::is_hidden;
use crate::system::paths::{joined, key, upwards};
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
        folders.retain(|folder| !matches!(folder.holding, Holding::Nothing));
        folders.sort_by_cached_key(|folder| (alphabet::key(&folder.name()), folder.path.clone()));
        Ok(Roll { root: root.into(), folders })
    }

    /// A report alone does not make a record, since anybody can send one into a file.
    pub fn is_record(&self) -> bool {
        Ledger::is_in(&self.root) || self.folders.iter().any(|it| it.result().is_some())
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
    let above = upwards(path).into_iter().find(|it| key(it) != key(path))?;
    Ledger::is_in(&above).then_some(above)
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
        if !entry.path().is_file() && !is_hidden(&name) && !is_litter(&name) {
            folders.push(entry.path());
        }
    }
    Ok(folders)
}
