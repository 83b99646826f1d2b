//! `acoperire check`

use super::files::{self, Input};
use super::{json, locale, protocol, style, Status};
use crate::grade::{INPUT_FILE, OUTPUT_FILE};
use crate::judge::{check, Report, Score};
use crate::system::colours::{self, BOLD};
use crate::system::error::Result;
use crate::text::read_problem;
use crate::tools::json::share;
use serde_json::json;
use std::io::{self, Write};

/// Score an output, and give the reason for each lost point
#[derive(clap::Args)]
#[command(
    override_usage = "acoperire check [--json] [IN OUT]
       acoperire check --protocol cms IN ANS OUT
       acoperire check --protocol testlib IN OUT [ANS [REPORT [-appes]]]",
    after_help = "\
Examples:
  acoperire check                       acoperire.in and acoperire.out, in this folder
  acoperire check example.in my.out
  ./my < example.in | acoperire check example.in -"
)]
pub struct Args {
    /// The input, and then the output to score. With --protocol, the files that the judge gives
    #[arg(value_name = "FILE")]
    files: Vec<Input>,
    /// Answer in the form that a judge expects from its checker
    #[arg(long, conflicts_with = "json")]
    protocol: Option<protocol::Protocol>,
    /// Write one JSON object
    #[arg(long)]
    json: bool,
}

pub fn run(args: &Args) -> Result<Status> {
    if let Some(protocol) = args.protocol {
        return protocol::run(protocol, &args.files);
    }
    let usual = [INPUT_FILE, OUTPUT_FILE].map(|name| Input::File(name.into()));
    let files = if args.files.is_empty() { &usual[..] } else { &args.files };
    let [input, output] = files else {
        fail!(
            "check takes two files, IN and OUT; it solves IN itself, so it needs no answer \
                 file",
            "check primește două fișiere, cel de intrare și cel de ieșire; răspunsul corect \
                 îl calculează singur"
        );
    };
    files::one_standard_input([input, output])?;
    let problem = input.read(read_problem)?;
    let report = output.read(|output| check(&problem, output))?;
    if args.json {
        json::print(&to_json(&report))?;
    } else {
        style::print(|out| write_report(out, &report))?;
    }
    Ok(Status::passed_if(report.score() == Score::FULL))
}

fn write_report(out: &mut dyn Write, report: &Report) -> io::Result<()> {
    let locale = locale::of_reports();
    for (index, query) in report.queries().iter().enumerate() {
        let share = query.verdict().share();
        let style = colours::of_score(share);
        writeln!(out, "{style}{share:>4}{style:#}  {}", report.describe(index).in_locale(locale))?;
    }
    writeln!(out, "{BOLD}{}{BOLD:#}", report.score_message().in_locale(locale))
}

fn to_json(report: &Report) -> serde_json::Value {
    let score = report.score();
    json!({
        "score": share(score, 1),
        "fraction": [score.numerator(), score.denominator()],
        "queries": Vec::from_iter(report.queries().iter().map(json::verdict)),
    })
}
