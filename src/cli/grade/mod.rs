//! `acoperire grade`

mod counterexample;
mod printer;
mod progress;

use super::files::{self, Output};
use super::test_files::TestFiles;
use super::test_flags::{seconds, TestFlags};
use super::{locale, style, Status};
use crate::grade::class::{Kind, Reader, Roster};
use crate::grade::record::{self, Destination, Notices, Order, Plan, Results, TestSet, Wishes};
use crate::grade::report::table::{self, Decimals};
use crate::grade::report::words::{marks, rows};
use crate::grade::{grade_all, Channel, Depth, Input, Options, Row, Settings};
use crate::judge::Score;
use crate::message::Message;
use crate::system::error::Result;
use crate::system::interrupt::Hold;
use crate::system::names::shown;
use crate::system::paths::key;
use crate::system::write::{refuse_unwritable, refuse_unwritable_folder};
use crate::tools::generate::Test;
use printer::Printer;
use std::path::{Path, PathBuf};
use std::time::Duration;

/// Score a program and find where it goes wrong, or score a whole class
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  acoperire grade my.cpp
  acoperire grade my.py --stdio --time-limit 5 --save failure
  acoperire grade class.zip --save 11A                      a class, now or later
  acoperire grade mail.cpp --student \"Pop Ana\" --save 11A   one student's work
  acoperire grade 11A --time-limit 2                        everyone, once more

This is not a security sandbox: the programs run with your rights.")]
pub struct Args {
    /// A source file in C++, C, Pascal, Rust or Python, an executable, or a project's folder. For
    /// a class: several of these, one folder or zip that holds them, or a record to grade again
    #[arg(value_name = "SOLUTION", required = true)]
    solutions: Vec<PathBuf>,
    /// Give the input on standard input and take the answer from standard output, in place of
    /// acoperire.in and acoperire.out
    #[arg(long)]
    stdio: bool,
    /// Use acoperire.in and acoperire.out again, for a record that was graded with --stdio
    #[arg(long, conflicts_with = "stdio")]
    no_stdio: bool,
    #[command(flatten)]
    test_flags: TestFlags,
    /// Seconds to spend looking for a small failing input
    #[arg(long, value_name = "S", default_value_t = 10.0, value_parser = seconds)]
    shrink_time: f64,
    /// Look for run-time errors even on the tests that pass
    #[arg(long)]
    diagnose: bool,
    /// Save the smallest failing input in this folder as counterexample.in, with the right answer in
    /// .ok and the program's in .out. For a class, keep a record there: each student's work and
    /// report, points.csv and index.html
    #[arg(long, value_name = "DIR")]
    save: Option<PathBuf>,
    /// All that is given is the work of this student
    #[arg(long, value_name = "NAME", value_parser = name)]
    student: Option<String>,
    /// Write the points as a table for a spreadsheet
    #[arg(long, value_name = "FILE")]
    csv: Option<Output>,
    /// In a CSV file, write 8,33 and semicolons, as Excel expects with Romanian settings
    #[arg(long)]
    decimal_comma: bool,
    /// In a record's points.csv, go back to 8.33 and commas
    #[arg(long, conflicts_with = "decimal_comma")]
    decimal_point: bool,
    /// List every test with its time and memory, and show the compiler's command
    #[arg(short, long)]
    verbose: bool,
    /// Write one JSON object
    #[arg(long)]
    json: bool,
}

fn name(text: &str) -> Result<String, &'static str> {
    let name = text.trim();
    if name.is_empty() || name.contains(char::is_control) {
        return Err("expected a student's name, such as \"Pop Ana\"");
    }
    Ok(name.into())
}

pub fn run(args: &Args) -> Result<Status> {
    if args.json && args.prints_csv() {
        fail!(
            "--json and --csv cannot share standard output",
            "--json și --csv nu pot scrie amândouă pe ecran"
        );
    }
    let TestFiles { tests, warnings, paths: mut inputs } = args.test_flags.read_tests()?;
    warnings.iter().for_each(style::warn);
    // An interrupt waits until the processes and the temporary folders have been cleared away.
    let hold = Hold::begin();
    let mut plan = args.plan()?;
    let temporary = std::mem::take(&mut plan.class.temporary);
    let (roster, destination) = (&plan.class.roster, plan.destination.as_ref());
    plan.warnings.iter().for_each(style::warn);
    if plan.entries.is_empty() {
        return Err(nothing_to_grade(roster).into());
    }

    // What cannot be written should be known before the wait, not after it.
    inputs.extend(args.solutions.iter().chain(&plan.class.files).cloned());
    let csv = args.csv_beside(destination);
    args.refuse_bad_outputs(csv, &plan, &inputs)?;

    let options = args.options(tests, roster.kind != Kind::Class || destination.is_some());
    let own_tests = args.test_flags.tests.as_deref();
    let saving = destination.map(|it| (it, TestSet::of(&options.tests, own_tests)));
    if let Some((_, tests)) = &saving {
        plan.differences(tests).iter().for_each(style::tell);
    }
    let printer = Printer::new(args, &plan);
    let on_points = |scores: &_| printer.points(scores);
    let rows = grade_all(&plan.entries, &options, &progress::show, &on_points)?;

    // The record comes first, so that no failure to print or to write a table can cost a result.
    let mut notices = Notices::default();
    if let Some((destination, tests)) = saving {
        let results = Results { graded: plan.entries.iter().zip(&rows).collect(), tests };
        let saved = record::save(destination, &results, &args.wishes());
        notices = saved.unwrap_or_else(|it| Notices { failures: vec![it], ..Notices::default() });
    }
    drop(temporary);
    drop(hold);
    if let (Kind::Program, None, Err(why)) = (roster.kind, destination, &rows[0].counted.outcome) {
        return Err(marks::detail(why, &shown(&rows[0].counted.path)).into());
    }
    let Notices { changes, notes, mut failures } = notices;
    failures.extend(printer.finish(&rows, &changes).err());
    if let Some(file) = csv {
        failures.extend(args.write_csv(file, &rows).err());
    }
    if let (Some(folder), None) = (&args.save, destination) {
        failures.extend(counterexample::save(&rows[0], folder, &inputs).err());
    }
    notes.iter().for_each(style::warn);
    let last = failures.pop();
    failures.iter().for_each(style::report_error);
    match last {
        Some(failure) => Err(failure),
        None => status(&rows),
    }
}

