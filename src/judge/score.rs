//! Exact scores.

use std::cmp::Ordering;
use std::fmt;

/// A fraction from 0 to 1, in lowest terms. It is displayed as a percentage cut, not rounded, to
/// at most two decimals: 11/12 is `91.66%`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Score {
    numerator: u64,
    denominator: u64,
}

impl Score {
    /// No points.
    pub const ZERO: Score = Score { numerator: 0, denominator: 1 };
    /// All points.
    pub const FULL: Score = Score { numerator: 1, denominator: 1 };

    /// What a query earns for the right length without the smallest cover.
    pub(super) const LENGTH_ONLY: Score = Score { numerator: 3, denominator: 4 };

    fn new(numerator: u64, denominator: u64) -> Score {
        let (mut divisor, mut remainder) = (denominator, numerator);
        while remainder > 0 {
            (divisor, remainder) = (remainder, divisor % remainder);
        }
        Score { numerator: numerator / divisor, denominator: denominator / divisor }
    }

    /// The mean of scores with these weights, of which one at least is not 0. The callers' scores
    /// have few distinct denominators, so the common one stays small.
    pub(crate) fn mean(weighted: impl IntoIterator<Item = (Score, u32)>) -> Score {
        let (mut sum, mut total) = (Score::ZERO, 0);
        for (Score { numerator, denominator }, weight) in weighted {
            let top = sum.numerator * denominator + u64::from(weight) * numerator * sum.denominator;
            sum = Score::new(top, sum.denominator * denominator);
            total += u64::from(weight);
        }
        Score::new(sum.numerator, sum.denominator * total)
    }

    /// The top of the fraction.
    pub fn numerator(self) -> u64 {
        self.numerator
    }

    /// The bottom of the fraction; never 0.
    pub fn denominator(self) -> u64 {
        self.denominator
    }

    /// This share of `points`, cut to at most `decimals` decimals.
    pub(crate) fn of(self, points: u32, decimals: usize) -> String {
        let unit = 10u128.pow(decimals as u32);
        let units =
            u128::from(self.numerator) * u128::from(points) * unit / u128::from(self.denominator);
        let text = format!("{}.{:0decimals$}", units / unit, units % unit);
        text.trim_end_matches('0').trim_end_matches('.').to_string()
    }
}

impl Ord for Score {
    fn cmp(&self, other: &Score) -> Ordering {
        let cross = |a: &Score, b: &Score| u128::from(a.numerator) * u128::from(b.denominator);
        cross(self, other).cmp(&cross(other, self))
    }
}

impl PartialOrd for Score {
    fn partial_cmp(&self, other: &Score) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Score {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{}%", self.of(100, 2)))
    }
}
