//! Free Pascal. A warning reads `a.pas(5,3) Warning: ...`. A run-time error is a number or an
//! exception, and then the stack, as in `$00000000004010F5  main,  line 7 of a.pas`.

use super::description::{Call, Checks, Language, LanguageId, Warnings};
use super::messages::{commonest, meaning, tool_error, OwnFile, Phrases};
use super::skipped::Skipped;
use super::tool_error::Bug::*;
use super::tool_error::ToolError;
use crate::grade::options::Depth;
use std::ffi::OsString;
use std::path::PathBuf;

/// Free Pascal refuses to be asked for 64 MiB.
const MOST_STACK: u64 = 63 << 20;

pub const PASCAL: Language = Language {
    id: LanguageId::Pascal,
    name: "Pascal",
    endings: &["pas"],
    is_program,
    imports,
    // Free Pascal would take a program called math.pas for the unit `math`.
    can_be_imported: |text| !is_program(text),
    tools: &["fpc"],
    tool_variable: "FPC",
    flags_variable: Some("FPCFLAGS"),
    skipped: &[
        Skipped { start: "{$if", end: "{$endif", nests: true },
        Skipped::comment("{", "}"),
        Skipped::comment("(*", "*)"),
        Skipped::comment("//", "\n"),
    ],
    trial: "begin write(1.5:0:1) end.",
    flags: &[&[&["-O2", "-Mobjfpc", "-vw", "-dKNOVA", "-dONLINE_JUDGE"]], &[&["-XSst"], &["-Xs"]]],
    windows_flags: &[&[&["-Cs{stack}"]]],
    most_stack: MOST_STACK,
    lenient: &[],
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

/// A global variable starts at 0, so only a local one is worth a warning.
const WARNINGS: &Phrases = &[
    ("Function result", NoReturn),
    ("Local variable", Uninitialised),
    ("ange check error", OutsideRange),
];
const ERRORS: &Phrases = &[
    ("error 200 ", DivisionByZero),
    ("error 208 ", DivisionByZero),
    ("EDivByZero", DivisionByZero),
    ("error 201 ", OutsideRange),
    ("ERangeError", OutsideRange),
    ("error 202 ", StackOverflow),
    ("EStackOverflow", StackOverflow),
    ("error 215 ", Overflow),
    ("EIntOverflow", Overflow),
    ("error 216 ", BadPointerOrRecursion),
    ("EAccessViolation", BadPointerOrRecursion),
    ("error 2 ", FileMissing),
    ("error 103 ", FileNotOpen),
    ("File not open", FileNotOpen),
    ("error 104 ", FileNotOpen),
    ("error 105 ", FileNotOpen),
    ("error 102 ", FileNotOpen),
    ("error 106 ", BadNumber),
];

fn is_program(text: &str) -> bool {
    let text = text.to_lowercase();
    let has = |word| text.split(|letter: char| !letter.is_alphanumeric()).any(|it| it == word);
    has("begin") && text.trim_end().ends_with("end.") && !has("implementation")
}

/// The units after `uses`, and the files of `{$I name}`.
fn imports(text: &str) -> Vec<PathBuf> {
    let lower = text.to_ascii_lowercase();
    let mut names = Vec::new();
    for (start, end) in [("uses", ';'), ("{$i ", '}'), ("{$include ", '}')] {
        for (at, _) in lower.match_indices(start) {
            let list = text[at + start.len()..].split(end).next().unwrap_or_default();
            names.extend(list.split(',').map(|name| name.trim().trim_matches('\'')));
        }
    }
    let spellings = names.iter().flat_map(|name| [name.to_string(), name.to_lowercase()]);
    spellings
        .flat_map(|name| ["", ".pas", ".pp", ".inc"].map(|it| (name.clone() + it).into()))
        .collect()
}

fn operands(call: &Call) -> Vec<OsString> {
    let output = format!("-o{}", call.output).into();
    vec!["-FE.".into(), output, call.source.into()]
}

fn checks(stack: u64, _depth: Depth) -> Vec<Checks> {
    // The check must notice the end of the stack before the system does.
    let checked_stack = format!("-Cs{}", (stack / 2).min(MOST_STACK));
    vec![Checks::new(&[&["-B", "-gl", "-Cr", "-Co", "-Sa", "-Ct", &checked_stack]])]
}

fn read_warning(file: &OwnFile, text: &str) -> Option<ToolError> {
    let (place, words) = text.split_once(" Warning: ")?;
    let bug = meaning(WARNINGS, words)?;
    Some(tool_error(bug, words, Some(file.line_in(place, "(")?)))
}

fn read_error(file: &OwnFile, printed: &str) -> Option<ToolError> {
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
    let bug = meaning(ERRORS, report);
    let is_deep = matches!(bug, Some(StackOverflow | BadPointerOrRecursion)) && lines.len() > 3;
    let line = if is_deep { commonest(&lines) } else { lines.first().copied() };
    if let Some(bug) = bug {
        return Some(tool_error(bug, "", line));
    }
    let own = report.lines().find(|text| !text.starts_with("An "))?.split(" at $").next()?;
    Some(tool_error(Other, own, line))
}
