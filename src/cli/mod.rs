//! The command line: one file a subcommand, each taking arguments in and giving a report out.

mod check;
mod completions;
mod explain;
#[cfg(windows)]
mod explorer;
mod export;
mod files;
mod generate;
mod grade;
mod json;
mod locale;
mod protocol;
mod solve;
mod style;
mod test_files;
mod test_flags;
mod validate;

use crate::message::Locale;
use crate::system::error::Result;
use clap::error::ErrorKind;
use clap::{Parser, Subcommand};
use std::ffi::OsString;
use std::path::Path;

const EXAMPLES: &str = "\
Examples:
  acoperire                              acoperire.in to acoperire.out, in this folder
  acoperire solve example.in             print the answers
  acoperire explain example.in -k 2      draw one answer, with its proof
  acoperire check example.in my.out      score an output, with reasons
  acoperire grade my.cpp                 score a program, and find where it goes wrong
  acoperire grade class --save 11A       score a folder or a zip of programs
  acoperire generate --suite suite       write the tests and their answers
  acoperire export kilonova -o a.zip     pack the problem for a judge

The exit status is 0 if all is well, 1 if points were lost or an input is not valid, and 2 if the
job could not be done.";

/// Cover at least half of each of N intervals with at most K intervals, as short as possible.
///
/// With no command, it reads acoperire.in and writes the answers to acoperire.out, as in the contest.
#[derive(Parser)]
#[command(name = "acoperire", version, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
    /// The language of reports. By default it is that of ACOPERIRE_LANG, or at a terminal the system's
    #[arg(long, global = true)]
    lang: Option<Locale>,
}

#[derive(Subcommand)]
enum Command {
    Solve(solve::Args),
    Check(check::Args),
    Validate(validate::Args),
    Generate(generate::Args),
    Grade(grade::Args),
    Explain(explain::Args),
    Export(export::Args),
    Completions(completions::Args),
}

/// How a command ended. The judge protocols have their own numbers.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Status(u8);

impl Status {
    const DONE: Status = Status(0);
    const FAILED: Status = Status(2);

    /// 0 for a full score or a valid input, and 1 otherwise.
    fn passed_if(passed: bool) -> Status {
        Status(u8::from(!passed))
    }
}

/// Runs the command that the process was started with, and returns its exit status.
pub fn main() -> u8 {
    #[cfg(windows)]
    if crate::system::explorer::is_parent() {
        return explorer::run();
    }
    finish(run())
}

fn finish(result: Result<Status>) -> u8 {
    let status = result.unwrap_or_else(|error| {
        style::report_error(&error);
        Status::FAILED
    });
    status.0
}

fn run() -> Result<Status> {
    // Building the argument parser would be a noticeable share of the main job.
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    if arguments.is_empty() {
        return solve::contest();
    }
    #[cfg(unix)]
    if arguments[0] == crate::grade::SUPERVISE {
        return crate::grade::supervise(&arguments[1..]).map(|()| Status::DONE);
    }
    if let Some(files) = protocol::testlib_call(&arguments) {
        return protocol::run(protocol::Protocol::Testlib, &files);
    }
    // Windows shells leave wildcards to the program.
    #[cfg(windows)]
    return parse_and_run(wild::args_os().collect());
    #[cfg(not(windows))]
    parse_and_run(std::env::args_os().collect())
}

/// The first of the `arguments` is the name of this program.
fn parse_and_run(arguments: Vec<OsString>) -> Result<Status> {
    let cli = match Cli::try_parse_from(&arguments) {
        Ok(cli) => cli,
        // Help and the version arrive here too. `exit` would hide a failure to print them.
        Err(message) => {
            if message.kind() == ErrorKind::InvalidSubcommand {
                refuse_file_as_command(Path::new(&arguments[1]))?;
            }
            files::ignoring_closed_pipe(message.print())?;
            return Ok(if message.use_stderr() { Status::FAILED } else { Status::DONE });
        }
    };
    cli.lang.into_iter().for_each(locale::choose);
    match cli.command {
        None => solve::contest(),
        Some(Command::Solve(args)) => solve::run(&args),
        Some(Command::Check(args)) => check::run(&args),
        Some(Command::Validate(args)) => validate::run(&args),
        Some(Command::Generate(args)) => generate::run(&args),
        Some(Command::Grade(args)) => grade::run(&args),
        Some(Command::Explain(args)) => explain::run(&args),
        Some(Command::Export(args)) => export::run(&args),
        Some(Command::Completions(args)) => completions::run(&args),
    }
}

/// Fails with the command that was probably meant, if `word` looks like a file.
fn refuse_file_as_command(word: &Path) -> Result<()> {
    if word.extension().is_none() && !word.exists() {
        return Ok(());
    }
    let is_input = word.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("in"));
    let command = if is_input { "solve" } else { "grade" };
    let name = word.display().to_string();
    let quote = if name.contains(' ') { "\"" } else { "" };
    let meant = format!("acoperire {command} {quote}{name}{quote}");
    fail!(
        "{name} is not a command; to {command} it, use `{meant}`",
        "{name} nu este o comandă; poate ai vrut `{meant}`"
    );
}
