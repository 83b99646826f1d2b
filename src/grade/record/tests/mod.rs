//! The rules of a record, through the real reader, on programs that are functions.

mod book;
mod cut_off;
mod pairing;
mod school;
mod terms;

use super::{plan, save, Entry, Notices, Order, Plan, Results, TestSet, Wishes};
use crate::grade::class::{Reader, Version};
use crate::grade::compile::Solution;
use crate::grade::diagnose::tests::fake::mistaken;
use crate::grade::diagnose::tests::{graded_with, options};
use crate::grade::diagnose::Mistake::{self, CoverOmitted, KIgnored, PrintedDoubled};
use crate::grade::options::{Depth, Options, Settings};
use crate::grade::row::{GradedVersion, Grading, Row};
use crate::grade::run::Channel;
use crate::message::Locale;
use crate::system::error::Result;
use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use walkdir::WalkDir;

/// A source starts with a place in this list. The first earns the least.
const MISTAKES: [&[Mistake]; 4] = [&[PrintedDoubled], &[KIgnored], &[CoverOmitted], &[]];

type Files = BTreeMap<PathBuf, Vec<u8>>;

fn quick() -> Options {
    Options { depth: Depth::Table, ..options(2) }
}

fn grading(source: &[u8]) -> Grading {
    graded_with(&mistaken(MISTAKES[usize::from(source[0] - b'0')]), None, &quick())
}

/// A source that imports a file does what that file says. Every source reads `acoperire.in`.
fn row(Entry { student, settings, .. }: &Entry) -> Row {
    let outcome = |solution: Solution| match settings.channel {
        Channel::Files => grading(solution.imports.first().map_or(&solution.bytes, |it| &it.bytes)),
        Channel::Stdio => grading(b"0"),
    };
    let graded = |Version { path, solution }: &Version| GradedVersion {
        path: path.clone(),
        digest: solution.as_ref().ok().map(|it| it.digest()),
        is_model: false,
        outcome: solution.clone().map(outcome),
    };
    Row::new(student, student.versions.iter().map(graded).collect())
}

/// `grade ARGUMENTS --student STUDENT --save SAVE`, with `--stdio` or `--no-stdio`.
#[derive(Default)]
struct Command {
    arguments: Vec<PathBuf>,
    student: Option<String>,
    save: Option<PathBuf>,
    channel: Option<Channel>,
}

impl Command {
    /// Returns the lines that the command prints about the record. An error is a refusal.
    fn run(&self) -> Result<Vec<String>> {
        Ok(self.finish(self.plan()?))
    }

    fn plan(&self) -> Result<Plan> {
        let ours = Vec::from_iter(self.save.as_deref());
        plan(&Order {
            arguments: &self.arguments,
            student: self.student.as_deref(),
            save: self.save.as_deref(),
            has_own_tests: false,
            with_flags: &|usual| Settings {
                channel: self.channel.unwrap_or(usual.channel),
                ..usual
            },
            reader: Reader { ours: &ours, channel: Channel::Stdio },
        })
    }

    fn finish(&self, plan: Plan) -> Vec<String> {
        let tests = TestSet::of(&quick().tests, None);
        let differences = plan.differences(&tests);
        let rows = Vec::from_iter(plan.entries.iter().map(row));
        let results = Results { graded: plan.entries.iter().zip(&rows).collect(), tests };
        let wishes = Wishes { locale: None, decimals: None, usual_locale: Locale::English };
        let Notices { changes, failures, .. } =
            save(plan.destination.as_ref().expect("it saves"), &results, &wishes).unwrap();
        assert!(failures.is_empty(), "{failures:?}");
        let said = [differences, changes.on_marks(), changes.on_students()].concat();
        said.iter().map(|line| line.to_string()).collect()
    }
}

fn write(path: &Path, content: impl AsRef<[u8]>) {
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::write(path, content).unwrap();
}

fn files_in(root: &Path) -> Files {
    let files = WalkDir::new(root).into_iter().flatten().filter(|it| it.file_type().is_file());
    files
        .map(|it| (it.path().strip_prefix(root).unwrap().into(), fs::read(it.path()).unwrap()))
        .collect()
}
