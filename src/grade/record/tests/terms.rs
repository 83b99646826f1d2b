//! A teacher's term, as a random series of downloads, late works, renames, regrades and slips. After
//! every command, the record must hold what the teacher said, or else be exactly as it was.

use super::book::Book;
use super::school::{pack, Platform, Work, FILES, NAMES};
use super::{files_in, write, Command, Files};
use crate::grade::run::Channel;
use crate::testing::seeded;
use proptest::prelude::*;
use proptest::sample::select;
use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use tempfile::TempDir;

/// What a teacher may write into a student's folder. `PAGE` stands for the student's page.
const FOREIGN: [&str; 6] =
    ["report.txt", "counterexample.ok", "graded-sources/notes.c", "a.txt", "mended.c", "PAGE"];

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
    /// While the record is graded again, this work comes by mail, a pupil leaves, and one is renamed.
    ChangeDuringRegrade(Work),
    WriteForeign(usize, &'static str),
    /// The teacher keeps a download, and a stranger's source, in the record's folder.
    ClutterRecord,
    Slip(Slip),
    LoseLedger,
    MoveEverything,
}

#[derive(Clone, Copy, Debug)]
enum Slip {
    MistypedPaths,
    MistypedPathOfStudent,
    MistypedEarlier,
    MistypedFolderOfStudent,
    RecordAmongWorks,
    InsideRecord,
    NameInOtherOrder,
    Stdio,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Envelope {
    /// With `--student`, in a folder that has a classmate's name.
    Told,
    /// With `--student` in small letters and without diacritics, in a file like one from Canvas.
    ToldCarelessly,
    /// With the path of the student's folder after `--student`, as a source and its header.
    ToldByPath,
    /// A folder with the name in the table, or else the pupil's, in capitals and with a cedilla.
    Named,
    /// As the platform names it.
    Labelled,
    /// A file whose name is nobody's.
    Nameless,
}

struct Term {
    home: PathBuf,
    platform: Platform,
    assignment: usize,
    /// The latest work of each pupil on the platform.
    handed_in: BTreeMap<usize, Work>,
    book: Book,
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
                    let may_refuse = self.are_renumbered && self.is_namesake(work.pupil);
                    self.run(self.command([own]), &[work], may_refuse);
                }
            }
            Step::HandInTogether(works) => {
                // The draft beside a newcomer's source would be news in the next download.
                let is_known = |work: &Work| self.book.0.contains_key(&work.pupil);
                let works =
                    works.map(|it| Work { serial, has_draft: it.has_draft && is_known(&it), ..it });
                self.handed_in.extend(works.map(|work| (work.pupil, work)));
                let parts = self.download(&class);
                let sources = works.map(|work| source_in(&parts[&work.pupil], &work));
                let has_namesake = works.iter().any(|work| self.is_namesake(work.pupil));
                self.run(self.command(sources), &works, self.are_renumbered && has_namesake);
            }
            Step::Download { is_zip, is_elsewhere } => {
                let class = if is_elsewhere { mail.join("acoperire") } else { class };
                self.download(&class);
                let argument = if is_zip { pack(&class) } else { class };
                self.grade_download(argument);
            }
            Step::NewAssignment => {
                self.assignment += 1;
                self.are_renumbered |=
                    matches!(self.platform, Platform::Moodle | Platform::FlatMoodle);
            }
            Step::Mail(work, envelope) => self.mail(Work { serial, ..work }, envelope, &mail),
            Step::Rename(pupil) => {
                let root = self.root();
                let Some(line) = self.book.0.get_mut(&pupil) else { return };
                let old = std::mem::replace(&mut line.folder, format!("Renamed {serial}"));
                fs::rename(root.join(old), root.join(&line.folder)).unwrap();
            }
            Step::Remove(pupil) => self.remove(pupil),
            Step::GradeAgain => {
                let _ = fs::remove_dir_all(class);
                // The first run may move an edited page to `earlier`. The second has no such reason.
                self.run(self.regrade(), &[], false);
                let before = results_in(&files_in(&self.root()));
                self.run(self.regrade(), &[], false);
                assert_eq!(results_in(&files_in(&self.root())), before);
            }
            Step::ChangeDuringRegrade(work) => {
                let regrade = self.regrade();
                let plan = regrade.plan().unwrap();
                self.mail(Work { serial, ..work }, Envelope::Told, &mail);
                self.remove(NAMES.len() - 1);
                self.take(Step::Rename(3), serial);
                regrade.finish(plan);
                self.book.assert_is_in(&files_in(&self.root()));
            }
            Step::WriteForeign(pupil, name) => {
                let root = self.root();
                let Some(line) = self.book.0.get_mut(&pupil) else { return };
                let folder = root.join(&line.folder);
                let is_page = |path: &PathBuf| {
                    path.iter().count() == 1 && path.extension().is_some_and(|it| it == "html")
                };
                let page = files_in(&folder).into_keys().find(is_page).unwrap();
                let path = folder.join(if name == "PAGE" { &page } else { Path::new(name) });
                let earlier = fs::read_to_string(&path).unwrap_or_default();
                line.kept.push(format!("0 foreign {serial}."));
                write(&path, earlier + line.kept.last().unwrap());
            }
            Step::ClutterRecord => {
                self.download(&self.root().join("class"));
                pack(&self.root().join("class"));
                write(&self.root().join("Zoe.c"), "3 a stranger");
            }
            Step::Slip(slip) => self.slip(slip, &mail),
            Step::LoseLedger => drop(fs::remove_file(self.root().join(".acoperire"))),
            Step::MoveEverything => {
                let new = self.home.with_file_name(serial.to_string());
                fs::rename(std::mem::replace(&mut self.home, new), &self.home).unwrap();
            }
        }
    }

    /// Four pupils stay, so that a later download can be known by its names.
    fn remove(&mut self, pupil: usize) {
        if pupil > 3 {
            if let Some(line) = self.book.0.remove(&pupil) {
                fs::remove_dir_all(self.root().join(line.folder)).unwrap();
            }
        }
    }

    fn grade_download(&mut self, download: PathBuf) {
        let is_news = |work: &&Work| {
            self.book.0.get(&work.pupil).is_none_or(|line| line.downloaded != work.serial)
        };
        let news = Vec::from_iter(self.handed_in.values().filter(is_news).copied());
        let Some(said) = self.run(self.command([download]), &news, self.are_renumbered) else {
            return;
        };
        let names = |start: &str| {
            let list = said.iter().find_map(|line| line.strip_prefix(start)?.split_once(": "));
            list.map_or(Vec::new(), |(_, names)| Vec::from_iter(names.split(", ")))
        };
        let (absent, kept) = (names("Not in this download"), names("The download has no new"));
        for (pupil, line) in &mut self.book.0 {
            let downloaded = self.handed_in.get(pupil).map(|work| work.serial);
            let has_other_work = downloaded.is_some_and(|serial| serial != line.work.serial);
            assert_eq!(absent.contains(&&*line.folder), downloaded.is_none(), "{said:#?}");
            assert_eq!(kept.contains(&&*line.folder), has_other_work, "{said:#?}");
            line.downloaded = downloaded.unwrap_or(line.downloaded);
        }
    }

    fn mail(&mut self, work: Work, envelope: Envelope, mail: &Path) {
        let line = self.book.0.get(&work.pupil);
        let name = line.map_or(NAMES[work.pupil], |line| &line.folder).to_string();
        let (is_new, is_namesake) = (line.is_none(), self.is_namesake(work.pupil));
        let into = |folder: PathBuf| {
            work.files().iter().for_each(|(file, text)| write(&folder.join(file), text));
            folder
        };
        match envelope {
            Envelope::ToldCarelessly if !is_new => {
                let file = mail.join("tema_2026_0328_v1.c");
                write(&file, work.source());
                let typed = name.replace("Țăranu Ș", "Taranu S").to_lowercase();
                self.run(self.told(file, &typed), &[work], false);
            }
            Envelope::ToldByPath if !is_new => {
                write(&mail.join("main.c"), "#include \"lib/own.h\"");
                write(&mail.join("lib/own.h"), work.source());
                let typed = format!("{}/", self.root().join(name).display());
                self.run(self.told(mail.into(), &typed), &[work], false);
            }
            Envelope::Told | Envelope::ToldCarelessly | Envelope::ToldByPath => {
                self.run(self.told(into(mail.join("Bob")), &name), &[work], false);
            }
            // Only `main.c` alone tells a stranger's folder from a class.
            Envelope::Named if is_new && (work.has_draft || work.file != "main.c") => {}
            Envelope::Named => {
                let spelt = if is_new { name } else { name.to_uppercase().replace('Ș', "Ş") };
                self.run(self.command([into(mail.join(spelt))]), &[work], is_namesake);
            }
            Envelope::Labelled if self.platform.has_numbers() => {
                let work = Work { has_draft: false, ..work };
                let own = self.platform.hand_in(&work, self.assignment, mail);
                self.run(self.command([own]), &[work], is_namesake && self.are_renumbered);
            }
            Envelope::Labelled => {}
            Envelope::Nameless => {
                write(&mail.join("solution.c"), work.source());
                for argument in [mail.join("solution.c"), mail.into()] {
                    self.assert_refused(self.command([argument]), "--student");
                }
            }
        }
    }

    fn slip(&mut self, slip: Slip, mail: &Path) {
        let (root, file) = (self.root(), mail.join("Bob.c"));
        write(&file, "0 a slip");
        let name = self.book.0[&2].folder.clone();
        let (command, advice) = match slip {
            Slip::MistypedPaths => {
                (self.command([file, mail.join(name).join("mian.c")]), "cannot read")
            }
            Slip::MistypedPathOfStudent => (self.told(mail.join("mian.c"), &name), "cannot read"),
            Slip::MistypedEarlier => {
                (self.command([root.join(name).join("earlier").join("99")]), "cannot read")
            }
            Slip::MistypedFolderOfStudent => {
                let path = root.join("Nobody");
                self.assert_refused(
                    self.told(file.clone(), path.to_str().unwrap()),
                    "no student's",
                );
                (self.told(file, &format!("recrod/{name}/")), "no student's folder")
            }
            Slip::RecordAmongWorks => (self.command([root, file]), "leave it out"),
            Slip::InsideRecord => {
                (Command { save: Some(root.join("record")), ..self.told(file, &name) }, "inside")
            }
            Slip::NameInOtherOrder => {
                let reversed = Vec::from_iter(name.split(' ').rev()).join(" ");
                (self.told(file, &reversed), &*name)
            }
            Slip::Stdio => {
                let with = |channel| Command { channel: Some(channel), ..self.regrade() };
                let said = with(Channel::Stdio).run().unwrap();
                assert!(said[0].contains("--no-stdio"), "{said:#?}");
                with(Channel::Files).run().unwrap();
                return self.book.assert_is_in(&files_in(&root));
            }
        };
        self.assert_refused(command, advice);
    }

    fn command(&self, arguments: impl IntoIterator<Item = impl Into<PathBuf>>) -> Command {
        let arguments = arguments.into_iter().map(Into::into).collect();
        Command { arguments, save: Some(self.root()), ..Command::default() }
    }

    fn regrade(&self) -> Command {
        Command { arguments: vec![self.root()], ..Command::default() }
    }

    fn told(&self, work: PathBuf, name: &str) -> Command {
        Command { student: Some(name.into()), ..self.command([work]) }
    }

    /// Runs a command that should make the `works` current. Returns what it said, unless it refused.
    fn run(&mut self, command: Command, works: &[Work], may_refuse: bool) -> Option<Vec<String>> {
        if may_refuse && command.plan().is_err() {
            self.assert_refused(command, "--student");
            return None;
        }
        let said = command.run().unwrap();
        self.book.enter(works, &self.root(), &said);
        self.book.assert_is_in(&files_in(&self.root()));
        Some(said)
    }

    fn assert_refused(&self, command: Command, advice: &str) {
        let before = files_in(&self.home);
        let refusal = command.run().expect_err("the command is refused").whole().to_string();
        assert!(refusal.contains(advice), "{refusal}");
        assert!(files_in(&self.home) == before);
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

fn work(pupils: std::ops::Range<usize>) -> impl Strategy<Value = Work> {
    (pupils, 0..4u8, select(&FILES[..]), any::<bool>()).prop_map(
        |(pupil, quality, file, has_draft)| Work { pupil, serial: 0, quality, file, has_draft },
    )
}

fn slip() -> impl Strategy<Value = Slip> {
    use Slip::*;
    let paths = [MistypedPaths, MistypedPathOfStudent, MistypedEarlier, MistypedFolderOfStudent];
    select([paths, [RecordAmongWorks, InsideRecord, NameInOtherOrder, Stdio]].concat())
}

/// The first namesake only takes part from the start.
fn step() -> impl Strategy<Value = Step> {
    use Envelope::*;
    let pupils = || 1..NAMES.len();
    let envelope = select(&[Told, ToldCarelessly, ToldByPath, Named, Labelled, Nameless][..]);
    prop_oneof![
        4 => (work(pupils()), any::<bool>()).prop_map(|(work, is_graded)| Step::HandIn { work, is_graded }),
        2 => [work(1..5), work(5..NAMES.len())].prop_map(Step::HandInTogether),
        5 => any::<[bool; 2]>().prop_map(|[is_zip, is_elsewhere]| Step::Download { is_zip, is_elsewhere }),
        1 => Just(Step::NewAssignment),
        6 => (work(pupils()), envelope).prop_map(|(work, envelope)| Step::Mail(work, envelope)),
        2 => pupils().prop_map(Step::Rename),
        1 => pupils().prop_map(Step::Remove),
        2 => Just(Step::GradeAgain),
        1 => work(pupils()).prop_map(Step::ChangeDuringRegrade),
        2 => (pupils(), select(&FOREIGN[..])).prop_map(|(pupil, name)| Step::WriteForeign(pupil, name)),
        1 => Just(Step::ClutterRecord),
        4 => slip().prop_map(Step::Slip),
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
    fn the_record_does_what_the_teacher_said_or_nothing(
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
            book: Book::default(),
            are_renumbered: false,
        };
        let start = Step::Download { is_zip: false, is_elsewhere: false };
        for (serial, step) in (1..).zip([start].into_iter().chain(steps).chain([Step::GradeAgain])) {
            term.take(step, serial);
        }
    }
}
