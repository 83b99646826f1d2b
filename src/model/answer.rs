//! What a query is answered with.

use super::{Half, Query};
use std::fmt;

/// A covering interval, both ends included. It is displayed as `[1, 2.5]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Segment {
    left: Half,
    right: Half,
}

impl Segment {
    pub(crate) fn ending_at(right: Half, length: Half) -> Segment {
        Segment { left: Half::from_doubled(right.doubled() - length.doubled()), right }
    }

    /// The left end, which may be negative.
    pub fn left(self) -> Half {
        self.left
    }

    /// The right end.
    pub fn right(self) -> Half {
        self.right
    }
}

impl fmt::Display for Segment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "[{}, {}]", self.left, self.right)
    }
}

/// The least length for a query, and the smallest cover that reaches it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Answer {
    query: Query,
    length: Half,
    cover: Vec<Segment>,
}

impl Answer {
    pub(crate) fn new(query: Query, length: Half, cover: Vec<Segment>) -> Answer {
        Answer { query, length, cover }
    }

    /// The query that this answers.
    pub fn query(&self) -> Query {
        self.query
    }

    /// The least possible length of the longest covering interval.
    pub fn length(&self) -> Half {
        self.length
    }

    /// The smallest cover, from left to right: 1 to K disjoint segments, each of that length.
    pub fn cover(&self) -> &[Segment] {
        &self.cover
    }
}
