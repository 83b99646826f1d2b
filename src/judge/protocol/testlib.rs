//! The protocol of testlib: the verdict as the exit status, and perhaps a report in a file.

use super::{Judgement, Reply};
use crate::judge::{Score, Verdict};

/// One of testlib's results, in its three spellings.
#[derive(PartialEq)]
struct Code {
    status: u8,
    word: &'static str,
    xml: &'static str,
}

const ACCEPTED: Code = Code { status: 0, word: "ok", xml: "accepted" };
const WRONG: Code = Code { status: 1, word: "wrong answer", xml: "wrong-answer" };
const FORMAT: Code = Code { status: 2, word: "wrong output format", xml: "presentation-error" };
const FAIL: Code = Code { status: 3, word: "FAIL", xml: "fail" };
const POINTS: Code = Code { status: 7, word: "points", xml: "points" };

pub fn reply(judgement: &Judgement) -> Reply {
    let Code { status, word, .. } = code(judgement);
    Reply { stdout: String::new(), stderr: format!("{word} {}\n", plain_report(judgement)), status }
}

pub fn plain_report(judgement: &Judgement) -> String {
    match code(judgement) {
        POINTS => format!("{} {}", judgement.fraction(), judgement.message()),
        _ => judgement.message(),
    }
}

pub fn xml_report(judgement: &Judgement) -> String {
    let code = code(judgement);
    let points = (code == POINTS).then(|| format!(" points = \"{}\"", judgement.fraction()));
    let text =
        plain_report(judgement).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    format!(
        "<?xml version=\"1.0\" encoding=\"windows-1251\"?><result outcome = \"{}\"{}>{text}</result>\n",
        code.xml,
        points.unwrap_or_default()
    )
}

fn code(judgement: &Judgement) -> Code {
    match judgement {
        Judgement::JuryFault(_) => FAIL,
        Judgement::Unreadable(_) => FORMAT,
        Judgement::Scored(report) if report.score() == Score::FULL => ACCEPTED,
        Judgement::Scored(report) => {
            match report.worst().map(|at| report.queries()[at].verdict()) {
                Some(Verdict::MalformedLength | Verdict::MissingLength) => FORMAT,
                Some(Verdict::LengthTooLong | Verdict::LengthImpossible) => WRONG,
                _ => POINTS,
            }
        }
    }
}
