//! `result.json`: all that is kept of one student's result.

use super::seal::{self, EMPTY_SEAL};
use super::work::KeptWork;
use crate::grade::class::Identity;
use crate::grade::options::Settings;
use crate::grade::report::summary::{NamedCause, Summary};
use crate::grade::run::{Channel, Input};
use crate::message::Message;
use crate::model::RunLimits;
use crate::system::date::Date;
use crate::system::digest::Digest;
use crate::system::error::Result;
use crate::text::counted;
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;
use std::time::Duration;

/// A release that only adds keys keeps this number.
pub const FORMAT: u32 = 1;
const SUITE_OF_RELEASE_1_1: &str =
    "c42929ccc5f36503fef593a90c51f43190b383d1162617c1a7948a5d74e69a23";

/// Release 1.1 did not write the optional keys.
#[derive(Clone, Serialize, Deserialize)]
pub struct SavedResult {
    pub format: u32,
    /// The digest of this file. It comes early, so that no text of a user's can be taken for it.
    pub seal: Option<String>,
    #[serde(flatten)]
    pub summary: Summary,
    /// The way from the record to each folder or zip in which this student was found in a class.
    #[serde(default)]
    pub classes: BTreeSet<String>,
    /// The end of the source's path, from the student's own file or folder on, with `/` between its
    /// parts. It stays the same when the class is moved.
    pub path_in_class: String,
    #[serde(flatten)]
    pub setup: Setup,
    pub date: Option<Date>,
    /// The last total that differed from the present one.
    pub earlier_total: Option<f64>,
    pub work: Option<KeptWork>,
    pub work_sha256: Option<Digest>,
    /// The name of the report, among the `files`.
    pub report: String,
    /// The name of the student's page, among the `files`.
    pub page: Option<String>,
    /// What was written beside this file, and below it.
    pub files: BTreeMap<String, Digest>,
    /// False if the file is no longer as the grader wrote it.
    #[serde(skip)]
    pub is_unedited: bool,
}

/// All that decides a mark, apart from the program and the machine.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Setup {
    #[serde(flatten)]
    pub tests: TestSet,
    time_limit: f64,
    memory_limit: u64,
    stdio: bool,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct TestSet {
    tests: usize,
    tests_sha256: Digest,
    /// True if the teacher gave the tests with `--tests`.
    #[serde(default)]
    pub own_tests: bool,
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
        let mut result: SavedResult = serde_json::from_slice(bytes).map_err(damaged)?;
        result.is_unedited = seal::is_unbroken(&String::from_utf8_lossy(bytes));
        if result.summary.handed_in_as.is_none() {
            result.complete_from_release_1_1();
        }
        Ok(result)
    }

    /// Works out the keys that release 1.1 did not write, as far as its other keys tell them.
    fn complete_from_release_1_1(&mut self) {
        self.summary.handed_in_as = Some(self.identity_in_path());
        self.setup.tests.own_tests = self.setup.tests.tests_sha256.0 != SUITE_OF_RELEASE_1_1;
        if self.summary.reason.as_str().starts_with("compile error") {
            self.summary.causes.push(NamedCause::not_compiling());
        }
    }

    /// Release 1.1 kept the label of Moodle or Canvas only in the source's path.
    fn identity_in_path(&self) -> Identity {
        let name = &self.summary.name;
        let entry = self.path_in_class.split('/').next().unwrap_or_default();
        let is_its_label = |label: &Identity| {
            let numbered =
                format!("{}_{}", label.name, label.number.as_deref().unwrap_or_default());
            [&label.name, &numbered].contains(&name) || Identity::in_moodle_label(name).is_some()
        };
        Identity::in_label(entry).filter(is_its_label).unwrap_or_else(|| Identity::named(name))
    }

    pub fn to_json(&self) -> String {
        let unsealed = SavedResult { seal: Some(EMPTY_SEAL.into()), ..self.clone() };
        let json = serde_json::to_string_pretty(&unsealed).expect("its keys are strings");
        seal::sealed(&(json + "\n"))
    }

    /// The earlier mark to show beside a `new` total that takes the place of this result's.
    pub fn total_before(&self, new: Option<f64>) -> Option<f64> {
        [self.summary.total(), self.earlier_total].into_iter().flatten().find(|&it| Some(it) != new)
    }

    /// Whether nothing is lost if this takes the place of the `old` result.
    pub fn repeats(&self, old: &SavedResult) -> bool {
        old.is_unedited
            && self.work_sha256 == old.work_sha256
            && self.setup == old.setup
            && self.summary.marks == old.summary.marks
    }
}

impl TestSet {
    pub fn of(tests: &[Arc<Input>], own_tests: bool) -> TestSet {
        let tests_sha256 = Digest::of(tests.iter().map(|test| test.text()));
        TestSet { tests: tests.len(), tests_sha256, own_tests }
    }

    fn in_words(&self) -> Message {
        let tests = count!(self.tests as u64, "test", "tests", "test", "teste");
        if !self.own_tests {
            let count = self.tests;
            return say!("the {count} built-in tests", "cele {tests} incluse", tests);
        }
        // Two sets may have the same number of tests.
        let set = String::from_iter(self.tests_sha256.0.chars().take(6));
        say!("{tests} from the teacher (set {set})", "{tests} de la profesor (setul {set})", tests)
    }
}

/// The same tests give the same marks, wherever they came from.
impl PartialEq for TestSet {
    fn eq(&self, other: &TestSet) -> bool {
        self.tests_sha256 == other.tests_sha256
    }
}

impl Setup {
    pub fn new(tests: TestSet, Settings { limits, channel }: Settings) -> Setup {
        Setup {
            tests,
            time_limit: limits.cpu.as_secs_f64(),
            memory_limit: limits.memory_mib,
            stdio: channel == Channel::Stdio,
        }
    }

    /// Fails if somebody has written in limits that no flag could give.
    pub fn settings(&self) -> Result<Settings> {
        let is_time = self.time_limit > 0.0 && self.time_limit <= RunLimits::MOST_SECONDS.into();
        if !is_time || !(1..=RunLimits::MOST_MIB).contains(&self.memory_limit) {
            fail!("its result has impossible limits", "rezultatul are limite imposibile");
        }
        let cpu = Duration::from_secs_f64(self.time_limit);
        Ok(Settings {
            limits: RunLimits { cpu, memory_mib: self.memory_limit },
            channel: if self.stdio { Channel::Stdio } else { Channel::Files },
        })
    }

    pub fn in_words(&self) -> Message {
        let Setup { time_limit, memory_limit, .. } = self;
        let tests = self.tests.in_words();
        let flag = if self.stdio { ", --stdio" } else { "" };
        say!(
            "{tests}, {time_limit} s, {memory_limit} MiB{flag}",
            "{tests}, {time_limit} s, {memory_limit} MiB{flag}",
            tests
        )
    }
}
