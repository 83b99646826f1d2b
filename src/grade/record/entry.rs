//! One student of a run: the work, its place in the record, and how it is graded.

use super::folder::{Folder, Holding};
use crate::grade::class::{Identity, Student};
use crate::grade::options::Settings;
use crate::system::error::Result;
use crate::system::names::shown;
use std::collections::HashMap;
use std::path::{Path, PathBuf};

pub struct Entry {
    /// With a seat, the name and the identity are those that the record will store.
    pub student: Student,
    /// There is none if the result goes into no record.
    pub seat: Option<Seat>,
    pub settings: Settings,
}

/// A student's place in the record.
pub struct Seat {
    pub folder: PathBuf,
    pub(super) origin: Origin,
    /// Whose result lay in the folder when the run was planned.
    pub(super) holder: Option<Identity>,
}

/// How a work came to be graded.
#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    /// A folder or zip that holds students, all of whom are graded.
    Download,
    /// One student of a class.
    PartOfClass,
    /// A work that lies in no class, and whose name tells whose it is.
    NamedWork,
    /// The teacher has told whose work it is.
    Told,
    /// It is the student's current work, and was taken from the record.
    Record,
}

impl Origin {
    pub fn is_class(self) -> bool {
        matches!(self, Origin::Download | Origin::PartOfClass)
    }
}

impl Seat {
    pub(super) fn known(folder: &Folder, origin: Origin) -> Seat {
        Seat { folder: folder.path.clone(), origin, holder: folder.identity().cloned() }
    }

    /// The student's folder after the grading, during which it may have been renamed, or made by
    /// another run. `folders` has the present folder of each identity.
    pub(super) fn folder_now(
        &self,
        student: &Student,
        folders: &HashMap<&Identity, &Path>,
    ) -> Result<Folder> {
        let own = self.holder.as_ref().unwrap_or(&student.identity);
        let planned = Folder::read(self.folder.clone());
        match (planned.identity(), folders.get(own)) {
            (Some(there), _) if there == own || *there == student.identity => Ok(planned),
            // An old or damaged result does not say whose it is.
            (None, _) if !matches!(planned.holding, Holding::Nothing) => Ok(planned),
            (_, Some(elsewhere)) => Ok(Folder::read(elsewhere.into())),
            (None, None) => Ok(planned),
            (Some(_), None) => {
                let folder = shown(&self.folder);
                fail!(
                    "{folder} has become another student's during this run; grade again",
                    "{folder} a devenit între timp folderul altui elev; evaluează din nou"
                )
            }
        }
    }
}
