//! The rules of a record, through the real reader, on programs that are functions.

mod cut_off;
mod pairing;
mod school;
mod terms;

use super::{plan, save, Order, Plan, Results, TestSet, Wishes};
use crate::grade::class::{Reader, Student, Version};
use crate::grade::diagnose::tests::fake::mistaken;
use crate::grade::diagnose::tests::{graded_with, options};
use crate::grade::diagnose::Mistake::{self, CoverOmitted, KIgnored, PrintedDoubled};
use crate::grade::options::{Depth, Options};
use crate::grade::report::changes::Changes;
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

fn row(student: &Student) -> Row {
    let graded = |Version { path, solution }: &Version| GradedVersion {
        path: path.clone(),
        digest: solution.as_ref().ok().map(|it| it.digest()),
        is_model: false,
        outcome: solution.clone().map(|it| grading(&it.bytes)),
    };
    Row::new(student, student.versions.iter().map(graded).collect())
}

/// What `grade ARGUMENTS --student STUDENT --save ROOT` does. An error is a refusal.
fn grade(arguments: &[PathBuf], student: Option<&str>, root: &Path) -> Result<Changes> {
    let Plan { class, delivery, settings, .. } = plan(&Order {
        arguments,
        student,
        save: Some(root),
        has_own_tests: false,
        reader: Reader { ours: &[root], channel: Channel::Stdio },
    })?;
    let rows = Vec::from_iter(class.roster.students.iter().map(row));
    let results =
        Results { rows: &rows, settings: &settings, tests: TestSet::of(&quick().tests, false) };
    let wishes = Wishes { locale: None, decimals: None, usual_locale: Locale::English };
    let notices = save(&delivery.unwrap(), &results, &wishes).unwrap();
    assert!(notices.failures.is_empty(), "{:?}", notices.failures);
    Ok(notices.changes)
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
