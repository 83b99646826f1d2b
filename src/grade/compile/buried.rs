//! Causes of a compile error that a compiler's own words bury.

use super::not_graded::CompileError;
use super::solution::Solution;
use super::source::Source;
use super::tokens::Token;

/// What linkers and assemblers say when the global variables take more than 2 GiB.
const TOO_LARGE: [&str; 5] = [
    "ADRP out of range",
    "relocation truncated to fit",
    "too large for field of 4 bytes",
    "relocation overflow",
    "[-Wlarger-than=]",
];
/// What compilers say of a character that belongs in no program.
const STRAY: [&str; 6] = [
    "error: extended character",
    "error: stray '\\",
    "invalid non-printable character",
    "invalid character '",
    "Illegal character",
    "unknown start of token",
];
const UNLINKED: [&str; 3] = ["undefined reference", "undefined symbol", "Undefined symbols"];

pub fn has_huge_arrays(messages: &str) -> bool {
    TOO_LARGE.iter().any(|phrase| messages.contains(phrase))
}

/// A cause that can take the place of all the compiler's `messages`, however old the compiler is.
pub fn cause(source: &Source, solution: &Solution, messages: &str) -> Option<CompileError> {
    let says = |phrases: &[&str]| phrases.iter().any(|phrase| messages.contains(phrase));
    if has_huge_arrays(messages) {
        return Some(CompileError::HugeArrays);
    }
    if says(&UNLINKED) && solution.may_be_one_part {
        return Some(CompileError::SeveralSources);
    }
    let is_stray = |token: &Token| {
        !token.is_string && token.text.chars().all(|own| !own.is_ascii() && !own.is_alphanumeric())
    };
    let Token { line, text, .. } = source.tokens().into_iter().find(is_stray)?;
    says(&STRAY).then_some(match &*text {
        "\u{a0}" | "\u{200b}" | "\u{202f}" => CompileError::InvisibleCharacter { line },
        _ => CompileError::PastedCharacter { line },
    })
}
