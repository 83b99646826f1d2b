//! The words for each cause: a short title, and whole sentences.

mod faults;
pub mod marks;
mod mistakes;
mod observations;
pub mod rows;

use crate::grade::cause::{Cause, Reason, Title};
use crate::grade::connection::OtherChannel;
use crate::grade::explain::Remark;
use crate::grade::fault::Sighting;
use crate::grade::run::{Channel, RunVerdict, Symptom};
use crate::grade::search::{small, Instability};
use crate::grade::Grading;
use crate::judge::Verdict;

/// A paragraph of a report.
pub struct Finding {
    pub kind: FindingKind,
    /// Its first sentence, which a report leaves out under a heading that says the same.
    pub title: Option<Title>,
    pub text: String,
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
    pub fn under(&self, heading: Option<Title>) -> String {
        match self.title {
            Some(own) if self.title != heading => {
                format!("{}. {}", capitalised(&title(own)), self.text).trim_end().to_string()
            }
            _ => self.text.trim_start().to_string(),
        }
    }
}

pub fn title(title: Title) -> String {
    match title {
        Title::WrongFile => "wrong input or output file".into(),
        Title::Bug(bug) => faults::bug(bug).into(),
        Title::ExitCode => "the exit code is not 0".into(),
        Title::WindowsFormat => "%I64d works only on Windows".into(),
        Title::Format(format) => faults::format(format).into(),
        Title::Mistake(mistake) => mistakes::title(mistake).into(),
        Title::Observation(observation) => observations::title(observation),
        Title::Symptom(own) => symptom(own),
    }
}

fn symptom(symptom: Symptom) -> String {
    match symptom {
        Symptom::Answer(Verdict::NotSmallest) => "cover not the smallest".into(),
        Symptom::Answer(Verdict::LengthImpossible) => "length too short".into(),
        Symptom::Answer(verdict) => verdict.name().replace('-', " "),
        Symptom::Run(RunVerdict::Wrong) => "wrong answer".into(),
        Symptom::Run(RunVerdict::Partial) => "wrong cover".into(),
        Symptom::Run(verdict) => verdict.words(),
    }
}

/// All that is said of a cause, apart from its title and its input.
pub fn findings(cause: &Cause) -> Vec<Finding> {
    let reasoning = |title, text| Finding {
        kind: FindingKind::Reasoning,
        title: Some(title),
        text,
        line: None,
    };
    let mut findings = match &cause.reason {
        Reason::Fault(fault) => faults::findings(fault),
        Reason::Mistake(mistake, compared) => {
            vec![reasoning(cause.title(), mistakes::text(*mistake, *compared))]
        }
        Reason::Symptom(_, None) => Vec::new(),
        Reason::Symptom(_, Some(observed)) => {
            vec![reasoning(Title::Observation(observed.observation), observations::text(observed))]
        }
    };
    if cause.may_be_harmless {
        findings[0].text +=
            " This also happens on an input that you pass, so you may have another fault too.";
    }
    let unstable = |it| Finding {
        kind: FindingKind::Unstable,
        title: None,
        text: instability(it),
        line: None,
    };
    findings.extend(cause.instability.map(unstable));
    findings
}

/// The findings of every cause, and then the compiler's warnings.
pub fn all_findings(grading: &Grading) -> Vec<Finding> {
    grading.causes.iter().flat_map(findings).chain(grading.warnings.iter().map(warning)).collect()
}

pub fn warning(warning: &Sighting) -> Finding {
    faults::sighting(FindingKind::Warning, warning)
}

fn instability(Instability { runs, passes }: Instability) -> String {
    let seen = match passes {
        0 => "The same input gives different results, all of them wrong.".to_string(),
        _ => format!("The same input gives different results: of {runs} runs, {passes} passed."),
    };
    seen + " Is a variable never given a value, is an index outside an array, or does the \
            program use the clock or random numbers?"
}

pub fn hint(other: OtherChannel) -> &'static str {
    match other.channel {
        Channel::Stdio => {
            "the program uses standard input and output; add --stdio, \
             or make it use acoperire.in and acoperire.out as in the contest"
        }
        Channel::Files => "the program uses acoperire.in and acoperire.out; leave out --stdio",
    }
}

pub fn remarks(grading: &Grading) -> Vec<String> {
    grading.notes.iter().map(marks::note).chain(grading.remarks.iter().map(remark)).collect()
}

fn remark(remark: &Remark) -> String {
    match remark {
        Remark::SurveyCutShort(tried) => format!(
            "only {tried} of the {} small inputs were tried before --shrink-time ran out, \
             so a bug may have been missed",
            small::COUNT
        ),
        Remark::FailsOutsideTests(subtask, run) => format!(
            "subtask {} has full points, but the program fails on its input \"{}\"",
            subtask.number(),
            run.test.text().trim_end().replace('\n', " / ")
        ),
        Remark::NoCheckingBuild => "there is no checking build for this program".into(),
        Remark::NoErrorFound => "the checking build found no run-time error".into(),
        Remark::PointersNotChecked => {
            "this compiler's checking build cannot see a bad pointer".into()
        }
        Remark::ChecksUnfinished(runs) => {
            format!("the checking build did not finish {runs} of its runs")
        }
    }
}

pub fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}
