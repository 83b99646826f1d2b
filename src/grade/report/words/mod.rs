//! The words for each cause: a short title, and whole sentences.

mod faults;
mod findings;
pub mod marks;
mod mistakes;
mod observations;
mod remarks;
pub mod rows;
mod titles;

pub use findings::{
    all_findings, ending, explanation, findings, on_long_input, own_detail, warning, Finding,
    FindingKind,
};
pub use remarks::{hint, remarks, Flags};
pub use titles::{condition, place, title, verdict};
