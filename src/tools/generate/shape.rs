//! Arrangements of intervals, each aimed at a kind of mistake.

use super::{Random, Recipe};
use crate::model::{Interval, Limits, Problem, Subtask};

pub const TOP: i64 = Limits::CONTEST.coordinate as i64;

/// An arrangement of intervals, as `acoperire generate --shape` names them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Shape {
    /// Short intervals anywhere: the search decides the length
    Scattered,
    /// Both ends anywhere: heavy overlap, and the longest interval decides
    Wide,
    /// Small coordinates: many ties, and starts in another order than midpoints
    Dense,
    /// Tight groups far apart
    Clustered,
    /// Crowded near zero and sparse far from it
    Skewed,
    /// Evenly spaced: every gap is exactly a share of the length
    Lattice,
    /// Each starts where the last ends: they share a point, so are not disjoint
    Touching,
    /// Intervals inside one another, off centre
    Nested,
    /// Many intervals on each of a few midpoints
    EqualMidpoints,
    /// Short intervals, and one long one that sets the answer for large K
    OneLong,
    /// The cover starts left of zero, and at -0.5 for large K
    BelowZero,
    /// Halves near 10^8, which a float cannot hold
    Precise,
    /// Intervals at both ends of the range: the longest answer
    Extremes,
}

impl Shape {
    /// All of them. Later releases may add more at the end.
    pub const ALL: &[Shape] = {
        use Shape::*;
        &[
            Scattered,
            Wide,
            Dense,
            Clustered,
            Skewed,
            Lattice,
            Touching,
            Nested,
            EqualMidpoints,
            OneLong,
            BelowZero,
            Precise,
            Extremes,
        ]
    };

    /// A contest input with `n` intervals, unless `n` is outside 1 to 10⁵. It is the one that the
    /// command makes, and the same in every release.
    ///
    /// ```
    /// let problem = acoperire::Shape::Nested.problem(8, 3).unwrap();
    /// assert_eq!(problem.intervals().len(), 8);
    /// ```
    pub fn problem(self, n: u32, seed: u64) -> Option<Problem> {
        let is_allowed = (1..=Limits::CONTEST.intervals).contains(&n.into());
        let recipe = Recipe { subtask: Subtask::General, shape: self, n: Some(n), seed };
        is_allowed.then(|| recipe.problem().ok())?
    }

    /// Whether the intervals keep their character when pushed apart.
    pub(super) fn can_be_disjoint(self) -> bool {
        !matches!(self, Self::Wide | Self::Touching | Self::Nested | Self::EqualMidpoints)
    }

    /// `n` intervals, at most the contest's number.
    pub(super) fn intervals(self, n: i64, random: &mut Random) -> Vec<Interval> {
        let step = random.within(3..=TOP / n.max(2));
        let groups = (0..n.isqrt()).map(|_| random.within(TOP / 50..=TOP - TOP / 50));
        let centres: Vec<i64> = groups.collect();
        let anywhere =
            |length: i64, random: &mut Random| sized(random.within(0..=TOP - length), length);
        let one = |index: i64| match self {
            Self::OneLong if index == 0 => {
                anywhere(2 * random.within(TOP / 200..=TOP / 20) + 1, random)
            }
            Self::Scattered | Self::OneLong => anywhere(random.within(1..=20), random),
            Self::Wide => anywhere(random.within(1..=TOP), random),
            Self::Dense => sized(random.within(0..=3 * n), random.within(1..=7)),
            Self::Clustered => {
                let offset = random.magnitude(TOP / 500) * random.pick(&[-1, 1]);
                sized(random.pick(&centres) + offset, random.within(1..=4))
            }
            Self::Skewed => sized(random.magnitude(TOP - 2), random.within(1..=2)),
            Self::Lattice => sized(index * step, 1),
            Self::Touching => sized(index * step, step),
            Self::Nested => {
                let reach = random.magnitude(TOP / 50 / n.isqrt());
                sized(random.pick(&centres) - random.within(0..=reach), reach)
            }
            Self::EqualMidpoints => {
                let radius = random.within(1..=1000);
                sized(random.pick(&centres) - radius, 2 * radius)
            }
            Self::BelowZero | Self::Extremes if index == 0 => sized(0, 1),
            Self::BelowZero => sized(random.within(2..=9 * n), 2),
            Self::Extremes if index == 1 => sized(TOP - 1, 1),
            Self::Extremes => {
                sized(random.pick(&[0, TOP - 9 * n - 1]) + random.within(0..=9 * n), 1)
            }
            Self::Precise => sized(TOP - random.within(3..=40 * n), random.pick(&[1, 2, 3, 3])),
        };
        (0..n).map(one).collect()
    }
}

pub fn sized(start: i64, length: i64) -> Interval {
    Interval::new(start, start + length).expect("a generator keeps within the limits")
}

/// Slides the intervals as little as it takes to part them, keeping their lengths.
pub fn separate(intervals: &mut [Interval]) {
    let length = |interval: &Interval| interval.end() - interval.start();
    intervals.sort_unstable();
    let mut free_from = 0;
    for interval in intervals.iter_mut() {
        *interval = sized(interval.start().max(free_from), length(interval));
        free_from = interval.end() + 1;
    }
    let mut free_to = TOP;
    for interval in intervals.iter_mut().rev() {
        *interval = sized(interval.end().min(free_to) - length(interval), length(interval));
        free_to = interval.start() - 1;
    }
}
