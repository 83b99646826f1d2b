//! The nouns of the problem. Every value is checked when it is made.

mod answer;
mod error;
mod half;
mod interval;
mod limits;
mod problem;
mod query;
mod subtask;

pub use self::answer::{Answer, Segment};
pub use self::error::ModelError;
pub use self::half::Half;
pub use self::interval::Interval;
pub use self::limits::{Limits, RunLimits};
pub use self::problem::{check_interval_count, Problem};
pub use self::query::Query;
pub use self::subtask::Subtask;
