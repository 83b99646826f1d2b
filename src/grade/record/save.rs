//! Puts the rows of a run into a record, and finds what that changes.

use super::advice::typed;
use super::entry::{Entry, Origin, Seat};
use super::folder::{counterexample_contents, is_half_replaced, Folder, Holding, COUNTEREXAMPLE};
use super::ledger::{Ledger, Style};
use super::notices::{on_edited_page, spared, stays_as_it_is, Notices};
use super::plan::Destination;
use super::result::{SavedResult, FORMAT};
use super::roll::{finish_earlier_runs, Roll};
use super::setup::{Setup, TestSet};
use super::work::{self, KeptWork};
use super::{download, overview, pages};
use crate::grade::class::saved::RESULT_FILE;
use crate::grade::class::{Identity, Student};
use crate::grade::report::feedback::{runs_to_save, Audience, Feedback, SavedInput};
use crate::grade::report::summary::Summary;
use crate::grade::report::table::{self, Decimals};
use crate::grade::report::text;
use crate::grade::row::Row;
use crate::grade::run::FileCopy;
use crate::message::{Locale, Message};
use crate::system::date::Date;
use crate::system::digest::Digest;
use crate::system::error::{cannot_write, Context, Result};
use crate::system::interrupt;
use crate::system::names::first_free;
use crate::system::paths::{real_place, relative, with_slashes};
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::path::{Path, PathBuf};

const REPORT: &str = "report.txt";

/// What came of one run.
pub struct Results<'a> {
    pub graded: Vec<(&'a Entry, &'a Row)>,
    pub tests: TestSet,
}

/// What the user has asked of the record's files. Where nothing is asked, they stay as they were.
pub struct Wishes {
    pub locale: Option<Locale>,
    pub decimals: Option<Decimals>,
    /// The language of a new record, if none is asked for.
    pub usual_locale: Locale,
}

pub fn save(destination: &Destination, results: &Results, wishes: &Wishes) -> Result<Notices> {
    let root = &destination.root;
    let mut ledger = Ledger::lock(root).context(|| cannot_write(root))?;
    let mut notices = Notices {
        changes: destination.changes.clone(),
        failures: finish_earlier_runs(&ledger)?,
        notes: Vec::new(),
    };
    let style = Style {
        locale: wishes.locale.or(ledger.locale()).unwrap_or(wishes.usual_locale),
        decimals: wishes.decimals.unwrap_or_else(|| ledger.decimals()),
    };
    notices.failures.extend(ledger.remember(style).context(|| cannot_write(root)).err());

    // The teacher or another run may have changed the record during the grading.
    let roll = Roll::read(root)?;
    let saver = Saver {
        folders: roll.folders.iter().filter_map(|it| Some((it.identity()?, &*it.path))).collect(),
        tests: &results.tests,
        locale: style.locale,
        real_root: root.canonicalize()?,
        today: Date::today(),
    };
    for &(entry, row) in &results.graded {
        if interrupt::check().is_err() {
            break;
        }
        let Some(seat) = &entry.seat else { continue };
        let name = &entry.student.name;
        let doing = || {
            say!("the result of {name} was not saved", "rezultatul pentru {name} nu a fost salvat")
        };
        let saved = saver.save(entry, seat, row, &mut notices).context(doing);
        notices.failures.extend(saved.err());
    }
    overview::renew(&mut ledger, &Roll::read(root)?, style, &mut notices);
    Ok(notices)
}

struct Saver<'a> {
    folders: HashMap<&'a Identity, &'a Path>,
    tests: &'a TestSet,
    locale: Locale,
    real_root: PathBuf,
    today: Date,
}

