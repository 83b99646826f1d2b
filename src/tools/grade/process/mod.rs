//! Runs one command under limits and measures it. This is a measuring tool, not a sandbox.

#[cfg(unix)]
mod unix;
#[cfg(unix)]
pub use unix::{is_executable, run, supervise, Interrupts};
#[cfg(not(unix))]
mod unsupported;
#[cfg(not(unix))]
pub use unsupported::{is_executable, run, supervise, Interrupts};

use serde::{Deserialize, Serialize};
use std::ffi::OsString;
use std::fs::File;
use std::path::Path;
use std::time::Duration;

/// The first argument with which this program becomes the supervisor of another.
pub const SUPERVISE: &str = "__supervise";
pub const MIB: u64 = 1 << 20;

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Allowance {
    pub cpu: Duration,
    /// Bytes that are really in use, not merely reserved.
    pub memory: u64,
    /// Bytes in any one file.
    pub file_size: u64,
}

impl Allowance {
    /// When a program that waits instead of computing is stopped.
    pub fn wall(self) -> Duration {
        2 * self.cpu + Duration::from_secs(1)
    }
}

pub struct Launch<'a> {
    pub command: &'a [OsString],
    /// The working folder, which also takes the command's temporary files.
    pub folder: &'a Path,
    /// Empty if there is none.
    pub stdin: Option<File>,
    pub stdout: File,
    pub stderr: File,
    pub allowance: Allowance,
}

#[derive(Serialize, Deserialize)]
pub struct Measurement {
    pub ending: Ending,
    pub usage: Usage,
}

#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub struct Usage {
    pub cpu: Duration,
    /// Peak resident bytes.
    pub memory: u64,
}

impl Usage {
    /// The greater time, and the greater memory.
    pub fn max(self, other: Usage) -> Usage {
        Usage { cpu: self.cpu.max(other.cpu), memory: self.memory.max(other.memory) }
    }
}

#[derive(PartialEq, Eq, Serialize, Deserialize)]
pub enum Ending {
    Exit(i32),
    /// With the signal's name.
    Signal(String),
    OverCpu,
    OverWall,
    OverMemory,
    OverFileSize,
}

/// The user asked to stop, with this signal.
#[derive(Debug)]
pub struct Interrupted(i32);

impl std::fmt::Display for Interrupted {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "interrupted by signal {}", self.0)
    }
}

impl std::error::Error for Interrupted {}
