//! The copy of a student's work that lets the record grade it again, with nothing from outside.

use crate::grade::class::saved::SOURCES;
use crate::grade::class::{near, SetAside, Student, Version};
use crate::grade::compile::not_graded::{NotGraded, ZeroMark};
use crate::grade::compile::{self, language, text_of, Solution};
use crate::grade::report::words::marks;
use crate::grade::run::FileCopy;
use crate::message::Message;
use crate::system::digest::Digest;
use crate::system::error::{cannot_read, Context, Error, Result};
use crate::system::names::{first_free, plain_file_name, shown};
use crate::system::paths::with_slashes;
use serde::{Deserialize, Serialize};
use std::collections::HashSet;
use std::path::{Path, PathBuf};

/// A name in a zip may be longer than a disk allows, so only its end is kept.
const MOST_LETTERS: usize = 60;

/// `result.json` stores this and its parts, so their fields must keep their names.
#[derive(Clone, Serialize, Deserialize)]
pub struct KeptWork {
    /// The file or folder that was handed in, as the user named it.
    path: String,
    is_recognised: bool,
    set_aside: SetAside,
    versions: Vec<KeptVersion>,
}

#[derive(Clone, Serialize, Deserialize)]
struct KeptVersion {
    path: String,
    kept: Kept,
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Kept {
    Source { file: String, imports: Vec<KeptImport>, may_be_one_part: bool },
    NothingHandedIn,
    OnlyDrafts,
    NotGraded(Message),
}

#[derive(Clone, Serialize, Deserialize)]
struct KeptImport {
    /// Where the source looks for it.
    name: String,
    file: String,
}

/// Puts all the files of a work side by side in `SOURCES`, whatever folders they came from.
struct Keeper<'a> {
    is_free: &'a dyn Fn(&str) -> bool,
    /// The names that are given out, in lower case.
    taken: HashSet<String>,
    files: Vec<FileCopy>,
}

impl KeptWork {
    /// The work and its files. An executable may need what lies beside it, so it is not kept.
    pub fn of(
        student: &Student,
        is_free: &dyn Fn(&str) -> bool,
    ) -> Option<(KeptWork, Vec<FileCopy>)> {
        let mut keeper = Keeper { is_free, taken: HashSet::new(), files: Vec::new() };
        let versions =
            student.versions.iter().map(|it| keeper.version(it)).collect::<Option<_>>()?;
        let Student { is_recognised, set_aside, .. } = *student;
        let work = KeptWork { path: shown(&student.path), is_recognised, set_aside, versions };
        Some((work, keeper.files))
    }

    /// The work as it is now. `place` tells where each of its files lies. The student has no name yet.
    pub fn restore(&self, place: &dyn Fn(&str) -> PathBuf) -> Result<Student> {
        if self.versions.is_empty() {
            fail!("its result names no source", "rezultatul nu numește nicio sursă");
        }
        Ok(Student {
            path: self.path.clone().into(),
            is_recognised: self.is_recognised,
            set_aside: self.set_aside,
            versions: self.versions.iter().map(|it| it.restore(place)).collect::<Result<_>>()?,
            ..Student::default()
        })
    }
}

/// The same for two works whose sources have the same content, wherever those lie.
pub fn digest(student: &Student) -> Digest {
    let of_version = |version: &Version| match &version.solution {
        Ok(solution) => solution.digest().0,
        // These two words are part of stored digests, so they must not change.
        Err(NotGraded::Zero(_)) => "nothing".into(),
        Err(NotGraded::NoMark(_)) => "unreadable".into(),
    };
    Digest::of(student.versions.iter().map(of_version))
}

/// Whether the student has a place in the class, and has handed in nothing.
pub fn is_nothing(student: &Student) -> bool {
    student.versions.iter().all(|version| matches!(version.solution, Err(NotGraded::Zero(_))))
}

impl Keeper<'_> {
    fn version(&mut self, version: &Version) -> Option<KeptVersion> {
        let kept = match &version.solution {
            Ok(solution) => self.source(solution)?,
            Err(NotGraded::Zero(ZeroMark::OnlyDrafts)) => Kept::OnlyDrafts,
            Err(NotGraded::Zero(_)) => Kept::NothingHandedIn,
            Err(NotGraded::NoMark(obstacle)) => Kept::NotGraded(marks::obstacle(obstacle)),
        };
        Some(KeptVersion { path: shown(&version.path), kept })
    }

    fn source(
        &mut self,
        Solution { file, bytes, imports, may_be_one_part }: &Solution,
    ) -> Option<Kept> {
        let is_plainly_source =
            !compile::looks_runnable(file, bytes) && language::of(file, &text_of(bytes)).is_some();
        if !language::is_source(file) && !is_plainly_source {
            return None;
        }
        let file = self.file(file, bytes);
        let import = |copy: &FileCopy| KeptImport {
            name: with_slashes(&copy.name),
            file: self.file(&copy.name, &copy.bytes),
        };
        let imports = imports.iter().map(import).collect();
        Some(Kept::Source { file, imports, may_be_one_part: *may_be_one_part })
    }

    /// Returns the path of the copy, from the student's folder.
    fn file(&mut self, path: &Path, bytes: &[u8]) -> String {
        let letters =
            Vec::from_iter(path.file_name().unwrap_or_default().to_string_lossy().chars());
        let end = String::from_iter(&letters[letters.len().saturating_sub(MOST_LETTERS)..]);
        let wanted = format!("{SOURCES}/{}", plain_file_name(&end));
        let [name] = first_free([&wanted], |name| {
            !self.taken.contains(&name.to_lowercase()) && (self.is_free)(name)
        });
        self.taken.insert(name.to_lowercase());
        self.files.push(FileCopy { name: name.clone().into(), bytes: bytes.into() });
        name
    }
}

impl KeptVersion {
    fn restore(&self, place: &dyn Fn(&str) -> PathBuf) -> Result<Version> {
        let read = |name: &str| {
            let path = place(name);
            compile::read(&path).context(|| cannot_read(&path))
        };
        let solution = match &self.kept {
            Kept::Source { file, imports, may_be_one_part } => {
                let import = |it: &KeptImport| it.restore(read(&it.file)?);
                Ok(Solution {
                    file: place(file),
                    bytes: read(file)?,
                    imports: imports.iter().map(import).collect::<Result<_>>()?,
                    may_be_one_part: *may_be_one_part,
                })
            }
            Kept::NothingHandedIn => Err(NotGraded::Zero(ZeroMark::NothingHandedIn)),
            Kept::OnlyDrafts => Err(NotGraded::Zero(ZeroMark::OnlyDrafts)),
            Kept::NotGraded(why) => {
                Err(Error::from(why.clone()).while_doing(marks::cannot_grade(&self.path)).into())
            }
        };
        Ok(Version { path: PathBuf::from(&self.path), solution })
    }
}

impl KeptImport {
    /// The copy is written beside the source, so an edited name must not lead anywhere else.
    fn restore(&self, bytes: Vec<u8>) -> Result<FileCopy> {
        let name = &self.name;
        match near(name.as_ref()) {
            Some(name) => Ok(FileCopy { name, bytes }),
            None => fail!("{name} is too far from its source", "{name} este prea departe de sursă"),
        }
    }
}
