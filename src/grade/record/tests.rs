//! The rules of a record, over random series of runs on programs that are functions.

use super::folder::{finish_replacing, Folder};
use super::result::SavedResult;
use super::{Record, Setup};
use crate::grade::class::{self, Kind, Student};
use crate::grade::diagnose::tests::fake::mistaken;
use crate::grade::diagnose::tests::{graded_with, options};
use crate::grade::diagnose::Mistake::{CoverOmitted, KIgnored, PrintedDoubled};
use crate::grade::options::Options;
use crate::grade::report::table::Decimals;
use crate::grade::row::{GradedVersion, Row};
use crate::grade::run::Channel;
use crate::message::Locale;
use crate::system::digest::Digest;
use crate::testing::seeded;
use proptest::prelude::*;
use proptest::sample::select;
use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;
use tempfile::TempDir;
use walkdir::WalkDir;

/// Each class has an Ana.
const CLASSES: [[&str; 2]; 2] = [["Ana", "Dan"], ["Ana", "<b>Ion & Co"]];
const FOREIGN: [&str; 6] = [
    "Ana/report.txt",
    "Dan/counterexample.ok",
    "Ana/earlier/1",
    "Dan/a.txt",
    "points.csv",
    "index.html",
];

type Files = BTreeMap<PathBuf, Vec<u8>>;

