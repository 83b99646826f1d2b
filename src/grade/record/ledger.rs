//! `.acoperire`: the lock of a record, and what it remembers besides its students.
//!
//! Each line is the digest of a table that the grader wrote, or a choice of style. A teacher may
//! delete this file, so the page and the table themselves tell the same.

use super::seal::{self, EMPTY_SEAL};
use crate::grade::class::saved::PAGE_MARK;
use crate::grade::report::table::Decimals;
use crate::message::Locale;
use crate::system::digest::Digest;
use crate::system::names::numbered;
use crate::system::open::read_up_to;
use crate::system::patience::{move_file, patiently};
use crate::system::write::write_to_disk;
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

pub const TABLE: &str = "points.csv";
pub const PAGE: &str = "index.html";
const LEDGER: &str = ".acoperire";
const DRAFT: &str = ".acoperire-overview";
/// What a page says of itself, and the titles of a table, lie within this many bytes.
const HEAD: u64 = 1024;

/// While it lives, other runs wait to change the record.
pub struct Ledger {
    pub root: PathBuf,
    file: File,
    /// The start of `index.html`, and then the ledger's lines. The last choice in this text holds.
    memory: String,
    is_new: bool,
}

/// How the files of a record are written.
#[derive(Clone, Copy)]
pub struct Style {
    pub locale: Locale,
    pub decimals: Decimals,
}

impl Ledger {
    pub fn is_in(root: &Path) -> bool {
        root.join(LEDGER).is_file()
    }

    pub fn lock(root: &Path) -> io::Result<Ledger> {
        fs::create_dir_all(root)?;
        let mut file =
            File::options().read(true).append(true).create(true).open(root.join(LEDGER))?;
        // A network drive without locks may answer with any error, and one run by itself needs none.
        let _ = file.lock();
        let mut lines = Vec::new();
        file.read_to_end(&mut lines)?;
        let memory = format!("{}\n{}", head(&root.join(PAGE)), String::from_utf8_lossy(&lines));
        Ok(Ledger { root: root.into(), file, memory, is_new: lines.is_empty() })
    }

    pub fn locale(&self) -> Option<Locale> {
        let (_, last) = self.memory.rsplit_once("lang=\"")?;
        Some(if last.starts_with("ro") { Locale::Romanian } else { Locale::English })
    }

    pub fn decimals(&self) -> Decimals {
        let has_commas = match self.memory.rsplit_once("\ndecimals=") {
            Some((_, last)) => last.starts_with("comma"),
            None => head(&self.root.join(TABLE)).contains("name;"),
        };
        if has_commas {
            Decimals::Comma
        } else {
            Decimals::Point
        }
    }

    pub fn remember(&mut self, Style { locale, decimals }: Style) -> io::Result<()> {
        let language = say!("en", "ro");
        let decimals = if decimals == Decimals::Comma { "comma" } else { "point" };
        self.add(&format!("lang=\"{}\"\ndecimals={decimals}", language.in_locale(locale)))
    }

    fn add(&mut self, lines: &str) -> io::Result<()> {
        self.memory += &format!("{lines}\n");
        writeln!(self.file, "{lines}")
    }

    /// Writes the file, under another name if somebody else's has this one. Returns the name.
    pub fn write(&mut self, name: &str, bytes: &[u8]) -> io::Result<String> {
        self.add(&Digest::of([bytes]).0)?;
        let (mut nth, mut chosen) = (1, name.to_string());
        while self.is_somebody_elses(&chosen)? {
            nth += 1;
            chosen = numbered(name, nth);
        }
        let draft = self.root.join(DRAFT);
        let written =
            write_to_disk(&draft, bytes).and_then(|()| move_file(&draft, &self.root.join(&chosen)));
        written.inspect_err(|_| drop(fs::remove_file(&draft)))?;
        self.remove_stand_ins(name, &chosen)?;
        Ok(chosen)
    }

    /// A `points-2.csv` that we wrote while `points.csv` was taken would keep its old marks.
    fn remove_stand_ins(&self, name: &str, current: &str) -> io::Result<()> {
        for entry in fs::read_dir(&self.root)? {
            let other = entry?.file_name().to_string_lossy().into_owned();
            let nth = other.trim_matches(|letter: char| !letter.is_ascii_digit()).parse();
            let is_stand_in = nth.is_ok_and(|nth| other == numbered(name, nth));
            if is_stand_in && other != current && !self.is_somebody_elses(&other)? {
                patiently(|| fs::remove_file(self.root.join(&other)))?;
            }
        }
        Ok(())
    }

    fn is_somebody_elses(&self, name: &str) -> io::Result<bool> {
        let path = self.root.join(name);
        if !path.is_file() {
            return Ok(path.symlink_metadata().is_ok());
        }
        let bytes = patiently(|| fs::read(&path))?;
        let text = String::from_utf8_lossy(&bytes);
        // Release 1.1 sealed no page, so only the ledger could show that such a page was edited.
        let is_old_page = text.contains(PAGE_MARK) && !text.contains(EMPTY_SEAL);
        let is_ours = self.memory.contains(&Digest::of([&bytes]).0)
            || seal::is_unbroken(&text)
            || (is_old_page && self.is_new);
        Ok(!is_ours)
    }
}

fn head(path: &Path) -> String {
    if !path.is_file() {
        return String::new();
    }
    String::from_utf8_lossy(&read_up_to(HEAD, path).unwrap_or_default()).into()
}
