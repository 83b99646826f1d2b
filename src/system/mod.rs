//! What the command needs from the operating system, alike on each one.

#[macro_use]
pub mod error;

pub mod archive;
pub mod colours;
pub mod date;
pub mod digest;
#[cfg(windows)]
pub mod explorer;
pub mod interrupt;
pub mod locale;
pub mod names;
pub mod open;
pub mod parallel;
pub mod paths;
pub mod patience;
pub mod room;
pub mod write;
