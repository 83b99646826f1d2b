//! The library, through its public interface alone.

mod checking;
mod exhaustive;
mod reading;
mod solving;
mod support;
mod validating;
