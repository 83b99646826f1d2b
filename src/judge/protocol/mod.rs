//! The checker as a judge calls it: the judgement on three files, and two ways to deliver it.

pub mod cms;
pub mod testlib;

use super::{check, Report, Verdict};
use crate::text::read_problem;
use std::io::{self, Read};

pub enum Judgement {
    Scored(Report),
    /// The contestant's output is missing or cannot be read.
    Unreadable(String),
    /// The input or the jury's answer is at fault.
    JuryFault(String),
}

/// What a checker prints, and its exit status.
pub struct Reply {
    pub stdout: String,
    pub stderr: String,
    pub status: u8,
}

impl Judgement {
    /// Takes each file as its opening turned out.
    pub fn on<R: Read>(
        input: io::Result<R>,
        output: io::Result<R>,
        answer: Option<io::Result<R>>,
    ) -> Judgement {
        let problem = match input.map_err(Into::into).and_then(read_problem) {
            Ok(problem) => problem,
            Err(error) => return Judgement::JuryFault(format!("bad input file: {error}")),
        };
        let is_sound =
            |verdict: Verdict| verdict.has_right_length() && verdict != Verdict::MalformedCover;
        match answer.map(|answer| check(&problem, answer?)) {
            Some(Err(error)) => return Judgement::JuryFault(format!("bad answer file: {error}")),
            Some(Ok(report)) => {
                if let Some(index) =
                    report.queries().iter().position(|query| !is_sound(query.verdict()))
                {
                    return Judgement::JuryFault(format!(
                        "bad answer file: {}",
                        report.describe(index)
                    ));
                }
            }
            None => {}
        }
        match output.and_then(|output| check(&problem, output)) {
            Ok(report) => Judgement::Scored(report),
            Err(error) => Judgement::Unreadable(format!("cannot read the output: {error}")),
        }
    }

    /// One line of printable ASCII.
    fn message(&self) -> String {
        match self {
            Judgement::Scored(report) => report.summary(),
            Judgement::Unreadable(why) | Judgement::JuryFault(why) => {
                why.replace(|character| !(' '..='~').contains(&character), "?")
            }
        }
    }

    /// The score from 0 to 1, cut to the four decimals of a percentage on display.
    fn fraction(&self) -> String {
        match self {
            Judgement::Scored(report) => report.score().of(1, 4),
            _ => "0".to_string(),
        }
    }
}
