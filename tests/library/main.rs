//! The library, through its public interface alone.

mod exhaustive;
mod reading;
mod solving;
mod support;
