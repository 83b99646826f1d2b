//! A source file, in a form that its compiler can read.

use super::language::{Language, OwnFile, ToolError, COPY_NAME};
use super::not_graded::CompileError;
use super::tokens::{self, Token};
use crate::grade::run::process::MIB;
use crate::grade::run::FileCopy;
use crate::system::error::{not_a_file, Result};
use crate::system::open::read_up_to;
use crate::text::Decoder;
use std::io::Read;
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
        (self.language.read_error)(&OwnFile(self.name()), printed)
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

/// The text of a source in any encoding, with plain line ends.
pub fn text_of(bytes: &[u8]) -> String {
    let decoded = from_utf16(bytes);
    let text = String::from_utf8_lossy(decoded.as_deref().unwrap_or(bytes));
    text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n")
}

fn from_utf16(bytes: &[u8]) -> Option<Vec<u8>> {
    let missing_mark: &[u8] = match bytes {
        [0xff, 0xfe, ..] | [0xfe, 0xff, ..] => &[],
        [1..=0xff, 0, 1..=0xff, 0, ..] => &[0xff, 0xfe],
        [0, 1..=0xff, 0, 1..=0xff, ..] => &[0xfe, 0xff],
        _ => return None,
    };
    let mut decoded = Vec::new();
    Decoder::new(missing_mark.chain(bytes), 0).ok()?.read_to_end(&mut decoded).ok()?;
    Some(decoded)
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
