//! Notices where the lines of an output disagree with its counts.
//!
//! The score comes from the numbers alone, whatever lines they are on. But after a wrong count the
//! numbers are read out of step, and only the lines can tell that.

use crate::message::Message;
use crate::text::{counted, quote_word, Decimal, Tenths, Token};

/// The first place where the lines are not a length, a count, and that many pairs.
pub struct Slip {
    /// The index of the query in whose answer it is.
    pub query: usize,
    pub line: u64,
    /// Whether the first number of that answer was surely meant as its length.
    pub is_length_sure: bool,
    pub why: Message,
}

/// Follows the lines of an output. It must `see` every token, in order.
#[derive(Default)]
pub struct Lines {
    current: Option<Line>,
    place: Place,
    answers: usize,
    singles: usize,
    has_pair: bool,
    has_longer_line: bool,
    slip: Option<Slip>,
}

struct Line {
    first: Token,
    tokens: usize,
}

#[derive(Clone, Copy, Default)]
enum Place {
    #[default]
    AtStart,
    AfterLength,
    InCover {
        count: Token,
        listed: u64,
    },
}

impl Lines {
    pub fn see(&mut self, token: Token) {
        match &mut self.current {
            Some(line) if line.first.place.line == token.place.line => {
                line.tokens += 1;
                self.has_longer_line |= line.tokens > 2;
            }
            _ => {
                self.end_line();
                self.current = Some(Line { first: token, tokens: 1 });
            }
        }
    }

    /// Whether the rest of an output for this many `queries` can be left unread.
    pub fn has_seen_enough(&self, queries: usize) -> bool {
        match self.slip {
            _ if self.has_longer_line => true,
            Some(_) => self.has_pair && self.singles > 0,
            None => self.answers > queries,
        }
    }

    /// There is none if the output does not try to follow the statement's layout.
    pub fn slip(mut self, queries: usize) -> Option<Slip> {
        self.end_line();
        self.end_cover();
        if self.has_longer_line || self.singles == 0 {
            None
        } else if !self.has_pair && self.singles == queries && queries > 1 {
            let why = say!(
                "the output has one number for each query; a count of 0 after each length is what \
                 earns 75%",
                "răspunsul are câte un număr pentru fiecare întrebare; pentru 75% trebuie un 0 după \
                 fiecare lungime"
            );
            Some(Slip { query: 0, line: 1, is_length_sure: true, why })
        } else if self.has_pair || self.singles == 2 * queries {
            self.slip.filter(|slip| slip.query < queries)
        } else {
            None
        }
    }

    fn end_line(&mut self) {
        let Line { first, tokens } = match self.current.take() {
            Some(line) => line,
            None => return,
        };
        let is_single = tokens == 1;
        self.singles += usize::from(is_single);
        self.has_pair |= !is_single;
        if self.slip.is_some() {
            return;
        }
        match (self.place, is_single) {
            (Place::AfterLength, true) => self.place = Place::InCover { count: first, listed: 0 },
            (Place::InCover { count, listed }, false) => {
                self.place = Place::InCover { count, listed: listed + 1 };
            }
            (_, true) => {
                self.end_cover();
                self.answers += 1;
                self.place = Place::AfterLength;
            }
            (_, false) => {
                let line = first.place.line;
                let why = say!(
                    "the line of a length or of a count is missing before line {line}",
                    "înaintea liniei {line} lipsește linia cu lungimea sau cea cu numărul de intervale"
                );
                self.note(line, false, why);
            }
        }
    }

    fn end_cover(&mut self) {
        let (count, listed) = match self.place {
            Place::InCover { count, listed } => (count, listed),
            _ => return,
        };
        let line = count.place.line;
        let why = match count.whole.or_else(|| whole_value(&count)) {
            Some(announced) if announced == listed => return,
            Some(announced) => {
                let all = count!(announced, "interval", "intervals", "interval", "intervale");
                let follow = counted(listed, "follows", "follow");
                say!(
                    "line {line} announces {all}, but {follow}",
                    "linia {line} anunță {all}, dar urmează {listed}",
                    all
                )
            }
            None => {
                let found = quote_word(count.text());
                say!(
                    "line {line} should hold the count of intervals, not {found}",
                    "pe linia {line} trebuie să fie numărul de intervale, nu {found}"
                )
            }
        };
        // A stray line before an answer looks like a length with no intervals.
        self.note(line, listed > 0, why);
    }

    fn note(&mut self, line: u64, is_length_sure: bool, why: Message) {
        let query = self.answers.saturating_sub(1);
        self.slip.get_or_insert_with(|| {
            let why = say!(
                "{why}, so the rest could not be read in step",
                "{why}, deci restul nu a putut fi citit corect",
                why
            );
            Slip { query, line, is_length_sure, why }
        });
    }
}

/// What a count such as `3.0` stands for.
pub fn whole_value(count: &Token) -> Option<u64> {
    match Decimal::read(count.text()).value() {
        Some(Tenths(tenths @ 0..)) if tenths % 10 == 0 => Some(tenths as u64 / 10),
        _ => None,
    }
}
