//! What `--save` keeps of a class: a `folder` with the `result` and the `work` of each student, and
//! an `overview`. Three rules hold:
//!
//! 1. What the teacher says wins over what a file's name or place suggests.
//! 2. A run does what was asked, or changes nothing and gives the command to use.
//! 3. A mark that falls with a new work is printed with the way back.
//!
//! The `request` is decided first. Its `plan` has an `entry` for each student, and writes nothing.
//! After the grading, `save` writes only into those students' folders, and removes only what it can
//! show to be its own.

mod advice;
mod arrival;
mod download;
mod entry;
mod folder;
mod guess;
mod ledger;
mod notices;
mod overview;
mod pages;
mod pairing;
mod plan;
mod request;
mod result;
mod roll;
mod save;
mod seal;
mod setup;
#[cfg(test)]
mod tests;
mod told;
mod work;

pub use entry::Entry;
pub use folder::{counterexample_contents, COUNTEREXAMPLE};
pub use ledger::TABLE;
pub use notices::Notices;
pub use plan::{plan, Destination, Plan};
pub use request::Order;
pub use save::{save, Results, Wishes};
pub use setup::TestSet;
