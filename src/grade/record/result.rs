//! `result.json`: all that is kept of one student's result.

use crate::grade::options::Options;
use crate::grade::report::summary::Summary;
use crate::grade::run::Channel;
use crate::message::Message;
use crate::system::digest::Digest;
use crate::system::error::Result;
use crate::text::counted;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// A release that only adds keys keeps this number.
pub const FORMAT: u32 = 1;

#[derive(Clone, Serialize, Deserialize)]
pub struct SavedResult {
    pub format: u32,
    #[serde(flatten)]
    pub summary: Summary,
    /// The end of the source's path, from the student's own file or folder on, with `/` between its
    /// parts. It stays the same when the class is moved.
    pub path_in_class: String,
    #[serde(flatten)]
    pub setup: Setup,
    /// The name of the report, among the `files`.
    pub report: String,
    /// What was written beside this file. A file that has changed since is somebody else's.
    pub files: BTreeMap<String, Digest>,
}

/// All that decides a mark, apart from the program and the machine.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Setup {
    tests: usize,
    tests_sha256: Digest,
    time_limit: f64,
    memory_limit: u64,
    stdio: bool,
}

#[derive(Deserialize)]
struct AnyFormat {
    format: u32,
}

impl SavedResult {
    pub fn parse(bytes: &[u8]) -> Result<SavedResult> {
        // Notepad may have added a byte-order mark.
        let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
        if serde_json::from_slice(bytes).is_ok_and(|any: AnyFormat| any.format > FORMAT) {
            fail!("a newer release has written it", "a fost scris de o versiune mai nouă");
        }
        let damaged = |why| say!("it is damaged ({why})", "este deteriorat ({why})");
        Ok(serde_json::from_slice(bytes).map_err(damaged)?)
    }

    /// Whether nothing is lost if this takes the place of the `old` result.
    pub fn renews(&self, old: &SavedResult) -> bool {
        let (new, old) = (&self.summary, &old.summary);
        let is_same_source =
            new.sha256 == old.sha256 && (new.sha256.is_some() || new.path == old.path);
        is_same_source && (new.marks.is_some() || old.marks.is_none())
    }
}

impl Setup {
    pub fn of(options: &Options) -> Setup {
        Setup {
            tests: options.tests.len(),
            tests_sha256: Digest::of(options.tests.iter().map(|test| test.text())),
            time_limit: options.limits.cpu.as_secs_f64(),
            memory_limit: options.limits.memory_mib,
            stdio: options.channel == Channel::Stdio,
        }
    }

    pub fn in_words(&self) -> Message {
        let Setup { time_limit, memory_limit, .. } = self;
        let tests = count!(self.tests as u64, "test", "tests", "test", "teste");
        // Two sets may have the same number of tests.
        let set = String::from_iter(self.tests_sha256.0.chars().take(6));
        let flag = if self.stdio { ", --stdio" } else { "" };
        say!(
            "{tests} (set {set}), {time_limit} s, {memory_limit} MiB{flag}",
            "{tests} (setul {set}), {time_limit} s, {memory_limit} MiB{flag}",
            tests
        )
    }
}
