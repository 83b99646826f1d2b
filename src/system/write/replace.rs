//! New content for an existing file, which stays the same file in every other way.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use tempfile::{NamedTempFile, SpooledTempFile};

const MOST_IN_MEMORY: usize = 64 << 20;

pub enum Replacement {
    /// Beside the file that a link points to, so that the link stays and a rename is atomic.
    Beside { draft: NamedTempFile, target: PathBuf },
    /// A sandbox or a container may let one file be written, but not given a neighbour.
    Elsewhere(SpooledTempFile),
}

impl Replacement {
    pub fn of(path: &Path) -> io::Result<Replacement> {
        let beside = path.canonicalize().and_then(|target| {
            let folder = target.parent().unwrap_or(&target);
            let draft = NamedTempFile::with_prefix_in(".acoperire-", folder)?;
            Ok(Replacement::Beside { draft, target })
        });
        Ok(beside.unwrap_or_else(|_| Replacement::Elsewhere(SpooledTempFile::new(MOST_IN_MEMORY))))
    }

    pub fn commit(self, earlier: File) -> io::Result<()> {
        match self {
            Self::Beside { draft, target } if passes_for(draft.as_file(), &earlier) => {
                draft.persist(target).map(drop).or_else(|refused| overwrite(earlier, refused.file))
            }
            Self::Beside { draft, .. } => overwrite(earlier, draft),
            Self::Elsewhere(draft) => overwrite(earlier, draft),
        }
    }
}

impl Write for Replacement {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self {
            Self::Beside { draft, .. } => draft.as_file_mut().write(bytes),
            Self::Elsewhere(draft) => draft.write(bytes),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// The part past the old end goes first: if the disk is full, that can still be taken back.
fn overwrite(mut file: File, mut draft: impl Read + Seek) -> io::Result<()> {
    let old_size = file.seek(SeekFrom::End(0))?;
    let new_size = draft.seek(SeekFrom::End(0))?;
    draft.seek(SeekFrom::Start(old_size.min(new_size)))?;
    if let Err(error) = io::copy(&mut draft, &mut file) {
        return file.set_len(old_size).and(Err(error));
    }
    file.rewind()?;
    draft.rewind()?;
    io::copy(&mut draft.take(old_size), &mut file)?;
    file.set_len(new_size)
}

/// Gives `draft` the owner and mode of `earlier`, and says whether that leaves no difference.
#[cfg(target_os = "linux")]
#[allow(unsafe_code)]
fn passes_for(draft: &File, earlier: &File) -> bool {
    use std::os::fd::AsRawFd;
    use std::os::unix::fs::{fchown, MetadataExt};
    // Access lists are among these attributes.
    let has_attributes = |file: &File| {
        // SAFETY: with no buffer, the call only returns the size of the list.
        unsafe { nix::libc::flistxattr(file.as_raw_fd(), std::ptr::null_mut(), 0) > 0 }
    };
    earlier.metadata().is_ok_and(|old| {
        old.nlink() == 1
            && !has_attributes(earlier)
            && !has_attributes(draft)
            && fchown(draft, Some(old.uid()), Some(old.gid())).is_ok()
            && draft.set_permissions(old.permissions()).is_ok()
    })
}

/// Other systems attach more to a file than can be copied here.
#[cfg(not(target_os = "linux"))]
fn passes_for(_draft: &File, _earlier: &File) -> bool {
    false
}
