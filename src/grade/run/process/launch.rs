//! A command to run, and what came of it.

use super::watch::{Allowance, Limit, Usage};
use crate::message::Message;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::ffi::OsString;
use std::path::PathBuf;
use std::process::Command;

/// A program with its arguments, and what it needs in its environment.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Invocation {
    pub words: Vec<OsString>,
    pub variables: BTreeMap<String, OsString>,
}

/// Files are named relative to `folder`.
#[derive(Serialize, Deserialize)]
pub struct Launch {
    pub invocation: Invocation,
    /// The working folder, which also takes the command's temporary files.
    #[serde(skip)]
    pub folder: PathBuf,
    /// Without a file, standard input is empty.
    pub stdin: Option<String>,
    /// Without a file, the start and the end of standard output are kept.
    pub stdout: Option<String>,
    /// The file that `Allowance::answer` is about.
    pub answer: Option<String>,
    pub allowance: Allowance,
}

impl Launch {
    pub(super) fn with_environment<'a>(&self, command: &'a mut Command) -> &'a mut Command {
        command
            .envs(["TMPDIR", "TMP", "TEMP"].map(|variable| (variable, &self.folder)))
            .env_remove("RUST_BACKTRACE")
            .envs(&self.invocation.variables)
    }
}

#[derive(Serialize, Deserialize)]
pub struct Measurement {
    pub ending: Ending,
    pub usage: Usage,
    /// The start and the end of what was printed.
    pub stdout: String,
    pub stderr: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Ending {
    Exit(i32),
    /// Ended by the system, for this reason.
    Crash(Message),
    Over(Limit),
    /// The system would not start it, or killed it through no fault of its own, for this reason.
    Prevented(Message),
}
