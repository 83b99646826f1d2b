//! The typed face of the algorithm.

use super::{jump, Certificate, Collector, Cover, Covers, Midpoints, Prover};
use crate::model::{
    check_interval_count, Answer, Half, Interval, ModelError, Problem, Query, Segment,
};

/// A set of intervals, prepared once and then asked about any K. No method panics.
///
/// Costs are given in *sweeps*. One takes O(min(N, K log N)) time at the right length and never
/// more than O(N log N). Finding a length takes about 10 sweeps, and at most O(log C) for
/// coordinates up to C.
///
/// ```
/// use acoperire::{Half, Interval, Query, Solver};
///
/// let solver = Solver::new(vec![Interval::new(0, 1)?, Interval::new(10, 12)?])?;
/// let answer = solver.answer(Query::new(2)?);
/// assert_eq!(answer.length(), Half::from_doubled(2));
/// assert_eq!(answer.cover()[0].to_string(), "[-0.5, 0.5]");
/// # Ok::<(), acoperire::ModelError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Solver {
    intervals: Vec<Interval>,
    midpoints: Midpoints,
}

impl Solver {
    /// Prepares `intervals`, in any order and with repeats, in O(N) time. It keeps 12 bytes an
    /// interval.
    ///
    /// # Errors
    /// Unless there are 1 to 10⁷ intervals.
    pub fn new(intervals: Vec<Interval>) -> Result<Solver, ModelError> {
        check_interval_count(intervals.len())?;
        Ok(Solver::prepare(intervals))
    }

    fn prepare(intervals: Vec<Interval>) -> Solver {
        let mut collector = Collector::new();
        collector.add(&intervals);
        Solver { intervals, midpoints: collector.finish() }
    }

    /// The least possible length of the longest covering interval. Costs one search.
    pub fn length(&self, query: Query) -> Half {
        self.lengths(&[query])[0]
    }

    /// The length for each query, in order. Cheaper than asking one by one: every sweep serves
    /// all the queries.
    pub fn lengths(&self, queries: &[Query]) -> Vec<Half> {
        self.midpoints.lengths(queries).into_iter().map(half).collect()
    }

    /// The length and the smallest cover that reaches it. Costs one search and one more sweep.
    pub fn answer(&self, query: Query) -> Answer {
        self.answers(&[query]).remove(0)
    }

    /// The answer to each query, in order, with the saving of [`lengths`](Self::lengths). The
    /// result takes 16 bytes a covering interval.
    pub fn answers(&self, queries: &[Query]) -> Vec<Answer> {
        self.iter_answers(queries).collect()
    }

    /// The same as [`answers`](Self::answers), with only one cover in memory at a time. All the
    /// lengths are searched for at once, by this call.
    ///
    /// ```
    /// use acoperire::{Interval, Query, Solver};
    ///
    /// let solver = Solver::new(vec![Interval::new(0, 1)?, Interval::new(10, 12)?])?;
    /// let queries = [Query::new(1)?, Query::new(2)?];
    /// let sizes = solver.iter_answers(&queries).map(|answer| answer.cover().len());
    /// assert!(sizes.eq([1, 2]));
    /// # Ok::<(), acoperire::ModelError>(())
    /// ```
    pub fn iter_answers<'a>(&'a self, queries: &'a [Query]) -> impl Iterator<Item = Answer> + 'a {
        let mut covers = Covers::new(&self.midpoints, queries);
        std::iter::from_fn(move || {
            let Cover { query, length, pivots } = covers.rebuild_next()?;
            let cover = pivots.iter().map(|&pivot| Segment::ending_at(half(pivot), half(length)));
            Some(Answer::new(query, half(length), cover.collect()))
        })
    }

    /// The fewest segments of this `length` that hold every midpoint, as far left as they can lie,
    /// from left to right. They are a cover if `length` is at least half of the longest interval.
    /// There are none for a negative length. Costs one sweep.
    ///
    /// ```
    /// use acoperire::{Half, Interval, Solver};
    ///
    /// let solver = Solver::new(vec![Interval::new(0, 2)?, Interval::new(4, 6)?])?;
    /// assert_eq!(solver.sweep(Half::from_doubled(7)).len(), 2);
    /// assert_eq!(solver.sweep(Half::from_doubled(8))[0].to_string(), "[1, 5]");
    /// # Ok::<(), acoperire::ModelError>(())
    /// ```
    pub fn sweep(&self, length: Half) -> Vec<Segment> {
        let mut segments = Vec::new();
        if let Some(reach) = reach(length) {
            let place = |pivot| segments.push(Segment::ending_at(half(pivot), length));
            jump::sweep(&self.midpoints.points, reach, place);
        }
        segments.reverse();
        segments
    }

    /// How many covering intervals of this `length` are needed, or `None` if it is below
    /// [`least_length`](Self::least_length), where no number will do. Costs one sweep.
    ///
    /// ```
    /// use acoperire::{Half, Interval, Solver};
    ///
    /// let solver = Solver::new(vec![Interval::new(0, 2)?, Interval::new(4, 8)?])?;
    /// assert_eq!(solver.least_length(), Half::from(2));
    /// assert_eq!([1, 2, 5].map(|it| solver.fewest(it.into())), [None, Some(2), Some(1)]);
    /// # Ok::<(), acoperire::ModelError>(())
    /// ```
    pub fn fewest(&self, length: Half) -> Option<usize> {
        let reach = reach(length).filter(|&reach| reach >= self.midpoints.extent.floor)?;
        let mut count = 0;
        jump::sweep(&self.midpoints.points, reach, |_| count += 1);
        Some(count)
    }

    /// The least length that any K can reach, which is half of the longest interval.
    pub fn least_length(&self) -> Half {
        half(self.midpoints.extent.floor)
    }

    /// The proof that nothing shorter than [`length`](Self::length) will do. Where both kinds
    /// exist, it is the long interval. Costs one search and O(N log N).
    pub fn certificate(&self, query: Query) -> Certificate {
        self.prover().prove(query, self.length(query))
    }

    pub(crate) fn intervals(&self) -> &[Interval] {
        &self.intervals
    }

    pub(crate) fn prover(&self) -> Prover<'_> {
        Prover::new(&self.intervals, &self.midpoints)
    }
}

/// Prepares a copy of the problem's intervals, in O(N) time.
impl From<&Problem> for Solver {
    fn from(problem: &Problem) -> Solver {
        Solver::prepare(problem.intervals().to_vec())
    }
}

fn half(doubled: u32) -> Half {
    Half::from_doubled(doubled.into())
}

/// The doubled length, unless it is negative. No two midpoints are further apart than the cap.
fn reach(length: Half) -> Option<u32> {
    u32::try_from(length.doubled().min(u32::MAX.into())).ok()
}
