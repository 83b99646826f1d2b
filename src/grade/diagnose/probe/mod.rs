//! Runs the program on inputs of the grader's own, and cuts a failing one down.

mod pace;
mod prober;
mod reduce;
mod shrink;
pub mod small;
mod stability;

pub use prober::Prober;
pub use reduce::Effort;
pub use shrink::{shrink, Counterexample, Goal};
pub use small::Coordinates;
pub use stability::{instability, Instability};
