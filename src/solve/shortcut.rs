//! Easy queries need no sort.
//!
//! K = 1 depends on the outermost midpoints alone. When one interval is so long that K segments
//! of half its length span everything, the answer is that half, and its few pivots can be found
//! by one pass each over the unsorted midpoints.

use crate::model::Query;

/// Beyond this many passes a sort is cheaper.
const MOST_PASSES: u32 = 12;

/// A few of `points` that give the same answers to `queries` as all of them, if that is evident.
pub fn deciding_points(points: &[u32], floor: u32, queries: &[Query]) -> Option<Vec<u32>> {
    let (first, last) = super::sort::bounds(points);
    let mut deciding = vec![first, last];
    if let Some(least_k) = queries.iter().map(|query| query.k()).filter(|&k| k > 1).min() {
        let most_pivots = (last - first) / (floor + 1) + 1;
        if most_pivots > MOST_PASSES || most_pivots as usize > least_k {
            return None;
        }
        let mut pivot = last;
        while pivot - first > floor {
            pivot = largest_below(points, pivot - floor);
            deciding.push(pivot);
        }
    }
    Some(deciding)
}

fn largest_below(points: &[u32], limit: u32) -> u32 {
    // Signed comparisons, because every x86-64 has them as vector instructions.
    let below = |&point: &u32| if (point as i32) < limit as i32 { point as i32 } else { 0 };
    points.iter().map(below).fold(0, i32::max) as u32
}
