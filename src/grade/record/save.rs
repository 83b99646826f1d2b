//! Puts the rows of a run into a record, and finds what that changes.

use super::delivery::{Delivery, Origin, Seat};
use super::folder::{counterexample_contents, Folder, Holding, COUNTEREXAMPLE};
use super::ledger::{Ledger, Style};
use super::notices::{spared, Notices};
use super::result::{SavedResult, Setup, TestSet, FORMAT};
use super::roll::{finish_earlier_runs, Roll};
use super::work::{self, KeptWork};
use super::{overview, pages};
use crate::grade::class::alphabet::folded;
use crate::grade::class::saved::RESULT_FILE;
use crate::grade::class::{Identity, Student};
use crate::grade::options::Settings;
use crate::grade::report::changes::ChangedMark;
use crate::grade::report::feedback::{runs_to_save, Feedback, LongInputs, SavedInput};
use crate::grade::report::summary::Summary;
use crate::grade::report::table::{self, Decimals};
use crate::grade::report::text;
use crate::grade::row::Row;
use crate::grade::run::FileCopy;
use crate::message::Locale;
use crate::system::date::Date;
use crate::system::digest::Digest;
use crate::system::error::{cannot_write, Context, Result};
use crate::system::interrupt;
use crate::system::names::first_free;
use crate::system::paths::{real_place, relative, with_slashes};
use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::path::{Path, PathBuf};

const REPORT: &str = "report.txt";

/// The rows of one run, with how they were graded.
pub struct Results<'a> {
    pub rows: &'a [Row],
    /// For each row, the settings that it was graded with.
    pub settings: &'a [Settings],
    pub tests: TestSet,
}

/// What the user has asked of the record's files. Where nothing is asked, they stay as they were.
pub struct Wishes {
    pub locale: Option<Locale>,
    pub decimals: Option<Decimals>,
    /// The language of a new record, if none is asked for.
    pub usual_locale: Locale,
}

pub fn save(delivery: &Delivery, results: &Results, wishes: &Wishes) -> Result<Notices> {
    let root = &delivery.root;
    let mut ledger = Ledger::lock(root).context(|| cannot_write(root))?;
    let mut notices = Notices { failures: finish_earlier_runs(&ledger)?, ..Notices::default() };
    let style = Style {
        locale: wishes.locale.or(ledger.locale()).unwrap_or(wishes.usual_locale),
        decimals: wishes.decimals.unwrap_or_else(|| ledger.decimals()),
    };
    notices.failures.extend(ledger.remember(style).context(|| cannot_write(root)).err());

    // Another run may have changed the record during the grading, so the seats are found again.
    let roll = Roll::read(root)?;
    let seats =
        delivery.seats(&roll, &Vec::from_iter(results.rows.iter().map(|it| &it.student)))?;
    let saver = Saver {
        delivery,
        results,
        locale: style.locale,
        real_root: root.canonicalize()?,
        today: Date::today(),
    };
    for (index, seat) in seats.iter().enumerate() {
        if interrupt::check().is_err() {
            break;
        }
        let name = &seat.name;
        let doing = || {
            say!("the result of {name} was not saved", "rezultatul pentru {name} nu a fost salvat")
        };
        let saved = saver.save(index, seat, &mut notices).context(doing);
        notices.failures.extend(saved.err());
    }
    if delivery.origin == Origin::WholeClass {
        notices.changes.absent = absent(&roll, results.rows, &seats);
    }
    overview::renew(&mut ledger, &Roll::read(root)?, style, &mut notices);
    Ok(notices)
}

struct Saver<'a> {
    delivery: &'a Delivery,
    results: &'a Results<'a>,
    locale: Locale,
    real_root: PathBuf,
    today: Date,
}

