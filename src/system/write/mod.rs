//! Writing a file so that a failure or an interrupt leaves things as they were.

#[cfg(unix)]
mod descriptor;
mod durable;
mod replace;
mod writable;

pub use durable::write_to_disk;
pub use writable::{refuse_unwritable, refuse_unwritable_folder};

use super::interrupt::{self, Hold};
use replace::Replacement;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;

pub fn write(path: &Path, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let mut earlier = match File::options().write(true).open(path) {
        Ok(earlier) => earlier,
        Err(error) if error.kind() == io::ErrorKind::NotFound => {
            return guarded(|| NewFile::create(path), fill, NewFile::keep);
        }
        Err(error) => return Err(super::open::explained(error, path)),
    };
    // A device; on Windows, those have no metadata.
    if !earlier.metadata().is_ok_and(|metadata| metadata.is_file()) {
        return fill(&mut earlier);
    }
    #[cfg(unix)]
    if let Some(stream) = descriptor::named_by(path) {
        return fill(&mut stream?);
    }
    guarded(|| Replacement::of(path), fill, |replacement| replacement.commit(earlier))
}

/// Fills a draft, which clears itself away unless it is committed.
fn guarded<D: Write>(
    create: impl Fn() -> io::Result<D>,
    fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    commit: impl FnOnce(D) -> io::Result<()>,
) -> io::Result<()> {
    let mut guard = Guard { create, draft: None, hold: None };
    fill(&mut guard)?;
    guard.draft()?;
    guard.draft.take().map_or(Ok(()), commit)
}

/// Starts the draft at the first write, so that Ctrl-C acts at once during a long search.
struct Guard<C, D> {
    create: C,
    draft: Option<D>,
    /// Dropped after the draft.
    hold: Option<Hold>,
}

impl<C: Fn() -> io::Result<D>, D> Guard<C, D> {
    fn draft(&mut self) -> io::Result<&mut D> {
        match self.draft {
            Some(ref mut draft) => interrupt::check().map(|()| draft).map_err(io::Error::other),
            None => {
                self.hold.get_or_insert_with(Hold::begin);
                Ok(self.draft.insert((self.create)()?))
            }
        }
    }
}

impl<C: Fn() -> io::Result<D>, D: Write> Write for Guard<C, D> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.draft()?.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// With nothing to lose at its path, a draft can be written there.
struct NewFile<'a> {
    file: File,
    unfinished: Option<&'a Path>,
}

impl<'a> NewFile<'a> {
    fn create(path: &'a Path) -> io::Result<Self> {
        Ok(NewFile { file: File::create(path)?, unfinished: Some(path) })
    }

    fn keep(mut self) -> io::Result<()> {
        self.unfinished = None;
        Ok(())
    }
}

impl Write for NewFile<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Drop for NewFile<'_> {
    fn drop(&mut self) {
        // The failed write is the error to report, whether or not this works.
        let _ = self.unfinished.map(|path| path.canonicalize().and_then(fs::remove_file));
    }
}
