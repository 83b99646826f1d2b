//! Why a program that ends well leaves no answer.

use super::names::Names;
use crate::grade::diagnose::fault::{FileFault, Misuse};
use crate::grade::run::{Channel, Input, Run, RunVerdict, Runner, INPUT_FILE, OUTPUT_FILE};
use crate::system::error::Result;
use crate::tools::generate::{answer_text, problem, sized};

/// An output shorter than this was not cut off at the end of a buffer.
const SMALLEST_BUFFER: usize = 100;

/// The answer goes to another place.
pub fn misplaced(channel: Channel, run: &Run, names: &Names) -> Option<FileFault> {
    if run.verdict != RunVerdict::NoOutput {
        return None;
    }
    let files = &run.traces.files;
    let has_output_file = channel == Channel::Files && files.contains_key(OUTPUT_FILE);
    let others = || files.iter().filter(|(name, _)| *name != INPUT_FILE);
    let first_word = run.traces.stdout.split_whitespace().next().unwrap_or_default();

    let file = if let Some((written, _)) = others().find(|(_, &size)| size > 0) {
        written
    } else if first_word.parse::<f64>().is_ok() {
        return Some(Misuse::WritesToScreen.at(None));
    } else if has_output_file {
        return None;
    } else if let Some((created, _)) = others().next() {
        created
    } else {
        // A file in a folder that is not there cannot be created, so only the source shows it.
        names
            .in_place_of(OUTPUT_FILE)
            .into_iter()
            .find(|name| name.contains(['/', '\\']) && names.is_certain(name))?
    };
    Some(Misuse::WritesToFile(channel, file.to_string()).at(names.line_of(file)))
}

/// A short answer is lost whole, and a long one loses its end: both were left in a buffer.
///
/// Reading from `cin` flushes `cout`, so with several queries only the last answer may be lost.
pub fn never_flushed(runner: Runner) -> Result<Option<FileFault>> {
    let with_one_query = |n| problem((0..n).map(|nth| sized(1000 * nth, 1)).collect(), &[n]);
    let short = runner.run(&Input::unnamed(with_one_query(3)))?;
    // A file stream of libc++ writes its first character at once.
    let is_lost = short.traces.files.get(OUTPUT_FILE).is_some_and(|&size| size <= 1);
    if !is_lost || !short.has_ended_well() {
        return Ok(None);
    }
    let mut long = runner.run(&Input::unnamed(with_one_query(2000)))?;
    long.traces.output.retain(|&byte| byte != b'\r');
    let written = &long.traces.output;
    let is_cut = written.len() >= SMALLEST_BUFFER
        && answer_text(&long.test.problem).starts_with(written)
        && !long.passes();
    Ok((long.report.is_some() && is_cut).then(|| Misuse::NeverFlushes.at(None)))
}

/// The answer goes nowhere.
pub fn missing(channel: Channel, run: &Run, names: &Names) -> Vec<FileFault> {
    let is_silent = run.verdict == RunVerdict::NoOutput && run.traces.stderr.is_empty();
    if !is_silent || channel != Channel::Files {
        return Vec::new();
    }
    let misuse = if run.traces.files.contains_key(OUTPUT_FILE) {
        Misuse::LeavesOutputEmpty
    } else if names.declares_an_fstream() {
        Misuse::NeverCreatesWithFstream
    } else {
        Misuse::NeverCreatesOutput
    };
    let mut faults = vec![misuse.at(None)];
    if run.traces.has_read_input.is_none() {
        faults.push(Misuse::MayReadNothing.at(None));
    }
    faults
}
