//! Reads folders and zips into a tree.

use super::saved::is_saved;
use super::tree::{is_archive, Content, Entry, INCLUDED_ENDINGS, TELLING_BYTES};
use super::unpack::Unpacker;
use crate::grade::build::{self, language, looks_runnable, text_of};
use crate::system::error::Result;
use crate::system::interrupt;
use crate::system::names::{has_ending, is_hidden};
use crate::system::open::read_up_to;
use std::fs;
use std::path::{Path, PathBuf};

/// A zip may hold itself, so only this many are opened inside one another.
const MOST_NESTED_ZIPS: usize = 3;
/// Every release of this program holds these words of its help.
const OUR_WORDS: &str = "Cover at least half of each of N intervals with at most K intervals";

#[derive(Default)]
pub struct Gatherer {
    pub unpacker: Unpacker,
    /// The sources, programs and zips that were read.
    pub files: Vec<PathBuf>,
    /// The real places of the files and folders that this command itself uses.
    ours: Vec<PathBuf>,
    /// The folders that are being read. A link that leads back to one is not followed.
    open_folders: Vec<PathBuf>,
    /// How many of the students' zips are being read.
    open_zips: usize,
}

impl Gatherer {
    pub fn new(ours: &[&Path]) -> Self {
        let ours = ours.iter().filter_map(|path| path.canonicalize().ok()).collect();
        Gatherer { ours, ..Gatherer::default() }
    }

    pub fn class(&mut self, path: &Path) -> Entry {
        // The folder `.` takes its name from where it is.
        let named = if path.file_name().is_none() { path.canonicalize().ok() } else { None };
        let content = if path.is_dir() {
            self.folder(path, path)
        } else if has_ending(path, &["zip"]) {
            self.unpacker.unpack(path, path).and_then(|folder| self.folder(path, &folder))
        } else {
            Ok(Content::OtherArchive)
        };
        entry(named.as_deref().unwrap_or(path), path, content)
    }

    pub fn student(&mut self, path: &Path) -> Entry {
        entry(path, path, self.content(path, path))
    }

    fn content(&mut self, path: &Path, on_disk: &Path) -> Result<Content> {
        interrupt::check()?;
        if let Some(why) = self.unpacker.failures.remove(on_disk) {
            return Ok(Content::Unreadable(why));
        }
        if !self.ours.is_empty() && on_disk.canonicalize().is_ok_and(|it| self.ours.contains(&it)) {
            return Ok(Content::Ours);
        }
        let metadata = fs::metadata(on_disk)?;
        if metadata.is_dir() {
            return self.folder(path, on_disk);
        }
        if !metadata.is_file() {
            fail!("it is not a file", "nu este un fișier");
        }
        let content = self.file(path, on_disk);
        if !matches!(content, Ok(Content::Other | Content::Report)) {
            self.files.push(on_disk.to_path_buf());
        }
        content
    }

    fn file(&mut self, path: &Path, on_disk: &Path) -> Result<Content> {
        if has_ending(path, &["zip"]) && self.open_zips < MOST_NESTED_ZIPS {
            return self.students_zip(path, on_disk);
        }
        if is_archive(path) {
            return Ok(Content::OtherArchive);
        }
        if language::is_source(path) {
            return Ok(Content::Source(text_of(&build::read(on_disk)?)));
        }
        let start = read_up_to(TELLING_BYTES, on_disk).unwrap_or_default();
        if !looks_runnable(path, &start) {
            return Ok(by_its_text(path, text_of(&start)));
        }
        let is_grader = String::from_utf8_lossy(&build::read(on_disk)?).contains(OUR_WORDS);
        Ok(if is_grader { Content::Ours } else { Content::Program })
    }

    fn folder(&mut self, path: &Path, on_disk: &Path) -> Result<Content> {
        let place = on_disk.canonicalize()?;
        if self.open_folders.contains(&place) {
            return Ok(Content::Other);
        }
        let listing = fs::read_dir(on_disk)?.map(|child| Ok(child?.file_name()));
        let mut names = listing.collect::<Result<Vec<_>>>()?;
        names.sort();
        self.open_folders.push(place);
        let mut children = Vec::new();
        for name in names {
            let (path, on_disk) = (path.join(&name), on_disk.join(&name));
            let is_read = !is_hidden(&name.to_string_lossy());
            let content = if is_read { self.content(&path, &on_disk) } else { Ok(Content::Other) };
            children.push(entry(&path, &on_disk, content));
        }
        self.open_folders.pop();
        Ok(Content::Folder(children))
    }

    fn students_zip(&mut self, path: &Path, on_disk: &Path) -> Result<Content> {
        if self.open_zips == 0 {
            self.unpacker.bytes = 0;
        }
        let folder = self.unpacker.unpack(on_disk, path)?;
        self.open_zips += 1;
        let content = self.folder(path, &folder);
        self.open_zips -= 1;
        content
    }
}

fn by_its_text(path: &Path, text: String) -> Content {
    if is_saved(path, &text) {
        Content::Report
    } else if text.contains('\0') || has_ending(path, &INCLUDED_ENDINGS) {
        Content::Other
    } else if language::of(path, &text).is_some() {
        Content::Source(text)
    } else if text.contains("#include") || text.contains("main(") {
        Content::Lookalike
    } else {
        Content::Other
    }
}

fn entry(path: &Path, on_disk: &Path, content: Result<Content>) -> Entry {
    let content = content.unwrap_or_else(|error| Content::Unreadable(error.whole()));
    Entry { path: path.to_path_buf(), on_disk: on_disk.to_path_buf(), content }
}
