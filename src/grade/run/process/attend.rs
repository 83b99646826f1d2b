//! The life of one command: start it, watch it, and clear up.

use super::excerpt::Excerpt;
use super::launch::{Ending, Launch, Measurement};
use super::native::Family;
use super::watch::{pause, Sample, Usage, Watch, PATIENCE};
use crate::system::error::Result;
use std::fs::{self, File};
use std::io;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

const SHORTEST_STEP: Duration = Duration::from_millis(4);

/// `may_go_on` is asked between samples, and an error from it ends the run early.
pub fn attend(launch: &Launch, may_go_on: impl Fn() -> Result<()>) -> Result<Measurement> {
    let mut family = match Family::start(&mut command(launch)?, launch) {
        Ok(family) => family,
        Err(error) => {
            let ending = Family::failure_to_start(error)?;
            let usage = Usage::default();
            return Ok(Measurement { ending, usage, stdout: String::new(), stderr: String::new() });
        }
    };
    let stdout = Excerpt::of(family.first.stdout.take())?;
    let stderr = Excerpt::of(family.first.stderr.take())?;

    let mut watch = Watch::new(launch.allowance);
    let started = Instant::now();
    let mut sampled = started;
    let ending = loop {
        pause(started);
        if let Some(status) = family.first.try_wait()? {
            break Family::ending(status);
        }
        may_go_on()?;
        // A sample costs as much as a short run, and the totals at the end are checked anyway.
        if sampled.elapsed() < (started.elapsed() / 8).clamp(SHORTEST_STEP, 5 * SHORTEST_STEP) {
            continue;
        }
        let step = std::mem::replace(&mut sampled, Instant::now()).elapsed();
        if let Some(limit) = watch.observe(with_files(family.sample(), launch), step) {
            break Ending::Over(limit);
        }
    };
    // A limit may have been passed after the last sample.
    let total = with_files(Sample { usage: family.end()?, ..Sample::default() }, launch);
    let ending = watch.observe(total, Duration::ZERO).map_or(ending, Ending::Over);
    let (stdout, stderr) = (stdout.text(PATIENCE), stderr.text(PATIENCE));
    Ok(Measurement { ending, usage: watch.usage, stdout, stderr })
}

fn command(Launch { invocation, folder, stdin, stdout, .. }: &Launch) -> io::Result<Command> {
    let stdin = stdin.as_ref().map(|name| File::open(folder.join(name))).transpose()?;
    let stdout = stdout.as_ref().map(|name| File::create(folder.join(name))).transpose()?;
    let mut command = Command::new(&invocation.words[0]);
    command
        .args(&invocation.words[1..])
        .current_dir(folder)
        .stdin(stdin.map_or_else(Stdio::null, Stdio::from))
        .stdout(stdout.map_or_else(Stdio::piped, Stdio::from))
        .stderr(Stdio::piped());
    Ok(command)
}

fn with_files(sample: Sample, Launch { folder, answer, .. }: &Launch) -> Sample {
    // Each file is asked for its size, because a listing on Windows lags behind an open file.
    let size = |path| fs::metadata(path).map_or(0, |file| file.len());
    let files = fs::read_dir(folder).into_iter().flatten().flatten();
    Sample {
        answer: answer.as_ref().map_or(0, |name| size(folder.join(name))),
        disk: files.map(|file| size(file.path())).sum(),
        ..sample
    }
}
