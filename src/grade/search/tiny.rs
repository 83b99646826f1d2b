//! The tiny random inputs on which bugs are looked for first.

use crate::model::{Interval, Problem};
use crate::tools::generate::{problem, sized, Random, TOP};

pub const COUNT: usize = 200;
pub const MOST_INTERVALS: usize = 8;
/// The largest coordinate that counts as small.
pub const SMALL_TOP: i64 = 100;

/// Always the same inputs, the simplest first. A third have large coordinates.
pub fn inputs() -> impl Iterator<Item = Problem> {
    let mut random = Random::new(0);
    (0..COUNT).map(move |index| {
        let n = match index {
            0..6 => 1,
            6..36 => 2,
            36..90 => 3,
            90..160 => 4,
            _ => random.within(5..=MOST_INTERVALS as i64),
        };
        let intervals = match index % 6 {
            // Intervals that start together let the longest one decide, even for K = 1.
            _ if index % 16 == 7 => (0..n).map(|_| near(0, &mut random)).collect(),
            2 | 5 => (0..n).map(|_| far(&mut random)).collect(),
            4 if n >= 4 => on_a_grid(n, &mut random),
            _ => (0..n).map(|_| near(n, &mut random)).collect(),
        };
        let mut ks: Vec<i64> = (1..=n).chain([random.within(1..=n)]).collect();
        random.shuffle(&mut ks);
        // Many programs have a branch of their own for subtask 3.
        if index % 8 == 7 {
            ks = vec![1];
        }
        problem(intervals, &ks)
    })
}

/// The same inputs, in an order in which any few in a row are of every size and kind.
pub fn mixed() -> Vec<Problem> {
    let inputs: Vec<Problem> = inputs().collect();
    // The step has no factor in common with the count, so each input is taken once.
    (0..COUNT).map(|nth| inputs[nth * 37 % COUNT].clone()).collect()
}

fn near(n: i64, random: &mut Random) -> Interval {
    sized(random.within(0..=4 * n), random.magnitude(9))
}

/// Equal gaps and equal midpoints bring out the mistakes with ties.
fn on_a_grid(n: i64, random: &mut Random) -> Vec<Interval> {
    let (step, length) = (random.within(2..=5), random.within(1..=2));
    let mut places: Vec<i64> = (0..n).chain([random.within(0..=n)]).collect();
    random.shuffle(&mut places);
    places[1..].iter().map(|place| sized(place * step, length)).collect()
}

fn far(random: &mut Random) -> Interval {
    let longest = random.pick(&[2, 9, TOP]);
    let length = random.within(1..=longest);
    let last = TOP - length;
    let from_edge = random.within(0..=last.min(2));
    let anywhere = random.within(0..=last);
    sized(random.pick(&[from_edge, last - from_edge, anywhere]), length)
}

pub fn has_small_coordinates(problem: &Problem) -> bool {
    problem.intervals().iter().all(|interval| interval.end() <= SMALL_TOP)
}
