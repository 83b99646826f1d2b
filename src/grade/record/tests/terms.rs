//! A teacher's term, as a random series of downloads, late works, renames and regrades. The test
//! keeps its own book of who has which work, and holds the record to it after every step.

use super::school::{pack, Platform, Work, NAMES};
use super::{files_in, grade, grading, write, Files};
use crate::testing::seeded;
use proptest::prelude::*;
use proptest::sample::select;
use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use tempfile::TempDir;

const FOREIGN: [&str; 4] = ["report.txt", "counterexample.ok", "graded-sources/notes.c", "a.txt"];

#[derive(Clone, Copy, Debug)]
enum Step {
    /// A work reaches the platform, and the teacher grades the pupil's part of the class, or waits.
    HandIn {
        work: Work,
        is_graded: bool,
    },
    /// Two works reach the platform, and the teacher names just their sources in the class.
    HandInTogether([Work; 2]),
    Download {
        is_zip: bool,
        is_elsewhere: bool,
    },
    NewAssignment,
    Mail(Work, Envelope),
    Rename(usize),
    Remove(usize),
    GradeAgain,
    WriteForeign(usize, &'static str),
    LoseLedger,
    MoveEverything,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Envelope {
    /// With `--student`.
    Told,
    /// A folder with the name in the table, or else the pupil's, in capitals and with a cedilla.
    Named,
    /// As the platform names it.
    Labelled,
    /// A file whose name is nobody's.
    Nameless,
}

/// What the record should hold of one pupil.
struct Entry {
    folder: String,
    work: Work,
    /// The source of every work that was ever graded, and every file that the teacher added.
    kept: Vec<String>,
}

struct Term {
    home: PathBuf,
    platform: Platform,
    assignment: usize,
    /// The latest work of each pupil on the platform.
    handed_in: BTreeMap<usize, Work>,
    book: BTreeMap<usize, Entry>,
    /// Whether the namesakes have numbers that the record cannot know.
    are_renumbered: bool,
}

impl Term {
    fn root(&self) -> PathBuf {
        self.home.join("record")
    }

    /// Writes the whole class anew, and returns each pupil's part of it.
    fn download(&self, class: &Path) -> BTreeMap<usize, PathBuf> {
        let _ = fs::remove_dir_all(class);
        let part = |work: &Work| (work.pupil, self.platform.hand_in(work, self.assignment, class));
        self.handed_in.values().map(part).collect()
    }

    fn is_namesake(&self, pupil: usize) -> bool {
        pupil < 2 && self.platform.has_numbers()
    }

    fn take(&mut self, step: Step, serial: usize) {
        let (class, mail) = (self.home.join("acoperire"), self.home.join(format!("mail {serial}")));
        match step {
            Step::HandIn { work, is_graded } => {
                let work = Work { serial, ..work };
                self.handed_in.insert(work.pupil, work);
                let own = self.download(&class).remove(&work.pupil).unwrap();
                if is_graded {
                    self.run(
                        &[own],
                        None,
                        &[work],
                        self.are_renumbered && self.is_namesake(work.pupil),
                    );
                }
            }
            Step::HandInTogether(works) => {
                let works = works.map(|work| Work { serial, ..work });
                self.handed_in.extend(works.map(|work| (work.pupil, work)));
                let parts = self.download(&class);
                let sources = works.map(|work| source_in(&parts[&work.pupil], &work));
                let has_namesake = works.iter().any(|work| self.is_namesake(work.pupil));
                self.run(&sources, None, &works, self.are_renumbered && has_namesake);
            }
            Step::Download { is_zip, is_elsewhere } => {
                let class = if is_elsewhere { mail.join("acoperire") } else { class };
                self.download(&class);
                let argument = if is_zip { pack(&class) } else { class };
                let works = Vec::from_iter(self.handed_in.values().copied());
                self.run(&[argument], None, &works, self.are_renumbered);
            }
            Step::NewAssignment => {
                self.assignment += 1;
                self.are_renumbered |=
                    matches!(self.platform, Platform::Moodle | Platform::FlatMoodle);
            }
            Step::Mail(work, envelope) => self.mail(Work { serial, ..work }, envelope, &mail),
            Step::Rename(pupil) => {
                let root = self.root();
                let Some(entry) = self.book.get_mut(&pupil) else { return };
                let old = std::mem::replace(&mut entry.folder, format!("Renamed {serial}"));
                fs::rename(root.join(old), root.join(&entry.folder)).unwrap();
            }
            // Two pupils stay, so that a later download can be known by its names.
            Step::Remove(pupil) if pupil > 3 => {
                let Some(entry) = self.book.remove(&pupil) else { return };
                fs::remove_dir_all(self.root().join(entry.folder)).unwrap();
            }
            Step::Remove(_) => {}
            Step::GradeAgain => {
                let _ = fs::remove_dir_all(class);
                let before = results_in(&files_in(&self.root()));
                self.run(&[self.root()], None, &[], false);
                assert_eq!(results_in(&files_in(&self.root())), before);
            }
            Step::WriteForeign(pupil, name) => {
                let root = self.root();
                let Some(entry) = self.book.get_mut(&pupil) else { return };
                let path = root.join(&entry.folder).join(name);
                let earlier = fs::read_to_string(&path).unwrap_or_default();
                entry.kept.push(format!("foreign {serial}."));
                write(&path, earlier + entry.kept.last().unwrap());
            }
            Step::LoseLedger => drop(fs::remove_file(self.root().join(".acoperire"))),
            Step::MoveEverything => {
                let new = self.home.with_file_name(serial.to_string());
                fs::rename(std::mem::replace(&mut self.home, new), &self.home).unwrap();
            }
        }
    }

    fn mail(&mut self, work: Work, envelope: Envelope, mail: &Path) {
        let entry = self.book.get(&work.pupil);
        let name = entry.map_or(NAMES[work.pupil], |entry| &entry.folder).to_string();
        let (is_new, is_namesake) = (entry.is_none(), self.is_namesake(work.pupil));
        let into = |folder: PathBuf| {
            work.files().iter().for_each(|(file, text)| write(&folder.join(file), text));
            folder
        };
        match envelope {
            Envelope::Told => self.run(&[into(mail.join("Bob"))], Some(&name), &[work], false),
            // Nothing can tell a stranger's folder of two sources, or of `tema.c`, from a class.
            Envelope::Named if is_new && (work.has_draft || work.file == "tema.c") => {}
            Envelope::Named => {
                let spelt = if is_new { name } else { name.to_uppercase().replace('Ș', "Ş") };
                self.run(&[into(mail.join(spelt))], None, &[work], is_namesake);
            }
            Envelope::Labelled if self.platform.has_numbers() => {
                let work = Work { has_draft: false, ..work };
                let own = self.platform.hand_in(&work, self.assignment, mail);
                self.run(&[own], None, &[work], is_namesake && self.are_renumbered);
            }
            Envelope::Labelled => {}
            Envelope::Nameless => {
                write(&mail.join("solution.c"), work.source());
                let before = files_in(&self.root());
                for argument in [mail.join("solution.c"), mail.into()] {
                    assert!(grade(&[argument], None, &self.root()).is_err());
                }
                assert!(files_in(&self.root()) == before);
            }
        }
    }

    /// Grades, enters the `works` in the book, and compares the record with that.
    fn run(
        &mut self,
        arguments: &[PathBuf],
        student: Option<&str>,
        works: &[Work],
        may_refuse: bool,
    ) {
        let before = files_in(&self.root());
        let changes = match grade(arguments, student, &self.root()) {
            Ok(changes) => changes,
            Err(refusal) => {
                let refusal = refusal.whole().to_string();
                assert!(may_refuse && refusal.contains("--student"), "{refusal}");
                assert!(files_in(&self.root()) == before);
                return;
            }
        };
        let after = files_in(&self.root());
        let (mut new, mut changed) = (Vec::new(), Vec::new());
        for &work in works {
            let holds_it = |(_, bytes): &(&PathBuf, &Vec<u8>)| **bytes == work.source().as_bytes();
            let (path, _) = after.iter().find(holds_it).expect("the record holds the work");
            let folder = path.iter().next().unwrap().to_str().unwrap().to_string();
            let entry = self.book.entry(work.pupil).or_insert_with(|| {
                new.push(folder.clone());
                Entry { folder, work, kept: Vec::new() }
            });
            if entry.work.quality != work.quality {
                changed.push(entry.folder.clone());
            }
            entry.work = work;
            entry.kept.push(work.source());
        }
        assert_eq!(sorted(changes.new), sorted(new));
        assert_eq!(sorted(changes.marks.into_iter().map(|it| it.name).collect()), sorted(changed));
        self.assert_is_the_book(&after);
    }

    fn assert_is_the_book(&self, files: &Files) {
        let table = String::from_utf8_lossy(&files[Path::new("points.csv")]);
        let cells = |line: &str| Vec::from_iter(line.split(',').map(String::from));
        let rows = table.lines().skip(1).map(cells).map(|it| format!("{}: {}", it[0], it[6]));
        let row = |Entry { folder, work, .. }: &Entry| {
            format!("{folder}: {}", grading(work.source().as_bytes()).scores.total().of(100, 2))
        };
        assert_eq!(sorted(rows.collect()), sorted(self.book.values().map(row).collect()));
        for Entry { folder, work, kept } in self.book.values() {
            let has = |place: PathBuf, text: &str| {
                let mut own = files.iter().filter(|(path, _)| path.starts_with(&place));
                own.any(|(_, bytes)| String::from_utf8_lossy(bytes).contains(text))
            };
            assert!(has(Path::new(folder).join("graded-sources"), &work.source()), "{folder}");
            assert!(kept.iter().all(|text| has(folder.into(), text)), "{folder}");
        }
        assert!(!files.contains_key(Path::new("index-2.html")));
    }
}

/// The file in a pupil's `part` of the class that has the work, or the part itself if it is a file.
fn source_in(part: &Path, work: &Work) -> PathBuf {
    if part.is_file() {
        return part.into();
    }
    part.join(files_in(part).into_keys().find(|path| path.ends_with(work.file)).unwrap())
}

fn results_in(files: &Files) -> usize {
    files.keys().filter(|path| path.ends_with("result.json")).count()
}

fn sorted(mut names: Vec<String>) -> Vec<String> {
    names.sort();
    names
}

fn work(pupils: std::ops::Range<usize>) -> impl Strategy<Value = Work> {
    (pupils, 0..4u8, select(&["main.c", "tema.c"][..]), any::<bool>()).prop_map(
        |(pupil, quality, file, has_draft)| Work { pupil, serial: 0, quality, file, has_draft },
    )
}

/// The first namesake only takes part from the start.
fn step() -> impl Strategy<Value = Step> {
    use Envelope::*;
    let pupils = || 1..NAMES.len();
    prop_oneof![
        4 => (work(pupils()), any::<bool>()).prop_map(|(work, is_graded)| Step::HandIn { work, is_graded }),
        2 => [work(1..5), work(5..NAMES.len())].prop_map(Step::HandInTogether),
        4 => any::<[bool; 2]>().prop_map(|[is_zip, is_elsewhere]| Step::Download { is_zip, is_elsewhere }),
        1 => Just(Step::NewAssignment),
        4 => (work(pupils()), select(&[Told, Named, Labelled, Nameless][..])).prop_map(|(work, envelope)| Step::Mail(work, envelope)),
        2 => pupils().prop_map(Step::Rename),
        1 => pupils().prop_map(Step::Remove),
        2 => Just(Step::GradeAgain),
        1 => (pupils(), select(&FOREIGN[..])).prop_map(|(pupil, name)| Step::WriteForeign(pupil, name)),
        1 => Just(Step::LoseLedger),
        1 => Just(Step::MoveEverything),
    ]
}

fn platform() -> impl Strategy<Value = Platform> {
    use Platform::*;
    select(&[Files, Folders, Zips, Moodle, FlatMoodle, Canvas, Teams][..])
}

proptest! {
    #![proptest_config(seeded(std::env::var("TERMS").map_or(80, |it| it.parse().unwrap())))]

    #[test]
    fn each_pupil_has_one_row_with_their_latest_work(
        platform in platform(),
        first in [work(0..1), work(1..2), work(2..3), work(3..4)],
        steps in prop::collection::vec(step(), 1..14),
    ) {
        let scratch = TempDir::new().unwrap();
        let first = first.into_iter().filter(|work| work.pupil > 0 || platform.has_numbers());
        let mut term = Term {
            home: scratch.path().join("home"),
            platform,
            assignment: 0,
            handed_in: first.map(|work| (work.pupil, work)).collect(),
            book: BTreeMap::new(),
            are_renumbered: false,
        };
        let start = Step::Download { is_zip: false, is_elsewhere: false };
        for (serial, step) in (1..).zip([start].into_iter().chain(steps).chain([Step::GradeAgain])) {
            term.take(step, serial);
        }
    }
}
