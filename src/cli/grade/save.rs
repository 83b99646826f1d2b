//! What `--save` writes.

use crate::cli::files::{self, Input, Output};
use crate::cli::{locale, style};
use crate::grade::class::{saved, Student};
use crate::grade::report::text;
use crate::grade::{Row, Run};
use crate::system::error::{cannot_write, Context, Result};
use crate::system::names::{plain_file_name, unused_name};
use crate::system::open::explained;
use crate::tools::generate::answer_text;
use std::collections::HashSet;
use std::fs::{self, File};
use std::path::{Path, PathBuf};

/// Fails early if the reports cannot be written, or would land among what was handed in.
pub fn refuse_bad_folder(students: &[Student], root: &Path) -> Result<()> {
    let (folders, place) = (folders(students.iter(), root), root.display());
    for (Student { name, path, .. }, folder) in students.iter().zip(folders) {
        if let (Ok(own), Ok(reports)) = (path.canonicalize(), folder.canonicalize()) {
            if own.starts_with(reports) {
                fail!(
                    "{place} has {name}'s own files; save the reports in another folder",
                    "în {place} sunt fișierele elevului {name}; salvează rapoartele în alt folder"
                );
            }
        }
        refuse_unwritable_below(&folder.join("report.txt"))?;
    }
    Ok(())
}

/// Fails early if the counterexample of a single program cannot be written.
pub fn refuse_bad_folder_for_one(folder: &Path) -> Result<()> {
    refuse_unwritable_below(&folder.join("counterexample.in"))
}

/// Fails if the file could not be written once its folders are made. Nothing is made yet, because
/// an empty folder that a failed run left in a class would get a row.
fn refuse_unwritable_below(file: &Path) -> Result<()> {
    let is_first_missing =
        |path: &&Path| path.parent().is_some_and(|it| it.exists() || it == Path::new(""));
    refuse_unwritable(file.ancestors().find(is_first_missing).unwrap_or(file))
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

/// Gives each student a folder with the full report, and the counterexample if there is one.
pub fn class(rows: &[Row], root: &Path, inputs: &[PathBuf]) -> Result<()> {
    let folders = folders(rows.iter().map(|row| &row.student), root);
    for (row, folder) in rows.iter().zip(&folders) {
        let earlier = earlier_folders(&row.student, root);
        for folder in earlier.iter().filter(|it| !folders.contains(it)).chain([folder]) {
            report(row, folder, inputs)?;
        }
    }
    Ok(())
}

/// A single program gets no report file, unless an earlier one would then be out of date.
pub fn one(row: &Row, root: &Path, inputs: &[PathBuf]) -> Result<()> {
    for folder in earlier_folders(&row.student, root) {
        report(row, &folder, inputs)?;
    }
    if saved_report(root).is_some() {
        return report(row, root, inputs);
    }
    if let Some(run) = row.counted.counterexample() {
        return counterexample(run, root, inputs);
    }
    if let Some(path) = outdated(root, inputs).first() {
        let path = path.display();
        style::warn(&say!(
            "there is no counterexample now; {path} is an earlier one",
            "acum nu există niciun contraexemplu; {path} este unul mai vechi"
        ));
    }
    Ok(())
}

fn report(row: &Row, folder: &Path, inputs: &[PathBuf]) -> Result<()> {
    files::create_folder(folder)?;
    Output::File(folder.join("report.txt")).save(text::for_student(row, locale::of_reports())?)?;
    match row.counted.counterexample() {
        Some(run) => counterexample(run, folder, inputs),
        // Beside the new report, an old counterexample would look current.
        None => outdated(folder, inputs)
            .iter()
            .try_for_each(|path| fs::remove_file(path).context(|| cannot_write(path))),
    }
}

/// The folders in `root` with a report on this student's files. A report starts with its file's path.
fn earlier_folders(student: &Student, root: &Path) -> Vec<PathBuf> {
    let own = |path: &Path| std::path::absolute(path).unwrap_or_default();
    let is_on_student = |folder: &PathBuf| {
        let report = saved_report(folder).unwrap_or_default();
        report.lines().next().is_some_and(|path| own(path.as_ref()).starts_with(own(&student.path)))
    };
    let entries = fs::read_dir(root).into_iter().flatten().flatten();
    entries.map(|entry| entry.path()).filter(is_on_student).collect()
}

fn saved_report(folder: &Path) -> Option<String> {
    fs::read_to_string(folder.join("report.txt")).ok().filter(|text| saved::is_report(text))
}

/// The files of an earlier counterexample, unless it has become one of the `inputs`.
fn outdated(folder: &Path, inputs: &[PathBuf]) -> Vec<PathBuf> {
    let paths = files_named("counterexample", folder);
    if is_among(&paths, inputs) {
        return Vec::new();
    }
    paths.into_iter().filter(|path| path.is_file()).collect()
}

/// A folder of its own for each student, even where file names ignore case.
fn folders<'a>(students: impl Iterator<Item = &'a Student>, root: &Path) -> Vec<PathBuf> {
    let names: Vec<&str> = students.map(|student| &*student.name).collect();
    // Students' names all differ, so one that is a plain file name always keeps its folder.
    let mut taken: HashSet<String> = names.iter().map(|name| name.to_lowercase()).collect();
    let folder = |name: &&str| {
        let plain = plain_file_name(name);
        root.join(if plain == *name { plain } else { unused_name(&plain, &mut taken) })
    };
    names.iter().map(folder).collect()
}

/// An earlier counterexample is replaced, unless it has become one of the `inputs`.
fn counterexample(run: &Run, folder: &Path, inputs: &[PathBuf]) -> Result<()> {
    files::create_folder(folder)?;
    let mut paths = files_named("counterexample", folder);
    if is_among(&paths, inputs) {
        let mut numbered = (2..).map(|nth| files_named(&format!("counterexample-{nth}"), folder));
        let is_free = |paths: &[PathBuf; 3]| !paths.iter().any(|path| path.exists());
        paths = numbered.find(is_free).expect("some number is free");
        let path = paths[0].display();
        style::warn(&say!(
            "the earlier counterexample is among the tests, so this one is {path}",
            "contraexemplul anterior este printre teste, așa că acesta este {path}"
        ));
    }
    let [input, answer, output] = paths.map(Output::File);
    input.save(run.test.problem.to_string())?;
    answer.save(answer_text(&run.test.problem))?;
    output.save(&run.traces.output)
}

fn files_named(stem: &str, folder: &Path) -> [PathBuf; 3] {
    ["in", "ok", "out"].map(|ending| folder.join(format!("{stem}.{ending}")))
}

fn is_among(paths: &[PathBuf], inputs: &[PathBuf]) -> bool {
    paths.iter().any(|path| refuse_to_overwrite(path, inputs).is_err())
}

/// Fails if `path` is one of the `inputs`.
pub fn refuse_to_overwrite(path: &Path, inputs: &[PathBuf]) -> Result<()> {
    let output = Output::File(path.into());
    inputs.iter().try_for_each(|input| output.refuse_to_overwrite(&Input::File(input.clone())))
}
