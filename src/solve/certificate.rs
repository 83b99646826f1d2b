//! The proof that no shorter length will do.

use super::{jump, Midpoints};
use crate::model::Interval;

/// Given intervals that prove, by themselves, that a length L cannot be bettered.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Certificate {
    /// A given interval of length 2L: covering half of it takes L.
    LongInterval(Interval),
    /// K + 1 given intervals, by midpoint, whose midpoints lie at least L apart. Two of them must
    /// share a covering interval, which holds both midpoints.
    Spread(Vec<Interval>),
}

impl Certificate {
    /// The given intervals that the proof rests on.
    pub fn intervals(&self) -> &[Interval] {
        match self {
            Certificate::LongInterval(interval) => std::slice::from_ref(interval),
            Certificate::Spread(intervals) => intervals,
        }
    }

    /// The proof that `length` is the least for `k`, which it must be.
    pub(super) fn find(
        intervals: &[Interval],
        midpoints: &Midpoints,
        k: usize,
        length: u32,
    ) -> Self {
        let is_long = |interval: &&Interval| interval.half_length().doubled() == i64::from(length);
        if let Some(&long) = intervals.iter().find(is_long) {
            return Certificate::LongInterval(long);
        }
        // The next shorter length fails, so its sweep has more than K pivots, at least L apart.
        let mut pivots = Vec::new();
        jump::sweep(&midpoints.points, length - 1, |pivot| pivots.push(i64::from(pivot)));
        pivots.truncate(k + 1);
        pivots.reverse();
        let mut owners = vec![None; pivots.len()];
        for &interval in intervals {
            if let Ok(place) = pivots.binary_search(&interval.midpoint().doubled()) {
                owners[place].get_or_insert(interval);
            }
        }
        Certificate::Spread(owners.into_iter().flatten().collect())
    }
}
