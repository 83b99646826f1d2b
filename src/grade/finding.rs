//! A cause of failure, in plain words.

#[derive(Clone, Debug, PartialEq)]
pub struct Finding {
    pub kind: FindingKind,
    pub message: String,
    /// The cause in a few words, for a table. A mere suspicion has none.
    pub headline: Option<String>,
    /// A line of the solution's own file.
    pub line: Option<u32>,
    /// The text of that line.
    pub quote: Option<String>,
}

impl Finding {
    pub fn is_error(&self) -> bool {
        self.kind == FindingKind::RuntimeError
    }

    pub fn of_reasoning(headline: impl ToString, message: String) -> Finding {
        Finding {
            headline: Some(headline.to_string()),
            ..FindingKind::Reasoning.saying(message, None)
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FindingKind {
    WrongFile,
    RuntimeError,
    Reasoning,
    Warning,
    Unstable,
}

impl FindingKind {
    pub fn name(self) -> &'static str {
        match self {
            Self::WrongFile => "wrong-file",
            Self::RuntimeError => "runtime-error",
            Self::Reasoning => "reasoning",
            Self::Warning => "warning",
            Self::Unstable => "unstable",
        }
    }

    pub fn saying(self, message: impl Into<String>, line: Option<u32>) -> Finding {
        Finding { kind: self, message: message.into(), headline: None, line, quote: None }
    }
}
