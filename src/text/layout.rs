//! Reads the *lines* of an input, as a person would, to catch what its numbers alone hide.
//!
//! Line breaks are optional, so a wrong N or a lost number shifts everything after it: the error
//! surfaces far from its cause, or the numbers happen to form another valid input. In the usual
//! layout the lines of two numbers are the intervals, and the first other lines tell the story.

use super::quote::counted;
use super::scanner::{Place, Token};
use super::ReadError;
use crate::model::Limits;

/// The line of N, the line of Q, and perhaps one damaged line between them.
const LANDMARKS: usize = 3;

#[derive(Clone, Copy)]
struct Line {
    first: Token,
    width: u64,
    /// Blank lines are not counted.
    lines_before: u64,
    tokens_before: u64,
}

#[derive(Default)]
pub struct Layout {
    /// The first lines that are not pairs.
    landmarks: Vec<Line>,
    current: Option<Line>,
    lines: u64,
    tokens: u64,
}

impl Layout {
    pub fn add_token(&mut self, token: Token) {
        match &mut self.current {
            Some(line) if line.first.place.line == token.place.line => line.width += 1,
            _ => {
                self.end_line();
                let (lines_before, tokens_before) = (self.lines, self.tokens);
                self.current = Some(Line { first: token, width: 1, lines_before, tokens_before });
                self.lines += 1;
            }
        }
        self.tokens += 1;
    }

    pub fn add_pair_lines(&mut self, count: u64) {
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

    /// What the lines say is wrong with the whole text. They overrule numbers that form a valid
    /// input only when they are themselves a complete input with a single slip.
    pub fn diagnose(mut self, numbers_are_valid: bool) -> Option<ReadError> {
        self.end_line();
        let (head, rest) = self.landmarks.split_first()?;
        let n = head.first.whole.filter(|_| head.lines_before == 0 && head.width == 1)?;
        let is_q = |line: &Line| {
            line.width == 1 && line.first.whole == Some(self.tokens - line.tokens_before - 1)
        };
        let wrong_n = |pairs: u64| {
            let follow = counted(pairs, "interval follows", "intervals follow");
            (pairs != n && pairs > 0)
                .then(|| ReadError::at(head.first.place, format!("N is {n}, but {follow}")))
        };
        match rest {
            [q, ..] if is_q(q) && q.first.whole != Some(0) => wrong_n(q.lines_before - 1),
            [odd, q] if is_q(q) && q.lines_before == n + 1 && (n > 1 || !numbers_are_valid) => {
                Some(not_a_pair(odd.first.place, odd.width))
            }
            [] if !numbers_are_valid => wrong_n(self.lines - 1),
            _ => None,
        }
    }

    fn end_line(&mut self) {
        let is_landmark = |line: &Line| line.width != 2 && self.landmarks.len() < LANDMARKS;
        self.landmarks.extend(self.current.take().filter(is_landmark));
    }
}

fn not_a_pair(place: Place, width: u64) -> ReadError {
    let found = counted(width, "number", "numbers");
    ReadError::at(place, format!("expected an interval \"S D\" on this line, found {found}"))
}
