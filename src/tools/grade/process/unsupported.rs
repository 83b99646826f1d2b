//! Stands in where there are no Unix process groups and resource limits.

use super::{Launch, Measurement};
use anyhow::{bail, Result};
use std::ffi::OsString;

const WHY: &str = "grade needs a Unix system; on Windows, run it in WSL";

pub enum Interrupts {}

impl Interrupts {
    pub fn defer<T>(_: impl FnOnce(&Interrupts) -> Result<T>) -> Result<T> {
        bail!(WHY)
    }
}

pub fn run(_: Launch<'_>, interrupts: &Interrupts) -> Result<Measurement> {
    match *interrupts {}
}

pub fn supervise(_: &[OsString]) -> Result<()> {
    bail!(WHY)
}

pub fn is_executable(_: &std::fs::Metadata) -> bool {
    true
}
