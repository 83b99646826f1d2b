//! The statement's five classes of input.

use super::{Interval, Limits, Problem};

/// A subtask of the statement. An input may meet several.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Subtask {
    /// Subtask 1: N = 1.
    OneInterval = 1,
    /// Subtask 2: N = 2, and the two have no common point.
    TwoDisjoint,
    /// Subtask 3: Q = K = 1.
    OneCover,
    /// Subtask 4: no two intervals have a common point.
    Disjoint,
    /// Subtask 5: any input within the contest's limits.
    General,
}

impl Subtask {
    /// All of them, in order.
    ///
    /// ```
    /// let points = acoperire::Subtask::ALL.map(|subtask| subtask.points());
    /// assert_eq!(points, [10, 10, 20, 20, 40]);
    /// ```
    pub const ALL: [Subtask; 5] =
        [Self::OneInterval, Self::TwoDisjoint, Self::OneCover, Self::Disjoint, Self::General];

    /// Its number in the statement, 1 to 5.
    pub fn number(self) -> u8 {
        self as u8
    }

    /// Its share of the 100 points.
    pub fn points(self) -> u32 {
        match self {
            Self::OneInterval | Self::TwoDisjoint => 10,
            Self::OneCover | Self::Disjoint => 20,
            Self::General => 40,
        }
    }

    /// Every subtask that `problem` meets, in order; none if it is outside the contest's limits.
    /// Takes O(N log N) time.
    pub fn met_by(problem: &Problem) -> Vec<Subtask> {
        if !is_within_contest_limits(problem) {
            return Vec::new();
        }
        let (n, disjoint) = (problem.intervals().len(), are_disjoint(problem.intervals()));
        let is_met = |subtask: &Subtask| match subtask {
            Self::OneInterval => n == 1,
            Self::TwoDisjoint => n == 2 && disjoint,
            Self::OneCover => matches!(problem.queries(), [only] if only.k() == 1),
            Self::Disjoint => disjoint,
            Self::General => true,
        };
        Self::ALL.into_iter().filter(is_met).collect()
    }
}

fn is_within_contest_limits(problem: &Problem) -> bool {
    let (limits, n) = (Limits::CONTEST, problem.intervals().len() as u64);
    let ks = || problem.queries().iter().map(|query| query.k() as u64);
    n <= limits.intervals
        && problem.intervals().iter().all(|interval| interval.end() as u64 <= limits.coordinate)
        && problem.queries().len() as u64 <= limits.queries
        && ks().all(|k| k <= n)
        && ks().sum::<u64>() <= limits.k_sum
}

fn are_disjoint(intervals: &[Interval]) -> bool {
    let mut sorted = intervals.to_vec();
    sorted.sort_unstable();
    sorted.windows(2).all(|pair| pair[0].end() < pair[1].start())
}
