//! Finding and mending the few places where points are out of order.

const BLOCK: usize = 16;

/// Sorts by insertion, unless that turns out to take more moves than a quarter of the points.
pub fn mend(points: &mut [u32]) -> bool {
    let (mut sorted, mut moves) = (0, 0);
    while let Some(offset) = first_pair(&points[sorted..], |point, next| point > next) {
        sorted += offset + 1;
        let mut at = sorted;
        while at > 0 && points[at - 1] > points[at] {
            points.swap(at - 1, at);
            at -= 1;
        }
        moves += sorted - at;
        if moves > points.len() / 4 {
            return false;
        }
    }
    true
}

/// The first point that stands in this relation to the next. Blocks are passed over by vectors.
#[inline(always)]
pub fn first_pair(points: &[u32], relation: impl Fn(i32, i32) -> bool) -> Option<usize> {
    let mut at = 0;
    while let Some(block) = points.get(at..at + BLOCK + 1) {
        let bits = (0..BLOCK).fold(0u16, |bits, nth| {
            bits | u16::from(relation(block[nth] as i32, block[nth + 1] as i32)) << nth
        });
        if bits != 0 {
            return Some(at + bits.trailing_zeros() as usize);
        }
        at += BLOCK;
    }
    (at..points.len() - 1).find(|&at| relation(points[at] as i32, points[at + 1] as i32))
}
