//! Bugs that a runtime, a checking build or a compiler reports.

use crate::grade::compile::quote::Quote;

/// A bug that a runtime, a checking build or a compiler has reported.
#[derive(Clone, Debug)]
pub struct ToolError {
    pub bug: Bug,
    /// A line of the solution's own file.
    pub line: Option<u32>,
    /// Set if it happened in one of the student's own imports, to which that line only leads.
    pub in_import: Option<Quote>,
    /// The tool's own words, if they add something.
    pub quote: Option<String>,
}

/// The quotes do not count, because they hold numbers that change with the input.
impl PartialEq for ToolError {
    fn eq(&self, other: &ToolError) -> bool {
        self.bug == other.bug && self.line == other.line
    }
}

#[derive(
    Clone, Copy, Debug, PartialEq, strum::EnumString, strum::IntoStaticStr, strum::VariantNames,
)]
#[strum(serialize_all = "kebab-case")]
pub enum Bug {
    OutsideArray,
    OutsideVector,
    OutsideList,
    /// Pascal has one error for a bad index and for a value that does not fit.
    OutsideRange,
    EmptyContainer,
    BadPointer,
    BadPointerOrRecursion,
    FreedMemory,
    BadSize,
    Overflow,
    DivisionByZero,
    StackOverflow,
    DeepRecursion,
    Comparator,
    NoReturn,
    Uninitialised,
    Assertion,
    Uncaught,
    MissingModule,
    FileMissing,
    FileNotOpen,
    BadNumber,
    WrongFormat,
    LoopPastEnd,
    LocalAddress,
    ChangedTwice,
    AssignmentInCondition,
    /// The tool's own words are all that is known.
    #[strum(serialize = "other-error")]
    Other,
}

impl Bug {
    /// Whether unrelated errors are of this kind, so that only the tool's words tell them apart.
    pub fn is_vague(self) -> bool {
        matches!(self, Bug::Uncaught | Bug::Other)
    }
}