impl Saver<'_> {
    fn save(&self, index: usize, seat: &Seat, notices: &mut Notices) -> Result<()> {
        let folder = Folder::read(seat.folder.clone());
        let (result, files) = self.result(index, &seat.name, &folder)?;
        let must_keep = match &folder.holding {
            Holding::Unreadable(why) => return Err(why.clone()),
            Holding::Nothing => false,
            Holding::Old => true,
            Holding::Result(old) => {
                let has_edited_source =
                    folder.own_files().iter().any(|it| !folder.is_as_written(it));
                !result.repeats(old) || has_edited_source
            }
        };
        let doing = || cannot_write(&folder.path);
        if must_keep {
            folder.keep_as_earlier().context(doing)?;
        }
        let json = FileCopy { name: RESULT_FILE.into(), bytes: result.to_json().into() };
        folder.replace(&[files, vec![json]].concat()).context(doing)?;

        if result.report != REPORT {
            notices.notes.push(spared(&folder.path.join(REPORT), &result.report));
        }
        match &folder.holding {
            Holding::Result(old) => compare(&old.summary, &result.summary, notices),
            Holding::Nothing => notices.changes.new.push(seat.name.clone()),
            Holding::Old | Holding::Unreadable(_) => {}
        }
        Ok(())
    }

    /// The result, and its other files, under names that spare what others have put in the `folder`.
    fn result(
        &self,
        index: usize,
        name: &str,
        folder: &Folder,
    ) -> Result<(SavedResult, Vec<FileCopy>)> {
        let (row, old) = (&self.results.rows[index], folder.result());
        let own = folder.own_files();
        let is_free = |name: &str| {
            own.iter().any(|it| it == name) || folder.path.join(name).symlink_metadata().is_err()
        };
        let file = |(name, bytes): (String, Vec<u8>)| FileCopy { name: name.into(), bytes };

        let (work, sources) = KeptWork::of(&row.student, &is_free).unzip();
        let mut files = sources.unwrap_or_default();
        let mut inputs: Vec<SavedInput> = Vec::new();
        for run in row.counted.outcome.iter().flat_map(runs_to_save) {
            let is_unused = |name: &str| !inputs.iter().any(|it| it.names[0] == name);
            let names = first_free(COUNTEREXAMPLE, |name| is_free(name) && is_unused(name));
            files.extend(names.clone().into_iter().zip(counterexample_contents(run)).map(file));
            inputs.push(SavedInput { run, names });
        }
        let content = Feedback::of(&row.counted, LongInputs::Saved(&inputs));
        let [report] = first_free([REPORT], is_free);
        files.push(file((report.clone(), text::for_student(row, &content, self.locale)?)));

        let summary = Summary {
            name: name.into(),
            handed_in_as: Some(identity(&row.student.identity, old)),
            ..table::standing_alone(row)
        };
        let [page] = first_free([&folder.page_name()], is_free);
        let mut result = SavedResult {
            format: FORMAT,
            seal: None,
            date: Some(self.today.clone()),
            earlier_total: old.and_then(|old| old.total_before(summary.total())),
            summary,
            classes: self.classes(&row.student, old),
            path_in_class: self.path_in_class(row, old),
            setup: Setup::new(self.results.tests.clone(), self.results.settings[index]),
            work,
            work_sha256: Some(work::digest(&row.student)),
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

    fn classes(&self, student: &Student, old: Option<&SavedResult>) -> BTreeSet<String> {
        let mut classes = old.map(|old| old.classes.clone()).unwrap_or_default();
        if self.delivery.origin.is_class() {
            let way = |place: PathBuf| with_slashes(&relative(&self.real_root, &place));
            classes.extend(class_of(&student.path).map(way));
        }
        classes
    }

    fn path_in_class(
        &self,
        Row { student, counted, .. }: &Row,
        old: Option<&SavedResult>,
    ) -> String {
        let start = match (self.delivery.origin, old) {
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
}

fn compare(old: &Summary, new: &Summary, notices: &mut Notices) {
    let name = &new.name;
    if old.total() != new.total() {
        let change = ChangedMark { name: name.clone(), before: old.total(), now: new.total() };
        notices.changes.marks.push(change);
    }
    let number = |summary: &Summary| summary.handed_in_as.as_ref()?.number.clone();
    if let (Some(before), Some(now)) = (number(old), number(new)) {
        if before != now {
            notices.changes.renumbered.push(format!("{name} ({before} → {now})"));
        }
    }
}

/// A student keeps the name that their first work came under, so that a download finds a renamed
/// folder. A label of Moodle or Canvas replaces that name, unless the label is somebody else's.
fn identity(new: &Identity, old: Option<&SavedResult>) -> Identity {
    let Some(old) = old.and_then(|it| it.summary.handed_in_as.as_ref()) else { return new.clone() };
    let is_somebody_else = old.number.is_some() && folded(&old.name) != folded(&new.name);
    if new.number.is_none() || is_somebody_else {
        return old.clone();
    }
    new.clone()
}

/// The real place of the folder or zip in which this work lies.
fn class_of(work: &Path) -> Option<PathBuf> {
    real_place(std::path::absolute(work).ok()?.parent()?)
}

/// The recorded students who are missing from this run, though their class was graded. A class
/// counts as graded if the run read its folder or zip, or has most of its students.
fn absent(roll: &Roll, rows: &[Row], seats: &[Seat]) -> Vec<String> {
    let present: HashSet<usize> = seats.iter().filter_map(|seat| seat.known).collect();
    let graded: HashSet<PathBuf> =
        rows.iter().filter_map(|it| class_of(&it.student.path)).collect();
    let mut absent = BTreeSet::new();
    for (place, students) in roll.classes() {
        let missing = Vec::from_iter(students.iter().copied().filter(|it| !present.contains(it)));
        if graded.contains(&place) || 2 * missing.len() < students.len() {
            absent.extend(missing);
        }
    }
    absent.into_iter().map(|place| roll.folders[place].name()).collect()
}
