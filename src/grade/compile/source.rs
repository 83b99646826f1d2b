//! A source file, in a form that its compiler can read.

use super::encoding::{from_utf16, text_of};
use super::language::{Language, OwnFile, ToolError, COPY_NAME};
use super::not_graded::CompileError;
use super::quote::Quote;
use super::tokens::{self, Token};
use crate::grade::run::process::MIB;
use crate::grade::run::FileCopy;
use crate::system::error::{not_a_file, Result};
use crate::system::names::shown;
use crate::system::open::read_up_to;
use crate::system::paths::with_slashes;
use std::path::Path;

/// Far more than any judge takes, and enough of an executable to tell what it is.
const MOST_BYTES: u64 = 64 * MIB;

#[derive(Clone)]
pub struct Source {
    pub language: &'static Language,
    pub is_utf16: bool,
    /// The content, turned into UTF-8 if it was in UTF-16.
    pub bytes: Vec<u8>,
    pub text: String,
    /// The student's own headers, units or modules.
    pub imports: Vec<FileCopy>,
}

impl Source {
    pub fn new(language: &'static Language, bytes: Vec<u8>) -> Result<Self, CompileError> {
        let decoded = from_utf16(&bytes);
        let is_utf16 = decoded.is_some();
        let bytes = decoded.unwrap_or(bytes);
        if language.needs_utf8() {
            refuse_code_page(language, &bytes)?;
        }
        Ok(Source { language, is_utf16, text: text_of(&bytes), bytes, imports: Vec::new() })
    }

    /// The language's small, right program.
    pub fn trial(language: &'static Language) -> Source {
        Source::new(language, language.trial.into()).expect("it is in UTF-8")
    }

    /// The name of the copy that the compiler gets.
    pub fn name(&self) -> String {
        format!("{COPY_NAME}.{}", self.language.endings[0])
    }

    /// That copy, and the imports.
    pub fn copies(&self) -> Vec<FileCopy> {
        let own = FileCopy { name: self.name().into(), bytes: self.bytes.clone() };
        [vec![own], self.imports.clone()].concat()
    }

    /// The run-time error that a program built from this source has `printed`.
    pub fn error_in(&self, printed: &str) -> Option<ToolError> {
        let read = |file: &OwnFile| (self.language.read_error)(file, printed);
        let in_import = self.line_of_import(|file| read(file)?.line);
        Some(ToolError { in_import, ..read(&OwnFile(self.name()))? })
    }

    /// The line that `find` finds in this source, or else in one of its imports.
    pub fn line(&self, find: impl Fn(&OwnFile) -> Option<u32>) -> Option<Quote> {
        match find(&OwnFile(self.name())) {
            Some(line) => Quote::in_text(&self.text, line),
            None => self.line_of_import(find),
        }
    }

    fn line_of_import(&self, find: impl Fn(&OwnFile) -> Option<u32>) -> Option<Quote> {
        // Each tool spells a path in its own way, so only a name that no other import has is sure.
        let is_sure = |import: &&FileCopy| {
            let mut others = self.imports.iter().filter(|other| other.name != import.name);
            others.all(|other| other.name.file_name() != import.name.file_name())
        };
        self.imports.iter().filter(is_sure).find_map(|import| {
            let line = find(&OwnFile(shown(import.name.file_name()?.as_ref())))?;
            let quote = Quote::in_text(&text_of(&import.bytes), line)?;
            Some(Quote { import: Some(with_slashes(&import.name)), ..quote })
        })
    }

    /// The warnings that mean a bug, among the `messages` of its compiler.
    pub fn warnings_in(&self, messages: &str) -> Vec<ToolError> {
        let Some(warnings) = &self.language.warnings else { return Vec::new() };
        (warnings.read)(&OwnFile(self.name()), messages)
    }

    /// What is surely part of the program: no comments, and no code under a condition.
    pub fn tokens(&self) -> Vec<Token> {
        tokens::of(&self.text, &Vec::from_iter(self.language.skipped))
    }

    /// The same, with the code under conditions.
    pub fn all_tokens(&self) -> Vec<Token> {
        let comments = self.language.skipped.iter().filter(|part| !part.start.ends_with("if"));
        tokens::of(&self.text, &Vec::from_iter(comments))
    }
}

pub fn read(solution: &Path) -> Result<Vec<u8>> {
    if !solution.is_file() && solution.exists() {
        return Err(not_a_file());
    }
    Ok(read_up_to(MOST_BYTES, solution)?)
}

fn refuse_code_page(language: &Language, bytes: &[u8]) -> Result<(), CompileError> {
    let Err(error) = std::str::from_utf8(bytes) else { return Ok(()) };
    // A Python script may declare another encoding in its first two lines.
    let text = String::from_utf8_lossy(bytes);
    let declares = |line: &str| line.contains("coding:") || line.contains("coding=");
    let is_declared = text.starts_with('\u{feff}') || text.lines().take(2).any(declares);
    if language.is_interpreted() && is_declared {
        return Ok(());
    }
    let line = 1 + bytes[..error.valid_up_to()].iter().filter(|&&byte| byte == b'\n').count();
    Err(CompileError::NotUtf8 { line })
}
