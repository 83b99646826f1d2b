//! What is worth knowing, though it is not the cause of a loss.

use super::marks;
use crate::grade::diagnose::{OtherChannel, Remark, SMALL_INPUTS};
use crate::grade::row::Grading;
use crate::grade::run::Channel;
use crate::message::Message;

/// A longer input is hard to read on one line.
const LONGEST_QUOTE: usize = 30;

pub fn hint(other: OtherChannel) -> Message {
    match other.channel {
        Channel::Stdio => say!(
            "the program uses standard input and output; add --stdio, or make it use \
                 acoperire.in and acoperire.out as in the contest",
            "programul citește de la tastatură și scrie pe ecran; adaugă --stdio sau \
                 folosește acoperire.in și acoperire.out, ca în concurs"
        ),
        Channel::Files => say!(
            "the program uses acoperire.in and acoperire.out; leave out --stdio",
            "programul folosește acoperire.in și acoperire.out; renunță la --stdio"
        ),
    }
}

pub fn remarks(grading: &Grading) -> Vec<Message> {
    grading
        .notes
        .iter()
        .map(marks::note)
        .chain(grading.diagnosis.remarks.iter().map(remark))
        .collect()
}

fn remark(remark: &Remark) -> Message {
    match remark {
        Remark::SmallInputsCutShort(tried) => {
            say!(
                "only {tried} of the {SMALL_INPUTS} small inputs were tried; to look longer for the \
                 cause, raise --shrink-time",
                "am încercat doar o parte din testele mici ({tried} din {SMALL_INPUTS}); ca să caut \
                 cauza mai mult timp, mărește --shrink-time"
            )
        }
        Remark::FailsOutsideTests(subtask, run) if run.test.text().len() > LONGEST_QUOTE => {
            let (number, n) = (subtask.number(), run.size());
            say!(
                "subtask {number} has full points, but the program fails on an input of it with \
                 N = {n}",
                "subtaskul {number} are punctaj maxim, dar programul greșește în el pe date cu \
                 N = {n}"
            )
        }
        Remark::FailsOutsideTests(subtask, run) => {
            let (number, input) =
                (subtask.number(), run.test.text().trim_end().replace('\n', " / "));
            say!(
                "subtask {number} has full points, but the program fails on its input \
                 \"{input}\"",
                "subtaskul {number} are punctaj maxim, dar programul greșește în el pe datele \
                 \"{input}\""
            )
        }
        Remark::NoCheckingBuild => say!(
            "there is no checking build for this program",
            "acest program nu poate fi compilat cu verificări"
        ),
        Remark::NoErrorFound => say!(
            "the checking build found no run-time error",
            "varianta compilată cu verificări nu a găsit nicio eroare la execuție"
        ),
        Remark::PointersNotChecked => say!(
            "this compiler's checking build cannot see a bad pointer",
            "verificările acestui compilator nu văd un pointer greșit"
        ),
        Remark::ChecksUnfinished(runs) => say!(
            "the checking build did not finish {runs} of its runs",
            "varianta cu verificări nu a terminat {runs} dintre rulări"
        ),
    }
}
