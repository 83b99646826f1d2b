//! The reports of the sanitizers and of the C++ library: a headline, and then the stack, innermost
//! first, as in `#3 0x55d0 in main /home/ana/a.cpp:12`.

use super::messages::{commonest, meaning, worded, Glossary, OwnFile};
use super::messages::{
    ASSERTION, DIVISION, NO_RETURN, OUTSIDE_ARRAY, OVERFLOW, RECURSION, UNCAUGHT,
};
use crate::grade::finding::{Finding, FindingKind::RuntimeError};

const OUTSIDE_VECTOR: &str = "an index is outside the vector or string";
const EMPTY: &str = "an element is taken from an empty container";
const BAD_POINTER: &str = "memory that is not the program's is used: a bad index or pointer";

/// What the sanitizers say after `runtime error: ` or `ERROR: AddressSanitizer: `.
const ERRORS: &Glossary = &[
    ("out of bounds", OUTSIDE_ARRAY),
    ("buffer-overflow", OUTSIDE_ARRAY),
    ("buffer-underflow", OUTSIDE_ARRAY),
    ("division by zero", DIVISION),
    ("FPE", DIVISION),
    ("stack-overflow", RECURSION),
    ("overflow", OVERFLOW),
    ("cannot be represented", OVERFLOW),
    ("outside the range", OVERFLOW),
    ("shift exponent", OVERFLOW),
    ("without returning a value", NO_RETURN),
    ("use-after", "memory is used after it was given back"),
    ("free", "memory is given back twice, or was never taken"),
    ("null pointer", "a null pointer is used"),
    ("SEGV", BAD_POINTER),
    ("variable length array", "an array is given a size below 1"),
    ("allocation size", "far too much memory is asked for"),
];
/// The conditions of libstdc++ and of libc++. Any other assertion is the student's.
const CONDITIONS: &Glossary = &[
    ("weak ordering", "the comparator of a sort is wrong: for two equal elements it must say false, as < does and <= does not"),
    ("__n < this->size()", OUTSIDE_VECTOR),
    ("__n < size()", OUTSIDE_VECTOR),
    ("__pos <", OUTSIDE_VECTOR),
    ("!this->empty()", EMPTY),
    ("assertion !empty()", EMPTY),
];

pub fn read(file: &OwnFile, printed: &str) -> Option<Finding> {
    let mut report = printed.lines().skip_while(|line| headline(line).is_none());
    let first = report.next()?;
    let Headline { plain, own } = headline(first)?;
    // Later stacks tell where the memory came from.
    let is_frame = |line: &&str| line.trim_start().starts_with('#');
    let stack = report.skip_while(|line| !is_frame(line)).take_while(is_frame);
    let own_line = |place| file.line_in(place, ":").or_else(|| file.line_in(place, ", line "));
    let lines: Vec<u32> = [first].into_iter().chain(stack).filter_map(own_line).collect();
    let line = if plain == RECURSION { commonest(&lines) } else { lines.first().copied() };
    Some(worded(RuntimeError, plain, own, line))
}

struct Headline<'a> {
    plain: &'static str,
    /// The tool's words that are worth quoting.
    own: &'a str,
}

/// Only the tool's own words are looked up. A student's names and conditions may hold any word.
fn headline(line: &str) -> Option<Headline<'_>> {
    let after = |mark: &str| line.split_once(mark).map(|(_, rest)| rest);
    let known = |words: &str| meaning(ERRORS, words).unwrap_or("the program crashes");
    if let Some(own) = after(": runtime error: ") {
        return Some(Headline { plain: known(own.split('\'').next()?), own });
    }
    if let Some(words) = after("ERROR: AddressSanitizer: ") {
        return Some(Headline { plain: known(words), own: "" });
    }
    let is_assertion = ["Assertion ", ": assertion ", ": libc++ Hardening assertion "]
        .iter()
        .any(|it| line.contains(it));
    if is_assertion && line.contains(" failed") {
        return Some(Headline { plain: meaning(CONDITIONS, line).unwrap_or(ASSERTION), own: "" });
    }
    after("terminate called").or(after("libc++abi: terminating"))?;
    let own = after("an instance of ").or(after("exception of type ")).unwrap_or_default();
    let is_index = own.contains("std::out_of_range");
    Some(Headline { plain: if is_index { OUTSIDE_VECTOR } else { UNCAUGHT }, own })
}

/// The address sanitizer needs terabytes of addresses, which `ulimit -v` and some kernels deny.
pub fn sanitizer_cannot_start(printed: &str) -> bool {
    let loops = printed.matches("DEADLYSIGNAL").count() > 2;
    loops
        || ["ReserveShadowMemoryRange", "Shadow memory range", "ASan runtime"]
            .iter()
            .any(|it| printed.contains(it))
}
