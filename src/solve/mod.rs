//! The algorithm. `docs/algorithm.md` proves it, and `plain.rs` is all of it on one screen.
//!
//! Inside this layer every coordinate and length is doubled, so all of them are whole numbers
//! below 2³¹. A *sweep* walks the sorted midpoints from the right and ends a segment at each one
//! not yet held; those midpoints are its *pivots*.
//!
//! The other files depart from the plain version for speed, one idea each:
//!
//! | File | In place of | Does |
//! |---|---|---|
//! | `sort`, `radix` | a comparison sort | sort in linear time |
//! | `nearly_sorted` | a third radix pass | mends the few places that two leave out of order |
//! | `shortcut` | sorting at all | picks the few midpoints that easy queries depend on |
//! | `jump` | visiting every midpoint | leaps from pivot to pivot, when there are few |
//! | `lanes`, `marks` | one sweep at a time | runs sweeps side by side, when there are many |
//! | `staircase` | one search a query | keeps what every sweep showed, for all queries |
//! | `guess` | bisection | tries the lengths that the staircase predicts |
//!
//! `search` and `covers` put these together. `vector`, `pages` and `heap` are what they ask of
//! the machine.

mod certificate;
mod covers;
mod extent;
mod guess;
#[cfg(all(target_os = "linux", target_env = "gnu"))]
mod heap;
mod jump;
mod lanes;
mod marks;
mod midpoints;
mod nearly_sorted;
mod pages;
#[cfg(test)]
pub mod plain;
mod radix;
mod search;
mod shortcut;
mod solver;
mod sort;
mod staircase;
mod vector;

pub use self::certificate::{Certificate, Prover};
pub use self::covers::{Cover, Covers};
#[cfg(all(target_os = "linux", target_env = "gnu"))]
pub use self::heap::prefer_huge_pages;
pub use self::midpoints::{Collector, Midpoints};
pub use self::solver::Solver;
pub use self::vector::{has_wide_vectors, with_widest_vectors};
