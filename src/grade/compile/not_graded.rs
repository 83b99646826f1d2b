//! The two ways in which a solution is not run: with a mark of 0, or with no mark.
//!
//! A mark means that the program was run, that a compiler fit for it refused it, or that nothing was
//! handed in. So a `ZeroMark` has only those last two cases, and all else is an `Obstacle`.

use super::note::Hazard;
use super::quote::Quote;
use crate::message::Message;
use crate::system::error::Error;

#[derive(Clone, Debug)]
pub enum NotGraded {
    Zero(ZeroMark),
    NoMark(Obstacle),
}

#[derive(Clone, Debug)]
pub enum ZeroMark {
    NothingHandedIn,
    /// Teams has the student's working files, and nothing that was submitted.
    OnlyDrafts,
    CompileError(CompileError),
}

#[derive(Clone, Debug)]
pub enum CompileError {
    /// The hazards are those that the compiler's errors name.
    Messages(Complaint, Vec<Hazard>),
    NotUtf8 {
        line: usize,
    },
    HugeArrays,
    InvisibleCharacter {
        line: u32,
    },
    PastedCharacter {
        line: u32,
    },
    SeveralSources,
}

/// What a compiler said.
#[derive(Clone, Debug)]
pub struct Complaint {
    pub compiler: String,
    /// The compiler's name and version, if a newer one may accept the source.
    pub version: Option<String>,
    pub messages: String,
    /// The first line of the student's own files that the errors name.
    pub line: Option<Box<Quote>>,
}

#[derive(Clone, Debug)]
pub enum Obstacle {
    /// The compiler lacks the judge's standard, so its errors may be its own fault.
    OldCompiler(Complaint),
    /// The source uses a name or a module that the judge has and this system lacks.
    LackedHere(String),
    /// The file is no program, its name gives no language, and its text does not compile as any.
    UnknownLanguage,
    OtherLanguage,
    OtherArchive,
    /// The source, or a file that it imports, has nothing but zero bytes.
    Damaged,
    /// The names that Moodle, Canvas or Teams gave to the files are those of several students.
    SeveralStudents,
    /// The names of what was handed in, none of which is a source.
    NoSource(Vec<String>),
    /// The machine, or a limit of the grader, is to blame.
    Machine(Error),
}

impl CompileError {
    /// A line that cannot be read, or has a character that cannot be seen, comes without its code.
    pub fn line(&self) -> Option<Quote> {
        let line = match *self {
            CompileError::Messages(ref complaint, _) => return complaint.line.as_deref().cloned(),
            CompileError::NotUtf8 { line } => line.try_into().ok()?,
            CompileError::InvisibleCharacter { line } | CompileError::PastedCharacter { line } => {
                line
            }
            CompileError::HugeArrays | CompileError::SeveralSources => return None,
        };
        Some(Quote { import: None, line, code: String::new() })
    }
}

impl NotGraded {
    /// Puts what was being done in front of a fault of the machine.
    pub fn while_doing(self, doing: Message) -> NotGraded {
        match self {
            NotGraded::NoMark(Obstacle::Machine(error)) => error.while_doing(doing).into(),
            other => other,
        }
    }
}

impl From<CompileError> for NotGraded {
    fn from(error: CompileError) -> Self {
        Self::Zero(ZeroMark::CompileError(error))
    }
}

impl From<Obstacle> for NotGraded {
    fn from(obstacle: Obstacle) -> Self {
        Self::NoMark(obstacle)
    }
}

impl From<Error> for NotGraded {
    fn from(error: Error) -> Self {
        Obstacle::Machine(error).into()
    }
}
