//! What `grade` writes to standard output, and when.

use super::{progress, Args};
use crate::cli::{self, locale, style};
use crate::grade::class::{Kind, Roster};
use crate::grade::record::{Entry, Plan};
use crate::grade::report::changes::Changes;
use crate::grade::report::feedback::{Audience, Feedback};
use crate::grade::report::words::marks;
use crate::grade::report::{json, table, text, Out};
use crate::grade::{Progress, Row, Scores};
use crate::judge::Score;
use crate::message::Message;
use crate::system::error::Result;
use crate::system::names::shown;
use std::io::{self, IsTerminal};
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};

pub struct Printer<'a> {
    args: &'a Args,
    roster: &'a Roster,
    entries: &'a [Entry],
    has_record: bool,
    has_printed_points: AtomicBool,
}

impl<'a> Printer<'a> {
    pub fn new(args: &'a Args, plan: &'a Plan) -> Self {
        let (roster, entries) = (&plan.class.roster, &plan.entries);
        let has_record = plan.destination.is_some();
        Printer { args, roster, entries, has_record, has_printed_points: false.into() }
    }

    /// A student at a terminal gets the points at once, and the diagnosis after them.
    pub fn points(&self, scores: &Scores) {
        let is_report =
            self.roster.kind != Kind::Class && !self.args.json && !self.args.prints_csv();
        let [only] = &self.entries[0].student.versions[..] else { return };
        let is_alone = self.roster.left_out.is_empty();
        if is_report && is_alone && io::stdout().is_terminal() {
            progress::show(Progress::Finished);
            let printed = print(|out| {
                self.write_title(out, &shown(&only.path).into())?;
                text::write_headline(out, &marks::points(&scores.total().of(100, 2)))
            });
            self.has_printed_points.store(printed.is_ok(), SeqCst);
        }
    }

    pub fn finish(&self, rows: &[Row], changes: &Changes) -> Result<()> {
        let Printer { args, roster, .. } = *self;
        if args.json || args.prints_csv() {
            changes.on_marks().iter().chain(&changes.on_students()).for_each(style::tell);
        }
        if args.json {
            return cli::json::print(&match (roster.kind, &rows[0].counted.outcome) {
                (Kind::Program, Ok(grading)) => json::grading(grading),
                _ => json::class(rows, roster),
            });
        }
        if args.prints_csv() {
            roster.renamed.iter().for_each(|it| style::warn(&marks::renamed(it)));
            roster.left_out.iter().for_each(|entry| style::warn(&marks::left_out(entry)));
            return Ok(());
        }
        print(|out| match roster.kind {
            Kind::Program | Kind::Project => {
                self.write_one(out, &rows[0])?;
                write_changes(out, changes)
            }
            Kind::Class => self.write_class(out, rows, changes),
        })
    }

    fn write_one(&self, out: &mut Out, row: &Row) -> io::Result<()> {
        let report = self.report(row);
        if !self.has_printed_points.load(SeqCst) || report.error.is_some() {
            self.write_title(out, &text::title(row))?;
            text::write_headline(out, &report.headline)?;
        }
        text::write_body(out, &report)?;
        if self.args.verbose {
            text::write_details(out, row)?;
        }
        text::write_left_out(out, self.roster)
    }

    fn report(&self, row: &Row) -> Feedback {
        let audience = if self.has_record { Audience::Teacher } else { Audience::User };
        Feedback::of(&row.counted, audience)
    }

    /// A single file needs no title, since the user has just named it.
    fn write_title(&self, out: &mut Out, title: &Message) -> io::Result<()> {
        if self.roster.kind == Kind::Project {
            out.line(title)?;
            out.gap()?;
        }
        Ok(())
    }

    fn write_class(&self, out: &mut Out, rows: &[Row], changes: &Changes) -> io::Result<()> {
        if self.args.verbose {
            for row in rows {
                out.writer.write_all(&text::for_student(row, &self.report(row), out.locale)?)?;
                text::write_details(out, row)?;
                out.gap()?;
            }
        }
        table::write(out, rows, self.roster)?;
        if self.args.verbose {
            self.roster.unused.iter().try_for_each(|it| out.line(&marks::left_out(it)))?;
        }
        write_changes(out, changes)?;
        let has_lost = |row: &Row| row.counted.mark().is_some_and(|it| it.total() < Score::FULL);
        if self.has_record || self.args.diagnose {
            table::write_causes(out, rows)?;
        } else if rows.iter().any(has_lost) {
            out.gap()?;
            out.paragraph(&say!(
                "Most reasons above are only symptoms. Add --save DIR to find their causes.",
                "Multe dintre motivele de mai sus sunt doar simptome. Adaugă --save FOLDER ca \
                 să afli cauzele."
            ))?;
        }
        Ok(())
    }
}

fn write_changes(out: &mut Out, changes: &Changes) -> io::Result<()> {
    let (marks, students) = (changes.on_marks(), changes.on_students());
    if !marks.is_empty() || !students.is_empty() {
        out.gap()?;
    }
    marks.iter().try_for_each(|line| out.line(line))?;
    students.iter().try_for_each(|sentence| out.paragraph(sentence))
}

fn print(fill: impl FnOnce(&mut Out) -> io::Result<()>) -> Result<()> {
    let (locale, width) = (locale::of_reports(), style::width());
    style::print(|writer| fill(&mut Out { writer, locale, width }))
}
