//! Why a value cannot be part of a problem.

use super::Limits;
use crate::message::Message;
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

impl ModelError {
    /// The reason, in every language.
    pub fn to_message(&self) -> Message {
        let Limits { intervals, coordinate, queries, k, k_sum } = Limits::SUPPORTED;
        match self {
            Self::Coordinate(found) => say!(
                "expected a coordinate from 0 to {coordinate}, found {found}",
                "o coordonată trebuie să fie între 0 și {coordinate}, dar este {found}"
            ),
            Self::EmptyInterval { start, end } => say!(
                "expected an interval with S < D, found S = {start} and D = {end}",
                "un interval trebuie să aibă S < D, dar aici S = {start} și D = {end}"
            ),
            Self::IntervalCount(found) => say!(
                "expected 1 to {intervals} intervals, found {found}",
                "numărul de intervale trebuie să fie între 1 și {intervals}, dar este {found}"
            ),
            Self::QueryCount(found) => say!(
                "expected 1 to {queries} queries, found {found}",
                "numărul de întrebări trebuie să fie între 1 și {queries}, dar este {found}"
            ),
            Self::K(found) => say!(
                "expected a K from 1 to {k}, found {found}",
                "K trebuie să fie între 1 și {k}, dar este {found}"
            ),
            Self::KSum(found) => say!(
                "the sum of min(K, N) reaches {found}, above the limit of {k_sum}",
                "suma valorilor min(K, N) ajunge la {found}, peste limita de {k_sum}"
            ),
        }
    }
}

impl fmt::Display for ModelError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.to_message().as_str())
    }
}

impl std::error::Error for ModelError {}
