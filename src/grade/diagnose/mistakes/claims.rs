//! What a program's output says, read as kindly as possible, whatever its spelling.

use super::method::{Group, Reply};

/// Stands for a word that is no multiple of a half. No method gives this value.
pub const NO_VALUE: i64 = i64::MIN;

/// The words of the answer to one query.
pub struct Wording<'a> {
    pub length: &'a str,
    count: Option<usize>,
    pub ends: Vec<&'a str>,
}

struct Word<'a> {
    text: &'a str,
    is_alone: bool,
}

pub fn read(output: &str) -> Vec<Wording<'_>> {
    let mut words = Vec::new();
    for line in output.lines() {
        let is_alone = line.split_whitespace().count() == 1;
        words.extend(line.split_whitespace().map(|text| Word { text, is_alone }));
    }
    let mut claims = Vec::new();
    let mut rest = &words[..];
    while let [length, after @ ..] = rest {
        let count = after.first().and_then(|count| count.text.parse().ok());
        let mut claim = Wording { length: length.text, count, ends: Vec::new() };
        rest = after.get(1..).unwrap_or_default();
        // The count may be too high, so a word alone on its line starts the next answer.
        while let [left @ Word { is_alone: false, .. }, right, after @ ..] = rest {
            if Some(claim.ends.len() / 2) == count {
                break;
            }
            claim.ends.extend([left.text, right.text]);
            rest = after;
        }
        claims.push(claim);
    }
    claims
}

pub fn replies(output: &[u8]) -> Vec<Reply> {
    let group = |ends: &[&str]| Group { left: value(ends[0]), right: value(ends[1]) };
    let reply = |claim: &Wording| Reply {
        length: value(claim.length),
        count: claim.count.unwrap_or(usize::MAX),
        cover: claim.ends.chunks(2).map(group).collect(),
    };
    read(&String::from_utf8_lossy(output)).iter().map(reply).collect()
}

/// The doubled value of a word, with a decimal point or a decimal comma.
pub fn doubled(word: &str) -> Option<f64> {
    word.replace(',', ".").parse::<f64>().ok().map(|value| 2.0 * value)
}

/// A search on real numbers comes only near its answer, so a word may be off by a little.
pub fn value(word: &str) -> i64 {
    match doubled(word) {
        Some(doubled) if (doubled - doubled.round()).abs() < 0.05 && doubled.abs() < 1e15 => {
            doubled.round() as i64
        }
        _ => NO_VALUE,
    }
}
