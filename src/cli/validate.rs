//! `acoperire validate`

use super::files::{self, Input};
use super::{json, style, Status};
use crate::judge::{validate, Validation};
use crate::system::colours::{BAD, GOOD};
use crate::system::error::Result;
use crate::tools::json::subtask_numbers;
use serde_json::json;
use std::io::{self, Write};

/// Check that inputs keep the contest's exact layout and limits, and name their subtasks
#[derive(clap::Args)]
#[command(after_help = "Example:\n  acoperire validate tests/*.in")]
pub struct Args {
    /// The input files, or - for standard input
    #[arg(value_name = "IN", required = true)]
    inputs: Vec<Input>,
    /// Write one JSON object
    #[arg(long)]
    json: bool,
}

pub fn run(args: &Args) -> Result<Status> {
    files::one_standard_input(&args.inputs)?;
    let mut status = Status::DONE;
    let mut entries = Vec::new();
    for input in &args.inputs {
        // One unreadable file does not keep the others from their verdicts.
        let result = input.read(validate);
        match &result {
            Ok(validation) => {
                status = status.max(Status::passed_if(validation.is_valid()));
                if !args.json {
                    style::print(|out| write_report(out, input, validation))?;
                }
            }
            Err(error) => {
                status = Status::FAILED;
                style::report_error(error);
            }
        }
        entries.push(to_json(input, &result));
    }
    if args.json {
        json::print(&json!({ "files": entries }))?;
    }
    Ok(status)
}

fn write_report(out: &mut dyn Write, input: &Input, validation: &Validation) -> io::Result<()> {
    if validation.is_valid() {
        let plural = if validation.subtasks().len() == 1 { "" } else { "s" };
        let numbers = style::numbers(validation.subtasks(), ", ");
        return writeln!(out, "{input}: {GOOD}valid{GOOD:#}, subtask{plural} {numbers}");
    }
    writeln!(out, "{input}: {BAD}invalid{BAD:#}")?;
    validation.violations().iter().try_for_each(|violation| writeln!(out, "  {violation}"))
}

fn to_json(input: &Input, result: &Result<Validation>) -> serde_json::Value {
    let (subtasks, errors) = match result {
        Ok(validation) => {
            (validation.subtasks(), validation.violations().iter().map(|v| v.to_string()).collect())
        }
        Err(error) => (&[][..], vec![error.whole().to_string()]),
    };
    let path = match input {
        Input::Standard => "-".into(),
        Input::File(path) => path.to_string_lossy(),
    };
    json!({"path": path, "valid": errors.is_empty(), "subtasks": subtask_numbers(subtasks), "errors": errors})
}
