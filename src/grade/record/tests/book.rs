//! What the record should hold, as the test itself keeps track of it.

use super::school::Work;
use super::{files_in, grading, write, Command, Files};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use tempfile::TempDir;

/// What the record should hold of one pupil.
pub struct Line {
    pub folder: String,
    pub work: Work,
    /// The serial number of the pupil's work in the last download, or else of the first work.
    pub downloaded: usize,
    /// The source of every work that was ever graded, and every text that the teacher added.
    pub kept: Vec<String>,
}

#[derive(Default)]
pub struct Book(pub BTreeMap<usize, Line>);

impl Book {
    /// Enters the `works` that a run has saved into the record at `root`, and holds what it `said`
    /// to the third rule: each mark that fell comes with a way back, and that way works.
    pub fn enter(&mut self, works: &[Work], root: &Path, said: &[String]) {
        let files = files_in(root);
        let (mut new, mut changed, mut fallen) = (Vec::new(), Vec::new(), BTreeMap::new());
        for &work in works {
            let line = self.0.entry(work.pupil).or_insert_with(|| {
                let holds_it = |(_, bytes): &(_, &Vec<u8>)| **bytes == work.source().as_bytes();
                let (path, _) = files.iter().find(holds_it).expect("the record holds the work");
                let folder = path.iter().next().unwrap().to_str().unwrap().to_string();
                new.push(folder.clone());
                Line { folder, work, downloaded: work.serial, kept: Vec::new() }
            });
            let (before, now) = (total(&line.work), total(&work));
            if before != now {
                changed.push(format!("{}: {before} → {now}", line.folder));
            }
            if now < before {
                fallen.insert(line.folder.clone(), line.work);
            }
            line.work = work;
            line.kept.push(work.source());
        }
        let listed = said.iter().filter_map(|line| line.strip_prefix("New in the record: "));
        let listed = listed.flat_map(|names| names.split(", ")).map(String::from);
        assert_eq!(sorted(listed), sorted(new));
        let is_mark = |line: &&String| line.contains(" → ") && !line.contains("numbers");
        assert_eq!(sorted(said.iter().filter(is_mark).cloned()), sorted(changed));

        let commands = said.iter().filter_map(|line| line.split_once("acoperire grade "));
        for (_, argument) in commands.filter(|(_, argument)| argument.contains("earlier")) {
            let earlier = Path::new(argument.trim_matches('"')).strip_prefix(root).unwrap();
            let folder = earlier.iter().next().unwrap().to_str().unwrap();
            assert_way_back(&files, earlier, folder, &fallen.remove(folder).unwrap());
        }
        assert!(fallen.is_empty(), "no way back for {fallen:?} in {said:#?}");
    }

    pub fn assert_is_in(&self, files: &Files) {
        let lines = self.0.values();
        assert_eq!(rows(files), sorted(lines.map(|line| row(&line.folder, &line.work))));
        for Line { folder, work, kept, .. } in self.0.values() {
            assert_is_current(files, folder, work);
            assert!(kept.iter().all(|text| has(files, folder.into(), text)), "{folder}");
        }
        assert!(!files.contains_key(Path::new("index-2.html")));
        for path in files.keys().filter(|path| *path != Path::new(".acoperire")) {
            let is_visible = path.iter().all(|it| !it.to_str().unwrap().starts_with(['.', ' ']));
            let is_copy = path.parent().unwrap().ends_with("graded-sources");
            let has_ending = ["c", "h"].contains(&path.extension().unwrap().to_str().unwrap());
            assert!(is_visible && (has_ending || !is_copy), "{path:?}");
        }
    }
}

/// It is tried on a copy of the record, so that the term can go on.
fn assert_way_back(files: &Files, earlier: &Path, folder: &str, work: &Work) {
    let copy = TempDir::new().unwrap();
    files.iter().for_each(|(path, bytes)| write(&copy.path().join(path), bytes));
    Command { arguments: vec![copy.path().join(earlier)], ..Command::default() }.run().unwrap();
    let restored = files_in(copy.path());
    assert!(rows(&restored).contains(&row(folder, work)), "{folder}");
    assert_is_current(&restored, folder, work);
}

/// The folder holds this work, and its one page shows that work's mark.
fn assert_is_current(files: &Files, folder: &str, work: &Work) {
    assert!(has(files, Path::new(folder).join("graded-sources"), &work.source()), "{folder}");
    let is_page = |path: &&PathBuf| {
        path.parent() == Some(folder.as_ref()) && path.extension().is_some_and(|it| it == "html")
    };
    let [page] = Vec::from_iter(files.keys().filter(is_page))[..] else { panic!("{folder}") };
    assert!(has(files, page.clone(), &format!("Points: {} of", total(work))), "{page:?}");
}

/// Whether a file at or below this `place` has the `text`.
fn has(files: &Files, place: PathBuf, text: &str) -> bool {
    let mut own = files.iter().filter(|(path, _)| path.starts_with(&place));
    own.any(|(_, bytes)| String::from_utf8_lossy(bytes).contains(text))
}

fn rows(files: &Files) -> Vec<String> {
    let table = String::from_utf8_lossy(&files[Path::new("points.csv")]);
    let cells = table.lines().skip(1).map(|line| Vec::from_iter(line.split(',')));
    sorted(cells.map(|cells| format!("{}: {}", cells[0], cells[6])))
}

fn row(folder: &str, work: &Work) -> String {
    format!("{folder}: {}", total(work))
}

fn total(work: &Work) -> f64 {
    grading(work.source().as_bytes()).scores.total().of(100, 2).parse().unwrap()
}

fn sorted(names: impl IntoIterator<Item = String>) -> Vec<String> {
    let mut names = Vec::from_iter(names);
    names.sort();
    names
}
