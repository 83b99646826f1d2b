//! Many sweeps in one pass over the points, each with its own length in its own vector lane.
//!
//! A lane keeps its *slack*: how far its open segment reaches past the current point. Moving to
//! the next point subtracts the gap. If that goes below zero the point is a pivot, and the slack
//! is the full length again. As an unsigned number a negative slack is huge, so the whole step is
//! `min(slack - gap, length)`: no branch and no memory access that depends on the data.

use super::staircase::Step;
use super::vector::with_widest_vectors;

pub const LANES: usize = 16;
pub type Lanes = [u32; LANES];

/// Moves one lane across `gap`. The slack before its reset is returned: its top bit marks a pivot.
#[inline(always)]
fn advance(slack: &mut u32, gap: u32, length: u32) -> u32 {
    let left = slack.wrapping_sub(gap);
    *slack = left.min(length);
    left
}

/// Sweeps ascending `points` once for each of `lengths`.
pub fn sweep(points: &[u32], lengths: Lanes) -> [Step; LANES] {
    let (mut counts, mut least_left, mut nearest_miss) = ([1u32; LANES], lengths, [0; LANES]);
    with_widest_vectors(
        #[inline(always)]
        || {
            let (mut slack, mut count, mut least, mut most) =
                (lengths, counts, least_left, nearest_miss);
            for pair in points.windows(2).rev() {
                for lane in 0..LANES {
                    let left = advance(&mut slack[lane], pair[1] - pair[0], lengths[lane]);
                    count[lane] += left >> 31;
                    least[lane] = least[lane].min(left);
                    most[lane] = most[lane].max(left);
                }
            }
            counts = count;
            least_left = least;
            nearest_miss = most;
        },
    );
    std::array::from_fn(|lane| Step {
        count: counts[lane] as usize,
        shortest: lengths[lane] - least_left[lane],
        longest: if counts[lane] == 1 { u32::MAX } else { lengths[lane] + !nearest_miss[lane] },
    })
}

/// The pivots of each lane, as one bit a point.
#[derive(Default)]
pub struct Marks {
    blocks: Vec<Lanes>,
}

const BLOCK: usize = 32;

impl Marks {
    /// Replaces the marks with those of the sweeps at `lengths`.
    pub fn sweep(&mut self, points: &[u32], lengths: Lanes) {
        self.blocks.resize((points.len() + BLOCK - 2) / BLOCK, [0; LANES]);
        with_widest_vectors(
            #[inline(always)]
            || {
                let mut slack = lengths;
                for (index, block) in self.blocks.iter_mut().enumerate().rev() {
                    let end = points.len().min((index + 1) * BLOCK + 1);
                    let mut bits = [0; LANES];
                    for pair in points[index * BLOCK..end].windows(2).rev() {
                        for lane in 0..LANES {
                            let left = advance(&mut slack[lane], pair[1] - pair[0], lengths[lane]);
                            bits[lane] = bits[lane] << 1 | left >> 31;
                        }
                    }
                    *block = bits;
                }
            },
        );
    }

    /// Appends the pivots of `lane`, ascending.
    pub fn pivots(&self, points: &[u32], lane: usize, pivots: &mut Vec<u32>) {
        for (block, points) in self.blocks.iter().zip(points.chunks(BLOCK)) {
            let mut bits = block[lane];
            while bits != 0 {
                pivots.push(points[bits.trailing_zeros() as usize]);
                bits &= bits - 1;
            }
        }
        // The last point has no gap to its right, so no bit; it is always a pivot.
        pivots.extend(points.last());
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::{jump, plain};
    use crate::testing::{number, seeded, sorted_points};
    use proptest::array::uniform;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded(500))]

        #[test]
        fn every_lane_is_the_plain_sweep(points in sorted_points(), lengths in uniform(number())) {
            let steps = sweep(&points, lengths);
            let mut marks = Marks::default();
            marks.sweep(&points, lengths);
            for (lane, length) in lengths.into_iter().enumerate() {
                prop_assert_eq!(steps[lane], jump::sweep(&points, length, |_| ()));
                let mut pivots = Vec::new();
                marks.pivots(&points, lane, &mut pivots);
                prop_assert_eq!(pivots, plain::pivots(&points, length));
            }
        }
    }
}
