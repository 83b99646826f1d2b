//! Windows does not let a file be moved or removed while another program has it open. A virus
//! scanner or OneDrive does that for a moment with each new file.

use std::io::{self, ErrorKind};
use std::path::Path;
use std::time::Duration;

/// The pauses between the tries, in milliseconds. Together they take under two seconds.
const PAUSES: [u64; 7] = [10, 30, 60, 100, 200, 400, 800];
/// `ERROR_SHARING_VIOLATION` and `ERROR_LOCK_VIOLATION`, for which Rust has no kind.
const WINDOWS_CODES: [i32; 2] = [32, 33];

/// Does the `job`, and tries again for a short while if its file is in use.
pub fn patiently<T>(mut job: impl FnMut() -> io::Result<T>) -> io::Result<T> {
    for pause in PAUSES {
        match job() {
            Err(error) if may_be_in_use(&error) => std::thread::sleep(Duration::from_millis(pause)),
            done => return done,
        }
    }
    job()
}

pub fn move_file(from: &Path, to: &Path) -> io::Result<()> {
    patiently(|| std::fs::rename(from, to))
}

/// Linux and macOS give these errors too, for a file on a drive that Windows shares.
pub fn may_be_in_use(error: &io::Error) -> bool {
    let has_code = error.raw_os_error().is_some_and(|code| WINDOWS_CODES.contains(&code));
    matches!(error.kind(), ErrorKind::PermissionDenied | ErrorKind::ResourceBusy)
        || (cfg!(windows) && has_code)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_file_that_is_in_use_is_tried_again() {
        let tries_with = |kind: ErrorKind| {
            let mut tries = 0;
            let done = patiently(|| {
                tries += 1;
                if tries < 3 {
                    return Err(kind.into());
                }
                Ok(())
            });
            (tries, done.is_ok())
        };
        assert_eq!(tries_with(ErrorKind::PermissionDenied), (3, true));
        assert_eq!(tries_with(ErrorKind::StorageFull), (1, false));
    }
}
