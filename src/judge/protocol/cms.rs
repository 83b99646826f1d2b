//! The protocol of CMS and Kilonova: the score on standard output, its reason on standard error.

use super::{Judgement, Reply};
use crate::judge::Score;
use std::io::{self, Read};

/// Takes the files in the order of these judges.
pub fn judge<R: Read>(files: Vec<io::Result<R>>) -> Judgement {
    match <[_; 3]>::try_from(files) {
        Ok([input, answer, output]) => Judgement::on(input, output, Some(answer)),
        Err(_) => Judgement::JuryFault("expected three files: IN ANS OUT".to_string()),
    }
}

/// Kilonova ignores the status, so a jury fault prints a score as well: without one, its message
/// would be replaced.
pub fn reply(judgement: &Judgement) -> Reply {
    let message = match judgement {
        Judgement::Scored(report) if report.score() == Score::FULL => {
            "translate:success".to_string()
        }
        Judgement::Scored(report) => defused(report.main_reason().as_str()),
        _ => defused(&judgement.message()),
    };
    let status = if matches!(judgement, Judgement::JuryFault(_)) { 3 } else { 0 };
    Reply { stdout: judgement.fraction() + "\n", stderr: message + "\n", status }
}

/// Kilonova would translate what follows these words, even inside a quote from the output.
fn defused(message: &str) -> String {
    message.replace("translate:", "translate\\u{3a}")
}
