//! What `--save` keeps of a class: a `folder` with the `result` and the `work` of each student, and
//! an `overview`.
//!
//! Before the grading, a `plan` says what each `argument` is, and `pairing` whose row it gives.
//! Afterwards, `save` writes only into the folders of the students who were graded, and removes only
//! what it can show to be its own.

mod again;
mod argument;
mod delivery;
mod folder;
mod ledger;
mod notices;
mod overview;
mod pages;
mod pairing;
mod plan;
mod result;
mod roll;
mod save;
mod seal;
#[cfg(test)]
mod tests;
mod work;

pub use delivery::Delivery;
pub use folder::{counterexample_contents, COUNTEREXAMPLE};
pub use ledger::TABLE;
pub use notices::Notices;
pub use plan::{plan, Order, Plan};
pub use result::TestSet;
pub use save::{save, Results, Wishes};
