//! Free Pascal. A warning reads `a.pas(5,3) Warning: ...`. A run-time error is a number or an
//! exception, and then the stack, as in `$00000000004010F5  main,  line 7 of a.pas`.

use super::messages::{commonest, meaning, worded, Glossary, OwnFile};
use super::messages::{DIVISION, NO_RETURN, OVERFLOW, RECURSION, UNINITIALISED};
use super::record::{Call, Checks, Language, Skipped, Warnings};
use crate::grade::finding::{Finding, FindingKind};
use crate::grade::options::Depth;
use std::ffi::OsString;

/// Free Pascal refuses to be asked for 64 MiB.
const MOST_STACK: u64 = 63 << 20;

pub const PASCAL: Language = Language {
    endings: &["pas"],
    tools: &["fpc"],
    tool_variable: "FPC",
    flags_variable: Some("FPCFLAGS"),
    is_interpreted: false,
    needs_unicode: false,
    skipped: &[
        Skipped { start: "{$if", end: "{$endif", nests: true },
        Skipped::comment("{", "}"),
        Skipped::comment("(*", "*)"),
        Skipped::comment("//", "\n"),
    ],
    is_like_c: false,
    trial: "begin write(1.5:0:1) end.",
    flags: &[&[&["-O2", "-Mobjfpc", "-vw", "-dKNOVA", "-dONLINE_JUDGE"]], &[&["-XSst"], &["-Xs"]]],
    windows_flags: &[&[&["-Cs{stack}"]]],
    most_stack: MOST_STACK,
    lenient: None,
    operands,
    support_files: &[],
    speed_flags: &["-O2", "-XSst", "-Xs"],
    checks,
    read_error,
    warnings: Some(Warnings {
        flags: &[],
        read: |file, messages| {
            messages.lines().filter_map(|line| read_warning(file, line)).collect()
        },
    }),
};

const RANGE: &str = "an index is outside the array, or a value does not fit its variable";
const NOT_OPEN: &str = "a file is not open: reset opens it for reading, and rewrite for writing";
const BAD_POINTER: &str = "a bad pointer, or endless recursion";

/// A global variable starts at 0, so only a local one is worth a warning.
const WARNINGS: &Glossary = &[
    ("Function result", NO_RETURN),
    ("Local variable", UNINITIALISED),
    ("ange check error", RANGE),
];
const ERRORS: &Glossary = &[
    ("error 200 ", DIVISION),
    ("error 208 ", DIVISION),
    ("EDivByZero", DIVISION),
    ("error 201 ", RANGE),
    ("ERangeError", RANGE),
    ("error 202 ", RECURSION),
    ("EStackOverflow", RECURSION),
    ("error 215 ", OVERFLOW),
    ("EIntOverflow", OVERFLOW),
    ("error 216 ", BAD_POINTER),
    ("EAccessViolation", BAD_POINTER),
    ("error 2 ", "a file is not there"),
    ("error 103 ", NOT_OPEN),
    ("File not open", NOT_OPEN),
    ("error 104 ", NOT_OPEN),
    ("error 105 ", NOT_OPEN),
    ("error 102 ", "a file has no name: assign must come first"),
    ("error 106 ", "what is read is not a number that fits"),
];

fn operands(call: &Call) -> Vec<OsString> {
    let output = format!("-o{}", call.output).into();
    vec![call.with_home("-Fi"), call.with_home("-Fu"), "-FE.".into(), output, call.source.into()]
}

fn checks(stack: u64, _depth: Depth) -> Vec<Checks> {
    // The check must notice the end of the stack before the system does.
    let checked_stack = format!("-Cs{}", (stack / 2).min(MOST_STACK));
    vec![Checks::new(&[&["-B", "-gl", "-Cr", "-Co", "-Sa", "-Ct", &checked_stack]], None)]
}

fn read_warning(file: &OwnFile, text: &str) -> Option<Finding> {
    let (place, words) = text.split_once(" Warning: ")?;
    let plain = meaning(WARNINGS, words)?;
    Some(worded(FindingKind::Warning, plain, words, Some(file.line_in(place, "(")?)))
}

fn read_error(file: &OwnFile, printed: &str) -> Option<Finding> {
    let start = printed.find("Runtime error").or(printed.find("An unhandled exception"))?;
    let report = &printed[start..];
    let own_line = |frame: &str| {
        let (line, place) = frame.rsplit_once("line ")?.1.split_once(" of ")?;
        if file.ends(place.trim_end()) {
            line.parse().ok()
        } else {
            None
        }
    };
    let lines: Vec<u32> = report.lines().filter_map(own_line).collect();
    let plain = meaning(ERRORS, report);
    let is_deep = matches!(plain, Some(RECURSION | BAD_POINTER)) && lines.len() > 3;
    let line = if is_deep { commonest(&lines) } else { lines.first().copied() };
    if let Some(plain) = plain {
        return Some(worded(FindingKind::RuntimeError, plain, "", line));
    }
    let own = report.lines().find(|text| !text.starts_with("An "))?.split(" at $").next()?;
    Some(worded(FindingKind::RuntimeError, "the program stops", own, line))
}
