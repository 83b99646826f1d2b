//! The reports of the sanitizers and of the C++ library: a headline, and then the stack, innermost
//! first, as in `#3 0x55d0 in main /home/ana/a.cpp:12`.

use super::messages::{commonest, meaning, tool_error, OwnFile, Phrases};
use super::tool_error::Bug::*;
use super::tool_error::{Bug, ToolError};

/// What the sanitizers say after `runtime error: ` or `ERROR: AddressSanitizer: `.
const ERRORS: &Phrases = &[
    ("out of bounds", OutsideArray),
    ("buffer-overflow", OutsideArray),
    ("buffer-underflow", OutsideArray),
    ("division by zero", DivisionByZero),
    ("FPE", DivisionByZero),
    ("stack-overflow", StackOverflow),
    ("overflow", Overflow),
    ("cannot be represented", Overflow),
    ("outside the range", Overflow),
    ("shift exponent", Overflow),
    ("without returning a value", NoReturn),
    ("use-after", FreedMemory),
    ("free", FreedMemory),
    ("null pointer", BadPointer),
    ("SEGV", BadPointer),
    ("variable length array", BadSize),
    ("allocation size", BadSize),
];
/// The checks of libstdc++, of its debug mode, and of libc++.
const CONDITIONS: &Phrases = &[
    ("weak ordering", Comparator),
    ("empty", EmptyContainer),
    ("size()", OutsideVector),
    ("attempt to subscript", OutsideVector),
    ("attempt to dereference", BadPointer),
];

pub fn read(file: &OwnFile, printed: &str) -> Option<ToolError> {
    let joined = with_messages_joined(printed);
    let mut report = joined.lines().skip_while(|line| headline(file, line).is_none());
    let first = report.next()?;
    let Headline { bug, own } = headline(file, first)?;
    // Later stacks tell where the memory came from.
    let is_frame = |line: &&str| line.trim_start().starts_with('#');
    let stack = report.skip_while(|line| !is_frame(line)).take_while(is_frame);
    let own_line =
        |place| [":", ", line ", ", Line "].iter().find_map(|it| file.line_in(place, it));
    let lines: Vec<u32> = [first].into_iter().chain(stack).filter_map(own_line).collect();
    let line = if bug == StackOverflow { commonest(&lines) } else { lines.first().copied() };
    Some(tool_error(bug, own, line))
}

/// Old MinGW spreads a failed assertion over several lines, and the debug mode wraps its messages.
fn with_messages_joined(printed: &str) -> String {
    let printed = printed.replace('\r', "");
    printed.replace("!\n\nProgram: ", " ").replace("\nFile: ", " ").replace(" \n    ", " ")
}

struct Headline<'a> {
    bug: Bug,
    /// The tool's words that are worth quoting.
    own: &'a str,
}

/// Only the tool's own words are looked up. A student's names and conditions may hold any word.
fn headline<'a>(file: &OwnFile, line: &'a str) -> Option<Headline<'a>> {
    let after = |mark: &str| line.split_once(mark).map(|(_, rest)| rest);
    let known = |words: &str| meaning(ERRORS, words).unwrap_or(Other);
    if let Some(own) = after(": runtime error: ") {
        return Some(Headline { bug: known(own.split('\'').next()?), own });
    }
    if let Some(words) = after("ERROR: AddressSanitizer: ") {
        return Some(Headline { bug: known(words), own: "" });
    }
    let is_assertion = ["Assertion ", ": assertion ", ": libc++ Hardening assertion "]
        .iter()
        .any(|it| line.contains(it));
    if is_assertion && line.contains(" failed") && line.contains(&file.0) {
        return Some(Headline { bug: Assertion, own: "" });
    }
    if (is_assertion && line.contains(" failed")) || line.contains(":error: attempt to") {
        // The name of the function comes before the condition, and may hold any word.
        let condition = line.rsplit("ssertion ").next()?;
        return Some(Headline {
            bug: meaning(CONDITIONS, condition).unwrap_or(Assertion),
            own: "",
        });
    }
    after("terminate called").or(after("libc++abi: terminating"))?;
    let own = after("an instance of ").or(after("exception of type ")).unwrap_or_default();
    let is_index = own.contains("std::out_of_range");
    Some(Headline { bug: if is_index { OutsideVector } else { Uncaught }, own })
}

/// The address sanitizer needs terabytes of addresses, which `ulimit -v` and some kernels deny.
pub fn sanitizer_cannot_start(printed: &str) -> bool {
    let loops = printed.matches("DEADLYSIGNAL").count() > 2;
    loops
        || ["ReserveShadowMemoryRange", "Shadow memory range", "ASan runtime"]
            .iter()
            .any(|it| printed.contains(it))
}
