//! What judges take: single source files, and Kilonova's import archive.
//!
//! The build script makes the two Rust files from the `main` functions in `programs`.

mod kilonova;

pub use kilonova::archive;

/// The fastest solution, from `acoperire.in` to `acoperire.out`.
pub const SOLUTION: &str = include_str!(concat!(env!("OUT_DIR"), "/solution.rs"));
/// A checker for CMS and Kilonova.
pub const CHECKER: &str = include_str!(concat!(env!("OUT_DIR"), "/checker.rs"));
/// A solution to learn from.
pub const MODEL: &str = include_str!("../../../examples/model.cpp");
/// The same code, with its comments in Romanian.
pub const ROMANIAN_MODEL: &str = include_str!("../../../examples/model.ro.cpp");
