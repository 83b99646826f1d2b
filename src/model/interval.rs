//! A given interval.

use super::{Half, Limits, ModelError};
use std::fmt;

/// A given interval [S, D] with whole ends, 0 ≤ S < D ≤ 10⁹. It is displayed as `[1, 4]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Interval {
    start: u32,
    end: u32,
}

impl Interval {
    /// Fills a buffer that is about to be overwritten.
    pub(crate) const PLACEHOLDER: Interval = Interval { start: 0, end: 1 };

    /// The interval from `start` to `end`.
    ///
    /// # Errors
    /// Unless 0 ≤ `start` < `end` ≤ 10⁹.
    #[inline]
    pub fn new(start: i64, end: i64) -> Result<Interval, ModelError> {
        let allowed = 0..=Limits::SUPPORTED.coordinate as i64;
        if !allowed.contains(&start) {
            Err(ModelError::Coordinate(start))
        } else if !allowed.contains(&end) {
            Err(ModelError::Coordinate(end))
        } else if start >= end {
            Err(ModelError::EmptyInterval { start, end })
        } else {
            Ok(Interval { start: start as u32, end: end as u32 })
        }
    }

    /// For a reader that checks the ends by itself, before the interval is used.
    #[cfg(target_arch = "x86_64")]
    pub(crate) fn unchecked(start: u32, end: u32) -> Interval {
        Interval { start, end }
    }

    /// The left end, S.
    pub fn start(self) -> i64 {
        self.start.into()
    }

    /// The right end, D.
    pub fn end(self) -> i64 {
        self.end.into()
    }

    /// (S + D) / 2, which whatever covers this interval must hold.
    pub fn midpoint(self) -> Half {
        Half::from_doubled(self.start() + self.end())
    }

    /// (D - S) / 2, the overlap that covering this interval takes.
    pub fn half_length(self) -> Half {
        Half::from_doubled(self.end() - self.start())
    }
}

impl fmt::Display for Interval {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "[{}, {}]", self.start, self.end)
    }
}
