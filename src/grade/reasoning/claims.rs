//! What a program's output says, read as kindly as possible, whatever its spelling.

use super::method::{Group, Reply};

/// Stands for a word that is no multiple of a half. No method gives this value.
pub const NO_VALUE: i64 = i64::MIN;

pub struct Claims {
    pub replies: Vec<Reply>,
    /// Every length and every end, as it is spelt.
    pub words: Vec<String>,
}

pub fn read(output: &[u8]) -> Claims {
    let text = String::from_utf8_lossy(output);
    let mut all = Vec::new();
    for line in text.lines() {
        let is_alone = line.split_whitespace().count() == 1;
        all.extend(line.split_whitespace().map(|text| Word { text, is_alone }));
    }
    let mut claims = Claims { replies: Vec::new(), words: Vec::new() };
    let mut rest = &all[..];
    while let [length, after @ ..] = rest {
        let count = after.first().and_then(|count| count.text.parse().ok()).unwrap_or(usize::MAX);
        let mut reply = Reply { length: claims.take(length), count, cover: Vec::new() };
        rest = after.get(1..).unwrap_or_default();
        // The count may be too high, so a word alone on its line starts the next answer.
        while let [left @ Word { is_alone: false, .. }, right, after @ ..] = rest {
            if reply.cover.len() == count {
                break;
            }
            reply.cover.push(Group { left: claims.take(left), right: claims.take(right) });
            rest = after;
        }
        claims.replies.push(reply);
    }
    claims
}

struct Word<'a> {
    text: &'a str,
    is_alone: bool,
}

impl Claims {
    fn take(&mut self, word: &Word) -> i64 {
        self.words.push(word.text.to_string());
        value(word.text)
    }
}

/// A search on real numbers comes only near its answer, so a word may be off by a little.
pub fn value(word: &str) -> i64 {
    match word.replace(',', ".").parse::<f64>().map(|value| 2.0 * value) {
        Ok(doubled) if (doubled - doubled.round()).abs() < 0.05 && doubled.abs() < 1e15 => {
            doubled.round() as i64
        }
        _ => NO_VALUE,
    }
}
