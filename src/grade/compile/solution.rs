//! What is handed to the first stage.

use crate::grade::run::FileCopy;
use crate::system::digest::Digest;
use std::path::PathBuf;

#[derive(Clone, Default)]
pub struct Solution {
    /// Its name tells the language. An executable is run from here.
    pub file: PathBuf,
    pub bytes: Vec<u8>,
    /// The student's own headers, units or modules.
    pub imports: Vec<FileCopy>,
    /// True if another source of the student could be linked with this one into a program.
    pub may_be_one_part: bool,
}

impl Solution {
    /// A file that was being written when its USB stick was pulled out keeps its size, but no content.
    pub fn is_damaged(&self) -> bool {
        self.contents().any(|bytes| !bytes.is_empty() && bytes.iter().all(|&byte| byte == 0))
    }

    /// Of the file and of all that it imports.
    pub fn digest(&self) -> Digest {
        Digest::of(self.contents())
    }

    fn contents(&self) -> impl Iterator<Item = &Vec<u8>> {
        [&self.bytes].into_iter().chain(self.imports.iter().map(|copy| &copy.bytes))
    }
}
