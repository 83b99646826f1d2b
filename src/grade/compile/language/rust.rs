//! Rust. A panic reads `thread 'main' panicked at a.rs:3:5:`, and its message and perhaps a
//! backtrace follow.

use super::description::{Call, Checks, Flags, Language, LanguageId};
use super::messages::{meaning, tool_error, OwnFile, Phrases};
use super::skipped::Skipped;
use super::tool_error::Bug::*;
use super::tool_error::ToolError;
use std::ffi::OsString;
use std::path::PathBuf;

pub const RUST: Language = Language {
    id: LanguageId::Rust,
    name: "Rust",
    endings: &["rs"],
    is_program: |text| text.contains("fn main()"),
    imports,
    can_be_imported: |_| true,
    tools: &["rustc"],
    tool_variable: "RUSTC",
    flags_variable: Some("RUSTFLAGS"),
    skipped: &[Skipped::comment("//", "\n"), Skipped { start: "/*", end: "*/", nests: true }],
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
    lenient: &[],
    operands,
    support_files: &[],
    speed_flags: &["-O", "-Cstrip=symbols"],
    checks: |_, _| vec![Checks::new(&[CHECKS])],
    read_error,
    warnings: None,
};

const CHECKS: Flags = &["-Copt-level=1", "-g", "-Cdebug-assertions", "-Coverflow-checks"];
const PANICS: &Phrases = &[
    ("assertion ", Assertion),
    ("index out of bounds: the len", OutsideArray),
    ("out of range for slice", OutsideArray),
    ("with overflow", Overflow),
    ("attempt to divide by zero", DivisionByZero),
    ("with a divisor of zero", DivisionByZero),
];

fn imports(text: &str) -> Vec<PathBuf> {
    let names = text.split("mod ").skip(1).filter_map(|rest| Some(rest.split_once(';')?.0));
    names.flat_map(|name| [format!("{name}.rs").into(), format!("{name}/mod.rs").into()]).collect()
}

fn operands(call: &Call) -> Vec<OsString> {
    vec![call.source.into(), "-o".into(), call.output.into()]
}

fn read_error(file: &OwnFile, printed: &str) -> Option<ToolError> {
    if printed.contains("has overflowed its stack") {
        return Some(tool_error(StackOverflow, "", None));
    }
    let (_, report) = printed.split_once("panicked at ")?;
    let own = report.lines().nth(1).unwrap_or("");
    let bug = meaning(PANICS, own).unwrap_or(Other);
    let line = report.lines().find_map(|line| file.line_in(line, ":"));
    Some(tool_error(bug, own, line))
}
