//! Unpacks a zip into a temporary folder, as far as it will be read. One bad entry costs no other.

use super::left_out::Renamed;
use super::tree::{is_archive, is_build_folder, is_never_read, INCLUDED_ENDINGS, TELLING_BYTES};
use crate::grade::build::{language, looks_runnable, text_of};
use crate::message::Message;
use crate::system::archive::{self, Archive};
use crate::system::error::{Error, Result};
use crate::system::interrupt;
use crate::system::names::{has_ending, plain_file_name, shown};
use std::collections::{HashMap, HashSet};
use std::fs;
use std::path::{Path, PathBuf};
use tempfile::TempDir;

/// Every file system takes a name of this many letters.
const LONGEST_NAME: usize = 120;

#[derive(Default)]
pub struct Unpacker {
    pub folders: Vec<TempDir>,
    /// The zips inside one student's zip share its limit on size.
    pub bytes: u64,
    /// Why each empty stand-in for a file could not be filled.
    pub failures: HashMap<PathBuf, Message>,
    pub renamed: Vec<Renamed>,
}

impl Unpacker {
    /// Returns the folder with the files of the zip that the user knows as `known_as`.
    pub fn unpack(&mut self, zip: &Path, known_as: &Path) -> Result<PathBuf> {
        let mut archive = Archive::open(zip)?;
        archive.unpacked = self.bytes;
        let (mut folders, mut files) = (HashSet::new(), Vec::new());
        for (index, name) in archive.names.iter().enumerate() {
            match place_for(name) {
                Place::Folder(folder) => folders.insert(folder),
                Place::File(file) => {
                    files.push((index, file.clone()));
                    folders.insert(file.parent().map(Path::to_path_buf).unwrap_or_default())
                }
            };
        }
        archive::refuse_too_many(files.len())?;
        archive::refuse_too_many(folders.len())?;

        let root = TempDir::with_prefix("acoperire-")?;
        // The folders come first, so that a file of the same name is the one that must give way.
        for folder in folders {
            // A folder that cannot be made shows below, in the files that were meant for it.
            let _ = fs::create_dir_all(root.path().join(folder));
        }
        for (index, file) in files {
            interrupt::check()?;
            let path = unused(&root.path().join(&file));
            if path.file_name() != file.file_name() && is_needed(&file, &[]) {
                let new_name = path.file_name().unwrap_or_default().into();
                self.renamed.push(Renamed { zip: known_as.into(), name: file.clone(), new_name });
            }
            if let Err(error) = extract(&mut archive, index, &file, &path) {
                self.note_failure(&file, &path, error.while_doing(shown(known_as).into()))?;
            }
        }
        self.bytes = archive.unpacked;
        let path = root.path().to_path_buf();
        self.folders.push(root);
        Ok(path)
    }

    /// Leaves an empty stand-in for the file, as near to its `path` as it can be made.
    fn note_failure(&mut self, file: &Path, path: &Path, error: Error) -> Result<()> {
        let name = file.file_name().unwrap_or_default();
        let beside = path.ancestors().skip(1).map(|folder| unused(&folder.join(name)));
        let mut places =
            [path.to_path_buf()].into_iter().chain(beside).take(file.iter().count() + 1);
        let Some(stand_in) = places.find(|place| fs::write(place, "").is_ok()) else {
            return Err(error);
        };
        if is_needed(file, &[]) || has_ending(file, &["exe"]) {
            self.failures.insert(stand_in, error.whole());
        }
        Ok(())
    }
}

/// Of most files only the start is written, which is enough to tell what they are.
fn extract(archive: &mut Archive, index: usize, file: &Path, path: &Path) -> Result<()> {
    let mut bytes = archive.peek(index, TELLING_BYTES)?;
    if is_needed(file, &bytes) {
        bytes = archive.read(index)?;
    }
    fs::write(path, bytes)?;
    // A zip made on Windows has no execute bits, so every file gets one.
    #[cfg(unix)]
    fs::set_permissions(path, std::os::unix::fs::PermissionsExt::from_mode(0o700))?;
    Ok(())
}

/// Whether a file that begins with these bytes may be read whole.
fn is_needed(file: &Path, start: &[u8]) -> bool {
    language::is_source(file)
        || is_archive(file)
        || has_ending(file, &INCLUDED_ENDINGS)
        || looks_runnable(file, start)
        || language::of(file, &text_of(start)).is_some()
}

enum Place {
    File(PathBuf),
    Folder(PathBuf),
}

/// A relative path for a zip's entry, whatever its name. Of what is never read, only the outermost
/// name is kept, as an empty folder.
fn place_for(name: &str) -> Place {
    let parts = Vec::from_iter(name.split('/').filter(|part| !["", ".", ".."].contains(part)));
    let is_built = |part: &str| is_build_folder(part) && !is_needed(name.as_ref(), &[]);
    let mut path = PathBuf::new();
    for (depth, part) in parts.iter().enumerate() {
        let start = part.char_indices().rev().take(LONGEST_NAME).last().map_or(0, |(at, _)| at);
        path.push(match part[start..].strip_prefix('.') {
            Some(rest) => format!(".{}", plain_file_name(rest)),
            None => plain_file_name(&part[start..]),
        });
        if is_never_read(part) || (depth + 1 < parts.len() && depth > 0 && is_built(part)) {
            return Place::Folder(path);
        }
    }
    if name.ends_with('/') || parts.is_empty() {
        Place::Folder(path)
    } else {
        Place::File(path)
    }
}

/// `path`, or `main (2).cpp` and so on if that is taken.
fn unused(path: &Path) -> PathBuf {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let (stem, endings) = name.split_at(name.find('.').unwrap_or(name.len()));
    let numbered = (2..).map(|nth| path.with_file_name(format!("{stem} ({nth}){endings}")));
    [path.to_path_buf()]
        .into_iter()
        .chain(numbered)
        .find(|it| !it.exists())
        .expect("some number is free")
}
