//! What one `grade` command will grade, and where its results will go. Nothing unclear gets past
//! here, and nothing is written yet.

use super::advice::typed;
use super::arrival::Arrival;
use super::entry::{Entry, Origin, Seat};
use super::folder::{Folder, Holding};
use super::guess::Guesser;
use super::notices::stays_as_it_is;
use super::request::{Order, Request};
use super::roll::Roll;
use super::setup::{Setup, TestSet};
use super::{download, told};
use crate::grade::class::{Class, Kind, Layout, Roster, Student};
use crate::grade::options::Settings;
use crate::grade::report::changes::Changes;
use crate::grade::report::summary::grouped;
use crate::message::Message;
use crate::system::error::Result;
use crate::system::names::shown;
use crate::system::paths::key;
use crate::text::listed;
use std::collections::HashSet;
use std::path::{Path, PathBuf};

#[derive(Default)]
pub struct Plan {
    pub entries: Vec<Entry>,
    /// What was read. Its students have moved into the `entries`.
    pub class: Class,
    /// There is none if the results go into no record.
    pub destination: Option<Destination>,
    pub warnings: Vec<Message>,
}

pub struct Destination {
    pub root: PathBuf,
    /// What is known of the changes before the grading.
    pub(super) changes: Changes,
    /// How most of the record's students were graded.
    usual_setup: Option<Setup>,
}

pub fn plan(order: &Order) -> Result<Plan> {
    let mut plan = match order.request()? {
        Request::Unsaved => unsaved(order)?,
        Request::UnsavedBesideRecord => {
            let folder = typed(&order.arguments[0]);
            let warning = say!(
                "{folder} is read as a class, and nothing is saved; to renew its record, add --save {folder}",
                "citesc {folder} ca pe o clasă și nu salvez nimic; ca să reînnoiești evidența, \
                 adaugă --save {folder}"
            );
            Plan { warnings: vec![warning], ..unsaved(order)? }
        }
        Request::Regrade { roll, only, unused_files } => regrade(order, &roll, only, unused_files)?,
        Request::Restore { roll, earlier, name } => restore(order, &roll, &earlier, &name)?,
        Request::Told { roll, name } => {
            let class = order.reader.read_one_student(order.arguments)?;
            arrive(order, &roll, told::arrival(class, &name, &roll)?)?
        }
        Request::Untold { roll } => {
            let guesser = Guesser { reader: order.reader, roll: &roll };
            arrive(order, &roll, guesser.arrival(order.arguments)?)?
        }
    };
    for entry in &mut plan.entries {
        entry.settings = (order.with_flags)(entry.settings);
    }
    Ok(plan)
}

fn unsaved(order: &Order) -> Result<Plan> {
    let mut class = match order.student {
        Some(name) => told::named(order.reader.read_one_student(order.arguments)?, name),
        None => order.reader.read(order.arguments)?,
    };
    let entry = |student| Entry { student, seat: None, settings: Settings::USUAL };
    let entries = class.roster.students.drain(..).map(entry).collect();
    Ok(Plan { entries, class, ..Plan::default() })
}

fn regrade(order: &Order, roll: &Roll, only: Option<usize>, unused: Vec<PathBuf>) -> Result<Plan> {
    let record = typed(&order.arguments[0]);
    let mut plan = Plan { class: class_of_record(only.is_some()), ..Plan::default() };
    let (mut without_work, mut without_tests) = (Vec::new(), Vec::new());
    for folder in only.map_or(&roll.folders[..], |place| &roll.folders[place..=place]) {
        match &folder.holding {
            // The overview names a folder that cannot be read.
            Holding::Unreadable(_) => {}
            _ if !folder.holds_work() => without_work.push(folder.name()),
            Holding::Result(result) if result.setup.tests.own_tests && !order.has_own_tests => {
                without_tests.push(folder.name())
            }
            _ => plan.add_current_work(folder, Seat::known(folder, Origin::Record), None),
        }
    }
    if !without_work.is_empty() {
        let names = without_work.join(", ");
        plan.warnings.push(say!(
            "these results stay as they are, because the record has no source for them (a release \
             before 1.2 saved them, or the work is an executable): {names}",
            "aceste rezultate rămân neschimbate, fiindcă evidența nu are sursele lor (le-a salvat o \
             versiune dinainte de 1.2 sau lucrarea este un executabil): {names}"
        ));
    }
    if !without_tests.is_empty() {
        let names = without_tests.join(", ");
        plan.warnings.push(say!(
            "these results stay as they are, because they came from your own tests: {names}. Name \
             those tests again: acoperire grade {record} --tests DIR",
            "aceste rezultate rămân neschimbate, fiindcă provin din testele tale: {names}. Dă \
             testele din nou: acoperire grade {record} --tests FOLDER"
        ));
    }
    if !unused.is_empty() {
        let files = listed(&Vec::from_iter(unused.iter().map(|file| shown(file))));
        let root = typed(&roll.root);
        plan.warnings.push(say!(
            "these files lie in the record, and are not used: {files}. To grade one, name it, and \
             add --save {root}",
            "aceste fișiere se află în evidență, dar nu le folosesc: {files}. Ca să evaluezi unul, \
             dă numele lui și adaugă --save {root}",
            files
        ));
    }
    if plan.entries.is_empty() {
        let nothing = say!(
            "{record} holds no work that can be graded again now",
            "în {record} nu este nicio lucrare pe care s-o pot evalua din nou acum"
        );
        return Err(Message::joined(&[vec![nothing], plan.warnings].concat(), "\n  ").into());
    }
    plan.class.files = unused;
    plan.destination = Some(Destination::new(roll, Changes::default()));
    Ok(plan)
}

