//! `acoperire check --protocol`: the arguments as judges pass them.

use super::files::{self, Input, Output};
use super::Status;
use crate::judge::protocol::{cms, testlib, Judgement};
use crate::system::error::{Error, Result};
use std::ffi::OsString;
use std::io::{self, Write};

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Protocol {
    /// CMS and Kilonova: the score on standard output
    #[value(alias = "kilonova")]
    Cms,
    /// oj, and others that call a testlib checker: the verdict in the exit status
    Testlib,
}

/// The files of a testlib call, if this is one. Clap cannot parse it: it has the flag `-appes`,
/// and a usage error must become a verdict.
pub fn testlib_call(arguments: &[OsString]) -> Option<Vec<Input>> {
    let (command, rest) = arguments.split_first()?;
    let mut files = Vec::new();
    let mut is_testlib = false;
    let mut rest = rest.iter();
    while let Some(argument) = rest.next() {
        match argument.to_str() {
            Some("--protocol") => is_testlib = rest.next()? == "testlib",
            Some("--protocol=testlib") => is_testlib = true,
            Some("--testset" | "--group") => drop(rest.next()),
            Some("-h" | "--help" | "--json") => return None,
            _ => files.push(Input::from(argument.clone())),
        }
    }
    (command == "check" && is_testlib).then_some(files)
}

pub fn run(protocol: Protocol, files: &[Input]) -> Result<Status> {
    let jury_fault = |error: Error| Judgement::JuryFault(error.whole().to_string());
    let reply = match protocol {
        Protocol::Cms => cms::reply(&judge_for_cms(files).unwrap_or_else(jury_fault)),
        Protocol::Testlib => testlib::reply(&judge_for_testlib(files).unwrap_or_else(jury_fault)),
    };
    Output::Standard.save(reply.stdout)?;
    files::ignoring_closed_pipe(io::stderr().write_all(reply.stderr.as_bytes()))?;
    Ok(Status(reply.status))
}

fn judge_for_cms(files: &[Input]) -> Result<Judgement> {
    files::one_standard_input(files)?;
    Ok(cms::judge(files.iter().map(Input::open).collect()))
}

/// Also writes the report, if one is asked for.
fn judge_for_testlib(files: &[Input]) -> Result<Judgement> {
    files::one_standard_input(files)?;
    let is_xml = |flag: &Input| flag.to_string().eq_ignore_ascii_case("-appes");
    let (report, spell): (_, fn(&Judgement) -> String) = match files {
        [_, _] | [_, _, _] => (None, testlib::plain_report),
        [_, _, _, Input::File(report)] => (Some(report), testlib::plain_report),
        [_, _, _, Input::File(report), flag] if is_xml(flag) => (Some(report), testlib::xml_report),
        _ => {
            fail!(
                "expected IN OUT [ANS [REPORT [-appes]]]",
                "se așteaptă IN OUT [ANS [REPORT [-appes]]]"
            )
        }
    };
    let judgement = Judgement::on(files[0].open(), files[1].open(), files.get(2).map(Input::open));
    if let Some(report) = report {
        let report = Output::File(report.clone());
        files[..3].iter().try_for_each(|file| report.refuse_to_overwrite(file))?;
        report.save(spell(&judgement))?;
    }
    Ok(judgement)
}
