//! Why a value cannot be part of a problem.

use super::Limits;
use std::fmt;

/// Why an interval, a query or a problem was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ModelError {
    /// An end of an interval is negative or above 10⁹.
    Coordinate(i64),
    /// An interval does not start before it ends.
    EmptyInterval {
        /// The start that was given.
        start: i64,
        /// The end that was given.
        end: i64,
    },
    /// There are no intervals, or more than 10⁷.
    IntervalCount(usize),
    /// There are no queries, or more than 10⁵.
    QueryCount(usize),
    /// K is 0 or above 10⁹.
    K(usize),
    /// The sum of min(K, N) over the queries is above 10⁸.
    KSum(u64),
}

impl fmt::Display for ModelError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Limits { intervals, coordinate, queries, k, k_sum } = Limits::SUPPORTED;
        match self {
            Self::Coordinate(found) => {
                write!(f, "expected a coordinate from 0 to {coordinate}, found {found}")
            }
            Self::EmptyInterval { start, end } => {
                write!(f, "expected an interval with S < D, found S = {start} and D = {end}")
            }
            Self::IntervalCount(found) => {
                write!(f, "expected 1 to {intervals} intervals, found {found}")
            }
            Self::QueryCount(found) => write!(f, "expected 1 to {queries} queries, found {found}"),
            Self::K(found) => write!(f, "expected a K from 1 to {k}, found {found}"),
            Self::KSum(found) => {
                write!(f, "the sum of min(K, N) reaches {found}, above the limit of {k_sum}")
            }
        }
    }
}

impl std::error::Error for ModelError {}
