//! All that lengths and covers depend on: the midpoints and the longest half-length.

use super::extent::Extent;
use super::{pages, shortcut, sort, with_widest_vectors};
use crate::model::{Interval, Query};

/// One jump takes about as long as a pass in lanes spends on this many points, while they fit in
/// the cache. Beyond a million, jumps slow down and passes do not.
const POINTS_PER_JUMP: usize = 48;
/// The most points that room is made for ahead of need.
const GROWTH: usize = 1 << 13;

/// Gathers midpoints as intervals stream past, so the intervals need not be kept.
pub struct Collector {
    /// The first `count` are midpoints; the rest is room for more.
    points: Vec<u32>,
    count: usize,
    extent: Extent,
}

impl Collector {
    pub fn new() -> Collector {
        // Room for a contest-size input, so that it is never copied. Untouched pages cost nothing.
        let points = Vec::with_capacity(1 << 17);
        Collector { points, count: 0, extent: Extent { first: u32::MAX, last: 0, floor: 0 } }
    }

    pub fn add(&mut self, intervals: &[Interval]) {
        let known = self.count;
        self.count += intervals.len();
        if self.count > self.points.len() {
            pages::grow(&mut self.points, self.count + known.min(GROWTH));
        }
        let (points, mut extent) = (&mut self.points[known..], self.extent);
        self.extent = with_widest_vectors(
            #[inline(always)]
            move || {
                for (point, interval) in points.iter_mut().zip(intervals) {
                    *point = interval.midpoint().doubled() as u32;
                    extent.first = extent.first.min(*point);
                    extent.last = extent.last.max(*point);
                    extent.floor = extent.floor.max(interval.half_length().doubled() as u32);
                }
                extent
            },
        );
    }

    /// Prepares for any query. At least one interval must have been added.
    pub fn finish(self) -> Midpoints {
        let Collector { mut points, count, extent } = self;
        points.truncate(count);
        let mut gaps = sort::sort(&mut points, extent.first..=extent.last);
        pages::grow(&mut gaps, points.len());
        let mut distinct = measure_gaps(&points, &mut gaps);
        // A repeat does no harm to a sweep, so a few are not worth moving all the points for.
        if distinct < points.len() - points.len() / 32 {
            points.dedup();
            distinct = measure_gaps(&points, &mut gaps);
        }
        let points_per_jump = POINTS_PER_JUMP * (1 + points.len() / 1_000_000);
        Midpoints { points, gaps, distinct, extent, points_per_jump }
    }

    /// Prepares for these queries alone, which can be much less work.
    pub fn finish_for(mut self, queries: &[Query]) -> Midpoints {
        if let Some(few) =
            shortcut::deciding_points(&self.points[..self.count], self.extent, queries)
        {
            (self.count, self.points) = (few.len(), few);
        }
        self.finish()
    }
}

/// Returns the number of distinct points.
fn measure_gaps(points: &[u32], gaps: &mut Vec<u32>) -> usize {
    gaps.truncate(points.len() - 1);
    with_widest_vectors(
        #[inline(always)]
        move || {
            let mut distinct = 1u32;
            for (gap, (point, next)) in gaps.iter_mut().zip(points.iter().zip(&points[1..])) {
                *gap = next - point;
                distinct += u32::from(*gap != 0);
            }
            distinct as usize
        },
    )
}

/// Doubled midpoints, ready for sweeping.
#[derive(Clone, Debug)]
pub struct Midpoints {
    /// Ascending, never empty.
    pub(super) points: Vec<u32>,
    /// From each point to the next.
    pub(super) gaps: Vec<u32>,
    pub(super) distinct: usize,
    pub(super) extent: Extent,
    /// A field, so that tests can send tiny inputs down either path.
    pub(super) points_per_jump: usize,
}

impl Midpoints {
    /// Whether a sweep with at most `most_pivots` is sure to be cheaper by jumps than as one of
    /// `sharers` that split the cost of a pass in lanes.
    pub(super) fn jumps_pay(&self, length: u32, most_pivots: usize, sharers: usize) -> bool {
        let pivots = most_pivots.min(self.extent.most_pivots(length));
        pivots <= self.points.len() / (self.points_per_jump * sharers)
    }
}
