//! A radix sort that leaves the lowest bits to an insertion pass where it can.

use super::{nearly_sorted, with_widest_vectors};

const MOST_BITS: usize = 12;

/// Two passes over the top bits leave scattered points nearly sorted. Three sort any points.
pub fn sort(points: &mut Vec<u32>, scratch: &mut Vec<u32>, low: u32, span: u32) {
    let span_bits = bits(span as usize);
    let width = (bits(points.len()) / 2 + 3).min(MOST_BITS).min((span_bits + 1) / 2);
    let ignored = span_bits.saturating_sub(2 * width);
    if ignored == 0 || is_scattered(points, ignored) {
        passes::<2>(points, scratch, low, ignored, width);
        if nearly_sorted::mend(points) {
            return;
        }
    }
    passes::<3>(points, scratch, low, 0, (span_bits + 2) / 3);
}

/// Stable passes, each over `width` bits, from above the `ignored` ones.
fn passes<const PASSES: usize>(
    points: &mut Vec<u32>,
    sorted: &mut Vec<u32>,
    low: u32,
    ignored: usize,
    width: usize,
) {
    with_widest_vectors(
        #[inline(always)]
        move || {
            // The remainder changes nothing, but lets the compiler drop the bounds checks.
            let mask = ((1 << width) - 1) % (1 << MOST_BITS);
            let digit =
                |point: u32, pass| (point - low) as usize >> (ignored + pass * width) & mask;
            let mut places = [[0u32; 1 << MOST_BITS]; PASSES];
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
        },
    )
}

/// Whether few points share all but their `ignored` bits. The sample has a few times √N points,
/// which is enough to show some such pairs if there are about as many as points.
fn is_scattered(points: &[u32], ignored: usize) -> bool {
    let size = 4 << (bits(points.len()) / 2);
    let mut sample: Vec<u32> =
        points.iter().step_by(points.len() / size + 1).map(|point| point >> ignored).collect();
    sample.sort_unstable();
    sample.windows(2).filter(|pair| pair[0] == pair[1]).count() <= 4
}

fn bits(value: usize) -> usize {
    (usize::BITS - value.leading_zeros()) as usize
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Twins that the sample, which takes every so many points, sees only one of.
    #[test]
    fn points_that_only_look_scattered_are_sorted_all_the_same() {
        let mut points: Vec<u32> = (0..4000).rev().map(|nth| (nth / 4) << 21 | (nth % 4)).collect();
        assert!(is_scattered(&points, 13));
        sort(&mut points, &mut vec![0; 4000], 0, 999 << 21 | 3);
        assert!(points.windows(2).all(|pair| pair[0] < pair[1]));
    }
}
