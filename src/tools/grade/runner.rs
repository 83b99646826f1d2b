//! Runs the program on one input, in a fresh folder, and judges what it leaves.

use super::outcome::{Outcome, RunVerdict};
use super::process::{self, Allowance, Ending, Interrupted, Interrupts, Launch, Usage, MIB};
use crate::judge::check;
use crate::model::Problem;
use crate::text::escaped;
use anyhow::Result;
use std::ffi::OsString;
use std::fs::{self, File};
use std::path::Path;
use std::time::Duration;

/// What runtimes print when they are refused memory.
const ALLOCATION_FAILURES: [&str; 3] = ["std::bad_alloc", "MemoryError", "memory allocation of"];

/// How the program gets its input and gives its output.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Channel {
    Files,
    Stdio,
}

#[derive(Clone, Copy)]
pub struct Rules {
    pub channel: Channel,
    pub cpu: Duration,
    pub memory_mib: u64,
}

impl Rules {
    pub const DEFAULT_SECONDS: &str = "1";
    pub const DEFAULT_MIB: u64 = 256;
}

#[derive(Clone, Copy)]
pub struct Runner<'a> {
    pub command: &'a [OsString],
    pub rules: Rules,
    pub interrupts: &'a Interrupts,
}

pub struct Run {
    pub outcome: Outcome,
    pub output: Vec<u8>,
}

impl Runner<'_> {
    /// Any other trouble than an interrupt becomes the verdict "grader fault".
    pub fn run(&self, problem: &Problem) -> Result<Run, Interrupted> {
        self.try_run(problem).or_else(|error| match error.downcast::<Interrupted>() {
            Ok(interrupted) => Err(interrupted),
            Err(error) => Ok(Run {
                outcome: Outcome::unchecked(
                    RunVerdict::GraderFault,
                    format!("{error:#}"),
                    Usage::default(),
                ),
                output: Vec::new(),
            }),
        })
    }

    fn try_run(&self, problem: &Problem) -> Result<Run> {
        let scratch = super::scratch_folder()?;
        let path = |name: &str| scratch.path().join(name);
        let (input, output) = match self.rules.channel {
            Channel::Files => (path("work/acoperire.in"), path("work/acoperire.out")),
            Channel::Stdio => (path("stdin"), path("stdout")),
        };
        fs::create_dir(path("work"))?;
        fs::write(&input, problem.to_string())?;

        let file_size = 8 * MIB + 32 * problem.most_segments();
        let launch = Launch {
            command: self.command,
            folder: &path("work"),
            stdin: (self.rules.channel == Channel::Stdio)
                .then(|| File::open(&input))
                .transpose()?,
            stdout: File::create(path("stdout"))?,
            stderr: File::create(path("stderr"))?,
            allowance: Allowance {
                cpu: self.rules.cpu,
                memory: self.rules.memory_mib * MIB,
                file_size,
            },
        };
        let allowance = launch.allowance;
        let mut measured = process::run(launch, self.interrupts)?;
        // Python, for one, survives the signal and then fails in some other way.
        let is_full = |file: &Path| fs::metadata(file).is_ok_and(|file| file.len() >= file_size);
        if is_full(&output) || is_full(&path("stdout")) || is_full(&path("stderr")) {
            measured.ending = Ending::OverFileSize;
        }

        let written = if output.is_file() { fs::read(&output)? } else { Vec::new() };
        let outcome = match failure(&measured.ending, allowance, &fs::read(path("stderr"))?) {
            Some((verdict, message)) => Outcome::unchecked(verdict, message, measured.usage),
            None if written.is_empty() => {
                let message = match self.rules.channel {
                    Channel::Files => "nothing was written to acoperire.out",
                    Channel::Stdio => "nothing was written to standard output",
                };
                Outcome::unchecked(RunVerdict::NoOutput, message.to_string(), measured.usage)
            }
            None => Outcome::checked(check(problem, &written[..])?, measured.usage),
        };
        Ok(Run { outcome, output: written })
    }
}

fn failure(ending: &Ending, allowance: Allowance, stderr: &[u8]) -> Option<(RunVerdict, String)> {
    let stderr = String::from_utf8_lossy(stderr);
    let last_words =
        stderr.lines().map(str::trim).rfind(|line| !line.is_empty() && !line.starts_with("note:"));
    let crash = |how: String| {
        let words = last_words.unwrap_or("");
        let is_refused_memory = ALLOCATION_FAILURES.iter().any(|failure| words.contains(failure));
        let verdict = if is_refused_memory { RunVerdict::MemoryLimit } else { RunVerdict::Crash };
        match last_words {
            Some(words) => {
                (verdict, format!("{how}, after saying \"{}\"", escaped(words.as_bytes(), 120)))
            }
            None => (verdict, how),
        }
    };
    Some(match ending {
        Ending::Exit(0) => return None,
        Ending::Exit(code) => crash(format!("exited with code {code}")),
        Ending::Signal(name) => crash(format!("killed by {name}{}", likely_cause(name))),
        Ending::OverCpu => (
            RunVerdict::TimeLimit,
            format!("used more than {} s of CPU time", allowance.cpu.as_secs_f64()),
        ),
        Ending::OverWall => {
            let seconds = allowance.wall().as_secs_f64();
            (RunVerdict::TimeLimit, format!("still asleep or waiting after {seconds} s"))
        }
        Ending::OverMemory => {
            (RunVerdict::MemoryLimit, format!("used more than {} MiB", allowance.memory / MIB))
        }
        Ending::OverFileSize => {
            (RunVerdict::OutputLimit, format!("wrote more than {} MiB", allowance.file_size / MIB))
        }
    })
}

fn likely_cause(signal: &str) -> &'static str {
    match signal {
        "SIGSEGV" | "SIGBUS" => " (an index out of range, a bad pointer or endless recursion)",
        "SIGFPE" => " (a division by zero)",
        "SIGABRT" => " (a failed assertion or an uncaught exception)",
        _ => "",
    }
}
