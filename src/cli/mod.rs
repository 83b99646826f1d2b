//! The command line: one file a subcommand, each taking arguments in and giving a report out.

mod completions;
mod files;
mod json;
mod solve;
mod style;

use anyhow::Result;
use clap::{Parser, Subcommand};
use std::io;

const EXAMPLES: &str = "\
Examples:
  acoperire                              acoperire.in to acoperire.out, in this folder
  acoperire solve example.in             print the answers

Exit status: 0 done, full score or valid; 1 below full score or invalid; 2 could not do the job.";

/// Cover at least half of each of N intervals with at most K intervals, as short as possible.
///
/// With no command, solves acoperire.in into acoperire.out, as in the contest.
#[derive(Parser)]
#[command(name = "acoperire", version, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    Solve(solve::Args),
    Completions(completions::Args),
}

/// How a command ended. The judge protocols have their own numbers.
#[derive(Clone, Copy)]
struct Status(u8);

impl Status {
    const DONE: Status = Status(0);
    const FAILED: Status = Status(2);
}

/// Runs the command that the process was started with, and returns its exit status.
pub fn main() -> u8 {
    let status = run().unwrap_or_else(|error| {
        if is_closed_pipe(&error) {
            return Status::DONE;
        }
        style::report_error(&error);
        Status::FAILED
    });
    status.0
}

fn run() -> Result<Status> {
    // Building the argument parser would be a noticeable share of the main job.
    if std::env::args_os().len() <= 1 {
        return solve::contest();
    }
    let cli = match Cli::try_parse() {
        Ok(cli) => cli,
        // Help and the version arrive here too. `exit` would hide a failure to print them.
        Err(message) => {
            message.print()?;
            return Ok(if message.use_stderr() { Status::FAILED } else { Status::DONE });
        }
    };
    match cli.command {
        None => solve::contest(),
        Some(Command::Solve(args)) => solve::run(&args),
        Some(Command::Completions(args)) => completions::run(&args),
    }
}

fn is_closed_pipe(error: &anyhow::Error) -> bool {
    error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
}
