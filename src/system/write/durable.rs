//! Writing a file and waiting until it has reached the disk.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::Path;

/// The other codes with which a network drive says that it cannot sync. Rust has no kind for them.
#[cfg(unix)]
const REFUSALS: [i32; 2] = [nix::libc::ENOTSUP, nix::libc::ENOTTY];
/// `ERROR_INVALID_FUNCTION` and `ERROR_NOT_SUPPORTED`, for which Rust has no kind.
#[cfg(windows)]
const REFUSALS: [i32; 2] = [1, 50];

/// Some systems tell that a disk is full only when a file is synced.
pub fn write_to_disk(path: &Path, bytes: &[u8]) -> io::Result<()> {
    fs::create_dir_all(path.parent().unwrap_or(path))?;
    let mut file = File::create(path)?;
    file.write_all(bytes)?;
    match file.sync_all() {
        Err(error) if is_refusal_to_sync(&error) => Ok(()),
        synced => synced,
    }
}

/// A drive that does not offer syncing has still taken the bytes.
fn is_refusal_to_sync(error: &io::Error) -> bool {
    matches!(error.kind(), ErrorKind::Unsupported | ErrorKind::InvalidInput)
        || error.raw_os_error().is_some_and(|code| REFUSALS.contains(&code))
}

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use super::*;
    use nix::libc::{EDQUOT, EIO, ENOSPC, ENOSYS, ENOTSUP, ENOTTY};

    #[test]
    fn a_refusal_to_sync_is_no_failure_but_lost_bytes_are() {
        assert!(File::create("/dev/null").unwrap().sync_all().is_err());
        write_to_disk("/dev/null".as_ref(), b"taken").unwrap();
        let is_refusal = |code| is_refusal_to_sync(&io::Error::from_raw_os_error(code));
        assert_eq!([ENOSYS, ENOTSUP, ENOTTY].map(is_refusal), [true; 3]);
        assert_eq!([EDQUOT, EIO, ENOSPC].map(is_refusal), [false; 3]);
    }
}
