//! The paragraphs that tell of a cause.

use super::titles::{sentence, title};
use super::{faults, marks, mistakes, observations};
use crate::grade::compile::language::ToolError;
use crate::grade::compile::Quote;
use crate::grade::diagnose::{Cause, CauseKind, Fault, FileFault, Instability, Reason};
use crate::grade::row::Grading;
use crate::grade::run::Run;
use crate::message::Message;

/// A paragraph of a report.
pub struct Finding {
    pub id: &'static str,
    pub kind: FindingKind,
    /// Its first sentence, which a report leaves out under a heading that says the same.
    pub title: Option<CauseKind>,
    pub sentences: Vec<Message>,
    /// What shows a mistake. All the mistakes of a program share it, so a report gives it once.
    pub evidence: Vec<Message>,
    /// The line of the source that it is about.
    pub line: Option<u32>,
    /// The line of an import that it is about, to which that line only leads.
    pub in_import: Option<Quote>,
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
    fn new(kind: FindingKind, title: CauseKind, sentences: Vec<Message>) -> Finding {
        Finding { title: Some(title), ..Finding::untitled(title.id(), kind, sentences) }
    }

    fn untitled(id: &'static str, kind: FindingKind, sentences: Vec<Message>) -> Finding {
        Finding {
            id,
            kind,
            title: None,
            sentences,
            evidence: Vec::new(),
            line: None,
            in_import: None,
        }
    }

    pub fn quote(&self, grading: &Grading) -> Option<Quote> {
        let in_source = || Quote::in_text(grading.source.as_ref()?, self.line?);
        self.in_import.clone().or_else(in_source)
    }

    /// The whole paragraph, to stand under a heading with this title, or under none.
    pub fn under(&self, heading: Option<CauseKind>) -> Message {
        let mut sentences = [&self.sentences[..], &self.evidence].concat();
        if let Some(own) = self.title.filter(|&own| Some(own) != heading) {
            sentences.insert(0, sentence(&title(own)));
        }
        Message::joined(&sentences, " ")
    }
}

/// All that is said of a cause, apart from its title and its input.
pub fn findings(cause: &Cause) -> Vec<Finding> {
    let mut findings = match &cause.reason {
        Reason::Fault(fault) => of_fault(fault),
        Reason::Mistake(mistake, compared) => {
            let own =
                Finding::new(FindingKind::Reasoning, cause.kind(), vec![mistakes::why(*mistake)]);
            vec![Finding { evidence: vec![mistakes::evidence(*mistake, *compared)], ..own }]
        }
        Reason::Symptom(_, None) => Vec::new(),
        Reason::Symptom(_, Some(observed)) => {
            let title = CauseKind::Observation(observed.observation);
            vec![Finding::new(FindingKind::Reasoning, title, observations::text(observed))]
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
    findings.extend(cause.instability.map(|seen| instability(seen, cause)));
    findings
}

/// The findings of every cause, and then the compiler's warnings.
pub fn all_findings(grading: &Grading) -> Vec<Finding> {
    grading
        .diagnosis
        .causes
        .iter()
        .flat_map(findings)
        .chain(grading.diagnosis.warnings.iter().map(warning))
        .collect()
}

pub fn warning(warning: &ToolError) -> Finding {
    tool_error(FindingKind::Warning, warning)
}

fn instability(Instability { runs, passes }: Instability, cause: &Cause) -> Finding {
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
    let mut sentences = vec![seen];
    if !cause.is_named_crash() {
        sentences.push(say!(
            "Is a variable never given a value, is an index outside an array, or does the \
             program use the clock or random numbers?",
            "Ai o variabilă neinițializată, un indice în afara vectorului, sau folosești \
             ceasul ori numere aleatoare?"
        ));
    }
    Finding::untitled("unstable", FindingKind::Unstable, sentences)
}

fn of_fault(fault: &Fault) -> Vec<Finding> {
    let only = |kind, title, line| {
        vec![Finding { line, ..Finding::new(kind, title, vec![explanation(title)]) }]
    };
    match fault {
        Fault::Files { faults, error } => {
            let error = error.iter().map(|error| tool_error(FindingKind::RuntimeError, error));
            faults.iter().map(of_file_fault).chain(error).collect()
        }
        Fault::Error(error) => vec![tool_error(FindingKind::RuntimeError, error)],
        Fault::ExitCode => only(FindingKind::RuntimeError, CauseKind::ExitCode, None),
        Fault::WindowsFormat { line } => {
            only(FindingKind::RuntimeError, CauseKind::WindowsFormat, Some(*line))
        }
        Fault::Format(own) => only(FindingKind::Reasoning, CauseKind::Format(*own), None),
    }
}

/// What is true of a kind of cause in any program.
pub fn explanation(kind: CauseKind) -> Message {
    match kind {
        CauseKind::Mistake(mistake) => mistakes::why(mistake),
        CauseKind::Format(format) => faults::on_format(format),
        CauseKind::Bug(bug) => faults::on_bug(bug).unwrap_or_else(|| {
            say!(
                "The program reported this as it ran.",
                "Eroarea a fost semnalată în timpul rulării."
            )
        }),
        CauseKind::WrongFile | CauseKind::AnswerNotSaved => say!(
            "The program misses its input, or its answer does not arrive, so its method is never \
             tested.",
            "Programul nu își primește datele sau răspunsul nu ajunge unde trebuie, deci metoda lui \
             nici nu este testată."
        ),
        CauseKind::ExitCode => say!(
            "The program writes its answer, but a judge takes any other exit code for a \
             crash. In C and C++, main must return 0.",
            "Programul scrie răspunsul, dar pentru evaluator orice alt cod înseamnă eroare \
             la execuție. În C și C++, main trebuie să returneze 0."
        ),
        CauseKind::WindowsFormat => say!("A judge needs %lld.", "Pe evaluator trebuie %lld."),
        CauseKind::Observation(_) | CauseKind::Symptom(_) => Message::default(),
    }
}

/// What this program's cause has beyond the `explanation` of its kind.
pub fn own_detail(cause: &Cause) -> Option<Message> {
    match &cause.reason {
        Reason::Fault(Fault::Error(error)) => error.quote.as_deref().map(marks::message_is),
        Reason::Fault(Fault::Files { faults: all, .. }) => {
            Some(faults::misuse(&all.first()?.misuse))
        }
        _ => None,
    }
}

/// How the failing `run` ended. The words for a crash list its possible causes, which would
/// mislead once the error is named.
pub fn ending(run: &Run, cause: &Cause) -> Option<Message> {
    (!cause.is_named_crash()).then(|| sentence(&run.message))
}

pub fn on_long_input(run: &Run) -> Message {
    let n = run.size();
    say!("It happens on an input with N = {n}.", "Se întâmplă pe un test cu N = {n}.")
}

fn tool_error(kind: FindingKind, ToolError { bug, line, in_import, quote }: &ToolError) -> Finding {
    let mut sentences = Vec::from_iter(faults::on_bug(*bug));
    sentences.extend(quote.as_deref().map(marks::message_is));
    Finding {
        line: *line,
        in_import: in_import.clone(),
        ..Finding::new(kind, CauseKind::Bug(*bug), sentences)
    }
}

fn of_file_fault(FileFault { misuse, line }: &FileFault) -> Finding {
    let sentences = vec![faults::misuse(misuse)];
    Finding { line: *line, ..Finding::untitled(misuse.into(), FindingKind::WrongFile, sentences) }
}
