//! The small random inputs on which bugs are looked for first.

use crate::model::{Interval, Problem, Subtask};
use crate::tools::generate::{problem, separate, sized, Random, TOP};

pub const COUNT: usize = 200;
pub const MOST_INTERVALS: usize = 8;
/// The largest coordinate that counts as small.
pub const SMALL_TOP: i64 = 100;
/// How many more inputs a subtask gets when it is looked at by itself.
const COUNT_IN_SUBTASK: usize = 60;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Coordinates {
    Any,
    Small,
}

impl Coordinates {
    pub fn allow(self, problem: &Problem) -> bool {
        self == Coordinates::Any || problem.intervals().iter().all(|it| it.end() <= SMALL_TOP)
    }
}

/// Always the same inputs. Any twenty in a row are of every subtask, and half of them are general.
pub fn inputs() -> Vec<Problem> {
    use Subtask::*;
    let special = [OneInterval, TwoDisjoint, OneCover, Disjoint, OneCover];
    let special = [special, [Disjoint, TwoDisjoint, OneCover, Disjoint, OneInterval]].concat();
    let subtasks = special.into_iter().flat_map(|subtask| [subtask, General]);
    made_for(subtasks.cycle().take(COUNT), 0)
}

pub fn inputs_of(subtask: Subtask) -> Vec<Problem> {
    made_for(std::iter::repeat_n(subtask, COUNT_IN_SUBTASK), 1)
}

/// One input for each of the `subtasks`. Every third has large coordinates.
pub fn made_for(subtasks: impl Iterator<Item = Subtask>, seed: u64) -> Vec<Problem> {
    let random = &mut Random::new(seed);
    let mut inputs = Vec::new();
    for (index, subtask) in subtasks.enumerate() {
        let n = match subtask {
            Subtask::OneInterval => 1,
            Subtask::TwoDisjoint => 2,
            Subtask::OneCover => random.within(2..=5),
            Subtask::Disjoint => random.within(3..=6),
            Subtask::General => random.pick(&[2, 3, 3, 4, 4, 4, 5, 6, 7, MOST_INTERVALS as i64]),
        };
        let is_disjoint = matches!(subtask, Subtask::TwoDisjoint | Subtask::Disjoint);
        let mut intervals = match index % 3 {
            2 if is_disjoint => far(n, TOP / (2 * n), random),
            2 => far(n, TOP, random),
            _ => near(n, random),
        };
        if is_disjoint {
            separate(&mut intervals);
        }
        random.shuffle(&mut intervals);
        let mut ks: Vec<i64> = (1..=n).chain([random.within(1..=n)]).collect();
        random.shuffle(&mut ks);
        inputs.push(problem(intervals, if subtask == Subtask::OneCover { &[1] } else { &ks }));
    }
    inputs
}

fn near(n: i64, random: &mut Random) -> Vec<Interval> {
    let (step, length) = (random.within(2..=5), random.within(1..=2));
    let kind = random.within(0..=9);
    let interval = |nth: i64| match kind {
        // Intervals that start together are nested, and let the longest one decide even for K = 1.
        0 | 1 => sized(random.within(0..=2), random.magnitude(15)),
        // Equal gaps, equal midpoints and touching ends bring out the mistakes with ties.
        2 => sized(step * random.within(nth..=nth + 1), length),
        3 => sized(step * nth, random.pick(&[step, step, step + 1])),
        _ => sized(random.within(0..=4 * n), random.magnitude(9)),
    };
    (0..n).map(interval).collect()
}

fn far(n: i64, longest: i64, random: &mut Random) -> Vec<Interval> {
    let interval = |_| {
        let most = random.pick(&[2, 9, longest]);
        let length = random.within(1..=most);
        let last = TOP - length;
        let from_edge = random.within(0..=last.min(2));
        let anywhere = random.within(0..=last);
        sized(random.pick(&[from_edge, last - from_edge, anywhere]), length)
    };
    (0..n).map(interval).collect()
}
