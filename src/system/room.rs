//! Whether a failure may be that of a full disk.

use super::error::Result;
use std::path::Path;

/// Other runs free their files all the time, so the disk may have been full with this much left now.
const LEAST_BYTES: u64 = 32 << 20;

/// Fails if the disk of this temporary folder is full, or nearly.
pub fn demand_room(folder: &Path) -> Result<()> {
    // A quota, or a limit on the number of files, shows only when one is written.
    let is_writable = std::fs::write(folder.join("room"), "x").is_ok();
    if !is_writable || fs4::available_space(folder).is_ok_and(|free| free < LEAST_BYTES) {
        let variable = if cfg!(windows) { "TMP" } else { "TMPDIR" };
        fail!(
            "the disk of the temporary folder is full, or nearly; make room, or set {variable}",
            "discul cu folderul temporar este plin sau aproape plin; fă loc sau schimbă {variable}"
        );
    }
    Ok(())
}
