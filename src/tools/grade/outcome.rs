//! How a program did on one input.

use super::process::Usage;
use crate::judge::{Report, Score, Verdict};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RunVerdict {
    Accepted,
    Partial,
    Wrong,
    TimeLimit,
    MemoryLimit,
    Crash,
    NoOutput,
    OutputLimit,
    GraderFault,
    /// Not run, because every subtask that the test is in was already lost to a limit.
    Skipped,
}

impl RunVerdict {
    pub fn name(self) -> &'static str {
        match self {
            Self::Accepted => "accepted",
            Self::Partial => "partial",
            Self::Wrong => "wrong",
            Self::TimeLimit => "time-limit",
            Self::MemoryLimit => "memory-limit",
            Self::Crash => "crash",
            Self::NoOutput => "no-output",
            Self::OutputLimit => "output-limit",
            Self::GraderFault => "grader-fault",
            Self::Skipped => "skipped",
        }
    }
}

#[derive(Clone)]
pub struct Outcome {
    pub verdict: RunVerdict,
    pub message: String,
    pub usage: Usage,
    /// The checker's report, if the program ended well and wrote something.
    pub report: Option<Report>,
}

impl Outcome {
    pub fn unchecked(verdict: RunVerdict, message: String, usage: Usage) -> Outcome {
        Outcome { verdict, message, usage, report: None }
    }

    pub fn checked(report: Report, usage: Usage) -> Outcome {
        let verdict = match report.score() {
            Score::FULL => RunVerdict::Accepted,
            Score::ZERO => RunVerdict::Wrong,
            _ => RunVerdict::Partial,
        };
        Outcome { verdict, message: report.summary(), usage, report: Some(report) }
    }

    pub fn score(&self) -> Score {
        self.report.as_ref().map_or(Score::ZERO, Report::score)
    }

    /// Whether this shows a bug, as against slowness, greed or a cover left out on purpose.
    pub fn is_bug(&self) -> bool {
        match &self.report {
            Some(report) => {
                let mut verdicts = report.queries().iter().map(|query| query.verdict());
                verdicts.any(|verdict| !matches!(verdict, Verdict::Correct | Verdict::CoverOmitted))
            }
            None => matches!(
                self.verdict,
                RunVerdict::Crash | RunVerdict::NoOutput | RunVerdict::OutputLimit
            ),
        }
    }
}
