//! Who handed in what. `gather` reads folders and zips into a `tree`, `layout` finds each student's
//! work in it, and `roster` names the students and chooses their `versions`.

pub mod alphabet;
mod clutter;
mod flat;
mod gather;
mod imports;
mod layout;
mod left_out;
mod place;
mod roster;
pub mod saved;
mod teams;
#[cfg(test)]
mod tests;
mod tree;
mod versions;

pub use layout::{Kind, Layout};
pub use left_out::{LeftOut, Renamed, Why};
pub use roster::{Roster, Student};
pub use versions::SetAside;

use super::run::Channel;
use crate::system::error::{cannot_read, Context, Result};
use crate::system::interrupt;
use crate::system::names::shown;
use gather::Gatherer;
use layout::Reading;
use std::path::{Path, PathBuf};
use tempfile::TempDir;
use tree::Content;

pub struct Class {
    pub roster: Roster,
    /// They hold the programs that came in zips, and must last as long as the roster is used.
    pub temporary: Vec<TempDir>,
    /// The sources, programs and zips that were handed in, graded or not.
    pub files: Vec<PathBuf>,
}

/// One folder or zip is a class, unless it `is_students`. Of several `paths`, each is one student's.
/// `ours` are the files and folders that this command itself uses.
pub fn read(
    paths: &[PathBuf],
    ours: &[&Path],
    is_students: &dyn Fn(&Path) -> bool,
    channel: Channel,
) -> Result<Class> {
    let mut gatherer = Gatherer::new(ours);
    let mut roster = match paths {
        [file] if !file.is_dir() && !tree::is_archive(file) => Roster::of_program(file),
        [class] => {
            let (root, name) = (gatherer.class(class), shown(class));
            let reading = match &root.content {
                Content::Unreadable(why) => return Err(why.clone()).context(|| cannot_read(class)),
                Content::OtherArchive => fail!(
                    "{name} is an archive that cannot be opened here; unpack it",
                    "{name} este o arhivă pe care nu o pot deschide; dezarhiveaz-o"
                ),
                _ if is_students(class) => Reading::of_project(&root),
                _ => Reading::of_class(&root),
            };
            let mut roster = Roster::of(reading, std::slice::from_ref(&root), channel);
            roster.students.sort_by_cached_key(|student| alphabet::key(&student.name));
            roster
        }
        _ => {
            let entries = Vec::from_iter(paths.iter().map(|path| gatherer.student(path)));
            Roster::of(Reading::of_entries(entries.iter().collect()), &entries, channel)
        }
    };
    interrupt::check()?;
    roster.renamed = gatherer.renamed;
    roster.unused.extend(gatherer.litter);
    gatherer.files.extend(roster.imported.iter().cloned());
    Ok(Class { roster, temporary: gatherer.temporary, files: gatherer.files })
}
