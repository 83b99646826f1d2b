//! All that lengths and covers depend on: the midpoints and the longest half-length.

use super::{shortcut, sort};
use crate::model::{Interval, Query};

/// One jump takes about as long as one lane takes to pass this many points.
const POINTS_PER_JUMP: usize = 256;

/// Gathers midpoints as intervals stream past, so the intervals need not be kept.
#[derive(Default)]
pub struct Collector {
    points: Vec<u32>,
    floor: u32,
}

impl Collector {
    #[inline]
    pub fn add(&mut self, intervals: &[Interval]) {
        let floors = intervals.iter().map(|interval| interval.half_length().doubled() as u32);
        self.floor = floors.fold(self.floor, u32::max);
        self.points.extend(intervals.iter().map(|interval| interval.midpoint().doubled() as u32));
    }

    /// Prepares for any query. At least one interval must have been added.
    pub fn finish(self) -> Midpoints {
        let points = sort::ascending_distinct(self.points);
        Midpoints { points, floor: self.floor, points_per_jump: POINTS_PER_JUMP }
    }

    /// Prepares for these queries alone, which can be much less work.
    pub fn finish_for(mut self, queries: &[Query]) -> Midpoints {
        if let Some(few) = shortcut::deciding_points(&self.points, self.floor, queries) {
            self.points = few;
        }
        self.finish()
    }
}

/// Doubled midpoints, ready for sweeping.
#[derive(Clone, Debug)]
pub struct Midpoints {
    /// Strictly ascending, never empty.
    pub(super) points: Vec<u32>,
    /// The longest half-length, doubled: no answer is below it.
    pub(super) floor: u32,
    /// A field, so that tests can send tiny inputs down either path.
    pub(super) points_per_jump: usize,
}

impl Midpoints {
    pub(super) fn span(&self) -> u32 {
        self.points[self.points.len() - 1] - self.points[0]
    }

    /// Whether a sweep with at most `most_pivots` is sure to be cheaper by jumps than in a lane.
    pub(super) fn jumps_pay(&self, length: u32, most_pivots: usize) -> bool {
        let fitting_in_span = (self.span() / (length + 1)) as usize + 1;
        most_pivots.min(fitting_in_span) * self.points_per_jump <= self.points.len()
    }
}
