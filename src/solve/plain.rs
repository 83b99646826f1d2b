//! The algorithm with no tricks. Every tuned part is tested against it.

use crate::model::Interval;

/// The right ends of the smallest cover of ascending `points` by segments of `length`.
pub fn pivots(points: &[u32], length: u32) -> Vec<u32> {
    let mut pivots: Vec<u32> = Vec::new();
    for &point in points.iter().rev() {
        if pivots.last().is_none_or(|pivot| pivot - point > length) {
            pivots.push(point);
        }
    }
    pivots.reverse();
    pivots
}

/// The least length, from `floor` up, at which `k` segments hold all of `points`.
pub fn least_length(points: &[u32], floor: u32, k: usize) -> u32 {
    let (mut low, mut high) = (floor, 1 << 31);
    while low < high {
        let length = low + (high - low) / 2;
        if pivots(points, length).len() <= k {
            high = length;
        } else {
            low = length + 1;
        }
    }
    low
}

/// The doubled length and the pivots that answer `k`.
pub fn solve(intervals: &[Interval], k: usize) -> (u32, Vec<u32>) {
    let mut points: Vec<u32> = intervals.iter().map(|i| (i.start() + i.end()) as u32).collect();
    points.sort();
    let floor = intervals.iter().map(|i| (i.end() - i.start()) as u32).max().unwrap();
    let length = least_length(&points, floor, k);
    (length, pivots(&points, length))
}
