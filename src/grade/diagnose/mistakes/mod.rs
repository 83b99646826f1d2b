//! Names the known mistakes of a program from its answers alone, in any language.

pub mod catalogue;
pub mod claims;
mod matching;
pub mod method;
#[cfg(test)]
mod tests;

pub use catalogue::{Mistake, Part};
pub use matching::{Compared, MatchedMistakes};
