//! The contest's two file formats.
//!
//! Input flows through `decode` (bytes to UTF-8), `buffer`, `scanner` (tokens with their places) and
//! `input` (the grammar). `four_lines` and `plain_lines` are fast lanes past the scanner for
//! well-formed intervals, and `slips` watches the lines to find the real cause of an error.
//! `output` writes answers, and spells most of their lines from a `template`.

mod buffer;
mod decimal;
mod decode;
mod error;
#[cfg(target_arch = "x86_64")]
mod four_lines;
mod input;
mod job;
mod output;
mod plain_lines;
mod quote;
mod scanner;
mod slips;
mod template;

pub use self::decimal::{Decimal, Tenths};
pub use self::decode::Decoder;
pub use self::error::ReadError;
pub use self::input::read_problem;
pub use self::job::Job;
pub use self::quote::{ascii, counted, escaped, listed, quote};
pub use self::scanner::{Scanner, Token};
