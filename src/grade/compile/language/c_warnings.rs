//! The warnings of GCC and Clang that mean a bug: `a.cpp:2:9: warning: 'x' is used uninitialized`.

use super::messages::{meaning, tool_error, OwnFile, Phrases};
use super::tool_error::Bug::*;
use super::tool_error::ToolError;

const BUGS: &Phrases = &[
    ("no return statement", NoReturn),
    ("control reaches end of non-void", NoReturn),
    ("does not return a value", NoReturn),
    ("uninitialized]", Uninitialised),
    ("[-Warray-bounds", OutsideArray),
    ("[-Waggressive-loop-optimizations", LoopPastEnd),
    ("[-Wdiv-by-zero", DivisionByZero),
    ("[-Wdivision-by-zero", DivisionByZero),
    ("[-Woverflow", Overflow),
    ("[-Winteger-overflow", Overflow),
    ("[-Wshift-count-overflow", Overflow),
    ("[-Winfinite-recursion", StackOverflow),
    ("[-Wreturn-local-addr", LocalAddress),
    ("[-Wsequence-point", ChangedTwice),
    ("assignment used as truth value", AssignmentInCondition),
];

pub fn read(file: &OwnFile, messages: &str) -> Vec<ToolError> {
    // A compiler that does not know a format, as old MinGW does not know %lld, then matches the
    // later formats of that call with the wrong arguments. A call may take several lines.
    let knows_formats = !messages.contains("unknown conversion type character");
    messages.lines().filter_map(|text| read_line(file, text, knows_formats)).collect()
}

fn read_line(file: &OwnFile, text: &str, knows_formats: bool) -> Option<ToolError> {
    let (place, words) = text.split_once(": warning: ")?;
    // `%d` for a size is harmless. A wrong pointer, or a whole number for a real one, is not.
    let is_bad_format = knows_formats
        && words.contains("[-Wformat")
        && words.contains(" type '")
        && (words.contains("*'") || words.contains("double'"));
    let bug = meaning(BUGS, words).or(is_bad_format.then_some(WrongFormat))?;
    let own = words.split(" [-W").next()?;
    Some(tool_error(bug, own, Some(file.line_in(place, ":")?)))
}
