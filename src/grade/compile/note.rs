//! How a judge would treat a source differently from this machine.

#[derive(Clone, Debug, PartialEq)]
pub enum Note {
    /// The file's name does not give its language, and its text is in this one.
    LanguageFromText(&'static str),
    Utf16,
    Hazard(Hazard),
    /// The source compiles only as this standard, which is not the judge's default.
    OnlyAs(&'static str),
    WindowsFormat {
        line: u32,
    },
    OldCompiler,
    /// This version of the interpreter lacks something that the script uses.
    RanWith(String),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Hazard {
    pub danger: Danger,
    pub name: String,
    pub line: u32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Danger {
    WindowsOnly,
    VisualStudio,
    Backslash,
    /// `#pragma GCC target` stands before the includes.
    EarlyTarget,
    NeedsHeader(&'static str),
    /// A global variable has the name of something in the judge's library.
    TakenName,
    /// A module does not come with Python.
    ForeignModule,
}
