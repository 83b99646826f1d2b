//! A source file, in a form that its compiler can read.

use super::tokens::{self, Token};
use crate::grade::fault::Sighting;
use crate::grade::language::{self, Language, OwnFile};
use crate::grade::refusal::Refusal;
use crate::grade::run::FileCopy;
use crate::text::Decoder;
use std::io::Read;
use std::path::{Path, PathBuf};

#[derive(Clone)]
pub struct Source {
    pub language: &'static Language,
    /// The student's own file.
    pub original: PathBuf,
    pub is_utf16: bool,
    /// True if the bytes are not those of the file.
    pub is_changed: bool,
    /// The content, turned into UTF-8 if it was in UTF-16.
    pub bytes: Vec<u8>,
    pub text: String,
}

impl Source {
    pub fn new(path: &Path, language: &'static Language, bytes: Vec<u8>) -> Result<Self, Refusal> {
        let decoded = from_utf16(&bytes);
        let is_utf16 = decoded.is_some();
        let bytes = decoded.unwrap_or(bytes);
        if language.needs_unicode {
            refuse_code_page(language, &bytes)?;
        }
        let text = text_of(&bytes);
        Ok(Source {
            language,
            original: path.to_path_buf(),
            is_utf16,
            is_changed: is_utf16,
            bytes,
            text,
        })
    }

    /// The name of the copy that the compiler gets, if it cannot be given the original.
    pub fn copy_name(&self) -> Option<PathBuf> {
        // MinGW and Free Pascal get their arguments in a code page, which has no ș or ț.
        let is_unspellable =
            cfg!(windows) && !self.language.needs_unicode && !self.original.as_os_str().is_ascii();
        let ending = self.original.extension().unwrap_or_default();
        let is_disguised = !self.language.endings.iter().any(|usual| ending == *usual);
        let name = Path::new("your_source").with_extension(self.language.endings[0]);
        (self.is_changed || is_unspellable || is_disguised || self.language.is_interpreted)
            .then_some(name)
    }

    /// The file that the compiler gets.
    pub fn path(&self) -> PathBuf {
        self.copy_name().unwrap_or_else(|| self.original.clone())
    }

    pub fn home(&self) -> &Path {
        self.original.parent().unwrap_or(Path::new("."))
    }

    /// The text of a line, counted from 1.
    pub fn line(&self, number: u32) -> Option<String> {
        Some(self.text.lines().nth((number as usize).checked_sub(1)?)?.trim().to_string())
    }

    /// The run-time error that a program built from this source has `printed`.
    pub fn error_in(&self, printed: &str) -> Option<Sighting> {
        (self.language.read_error)(&OwnFile::at(&self.path()), printed)
    }

    /// The warnings that mean a bug, among the `messages` of its compiler.
    pub fn warnings_in(&self, messages: &str) -> Vec<Sighting> {
        let Some(warnings) = &self.language.warnings else { return Vec::new() };
        (warnings.read)(&OwnFile::at(&self.path()), messages)
    }

    /// A script may open files beside itself, so each run gets a copy of it and of its modules.
    /// A file with the name of one of the interpreter's own `modules` is not among those.
    pub fn copies_for_a_run(&self, modules: &[String]) -> Vec<FileCopy> {
        if !self.language.is_interpreted {
            return Vec::new();
        }
        let mut copies = vec![FileCopy { name: self.path(), bytes: self.bytes.clone() }];
        let mut wanted = language::imported_files(&self.text);
        while let Some(name) = wanted.pop() {
            let is_interpreters =
                modules.iter().any(|module| name.file_stem() == Some(module.as_ref()));
            if is_interpreters || copies.iter().any(|copy| copy.name == name) {
                continue;
            }
            if let Ok(bytes) = std::fs::read(self.home().join(&name)) {
                wanted.extend(language::imported_files(&String::from_utf8_lossy(&bytes)));
                copies.push(FileCopy { name, bytes });
            }
        }
        copies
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

fn refuse_code_page(language: &Language, bytes: &[u8]) -> Result<(), Refusal> {
    let Err(error) = std::str::from_utf8(bytes) else { return Ok(()) };
    // A Python script may declare another encoding in its first two lines.
    let text = String::from_utf8_lossy(bytes);
    let declares = |line: &str| line.contains("coding:") || line.contains("coding=");
    let is_declared = text.starts_with('\u{feff}') || text.lines().take(2).any(declares);
    if language.is_interpreted && is_declared {
        return Ok(());
    }
    let line = 1 + bytes[..error.valid_up_to()].iter().filter(|&&byte| byte == b'\n').count();
    let why = format!(
        "line {line} is not in the UTF-8 encoding, but perhaps in Windows-1250 (ANSI); \
         save the file as UTF-8"
    );
    Err(Refusal::new("compile error: not UTF-8", why))
}
