//! Notices a count that disagrees with the lines after it.
//!
//! The score comes from the numbers alone, whatever lines they are on. But after a wrong count the
//! numbers are read out of step, and only the lines can tell that. They are believed only if they
//! divide the whole output into one answer for each query.

use crate::message::Message;
use crate::text::{counted, Decimal, Tenths, Token};

/// The first count that is wrong or missing, so that the numbers after it were misread.
pub struct Miscount {
    /// The index of the query in whose answer it is.
    pub query: usize,
    pub line: u64,
    pub why: Message,
}

/// Follows the lines of an output. It must `see` every token, in order.
pub struct OutputLines {
    queries: usize,
    /// The tokens of the line that is being read.
    current: Vec<Token>,
    answers: Vec<Listing>,
    /// True if the first line has both a length and a count.
    is_joined: bool,
    /// Set when the lines are seen not to be one answer for each query.
    is_unclear: bool,
    /// The values of the first tokens, up to one more than there are queries.
    numbers: Vec<Option<Tenths>>,
}

/// One answer, as its lines show it.
struct Listing {
    length: Option<Tenths>,
    count: Option<Count>,
    pairs: u64,
}

#[derive(Clone, Copy)]
struct Count {
    announced: u64,
    line: u64,
}

impl OutputLines {
    pub fn new(queries: usize) -> OutputLines {
        OutputLines {
            queries,
            current: Vec::new(),
            answers: Vec::new(),
            is_joined: false,
            is_unclear: false,
            numbers: Vec::new(),
        }
    }

    pub fn see(&mut self, token: Token) {
        if self.numbers.len() <= self.queries {
            self.numbers.push(value(&token));
        }
        if self.current.first().map_or(false, |first| first.place.line != token.place.line) {
            self.end_line();
        }
        self.is_unclear |= self.current.len() == 2;
        if !self.is_unclear {
            self.current.push(token);
        }
    }

    /// Whether the rest of the output can be left unread.
    pub fn has_seen_enough(&self) -> bool {
        self.is_unclear && self.numbers.len() > self.queries
    }

    /// There is one of the `right_lengths` for each query.
    pub fn miscount(mut self, right_lengths: &[Tenths]) -> Option<Miscount> {
        let right_lengths = || right_lengths.iter().copied().map(Some);
        if self.queries > 1 && self.numbers.iter().copied().eq(right_lengths()) {
            let why = say!(
                "the output has only the right lengths; a count of 0 after each length is what \
                 earns 75%",
                "răspunsul are doar lungimile corecte; pentru 75% trebuie un 0 după fiecare lungime"
            );
            return Some(Miscount { query: 0, line: 1, why });
        }
        self.end_line();
        let is_whole = self.answers.len() == self.queries
            && self.answers.iter().all(|answer| answer.count.is_some());
        // In other layouts a length can be taken for an end, so the lengths must bear the lines out.
        let is_usual = !self.is_joined && self.answers.iter().any(|answer| answer.pairs > 0);
        let has_right_lengths = self.answers.iter().map(|answer| answer.length).eq(right_lengths());
        if self.is_unclear || !is_whole || !(is_usual || has_right_lengths) {
            return None;
        }
        (0..self.queries).find_map(|query| self.miscount_in(query))
    }

    fn miscount_in(&self, query: usize) -> Option<Miscount> {
        let Listing { count, pairs, .. } = self.answers[query];
        let Count { announced, line } = count?;
        if announced == pairs {
            return None;
        }
        let all = count!(announced, "interval", "intervals", "interval", "intervale");
        let follow = counted(pairs, "follows", "follow");
        let mut why = say!(
            "line {line} announces {all}, but {follow}",
            "linia {line} anunță {all}, dar urmează {pairs}",
            all
        );
        if query + 1 < self.queries {
            why = say!(
                "{why}, so the rest could not be read in step",
                "{why}, deci restul nu a putut fi citit corect",
                why
            );
        }
        Some(Miscount { query, line, why })
    }

    fn end_line(&mut self) {
        let mut line = std::mem::take(&mut self.current);
        self.is_joined |= self.answers.is_empty() && line.len() == 2;
        let is_joined = self.is_joined;
        match (&line[..], self.answers.last_mut()) {
            ([], _) => {}
            ([count], Some(Listing { count: None, .. })) => self.add_count(count),
            (_, Some(Listing { count: None, .. })) => self.is_unclear = true,
            ([left, right], Some(answer)) if !is_joined || answer.is_spanned_by(left, right) => {
                answer.pairs += 1;
            }
            ([length, rest @ ..], _) => {
                self.answers.push(Listing { length: value(length), count: None, pairs: 0 });
                self.is_unclear |= self.answers.len() > self.queries;
                rest.iter().for_each(|count| self.add_count(count));
            }
        }
        // The buffer is used again, since an output may have millions of lines.
        line.clear();
        self.current = line;
    }

    fn add_count(&mut self, token: &Token) {
        match (plain_count(token), self.answers.last_mut()) {
            (Some(announced), Some(answer)) => {
                answer.count = Some(Count { announced, line: token.place.line });
            }
            _ => self.is_unclear = true,
        }
    }
}

impl Listing {
    /// Whether two numbers lie this answer's length apart, as the ends of a covering interval do.
    fn is_spanned_by(&self, left: &Token, right: &Token) -> bool {
        match (value(left), value(right)) {
            (Some(left), Some(right)) => Some(right - left) == self.length,
            _ => false,
        }
    }
}

fn value(token: &Token) -> Option<Tenths> {
    Decimal::read(token.text()).value()
}

/// A count that is spelt as the statement asks, and is not too large to be held.
pub fn plain_count(token: &Token) -> Option<u64> {
    match (token.whole, token.text()) {
        (Some(u64::MAX), _) | (_, [b'0', _, ..]) => None,
        (whole, _) => whole,
    }
}
