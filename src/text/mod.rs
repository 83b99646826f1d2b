//! The contest's two file formats.
//!
//! Input flows through `decode` (bytes to UTF-8), `buffer`, `scanner` (tokens with their places) and
//! `input` (the grammar). `plain_lines` is a fast lane past the scanner for well-formed intervals,
//! and `layout` watches the lines to find the real cause of an error.

mod buffer;
mod decimal;
mod decode;
mod digits;
mod error;
mod input;
mod job;
mod layout;
mod output;
mod plain_lines;
mod quote;
mod scanner;

pub use self::decimal::{Decimal, Tenths};
pub use self::decode::Decoder;
pub use self::error::ReadError;
pub use self::input::read_problem;
pub use self::job::Job;
#[cfg(feature = "cli")]
pub use self::quote::escaped;
pub use self::quote::{counted, listed, quote};
pub use self::scanner::{Scanner, Token};

// For the exported solution, whose `main` is compiled with the tests.
#[cfg(test)]
#[cfg(feature = "cli")]
pub use self::buffer::Buffer;
#[cfg(test)]
#[cfg(feature = "cli")]
pub use self::output::Writer;
