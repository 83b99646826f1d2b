//! What `grade` writes to standard output, and when.

use super::{progress, Args};
use crate::cli::{self, style};
use crate::grade::class::{Kind, Roster};
use crate::grade::report::words::marks;
use crate::grade::report::{json, table, text};
use crate::grade::{Progress, Row, Scores};
use crate::judge::Score;
use crate::system::names::shown;
use anyhow::Result;
use std::io::{self, IsTerminal, Write};
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};

pub struct Printer<'a> {
    args: &'a Args,
    roster: &'a Roster,
    has_printed_points: AtomicBool,
}

impl<'a> Printer<'a> {
    pub fn new(args: &'a Args, roster: &'a Roster) -> Self {
        Printer { args, roster, has_printed_points: false.into() }
    }

    /// A student at a terminal gets the points at once, and the diagnosis after them.
    pub fn points(&self, scores: &Scores) {
        let is_report =
            self.roster.kind != Kind::Class && !self.args.json && !self.args.prints_csv();
        let [only] = &self.roster.students[0].versions[..] else { return };
        let is_alone = self.roster.left_out.is_empty();
        if is_report && is_alone && io::stdout().is_terminal() {
            progress::show(Progress::Finished);
            let printed = style::print(|out| self.write_points(out, &shown(&only.path), scores));
            self.has_printed_points.store(printed.is_ok(), SeqCst);
        }
    }

    pub fn finish(&self, rows: &[Row]) -> Result<()> {
        let Printer { args, roster, .. } = *self;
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
        style::print(|out| match roster.kind {
            Kind::Program | Kind::Project => self.write_one(out, &rows[0]),
            Kind::Class => self.write_class(out, rows),
        })
    }

    fn write_one(&self, out: &mut dyn Write, row: &Row) -> io::Result<()> {
        let title = text::title(row);
        match &row.counted.outcome {
            Ok(grading) => {
                if !self.has_printed_points.load(SeqCst) {
                    self.write_points(out, &title, &grading.scores)?;
                }
                text::write_diagnosis(out, grading, style::width())?;
                if self.args.verbose {
                    text::write_tests(out, &grading.scores)?;
                }
            }
            Err(_) => writeln!(out, "{title}\n\n{}", text::without_scores(&row.counted))?,
        }
        if self.args.verbose {
            text::write_command(out, row)?;
        }
        text::write_left_out(out, self.roster)
    }

    fn write_points(&self, out: &mut dyn Write, title: &str, scores: &Scores) -> io::Result<()> {
        if self.roster.kind == Kind::Project {
            writeln!(out, "{title}\n")?;
        }
        text::write_points(out, scores)
    }

    fn write_class(&self, out: &mut dyn Write, rows: &[Row]) -> io::Result<()> {
        if self.args.verbose {
            for row in rows {
                out.write_all(&text::for_student(row)?)?;
                text::write_command(out, row)?;
                writeln!(out)?;
            }
        }
        table::write(out, rows, self.roster)?;
        if self.args.save.is_some() || self.args.diagnose {
            table::write_causes(out, rows)?;
        } else if rows
            .iter()
            .any(|row| row.counted.mark().is_some_and(|it| it.total() < Score::FULL))
        {
            writeln!(
                out,
                "\nMost reasons above are only symptoms. Add --save DIR to find their causes."
            )?;
        }
        Ok(())
    }
}
