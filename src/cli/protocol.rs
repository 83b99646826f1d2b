//! `acoperire check --protocol`: arguments, replies and exit codes as judges expect them.

use super::files::{self, Input, Output};
use super::Status;
use crate::judge::{Reply, Ruling, Score, Verdict};
use anyhow::{bail, Result};
use std::ffi::OsString;
use std::io::{self, Write};

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Protocol {
    /// CMS and Kilonova: the score on standard output
    #[value(alias = "kilonova")]
    Cms,
    /// Polygon, Codeforces and oj: the verdict in the exit status
    Testlib,
}

/// The files of a testlib call, if this is one. Its syntax is not clap's: it has `-appes`, and a
/// usage error is a verdict.
pub fn testlib_call(arguments: &[OsString]) -> Option<Vec<Input>> {
    let (command, rest) = arguments.split_first()?;
    let (mut files, mut is_testlib) = (Vec::new(), false);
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
    let jury_fault = |error: anyhow::Error| Ruling::JuryFault(format!("{error:#}"));
    let reply = match protocol {
        Protocol::Cms => cms(files).unwrap_or_else(jury_fault).cms_reply(),
        Protocol::Testlib => {
            testlib(files).unwrap_or_else(|error| Outcome::of(&jury_fault(error))).reply()
        }
    };
    Output::Standard.save(reply.stdout)?;
    files::ignoring_closed_pipe(io::stderr().write_all(reply.stderr.as_bytes()))?;
    Ok(Status(reply.status))
}

fn cms(files: &[Input]) -> Result<Ruling> {
    files::one_standard_input(files)?;
    Ok(Ruling::for_cms(files.iter().map(Input::open).collect()))
}

fn testlib(files: &[Input]) -> Result<Outcome> {
    files::one_standard_input(files)?;
    let is_xml_flag = |flag: &Input| flag.to_string().eq_ignore_ascii_case("-appes");
    let (report, spell): (_, fn(&Outcome) -> String) = match files {
        [_, _] | [_, _, _] => (None, Outcome::plain),
        [_, _, _, Input::File(report)] => (Some(report), Outcome::plain),
        [_, _, _, Input::File(report), flag] if is_xml_flag(flag) => (Some(report), Outcome::xml),
        _ => bail!("expected IN OUT [ANS [REPORT [-appes]]]"),
    };
    let outcome =
        Outcome::of(&Ruling::on(files[0].open(), files[1].open(), files.get(2).map(Input::open)));
    if let Some(report) = report {
        let report = Output::File(report.clone());
        files[..3].iter().try_for_each(|file| report.refuse_to_overwrite(file))?;
        report.save(spell(&outcome))?;
    }
    Ok(outcome)
}

/// A ruling in testlib's terms.
struct Outcome {
    kind: Kind,
    points: Option<String>,
    message: String,
}

struct Kind {
    status: u8,
    word: &'static str,
    xml: &'static str,
}

const ACCEPTED: Kind = Kind { status: 0, word: "ok", xml: "accepted" };
const WRONG: Kind = Kind { status: 1, word: "wrong answer", xml: "wrong-answer" };
const FORMAT: Kind = Kind { status: 2, word: "wrong output format", xml: "presentation-error" };
const FAIL: Kind = Kind { status: 3, word: "FAIL", xml: "fail" };
const POINTS: Kind = Kind { status: 7, word: "points", xml: "points" };

impl Outcome {
    fn of(ruling: &Ruling) -> Outcome {
        let kind = match ruling {
            Ruling::JuryFault(_) => FAIL,
            Ruling::Unreadable(_) => FORMAT,
            Ruling::Scored(report) if report.score() == Score::FULL => ACCEPTED,
            Ruling::Scored(report) => match report.worst().map(|at| report.queries()[at].verdict())
            {
                Some(Verdict::MalformedLength | Verdict::MissingLength) => FORMAT,
                Some(Verdict::LengthTooLong | Verdict::LengthImpossible) => WRONG,
                _ => POINTS,
            },
        };
        let points = (kind.status == POINTS.status).then(|| ruling.fraction());
        Outcome { kind, points, message: ruling.message() }
    }

    fn reply(&self) -> Reply {
        let stderr = format!("{} {}\n", self.kind.word, self.plain());
        Reply { stdout: String::new(), stderr, status: self.kind.status }
    }

    fn plain(&self) -> String {
        self.points.iter().chain([&self.message]).cloned().collect::<Vec<_>>().join(" ")
    }

    fn xml(&self) -> String {
        let points = self.points.as_ref().map(|points| format!(" points = \"{points}\""));
        let text = self.plain().replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
        format!(
            "<?xml version=\"1.0\" encoding=\"windows-1251\"?><result outcome = \"{}\"{}>{text}</result>\n",
            self.kind.xml,
            points.unwrap_or_default()
        )
    }
}
