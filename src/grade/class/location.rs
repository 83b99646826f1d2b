//! Files and folders, on a disk or in a zip, behind one interface. Nothing is decided here.

use crate::system::archive::{self, Archive};
use crate::system::error::{not_a_file, Result};
use crate::system::open::read_up_to;
use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::ffi::OsString;
use std::fs;
use std::io::Write;
use std::path::PathBuf;
use std::rc::Rc;

pub enum Location {
    OnDisk(PathBuf),
    ZipFolder(Rc<Zip>, Vec<Member>),
    /// The number is the file's place among the zip's names.
    ZipFile(Rc<Zip>, usize),
}

pub struct Zip {
    archive: RefCell<Archive>,
    /// How many of its files and folders have been listed so far.
    listed: Cell<usize>,
}

/// An entry of a zip, with the part of its name that lies below some folder.
pub struct Member {
    index: usize,
    rest: String,
}

pub struct Child {
    pub name: OsString,
    pub location: Location,
}

impl Location {
    pub fn is_folder(&self) -> bool {
        match self {
            Location::OnDisk(path) => path.is_dir(),
            Location::ZipFolder(..) => true,
            Location::ZipFile(..) => false,
        }
    }

    /// What a folder holds, in the order of the names. In a zip, a name may occur twice.
    pub fn children(&self) -> Result<Vec<Child>> {
        let mut children = Vec::new();
        match self {
            Location::OnDisk(folder) => {
                for child in fs::read_dir(folder)? {
                    let child = child?;
                    children.push(Child {
                        name: child.file_name(),
                        location: Location::OnDisk(child.path()),
                    });
                }
            }
            Location::ZipFolder(zip, members) => children = zip.children(members)?,
            Location::ZipFile(..) => {}
        }
        children.sort_by(|first, second| first.name.cmp(&second.name));
        Ok(children)
    }

    /// The content of a file, as far as its first `most` bytes.
    pub fn start(&self, most: u64) -> Result<Vec<u8>> {
        match self {
            Location::OnDisk(path) if fs::metadata(path)?.is_file() => Ok(read_up_to(most, path)?),
            Location::ZipFile(zip, index) => zip.archive.borrow_mut().peek(*index, most),
            _ => Err(not_a_file()),
        }
    }

    /// A path at which this file can be run. A zip's file is copied to a `spare` one.
    pub fn on_disk(&self, spare: impl FnOnce() -> Result<PathBuf>) -> Result<PathBuf> {
        match self {
            Location::OnDisk(path) => Ok(path.clone()),
            Location::ZipFolder(..) => Err(not_a_file()),
            Location::ZipFile(zip, index) => {
                let (bytes, path) = (zip.archive.borrow_mut().read(*index)?, spare()?);
                fs::write(&path, bytes)?;
                // A zip made on Windows has no execute bits.
                #[cfg(unix)]
                fs::set_permissions(&path, std::os::unix::fs::PermissionsExt::from_mode(0o700))?;
                Ok(path)
            }
        }
    }

    /// The folder that this file is, if it is a zip.
    pub fn unzipped(&self) -> Result<Location> {
        let archive = match self {
            Location::OnDisk(path) if fs::metadata(path)?.is_file() => Archive::open(path)?,
            Location::ZipFile(zip, index) => {
                let mut copy = tempfile::tempfile()?;
                copy.write_all(&zip.archive.borrow_mut().read(*index)?)?;
                Archive::of(copy)?
            }
            _ => return Err(not_a_file()),
        };
        let member = |(index, name): (usize, &String)| Member { index, rest: name.clone() };
        let members = archive.names.iter().enumerate().map(member).collect();
        Ok(Location::ZipFolder(Rc::new(Zip { archive: archive.into(), listed: 0.into() }), members))
    }

    /// Fails if this is in a zip of which too much has been listed.
    pub fn refuse_too_many(&self) -> Result<()> {
        let Location::ZipFolder(zip, _) = self else { return Ok(()) };
        archive::refuse_too_many(zip.listed.get())
    }
}

impl Zip {
    fn children(self: &Rc<Zip>, members: &[Member]) -> Result<Vec<Child>> {
        let mut children = Vec::new();
        let mut folders: BTreeMap<&str, Vec<Member>> = BTreeMap::new();
        for &Member { index, ref rest } in members {
            let mut rest = &rest[..];
            while let Some(("" | "." | "..", below)) = rest.split_once('/') {
                rest = below;
            }
            match rest.split_once('/') {
                Some((name, rest)) => {
                    folders.entry(name).or_default().push(Member { index, rest: rest.into() })
                }
                None if ["", ".", ".."].contains(&rest) => {}
                None => children.push(Child {
                    name: rest.into(),
                    location: Location::ZipFile(self.clone(), index),
                }),
            }
        }
        // The folders come first, so that a file of the same name is the one that is renamed.
        let folder = |(name, members): (&str, _)| Child {
            name: name.into(),
            location: Location::ZipFolder(self.clone(), members),
        };
        children.splice(..0, folders.into_iter().map(folder));
        self.listed.set(self.listed.get() + children.len());
        archive::refuse_too_many(self.listed.get())?;
        Ok(children)
    }
}
