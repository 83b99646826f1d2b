//! One student's folder, and how a new result takes the place of the old one.
//!
//! The new result is first written whole into a hidden folder. Renaming that to `NEXT` decides the
//! change: until then nothing is removed, and from then on any later run can finish the job.

use super::pairing::Person;
use super::result::SavedResult;
use crate::grade::class::saved::{old_files, RESULT_FILE, SOURCES};
use crate::grade::run::{FileCopy, Run};
use crate::system::digest::Digest;
use crate::system::error::{cannot_read, not_a_file, Context, Error, Result};
use crate::system::names::{plain_file_name, shown};
use crate::system::open::read_up_to;
use crate::system::patience::{move_file, patiently};
use crate::system::write::write_to_disk;
use crate::tools::generate::answer_text;
use std::fs;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use walkdir::WalkDir;

const DRAFT: &str = ".acoperire-draft";
const NEXT: &str = ".acoperire-next";
const EARLIER: &str = "earlier";
/// A `result.json` has a few kilobytes.
const MOST_RESULT_BYTES: u64 = 1 << 20;
pub const COUNTEREXAMPLE: [&str; 3] =
    ["counterexample.in", "counterexample.ok", "counterexample.out"];

pub struct Folder {
    pub path: PathBuf,
    pub holding: Holding,
}

pub enum Holding {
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
        let holding = match file.symlink_metadata().map_err(|error| error.kind()) {
            Err(ErrorKind::NotFound | ErrorKind::NotADirectory) if old_files(&path).is_empty() => {
                Holding::Nothing
            }
            Err(ErrorKind::NotFound) => Holding::Old,
            _ => match read_result(&file).context(|| cannot_read(&file)) {
                Ok(result) => Holding::Result(Box::new(result)),
                Err(error) => Holding::Unreadable(error),
            },
        };
        Folder { path, holding }
    }

    pub fn file_name(&self) -> String {
        shown(self.path.file_name().unwrap_or_default().as_ref())
    }

    /// The student's name is the folder's, with any signs that a file's name cannot have.
    pub fn name(&self) -> String {
        // Releases before 1.3 added a last `_` to more names than `plain_file_name` does now.
        let is_folders = |name: &str| {
            plain_file_name(name).trim_end_matches('_') == self.file_name().trim_end_matches('_')
        };
        match self.result().map(|result| &result.summary.name) {
            Some(name) if is_folders(name) => name.clone(),
            _ => self.file_name(),
        }
    }

    /// The name of the student's page, which is the file that a teacher sends.
    pub fn page_name(&self) -> String {
        plain_file_name(&format!("{}.html", self.file_name()))
    }

    pub fn person(&self) -> Person {
        let identity = self.result().and_then(|result| result.summary.handed_in_as.clone());
        Person { name: self.name(), identity }
    }

    pub fn result(&self) -> Option<&SavedResult> {
        let Holding::Result(result) = &self.holding else { return None };
        Some(result)
    }

    /// The files that go with `result.json`. One that somebody has changed stays where it is,
    /// unless it is a source, since a changed source is what the record grades next.
    pub fn own_files(&self) -> Vec<String> {
        let result = match &self.holding {
            Holding::Result(result) => result,
            Holding::Old => return old_files(&self.path),
            Holding::Nothing | Holding::Unreadable(_) => return Vec::new(),
        };
        let is_own = |name: &&String| {
            let path = self.path.join(name);
            let is_source = path.parent() == Some(&self.path.join(SOURCES));
            let is_report = path.parent() == Some(&self.path) && self.is_as_written(name);
            (is_source || is_report) && path.is_file() && !path.is_symlink()
        };
        result.files.keys().filter(is_own).cloned().collect()
    }

    pub fn is_as_written(&self, name: &str) -> bool {
        let written = self.result().and_then(|result| result.files.get(name));
        let path = self.path.join(name);
        path.is_file() && fs::read(path).is_ok_and(|bytes| Some(&Digest::of([bytes])) == written)
    }

    /// Copies the result that is here into a new folder under `earlier`.
    pub fn keep_as_earlier(&self) -> io::Result<()> {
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
        self.write_whole(&files, &place)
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
        let written =
            files.iter().try_for_each(|file| write_to_disk(&draft.join(&file.name), &file.bytes));
        written
            .and_then(|()| move_file(&draft, place))
            .inspect_err(|_| drop(fs::remove_dir_all(&draft)))
    }
}

fn read_result(file: &Path) -> Result<SavedResult> {
    if !file.metadata()?.is_file() {
        return Err(not_a_file());
    }
    SavedResult::parse(&read_up_to(MOST_RESULT_BYTES, file)?)
}

/// Whether a run was cut off while it replaced the result in this folder.
pub fn is_half_replaced(folder: &Path) -> bool {
    folder.join(NEXT).is_dir()
}

/// Moves a result that waits in `NEXT` into its place. The old files leave before `result.json`
/// changes, and the new ones come after it, so the files of two results are never mixed.
pub fn finish_replacing(folder: &Path) -> io::Result<()> {
    let next = folder.join(NEXT);
    if next.join(RESULT_FILE).exists() {
        for name in Folder::read(folder.into()).own_files() {
            patiently(|| fs::remove_file(folder.join(&name)))?;
        }
        // This fails if the teacher has put other files there, and then the folder should stay.
        let _ = fs::remove_dir(folder.join(SOURCES));
        move_file(&next.join(RESULT_FILE), &folder.join(RESULT_FILE))?;
    }
    for entry in WalkDir::new(&next).into_iter().collect::<Result<Vec<_>, _>>()? {
        let place = folder.join(entry.path().strip_prefix(&next).expect("it lies below"));
        if entry.file_type().is_dir() {
            fs::create_dir_all(place)?;
        } else {
            move_file(entry.path(), &place)?;
        }
    }
    patiently(|| fs::remove_dir_all(&next))
}

/// What goes into the files of `COUNTEREXAMPLE`.
pub fn counterexample_contents(run: &Run) -> [Vec<u8>; 3] {
    [run.test.text().into(), answer_text(&run.test.problem), run.traces.output.clone()]
}
