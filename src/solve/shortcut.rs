//! Easy queries need no sort.
//!
//! K = 1 depends on the outermost midpoints alone. When one interval is so long that K segments
//! of half its length span everything, the answer is that half, and its few pivots can be found
//! by one pass each over the unsorted midpoints.

use super::extent::Extent;
use super::with_widest_vectors;
use crate::model::Query;

/// Beyond this many passes a sort is cheaper.
const MOST_PASSES: usize = 32;

/// A few of `points` that give the same answers to `queries` as all of them, if that is evident.
pub fn deciding_points(points: &[u32], extent: Extent, queries: &[Query]) -> Option<Vec<u32>> {
    let Extent { first, last, floor } = extent;
    let mut deciding = vec![first, last];
    if let Some(least_k) = queries.iter().map(|query| query.k()).filter(|&k| k > 1).min() {
        if extent.most_pivots(floor) > least_k.min(MOST_PASSES) {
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
    with_widest_vectors(
        #[inline(always)]
        // Wrapping makes the points that are not below the limit the furthest from it.
        move || {
            limit
                - 1
                - points
                    .iter()
                    .map(|&point| (limit - 1).wrapping_sub(point))
                    .fold(u32::MAX, u32::min)
        },
    )
}
