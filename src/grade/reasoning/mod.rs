//! What a program's behaviour alone shows, so it works for any language and for an executable.
//!
//! `format` sees right values that are written wrongly. `twin` names the mistakes of the `catalogue`.
//! `observation` describes a failure that has no known cause. A false cause is worse than none.

pub(super) mod catalogue;
mod change;
mod claims;
mod condition;
pub mod format;
pub(super) mod method;
mod observation;
mod slowness;
#[cfg(test)]
mod tests;
mod twin;

pub use catalogue::{Mistake, Part};
pub use change::Change;
pub use condition::Condition;
pub use observation::{Failure, Observation, Observed, Proviso};
pub use twin::{Compared, Twin};
