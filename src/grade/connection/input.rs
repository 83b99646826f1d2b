//! Where a program takes its input from. The input is offered in one more place, and a program
//! that then behaves differently has looked there.

use super::names::{quoted, Names};
use crate::grade::finding::{Finding, FindingKind::WrongFile};
use crate::grade::run::{Run, Runner, INPUT_FILE};
use anyhow::Result;

#[derive(Default)]
pub struct Reading {
    pub findings: Vec<Finding>,
    /// A run in which the program did get its input, and so shows where its answer goes.
    pub better_run: Option<Run>,
}

impl Reading {
    /// The program does open its input, but misuses it.
    fn misused(message: String, line: Option<u32>) -> Reading {
        Reading { findings: vec![WrongFile.saying(message, line)], better_run: None }
    }

    /// The program does not open its input.
    fn missed(
        message: String,
        line: Option<u32>,
        better_run: Option<Run>,
        names: &Names,
    ) -> Reading {
        let mut findings = vec![WrongFile.saying(message, line)];
        findings.extend(names.left_out_by_judges());
        Reading { findings, better_run }
    }
}

pub fn examine(runner: Runner, usual: &Run, names: &Names) -> Result<Reading> {
    let expected = runner.channel.input();
    let size = usual.traces.files.get(INPUT_FILE).copied();
    if usual.report.is_none() && size.is_some_and(|size| size != usual.test.text().len() as u64) {
        let message =
            format!("the program opens {INPUT_FILE} for writing, which destroys the input");
        return Ok(Reading::misused(message, None));
    }

    let other = runner.channel.other();
    if let Some(fed) = reacts_to(other.input_path(), runner, usual)? {
        let name = other.input();
        if usual.traces.has_read_input == Some(true) {
            let message = format!(
                "the program reads {name} as well as {expected}, which has all of the input"
            );
            return Ok(Reading::misused(message, names.line_of(name)));
        }
        let message = format!("the program reads {name}, but the input is in {expected}");
        return Ok(Reading::missed(message, names.line_of(name), Some(fed), names));
    }
    if usual.traces.has_read_input == Some(true) {
        return Ok(Reading::default());
    }

    for name in names.in_place_of(INPUT_FILE) {
        // No file can be put at a path on the student's own computer, so that is taken on trust.
        let is_elsewhere = name.contains(['/', '\\', ':']);
        let fed = if is_elsewhere { None } else { reacts_to(name, runner, usual)? };
        if fed.is_some() || (is_elsewhere && names.line_of(INPUT_FILE).is_none()) {
            let message = format!("{expected} is never read: the program opens {}", quoted(name));
            return Ok(Reading::missed(message, names.line_of(name), fed, names));
        }
    }
    let conditional = names.under_any_condition();
    for name in conditional.in_place_of(INPUT_FILE) {
        if names.line_of(name).is_some() || name.contains(['/', '\\', ':']) {
            continue;
        }
        if let Some(fed) = reacts_to(name, runner, usual)? {
            let message = format!("{expected} is never read: the program opens {}", quoted(name));
            return Ok(Reading::missed(message, conditional.line_of(name), Some(fed), names));
        }
    }
    // A program that crashes or stops with an error may simply not have got as far as reading.
    let has_finished = usual.has_ended_well() && usual.traces.stderr.is_empty();
    if usual.traces.has_read_input == Some(false)
        && (has_finished || names.opens_input_only_elsewhere())
    {
        return Ok(Reading::missed(format!("{expected} is never read"), None, None, names));
    }
    Ok(Reading::default())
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
