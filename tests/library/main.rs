//! The library, through its public interface alone.

mod checking;
mod exhaustive;
#[path = "../common/phrase.rs"]
mod phrase;
mod reading;
mod solving;
mod support;
mod validating;
