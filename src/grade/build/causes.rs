//! Common causes of a compile error, here or on a judge, which a compiler's own words hide.

use super::source::Source;
use super::tokens::Token;
use crate::grade::refusal::Refusal;

/// What linkers and assemblers say when the global variables take more than 2 GiB.
const TOO_LARGE: [&str; 3] =
    ["relocation truncated to fit", "too large for field of 4 bytes", "relocation overflow"];
/// What compilers say of a character that belongs in no program.
const STRAY: [&str; 6] = [
    "error: extended character",
    "error: stray '\\",
    "invalid non-printable character",
    "invalid character '",
    "Illegal character",
    "unknown start of token",
];
const HEADERS: [&str; 2] = ["conio", "windows"];
const FUNCTIONS: [&str; 6] = ["itoa", "_itoa", "ltoa", "strrev", "strupr", "strlwr"];
pub const WINDOWS_FORMAT: &str = "%I64";
const TYPE: &str = "__int64";

/// The compiler's `complaint`, with the cause before it or in its place if that is known.
pub fn explained(source: &Source, messages: &str, complaint: String) -> Refusal {
    if let Some(cause) = in_one_line(&source.tokens(), messages) {
        return Refusal::new("compile error", cause);
    }
    let is_error = |line: &&str| line.contains("error") || line.contains("undefined reference");
    let mut missing = windows_only(source);
    missing
        .retain(|thing| messages.lines().filter(is_error).any(|line| line.contains(&thing.name)));
    let cause = missing.first().map(|thing| format!(": {} exists only on Windows", thing.name));
    let lines = Vec::from_iter(missing.iter().map(WindowsOnly::sentence).chain([complaint]));
    Refusal::new(format!("compile error{}", cause.unwrap_or_default()), lines.join("\n"))
}

/// One sentence that can take the place of all the compiler's `messages`.
fn in_one_line(tokens: &[Token], messages: &str) -> Option<String> {
    let says = |phrases: &[&str]| phrases.iter().any(|phrase| messages.contains(phrase));
    if says(&TOO_LARGE) {
        return Some("the global arrays take more than 2 GiB, far more than the memory limit; look for an array with two large sizes".to_string());
    }
    let is_stray = |token: &&Token| {
        !token.is_string && token.text.chars().all(|own| !own.is_ascii() && !own.is_alphanumeric())
    };
    let Token { line, text, .. } = tokens.iter().find(is_stray)?;
    let what = match &**text {
        "\u{a0}" | "\u{200b}" | "\u{202f}" => "an invisible character that only looks like a space",
        _ => "a character that is not on the keyboard, such as a curly quote or a long dash",
    };
    let advice =
        "as in text pasted from a web page or a document; type it again wherever it occurs";
    says(&STRAY).then(|| format!("line {line} has {what}, {advice}"))
}

pub struct WindowsOnly {
    name: String,
    line: u32,
}

impl WindowsOnly {
    pub fn sentence(&self) -> String {
        let WindowsOnly { name, line } = self;
        let remedy = if name.contains('\\') { "; write / in place of \\" } else { "" };
        format!(
            "{name} on line {line} exists only on Windows, so a judge cannot compile it{remedy}"
        )
    }
}

/// The first use of each such thing in a C or C++ source, unless the student defines it.
pub fn windows_only(source: &Source) -> Vec<WindowsOnly> {
    let tokens = if source.language.is_like_c { source.tokens() } else { Vec::new() };
    let mut found = Vec::new();
    for words in tokens.windows(3) {
        let [include, _, header] = words else { continue };
        if include.text == "include" && HEADERS.contains(&&*header.text.to_lowercase()) {
            found.push(WindowsOnly { name: format!("{}.h", header.text), line: header.line });
        } else if include.text == "include" {
            let code = source.line(include.line).unwrap_or_default();
            let name = misspelt_header(&code).filter(|_| code.starts_with('#'));
            found.extend(name.map(|name| WindowsOnly { name: name.into(), line: include.line }));
        }
    }
    for name in FUNCTIONS.into_iter().chain([TYPE]) {
        let is_first_use = |words: &&[Token]| words[1].text == name && !words[1].is_string;
        if let Some([before, token, after]) = tokens.windows(3).find(is_first_use) {
            if !is_definition(&before.text, name, &after.text) {
                found.push(WindowsOnly { name: name.to_string(), line: token.line });
            }
        }
    }
    found
}

/// The header that a line includes, if only Windows would find it under that spelling.
fn misspelt_header(code: &str) -> Option<&str> {
    let start = code.find(['<', '"'])?;
    let name = code[start + 1..].split(['>', '"']).next()?;
    let is_standard = code[start..].starts_with('<');
    (name.contains('\\') || (is_standard && name.contains(char::is_uppercase))).then_some(name)
}

/// The line of the first `%I64d` or the like. It compiles anywhere, but only Windows understands it.
pub fn windows_format(source: &Source) -> Option<u32> {
    let tokens = if source.language.is_like_c { source.tokens() } else { Vec::new() };
    Some(tokens.iter().find(|token| token.is_string && token.text.contains(WINDOWS_FORMAT))?.line)
}

fn is_definition(before: &str, name: &str, after: &str) -> bool {
    if name == TYPE {
        return before == "define" || after == ";" || after == "=";
    }
    let is_type = before.ends_with(|last: char| last.is_alphanumeric() || "*&".contains(last));
    after != "(" || (is_type && !["return", "else", "do"].contains(&before))
}
