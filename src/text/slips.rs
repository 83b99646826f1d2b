//! Reads the *lines* of an input, as a person would, to catch what its numbers alone hide.
//!
//! Line breaks are optional, so a wrong N or a lost number shifts everything after it: the error
//! surfaces far from its cause, or the numbers happen to form another valid input. A slip is named
//! only if the lines are a valid input apart from it.

use super::quote::counted;
use super::scanner::{Place, Token};
use super::ReadError;
use crate::message::Message;
use crate::model::{Interval, Limits};

/// The line of N, the line of Q, and perhaps one damaged line between them.
const LANDMARKS: usize = 3;

/// The one thing that keeps the lines from being an input. In the examples, `/` ends a line.
enum Slip {
    /// `3 / 0 2 / 4 6 / 1 / 1`: N is not the number of intervals before the queries.
    WrongN { intervals: u64, q: Line },
    /// `2 / 0 2 / 4 / 1 / 1`: one of the N lines has lost a number, or gained some.
    DamagedLine { damaged: Line, q: Line },
    /// `3 / 0 2 / 4 6`: the text ends among the intervals.
    CutShort { intervals: u64 },
}

#[derive(Clone, Copy)]
struct Line {
    first: Token,
    last: Token,
    width: u64,
    could_be_ks: bool,
    /// Blank lines are not counted.
    lines_before: u64,
    tokens_before: u64,
}

impl Line {
    fn is_interval(&self) -> bool {
        let value = |token: Token| token.whole.map_or(-1, |whole| whole as i64);
        self.width == 2 && Interval::new(value(self.first), value(self.last)).is_ok()
    }

    fn lone_number(&self) -> Option<u64> {
        self.first.whole.filter(|_| self.width == 1)
    }
}

/// What the lines of a text look like, in constant memory.
#[derive(Default)]
pub struct Outline {
    /// The first lines that are not valid intervals.
    landmarks: Vec<Line>,
    current: Option<Line>,
    lines: u64,
    tokens: u64,
    /// After this many tokens, every line could be queries, or is an interval.
    ks_from: u64,
}

impl Outline {
    pub fn add_token(&mut self, token: Token) {
        let could_be_k = (1..=Limits::SUPPORTED.k).contains(&token.whole.unwrap_or(0));
        match &mut self.current {
            Some(line) if line.first.place.line == token.place.line => {
                line.last = token;
                line.width += 1;
                line.could_be_ks &= could_be_k;
            }
            _ => {
                self.end_line();
                let (lines_before, tokens_before) = (self.lines, self.tokens);
                self.current = Some(Line {
                    first: token,
                    last: token,
                    width: 1,
                    could_be_ks: could_be_k,
                    lines_before,
                    tokens_before,
                });
                self.lines += 1;
            }
        }
        self.tokens += 1;
    }

    pub fn add_interval_lines(&mut self, count: u64) {
        self.lines += count;
        self.tokens += 2 * count;
    }

    /// Whether more text could still lead to a diagnosis.
    pub fn wants_more(&self) -> bool {
        let Limits { intervals, queries, .. } = Limits::SUPPORTED;
        let most_tokens = match self.landmarks.get(LANDMARKS - 1) {
            Some(last) => last.tokens_before + 1 + queries,
            None => 2 * intervals + queries + 3,
        };
        self.tokens <= most_tokens
    }

    /// The real cause of an error in the numbers of the whole text, if the lines show one.
    pub fn cause_of_error(mut self) -> Option<ReadError> {
        let (slip, n) = self.slip()?;
        let (place, message) = self.describe(&slip, n);
        Some(ReadError::at(place, message))
    }

    /// The objection to numbers that form a valid input with `queries` queries. It takes lines
    /// that are another input in the usual layout, with a single number wrong, lost or gained.
    pub fn objection(mut self, queries: usize) -> Option<ReadError> {
        let (slip, n) = self.slip()?;
        let q = match slip {
            Slip::WrongN { q, .. } => q,
            // `1 / 0 / 2 / 1 / 1` is more likely a number on each line than a damaged line.
            Slip::DamagedLine { damaged, q } if n > 1 && damaged.width <= 3 => q,
            Slip::DamagedLine { .. } | Slip::CutShort { .. } => return None,
        };
        let ks = self.lines - q.lines_before - 1;
        if q.lone_number() != Some(ks) {
            return None;
        }
        let (place, message) = self.describe(&slip, n);
        let ks = count!(ks, "query", "queries", "întrebare", "întrebări");
        let n = count!(n, "interval", "intervals", "interval", "intervale");
        let queries = count!(queries as u64, "query", "queries", "întrebare", "întrebări");
        let message =
            say!(
            "{message}, and then {ks}; without its line breaks the text would be another input, \
             with {n} and {queries}",
            "{message}, apoi {ks}; fără împărțirea pe linii, textul ar da alte date, cu {n} și \
             {queries}",
            message, ks, n, queries
        );
        Some(ReadError::at(place, message))
    }

    /// The slip, and the N that the text claims.
    fn slip(&mut self) -> Option<(Slip, u64)> {
        self.end_line();
        let (head, rest) = self.landmarks.split_first()?;
        let n = head.lone_number().filter(|_| head.lines_before == 0)?;
        let slip = match *rest {
            [q, ..] if self.heads_the_queries(q) => {
                Slip::WrongN { intervals: q.lines_before - 1, q }
            }
            [damaged, q] if self.heads_the_queries(q) => Slip::DamagedLine { damaged, q },
            [] => Slip::CutShort { intervals: self.lines - 1 },
            _ => return None,
        };
        let is_real = match slip {
            Slip::WrongN { intervals, .. } => intervals > 0 && intervals != n,
            Slip::DamagedLine { damaged, q } => damaged.width != 2 && q.lines_before == n + 1,
            Slip::CutShort { intervals } => (1..n).contains(&intervals),
        };
        is_real.then_some((slip, n))
    }

    /// Whether `line` holds a Q, and all that follows it is that many K.
    fn heads_the_queries(&self, line: Line) -> bool {
        let ks = self.tokens - line.tokens_before - 1;
        ks > 0 && line.lone_number() == Some(ks) && self.ks_from <= line.tokens_before
    }

    fn describe(&self, slip: &Slip, n: u64) -> (Place, Message) {
        match *slip {
            Slip::WrongN { intervals, .. } | Slip::CutShort { intervals } => {
                let follow = count!(
                    intervals,
                    "interval follows",
                    "intervals follow",
                    "interval",
                    "intervale"
                );
                let message =
                    say!("N is {n}, but {follow}", "N este {n}, dar urmează {follow}", follow);
                (self.landmarks[0].first.place, message)
            }
            Slip::DamagedLine { damaged, .. } => {
                let found = count!(damaged.width, "number", "numbers", "număr", "numere");
                let message = say!(
                    "expected an interval \"S D\" on this line, found {found}",
                    "pe această linie trebuie să fie un interval \"S D\", dar linia are {found}",
                    found
                );
                (damaged.first.place, message)
            }
        }
    }

    fn end_line(&mut self) {
        if let Some(line) = self.current.take().filter(|line| !line.is_interval()) {
            if !line.could_be_ks {
                self.ks_from = line.tokens_before + line.width;
            }
            self.landmarks.extend((self.landmarks.len() < LANDMARKS).then_some(line));
        }
    }
}
