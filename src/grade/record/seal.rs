//! A file that holds its own digest, so that it shows by itself whether somebody has edited it.

use crate::system::digest::Digest;

/// The digest is written just after the first place where the file has this text.
pub const EMPTY_SEAL: &str = "sha256:";
const DIGITS: usize = 64;

/// The `text` must have an `EMPTY_SEAL` before anything that a user wrote.
pub fn sealed(text: &str) -> String {
    text.replacen(EMPTY_SEAL, &format!("{EMPTY_SEAL}{}", Digest::of([text]).0), 1)
}

pub fn is_unbroken(text: &str) -> bool {
    let Some((before, rest)) = text.split_once(EMPTY_SEAL) else { return false };
    let Some((seal, after)) = rest.split_at_checked(DIGITS) else { return false };
    Digest::of([before, EMPTY_SEAL, after]).0 == seal
}
