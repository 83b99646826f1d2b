//! Made-up pupils, and the files in which their work reaches a teacher.

use super::write;
use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

/// The first two are namesakes, whom only Moodle and Canvas can hold in one class. Two others are
/// named like the class's folder and like the others' files.
pub const NAMES: [&str; 8] =
    ["Ana", "Ana", "Țăranu Ștefan", "Pop I. Ion", "acoperire", "Eva & Co", "tema", "Bob"];
/// The last one has a dot just where a record cuts a long name.
pub const FILES: [&str; 3] = [
    "main.c",
    "tema.c",
    "clasa a XI-a. Rezolvarea mea pentru problema de la judeteana, var finala.c",
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Platform {
    Files,
    Folders,
    Zips,
    Moodle,
    FlatMoodle,
    Canvas,
    Teams,
}

/// One thing that a pupil hands in.
#[derive(Clone, Copy, Debug)]
pub struct Work {
    pub pupil: usize,
    /// No other work has this number.
    pub serial: usize,
    /// A place among the `MISTAKES`.
    pub quality: u8,
    pub file: &'static str,
    /// A worse version lies beside it, where the platform allows that.
    pub has_draft: bool,
}

impl Work {
    pub fn source(&self) -> String {
        format!("{} pupil {} work {}.", self.quality, self.pupil, self.serial)
    }

    /// Its files, by their paths in the pupil's own folder.
    pub fn files(&self) -> Vec<(String, String)> {
        let mut files = vec![(self.file.to_string(), self.source())];
        if self.has_draft {
            files.push(("draft.c".into(), format!("0 draft {}", self.serial)));
        }
        files
    }
}

impl Platform {
    pub fn has_numbers(self) -> bool {
        matches!(self, Platform::Moodle | Platform::FlatMoodle | Platform::Canvas)
    }

    /// Writes the work into the `class`, and returns the first thing there that is the pupil's.
    pub fn hand_in(self, work: &Work, assignment: usize, class: &Path) -> PathBuf {
        let name = NAMES[work.pupil];
        // Canvas keeps a pupil's number, and Moodle gives a new one in each assignment.
        let number = 100 + work.pupil + if self == Platform::Canvas { 0 } else { 10 * assignment };
        let moodle = format!("{name}_{number}_assignsubmission_file");
        let mut own = Vec::new();
        for (file, text) in work.files() {
            let (entry, below) = match self {
                Platform::Files if own.is_empty() => (format!("{name}.c"), String::new()),
                Platform::Files => break,
                Platform::Folders => (name.to_string(), file),
                Platform::Zips => {
                    let path = class.join(format!("{name}.zip"));
                    write(&path, zipped(work.files()));
                    return path;
                }
                Platform::Moodle => (moodle.clone(), file),
                Platform::FlatMoodle => (format!("{moodle}_{file}"), String::new()),
                Platform::Canvas => (format!("{name}_{number}_900_{file}"), String::new()),
                Platform::Teams => (
                    format!("Submitted files/{name}"),
                    format!("Tema/Version {}/{file}", 2 - own.len()),
                ),
            };
            write(&PathBuf::from_iter(class.join(&entry).join(below).components()), text);
            own.push(class.join(entry));
        }
        own.remove(0)
    }
}

/// Puts a zip in the place of the folder, and returns its path.
pub fn pack(folder: &Path) -> PathBuf {
    let files = super::files_in(folder).into_iter();
    let named = files.map(|(path, bytes)| (path.to_str().unwrap().replace('\\', "/"), bytes));
    let zip = folder.with_extension("zip");
    write(&zip, zipped(named));
    fs::remove_dir_all(folder).unwrap();
    zip
}

fn zipped(files: impl IntoIterator<Item = (String, impl AsRef<[u8]>)>) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, content) in files {
        zip.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(content.as_ref()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}
