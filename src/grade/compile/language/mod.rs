//! One record for each language: how Kilonova compiles it, how to make it check itself, and how to
//! read what its tools print.

mod c;
mod c_errors;
mod c_warnings;
mod description;
mod messages;
mod pascal;
mod python;
mod rust;
mod skipped;
mod tool_error;

pub use c::included_headers;
pub use c_errors::sanitizer_cannot_start;
pub use description::{Call, Checks, Language, LanguageId};
pub use messages::{OwnFile, COPY_NAME};
pub use skipped::Skipped;
pub use tool_error::{Bug, ToolError};

use crate::system::names::has_ending;
use std::path::{Path, PathBuf};

pub static LANGUAGES: [&Language; 5] =
    [&c::CPP, &c::C, &pascal::PASCAL, &python::PYTHON, &rust::RUST];

/// Sources with these endings are solutions, but cannot be graded.
const OTHER_ENDINGS: [&str; 11] =
    ["java", "cs", "js", "ts", "kt", "go", "rb", "hs", "php", "swift", "lua"];

/// The language that the file's name gives, unless its text is plainly in another.
pub fn of(path: &Path, text: &str) -> Option<&'static Language> {
    let named = by_name(path);
    if is_other(path) || named.is_some_and(|language| (language.is_program)(text)) {
        return named;
    }
    LANGUAGES.into_iter().find(|language| (language.is_program)(text)).or(named)
}

pub fn by_name(path: &Path) -> Option<&'static Language> {
    let path = undisguised(path);
    // GCC takes a capital C for C++.
    if path.extension()? == "C" {
        return Some(&c::CPP);
    }
    LANGUAGES.into_iter().find(|language| has_ending(&path, language.endings))
}

/// Whether this is a source in a language that cannot be graded.
pub fn is_other(path: &Path) -> bool {
    has_ending(&undisguised(path), &OTHER_ENDINGS)
}

/// Whether this is a source in any language.
pub fn is_source(path: &Path) -> bool {
    by_name(path).is_some() || is_other(path)
}

/// The path without the `.txt` that Notepad adds, and that mail servers sometimes demand.
pub fn undisguised(path: &Path) -> PathBuf {
    if has_ending(path, &["txt"]) {
        return path.with_extension("");
    }
    path.to_path_buf()
}
