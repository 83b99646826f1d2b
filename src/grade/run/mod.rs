//! One program on one input: an `executor` runs it, and the `runner` judges that as a `Run`.

mod access;
mod channel;
mod cores;
mod executor;
mod input;
mod on_disk;
pub mod process;
mod result;
mod runner;

pub use channel::{Channel, INPUT_FILE, OUTPUT_FILE};
pub use cores::Cores;
pub use input::Input;
pub use on_disk::{FileCopy, OnDisk};
pub use result::{Run, RunVerdict, Symptom, TINY};
pub use runner::{stack_size, Runner};
#[cfg(test)]
pub use {
    executor::{Executor, Outcome, Request},
    result::Traces,
};
