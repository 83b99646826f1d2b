//! The proof that no shorter length will do.

use super::{jump, Midpoints};
use crate::model::{Half, Interval, Query};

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
}

/// Finds certificates in O(K log N) time each, after one sort.
pub struct Prover<'a> {
    intervals: &'a [Interval],
    midpoints: &'a Midpoints,
    /// The first of the longest intervals.
    longest: Interval,
    /// By midpoint, and then in input order. Sorted on first need.
    owners: Vec<Interval>,
}

impl<'a> Prover<'a> {
    pub(super) fn new(intervals: &'a [Interval], midpoints: &'a Midpoints) -> Self {
        let longest = intervals.iter().rev().max_by_key(|interval| interval.half_length());
        let longest = *longest.expect("there is always an interval");
        Prover { intervals, midpoints, longest, owners: Vec::new() }
    }

    /// The proof that `length` is the least for `query`, which it must be.
    pub fn prove(&mut self, query: Query, length: Half) -> Certificate {
        if self.longest.half_length() == length {
            return Certificate::LongInterval(self.longest);
        }
        if self.owners.is_empty() {
            self.owners = self.intervals.to_vec();
            self.owners.sort_by_key(|interval| interval.midpoint());
        }
        // The next shorter length fails, so its sweep has more than K pivots, at least L apart.
        let mut pivots = Vec::new();
        jump::sweep(&self.midpoints.points, length.doubled() as u32 - 1, |pivot| {
            pivots.push(pivot)
        });
        let owner = |&pivot: &u32| {
            let is_below = |owner: &Interval| owner.midpoint().doubled() < pivot.into();
            self.owners[self.owners.partition_point(is_below)]
        };
        Certificate::Spread(pivots[..=query.k()].iter().rev().map(owner).collect())
    }
}
