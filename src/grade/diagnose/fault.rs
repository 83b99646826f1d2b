//! Faults: what the grader saw directly, in a program's files, its output or its tools' messages.

use crate::grade::compile::language::ToolError;
use crate::grade::run::Channel;

#[derive(Clone, Debug, PartialEq)]
pub enum Fault {
    /// The program misses its input, or its answer does not arrive. It may also stop with an error.
    Files {
        faults: Vec<FileFault>,
        error: Option<ToolError>,
    },
    Error(ToolError),
    /// The program writes an answer that would earn points, and then ends with a code other than 0.
    ExitCode,
    /// The program does better with `%lld` in place of the `%I64d` on this line.
    WindowsFormat {
        line: u32,
    },
    Format(Format),
}

#[derive(Clone, Debug, PartialEq)]
pub struct FileFault {
    pub misuse: Misuse,
    pub line: Option<u32>,
}

/// How a program misuses its files. A `Channel` is the one that the program should use.
#[derive(Clone, Debug, PartialEq, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Misuse {
    DestroysInput,
    ReadsBothChannels(Channel),
    ReadsOtherChannel(Channel),
    ReadsFile(Channel, String),
    ReadsNothing(Channel),
    /// This system does not tell whether the input was read.
    MayReadNothing,
    /// The input is opened only where `ONLINE_JUDGE` is not defined.
    OpensInputOnlyAtHome,
    WrongCase {
        name: String,
        right: &'static str,
    },
    WritesToScreen,
    WritesToFile(Channel, String),
    NeverFlushes,
    LeavesOutputEmpty,
    /// An `fstream` opens only a file that exists.
    NeverCreatesWithFstream,
    NeverCreatesOutput,
}

impl Misuse {
    pub fn at(self, line: Option<u32>) -> FileFault {
        FileFault { misuse: self, line }
    }

    /// Whether the answer fails to arrive, though no wrong name or channel was seen.
    pub fn loses_the_answer(&self) -> bool {
        use Misuse::*;
        matches!(
            self,
            NeverFlushes | LeavesOutputEmpty | NeverCreatesWithFstream | NeverCreatesOutput
        )
    }
}

/// How an output with the right values is written wrongly.
#[derive(
    Clone, Copy, Debug, PartialEq, strum::EnumString, strum::IntoStaticStr, strum::VariantNames,
)]
#[strum(serialize_all = "kebab-case")]
pub enum Format {
    OnlyLengths,
    NoCount,
    WrongCount,
    PartOnScreen,
    NumbersJoined,
    ExtraText,
    WrongOrder,
    Exponent,
    Misspelt,
}
