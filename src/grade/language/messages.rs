//! What the readers of compilers' and runtimes' messages share.

use crate::grade::fault::{Bug, Sighting};
use crate::text::escaped;
use std::path::Path;

/// The student's file, as tools name it in their messages.
pub struct OwnFile {
    name: String,
    /// The name of its folder, which tells it from a library's file of the same name.
    folder: String,
}

impl OwnFile {
    pub fn at(path: &Path) -> OwnFile {
        let name_of = |path: &Path| path.file_name().unwrap_or_default().display().to_string();
        OwnFile { name: name_of(path), folder: path.parent().map(name_of).unwrap_or_default() }
    }

    /// Whether `text` ends with the name or the path of this file.
    pub fn ends(&self, text: &str) -> bool {
        let Some(before) = text.strip_suffix(&self.name) else { return false };
        match before.strip_suffix(['/', '\\']) {
            // Free Pascal gives the path from the folder that it worked in.
            Some(folders) => folders.ends_with(&self.folder) || folders.ends_with(".."),
            None => before.is_empty() || before.ends_with([' ', '"']),
        }
    }

    /// The number in `text` that follows the name of this file and then `between`.
    pub fn line_in(&self, text: &str, between: &str) -> Option<u32> {
        text.match_indices(between).find_map(|(at, _)| {
            let (before, after) = (&text[..at], &text[at + between.len()..]);
            if !self.ends(before) {
                return None;
            }
            after.split(|letter: char| !letter.is_ascii_digit()).next()?.parse().ok()
        })
    }
}

/// Phrases of a tool, each with the bug that it means.
pub type Glossary = [(&'static str, Bug)];

pub fn meaning(glossary: &Glossary, text: &str) -> Option<Bug> {
    glossary.iter().find(|(phrase, _)| text.contains(phrase)).map(|&(_, bug)| bug)
}

/// The tool's `own` words are kept because they may hold numbers, such as the bad index.
pub fn sighting(bug: Bug, own: &str, line: Option<u32>) -> Sighting {
    let adds_nothing = own.trim().is_empty() || matches!(bug, Bug::NoReturn | Bug::DivisionByZero);
    Sighting { bug, line, quote: (!adds_nothing).then(|| escaped(own.trim().as_bytes(), 120)) }
}

/// In a recursion, the line that makes the call is in nearly every frame.
pub fn commonest(lines: &[u32]) -> Option<u32> {
    let count = |line: &&u32| lines.iter().filter(|other| other == line).count();
    lines.iter().max_by_key(count).copied()
}
