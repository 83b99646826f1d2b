//! What the grader knows of a language.

use super::messages::OwnFile;
use super::skipped::Skipped;
use super::tool_error::ToolError;
use crate::grade::options::Depth;
use std::ffi::OsString;
use std::path::PathBuf;

pub type Flags = &'static [&'static str];
/// Each inner list holds alternatives, and the judge's own comes first.
pub type Choices = &'static [&'static [Flags]];

#[derive(Clone, Copy, PartialEq)]
pub enum LanguageId {
    Cpp,
    C,
    Pascal,
    Python,
    Rust,
}

pub struct Language {
    pub id: LanguageId,
    pub name: &'static str,
    pub endings: &'static [&'static str],
    /// Whether a text is plainly a whole program in this language.
    pub is_program: fn(&str) -> bool,
    /// The files beside a source that its text may name as its headers, units or modules.
    pub imports: fn(&str) -> Vec<PathBuf>,
    /// Whether a file with this text can be one of those.
    pub can_be_imported: fn(&str) -> bool,
    /// The usual names of the compiler, the best first.
    pub tools: &'static [&'static str],
    /// The environment variable that names another compiler.
    pub tool_variable: &'static str,
    /// The environment variable that adds flags.
    pub flags_variable: Option<&'static str>,
    /// Comments, and code that may not be compiled.
    pub skipped: &'static [Skipped],

    /// A small, right program that prints 1.5. It shows which flags a compiler accepts. It then
    /// prints a word for each of the compiler's `Traits`, and may print `version=` with a number.
    pub trial: &'static str,
    /// The first choice is the standard of the language.
    pub flags: Choices,
    /// Windows fixes the stack when a program is linked. `{stack}` stands for its size in bytes.
    pub windows_flags: Choices,
    /// The largest stack that the linker can be asked for.
    pub most_stack: u64,
    /// Other standards, for a source that does not compile with the judge's.
    pub lenient: &'static [Lenient],
    pub operands: fn(&Call) -> Vec<OsString>,
    /// Files that the flags name, each as its path and its text.
    pub support_files: &'static [(&'static str, &'static str)],

    /// The flags that a checking build leaves out.
    pub speed_flags: Flags,
    /// The checking builds for a stack of this many bytes, the most thorough first.
    pub checks: fn(u64, Depth) -> Vec<Checks>,
    /// Reads what a program printed as it failed.
    pub read_error: fn(&OwnFile, &str) -> Option<ToolError>,
    pub warnings: Option<Warnings>,
}

impl Language {
    pub fn is_like_c(&self) -> bool {
        matches!(self.id, LanguageId::Cpp | LanguageId::C)
    }

    /// Whether the "compiler" only checks the syntax, and prints what a run needs to know.
    pub fn is_interpreted(&self) -> bool {
        self.id == LanguageId::Python
    }

    pub fn needs_utf8(&self) -> bool {
        matches!(self.id, LanguageId::Python | LanguageId::Rust)
    }
}

pub struct Lenient {
    pub standard: &'static str,
    pub flags: Flags,
}

/// The files in one call of a compiler.
pub struct Call<'a> {
    pub source: &'a str,
    pub output: &'a str,
}

pub struct Checks {
    pub flags: Vec<String>,
    /// False for C and C++ when the toolchain has no address sanitizer.
    pub sees_pointers: bool,
}

impl Checks {
    pub fn new(flags: &[&[&str]]) -> Checks {
        Checks {
            flags: flags.concat().into_iter().map(String::from).collect(),
            sees_pointers: true,
        }
    }
}

pub struct Warnings {
    pub flags: Flags,
    /// Reads the compiler's messages.
    pub read: fn(&OwnFile, &str) -> Vec<ToolError>,
}
