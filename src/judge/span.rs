//! Any part of the line, as a contestant may write it.

use crate::model::{Interval, Segment};
use crate::text::Tenths;
use std::fmt;

/// Unlike a `Segment`, it may be reversed, and its ends are any tenths.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span {
    pub left: Tenths,
    pub right: Tenths,
}

pub struct Overlap {
    pub part: Span,
    pub with: Span,
}

impl Span {
    pub fn length(self) -> Tenths {
        self.right - self.left
    }

    /// The longest overlap of this with any one of `cover`, unless all are empty.
    pub fn best_overlap(self, cover: &[Span]) -> Option<Overlap> {
        let overlap = |&with: &Span| Overlap {
            part: Span { left: self.left.max(with.left), right: self.right.min(with.right) },
            with,
        };
        let overlaps = cover.iter().map(overlap).filter(|overlap| overlap.part.length().0 > 0);
        overlaps.max_by_key(|overlap| overlap.part.length())
    }
}

impl From<Interval> for Span {
    fn from(interval: Interval) -> Span {
        Span { left: Tenths(10 * interval.start()), right: Tenths(10 * interval.end()) }
    }
}

impl From<Segment> for Span {
    fn from(segment: Segment) -> Span {
        Span { left: segment.left().into(), right: segment.right().into() }
    }
}

impl fmt::Display for Span {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "[{}, {}]", self.left, self.right)
    }
}
