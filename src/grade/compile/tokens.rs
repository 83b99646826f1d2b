//! The words and strings of a source.

use super::language::Skipped;

#[derive(Clone)]
pub struct Token {
    pub line: u32,
    /// A name or a number, one sign, or a string without its quotes.
    pub text: String,
    pub is_string: bool,
}

/// Leaves out the `skipped` parts.
pub fn of(text: &str, skipped: &[&Skipped]) -> Vec<Token> {
    let is_in_word = |letter: char| letter.is_alphanumeric() || letter == '_';
    let mut tokens = Vec::new();
    let mut line = 1;
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let mut add = |text: &str, is_string| {
            tokens.push(Token { line, text: text.replace("\\\\", "\\"), is_string });
        };
        let length = if let Some(part) = skipped.iter().find(|part| part.starts(rest)) {
            skipped_length(part, rest)
        } else if first == '"' || first == '\'' {
            // A string that is not closed ends with its line.
            let content = rest[1..].split([first, '\n']).next().unwrap_or_default();
            add(content, true);
            1 + content.len() + usize::from(rest[1 + content.len()..].starts_with(first))
        } else {
            let word = rest.find(|letter| !is_in_word(letter)).unwrap_or(rest.len());
            let length = word.max(first.len_utf8());
            if !first.is_ascii_whitespace() {
                add(&rest[..length], false);
            }
            length
        };
        line += rest[..length].matches('\n').count() as u32;
        rest = &rest[length..];
    }
    tokens
}

fn skipped_length(part: &Skipped, text: &str) -> usize {
    let mut depth = 1;
    for (at, _) in text.char_indices().skip(part.start.len()) {
        if part.ends(&text[at..]) {
            depth -= 1;
        } else if part.nests && part.starts(&text[at..]) {
            depth += 1;
        }
        if depth == 0 {
            return at + part.end.len();
        }
    }
    text.len()
}
