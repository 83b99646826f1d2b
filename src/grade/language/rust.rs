//! Rust. A panic reads `thread 'main' panicked at a.rs:3:5:`, and its message and perhaps a
//! backtrace follow.

use super::messages::{meaning, worded, Glossary, OwnFile};
use super::messages::{ASSERTION, DIVISION, OUTSIDE_ARRAY, OVERFLOW, RECURSION};
use super::record::{Call, Checks, Flags, Language, Skipped};
use crate::grade::finding::{Finding, FindingKind::RuntimeError};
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
    checks: |_, _| vec![Checks::new(&[CHECKS], None)],
    read_error,
    warnings: None,
};

const CHECKS: Flags = &["-Copt-level=1", "-g", "-Cdebug-assertions", "-Coverflow-checks"];
const PANICS: &Glossary = &[
    ("assertion ", ASSERTION),
    ("index out of bounds: the len", OUTSIDE_ARRAY),
    ("out of range for slice", OUTSIDE_ARRAY),
    ("with overflow", OVERFLOW),
    ("attempt to divide by zero", DIVISION),
    ("with a divisor of zero", DIVISION),
];

fn operands(call: &Call) -> Vec<OsString> {
    // A file name with a space would be no name for a crate.
    vec!["--crate-name=solution".into(), call.source.into(), "-o".into(), call.output.into()]
}

fn read_error(file: &OwnFile, printed: &str) -> Option<Finding> {
    if printed.contains("has overflowed its stack") {
        return Some(worded(RuntimeError, RECURSION, "", None));
    }
    let (_, report) = printed.split_once("panicked at ")?;
    let own = report.lines().nth(1).unwrap_or("");
    let plain = meaning(PANICS, own).unwrap_or("the program panics");
    let line = report.lines().find_map(|line| file.line_in(line, ":"));
    Some(worded(RuntimeError, plain, own, line))
}
