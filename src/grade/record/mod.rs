//! What `--save` keeps of a class: a `folder` with a `result` for each student, and an `overview`.
//!
//! A run writes only into the folders of the students whom it graded, and removes only what it can
//! show to be its own.

mod folder;
mod notices;
mod overview;
mod owner;
mod page;
mod result;
#[cfg(test)]
mod tests;

pub use folder::{counterexample_contents, first_free, COUNTEREXAMPLE};
pub use result::Setup;

use super::class::saved::RESULT_FILE;
use super::class::Kind;
use super::report::table::{self, Decimals};
use super::report::text;
use super::row::Row;
use super::run::FileCopy;
use crate::message::{Locale, Message};
use crate::system::digest::Digest;
use crate::system::error::{cannot_write, Context, Result};
use crate::system::names::shown;
use folder::{finish_replacing, Content, Folder};
use notices::{spared, Notices};
use overview::Ledger;
use owner::Owner;
use result::{SavedResult, FORMAT};
use std::fs;
use std::path::{Path, PathBuf};

const REPORT: &str = "report.txt";

pub struct Record<'a> {
    pub root: &'a Path,
    pub setup: Setup,
    pub locale: Locale,
    pub decimals: Decimals,
    /// Whether this run has read a file, for instance as a test.
    pub is_input: &'a dyn Fn(&Path) -> bool,
}

/// Whether a student's result is in this folder, or in one of its own folders.
pub fn holds_results(root: &Path) -> bool {
    let mut folders = [root.to_path_buf()].into_iter().chain(subfolders(root));
    Ledger::is_in(root) || folders.any(|path| Folder::read(path).owner().is_some())
}

/// Whether this folder or zip is the work of a student in the record, whatever its files are called.
pub fn is_students_work(root: &Path, work: &Path) -> bool {
    let Ok(work) = work.canonicalize() else { return false };
    subfolders(root).into_iter().any(|path| owner::has_handed_in(&Folder::read(path), &work))
}

impl Record<'_> {
    pub fn save(&self, rows: &[Row], kind: Kind) -> Result<Notices> {
        let mut notices = Notices::default();
        let mut root = self.root.to_path_buf();
        let mut only_folder = None;
        if kind != Kind::Class && Folder::read(root.clone()).owner().is_some() {
            // The user has named one student's folder in place of the record.
            let folder = root.canonicalize()?;
            match folder.parent().filter(|parent| Ledger::is_in(parent)) {
                Some(parent) => root = parent.into(),
                None => return Ok(Notices { notes: vec![owner::not_a_record(&root)], ..notices }),
            }
            only_folder = Some(folder);
        }
        let ledger = Ledger::lock(&root).context(|| cannot_write(&root))?;
        for path in subfolders(&root) {
            notices.failures.extend(finish_replacing(&path).context(|| cannot_write(&path)).err());
        }
        let read_all = || Vec::from_iter(subfolders(&root).into_iter().map(Folder::read));
        let mut folders = read_all();
        folders.retain(|it| only_folder.as_ref().is_none_or(|only| it.path == *only));
        let may_add = kind != Kind::Program && only_folder.is_none();
        let owners = match kind {
            Kind::Class => owner::of_class(rows, &folders, &root),
            _ => Vec::from_iter(owner::of_one(
                &rows[0],
                &folders,
                &root,
                may_add,
                &mut notices.notes,
            )),
        };
        for (row, owner) in rows.iter().zip(owners) {
            let name = &owner.name;
            let doing = || {
                say!(
                    "the result of {name} was not saved",
                    "rezultatul pentru {name} nu a fost salvat"
                )
            };
            notices
                .failures
                .extend(self.save_one(row, &owner, &mut notices.notes).context(doing).err());
        }
        overview::renew(&ledger, &read_all(), self.locale, self.decimals, &mut notices);
        Ok(notices)
    }

    fn save_one(&self, row: &Row, owner: &Owner, notes: &mut Vec<Message>) -> Result<()> {
        let folder = Folder::read(owner.folder.clone());
        let (result, files) = self.files_for(row, owner, &folder)?;
        let must_keep = match &folder.content {
            Content::Unreadable(why) => return Err(why.clone()),
            Content::Nothing => false,
            Content::Old => true,
            Content::Result(old) => {
                let is_input = |name: &String| (self.is_input)(&folder.path.join(name));
                !result.renews(old) || old.files.keys().any(is_input)
            }
        };
        let (name, doing) = (&owner.name, || cannot_write(&folder.path));
        if must_keep {
            let place = shown(&folder.keep_as_earlier().context(doing)?);
            notes.push(say!(
                "the earlier result of {name} is now in {place}",
                "rezultatul anterior pentru {name} este acum în {place}"
            ));
        }
        folder.replace(&files).context(doing)?;
        if result.report != REPORT {
            notes.push(spared(&folder.path.join(REPORT), &result.report));
        }
        Ok(())
    }

    /// The result, and all its files, under names that spare what others have put in the `folder`.
    fn files_for(
        &self,
        row: &Row,
        owner: &Owner,
        folder: &Folder,
    ) -> Result<(SavedResult, Vec<FileCopy>)> {
        let [report] = folder.free_names([REPORT]);
        let mut files = vec![(report.clone(), text::for_student(row, self.locale)?)];
        if let Some(run) = row.counted.run_to_save() {
            files.extend(
                folder.free_names(COUNTEREXAMPLE).into_iter().zip(counterexample_contents(run)),
            );
        }
        let mut summary = table::standing_alone(row);
        summary.name = owner.name.clone();
        let result = SavedResult {
            format: FORMAT,
            summary,
            path_in_class: owner.path_in_class.clone(),
            setup: self.setup.clone(),
            report,
            files: files.iter().map(|(name, bytes)| (name.clone(), Digest::of([bytes]))).collect(),
        };
        let json = serde_json::to_string_pretty(&result).expect("its keys are strings") + "\n";
        files.push((RESULT_FILE.into(), json.into()));
        Ok((
            result,
            files.into_iter().map(|(name, bytes)| FileCopy { name: name.into(), bytes }).collect(),
        ))
    }
}

fn subfolders(root: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(root).into_iter().flatten().flatten();
    let mut folders = Vec::from_iter(entries.map(|it| it.path()).filter(|path| path.is_dir()));
    folders.sort();
    folders
}
