//! The words for what the grader saw directly.

use super::{Finding, FindingKind};
use crate::grade::cause::Title;
use crate::grade::fault::{Bug, Fault, FileFault, Format, Misuse, Sighting};
use crate::text::escaped;

const LONGEST_NAME: usize = 80;

pub fn findings(fault: &Fault) -> Vec<Finding> {
    let only = |kind, title, text: &str, line| {
        vec![Finding { kind, title: Some(title), text: text.into(), line }]
    };
    match fault {
        Fault::Files { faults, error } => {
            let error = error.iter().map(|error| sighting(FindingKind::RuntimeError, error));
            faults.iter().map(file_fault).chain(error).collect()
        }
        Fault::Error(error) => vec![sighting(FindingKind::RuntimeError, error)],
        Fault::ExitCode => {
            let text = "The program writes its answer, but a judge takes any other exit code for \
                        a crash. In C and C++, main must return 0.";
            only(FindingKind::RuntimeError, Title::ExitCode, text, None)
        }
        Fault::WindowsFormat { line } => only(
            FindingKind::RuntimeError,
            Title::WindowsFormat,
            "A judge needs %lld.",
            Some(*line),
        ),
        Fault::Format(own) => {
            only(FindingKind::Reasoning, Title::Format(*own), on_format(*own), None)
        }
    }
}

pub fn sighting(kind: FindingKind, Sighting { bug, line, quote }: &Sighting) -> Finding {
    let mut sentences = Vec::from_iter(on_bug(*bug).map(String::from));
    sentences.extend(quote.iter().map(|quote| format!("The message is: {quote}")));
    Finding { kind, title: Some(Title::Bug(*bug)), text: sentences.join(" "), line: *line }
}

pub fn bug(bug: Bug) -> &'static str {
    match bug {
        Bug::OutsideArray => "an index is outside the array",
        Bug::OutsideVector => "an index is outside the vector",
        Bug::OutsideList => "an index is outside the list",
        Bug::OutsideRange => "an index is outside the array, or a value does not fit",
        Bug::EmptyContainer => "an element is taken from an empty container",
        Bug::BadPointer => "a bad index or pointer is used",
        Bug::BadPointerOrRecursion => "a bad pointer, or endless recursion",
        Bug::FreedMemory => "memory is used after it was given back",
        Bug::BadSize => "an array gets an impossible size",
        Bug::Overflow => "a number overflows its type",
        Bug::DivisionByZero => "a division by zero",
        Bug::StackOverflow => "the stack overflows",
        Bug::DeepRecursion => "the recursion is deeper than Python allows",
        Bug::Comparator => "the comparator of a sort is wrong",
        Bug::NoReturn => "a function can end without returning its value",
        Bug::Uninitialised => "a variable may be used before it is given a value",
        Bug::Assertion => "an assertion fails",
        Bug::Uncaught => "an exception is not caught",
        Bug::MissingModule => "a module is missing",
        Bug::FileMissing => "a file is not there",
        Bug::FileNotOpen => "a file is not open",
        Bug::BadNumber => "what is read is not a number that fits",
        Bug::WrongFormat => "the format does not match the type of its argument",
        Bug::LoopPastEnd => "a loop runs past an array, or overflows",
        Bug::LocalAddress => "a function returns the address of its own variable",
        Bug::ChangedTwice => "a variable is changed twice in one expression",
        Bug::AssignmentInCondition => "a condition has = where == may be meant",
        Bug::Other => "the program stops with an error",
    }
}

fn on_bug(bug: Bug) -> Option<&'static str> {
    Some(match bug {
        Bug::StackOverflow => "Is a recursion endless, or a local array huge?",
        Bug::Comparator => "For two equal elements it must say false, as < does and <= does not.",
        Bug::FileNotOpen => "After assign, reset opens it for reading, and rewrite for writing.",
        _ => return None,
    })
}

pub fn format(format: Format) -> &'static str {
    match format {
        Format::OnlyLengths => "only the lengths are printed",
        Format::NoCount => "the count is not printed",
        Format::PartOnScreen => "part of the answer is on the screen",
        Format::NumbersJoined => "numbers are joined together",
        Format::ExtraText => "the output has extra text",
        Format::WrongOrder => "the output is in the wrong order",
        Format::Exponent => "too few digits are printed",
        Format::Misspelt => "a number is written wrongly",
    }
}

fn on_format(format: Format) -> &'static str {
    match format {
        Format::OnlyLengths => "The number of covering intervals must follow, even if it is 0.",
        Format::NoCount => "The number of covering intervals belongs after the length.",
        Format::PartOnScreen => "The rest is in the output file. All of it must go there.",
        Format::NumbersJoined => "The output is right, but a space or a line break is missing.",
        Format::ExtraText => "The right answer is there, but it must stand alone.",
        Format::WrongOrder => {
            "It has the characters of the right answer, in another order. Do you print in \
             another order, or through two streams, such as printf and cout?"
        }
        Format::Exponent => "A number can have nine digits, and cout and %g print only six.",
        Format::Misspelt => {
            "Write 3 and 3.5, and not 3.0 or 3.50. Is the format wrong, or a real number not exact?"
        }
    }
}

fn file_fault(FileFault { misuse, line }: &FileFault) -> Finding {
    let text = match misuse {
        Misuse::DestroysInput => {
            "The program opens acoperire.in for writing, which destroys the input.".into()
        }
        Misuse::ReadsBothChannels(right) => format!(
            "The program reads {} as well as {}, which has all of the input.",
            right.other().input(),
            right.input()
        ),
        Misuse::ReadsOtherChannel(right) => format!(
            "The program reads {}, but the input is in {}.",
            right.other().input(),
            right.input()
        ),
        Misuse::ReadsFile(right, name) => {
            format!("The program opens {}, and never reads {}.", quoted(name), right.input())
        }
        Misuse::ReadsNothing(right) => format!("The program never reads {}.", right.input()),
        Misuse::MayReadNothing => "Check also that the program gets its input.".into(),
        Misuse::OpensInputOnlyAtHome => "Judges define ONLINE_JUDGE, and so does this grader, so \
             the code that opens acoperire.in is left out."
            .into(),
        Misuse::WrongCase { name, right } => format!(
            "The program opens {}, which on a judge is not {right}: case matters there.",
            quoted(name)
        ),
        Misuse::WritesToScreen => {
            "The answer must go to acoperire.out, but the program writes to standard output.".into()
        }
        Misuse::WritesToFile(right, name) => format!(
            "The answer must go to {}, but the program writes to the file {}.",
            right.output(),
            quoted(name)
        ),
        Misuse::NeverFlushes => "A short answer does not reach acoperire.out, and a long answer \
             loses its end. So the text stays in a buffer. In Pascal, is the file closed? In C++, \
             does fclose(stdout) or exit come before the stream is flushed?"
            .into(),
        Misuse::LeavesOutputEmpty => "The file acoperire.out is created and left empty, even on \
             the example. Does the program never get to write, or does it end before the file is \
             closed?"
            .into(),
        Misuse::NeverCreatesWithFstream => "The file acoperire.out is never created. An fstream \
             opens only a file that exists, while an ofstream creates one."
            .into(),
        Misuse::NeverCreatesOutput => {
            "The file acoperire.out is never created, even on the example.".into()
        }
    };
    Finding { kind: FindingKind::WrongFile, title: None, text, line: *line }
}

fn quoted(name: &str) -> String {
    format!("\"{}\"", escaped(name.as_bytes(), LONGEST_NAME).replace("\\\\", "\\"))
}
