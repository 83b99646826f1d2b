//! Pieces of messages: quotes from a user's file, counts and lists.

use crate::message::Message;

const MOST_CHARACTERS: usize = 24;

/// `text` in quotes, cut short, and safe to print.
pub fn quote(text: &[u8]) -> String {
    format!("\"{}\"", escaped(text, MOST_CHARACTERS))
}

/// The first `most` characters, as printable ASCII and European letters. That is safe in a
/// terminal, and in a message for CMS, which refuses some characters below those letters.
pub fn escaped(text: &[u8], most: usize) -> String {
    let has_case = |it: char| it.is_lowercase() || it.is_uppercase();
    shown(text, most, |it| ('\u{c0}'..='\u{52f}').contains(&it) && has_case(it))
}

/// `text` with its letters escaped too.
pub fn ascii(text: &str) -> String {
    shown(text.as_bytes(), text.len(), |it| it.is_ascii())
}

fn shown(text: &[u8], most: usize, is_kept: impl Fn(char) -> bool) -> String {
    let text = String::from_utf8_lossy(text);
    let mut characters = text.chars();
    let mut shown = String::new();
    for it in characters.by_ref().take(most) {
        if it == '\'' || is_kept(it) {
            shown.push(it);
        } else {
            shown.extend(it.escape_default());
        }
    }
    shown + if characters.next().is_some() { "..." } else { "" }
}

/// `count` and the English noun that agrees with it. `count!` gives both languages.
pub fn counted(count: u64, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}

/// The items as a list in a sentence, with the middle of a long one left out.
pub fn listed<T: std::fmt::Display>(items: &[T]) -> Message {
    let join = |items: &[T]| items.iter().map(T::to_string).collect::<Vec<_>>().join(", ");
    match items {
        [first @ .., last] if first.len() > 4 => {
            format!("{}, ..., {last}", join(&first[..3])).into()
        }
        [first @ .., last] if !first.is_empty() => {
            let first = join(first);
            say!("{first} and {last}", "{first} și {last}")
        }
        _ => join(items).into(),
    }
}

#[cfg(test)]
mod tests {
    use super::quote;

    #[test]
    fn escapes_and_cuts() {
        assert_eq!(quote("ăîș\u{202e}".as_bytes()), r#""ăîș\u{202e}""#);
        assert_eq!(quote(b"3,5"), r#""3,5""#);
        assert_eq!(quote(b"\x1b[2J\xff\""), r#""\u{1b}[2J\u{fffd}\"""#);
        assert_eq!(quote(&[b'9'; 25]), r#""999999999999999999999999...""#);
    }
}
