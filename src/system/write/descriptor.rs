//! Paths such as `/dev/stderr` and `/dev/fd/3`, which name a stream that is already open. The
//! file behind one is continued, not replaced.

use std::fs::{self, File};
use std::io;
use std::os::fd::{BorrowedFd, RawFd};
use std::path::Path;

const MOST_LINKS: usize = 40;

#[allow(unsafe_code)]
pub fn named_by(path: &Path) -> Option<io::Result<File>> {
    let followed = |link: &std::path::PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    let mut chain =
        std::iter::successors(std::path::absolute(path).ok(), followed).take(MOST_LINKS);
    chain.find_map(|link| {
        let number: RawFd = link.file_name()?.to_str()?.parse().ok()?;
        let folder = link.parent()?.canonicalize().ok()?;
        if Path::new("/dev/fd").canonicalize().is_ok_and(|own| own == folder) {
            // SAFETY: the caller has just opened this path, so the descriptor is open, and it is
            // borrowed only to be duplicated.
            Some(unsafe { BorrowedFd::borrow_raw(number) }.try_clone_to_owned().map(File::from))
        } else {
            let is_of_a_process = folder.starts_with("/proc") && folder.ends_with("fd");
            is_of_a_process.then(|| File::options().append(true).open(&link))
        }
    })
}
