//! The checker as a judge calls it: the ruling on three files, and the CMS way to deliver it.

use super::{check, Report, Score, Verdict};
use crate::text::read_problem;
use std::io::{self, Read};

pub enum Ruling {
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

impl Ruling {
    /// Takes each file as its opening turned out.
    pub fn on<R: Read>(
        input: io::Result<R>,
        output: io::Result<R>,
        answer: Option<io::Result<R>>,
    ) -> Ruling {
        let problem = match input.map_err(Into::into).and_then(read_problem) {
            Ok(problem) => problem,
            Err(error) => return Ruling::JuryFault(format!("bad input file: {error}")),
        };
        let is_sound =
            |verdict: Verdict| verdict.has_right_length() && verdict != Verdict::MalformedCover;
        match answer.map(|answer| check(&problem, answer?)) {
            Some(Err(error)) => return Ruling::JuryFault(format!("bad answer file: {error}")),
            Some(Ok(report)) => {
                if let Some(index) =
                    report.queries().iter().position(|query| !is_sound(query.verdict()))
                {
                    return Ruling::JuryFault(format!(
                        "bad answer file: {}",
                        report.describe(index)
                    ));
                }
            }
            None => {}
        }
        match output.and_then(|output| check(&problem, output)) {
            Ok(report) => Ruling::Scored(report),
            Err(error) => Ruling::Unreadable(format!("cannot read the output: {error}")),
        }
    }

    /// Takes the files in the order of CMS and Kilonova.
    pub fn for_cms<R: Read>(files: Vec<io::Result<R>>) -> Ruling {
        match <[_; 3]>::try_from(files) {
            Ok([input, answer, output]) => Ruling::on(input, output, Some(answer)),
            Err(_) => Ruling::JuryFault("expected three files: IN ANS OUT".to_string()),
        }
    }

    /// One line of printable ASCII.
    pub fn message(&self) -> String {
        match self {
            Ruling::Scored(report) => report.summary(),
            Ruling::Unreadable(why) | Ruling::JuryFault(why) => {
                why.replace(|character| !(' '..='~').contains(&character), "?")
            }
        }
    }

    /// The score from 0 to 1, cut to the four decimals of a percentage on display.
    pub fn fraction(&self) -> String {
        match self {
            Ruling::Scored(report) => report.score().of(1, 4),
            _ => "0".to_string(),
        }
    }

    /// For CMS and Kilonova. Kilonova ignores the status, so a jury fault prints a score as well:
    /// without one, its message would be replaced.
    pub fn cms_reply(&self) -> Reply {
        let message = match self {
            Ruling::Scored(report) if report.score() == Score::FULL => {
                "translate:success".to_string()
            }
            // Kilonova would translate these words even inside a quote from the output.
            _ => self.message().replace("translate:", "translate\\u{3a}"),
        };
        let status = if matches!(self, Ruling::JuryFault(_)) { 3 } else { 0 };
        Reply { stdout: self.fraction() + "\n", stderr: message + "\n", status }
    }
}
