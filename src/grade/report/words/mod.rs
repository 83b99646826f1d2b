//! The words for each cause: a short title, and whole sentences.

mod faults;
pub mod marks;
mod mistakes;
mod observations;
pub mod rows;

use crate::grade::build::language::Sighting;
use crate::grade::cause::{Cause, Reason, Title};
use crate::grade::connection::OtherChannel;
use crate::grade::explain::Remark;
use crate::grade::run::{Channel, RunVerdict, Symptom};
use crate::grade::search::{small, Instability};
use crate::grade::Grading;
use crate::message::Message;

/// A paragraph of a report.
pub struct Finding {
    pub kind: FindingKind,
    /// Its first sentence, which a report leaves out under a heading that says the same.
    pub title: Option<Title>,
    pub sentences: Vec<Message>,
    /// The line of the source that it is about.
    pub line: Option<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FindingKind {
    WrongFile,
    RuntimeError,
    Reasoning,
    Warning,
    Unstable,
}

impl Finding {
    /// The whole paragraph, to stand under a heading with this title, or under none.
    pub fn under(&self, heading: Option<Title>) -> Message {
        let first = self.title.filter(|_| self.title != heading).map(|own| sentence(&title(own)));
        Message::joined(&Vec::from_iter(first.into_iter().chain(self.sentences.clone())), " ")
    }
}

/// The words with a capital letter and a full stop.
pub fn sentence(words: &Message) -> Message {
    let words = words.capitalised();
    say!("{words}.", "{words}.", words)
}

pub fn title(title: Title) -> Message {
    match title {
        Title::WrongFile => {
            say!("wrong input or output file", "fișier de intrare sau de ieșire greșit")
        }
        Title::Bug(bug) => faults::bug(bug),
        Title::ExitCode => say!("the exit code is not 0", "codul de ieșire nu este 0"),
        Title::WindowsFormat => say!("%I64d works only on Windows", "%I64d merge doar pe Windows"),
        Title::Format(format) => faults::format(format),
        Title::Mistake(mistake) => mistakes::title(mistake),
        Title::Observation(observation) => observations::title(observation),
        Title::Symptom(Symptom::Answer(own)) => own.in_words(),
        Title::Symptom(Symptom::Run(RunVerdict::Wrong)) => say!("wrong answer", "răspuns greșit"),
        Title::Symptom(Symptom::Run(RunVerdict::Partial)) => {
            say!("wrong cover", "acoperire greșită")
        }
        Title::Symptom(Symptom::Run(own)) => verdict(own),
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
        RunVerdict::OutputLimit => say!("output limit", "răspuns prea mare"),
        RunVerdict::GraderFault => say!("grader fault", "eroare a evaluatorului"),
        RunVerdict::Skipped => say!("skipped", "sărit"),
    }
}

/// All that is said of a cause, apart from its title and its input.
pub fn findings(cause: &Cause) -> Vec<Finding> {
    let finding = |kind, title, sentences| Finding { kind, title, sentences, line: None };
    let reasoning = |title, text| vec![finding(FindingKind::Reasoning, Some(title), text)];
    let mut findings = match &cause.reason {
        Reason::Fault(fault) => faults::findings(fault),
        Reason::Mistake(mistake, compared) => {
            reasoning(cause.title(), mistakes::text(*mistake, *compared))
        }
        Reason::Symptom(_, None) => Vec::new(),
        Reason::Symptom(_, Some(observed)) => {
            reasoning(Title::Observation(observed.observation), observations::text(observed))
        }
    };
    if cause.may_be_harmless {
        findings[0].sentences.push(say!(
            "This also happens on an input that you pass, so you may have another fault \
                 too.",
            "Se întâmplă și pe date la care răspunzi corect, deci poate mai ai și altă \
                 greșeală."
        ));
    }
    findings
        .extend(cause.instability.map(|it| finding(FindingKind::Unstable, None, instability(it))));
    findings
}

/// The findings of every cause, and then the compiler's warnings.
pub fn all_findings(grading: &Grading) -> Vec<Finding> {
    grading.causes.iter().flat_map(findings).chain(grading.warnings.iter().map(warning)).collect()
}

pub fn warning(warning: &Sighting) -> Finding {
    faults::sighting(FindingKind::Warning, warning)
}

fn instability(Instability { runs, passes }: Instability) -> Vec<Message> {
    let seen = match passes {
        0 => say!(
            "The same input gives different results, all of them wrong.",
            "Aceleași date dau rezultate diferite, toate greșite."
        ),
        _ => say!(
            "The same input gives different results: of {runs} runs, {passes} passed.",
            "Aceleași date dau rezultate diferite. Rulări corecte: {passes} din {runs}."
        ),
    };
    vec![
        seen,
        say!(
            "Is a variable never given a value, is an index outside an array, or does the \
                 program use the clock or random numbers?",
            "Ai o variabilă neinițializată, un indice în afara vectorului, sau folosești \
                 ceasul ori numere aleatoare?"
        ),
    ]
}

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
    grading.notes.iter().map(marks::note).chain(grading.remarks.iter().map(remark)).collect()
}

fn remark(remark: &Remark) -> Message {
    match remark {
        Remark::SurveyCutShort(tried) => {
            let all = small::COUNT;
            say!(
                "only {tried} of the {all} small inputs were tried before --shrink-time ran \
                 out, so a bug may have been missed",
                "timpul din --shrink-time a ajuns doar pentru o parte din testele mici ({tried} \
                 din {all}), deci o greșeală putea să scape"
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
