//! What a judge does: score an output, and validate an input.

mod check;
mod claim;
mod cover;
#[cfg(feature = "cli")]
mod protocol;
mod report;
mod score;
mod validate;

pub use self::check::check;
#[cfg(feature = "cli")]
pub use self::protocol::{Reply, Ruling};
pub use self::report::{QueryReport, Report, Verdict};
pub use self::score::Score;
pub use self::validate::{validate, Validation, Violation};
