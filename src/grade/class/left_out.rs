//! What is in a class, and is not graded.

use std::path::PathBuf;

pub struct LeftOut {
    pub path: PathBuf,
    pub why: Why,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Why {
    Litter,
    Hidden,
    ToolsWork,
    Scrap,
    Reports,
    Tests,
    /// The grader itself, or what one of its flags names.
    Grader,
    /// A solution that comes with the grader.
    OurSolution,
    NoSource,
    UnknownLanguage,
    OtherLanguage,
    OtherProblem,
    /// A source imports it.
    Imported,
    Drafts,
    AmongSeveralStudents,
    BuiltFrom(PathBuf),
    CopyOf(PathBuf),
    SameAs(PathBuf),
    /// The student has too many newer versions.
    Older,
}

/// Two entries of a zip have one name, so the second is graded under another.
pub struct Renamed {
    pub zip: PathBuf,
    pub name: PathBuf,
    pub new_name: PathBuf,
}
