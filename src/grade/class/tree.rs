//! The files that were handed in, with all that is needed to sort them out.

use super::left_out::{LeftOut, Why};
use crate::grade::compile::language;
use crate::message::Message;
use crate::system::names::{has_ending, shown};
use std::path::{Path, PathBuf};

const ARCHIVES: [&str; 8] = ["zip", "rar", "7z", "tar", "gz", "tgz", "bz2", "xz"];
const TESTS: [&str; 5] = ["in", "out", "ok", "ans", "tsv"];

pub struct Entry {
    /// The path as the user knows it. It may lead through a zip.
    pub path: PathBuf,
    pub content: Content,
}

pub enum Content {
    /// A folder or a zip.
    Folder(Vec<Entry>),
    /// A source, in any language.
    Source(Text),
    /// A file that reads like a source, but whose language is not plain.
    Lookalike(Text),
    /// Any other short text. A source may import it.
    Text(Text),
    /// An executable, and where it can be run.
    Program(PathBuf),
    /// An archive that cannot be opened here.
    OtherArchive,
    /// Why the file or the folder cannot be read.
    Unreadable(Message),
    /// Why no student wrote this file or folder.
    SetAside(Why),
    Other,
}

pub struct Text {
    pub bytes: Vec<u8>,
    pub decoded: String,
}

pub fn is_archive(path: &Path) -> bool {
    has_ending(path, &ARCHIVES)
}

pub fn is_test(path: &Path) -> bool {
    has_ending(path, &TESTS)
}

impl Entry {
    pub fn name(&self) -> String {
        shown(self.path.file_name().map_or(&self.path, Path::new))
    }

    pub fn left_out(&self, why: Why) -> LeftOut {
        LeftOut { path: self.path.clone(), why }
    }

    /// The name without its ending. A folder has no ending.
    pub fn stem(&self) -> String {
        let name = self.name();
        if self.is_folder() && !has_ending(&self.path, &["zip"]) {
            return name;
        }
        shown(&language::undisguised(name.as_ref()).with_extension(""))
    }

    pub fn is_folder(&self) -> bool {
        matches!(self.content, Content::Folder(_))
    }

    pub fn children(&self) -> &[Entry] {
        match &self.content {
            Content::Folder(children) => children,
            _ => &[],
        }
    }

    pub fn subfolders(&self) -> impl Iterator<Item = &Entry> {
        self.children().iter().filter(|child| child.is_folder())
    }

    /// The text, if this is a source.
    pub fn source(&self) -> Option<&str> {
        match &self.content {
            Content::Source(text) => Some(&text.decoded),
            _ => None,
        }
    }

    pub fn text(&self) -> Option<&Text> {
        match &self.content {
            Content::Source(text) | Content::Lookalike(text) | Content::Text(text) => Some(text),
            _ => None,
        }
    }

    pub fn why_set_aside(&self) -> Option<&Why> {
        let Content::SetAside(why) = &self.content else { return None };
        Some(why)
    }

    /// This file, or all the files in and below this folder. What is set aside counts as a file.
    pub fn files(&self) -> Vec<&Entry> {
        if !self.is_folder() {
            return vec![self];
        }
        self.children().iter().flat_map(Entry::files).collect()
    }

    pub fn has_source(&self) -> bool {
        self.source().is_some() || self.children().iter().any(Entry::has_source)
    }

    pub fn may_hold_a_solution(&self) -> bool {
        use Content::{Lookalike, OtherArchive, Source, Unreadable};
        matches!(self.content, Source(_) | Lookalike(_) | OtherArchive | Unreadable(_))
            || self.children().iter().any(Entry::may_hold_a_solution)
    }
}
