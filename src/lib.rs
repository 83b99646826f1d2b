//! An exact solver for the olympiad problem "Acoperire".
//!
//! A given interval is *covered* when one covering interval overlaps at least half of it. With at
//! most K covering intervals, cover all N given ones so that the longest covering interval is as
//! short as possible, and report the lexicographically smallest such cover.
//!
//! ```
//! use acoperire::{Certificate, Interval, Query, Solver};
//!
//! let given = [(0, 2), (1, 4), (1, 2), (3, 5), (3, 6)];
//! let intervals = given.iter().map(|&(start, end)| Interval::new(start, end));
//! let solver = Solver::new(intervals.collect::<Result<_, _>>()?)?;
//!
//! assert_eq!(solver.length(Query::new(1)?).to_string(), "3.5");
//!
//! let answer = solver.answer(Query::new(2)?);
//! let cover: Vec<String> = answer.cover().iter().map(|segment| segment.to_string()).collect();
//! assert_eq!(cover, ["[1, 2.5]", "[3, 4.5]"]);
//!
//! // Nothing shorter than 1.5 will do, because that is half of [1, 4].
//! let proof = solver.certificate(Query::new(2)?);
//! assert_eq!(proof, Certificate::LongInterval(Interval::new(1, 4)?));
//! # Ok::<(), acoperire::ModelError>(())
//! ```
//!
//! | To | Use |
//! |---|---|
//! | ask for lengths, covers and proofs | [`Solver`] |
//! | turn an input file into an output file at full speed | [`Job`] |
//! | read an input file | [`read_problem`] |
//! | score a contestant's output | [`check`] |
//! | hold an input to the contest's rules | [`validate`] |
//! | say a reason in Romanian | [`Message`] |
//! | draw an answer, or a mistake | `Figure`, with the feature `figure` |
//! | make an input | `Shape`, with the feature `generate` |
//!
//! With `default-features = false` the crate has no dependencies. The default feature `cli` adds
//! those two, and the `acoperire` command.
//!
//! On Linux the solver calls `madvise` on its own large buffers, to get their pages in one request.
//! The call may fail without harm, but a sandbox must not kill the process for making it.

// Parts of the library serve only the command.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

#[macro_use]
mod message;

// These are exported to judges, whose compilers may be old.
#[clippy::msrv = "1.63"]
mod judge;
#[clippy::msrv = "1.63"]
mod model;
#[clippy::msrv = "1.63"]
mod solve;
#[clippy::msrv = "1.63"]
mod text;

#[cfg(feature = "cli")]
#[macro_use]
mod system;

#[cfg(feature = "cli")]
mod cli;
mod conveniences;
#[cfg(feature = "cli")]
mod grade;
#[cfg(test)]
mod testing;
mod tools;

pub use conveniences::ParseHalfError;
pub use judge::{check, validate, QueryReport, Report, Score, Validation, Verdict, Violation};
pub use message::{Locale, Message};
pub use model::{Answer, Half, Interval, ModelError, Problem, Query, Segment, Subtask};
pub use solve::{Certificate, Solver};
pub use text::{read_problem, Job, ReadError};
#[cfg(feature = "figure")]
pub use tools::explain::Figure;
#[cfg(feature = "generate")]
pub use tools::generate::Shape;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

/// The body of the `acoperire` command; not part of the library's interface.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::main as cli_main;
