//! What a judge does: score an output, and validate an input.
//!
//! `check` takes a `claim` from the output for each query, and holds it to the right answer. A
//! `cover` is examined for its form, and then for its `coverage` of the given intervals. If the
//! `lines` show that the numbers were read out of step, that is said in place of what was misread.

mod check;
mod claim;
mod cover;
mod coverage;
mod flaw;
mod lines;
pub mod protocol;
mod report;
mod score;
mod span;
mod validator;

pub use self::check::{check, check_showing};
pub use self::cover::ClaimedCover;
pub use self::flaw::Spot;
pub use self::report::{QueryReport, Report, Verdict};
pub use self::score::Score;
pub use self::span::Span;
pub use self::validator::{validate, Validation, Violation};
