//! One student's folder, and how a new result takes the place of the old one.
//!
//! The new result is first written whole into a hidden folder. Renaming that to `NEXT` decides the
//! change: until then nothing is removed, and from then on any later run can finish the job.

use super::pairing::Person;
use super::result::SavedResult;
use super::work;
use crate::grade::class::saved::{old_files, RESULT_FILE, SOURCES};
use crate::grade::class::{Identity, Student};
use crate::grade::options::Settings;
use crate::grade::run::{FileCopy, Run};
use crate::system::digest::Digest;
use crate::system::error::{cannot_read, not_a_file, Context, Error, Result};
use crate::system::names::{plain_file_name, shown};
use crate::system::open::read_up_to;
use crate::system::patience::{move_file, patiently};
use crate::system::write::write_to_disk;
use crate::tools::generate::answer_text;
use std::collections::BTreeSet;
use std::fs;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use walkdir::WalkDir;

const DRAFT: &str = ".acoperire-draft";
const NEXT: &str = ".acoperire-next";
pub const EARLIER: &str = "earlier";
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
    /// If a run was cut off after it had decided a change, this has the new result already.
    pub fn read(path: PathBuf) -> Folder {
        Folder::with_result_in(&place_of(&path, RESULT_FILE), path)
    }

    fn with_result_in(file: &Path, path: PathBuf) -> Folder {
        let holding = match file.symlink_metadata().map_err(|error| error.kind()) {
            Err(ErrorKind::NotFound | ErrorKind::NotADirectory) if old_files(&path).is_empty() => {
                Holding::Nothing
            }
            Err(ErrorKind::NotFound) => Holding::Old,
            _ => match read_result(file).context(|| cannot_read(file)) {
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

    pub fn identity(&self) -> Option<&Identity> {
        self.result()?.summary.handed_in_as.as_ref()
    }

    pub fn person(&self) -> Person {
        Person { name: self.name(), identity: self.identity().cloned() }
    }

    pub fn result(&self) -> Option<&SavedResult> {
        let Holding::Result(result) = &self.holding else { return None };
        Some(result)
    }

    pub fn holds_work(&self) -> bool {
        self.result().is_some_and(|result| result.work.is_some())
    }

    /// The work as it lies here now, and the settings that it was last graded with.
    pub fn work(&self) -> Result<(Student, Settings)> {
        if let Holding::Unreadable(why) = &self.holding {
            return Err(why.clone());
        }
        let Some(SavedResult { work: Some(work), setup, .. }) = self.result() else {
            let folder = shown(&self.path);
            fail!(
                "the record has no source in {folder}",
                "evidența nu are nicio sursă în {folder}"
            );
        };
        let mut student = work.restore(&|name| place_of(&self.path, name))?;
        student.name = self.name();
        student.identity = self.identity().cloned().unwrap_or_default();
        Ok((student, setup.settings()?))
    }

    /// If the sources cannot be read, this is the digest that the result has for them.
    pub fn work_digest(&self) -> Option<Digest> {
        if let Ok((student, _)) = self.work() {
            return Some(work::digest(&student));
        }
        let result = self.result()?;
        // Release 1.1 noted only the version that counts.
        let of_counted = || Some(Digest::of([&result.summary.sha256.as_ref()?.0]));
        result.work_sha256.clone().or_else(of_counted)
    }

    /// The files that go with `result.json`. One that somebody has changed stays where it is, with
    /// two exceptions: a source is what the record grades next, and a page must have the current mark.
    pub fn own_files(&self) -> Vec<String> {
        let mut names = BTreeSet::from([self.page_name()]);
        match &self.holding {
            Holding::Result(result) => {
                let is_own = |name: &&String| match Path::new(name).parent() {
                    Some(folder) if folder == Path::new("") => {
                        result.page.as_ref() == Some(name) || self.is_as_written(name)
                    }
                    folder => folder == Some(Path::new(SOURCES)),
                };
                names.extend(result.files.keys().filter(is_own).cloned());
            }
            Holding::Old => names.extend(old_files(&self.path)),
            Holding::Nothing | Holding::Unreadable(_) => {}
        }
        let is_file = |name: &String| {
            self.path.join(name).symlink_metadata().is_ok_and(|metadata| metadata.is_file())
        };
        names.into_iter().filter(is_file).collect()
    }

    pub fn is_as_written(&self, name: &str) -> bool {
        let written = self.result().and_then(|result| result.files.get(name));
        let path = place_of(&self.path, name);
        path.is_file() && fs::read(path).is_ok_and(|bytes| Some(&Digest::of([bytes])) == written)
    }

    pub fn has_edited_source(&self) -> bool {
        let mut names = self.result().into_iter().flat_map(|result| result.files.keys());
        names.any(|name| Path::new(name).starts_with(SOURCES) && !self.is_as_written(name))
    }

    /// The earlier results, the oldest first.
    pub fn earlier(&self) -> Vec<Folder> {
        let numbers = self.earlier_numbers().unwrap_or_default();
        numbers.into_iter().map(|number| Folder::read(self.earlier_place(number.into()))).collect()
    }

    fn earlier_numbers(&self) -> io::Result<BTreeSet<u32>> {
        let entries = fs::read_dir(self.path.join(EARLIER))?.flatten();
        Ok(entries.filter_map(|it| it.file_name().to_str()?.parse().ok()).collect())
    }

    fn earlier_place(&self, number: u64) -> PathBuf {
        self.path.join(EARLIER).join(number.to_string())
    }

    /// Copies the result that is here into a new folder under `earlier`, and returns its path.
    pub fn keep_as_earlier(&self) -> io::Result<PathBuf> {
        let mut names = self.own_files();
        names.extend(self.result().map(|_| RESULT_FILE.to_string()));
        let copy = |name: &String| {
            Ok(FileCopy { name: name.into(), bytes: fs::read(self.path.join(name))? })
        };
        let files = names.iter().map(copy).collect::<io::Result<Vec<_>>>()?;
        fs::create_dir_all(self.path.join(EARLIER))?;
        let last = self.earlier_numbers()?.pop_last().unwrap_or(0);
        let place = self.earlier_place(u64::from(last) + 1);
        self.write_whole(&files, &place).map(|()| place)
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

/// Where a file of the folder's result lies. It may still wait in `NEXT`.
fn place_of(folder: &Path, name: &str) -> PathBuf {
    let waiting = folder.join(NEXT).join(name);
    if waiting.is_file() {
        return waiting;
    }
    folder.join(name)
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
        let old = Folder::with_result_in(&folder.join(RESULT_FILE), folder.into());
        // Where letter case is ignored, two of the names may be one file's.
        for name in old.own_files().iter().filter(|name| folder.join(name).exists()) {
            patiently(|| fs::remove_file(folder.join(name)))?;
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
