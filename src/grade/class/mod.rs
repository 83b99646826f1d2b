//! Who handed in what. `gather` reads the files into a `tree`, and `roster` finds the students in it.

pub mod alphabet;
mod gather;
mod left_out;
mod roster;
pub mod saved;
mod teams;
#[cfg(test)]
mod tests;
mod tree;
mod unpack;
mod versions;

pub use left_out::{LeftOut, Renamed, Why};
pub use roster::{Kind, Roster, Student};
pub use versions::{SetAside, Version};

use crate::grade::run::Channel;
use crate::system::error::Result;
use crate::system::names::shown;
use gather::Gatherer;
use std::path::{Path, PathBuf};
use tempfile::TempDir;
use tree::Content;

pub struct Class {
    pub roster: Roster,
    /// The unpacked zips, which must last as long as the roster is used.
    pub unpacked: Vec<TempDir>,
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
            match &root.content {
                Content::Unreadable(why) => {
                    return Err(
                        say!("cannot read {name}: {why}", "nu pot citi {name}: {why}", why).into()
                    )
                }
                Content::OtherArchive => {
                    fail!(
                        "{name} is an archive that cannot be opened here; unpack it",
                        "{name} este o arhivă pe care nu o pot deschide; dezarhiveaz-o"
                    )
                }
                _ if is_students(class) => Roster::of_project(&root, channel),
                _ => Roster::of_class(&root, channel),
            }
        }
        _ => Roster::of_students(
            &Vec::from_iter(paths.iter().map(|path| gatherer.student(path))),
            channel,
        ),
    };
    crate::system::interrupt::check()?;
    roster.renamed = gatherer.unpacker.renamed;
    Ok(Class { roster, unpacked: gatherer.unpacker.folders, files: gatherer.files })
}
