//! What is worth knowing, though it is not the cause of a loss.

use super::marks;
use crate::grade::diagnose::{OtherChannel, Remark, SMALL_INPUTS};
use crate::grade::row::Grading;
use crate::grade::run::Channel;
use crate::message::Message;

/// A longer input is hard to read on one line.
const LONGEST_QUOTE: usize = 30;

/// Whether the reader can run the command again with other flags.
#[derive(Clone, Copy, PartialEq)]
pub enum Flags {
    CanChange,
    Fixed,
}

pub fn hint(other: OtherChannel, flags: Flags) -> Message {
    match (other.channel, flags) {
        (Channel::Stdio, Flags::CanChange) => say!(
            "the program uses standard input and output; add --stdio, or make it use \
                 acoperire.in and acoperire.out as in the contest",
            "programul citește de la tastatură și scrie pe ecran; adaugă --stdio sau \
                 folosește acoperire.in și acoperire.out, ca în concurs"
        ),
        (Channel::Files, Flags::CanChange) => say!(
            "the program uses acoperire.in and acoperire.out; leave out --stdio",
            "programul folosește acoperire.in și acoperire.out; renunță la --stdio"
        ),
        (Channel::Stdio, Flags::Fixed) => say!(
            "make the program use acoperire.in and acoperire.out, as in the contest",
            "folosește acoperire.in și acoperire.out, ca în concurs"
        ),
        (Channel::Files, Flags::Fixed) => say!(
            "make the program use standard input and output, with no files",
            "citește de la tastatură și scrie pe ecran, fără fișiere"
        ),
    }
}

pub fn remarks(grading: &Grading, flags: Flags) -> Vec<Message> {
    let is_of_use =
        |own: &&Remark| flags == Flags::CanChange || !matches!(own, Remark::SmallInputsCutShort(_));
    let remarks = grading.diagnosis.remarks.iter().filter(is_of_use).map(remark);
    grading.notes.iter().map(marks::note).chain(remarks).collect()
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
