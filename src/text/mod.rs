//! The contest's two file formats.
//!
//! Input flows through `decode` (bytes to UTF-8), `buffer`, `scanner` (tokens with their places) and
//! `input` (the grammar). `plain_lines` is a fast lane past the scanner for well-formed intervals,
//! and `slips` watches the lines to find the real cause of an error.

mod buffer;
mod decimal;
mod decode;
mod digits;
mod error;
mod input;
mod job;
mod output;
mod plain_lines;
mod quote;
mod scanner;
mod slips;

pub use self::decimal::{Decimal, Tenths};
pub use self::decode::Decoder;
pub use self::error::ReadError;
pub use self::input::read_problem;
pub use self::job::Job;
pub use self::quote::{counted, escaped, listed, quote};
pub use self::scanner::{Scanner, Token};