impl Saver<'_> {
    fn save(&self, entry: &Entry, seat: &Seat, row: &Row, notices: &mut Notices) -> Result<()> {
        let folder = seat.folder_now(&entry.student, &self.folders)?;
        let doing = || cannot_write(&folder.path);
        if let Holding::Unreadable(why) = &folder.holding {
            return Err(why.clone());
        }
        if is_half_replaced(&folder.path) {
            return Err(doing().into());
        }
        if is_overtaken(&entry.student, seat.origin, &folder) {
            let why = say!(
                "the student's work was replaced or removed during this run",
                "lucrarea elevului a fost înlocuită sau ștearsă între timp"
            );
            notices.notes.push(stays_as_it_is(&entry.student.name, &why));
            return Ok(());
        }
        let (result, files) = self.result(entry, seat.origin, row, &folder)?;
        let has_changed_file = folder.own_files().iter().any(|it| !folder.is_as_written(it));
        let mut way_back = None;
        if has_changed_file || folder.result().is_some_and(|old| !result.repeats(old)) {
            let earlier = folder.keep_as_earlier().context(doing)?;
            way_back = self.way_back(&folder, &earlier, &result);
            notices.notes.extend(on_edited_page(&folder, &earlier));
        }
        let json = FileCopy { name: RESULT_FILE.into(), bytes: result.to_json().into() };
        folder.replace(&[files, vec![json]].concat()).context(doing)?;

        if result.report != REPORT {
            notices.notes.push(spared(&folder.path.join(REPORT), &result.report));
        }
        match &folder.holding {
            Holding::Result(old) => notices.changes.note(&old.summary, &result.summary, way_back),
            Holding::Nothing => notices.changes.new.push(result.summary.name),
            Holding::Old | Holding::Unreadable(_) => {}
        }
        Ok(())
    }

    /// The command that brings back the result of the `folder`, if the `new` one has another work.
    fn way_back(&self, folder: &Folder, earlier: &Path, new: &SavedResult) -> Option<Message> {
        let is_intact = folder.holds_work() && !folder.has_edited_source();
        if !is_intact || folder.work_digest() == new.work_sha256 {
            return None;
        }
        let mut words = vec![format!("acoperire grade {}", typed(earlier)).into()];
        words.extend(folder.result()?.setup.tests.flag(self.tests));
        Some(Message::joined(&words, " "))
    }

    /// The result, and its other files, under names that spare what others have put in the `folder`.
    fn result(
        &self,
        entry: &Entry,
        origin: Origin,
        row: &Row,
        folder: &Folder,
    ) -> Result<(SavedResult, Vec<FileCopy>)> {
        let (student, old) = (&entry.student, folder.result());
        let own = folder.own_files();
        let is_free = |name: &str| {
            own.iter().any(|it| it == name) || folder.path.join(name).symlink_metadata().is_err()
        };
        let file = |(name, bytes): (String, Vec<u8>)| FileCopy { name: name.into(), bytes };

        let (work, sources) = KeptWork::of(student, &is_free).unzip();
        let mut files = sources.unwrap_or_default();
        let mut inputs: Vec<SavedInput> = Vec::new();
        for run in row.counted.outcome.iter().flat_map(runs_to_save) {
            let is_unused = |name: &str| !inputs.iter().any(|it| it.names[0] == name);
            let names = first_free(COUNTEREXAMPLE, |name| is_free(name) && is_unused(name));
            files.extend(names.clone().into_iter().zip(counterexample_contents(run)).map(file));
            inputs.push(SavedInput { run, names });
        }
        let content = Feedback::of(&row.counted, Audience::Student(&inputs));
        let [report] = first_free([REPORT], is_free);
        files.push(file((report.clone(), text::for_student(row, &content, self.locale)?)));

        let name = if old.is_some() { folder.name() } else { student.name.clone() };
        let summary = Summary { name, ..table::standing_alone(row) };
        let [page] = first_free([&folder.page_name()], is_free);
        let mut result = SavedResult {
            format: FORMAT,
            seal: None,
            date: Some(self.today.clone()),
            earlier_total: old.and_then(|old| old.total_before(summary.total())),
            summary,
            classes: self.classes(student, origin, old),
            path_in_class: path_in_class(row, origin, old),
            setup: Setup::new(self.tests.clone(), entry.settings),
            work,
            work_sha256: Some(work::digest(student)),
            download_sha256: Some(download::last_after(student, origin, folder)),
            report,
            page: Some(page.clone()),
            files: BTreeMap::new(),
            is_unedited: true,
        };
        files.push(file((page, pages::student::html(row, &content, &result, self.locale).into())));
        let digest = |it: &FileCopy| (with_slashes(&it.name), Digest::of([&it.bytes]));
        result.files = files.iter().map(digest).collect();
        Ok((result, files))
    }

    fn classes(
        &self,
        student: &Student,
        origin: Origin,
        old: Option<&SavedResult>,
    ) -> BTreeSet<String> {
        let mut classes = old.map(|old| old.classes.clone()).unwrap_or_default();
        if origin.is_class() {
            let way = |place: PathBuf| with_slashes(&relative(&self.real_root, &place));
            classes.extend(class_of(&student.path).map(way));
        }
        classes
    }
}

/// Whether this work would undo a late work or a removal that came during the grading.
fn is_overtaken(student: &Student, origin: Origin, folder: &Folder) -> bool {
    match origin {
        Origin::Record => folder.work_digest() != Some(work::digest(student)),
        Origin::Download => download::is_outdated(student, folder),
        Origin::PartOfClass | Origin::NamedWork | Origin::Told => false,
    }
}

fn path_in_class(row: &Row, origin: Origin, old: Option<&SavedResult>) -> String {
    let Row { student, counted, .. } = row;
    let start = match (origin, old) {
        (origin, Some(old)) if !origin.is_class() => return old.path_in_class.clone(),
        // The folders around a work that the teacher had to name say nothing of whose it is.
        (Origin::Told, _) => counted.path.parent(),
        // A student who is named by a path is told from the others only by the whole of it.
        _ if Path::new(&student.name).components().count() > 1 => None,
        _ => student.path.parent(),
    };
    let inner = start.and_then(|start| counted.path.strip_prefix(start).ok());
    with_slashes(inner.unwrap_or(&counted.path))
}

/// The real place of the folder or zip in which this work lies.
fn class_of(work: &Path) -> Option<PathBuf> {
    real_place(std::path::absolute(work).ok()?.parent()?)
}
