//! `acoperire grade`

mod printer;
mod progress;
mod save;

use super::files::{self, Output};
use super::test_files::TestFiles;
use super::test_flags::{seconds, TestFlags};
use super::{locale, style, Status};
use crate::grade::class::{self, Kind};
use crate::grade::record::{self, Record, Setup};
use crate::grade::report::table::{self, Decimals};
use crate::grade::report::words::{marks, rows};
use crate::grade::{grade_all, Channel, Depth, Input, Options, Row};
use crate::judge::Score;
use crate::message::Message;
use crate::system::error::Result;
use crate::system::interrupt::Hold;
use crate::system::names::shown;
use crate::tools::generate::Test;
use printer::Printer;
use std::path::{Path, PathBuf};
use std::time::Duration;

/// Score a program and find where it goes wrong, or score a whole class
#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("tables").args(["csv", "save"]).multiple(true))]
#[command(after_help = "\
Examples:
  acoperire grade my.cpp
  acoperire grade my.py --stdio --time-limit 5 --save failure
  acoperire grade class --csv points.csv --save reports

This is not a security sandbox: the programs run with your rights.")]
pub struct Args {
    /// A source file in C++, C, Pascal, Rust or Python, an executable, or a project's folder. For
    /// a class: several of these, or one folder or zip that holds them
    #[arg(value_name = "SOLUTION", required = true)]
    solutions: Vec<PathBuf>,
    /// Give the input on standard input and take the answer from standard output, in place of
    /// acoperire.in and acoperire.out
    #[arg(long)]
    stdio: bool,
    #[command(flatten)]
    test_flags: TestFlags,
    /// Seconds to spend looking for a small failing input
    #[arg(long, value_name = "S", default_value_t = 10.0, value_parser = seconds)]
    shrink_time: f64,
    /// Look for run-time errors even on the tests that pass
    #[arg(long)]
    diagnose: bool,
    /// Save the smallest failing input in this folder as counterexample.in, with the right answer in
    /// .ok and the program's in .out. For a class, keep a record there: each student's report,
    /// points.csv and index.html
    #[arg(long, value_name = "DIR")]
    save: Option<PathBuf>,
    /// Write the points as a table for a spreadsheet
    #[arg(long, value_name = "FILE")]
    csv: Option<Output>,
    /// In a CSV file, write 8,33 and semicolons, as Excel expects with Romanian settings
    #[arg(long, requires = "tables")]
    decimal_comma: bool,
    /// List every test with its time and memory, and show the compiler's command
    #[arg(short, long)]
    verbose: bool,
    /// Write one JSON object
    #[arg(long)]
    json: bool,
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
    let ours: Vec<&Path> =
        args.test_flags.tests.iter().chain(&args.save).map(AsRef::as_ref).collect();
    let is_students =
        |work: &Path| args.save.iter().any(|root| record::is_students_work(root, work));
    let class = class::read(&args.solutions, &ours, &is_students, args.channel())?;

    // What cannot be written should be known before the wait, not after it.
    inputs.extend(args.solutions.iter().cloned());
    inputs.extend(class.files);
    let roster = class.roster;
    if roster.students.is_empty() {
        let mut lines = vec![say!(
            "there is no solution among these files",
            "printre aceste fișiere nu există nicio soluție"
        )];
        lines.extend(roster.left_out.iter().map(marks::left_out));
        return Err(Message::joined(&lines, "\n  ").into());
    }
    args.save.iter().try_for_each(|folder| save::refuse_bad_folder(&roster, folder))?;
    if let Some(csv @ Output::File(table)) = &args.csv {
        csv.refuse_to_overwrite_any(&inputs)?;
        // The table may be meant to lie among the reports.
        let home = table.parent().filter(|home| *home != Path::new("")).unwrap_or(Path::new("."));
        if args.save.as_ref().is_some_and(|reports| reports.starts_with(home)) {
            files::create_folder(home)?;
        }
        save::refuse_unwritable(table)?;
    }

    let printer = Printer::new(args, &roster);
    let options = args.options(tests, roster.kind);
    let rows =
        grade_all(&roster.students, &options, &progress::show, &|scores| printer.points(scores))?;
    drop(class.temporary);
    drop(hold);
    if let (Kind::Program, Err(not_graded)) = (roster.kind, &rows[0].counted.outcome) {
        return Err(marks::detail(not_graded, &shown(&rows[0].counted.path)).into());
    }
    printer.finish(&rows)?;
    // A spreadsheet that is open cannot be written on Windows, which must not cost the reports.
    let csv_written = args.write_csv(&rows);
    if let Some(root) = &args.save {
        let is_input =
            &|path: &Path| Output::File(path.into()).refuse_to_overwrite_any(&inputs).is_err();
        let (setup, locale) = (Setup::of(&options), locale::of_reports());
        let record = Record { root, setup, locale, decimals: args.decimals(), is_input };
        save::save(&record, &rows, roster.kind)?;
    }
    csv_written?;
    status(&rows)
}

/// Fails if anyone has no mark, or has one that might change.
fn status(rows: &[Row]) -> Result<Status> {
    if let Some(row) = rows.iter().find(|row| !row.is_final()) {
        return Err(rows::gap(row).into());
    }
    Ok(Status::passed_if(rows.iter().all(|row| row.counted.scores().total() == Score::FULL)))
}

impl Args {
    fn options(&self, tests: Vec<Test>, kind: Kind) -> Options {
        let depth = if self.diagnose {
            Depth::Everything
        } else if kind != Kind::Class || self.save.is_some() {
            Depth::Causes
        } else if self.json || self.verbose {
            Depth::Points
        } else {
            Depth::Table
        };
        Options {
            tests: tests.into_iter().map(Input::of_test).collect(),
            channel: self.channel(),
            limits: self.test_flags.limits(),
            depth,
            search_time: Duration::from_secs_f64(self.shrink_time),
        }
    }

    fn channel(&self) -> Channel {
        if self.stdio {
            Channel::Stdio
        } else {
            Channel::Files
        }
    }

    fn decimals(&self) -> Decimals {
        if self.decimal_comma {
            Decimals::Comma
        } else {
            Decimals::Point
        }
    }

    fn prints_csv(&self) -> bool {
        self.csv == Some(Output::Standard)
    }

    fn write_csv(&self, rows: &[Row]) -> Result<()> {
        let Some(file) = &self.csv else { return Ok(()) };
        let summaries = Vec::from_iter(rows.iter().map(table::standing_alone));
        file.write(|out| table::write_csv(out, &summaries, self.decimals(), locale::of_reports()))
    }
}
