//! The strict reading of an input: the contest's exact layout and limits.

mod sections;
mod violations;

pub use self::violations::{Validation, Violation};

use crate::model::{Limits, Subtask};
use crate::text::{counted, quote, read_problem};
use std::io::{self, Read};
use std::ops::RangeInclusive;

/// A valid input has about 2 MB. Past this size only the first line is examined.
const MOST_BYTES: usize = 8 << 20;
const MOST_VIOLATIONS: usize = 100;

/// Holds `input` to the contest's limits and exact layout: plain digits, one space between S and
/// D, and `\n` after every line. It reads at most 8 MiB, and takes O(N log N) time.
///
/// # Errors
/// Only if reading fails.
///
/// ```
/// let validation = acoperire::validate("1\n3 8\n1\n1\n".as_bytes())?;
/// let numbers: Vec<u8> = validation.subtasks().iter().map(|subtask| subtask.number()).collect();
/// assert_eq!(numbers, [1, 3, 4, 5]);
/// # Ok::<(), std::io::Error>(())
/// ```
pub fn validate(input: impl Read) -> io::Result<Validation> {
    let mut text = Vec::new();
    input.take(MOST_BYTES as u64 + 1).read_to_end(&mut text)?;
    let mut validator = Validator::default();
    validator.text(&text);
    let violations = validator.finish();
    let problem = violations.is_empty().then(|| read_problem(&text[..]).ok()).flatten();
    let subtasks = problem.as_ref().map_or_else(Vec::new, Subtask::met_by);
    Ok(Validation { violations, subtasks })
}

/// A line that is not blank, without its line end.
#[derive(Clone, Copy)]
struct Line<'a> {
    number: u64,
    text: &'a [u8],
}

impl<'a> Line<'a> {
    fn words(self) -> impl Iterator<Item = &'a [u8]> {
        self.text.split(u8::is_ascii_whitespace).filter(|word| !word.is_empty())
    }
}

#[derive(Default)]
struct Validator {
    violations: Vec<Violation>,
}

impl Validator {
    fn text(&mut self, text: &[u8]) {
        if let [0xff, 0xfe, ..] | [0xfe, 0xff, ..] = text {
            return self.report(1, "the file is UTF-16, not ASCII");
        }
        if text.len() > MOST_BYTES {
            let first = text.split(|&byte| byte == b'\n').next().unwrap_or(text);
            self.single(Line { number: 1, text: first }, "N", Limits::CONTEST.intervals);
            return self.report(1, "the file is over 8 MiB, far longer than any valid input");
        }
        let after_mark = text.strip_prefix(b"\xef\xbb\xbf");
        if after_mark.is_some() {
            self.report(1, "the file starts with a byte-order mark");
        }
        let lines = self.lines(after_mark.unwrap_or(text));
        self.content(&lines);
    }

