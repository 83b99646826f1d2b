//! What a judge does: score an output, and validate an input.

mod check;
mod claim;
mod cover;
#[cfg(feature = "cli")]
mod protocol;
mod report;
mod score;
mod stretch;
mod validate;
mod validation;

pub use self::check::check;
pub use self::report::{QueryReport, Report, Verdict};
pub use self::score::Score;
pub use self::validate::validate;
pub use self::validation::{Validation, Violation};

#[cfg(feature = "cli")]
pub use self::check::{check_with_evidence, Evidence};
#[cfg(feature = "cli")]
pub use self::cover::Culprit;
#[cfg(feature = "cli")]
pub use self::protocol::{Reply, Ruling};
#[cfg(feature = "cli")]
pub use self::stretch::Stretch;
