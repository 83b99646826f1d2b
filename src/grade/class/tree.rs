//! The files that were handed in, with all that is needed to sort them out.

use super::left_out::{LeftOut, Why};
use super::saved::RESULT_FILE;
use crate::grade::build::language;
use crate::message::Message;
use crate::system::names::{has_ending, is_hidden, shown};
use std::path::{Path, PathBuf};

/// A folder with such a name is a compiler's, unless a student has put a source in it.
const BUILD_FOLDERS: [&str; 8] =
    ["bin", "obj", "build", "debug", "release", "x64", "out", "__pycache__"];
/// A tool has worked in a folder that holds one of these.
const TOOL_MARKS: [&str; 5] =
    ["pyvenv.cfg", "CMakeCache.txt", "CMakeFiles", "CACHEDIR.TAG", "conda-meta"];
/// In such a folder, these are the tool's too.
const TOOL_SUBFOLDERS: [&str; 10] =
    ["lib", "lib64", "scripts", "bin", "include", "share", "pkgs", "_deps", "debug", "release"];
const TOOL_FOLDERS: [&str; 4] = ["venv", "site-packages", "node_modules", "cmakefiles"];
const ARCHIVES: [&str; 8] = ["zip", "rar", "7z", "tar", "gz", "tgz", "bz2", "xz"];
/// A source may include a file with such an ending.
pub const INCLUDED_ENDINGS: [&str; 6] = ["h", "hh", "hpp", "hxx", "inc", "pp"];
/// The start of a file that is enough to tell what it is.
pub const TELLING_BYTES: u64 = 1 << 15;

pub struct Entry {
    /// The path as the user knows it. It may lead through a zip.
    pub path: PathBuf,
    /// Where it can be opened.
    pub on_disk: PathBuf,
    pub content: Content,
}

pub enum Content {
    /// A folder, or a zip that was unpacked.
    Folder(Vec<Entry>),
    /// The text of a source, in any language.
    Source(String),
    Program,
    /// A file that reads like a source, but whose language is not plain.
    Lookalike,
    /// A report that the grader has saved.
    Report,
    /// An archive that cannot be opened here.
    OtherArchive,
    /// Why the file or the folder cannot be read.
    Unreadable(Message),
    /// The grader itself, or what one of its flags names.
    Ours,
    Other,
}

/// Whether nothing in a file or folder with this name is a student's work.
pub fn is_never_read(name: &str) -> bool {
    is_hidden(name) || TOOL_FOLDERS.contains(&&*name.to_lowercase())
}

pub fn is_archive(path: &Path) -> bool {
    has_ending(path, &ARCHIVES)
}

pub fn is_build_folder(name: &str) -> bool {
    BUILD_FOLDERS.contains(&&*name.to_lowercase())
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

    pub fn text(&self) -> Option<&str> {
        match &self.content {
            Content::Source(text) => Some(text),
            _ => None,
        }
    }

    /// This file, or all the files in and below this folder. Hidden ones are left out.
    pub fn files(&self) -> Vec<&Entry> {
        if !self.is_folder() {
            return vec![self];
        }
        let visible = self.children().iter().filter(|child| !is_hidden(&child.name()));
        visible.flat_map(Entry::files).collect()
    }

    pub fn has_source(&self) -> bool {
        self.files().iter().any(|file| file.text().is_some())
    }

    fn may_be_a_solution(&self) -> bool {
        use Content::{Lookalike, OtherArchive, Source, Unreadable};
        self.files()
            .iter()
            .any(|it| matches!(it.content, Source(_) | Lookalike | OtherArchive | Unreadable(_)))
    }

    /// Why no student wrote this child, judged also by what lies beside it.
    pub fn why_child_is_set_aside(&self, child: &Entry) -> Option<Why> {
        let is_tools =
            child.is_folder() && TOOL_SUBFOLDERS.contains(&&*child.name().to_lowercase());
        if is_tools && self.has_tool_mark() {
            Some(Why::ToolsWork)
        } else {
            child.why_set_aside()
        }
    }

    fn has_tool_mark(&self) -> bool {
        self.children().iter().any(|child| TOOL_MARKS.contains(&&*child.name()))
    }

    /// Whether `--save` wrote this file.
    pub fn is_saved(&self) -> bool {
        matches!(self.content, Content::Report) || self.name().starts_with("counterexample")
    }

    /// Whether this folder holds what `--save` writes, and nothing that a student handed in.
    fn holds_only_reports(&self) -> bool {
        let files = self.files();
        let is_record = files.iter().any(|it| it.is_saved() && it.name() == RESULT_FILE);
        // Without that file, only a table may lie beside the reports.
        let is_beside =
            |file: &&Entry| has_ending(&file.path, &["csv", "xlsx", "ods", "json", "ini", "db"]);
        let is_old_record = files.iter().any(|it| it.is_saved())
            && files.iter().all(|it| it.is_saved() || is_beside(it));
        self.is_folder() && (is_record || is_old_record) && !self.may_be_a_solution()
    }

    /// Why no student wrote this, if that is evident.
    pub fn why_set_aside(&self) -> Option<Why> {
        let name = self.name().to_lowercase();
        let is_work = |child: &Entry| {
            child.may_be_a_solution() && self.why_child_is_set_aside(child).is_none()
        };
        let is_marked = self.has_tool_mark() && !self.children().iter().any(is_work);
        let is_tools = is_marked || TOOL_FOLDERS.contains(&&*name);
        let is_compilers = is_build_folder(&name) && !self.has_source();
        if is_hidden(&self.name()) {
            Some(Why::Hidden)
        } else if self.is_folder() && (is_tools || is_compilers) {
            Some(Why::ToolsWork)
        } else if self.holds_only_reports() {
            Some(Why::Reports)
        } else if name.starts_with("tempcoderunnerfile.") {
            Some(Why::Scrap)
        } else {
            None
        }
    }
}
