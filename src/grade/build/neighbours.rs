//! The files beside a source. A compiler sees only copies of those that the source imports, so a
//! classmate's file is never on its search path, and no path has a letter that it cannot read.

use super::language;
use super::language::Language;
use super::source::{read, text_of, Source};
use crate::grade::run::FileCopy;
use crate::system::digest::Digest;
use std::fs;
use std::path::{Component, Path, PathBuf};

pub struct Neighbours<'a> {
    /// The student's source.
    pub file: &'a Path,
    /// The files and folders of the other students.
    pub classmates: &'a [&'a Path],
}

impl Neighbours<'_> {
    /// Of the file and of all that it imports.
    pub fn digest(&self) -> Option<Digest> {
        let bytes = read(self.file).ok()?;
        let text = text_of(&bytes);
        let imports = language::of(self.file, &text).map(|it| self.imports_of(it, &text));
        let imported = imports.into_iter().flatten().map(|copy| copy.bytes);
        Some(Digest::of([bytes].into_iter().chain(imported)))
    }

    /// What the source imports, and what that imports in turn.
    pub fn imports_of(&self, language: &Language, text: &str) -> Vec<FileCopy> {
        let mut wanted = (language.imports)(text);
        let mut copies: Vec<FileCopy> = Vec::new();
        while let Some(name) = wanted.pop() {
            let is_new = |name: &PathBuf| copies.iter().all(|copy| copy.name != *name);
            let Some(name) = near(&name).filter(is_new) else { continue };
            let Some(bytes) = self.read(&self.file.with_file_name(&name)) else { continue };
            let text = text_of(&bytes);
            if (language.can_be_imported)(&text) {
                let next = (language.imports)(&text);
                wanted.extend(next.iter().map(|it| name.with_file_name(it)).chain(next.clone()));
                copies.push(FileCopy { name, bytes });
            }
        }
        copies
    }

    /// Whether the source and another of the student's could be parts of one program.
    pub fn share_a_program_with(&self, source: &Source) -> bool {
        let has_main = |text: &str| text.contains("main");
        let listing = self.file.parent().and_then(|folder| fs::read_dir(folder).ok());
        let mut others =
            Vec::from_iter(listing.into_iter().flatten().flatten().map(|it| it.path()));
        others.retain(|path| {
            path != self.file && language::by_name(path).is_some_and(|it| it.is_like_c())
        });
        let mut texts = others.iter().filter_map(|path| self.read(path)).map(|it| text_of(&it));
        texts.any(|other| has_main(&other) != has_main(&source.text))
    }

    fn read(&self, path: &Path) -> Option<Vec<u8>> {
        let place = path.canonicalize().ok()?;
        let holds_it = |other: &&Path| other.canonicalize().is_ok_and(|it| place.starts_with(it));
        if self.classmates.iter().any(holds_it) {
            return None;
        }
        read(&place).ok()
    }
}

/// The path in its shortest form, unless it leads more than one folder up.
fn near(path: &Path) -> Option<PathBuf> {
    let mut short = PathBuf::new();
    for part in path.components() {
        match part {
            Component::CurDir => {}
            Component::Normal(name) => short.push(name),
            Component::ParentDir if short.file_name().is_some() => short = short.parent()?.into(),
            Component::ParentDir if short.as_os_str().is_empty() => short.push(part),
            _ => return None,
        }
    }
    Some(short)
}
