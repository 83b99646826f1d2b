//! The warnings of GCC and Clang that mean a bug: `a.cpp:2:9: warning: 'x' is used uninitialized`.

use super::messages::{meaning, worded, Glossary, OwnFile};
use super::messages::{DIVISION, NO_RETURN, OUTSIDE_ARRAY, OVERFLOW, UNINITIALISED};
use crate::grade::finding::{Finding, FindingKind::Warning};

const FORMAT: &str = "the format does not match the type of its argument";
const BUGS: &Glossary = &[
    ("no return statement", NO_RETURN),
    ("control reaches end of non-void", NO_RETURN),
    ("does not return a value", NO_RETURN),
    ("uninitialized]", UNINITIALISED),
    ("[-Warray-bounds", OUTSIDE_ARRAY),
    ("[-Waggressive-loop-optimizations", "a loop runs past an array, or overflows"),
    ("[-Wdiv-by-zero", DIVISION),
    ("[-Wdivision-by-zero", DIVISION),
    ("[-Woverflow", OVERFLOW),
    ("[-Winteger-overflow", OVERFLOW),
    ("[-Wshift-count-overflow", OVERFLOW),
    ("[-Winfinite-recursion", "a function always calls itself"),
    ("[-Wreturn-local-addr", "a function returns the address of its own variable"),
    ("[-Wsequence-point", "a variable is changed twice in one expression"),
    ("assignment used as truth value", "a condition has = where == may be meant"),
];

pub fn read(file: &OwnFile, messages: &str) -> Vec<Finding> {
    // A compiler that does not know a format, as old MinGW does not know %lld, then matches the
    // later formats of that call with the wrong arguments. A call may take several lines.
    let knows_formats = !messages.contains("unknown conversion type character");
    messages.lines().filter_map(|text| read_line(file, text, knows_formats)).collect()
}

fn read_line(file: &OwnFile, text: &str, knows_formats: bool) -> Option<Finding> {
    let (place, words) = text.split_once(": warning: ")?;
    // `%d` for a size is harmless. A wrong pointer, or a whole number for a real one, is not.
    let is_bad_format = knows_formats
        && words.contains("[-Wformat")
        && words.contains(" type '")
        && (words.contains("*'") || words.contains("double'"));
    let plain = meaning(BUGS, words).or(is_bad_format.then_some(FORMAT))?;
    let own = words.split(" [-W").next()?;
    Some(worded(Warning, plain, own, Some(file.line_in(place, ":")?)))
}
