//! One question about the intervals.

use super::{Limits, ModelError};

/// A query: cover everything with at most K intervals.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Query(u32);

impl Query {
    /// The query that allows `k` covering intervals. A K above N acts as N.
    ///
    /// # Errors
    /// Unless 1 ≤ `k` ≤ 10⁹.
    pub fn new(k: usize) -> Result<Query, ModelError> {
        if (1..=Limits::SUPPORTED.k).contains(&(k as u64)) {
            Ok(Query(k as u32))
        } else {
            Err(ModelError::K(k))
        }
    }

    /// The most covering intervals allowed.
    pub fn k(self) -> usize {
        self.0 as usize
    }
}
