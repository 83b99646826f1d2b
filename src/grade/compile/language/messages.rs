//! What the readers of compilers' and runtimes' messages share.

use super::tool_error::{Bug, ToolError};
use crate::text::escaped;

/// Every source is compiled as a copy with this name, which no library's file has.
pub const COPY_NAME: &str = "your_source";

/// The name of the copy of one of the student's files, with its ending.
pub struct OwnFile(pub String);

impl OwnFile {
    /// Whether `text` ends with the name of this file, and not with a longer one.
    pub fn ends(&self, text: &str) -> bool {
        let is_in_name = |letter: char| letter.is_alphanumeric() || "_-".contains(letter);
        text.strip_suffix(&self.0).is_some_and(|before| !before.ends_with(is_in_name))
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
pub type Phrases = [(&'static str, Bug)];

pub fn meaning(phrases: &Phrases, text: &str) -> Option<Bug> {
    phrases.iter().find(|(phrase, _)| text.contains(phrase)).map(|&(_, bug)| bug)
}

/// The tool's `own` words are kept because they may hold numbers, such as the bad index.
pub fn tool_error(bug: Bug, own: &str, line: Option<u32>) -> ToolError {
    let adds_nothing = own.trim().is_empty() || matches!(bug, Bug::NoReturn | Bug::DivisionByZero);
    let quote = (!adds_nothing).then(|| escaped(own.trim().as_bytes(), 120));
    ToolError { bug, line, in_import: None, quote }
}

/// In a recursion, the line that makes the call is in nearly every frame.
pub fn commonest(lines: &[u32]) -> Option<u32> {
    let count = |line: &&u32| lines.iter().filter(|other| other == line).count();
    lines.iter().max_by_key(count).copied()
}
