//! Any source can be cut into tokens, and each token is on the line that it names.

#![no_main]

#[path = "../../src/grade/compile/language/skipped.rs"]
mod language;
#[path = "../../src/grade/compile/tokens.rs"]
mod tokens;

use language::Skipped;

/// One of each kind that the languages have.
const SKIPPED: [&Skipped; 5] = [
    &Skipped::comment("//", "\n"),
    &Skipped::comment("{", "}"),
    &Skipped::comment("'''", "'''"),
    &Skipped { start: "/*", end: "*/", nests: true },
    &Skipped { start: "#if", end: "#endif", nests: true },
];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes);
    let lines = Vec::from_iter(text.split('\n').map(|line| line.replace('\\', "")));
    for token in tokens::of(&text, &SKIPPED) {
        assert!(lines[token.line as usize - 1].contains(&token.text.replace('\\', "")));
        assert!(token.is_string || !token.text.is_empty());
    }
});