fn nothing_to_grade(roster: &Roster) -> Message {
    let mut lines = vec![say!(
        "there is no solution among these files",
        "printre aceste fișiere nu există nicio soluție"
    )];
    lines.extend(roster.left_out.iter().map(marks::left_out));
    Message::joined(&lines, "\n  ")
}

/// Fails if anyone has no mark, or has one that might change.
fn status(rows: &[Row]) -> Result<Status> {
    if let Some(row) = rows.iter().find(|row| !row.is_final()) {
        return Err(rows::gap(row).into());
    }
    Ok(Status::passed_if(rows.iter().all(|row| row.counted.scores().total() == Score::FULL)))
}

impl Args {
    fn plan(&self) -> Result<Plan> {
        let ours =
            Vec::from_iter(self.test_flags.tests.iter().chain(&self.save).map(AsRef::as_ref));
        record::plan(&Order {
            arguments: &self.solutions,
            student: self.student.as_deref(),
            save: self.save.as_deref(),
            has_own_tests: self.test_flags.tests.is_some(),
            with_flags: &|usual| self.settings(usual),
            reader: Reader { ours: &ours, channel: self.settings(Settings::USUAL).channel },
        })
    }

    /// The file after `--csv`, unless it is the table that the record writes by itself.
    fn csv_beside(&self, destination: Option<&Destination>) -> Option<&Output> {
        match (&self.csv, destination) {
            (Some(Output::File(file)), Some(to)) if is_same(file, &to.root.join(record::TABLE)) => {
                None
            }
            (csv, _) => csv.as_ref(),
        }
    }

    fn refuse_bad_outputs(
        &self,
        csv: Option<&Output>,
        plan: &Plan,
        inputs: &[PathBuf],
    ) -> Result<()> {
        let has_table = self.csv.is_some() || self.save.is_some() || plan.destination.is_some();
        if self.decimals().is_some() && !has_table {
            fail!(
                "decimals are chosen for a table; add --csv FILE or --save DIR",
                "zecimalele se aleg pentru un tabel; adaugă --csv FIȘIER sau --save FOLDER"
            );
        }
        let root = plan.destination.as_ref().map(|it| &it.root).or(self.save.as_ref());
        let seats = plan.entries.iter().flat_map(|entry| &entry.seat).map(|seat| &seat.folder);
        root.into_iter().chain(seats).try_for_each(|folder| refuse_unwritable_folder(folder))?;
        let Some(csv @ Output::File(table)) = csv else { return Ok(()) };
        csv.refuse_to_overwrite_any(inputs)?;
        // The table may be meant to lie among the reports.
        let home = table.parent().filter(|home| *home != Path::new("")).unwrap_or(Path::new("."));
        if self.save.as_ref().is_some_and(|reports| reports.starts_with(home)) {
            files::create_folder(home)?;
        }
        refuse_unwritable(table)
    }

    fn options(&self, tests: Vec<Test>, has_reports: bool) -> Options {
        let depth = if self.diagnose {
            Depth::Everything
        } else if has_reports {
            Depth::Causes
        } else if self.json || self.verbose {
            Depth::Points
        } else {
            Depth::Table
        };
        let Settings { channel, limits } = self.settings(Settings::USUAL);
        Options {
            tests: tests.into_iter().map(Input::of_test).collect(),
            channel,
            limits,
            depth,
            search_time: Duration::from_secs_f64(self.shrink_time),
        }
    }

    /// What the flags name, and otherwise what is `usual`.
    fn settings(&self, usual: Settings) -> Settings {
        let channel = match (self.stdio, self.no_stdio) {
            (true, _) => Channel::Stdio,
            (_, true) => Channel::Files,
            _ => usual.channel,
        };
        Settings { channel, limits: self.test_flags.limits(usual.limits) }
    }

    fn wishes(&self) -> Wishes {
        let (locale, usual_locale) = (locale::asked_for(), locale::of_reports());
        Wishes { locale, decimals: self.decimals(), usual_locale }
    }

    fn decimals(&self) -> Option<Decimals> {
        if self.decimal_comma {
            Some(Decimals::Comma)
        } else {
            self.decimal_point.then_some(Decimals::Point)
        }
    }

    fn prints_csv(&self) -> bool {
        self.csv == Some(Output::Standard)
    }

    fn write_csv(&self, file: &Output, rows: &[Row]) -> Result<()> {
        let summaries = Vec::from_iter(rows.iter().map(table::standing_alone));
        let decimals = self.decimals().unwrap_or(Decimals::Point);
        file.write(|out| table::write_csv(out, &summaries, decimals, locale::of_reports()))
    }
}

fn is_same(first: &Path, second: &Path) -> bool {
    key(first) == key(second)
        || first.canonicalize().is_ok_and(|it| second.canonicalize().ok() == Some(it))
}
