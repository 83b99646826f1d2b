//! `acoperire grade`

mod progress;
mod report;

use super::files::{self, Input, Output};
use super::{json, style, Status};
use crate::judge::Score;
use crate::text::read_problem;
use crate::tools::generate::{answer_text, suite, Test};
use crate::tools::grade::{grade, Channel, Counterexample, Options, Rules, RunVerdict};
use anyhow::{ensure, Context, Result};
use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

/// Run a program on the tests, score it, and find a small input that breaks it
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  acoperire grade my.cpp
  acoperire grade my.py --stdio --time-limit 5 --save failure

This is not a security sandbox: the program runs with your rights.")]
pub struct Args {
    /// An executable, or a source file in C++, C, Rust or Python
    solution: PathBuf,
    /// The program uses standard input and output, not acoperire.in and acoperire.out
    #[arg(long)]
    stdio: bool,
    /// Seconds of CPU time for each test
    #[arg(long, value_name = "S", default_value = Rules::DEFAULT_SECONDS, value_parser = positive_seconds)]
    time_limit: Duration,
    /// MiB of memory for each test
    #[arg(long, value_name = "MIB", default_value_t = Rules::DEFAULT_MIB, value_parser = clap::value_parser!(u64).range(1..=1 << 20))]
    memory_limit: u64,
    /// Use the .in files of this folder instead of the built-in suite
    #[arg(long, value_name = "DIR")]
    tests: Option<PathBuf>,
    /// Seconds to spend looking for a small failing input
    #[arg(long, value_name = "S", default_value = "10", value_parser = seconds)]
    shrink_time: Duration,
    /// Save that input, its answer and the program's output as counterexample.in, .ok and .out
    #[arg(long, value_name = "DIR")]
    save: Option<PathBuf>,
    /// List every test with its time and memory
    #[arg(short, long)]
    verbose: bool,
    /// Write one JSON object
    #[arg(long)]
    json: bool,
}

fn seconds(text: &str) -> Result<Duration> {
    let seconds = text.parse().ok().filter(|seconds| (0.0..=86_400.0).contains(seconds));
    seconds.map(Duration::from_secs_f64).context("expected seconds, from 0 to 86400, such as 0.5")
}

fn positive_seconds(text: &str) -> Result<Duration> {
    Some(seconds(text)?).filter(|limit| !limit.is_zero()).context("no program runs in no time")
}

pub fn run(args: &Args) -> Result<Status> {
    let tests = args.tests.as_deref().map_or_else(|| Ok(suite()), read_tests)?;
    let channel = if args.stdio { Channel::Stdio } else { Channel::Files };
    let options = Options {
        solution: &args.solution,
        tests: &tests,
        rules: Rules { channel, cpu: args.time_limit, memory_mib: args.memory_limit },
        shrink_budget: args.shrink_time,
    };
    let grading = grade(&options, &|step| progress::show(step, tests.len()))?;

    if args.json {
        json::print(&report::to_json(&grading))?;
    } else {
        style::print(|out| {
            if args.verbose {
                report::write_tests(out, &grading)?;
            }
            report::write_summary(out, &grading)
        })?;
    }
    if let (Some(folder), Some(found)) = (&args.save, &grading.counterexample) {
        save(found, folder)?;
    }
    let fault =
        grading.tests.iter().find(|graded| graded.outcome.verdict == RunVerdict::GraderFault);
    match fault {
        Some(fault) => anyhow::bail!("the points are not reliable: {}", fault.outcome.message),
        None => Ok(Status::passed_if(grading.score() == Score::FULL)),
    }
}

fn read_tests(folder: &Path) -> Result<Vec<Test>> {
    let paths =
        fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<PathBuf> =
        paths.with_context(|| format!("cannot read {}", folder.display()))?;
    paths.retain(|path| {
        path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("in"))
    });
    paths.sort();
    ensure!(!paths.is_empty(), "there is no .in file in {}", folder.display());
    let read = |path: PathBuf| {
        let name =
            path.file_stem().unwrap_or_default().to_string_lossy().replace(char::is_control, "?");
        Ok(Test::new(name, Input::File(path).read(read_problem)?))
    };
    paths.into_iter().map(read).collect()
}

fn save(found: &Counterexample, folder: &Path) -> Result<()> {
    files::create_folder(folder)?;
    let file = |extension| Output::File(folder.join("counterexample").with_extension(extension));
    file("in").save(found.problem.to_string())?;
    file("ok").save(answer_text(&found.problem))?;
    file("out").save(&found.run.output)
}
