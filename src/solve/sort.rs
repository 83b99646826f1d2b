//! Sorting the midpoints in linear time.

use super::nearly_sorted::first_pair;
use super::{pages, radix};
use std::ops::RangeInclusive;

/// Sorts `points`, which lie in `range`. Repeats may be dropped. Returns its scratch space for reuse.
pub fn sort(points: &mut Vec<u32>, range: RangeInclusive<u32>) -> Vec<u32> {
    let (low, span) = (*range.start(), range.end() - range.start());
    let mut scratch = Vec::new();
    // Tests are often written in order. Any other input fails both checks within a few points.
    if first_pair(points, |point, next| point < next).is_none() {
        points.reverse();
    } else if first_pair(points, |point, next| point > next).is_some() {
        if span as usize / 4 < points.len() {
            tick_off(points, low, span);
        } else {
            pages::grow(&mut scratch, points.len());
            radix::sort(points, &mut scratch, low, span);
        }
    }
    scratch
}

/// For crowded points: ticks each off in a table of all values, then reads the table.
fn tick_off(points: &mut Vec<u32>, low: u32, span: u32) {
    let mut seen = vec![false; span as usize + 1];
    for point in points.iter() {
        seen[(point - low) as usize] = true;
    }
    let mut count = 0;
    for (value, &seen) in (low..).zip(&seen) {
        // Always stored and kept only if seen, since a branch here could not be predicted.
        points[count] = value;
        count += usize::from(seen);
    }
    points.truncate(count);
}

#[cfg(test)]
mod tests {
    use crate::testing::{seeded, unsorted_points};
    use proptest::prelude::*;
    use std::collections::BTreeSet;

    proptest! {
        #![proptest_config(seeded(2000))]

        #[test]
        fn any_order_sorts_like_a_set(points in unsorted_points()) {
            let expected = Vec::from_iter(BTreeSet::from_iter(points.iter().copied()));
            let descending = expected.iter().rev().flat_map(|&point| [point; 2]).collect();
            for mut points in [points, expected.clone(), descending] {
                super::sort(&mut points, expected[0]..=expected[expected.len() - 1]);
                points.dedup();
                prop_assert_eq!(&points, &expected);
            }
        }
    }
}
