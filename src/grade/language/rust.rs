//! Rust. A panic reads `thread 'main' panicked at a.rs:3:5:`, and its message and perhaps a
//! backtrace follow.

use super::messages::{meaning, sighting, Glossary, OwnFile};
use super::record::{Call, Checks, Flags, Language, Skipped};
use crate::grade::fault::{Bug::*, Sighting};
use std::ffi::OsString;

pub const RUST: Language = Language {
    endings: &["rs"],
    tools: &["rustc"],
    tool_variable: "RUSTC",
    flags_variable: Some("RUSTFLAGS"),
    is_interpreted: false,
    needs_unicode: true,
    skipped: &[Skipped::comment("//", "\n"), Skipped { start: "/*", end: "*/", nests: true }],
    is_like_c: false,
    trial: "fn main() { print!(\"1.5\"); }",
    flags: &[
        &[&["--edition=2021", "-O", "--cfg=ONLINE_JUDGE", "--cfg=KNOVA"]],
        &[&["-Cstrip=symbols"], &[]],
    ],
    // Rust for Windows comes with either of two linkers.
    windows_flags: &[
        &[&["-Ctarget-feature=+crt-static"]],
        &[&["-Clink-arg=/STACK:{stack}"], &["-Clink-arg=-Wl,--stack,{stack}"]],
    ],
    most_stack: 1 << 30,
    lenient: None,
    operands,
    support_files: &[],
    speed_flags: &["-O", "-Cstrip=symbols"],
    checks: |_, _| vec![Checks::new(&[CHECKS])],
    read_error,
    warnings: None,
};

const CHECKS: Flags = &["-Copt-level=1", "-g", "-Cdebug-assertions", "-Coverflow-checks"];
const PANICS: &Glossary = &[
    ("assertion ", Assertion),
    ("index out of bounds: the len", OutsideArray),
    ("out of range for slice", OutsideArray),
    ("with overflow", Overflow),
    ("attempt to divide by zero", DivisionByZero),
    ("with a divisor of zero", DivisionByZero),
];

fn operands(call: &Call) -> Vec<OsString> {
    // A file name with a space would be no name for a crate.
    vec!["--crate-name=solution".into(), call.source.into(), "-o".into(), call.output.into()]
}

fn read_error(file: &OwnFile, printed: &str) -> Option<Sighting> {
    if printed.contains("has overflowed its stack") {
        return Some(sighting(StackOverflow, "", None));
    }
    let (_, report) = printed.split_once("panicked at ")?;
    let own = report.lines().nth(1).unwrap_or("");
    let bug = meaning(PANICS, own).unwrap_or(Other);
    let line = report.lines().find_map(|line| file.line_in(line, ":"));
    Some(sighting(bug, own, line))
}
