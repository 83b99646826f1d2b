//! The two files that show a whole record. They are made anew from the results after every run.

use super::folder::{first_free, write_to_disk, Content, Folder};
use super::notices::{spared, Notices};
use super::page;
use crate::grade::class::alphabet;
use crate::grade::report::summary::{grouped, Summary};
use crate::grade::report::table::{write_csv, Decimals};
use crate::message::Locale;
use crate::system::digest::Digest;
use crate::system::error::{cannot_write, Context};
use std::fs::{self, File};
use std::io::{self, Seek, Write};
use std::path::{Path, PathBuf};

pub const TABLE: &str = "points.csv";
pub const PAGE: &str = "index.html";
const LEDGER: &str = ".acoperire";
const DRAFT: &str = ".acoperire-overview";

/// A hidden file with the digest of each overview that we have written here. A run also locks it,
/// so that only one at a time changes the record.
pub struct Ledger {
    root: PathBuf,
    file: File,
}

impl Ledger {
    pub fn is_in(root: &Path) -> bool {
        root.join(LEDGER).is_file()
    }

    pub fn lock(root: &Path) -> io::Result<Ledger> {
        fs::create_dir_all(root)?;
        let file = File::options().read(true).append(true).create(true).open(root.join(LEDGER))?;
        match file.lock() {
            // Some network drives have no locks, and one run by itself needs none.
            Err(error) if error.kind() != io::ErrorKind::Unsupported => Err(error),
            _ => Ok(Ledger { root: root.into(), file }),
        }
    }

    /// Writes the file, under another name if somebody else's has this one. Returns the name.
    fn write(&self, name: &str, bytes: &[u8]) -> io::Result<String> {
        let (root, mut file) = (&self.root, &self.file);
        file.rewind()?;
        let mut digests = io::read_to_string(file)?;
        let Digest(new) = Digest::of([bytes]);
        if !digests.contains(&new) {
            writeln!(file, "{new}")?;
            digests += &new;
        }
        let [name] = first_free([name], |name| {
            let path = root.join(name);
            let is_ours = |old| digests.contains(&Digest::of([old]).0);
            path.symlink_metadata().is_err()
                || (path.is_file() && fs::read(path).is_ok_and(is_ours))
        });
        let draft = root.join(DRAFT);
        let written =
            write_to_disk(&draft, bytes).and_then(|()| fs::rename(&draft, root.join(&name)));
        written.map(|()| name).inspect_err(|_| drop(fs::remove_file(&draft)))
    }
}

pub fn renew(
    ledger: &Ledger,
    folders: &[Folder],
    locale: Locale,
    decimals: Decimals,
    notices: &mut Notices,
) {
    let (root, Notices { notes, failures }) = (&ledger.root, notices);
    let mut folders = Vec::from_iter(folders);
    folders.sort_by_cached_key(|folder| alphabet::key(&folder.owner().unwrap_or(folder.name())));
    let mut old = 0;
    for folder in &folders {
        match &folder.content {
            Content::Unreadable(why) => notes.push(why.whole()),
            Content::Old => old += 1,
            Content::Nothing | Content::Result(_) => {}
        }
    }
    if old > 0 {
        notes.push(say!(
            "students whom an earlier release saved are not in {TABLE} until they are graded again: {old}",
            "elevii salvați de o versiune mai veche intră în {TABLE} abia după o nouă evaluare: {old}"
        ));
    }
    let summaries = summaries(&folders);
    let mut table = Vec::new();
    write_csv(&mut table, &summaries, decimals, locale).expect("writing to memory cannot fail");
    for (name, bytes) in [(TABLE, table), (PAGE, page::html(&folders, &summaries, locale).into())] {
        match ledger.write(name, &bytes).context(|| cannot_write(&root.join(name))) {
            Ok(written) if written != name => notes.push(spared(&root.join(name), &written)),
            Ok(_) => {}
            Err(error) => failures.push(error),
        }
    }
}

/// One for each folder with a result. A row that was not graded as most were says how it was.
fn summaries(folders: &[&Folder]) -> Vec<Summary> {
    let results = || folders.iter().filter_map(|folder| folder.result());
    let setups = grouped(results().map(|it| (&it.setup, &*it.summary.name)));
    let mut summaries = Vec::new();
    for result in results() {
        let mut summary = result.summary.clone();
        if result.setup != *setups[0].shared {
            let setup = result.setup.in_words();
            summary.remark(say!(
                "graded with different tests or limits: {setup}",
                "evaluat cu alte teste sau limite: {setup}",
                setup
            ));
        }
        summaries.push(summary);
    }
    summaries
}
