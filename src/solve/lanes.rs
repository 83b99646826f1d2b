//! Many sweeps in one pass over the points, each with its own length in its own vector lane.
//!
//! A lane keeps its *slack*: how far its open segment reaches past the current point. Moving to
//! the next point subtracts the gap. If that goes below zero the point is a pivot, and the slack
//! is the full length again. As an unsigned number a negative slack is huge, so the whole step is
//! `min(slack - gap, length)`: no branch and no memory access that depends on the data.

use super::staircase::Step;
use super::vector::with_widest_vectors;

/// Two vectors' worth, so that each works while the other waits for its last step.
pub const LANES: usize = 16;

/// Moves one lane across `gap`. The slack before its reset is returned: its top bit marks a pivot.
#[inline(always)]
pub fn advance(slack: &mut u32, gap: u32, length: u32) -> u32 {
    let left = slack.wrapping_sub(gap);
    *slack = left.min(length);
    left
}

/// Sweeps the points with these `gaps` between them, once for each of `lengths`.
pub fn sweep(gaps: &[u32], lengths: [u32; LANES]) -> [Step; LANES] {
    let [counts, spare, lacking] = with_widest_vectors(
        #[inline(always)]
        move || {
            let (mut slack, mut counts) = (lengths, [1; LANES]);
            // The closest calls: the least slack to spare, and the negative slack nearest zero.
            let (mut spare, mut lacking) = (lengths, [0; LANES]);
            for &gap in gaps.iter().rev() {
                for lane in 0..LANES {
                    let left = advance(&mut slack[lane], gap, lengths[lane]);
                    counts[lane] += left >> 31;
                    spare[lane] = spare[lane].min(left);
                    lacking[lane] = lacking[lane].max(left);
                }
            }
            [counts, spare, lacking]
        },
    );
    std::array::from_fn(|lane| Step {
        count: counts[lane] as usize,
        shortest: lengths[lane] - spare[lane],
        longest: match counts[lane] {
            1 => u32::MAX,
            _ => lengths[lane] + lacking[lane].wrapping_neg() - 1,
        },
    })
}

#[cfg(test)]
mod tests {
    use crate::solve::jump;
    use crate::testing::{gaps, number, seeded, sorted_points};
    use proptest::array::uniform;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded(500))]

        #[test]
        fn every_lane_agrees_with_jumping(points in sorted_points(), lengths in uniform(number())) {
            let by_jumps = lengths.map(|length| jump::sweep(&points, length, |_| ()));
            prop_assert_eq!(super::sweep(&gaps(&points), lengths), by_jumps);
        }
    }
}
