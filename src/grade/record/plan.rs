//! What one `grade` command will grade, and where its results will go. Nothing unclear gets past here.

use super::again;
use super::argument::{Arguments, Arrival};
use super::delivery::{ask_for_one_download, typed, Delivery, Origin};
use super::folder::is_half_replaced;
use super::ledger::Ledger;
use super::pairing::{by_folder, Match, Person};
use super::roll::{finish_earlier_runs, record_around, Roll};
use crate::grade::class::{is_program, Class, Kind, Layout, Reader, Roster, Student};
use crate::grade::compile::not_graded::{NotGraded, Obstacle};
use crate::grade::options::Settings;
use crate::message::Message;
use crate::system::error::{cannot_write, Context, Result};
use crate::system::names::shown;
use crate::system::paths::key;
use crate::system::write::refuse_unwritable_folder;
use std::path::{Path, PathBuf};

pub struct Order<'a> {
    pub arguments: &'a [PathBuf],
    /// The name after `--student`.
    pub student: Option<&'a str>,
    /// The folder after `--save`.
    pub save: Option<&'a Path>,
    pub has_own_tests: bool,
    pub reader: Reader<'a>,
}

pub struct Plan {
    pub class: Class,
    /// There is none if the results go into no record.
    pub delivery: Option<Delivery>,
    /// For each student, what holds unless a flag says otherwise.
    pub settings: Vec<Settings>,
    pub warnings: Vec<Message>,
}

pub fn plan(order: &Order) -> Result<Plan> {
    if let Some(plan) = order.grading_again()? {
        return Ok(plan);
    }
    let Some(save) = order.save else { return order.without_record() };
    let root = record_around(save).unwrap_or(save.into());
    let roll = Roll::read(&root)?;
    let arguments = Arguments { reader: order.reader, roll: &roll };
    let Arrival { mut class, delivery } = match (order.student, order.arguments) {
        (Some(name), paths) => {
            let mut arrival = arguments.of_student(paths, name)?;
            arrival.class.roster.kind = Kind::Project;
            arrival
        }
        (None, [file]) if is_program(file) && !roll.is_record() => return order.without_record(),
        (None, [path]) => arguments.single(path)?,
        (None, paths) => arguments.several(paths)?,
    };
    let seats = delivery.seats(&roll, &Vec::from_iter(&class.roster.students))?;
    for (student, seat) in class.roster.students.iter_mut().zip(seats) {
        refuse_several_students(student, &delivery)?;
        if root != save && key(&seat.folder) != key(save) {
            let (save, root) = (shown(save), typed(&root));
            fail!(
                "{save} is one student's folder; use --save {root}",
                "{save} este folderul unui singur elev; folosește --save {root}"
            );
        }
        let has_result = seat.known.is_some_and(|it| roll.folders[it].result().is_some());
        if !has_result && lies_in(&student.path, &seat.folder) {
            let (place, name) = (shown(&root), &seat.name);
            fail!(
                "{place} has {name}'s own files; save the reports in another folder",
                "în {place} sunt fișierele elevului {name}; salvează rapoartele în alt folder"
            );
        }
        refuse_unwritable_folder(&seat.folder)?;
        student.name = seat.name;
    }
    Ok(Plan::new(class, Some(delivery)))
}

impl Plan {
    fn new(class: Class, delivery: Option<Delivery>) -> Plan {
        let settings = vec![Settings::USUAL; class.roster.students.len()];
        Plan { class, delivery, settings, warnings: Vec::new() }
    }
}

impl Order<'_> {
    fn without_record(&self) -> Result<Plan> {
        let Some(name) = self.student else {
            return Ok(Plan::new(self.reader.read(self.arguments)?, None));
        };
        let mut class = self.reader.read_one_student(self.arguments)?;
        class.roster.kind = Kind::Project;
        class.roster.students[0].name = name.into();
        Ok(Plan::new(class, None))
    }

    /// The plan if the one argument is a record, or a student's folder in one.
    fn grading_again(&self) -> Result<Option<Plan>> {
        let [argument] = self.arguments else { return Ok(None) };
        let root = record_around(argument).unwrap_or(argument.clone());
        let Ok(mut roll) = Roll::read(&root) else { return Ok(None) };
        if !roll.is_record() || self.holds_new_work(argument)? {
            return Ok(None);
        }
        let record = typed(argument);
        if self.save.is_some_and(|save| key(save) != key(&root) && key(save) != key(argument)) {
            fail!(
                "{record} is a record, which is graded again where it is: acoperire grade {record}",
                "{record} este o evidență, care se evaluează din nou pe loc: acoperire grade {record}"
            );
        }
        if roll.folders.iter().any(|folder| is_half_replaced(&folder.path)) {
            let ledger = Ledger::lock(&root).context(|| cannot_write(&root))?;
            if let Some(failure) = finish_earlier_runs(&ledger)?.into_iter().next() {
                return Err(failure);
            }
            roll = Roll::read(&root)?;
        }
        if let Some(name) = self.student {
            let found = by_folder(&[Person::named(name)], &roll.people()).remove(0);
            let Match::Known(place) = found else {
                fail!(
                    "{record} has no folder of {name}",
                    "în {record} nu există folderul elevului {name}"
                );
            };
            roll.folders = vec![roll.folders.swap_remove(place)];
        }
        roll.folders.retain(|folder| root == *argument || key(&folder.path) == key(argument));
        let again::Restored { students, settings, needs_own_tests, notes } =
            again::restore(&roll.folders);
        if students.is_empty() {
            let nothing = say!(
                "{record} holds no work to grade again; grade the class with --save {record}",
                "în {record} nu este nicio lucrare de evaluat din nou; evaluează clasa cu --save {record}"
            );
            return Err(Message::joined(&[vec![nothing], notes].concat(), "\n  ").into());
        }
        if needs_own_tests && !self.has_own_tests {
            fail!(
                "{record} was graded with your own tests; name them again: acoperire grade {record} --tests DIR",
                "{record} a fost evaluat cu testele tale; dă-le din nou: acoperire grade {record} --tests FOLDER"
            );
        }
        refuse_unwritable_folder(&root)?;
        let people = students.iter().map(|student| Person::named(&student.name)).collect();
        let delivery = Delivery { root: root.clone(), origin: Origin::Told, people };
        let is_whole = root == *argument && self.student.is_none();
        let kind = if is_whole { Kind::Class } else { Kind::Project };
        let roster = Roster { kind, layout: Layout::Record, students, ..Roster::default() };
        let class = Class { roster, ..Class::default() };
        Ok(Some(Plan { class, delivery: Some(delivery), settings, warnings: notes }))
    }

    /// A teacher may keep the record in the class's own folder.
    fn holds_new_work(&self, folder: &Path) -> Result<bool> {
        let students = self.reader.read_known_class(folder)?.roster.students;
        Ok(students.iter().flat_map(|it| &it.versions).any(|version| version.solution.is_ok()))
    }
}

/// A whole download would become a student of the record, with no mark.
fn refuse_several_students(student: &Student, delivery: &Delivery) -> Result<()> {
    let is_several = student.versions.iter().any(|version| {
        matches!(version.solution, Err(NotGraded::NoMark(Obstacle::SeveralStudents)))
    });
    let is_one_row_of_class = student.is_recognised && delivery.origin == Origin::WholeClass;
    if is_several && !is_one_row_of_class {
        return Err(ask_for_one_download(&student.path, &delivery.root));
    }
    Ok(())
}

fn lies_in(work: &Path, folder: &Path) -> bool {
    folder.canonicalize().is_ok_and(|it| work.canonicalize().is_ok_and(|own| own.starts_with(it)))
}
