//! Who handed in what. `gather` reads folders and zips into a `tree`, `layout` finds each student's
//! work in it, and `roster` names the students and chooses their `versions`.

pub mod alphabet;
mod clutter;
mod flat;
mod gather;
mod identity;
mod imports;
mod layout;
mod left_out;
mod location;
mod roster;
pub mod saved;
mod teams;
#[cfg(test)]
mod tests;
mod tree;
mod versions;

pub use clutter::is_litter;
pub use identity::Identity;
pub use imports::near;
pub use layout::{Kind, Layout};
pub use left_out::{LeftOut, Renamed, Why};
pub use roster::{Roster, Student};
pub use versions::{SetAside, Version};

use super::run::Channel;
use crate::system::error::{cannot_read, Context, Result};
use crate::system::interrupt;
use crate::system::names::shown;
use crate::system::open::explained;
use crate::system::paths::key;
use gather::Gatherer;
use layout::Reading;
use saved::SOURCES;
use std::path::{Path, PathBuf};
use tempfile::TempDir;
use tree::{Content, Entry};

#[derive(Default)]
pub struct Class {
    pub roster: Roster,
    /// They hold the programs that came in zips, and must last as long as the roster is used.
    pub temporary: Vec<TempDir>,
    /// The sources, programs and zips that were handed in, graded or not.
    pub files: Vec<PathBuf>,
}

#[derive(Clone, Copy)]
pub struct Reader<'a> {
    /// The files and folders that this command itself uses.
    pub ours: &'a [&'a Path],
    pub channel: Channel,
}

impl Reader<'_> {
    /// One folder or zip is a class or a project. Of several `paths`, each is one student's.
    pub fn read(self, paths: &[PathBuf]) -> Result<Class> {
        match paths {
            [file] if is_program(file) => Ok(program(file)),
            [folder] => self.whole(folder, |root| Reading::of_class(root)),
            _ => self.each(paths, Kind::Class),
        }
    }

    /// A folder that held students is read as a class again, however few it holds now.
    pub fn read_known_class(self, path: &Path) -> Result<Class> {
        if !path.is_dir() {
            return self.read(&[path.into()]);
        }
        self.whole(path, |root| Reading::of_known_class(root))
    }

    /// All the `paths` are one student's work.
    pub fn read_one_student(self, paths: &[PathBuf]) -> Result<Class> {
        let mut class = match paths {
            [path] if !path.exists() => self.one_in_zip(path)?,
            [file] if is_program(file) => program(file),
            [folder] => self.whole(folder, |root| Reading::of_project(vec![root]))?,
            _ => self.each(paths, Kind::Project)?,
        };
        let Roster { students, unused, .. } = &mut class.roster;
        let has_solution = students[0].versions.iter().any(|it| it.solution.is_ok());
        // The sources in a saved result are set aside, so the student would seem to have none.
        if !has_solution {
            if let Some(kept) = unused.iter().find(|it| it.path.ends_with(SOURCES)) {
                let (work, kept) = (shown(&paths[0]), shown(&kept.path));
                fail!(
                    "{work} is a saved result; its sources are in {kept}",
                    "{work} este un rezultat salvat; sursele lui sunt în {kept}"
                );
            }
        }
        students[0].is_recognised = true;
        Ok(class)
    }

    /// A table names a work in a zip by a path such as `class.zip/Ana`, which the user may type.
    fn one_in_zip(self, path: &Path) -> Result<Class> {
        if let Some(zip) = zip_around(path) {
            let mut class = self.read(&[zip.into()])?;
            if let Some(index) = class.roster.student_at(path) {
                if key(&class.roster.students[index].path) == key(path) {
                    class.roster.keep_only(index);
                    return Ok(class);
                }
            }
        }
        demand_existing(path).map(|()| program(path))
    }

    fn whole(self, path: &Path, reading: fn(&Entry) -> Reading) -> Result<Class> {
        let mut gatherer = Gatherer::new(self.ours);
        let (root, name) = (gatherer.class(path), shown(path));
        match &root.content {
            Content::Unreadable(why) => return Err(why.clone()).context(|| cannot_read(path)),
            Content::OtherArchive => fail!(
                "{name} is an archive that cannot be opened here; unpack it",
                "{name} este o arhivă pe care nu o pot deschide; dezarhiveaz-o"
            ),
            _ => {}
        }
        let mut roster = Roster::of(reading(&root), std::slice::from_ref(&root), self.channel);
        roster.students.sort_by_cached_key(|student| alphabet::key(&student.name));
        class(roster, gatherer)
    }

    fn each(self, paths: &[PathBuf], kind: Kind) -> Result<Class> {
        let mut gatherer = Gatherer::new(self.ours);
        let entries = Vec::from_iter(paths.iter().map(|path| gatherer.student(path)));
        let all = entries.iter().collect();
        let reading =
            if kind == Kind::Class { Reading::of_entries(all) } else { Reading::of_project(all) };
        class(Roster::of(reading, &entries, self.channel), gatherer)
    }
}

pub fn demand_existing(path: &Path) -> Result<()> {
    path.metadata().map(drop).map_err(|it| explained(it, path)).context(|| cannot_read(path))
}

/// The archive into which this path leads, if it does.
pub fn zip_around(path: &Path) -> Option<&Path> {
    path.ancestors().find(|it| it.is_file() && tree::is_archive(it))
}

/// Whether this is read as one file, and not as a folder.
pub fn is_program(path: &Path) -> bool {
    !path.is_dir() && !tree::is_archive(path)
}

fn program(file: &Path) -> Class {
    Class { roster: Roster::of_program(file), ..Class::default() }
}

fn class(mut roster: Roster, mut gatherer: Gatherer) -> Result<Class> {
    interrupt::check()?;
    roster.renamed = gatherer.renamed;
    roster.unused.extend(gatherer.litter);
    gatherer.files.extend(roster.imported.iter().cloned());
    Ok(Class { roster, temporary: gatherer.temporary, files: gatherer.files })
}
