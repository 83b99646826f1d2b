//! Whose result a row is, and which folder is that student's.

use super::folder::Folder;
use super::overview::{PAGE, TABLE};
use crate::grade::row::Row;
use crate::message::Message;
use crate::system::names::{plain_file_name, shown, unused_name};
use crate::text::listed;
use std::collections::HashSet;
use std::path::{Path, PathBuf};

pub struct Owner {
    pub name: String,
    pub folder: PathBuf,
    pub path_in_class: String,
}

/// In a class, a student is known by name. One who is new gets a folder that is nobody else's.
pub fn of_class(rows: &[Row], folders: &[Folder], root: &Path) -> Vec<Owner> {
    // Some systems ignore the case of a file's name, so it is ignored here on all.
    let owned = folders.iter().filter(|it| it.owner().is_some()).map(|it| it.name().to_lowercase());
    let mut taken = HashSet::from_iter(owned.chain([PAGE, TABLE].map(String::from)));
    // A name that is a plain file name has the first right to its folder.
    let mut known = Vec::new();
    for name in rows.iter().map(|row| &row.student.name) {
        let own =
            folders.iter().filter(|it| is_named(it, name)).min_by_key(|it| it.name() != *name);
        known.push(match own {
            Some(folder) => Some(folder.path.clone()),
            None if plain_file_name(name) == *name && taken.insert(name.to_lowercase()) => {
                Some(root.join(name))
            }
            None => None,
        });
    }
    let owner = |(row, known): (&Row, Option<PathBuf>)| {
        let name = row.student.name.clone();
        let folder =
            known.unwrap_or_else(|| root.join(unused_name(&plain_file_name(&name), &mut taken)));
        Owner { name, folder, path_in_class: path_in_class(row) }
    };
    rows.iter().zip(known).map(owner).collect()
}

/// One file or folder is the work of the student with its name, or with its path.
pub fn of_one(
    row: &Row,
    folders: &[Folder],
    root: &Path,
    may_add: bool,
    notes: &mut Vec<Message>,
) -> Option<Owner> {
    let versions = [&row.counted].into_iter().chain(&row.others);
    let paths =
        Vec::from_iter(versions.map(|it| it.path.canonicalize().unwrap_or(it.path.clone())));
    let own_path = path_in_class(row);
    let recorded_path = |folder: &Folder| {
        let recorded = &folder.result()?.path_in_class;
        // A `main.cpp` that lay by itself in the class is not the one in every student's folder.
        let is_telling = recorded.matches('/').count() >= own_path.matches('/').count();
        (is_telling && paths.iter().any(|path| path.ends_with(recorded))).then(|| recorded.clone())
    };
    let name = &row.student.name;
    let found = Vec::from_iter(
        folders.iter().filter(|it| is_named(it, name) || recorded_path(it).is_some()),
    );
    let (work, place) = (shown(&row.student.path), shown(root));
    match found[..] {
        [folder] => {
            let path_in_class = recorded_path(folder).unwrap_or(own_path);
            return Some(Owner {
                name: folder.owner()?,
                folder: folder.path.clone(),
                path_in_class,
            });
        }
        [] if may_add => {
            if folders.iter().any(|it| it.owner().is_some()) {
                notes.push(say!(
                    "{name} is a new student in {place}; no other student was touched",
                    "{name} este un elev nou în {place}; ceilalți elevi au rămas neschimbați"
                ));
            }
            return of_class(std::slice::from_ref(row), folders, root).pop();
        }
        [] => notes.push(say!(
            "{work} is the work of no student in {place}, so nothing was saved; to add a student, \
             put the file in a folder with the student's name, and grade that",
            "{work} nu este lucrarea niciunui elev din {place}, deci nu am salvat nimic; ca să \
             adaugi un elev, pune fișierul într-un folder cu numele lui și evaluează folderul"
        )),
        _ => {
            let names = listed(&Vec::from_iter(found.iter().map(|it| it.name())));
            notes.push(say!(
                "{work} fits more than one student in {place} ({names}), so nothing was saved",
                "{work} se potrivește cu mai mulți elevi din {place} ({names}), deci nu am salvat nimic",
                names
            ));
        }
    }
    None
}

/// Whether the `work` has the student's name, or is a folder on the way to the recorded source.
pub fn has_handed_in(folder: &Folder, work: &Path) -> bool {
    let recorded = folder.result().map_or("", |result| &result.path_in_class);
    let mut folders = Path::new(recorded).ancestors().skip(1).filter(|it| *it != Path::new(""));
    let name = if work.is_dir() { work.file_name() } else { work.file_stem() };
    is_named(folder, &shown(name.unwrap_or_default().as_ref()))
        || folders.any(|it| work.ends_with(it))
}

pub fn not_a_record(folder: &Path) -> Message {
    let folder = shown(folder);
    say!(
        "{folder} holds one student's result, so nothing was saved; give --save the folder above it",
        "în {folder} este rezultatul unui elev, deci nu am salvat nimic; dă-i lui --save folderul de deasupra"
    )
}

fn is_named(folder: &Folder, name: &str) -> bool {
    folder.owner().is_some_and(|owner| owner.to_lowercase() == name.to_lowercase())
}

fn path_in_class(Row { student, counted, .. }: &Row) -> String {
    // A student who is named by a path is told from the others only by the whole of it.
    let is_named_by_path = Path::new(&student.name).components().count() > 1;
    let class = if is_named_by_path { None } else { student.path.parent() };
    let inner = class.and_then(|it| counted.path.strip_prefix(it).ok()).unwrap_or(&counted.path);
    shown(inner).replace(std::path::MAIN_SEPARATOR, "/")
}
