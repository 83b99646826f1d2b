//! Names the known mistakes of a program from its answers alone, in any language.

pub mod catalogue;
pub mod claims;
pub mod method;
#[cfg(test)]
mod tests;
mod twin;

pub use catalogue::{Mistake, Part};
pub use twin::{Compared, Twin};
