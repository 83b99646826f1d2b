//! Any part of the line, as a contestant may write it.

use crate::model::{Interval, Segment};
use crate::text::Tenths;
use std::fmt;

/// Unlike a `Segment`, it may be reversed, and its ends are any tenths.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stretch {
    pub left: Tenths,
    pub right: Tenths,
}

pub struct Overlap {
    pub part: Stretch,
    pub with: Stretch,
}

impl Stretch {
    pub fn length(self) -> Tenths {
        self.right - self.left
    }

    /// The longest overlap of this with any one of `cover`, unless all are empty.
    pub fn best_overlap(self, cover: &[Stretch]) -> Option<Overlap> {
        let overlap = |&with: &Stretch| Overlap {
            part: Stretch { left: self.left.max(with.left), right: self.right.min(with.right) },
            with,
        };
        let overlaps = cover.iter().map(overlap).filter(|overlap| overlap.part.length().0 > 0);
        overlaps.max_by_key(|overlap| overlap.part.length())
    }
}

impl From<Interval> for Stretch {
    fn from(interval: Interval) -> Stretch {
        Stretch { left: Tenths(10 * interval.start()), right: Tenths(10 * interval.end()) }
    }
}

impl From<Segment> for Stretch {
    fn from(segment: Segment) -> Stretch {
        Stretch { left: segment.left().into(), right: segment.right().into() }
    }
}

impl fmt::Display for Stretch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "[{}, {}]", self.left, self.right)
    }
}
