//! The search for the least length of every query at once.

use super::lanes::{self, LANES};
use super::staircase::{Bracket, Location, Staircase};
use super::{guess, jump, Midpoints};
use crate::model::Query;
use std::collections::VecDeque;

/// A K whose length is not known yet, and the rounds of sweeps that it has had.
#[derive(Clone, Copy)]
struct Pending {
    k: usize,
    round: usize,
}

impl Midpoints {
    /// The doubled least length for each query.
    pub fn lengths(&self, queries: &[Query]) -> Vec<u32> {
        let mut staircase = Staircase::new(self);
        let mut ks: Vec<_> = queries.iter().map(|query| query.k()).collect();
        ks.sort_unstable();
        ks.dedup();
        let mut pending: VecDeque<_> = ks.into_iter().map(|k| Pending { k, round: 0 }).collect();
        while !pending.is_empty() {
            self.sweep_for_next(&mut pending, &mut staircase);
        }
        let settled = |query: &Query| match staircase.locate(query.k()) {
            Location::Settled(length) => length,
            Location::Open(_) => unreachable!("a query stays pending until it is settled"),
        };
        queries.iter().map(settled).collect()
    }

    /// Fills the lanes from the front of the queue and sweeps them. Queries with few pivots are
    /// settled on the way by jumps. The others go to the back, to wait for their next round.
    fn sweep_for_next(&self, pending: &mut VecDeque<Pending>, staircase: &mut Staircase) {
        // A query with every lane to itself learns only as much as from four sweeps in turn.
        let sharers = pending.len().clamp(4, LANES);
        let mut batch: Vec<(Bracket, usize)> = Vec::new();
        while batch.len() < LANES {
            let Pending { k, mut round } = match pending.pop_front() {
                Some(next) => next,
                None => break,
            };
            while let Location::Open(bracket) = staircase.locate(k) {
                let length = guess::length(&bracket, round);
                if !self.jumps_pay(length, bracket.too_many.count, sharers) {
                    batch.push((bracket, round));
                    break;
                }
                staircase.record(jump::sweep(&self.points, length, |_| ()));
                round += 1;
            }
        }
        let mut lengths = [0; LANES];
        let mut free_lanes = lengths.iter_mut();
        for (index, (bracket, round)) in batch.iter().enumerate() {
            // These shares add up to exactly the number of lanes.
            let tries = (LANES + index) / batch.len();
            for (length, lane) in guess::lengths(bracket, *round, tries).zip(&mut free_lanes) {
                *lane = length;
            }
            pending.push_back(Pending { k: bracket.k, round: round + 1 });
        }
        if !batch.is_empty() {
            for step in lanes::sweep(&self.gaps, lengths) {
                staircase.record(step);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::{plain, Collector, Covers};
    use crate::testing::{number, seeded, unsorted_points};
    use crate::Interval;
    use proptest::collection::vec;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded(2000))]

        #[test]
        fn every_path_gives_the_plain_answers(
            starts in unsorted_points(),
            longest in number(),
            ks in vec(prop_oneof![1..4usize, 1..100usize], 1..40),
            points_per_jump in prop_oneof![Just(1), Just(1000usize)],
        ) {
            let mut intervals: Vec<_> = starts.iter().map(|&start| i64::from(start / 4)).map(|s| Interval::new(s, s + 1).unwrap()).collect();
            intervals.push(Interval::new(0, i64::from(longest / 4 + 1)).unwrap());
            let queries: Vec<_> = ks.iter().map(|&k| Query::new(k).unwrap()).collect();

            let mut collector = Collector::new();
            collector.add(&intervals);
            let midpoints = Midpoints { points_per_jump, ..collector.finish_for(&queries) };
            let mut covers = Covers::new(&midpoints, &queries);
            for k in ks {
                let cover = covers.rebuild_next().unwrap();
                prop_assert_eq!((cover.length, cover.pivots.to_vec()), plain::solve(&intervals, k));
            }
        }
    }
}
