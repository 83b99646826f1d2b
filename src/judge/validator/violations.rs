//! The outcome of validating an input.

use crate::model::Subtask;
use crate::text::ascii;
use std::fmt;

/// One broken rule. It is displayed as `line 3: ...`, with the letters of a quoted word as they are.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Violation {
    pub(super) line: u64,
    with_letters: String,
    in_ascii: String,
}

impl Violation {
    pub(super) fn new(line: u64, message: String) -> Violation {
        Violation { line, in_ascii: ascii(&message), with_letters: message }
    }

    /// The line, from 1.
    pub fn line(&self) -> u64 {
        self.line
    }

    /// What is wrong, for people: one line of printable ASCII. Its wording may change.
    pub fn message(&self) -> &str {
        &self.in_ascii
    }
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}: {}", self.line, self.with_letters)
    }
}

/// Whether a text is a valid contest input, and for which subtasks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Validation {
    pub(super) violations: Vec<Violation>,
    pub(super) subtasks: Vec<Subtask>,
}

impl Validation {
    /// Whether no rule is broken.
    pub fn is_valid(&self) -> bool {
        self.violations.is_empty()
    }

    /// The broken rules, by line. After 100, one last entry says that the list stops.
    pub fn violations(&self) -> &[Violation] {
        &self.violations
    }

    /// Every subtask that the input meets; none if it is invalid.
    pub fn subtasks(&self) -> &[Subtask] {
        &self.subtasks
    }
}
