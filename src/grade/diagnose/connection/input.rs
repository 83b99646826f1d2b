//! Where a program takes its input from. The input is offered in one more place, and a program
//! that then behaves differently has looked there.

use super::names::Names;
use crate::grade::diagnose::fault::{FileFault, Misuse};
use crate::grade::run::{Run, Runner, INPUT_FILE};
use crate::system::error::Result;

#[derive(Default)]
pub struct InputUse {
    pub faults: Vec<FileFault>,
    /// A run in which the program did get its input, and so shows where its answer goes.
    pub better_run: Option<Run>,
}

impl InputUse {
    /// The program does open its input, but misuses it.
    fn misused(fault: FileFault) -> InputUse {
        InputUse { faults: vec![fault], better_run: None }
    }

    /// The program does not open its input.
    fn missed(fault: FileFault, better_run: Option<Run>, names: &Names) -> InputUse {
        let mut faults = vec![fault];
        faults.extend(names.left_out_by_judges());
        InputUse { faults, better_run }
    }
}

pub fn examine(runner: Runner, usual: &Run, names: &Names) -> Result<InputUse> {
    let channel = runner.channel;
    let size = usual.traces.files.get(INPUT_FILE).copied();
    if usual.report.is_none() && size.is_some_and(|size| size != usual.test.text().len() as u64) {
        return Ok(InputUse::misused(Misuse::DestroysInput.at(None)));
    }

    let other = channel.other().input_path();
    if let Some(fed) = reacts_to(other, runner, usual)? {
        let line = names.line_of(other);
        if usual.traces.has_read_input == Some(true) {
            return Ok(InputUse::misused(Misuse::ReadsBothChannels(channel).at(line)));
        }
        return Ok(InputUse::missed(Misuse::ReadsOtherChannel(channel).at(line), Some(fed), names));
    }
    if usual.traces.has_read_input == Some(true) {
        return Ok(InputUse::default());
    }

    for name in names.in_place_of(INPUT_FILE) {
        // No file can be put at a path on the student's own computer, so that is taken on trust.
        let is_elsewhere = name.contains(['/', '\\', ':']);
        let is_trusted = is_elsewhere && names.is_certain(name) && !names.is_certain(INPUT_FILE);
        let fed = if is_elsewhere { None } else { reacts_to(name, runner, usual)? };
        if fed.is_some() || is_trusted {
            let fault = Misuse::ReadsFile(channel, name.into()).at(names.line_of(name));
            return Ok(InputUse::missed(fault, fed, names));
        }
    }
    // A program that crashes or stops with an error may simply not have got as far as reading.
    let has_finished = usual.has_ended_well() && usual.traces.stderr.is_empty();
    if usual.traces.has_read_input == Some(false)
        && (has_finished || names.opens_input_only_elsewhere())
    {
        return Ok(InputUse::missed(Misuse::ReadsNothing(channel).at(None), None, names));
    }
    Ok(InputUse::default())
}

/// The run with the input at `path` as well, if that changes what the program does.
fn reacts_to(path: &str, runner: Runner, usual: &Run) -> Result<Option<Run>> {
    let feeding = Runner { extra_input: Some(path), ..runner };
    let fed = feeding.run(&usual.test)?;
    if fed.behaves_like(usual) || fed.traces.has_read_extra_input == Some(false) {
        return Ok(None);
    }
    // The difference must not be chance.
    let is_steady = feeding.run(&usual.test)?.behaves_like(&fed)
        && !runner.run(&usual.test)?.behaves_like(&fed);
    Ok(is_steady.then_some(fed))
}