    /// Checks the line ends, and keeps the lines that have something on them.
    fn lines<'a>(&mut self, text: &'a [u8]) -> Vec<Line<'a>> {
        let (mut lines, mut has_carriage_return) = (Vec::new(), false);
        let end = if text.contains(&b'\n') { b'\n' } else { b'\r' };
        for (number, whole) in (1..).zip(text.split_inclusive(|&byte| byte == end)) {
            let text = whole.strip_suffix(b"\n").unwrap_or(whole);
            if text.ends_with(b"\r") && !std::mem::replace(&mut has_carriage_return, true) {
                self.report(
                    number,
                    "a carriage return ends this line, and perhaps later ones; use \\n alone",
                );
            }
            if !whole.ends_with(&[end]) {
                self.report(number, "the last line has no line end");
            }
            let line = Line { number, text: text.strip_suffix(b"\r").unwrap_or(text) };
            match line.words().next() {
                Some(_) => lines.push(line),
                None => self.report(number, "the line is blank"),
            }
        }
        lines
    }

    fn content(&mut self, lines: &[Line<'_>]) {
        let limits = Limits::CONTEST;
        let (&head, rest) = match lines.split_first() {
            Some(split) => split,
            None => return self.report(1, "the file is empty"),
        };
        let claimed = self.single(head, "N", limits.intervals);
        let n = sections::interval_count(claimed, rest);
        let follow = counted(n as u64, "interval follows", "intervals follow");
        self.count(head, "N", claimed, &follow, n);
        rest[..n].iter().for_each(|&line| self.interval(line));
        match rest[n..].split_first() {
            Some((&q, ks)) => self.queries(q, ks, claimed.unwrap_or(limits.k)),
            None => self.report(lines[n].number + 1, "expected Q, found the end of the file"),
        }
    }

    fn interval(&mut self, line: Line<'_>) {
        if let Some([Some(start), Some(end)]) =
            self.numbers(line, ["S", "D"], 0..=Limits::CONTEST.coordinate)
        {
            if start >= end {
                self.report(line.number, format!("S = {start} is not below D = {end}"));
            }
        }
    }

    fn queries(&mut self, head: Line<'_>, lines: &[Line<'_>], n: u64) {
        let limits = Limits::CONTEST;
        let claimed = self.single(head, "Q", limits.queries);
        let follow = counted(lines.len() as u64, "line follows", "lines follow");
        self.count(head, "Q", claimed, &follow, lines.len());
        let mut sum = 0;
        for &line in lines {
            let before = sum;
            sum += self.single(line, "K", n).unwrap_or(0);
            if before <= limits.k_sum && sum > limits.k_sum {
                let message = format!("the K sum to {sum} by here, above {}", limits.k_sum);
                self.report(line.number, message);
            }
        }
    }

    fn count(
        &mut self,
        line: Line<'_>,
        name: &str,
        claimed: Option<u64>,
        follow: &str,
        real: usize,
    ) {
        if let Some(claimed) = claimed.filter(|&claimed| claimed != real as u64) {
            self.report(line.number, format!("{name} is {claimed}, but {follow}"));
        }
    }

    fn single(&mut self, line: Line<'_>, name: &str, most: u64) -> Option<u64> {
        self.numbers(line, [name], 1..=most)?[0]
    }

    /// The line's values, each if it is in `allowed`; nothing if it has too many or too few.
    fn numbers<const COUNT: usize>(
        &mut self,
        line: Line<'_>,
        names: [&str; COUNT],
        allowed: RangeInclusive<u64>,
    ) -> Option<[Option<u64>; COUNT]> {
        let words: Vec<_> = line.words().take(COUNT + 1).collect();
        let expected = || format!("expected \"{}\", found {}", names.join(" "), quote(line.text));
        if words.len() != COUNT {
            self.report(line.number, expected());
            return None;
        }
        if words.join(&b' ') != line.text {
            self.report(line.number, format!("stray white space: {}", expected()));
        }
        Some(std::array::from_fn(|index| {
            let value = number(words[index], &allowed);
            let explain = |why| format!("{} is {}, {why}", names[index], quote(words[index]));
            value.map_err(|why| self.report(line.number, explain(why))).ok()
        }))
    }

    fn report(&mut self, line: u64, message: impl Into<String>) {
        // In order as they come, and bounded, because junk can break a rule on every byte.
        let place = self.violations.partition_point(|known| known.line <= line);
        self.violations.insert(place, Violation::new(line, message.into()));
        self.violations.truncate(MOST_VIOLATIONS + 1);
    }

    fn finish(mut self) -> Vec<Violation> {
        if let Some(extra) = self.violations.get_mut(MOST_VIOLATIONS) {
            *extra = Violation::new(
                extra.line,
                "further violations, from here on, are not listed".into(),
            );
        }
        self.violations
    }
}

fn number(word: &[u8], allowed: &RangeInclusive<u64>) -> Result<u64, String> {
    if !word.iter().all(u8::is_ascii_digit) {
        return Err("not a whole number in plain digits".to_string());
    }
    if word.len() > 1 && word[0] == b'0' {
        return Err("with a leading zero".to_string());
    }
    let value = String::from_utf8_lossy(word).parse().ok().filter(|value| allowed.contains(value));
    value.ok_or_else(|| format!("outside {} to {}", allowed.start(), allowed.end()))
}
