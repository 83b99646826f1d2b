//! `acoperire solve`, and `acoperire` with no command.

use super::files::{Input, Output};
use super::json::{AnswerList, JsonAnswer, Number};
use super::Status;
use crate::model::Problem;
use crate::solve::Solver;
use crate::system::error::Result;
use crate::system::open::lookalike;
use crate::text::{read_problem, Job};
use std::io::{self, Write};
use std::path::Path;

/// Answer the queries of an input file
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  acoperire solve example.in
  acoperire solve big.in -o big.out
  echo 1 3 8 1 1 | acoperire solve --json")]
pub struct Args {
    /// The input file, or - for standard input
    #[arg(value_name = "IN", default_value = "-")]
    input: Input,
    /// The file to write, or - for standard output
    #[arg(short, long, value_name = "OUT", default_value = "-")]
    output: Output,
    /// Give only the length for each query, without the cover
    #[arg(long)]
    lengths_only: bool,
    /// Write one JSON object
    #[arg(long)]
    json: bool,
}

pub fn contest() -> Result<Status> {
    let input = Path::new("acoperire.in");
    if matches!(input.try_exists(), Ok(false)) {
        let missing = match lookalike(input) {
            Some(name) => say!(
                "there is no acoperire.in in this folder, but there is {name}: rename it",
                "în acest folder nu există acoperire.in, dar există {name}: redenumește-l"
            ),
            None => say!(
                "there is no acoperire.in in this folder",
                "în acest folder nu există acoperire.in"
            ),
        };
        fail!(
            "{missing}; for another file use `acoperire solve FILE`, or see `acoperire \
                 --help`",
            "{missing}; pentru alt fișier folosește `acoperire solve FIȘIER` sau vezi \
                 `acoperire --help`",
            missing
        );
    }
    let output = Output::File("acoperire.out".into());
    run(&Args { input: Input::File(input.into()), output, lengths_only: false, json: false })
}

pub fn run(args: &Args) -> Result<Status> {
    args.output.refuse_to_overwrite(&args.input)?;
    if args.json {
        let problem = args.input.read(read_problem)?;
        args.output.write(|out| write_json(out, &problem, args))?;
    } else {
        #[cfg(all(target_os = "linux", target_env = "gnu"))]
        if let Input::File(path) = &args.input {
            crate::solve::prefer_huge_pages(path.metadata().map_or(0, |file| file.len()));
        }
        let job = args.input.read(Job::read)?;
        args.output.write(|out| {
            if args.lengths_only {
                job.write_lengths(out)
            } else {
                job.write_answers(out)
            }
        })?;
    }
    Ok(Status::DONE)
}

fn write_json(out: &mut dyn Write, problem: &Problem, args: &Args) -> io::Result<()> {
    let (solver, queries) = (Solver::from(problem), problem.queries());
    let mut list = AnswerList::begin(out)?;
    if args.lengths_only {
        for (query, length) in queries.iter().zip(solver.lengths(queries)) {
            list.push(&JsonAnswer { k: query.k(), length: Number(length), cover: None })?;
        }
    } else {
        solver
            .iter_answers(queries)
            .try_for_each(|answer| list.push(&JsonAnswer::from(&answer)))?;
    }
    list.end()
}