fn restore(order: &Order, roll: &Roll, earlier: &Folder, name: &str) -> Result<Plan> {
    let (student, settings) = earlier.work()?;
    let mut class = class_of_record(true);
    class.roster.students.push(student);
    let mut plan = arrive(order, roll, told::arrival(class, name, roll)?)?;
    plan.entries[0].settings = settings;
    plan.warnings.extend(on_edited_source(earlier, name));
    Ok(plan)
}

/// The plan for works that come from outside the students' current results.
fn arrive(order: &Order, roll: &Roll, arrival: Arrival) -> Result<Plan> {
    let origin = arrival.origin;
    let (class, seated) = arrival.seated(roll)?;
    let mut plan = Plan { class, ..Plan::default() };
    let mut changes = Changes::default();
    if origin == Origin::Download {
        let present: HashSet<&Path> = seated.iter().map(|(_, seat)| &*seat.folder).collect();
        let absent = roll.results().filter(|(folder, _)| !present.contains(&*folder.path));
        changes.absent = absent.map(|(folder, _)| folder.name()).collect();
    }
    for (student, seat) in seated {
        if let Some(save) = order.save.filter(|save| *save != roll.root) {
            refuse_other_folder(save, &seat, &roll.root)?;
        }
        let folder = Folder::read(seat.folder.clone());
        if origin == Origin::Download && download::is_outdated(&student, &folder) {
            changes.kept.push(student.name.clone());
            let seat = Seat { origin: Origin::Record, ..seat };
            plan.add_current_work(&folder, seat, Some(student));
        } else {
            plan.entries.push(Entry { student, seat: Some(seat), settings: Settings::USUAL });
        }
    }
    plan.destination = Some(Destination::new(roll, changes));
    Ok(plan)
}

impl Plan {
    /// Adds the work that the `folder` holds. If the student is in a download, the record takes
    /// that download's number for them.
    fn add_current_work(&mut self, folder: &Folder, seat: Seat, in_download: Option<Student>) {
        match folder.work() {
            Ok((mut student, settings)) => {
                student.identity = in_download.map_or(student.identity, |it| it.identity);
                self.warnings.extend(on_edited_source(folder, &student.name));
                self.entries.push(Entry { student, seat: Some(seat), settings });
            }
            Err(error) => self.warnings.push(stays_as_it_is(&folder.name(), &error.whole())),
        }
    }

    /// A sentence for each way in which this run's tests or limits differ from the class's.
    pub fn differences(&self, tests: &TestSet) -> Vec<Message> {
        let usual = self.destination.as_ref().and_then(|it| it.usual_setup.as_ref());
        let Some(usual) = usual else { return Vec::new() };
        let setup = |entry: &Entry| Setup::new(tests.clone(), entry.settings);
        let setups = Vec::from_iter(self.entries.iter().map(setup));
        let names = self.entries.iter().map(|entry| &*entry.student.name);
        let groups = grouped(setups.iter().zip(names));
        let differing = groups.iter().filter(|group| group.shared != usual);
        differing.map(|group| group.shared.unlike(usual, &listed(&group.names))).collect()
    }
}

impl Destination {
    fn new(roll: &Roll, changes: Changes) -> Destination {
        let usual_setup = roll.setups().first().map(|group| group.shared.clone());
        Destination { root: roll.root.clone(), changes, usual_setup }
    }
}

fn class_of_record(is_one_student: bool) -> Class {
    let kind = if is_one_student { Kind::Project } else { Kind::Class };
    let roster = Roster { kind, layout: Layout::Record, ..Roster::default() };
    Class { roster, ..Class::default() }
}

fn on_edited_source(folder: &Folder, name: &str) -> Option<Message> {
    folder.has_edited_source().then(|| {
        say!(
            "the source of {name} was edited inside the record, and is graded as it is now",
            "sursa elevului {name} a fost modificată în evidență și o evaluez așa cum este acum"
        )
    })
}

/// `--save 11A/Ana` is good only for Ana's work.
fn refuse_other_folder(save: &Path, seat: &Seat, root: &Path) -> Result<()> {
    if key(&seat.folder) != key(save) {
        let (save, root) = (shown(save), typed(root));
        fail!(
            "{save} is one student's folder; use --save {root}",
            "{save} este folderul unui singur elev; folosește --save {root}"
        );
    }
    Ok(())
}
