//! `acoperire generate`

use super::files::{self, Output};
use super::{style, Status};
use crate::model::{Limits, Subtask};
use crate::system::error::Result;
use crate::tools::generate::{answer_text, suite, Recipe, Shape};
use clap::value_parser;
use std::path::{Path, PathBuf};

/// Make one input, or the whole test suite with its answers
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  acoperire generate --shape nested -n 8 --seed 3
  acoperire generate --subtask 4 -n 100000 -o big.in
  acoperire generate --suite suite")]
pub struct Args {
    /// The subtask that the input must meet, 1 to 5
    #[arg(long, value_name = "S", default_value_t = 5, value_parser = value_parser!(u8).range(1..=5))]
    subtask: u8,
    /// How the intervals are arranged
    #[arg(long, value_name = "NAME", default_value = "scattered")]
    shape: Shape,
    /// The number of intervals [default: 10, or what the subtask demands]
    #[arg(short, value_parser = value_parser!(u32).range(1..=Limits::CONTEST.intervals as i64))]
    n: Option<u32>,
    /// The seed of the random numbers. The same seed always gives the same input
    #[arg(long, value_name = "X", default_value_t = 1)]
    seed: u64,
    /// The file to write, or - for standard output
    #[arg(short, long, value_name = "FILE", default_value = "-")]
    output: Output,
    /// Write every test of the built-in suite into this folder
    #[arg(long, value_name = "DIR", conflicts_with_all = ["subtask", "shape", "n", "seed", "output"])]
    suite: Option<PathBuf>,
}

pub fn run(args: &Args) -> Result<Status> {
    if let Some(folder) = &args.suite {
        write_suite(folder)?;
    } else {
        let subtask = Subtask::ALL[usize::from(args.subtask) - 1];
        let problem =
            Recipe { subtask, shape: args.shape, n: args.n, seed: args.seed }.problem()?;
        args.output.save(problem.to_string())?;
    }
    Ok(Status::DONE)
}

fn write_suite(folder: &Path) -> Result<()> {
    files::create_folder(folder)?;
    let file = |name: &str| Output::File(folder.join(name));
    let tests = suite();
    let mut index = String::from("test\tsubtasks\n");
    for test in &tests {
        file(&format!("{}.in", test.name)).save(test.problem.to_string())?;
        file(&format!("{}.ok", test.name)).save(answer_text(&test.problem))?;
        index += &format!("{}\t{}\n", test.name, style::numbers(&test.subtasks, ","));
    }
    file("subtasks.tsv").save(index)?;
    let (count, folder) = (tests.len(), folder.display());
    style::print(|out| {
        writeln!(out, "Wrote {count} tests (.in), their answers (.ok) and subtasks.tsv to {folder}")
    })
}
