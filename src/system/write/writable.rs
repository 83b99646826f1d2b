//! Finding out before a long job whether its result can be written.

use crate::system::error::{cannot_write, Context, Result};
use crate::system::open::explained;
use std::fs::{self, File};
use std::path::Path;

/// Nothing is made yet, because an empty folder that a failed run left in a class would get a row.
pub fn refuse_unwritable_folder(folder: &Path) -> Result<()> {
    let nearest = folder.ancestors().find(|it| it.exists()).unwrap_or(Path::new("."));
    tempfile::tempfile_in(nearest).map(drop).context(|| cannot_write(folder))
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
