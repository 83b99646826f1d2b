//! The tests and the limits that a student was graded with.

use super::advice::typed;
use crate::grade::options::Settings;
use crate::grade::run::{Channel, Input};
use crate::message::Message;
use crate::model::RunLimits;
use crate::system::digest::Digest;
use crate::system::error::Result;
use crate::text::counted;
use serde::{Deserialize, Serialize};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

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
    pub(super) tests_sha256: Digest,
    /// True if the teacher gave the tests with `--tests`.
    #[serde(default)]
    pub own_tests: bool,
    /// What followed `--tests`. It is known only for this run's tests.
    #[serde(skip)]
    place: Option<PathBuf>,
}

impl TestSet {
    pub fn of(tests: &[Arc<Input>], place: Option<&Path>) -> TestSet {
        let tests_sha256 = Digest::of(tests.iter().map(|test| test.text()));
        let place = place.map(PathBuf::from);
        TestSet { tests: tests.len(), tests_sha256, own_tests: place.is_some(), place }
    }

    /// The flag that gives these tests. Their place is known if they are the `present` run's.
    pub(super) fn flag(&self, present: &TestSet) -> Option<Message> {
        self.own_tests.then(|| match &present.place {
            Some(place) if self == present => format!("--tests {}", typed(place)).into(),
            _ => say!("--tests DIR", "--tests FOLDER"),
        })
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

    /// Says that the students with these `names` get this setup, and how they would get the `usual`.
    pub fn unlike(&self, usual: &Setup, names: &Message) -> Message {
        let (own, theirs) = (self.in_words(), usual.in_words());
        let mut sentences = vec![say!(
            "the class was graded with {theirs}, but this run uses {own} for {names}",
            "clasa a fost evaluată cu {theirs}, dar acum folosesc {own} pentru {names}",
            theirs,
            own,
            names
        )];
        let flags = usual.flags_in_place_of(self);
        if !flags.is_empty() {
            let flags = Message::joined(&flags, " ");
            sentences.push(say!(
                "To grade as the class was graded, use {flags}",
                "Ca să evaluezi la fel ca restul clasei, folosește {flags}",
                flags
            ));
        }
        if self.tests.own_tests && !usual.tests.own_tests && self.tests != usual.tests {
            sentences.push(say!(
                "For the built-in tests, leave out --tests",
                "Pentru testele incluse, renunță la --tests"
            ));
        }
        Message::joined(&sentences, ". ")
    }

    fn flags_in_place_of(&self, other: &Setup) -> Vec<Message> {
        let mut flags = Vec::new();
        if self.tests != other.tests {
            flags.extend(self.tests.flag(&other.tests));
        }
        if self.time_limit != other.time_limit {
            flags.push(format!("--time-limit {}", self.time_limit).into());
        }
        if self.memory_limit != other.memory_limit {
            flags.push(format!("--memory-limit {}", self.memory_limit).into());
        }
        if self.stdio != other.stdio {
            flags.push(String::from(if self.stdio { "--stdio" } else { "--no-stdio" }).into());
        }
        flags
    }
}
