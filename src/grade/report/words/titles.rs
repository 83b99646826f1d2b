//! A cause or a verdict in a few words.

use super::{faults, mistakes, observations};
use crate::grade::compile::Quote;
use crate::grade::diagnose::CauseKind;
use crate::grade::run::{RunVerdict, Symptom};
use crate::message::Message;
use crate::model::Subtask;

/// The words with a capital letter and a full stop.
pub fn sentence(words: &Message) -> Message {
    let words = words.capitalised();
    say!("{words}.", "{words}.", words)
}

/// Where a quoted line stands.
pub fn place(Quote { import, line, .. }: &Quote) -> Message {
    match import {
        Some(file) => say!("Line {line} of {file}", "Linia {line} din {file}"),
        None => say!("Line {line}", "Linia {line}"),
    }
}

pub fn title(title: CauseKind) -> Message {
    match title {
        CauseKind::WrongFile => {
            say!("wrong input or output file", "fișier de intrare sau de ieșire greșit")
        }
        CauseKind::AnswerNotSaved => {
            say!("the answer does not reach its file", "răspunsul nu ajunge în fișier")
        }
        CauseKind::Bug(bug) => faults::bug(bug),
        CauseKind::ExitCode => say!("the exit code is not 0", "codul de ieșire nu este 0"),
        CauseKind::WindowsFormat => {
            say!("%I64d works only on Windows", "%I64d merge doar pe Windows")
        }
        CauseKind::Format(format) => faults::format(format),
        CauseKind::Mistake(mistake) => mistakes::title(mistake),
        CauseKind::Observation(observation) => observations::title(observation),
        CauseKind::Symptom(Symptom::Answer(own)) => own.in_words(),
        CauseKind::Symptom(Symptom::Run(RunVerdict::Wrong)) => {
            say!("wrong answer", "răspuns greșit")
        }
        CauseKind::Symptom(Symptom::Run(RunVerdict::Partial)) => {
            say!("wrong cover", "acoperire greșită")
        }
        CauseKind::Symptom(Symptom::Run(own)) => verdict(own),
    }
}

pub fn verdict(verdict: RunVerdict) -> Message {
    match verdict {
        RunVerdict::Accepted => say!("accepted", "corect"),
        RunVerdict::Partial => say!("partial", "parțial corect"),
        RunVerdict::Wrong => say!("wrong", "răspuns greșit"),
        RunVerdict::TimeLimit => say!("time limit", "limită de timp depășită"),
        RunVerdict::MemoryLimit => say!("memory limit", "limită de memorie depășită"),
        RunVerdict::Crash => say!("crash", "eroare la execuție"),
        RunVerdict::NoOutput => say!("no output", "niciun răspuns"),
        RunVerdict::OutputLimit => say!("output limit", "fișier de ieșire prea mare"),
        RunVerdict::GraderFault => say!("grader fault", "eroare a evaluatorului"),
        RunVerdict::Skipped => say!("skipped", "sărit"),
    }
}

/// What the inputs of a subtask have in common.
pub fn condition(subtask: Subtask) -> Message {
    match subtask {
        Subtask::OneInterval => say!("N = 1", "N = 1"),
        Subtask::TwoDisjoint => say!("N = 2, disjoint", "N = 2, disjuncte"),
        Subtask::OneCover => say!("Q = K = 1", "Q = K = 1"),
        Subtask::Disjoint => say!("disjoint", "disjuncte"),
        Subtask::General => say!("any input", "orice date"),
    }
}
