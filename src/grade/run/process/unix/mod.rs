//! The processes of one command, on Linux and macOS.

mod descendants;
mod family;

pub use family::Family;
