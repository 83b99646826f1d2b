//! Sorting the midpoints in linear time.

use super::pages;
use std::ops::RangeInclusive;

const PASSES: usize = 3;
const MOST_DIGITS: usize = 1 << 11;

/// Sorts `points`, which lie in `range`, and drops repeats. Returns its scratch space for reuse.
pub fn sort_distinct(points: &mut Vec<u32>, range: RangeInclusive<u32>) -> Vec<u32> {
    let (low, span) = (*range.start(), range.end() - range.start());
    let mut scratch = Vec::new();
    // Tests are often written in order. Any other input fails both checks within a few points.
    if points.windows(2).all(|pair| pair[0] >= pair[1]) {
        points.reverse();
    } else if points.windows(2).any(|pair| pair[0] > pair[1]) {
        if span as usize / 4 < points.len() {
            tick_off(points, low, span);
        } else {
            pages::grow(&mut scratch, points.len());
            radix_sort(points, &mut scratch, low, span);
        }
    }
    points.dedup();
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

/// Three stable passes, each over a third of the bits that vary.
fn radix_sort(points: &mut Vec<u32>, sorted: &mut Vec<u32>, low: u32, span: u32) {
    let width = (34 - span.leading_zeros() as usize) / PASSES;
    let mask = (1 << width) - 1;
    // The remainder changes nothing, but lets the compiler drop the bounds checks.
    let digit = |point: u32, pass| ((point - low) as usize >> (pass * width) & mask) % MOST_DIGITS;

    let mut places = [[0u32; MOST_DIGITS]; PASSES];
    for &point in points.iter() {
        for (pass, counts) in places.iter_mut().enumerate() {
            counts[digit(point, pass)] += 1;
        }
    }
    for (pass, places) in places.iter_mut().enumerate() {
        let mut before = 0;
        for place in &mut places[..=mask] {
            before += std::mem::replace(place, before);
        }
        let target = &mut sorted[..];
        for &point in points.iter() {
            let place = &mut places[digit(point, pass)];
            target[*place as usize] = point;
            *place += 1;
        }
        std::mem::swap(points, sorted);
    }
}

#[cfg(test)]
mod tests {
    use crate::testing::{seeded, unsorted_points};
    use proptest::prelude::*;
    use std::collections::BTreeSet;

    proptest! {
        #![proptest_config(seeded(500))]

        #[test]
        fn any_order_sorts_like_a_set(points in unsorted_points()) {
            let expected = Vec::from_iter(BTreeSet::from_iter(points.iter().copied()));
            let descending = expected.iter().rev().flat_map(|&point| [point; 2]).collect();
            for mut points in [points, expected.clone(), descending] {
                super::sort_distinct(&mut points, expected[0]..=expected[expected.len() - 1]);
                prop_assert_eq!(&points, &expected);
            }
        }
    }
}
