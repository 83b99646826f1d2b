//! A whole input: intervals and queries.

use super::{Interval, Limits, ModelError, Query};
use std::fmt;

pub fn check_interval_count(count: usize) -> Result<(), ModelError> {
    if (1..=Limits::SUPPORTED.intervals).contains(&(count as u64)) {
        Ok(())
    } else {
        Err(ModelError::IntervalCount(count))
    }
}

/// The content of an input file. It is displayed as that file, in the contest's exact layout.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    intervals: Vec<Interval>,
    queries: Vec<Query>,
}

impl Problem {
    /// Puts intervals and queries together, in O(Q) time.
    ///
    /// # Errors
    /// Unless 1 ≤ N ≤ 10⁷, 1 ≤ Q ≤ 10⁵ and the sum of min(K, N) is at most 10⁸.
    pub fn new(intervals: Vec<Interval>, queries: Vec<Query>) -> Result<Problem, ModelError> {
        check_interval_count(intervals.len())?;
        let problem = Problem { intervals, queries };
        if !(1..=Limits::SUPPORTED.queries).contains(&(problem.queries.len() as u64)) {
            Err(ModelError::QueryCount(problem.queries.len()))
        } else if problem.most_segments() > Limits::SUPPORTED.k_sum {
            Err(ModelError::KSum(problem.most_segments()))
        } else {
            Ok(problem)
        }
    }

    /// The sum of min(K, N): no right output has more covering intervals.
    pub(crate) fn most_segments(&self) -> u64 {
        self.queries.iter().map(|query| query.k().min(self.intervals.len()) as u64).sum()
    }

    /// The given intervals, in input order; never empty.
    pub fn intervals(&self) -> &[Interval] {
        &self.intervals
    }

    /// The queries, in input order; never empty.
    pub fn queries(&self) -> &[Query] {
        &self.queries
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}", self.intervals.len())?;
        for interval in &self.intervals {
            writeln!(f, "{} {}", interval.start(), interval.end())?;
        }
        writeln!(f, "{}", self.queries.len())?;
        self.queries.iter().try_for_each(|query| writeln!(f, "{}", query.k()))
    }
}
