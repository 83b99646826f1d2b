//! A linear-time sort: three stable passes, each over a third of the bits that vary.

/// Below this many points, clearing the tables costs more than comparing.
const RADIX_FROM: usize = 512;
const PASSES: usize = 3;
const MOST_DIGITS: usize = 1 << 11;

/// The least and the greatest of `points`, which must be below 2³¹.
pub fn bounds(points: &[u32]) -> (u32, u32) {
    // Signed comparisons, because every x86-64 has them as vector instructions.
    let widen = |(low, high): (i32, i32), &p: &u32| (low.min(p as i32), high.max(p as i32));
    let (low, high) = points.iter().fold((i32::MAX, 0), widen);
    (low as u32, high as u32)
}

pub fn ascending_distinct(mut points: Vec<u32>) -> Vec<u32> {
    if points.len() < RADIX_FROM {
        points.sort_unstable();
    } else {
        points = radix_sorted(points);
    }
    points.dedup();
    points
}

fn radix_sorted(mut points: Vec<u32>) -> Vec<u32> {
    let (low, high) = bounds(&points);
    let width = (34 - (high - low).leading_zeros() as usize) / PASSES;
    let mask = (1 << width) - 1;
    let digit = |point: u32, pass| ((point - low) as usize >> (pass * width) & mask) % MOST_DIGITS;

    let mut places = [[0u32; MOST_DIGITS]; PASSES];
    for &point in &points {
        for (pass, counts) in places.iter_mut().enumerate() {
            counts[digit(point, pass)] += 1;
        }
    }
    let mut sorted = vec![0; points.len()];
    for (pass, places) in places.iter_mut().enumerate() {
        let mut before = 0;
        for place in &mut places[..=mask] {
            before += std::mem::replace(place, before);
        }
        for &point in &points {
            let place = &mut places[digit(point, pass)];
            sorted[*place as usize] = point;
            *place += 1;
        }
        std::mem::swap(&mut points, &mut sorted);
    }
    points
}

#[cfg(test)]
mod tests {
    use crate::testing::{seeded, unsorted_points};
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded(500))]

        #[test]
        fn radix_sort_agrees_with_the_standard_sort(mut points in unsorted_points()) {
            let sorted = super::radix_sorted(points.clone());
            points.sort();
            prop_assert_eq!(sorted, points);
        }
    }
}