#[derive(Clone, Copy, Debug)]
enum Step {
    Edit {
        class: usize,
        student: usize,
        version: u8,
    },
    GradeClass {
        class: usize,
    },
    /// The path leads from the student's folder to what is graded.
    GradeOne {
        class: usize,
        student: usize,
        path: &'static str,
    },
    WriteForeign(&'static str),
    MoveEverything,
}

fn step() -> impl Strategy<Value = Step> {
    let paths = select(&["", "main.c"][..]);
    prop_oneof![
        3 => (0..2usize, 0..2usize, 0..4u8).prop_map(|(class, student, version)| Step::Edit { class, student, version }),
        3 => (0..2usize).prop_map(|class| Step::GradeClass { class }),
        3 => (0..2usize, 0..2usize, paths).prop_map(|(class, student, path)| Step::GradeOne { class, student, path }),
        2 => select(&FOREIGN[..]).prop_map(Step::WriteForeign),
        1 => Just(Step::MoveEverything),
    ]
}

fn name(class: usize, student: usize) -> String {
    crate::system::names::plain_file_name(CLASSES[class][student])
}

/// The length of a source says which mistake its program makes.
fn row(student: &Student, options: &Options) -> Row {
    let path = student.versions[0].path.clone();
    let source = fs::read(&path).unwrap();
    let mistakes = [&[][..], &[KIgnored], &[PrintedDoubled], &[CoverOmitted]][source.len() % 4];
    let outcome = Ok(graded_with(&mistaken(mistakes), None, options));
    Row::new(student, vec![GradedVersion { path, digest: Some(Digest::of([source])), outcome }])
}

fn grade(work: PathBuf, root: &Path) -> Vec<Row> {
    let options = Options { search_time: Duration::ZERO, ..options(2) };
    let roster = class::read(&[work], &[], &|_| false, Channel::Stdio).unwrap().roster;
    let rows = Vec::from_iter(roster.students.iter().map(|it| row(it, &options)));
    let (setup, locale) = (Setup::of(&options), Locale::English);
    let record = Record { root, setup, locale, decimals: Decimals::Point, is_input: &|_| false };
    assert!(record.save(&rows, roster.kind).unwrap().failures.is_empty());
    assert_eq!(rows.len() == 2, roster.kind == Kind::Class);
    rows
}

fn files_in(root: &Path) -> Files {
    let files = WalkDir::new(root).into_iter().flatten().filter(|it| it.file_type().is_file());
    files
        .map(|it| (it.path().strip_prefix(root).unwrap().into(), fs::read(it.path()).unwrap()))
        .collect()
}

fn results(files: &Files) -> Vec<(&Path, SavedResult)> {
    let results = files.iter().filter(|(path, _)| path.ends_with("result.json"));
    results
        .map(|(path, bytes)| (path.parent().unwrap(), SavedResult::parse(bytes).unwrap()))
        .collect()
}

fn assert_nothing_is_lost(before: &Files, after: &Files, graded: &[String], rows: &[Row]) {
    let is_graded = |path: &Path| graded.iter().any(|name| path.starts_with(name));
    for (path, bytes) in before {
        let is_overview = path.iter().count() == 1;
        let is_earlier = path.iter().any(|part| part == "earlier");
        if bytes.starts_with(b"foreign") || is_earlier || !(is_graded(path) || is_overview) {
            assert!(after.get(path) == Some(bytes), "{path:?}");
        }
    }
    let now = results(after);
    for (folder, old) in results(before) {
        let is_renewed = rows.iter().any(|row| row.counted.digest == old.summary.sha256);
        let is_kept_in = |place: &Path| {
            let names = old.files.keys().map(String::as_str).chain(["result.json"]);
            let mut names = names.filter(|name| {
                before.get(&folder.join(name)).is_some_and(|it| !it.starts_with(b"foreign"))
            });
            names.all(|name| after.get(&place.join(name)) == before.get(&folder.join(name)))
        };
        assert!(is_renewed || now.iter().any(|(place, _)| is_kept_in(place)), "{folder:?}");
    }
}

fn assert_shows_the_results(files: &Files, graded: &[String], rows: &[Row]) {
    let mut current = results(files);
    current.retain(|(folder, _)| folder.iter().count() == 1);
    for (name, row) in graded.iter().zip(rows) {
        let (folder, result) = current.iter().find(|(_, it)| it.summary.name == *name).unwrap();
        assert!(result
            .files
            .iter()
            .all(|(name, it)| Digest::of([&files[&folder.join(name)]]) == *it));
        assert_eq!(result.summary.sha256, row.counted.digest);
        assert_eq!(result.summary.cells()[5], row.counted.scores().total().of(100, 2));
    }
    let ours = |start: &str| {
        let is_it = |(path, bytes): &(&PathBuf, &Vec<u8>)| {
            path.to_str().unwrap().starts_with(start) && !bytes.starts_with(b"foreign")
        };
        String::from_utf8(files.iter().find(is_it).unwrap().1.clone()).unwrap()
    };
    let (table, page) = (ours("points"), ours("index"));
    assert_eq!(table.lines().count(), 1 + current.len());
    assert!(!page.contains("<b>Ion"));
    for (_, result) in current {
        let start = format!("\n{},{},", result.summary.name, result.summary.cells().join(","));
        assert!(table.contains(&start), "{table}");
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn no_series_of_runs_loses_a_result(steps in prop::collection::vec(step(), 1..14)) {
        let scratch = TempDir::new().unwrap();
        let mut home = scratch.path().join("home");
        let own = |home: &Path, class: usize, student| home.join(class.to_string()).join(name(class, student));
        for (class, student) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
            fs::create_dir_all(own(&home, class, student)).unwrap();
            fs::write(own(&home, class, student).join("main.c"), " ".repeat(2 * class + student)).unwrap();
        }
        for (nth, step) in steps.into_iter().enumerate() {
            let root = home.join("record");
            let before = files_in(&root);
            let (work, graded) = match step {
                Step::GradeClass { class } => (home.join(class.to_string()), vec![name(class, 0), name(class, 1)]),
                Step::GradeOne { class, student, path } => {
                    let name = name(class, student);
                    let is_known = before.contains_key(&Path::new(&name).join("result.json"));
                    let graded = if is_known || path.is_empty() { vec![name] } else { Vec::new() };
                    (PathBuf::from_iter(own(&home, class, student).join(path).components()), graded)
                }
                Step::Edit { class, student, version } => {
                    fs::write(own(&home, class, student).join("main.c"), "\n".repeat(version.into())).unwrap();
                    continue;
                }
                Step::WriteForeign(path) => {
                    fs::create_dir_all(root.join(path).parent().unwrap()).unwrap();
                    // A folder of that name may be there already.
                    let _ = fs::write(root.join(path), format!("foreign {nth}"));
                    continue;
                }
                Step::MoveEverything => {
                    let old = std::mem::replace(&mut home, scratch.path().join(nth.to_string()));
                    fs::rename(old, &home).unwrap();
                    continue;
                }
            };
            let mut rows = grade(work, &root);
            rows.sort_by_key(|row| row.student.name != "Ana");
            let after = files_in(&root);
            assert_nothing_is_lost(&before, &after, &graded, &rows);
            assert_shows_the_results(&after, &graded, &rows);
        }
    }
}

/// A kill may come after any of the steps that follow the deciding rename.
#[test]
fn the_next_run_finishes_a_change_that_was_cut_off() {
    let scratch = TempDir::new().unwrap();
    let [old, new] = [1, 2].map(|version| {
        let [work, root] =
            ["Ana", "record"].map(|it| scratch.path().join(version.to_string()).join(it));
        fs::create_dir_all(&work).unwrap();
        fs::write(work.join("main.c"), " ".repeat(version)).unwrap();
        grade(work, &root);
        files_in(&root.join("Ana"))
    });
    let (result, next) = (Path::new("result.json"), Path::new(".acoperire-next"));
    let others = Vec::from_iter(new.keys().filter(|name| *name != result));
    assert!(others.len() == 4 && old.keys().eq(new.keys()));
    for done in 0..=2 * others.len() + 1 {
        let folder = scratch.path().join(format!("cut-{done}"));
        fs::create_dir_all(folder.join(next)).unwrap();
        old.iter().for_each(|(name, bytes)| fs::write(folder.join(name), bytes).unwrap());
        new.iter()
            .for_each(|(name, bytes)| fs::write(folder.join(next).join(name), bytes).unwrap());
        others.iter().take(done).for_each(|name| fs::remove_file(folder.join(name)).unwrap());
        let moved = [result].into_iter().chain(others.iter().map(|it| it.as_path()));
        for name in moved.take(done.saturating_sub(others.len())) {
            fs::rename(folder.join(next).join(name), folder.join(name)).unwrap();
        }
        assert!(Folder::read(folder.clone()).result().is_some());
        finish_replacing(&folder).unwrap();
        assert!(files_in(&folder) == new, "{done}");
    }
}
