//! `--save`: the record of a class, or the counterexample of a single program.

use crate::cli::files::{self, Output};
use crate::cli::style;
use crate::grade::class::{Kind, Roster, Student};
use crate::grade::record::{self, counterexample_contents, first_free, Record, COUNTEREXAMPLE};
use crate::grade::Row;
use crate::system::error::{cannot_write, Context, Result};
use crate::system::interrupt::Hold;
use crate::system::names::plain_file_name;
use crate::system::open::explained;
use std::fs::{self, File};
use std::path::Path;

/// Fails early if the results cannot be written, or would land among what was handed in.
pub fn refuse_bad_folder(roster: &Roster, root: &Path) -> Result<()> {
    refuse_unwritable_folder(root)?;
    if roster.kind == Kind::Program {
        return Ok(());
    }
    for Student { name, path, .. } in &roster.students {
        let (folder, place) = (root.join(plain_file_name(name)), root.display());
        if folder
            .canonicalize()
            .is_ok_and(|it| path.canonicalize().is_ok_and(|own| own.starts_with(it)))
        {
            fail!(
                "{place} has {name}'s own files; save the reports in another folder",
                "în {place} sunt fișierele elevului {name}; salvează rapoartele în alt folder"
            );
        }
        refuse_unwritable_folder(&folder)?;
    }
    Ok(())
}

/// Nothing is made yet, because an empty folder that a failed run left in a class would get a row.
fn refuse_unwritable_folder(folder: &Path) -> Result<()> {
    let nearest = folder.ancestors().find(|it| it.exists()).unwrap_or(Path::new("."));
    tempfile::tempfile_in(nearest).map(drop).context(|| cannot_write(folder))
}

/// Fails if the file could not be written now. It is left as it is.
pub fn refuse_unwritable(file: &Path) -> Result<()> {
    let opened = if file.is_file() || file.is_dir() {
        File::options().write(true).open(file).map(drop).map_err(|error| explained(error, file))
    } else if file.symlink_metadata().is_ok() {
        // Opening a pipe or a device could block, or end what reads from it.
        Ok(())
    } else {
        // Windows has devices such as NUL that seem not to exist, and cannot be removed.
        File::create(file).map(|_| drop(fs::remove_file(file)))
    };
    opened.context(|| cannot_write(file))
}

pub fn save(record: &Record, rows: &[Row], kind: Kind) -> Result<()> {
    if kind == Kind::Program && !record::holds_results(record.root) {
        return counterexample(&rows[0], record);
    }
    let hold = Hold::begin();
    let mut notices = record.save(rows, kind)?;
    notices.notes.iter().for_each(style::warn);
    drop(hold);
    let last = notices.failures.pop();
    notices.failures.iter().for_each(style::report_error);
    last.map_or(Ok(()), Err)
}

/// An earlier counterexample is replaced, unless it has become an input of this run.
fn counterexample(row: &Row, Record { root, is_input, .. }: &Record) -> Result<()> {
    let is_among_inputs = COUNTEREXAMPLE.iter().any(|name| is_input(&root.join(name)));
    let names = first_free(COUNTEREXAMPLE, |name| !is_among_inputs || !root.join(name).exists());
    let paths = names.map(|name| root.join(name));
    let path = paths[0].display();
    let Some(run) = row.counted.run_to_save() else {
        if paths[0].is_file() {
            style::warn(&say!(
                "there is no counterexample now; {path} is an earlier one",
                "acum nu există niciun contraexemplu; {path} este unul mai vechi"
            ));
        }
        return Ok(());
    };
    if is_among_inputs {
        style::warn(&say!(
            "the earlier counterexample is among the tests, so this one is {path}",
            "contraexemplul anterior este printre teste, așa că acesta este {path}"
        ));
    }
    files::create_folder(root)?;
    let mut files = paths.into_iter().zip(counterexample_contents(run));
    files.try_for_each(|(path, bytes)| Output::File(path).save(bytes))
}
