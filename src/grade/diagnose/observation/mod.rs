//! Describes a failure that has no known cause. An observation says what the program did in the
//! runs that were made, and nothing about its source.

mod change;
mod condition;
mod evidence;
mod slowness;
mod statement;

pub use change::Change;
pub use condition::Condition;
pub use evidence::Failure;
pub use statement::{Caveat, Observation, Observed};
