//! One student's folder, and how a new result takes the place of the old one.
//!
//! The new result is first written whole into a hidden folder. Renaming that to `NEXT` decides the
//! change: until then nothing is removed, and from then on any later run can finish the job.

use super::result::SavedResult;
use crate::grade::class::saved::{old_files, RESULT_FILE};
use crate::grade::run::{FileCopy, Run};
use crate::system::digest::Digest;
use crate::system::error::{cannot_read, not_a_file, Context, Error};
use crate::system::names::shown;
use crate::system::open::read_up_to;
use crate::tools::generate::answer_text;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

const DRAFT: &str = ".acoperire-draft";
const NEXT: &str = ".acoperire-next";
const EARLIER: &str = "earlier";
/// A `result.json` has a few kilobytes.
const MOST_RESULT_BYTES: u64 = 1 << 20;
pub const COUNTEREXAMPLE: [&str; 3] =
    ["counterexample.in", "counterexample.ok", "counterexample.out"];

pub struct Folder {
    pub path: PathBuf,
    pub content: Content,
}

pub enum Content {
    Nothing,
    Result(Box<SavedResult>),
    /// A release before 1.1 has saved a report here.
    Old,
    /// Why its `result.json` must be left alone.
    Unreadable(Error),
}

impl Folder {
    pub fn read(path: PathBuf) -> Folder {
        let file = path.join(RESULT_FILE);
        let content = if file.is_file() {
            let bytes = read_up_to(MOST_RESULT_BYTES, &file).map_err(Error::from);
            match bytes.and_then(|it| SavedResult::parse(&it)).context(|| cannot_read(&file)) {
                Ok(result) => Content::Result(Box::new(result)),
                Err(error) => Content::Unreadable(error),
            }
        } else if file.symlink_metadata().is_ok() {
            Content::Unreadable(not_a_file().while_doing(cannot_read(&file)))
        } else if old_files(&path).is_empty() {
            Content::Nothing
        } else {
            Content::Old
        };
        Folder { path, content }
    }

    pub fn name(&self) -> String {
        shown(self.path.file_name().unwrap_or_default().as_ref())
    }

    pub fn result(&self) -> Option<&SavedResult> {
        let Content::Result(result) = &self.content else { return None };
        Some(result)
    }

    /// The name of the student whose result is here.
    pub fn owner(&self) -> Option<String> {
        match &self.content {
            Content::Result(result) => Some(result.summary.name.clone()),
            Content::Old => Some(self.name()),
            Content::Nothing | Content::Unreadable(_) => None,
        }
    }

    /// The files beside `result.json` that we wrote, and that nobody has changed.
    pub fn own_files(&self) -> Vec<String> {
        let result = match &self.content {
            Content::Result(result) => result,
            Content::Old => return old_files(&self.path),
            Content::Nothing | Content::Unreadable(_) => return Vec::new(),
        };
        let is_own = |name: &str, digest: &Digest| {
            let path = self.path.join(name);
            let is_here = path.parent() == Some(&self.path) && path.is_file() && !path.is_symlink();
            is_here && fs::read(path).is_ok_and(|bytes| Digest::of([bytes]) == *digest)
        };
        result.files.iter().filter(|(name, it)| is_own(name, it)).map(|it| it.0.clone()).collect()
    }

    /// The `names`, with a number in each if that is needed to spare somebody else's file.
    pub fn free_names<const N: usize>(&self, names: [&str; N]) -> [String; N] {
        let own = self.own_files();
        first_free(names, |name| {
            own.contains(name) || self.path.join(name).symlink_metadata().is_err()
        })
    }

    /// Copies the result that is here into a new folder under `earlier`, and returns that.
    pub fn keep_as_earlier(&self) -> io::Result<PathBuf> {
        let mut names = self.own_files();
        names.extend(self.result().map(|_| RESULT_FILE.to_string()));
        let copy = |name: &String| {
            Ok(FileCopy { name: name.into(), bytes: fs::read(self.path.join(name))? })
        };
        let files = names.iter().map(copy).collect::<io::Result<Vec<_>>>()?;
        let earlier = self.path.join(EARLIER);
        fs::create_dir_all(&earlier)?;
        let numbers = fs::read_dir(&earlier)?
            .flatten()
            .filter_map(|it| it.file_name().to_str()?.parse().ok());
        let place = earlier.join((1 + u64::from(numbers.max().unwrap_or(0_u32))).to_string());
        self.write_whole(&files, &place)?;
        Ok(place)
    }

    /// One of the `files` is the new `result.json`.
    pub fn replace(&self, files: &[FileCopy]) -> io::Result<()> {
        self.write_whole(files, &self.path.join(NEXT))?;
        finish_replacing(&self.path)
    }

    /// Makes the folder `place` with all the `files`, or not at all.
    fn write_whole(&self, files: &[FileCopy], place: &Path) -> io::Result<()> {
        let draft = self.path.join(DRAFT);
        if draft.exists() {
            fs::remove_dir_all(&draft)?;
        }
        fs::create_dir_all(&draft)?;
        let written =
            files.iter().try_for_each(|file| write_to_disk(&draft.join(&file.name), &file.bytes));
        written
            .and_then(|()| fs::rename(&draft, place))
            .inspect_err(|_| drop(fs::remove_dir_all(&draft)))
    }
}

/// Moves a result that waits in `NEXT` into its place. The old files leave before `result.json`
/// changes, and the new ones come after it, so the files of two results are never mixed.
pub fn finish_replacing(folder: &Path) -> io::Result<()> {
    let next = folder.join(NEXT);
    if !next.is_dir() {
        return Ok(());
    }
    if next.join(RESULT_FILE).exists() {
        for name in Folder::read(folder.into()).own_files() {
            fs::remove_file(folder.join(name))?;
        }
        fs::rename(next.join(RESULT_FILE), folder.join(RESULT_FILE))?;
    }
    for file in fs::read_dir(&next)?.collect::<io::Result<Vec<_>>>()? {
        fs::rename(file.path(), folder.join(file.file_name()))?;
    }
    fs::remove_dir(next)
}

/// Some systems tell that a disk is full only when a file is made to reach it.
pub fn write_to_disk(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let mut file = File::create(path)?;
    file.write_all(bytes)?;
    file.sync_all()
}

/// The `names` as they are, or else as `a-2.in` and so on, with the same number in each.
pub fn first_free<const N: usize>(
    names: [&str; N],
    is_free: impl Fn(&String) -> bool,
) -> [String; N] {
    let numbered = (2..).map(|nth| names.map(|name| name.replacen('.', &format!("-{nth}."), 1)));
    let mut choices = [names.map(String::from)].into_iter().chain(numbered);
    choices.find(|names| names.iter().all(&is_free)).expect("some number is free")
}

/// What goes into the files of `COUNTEREXAMPLE`.
pub fn counterexample_contents(run: &Run) -> [Vec<u8>; 3] {
    [run.test.text().into(), answer_text(&run.test.problem), run.traces.output.clone()]
}
