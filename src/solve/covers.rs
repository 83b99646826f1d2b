//! Rebuilding the smallest cover for each length that the search found.

use super::marks::{Marks, ROWS};
use super::{jump, Midpoints};
use crate::model::Query;

/// A smallest cover in doubled coordinates: a segment of `length` ends at each pivot.
#[derive(Clone, Copy)]
pub struct Cover<'a> {
    pub query: Query,
    pub length: u32,
    pub pivots: &'a [u32],
}

impl Midpoints {
    /// Hands the cover of each query to `visit`, in order, until it fails. Only one cover is in
    /// memory at a time.
    pub fn each_cover<E>(
        &self,
        queries: &[Query],
        mut visit: impl FnMut(Cover<'_>) -> Result<(), E>,
    ) -> Result<(), E> {
        let (mut marks, mut pivots) = (Marks::default(), Vec::new());
        for (queries, lengths) in queries.chunks(ROWS).zip(self.lengths(queries).chunks(ROWS)) {
            let mut marked = false;
            for (row, (&query, &length)) in queries.iter().zip(lengths).enumerate() {
                pivots.clear();
                // Reading a row of marks has its own cost, so sharing a pass helps only so far.
                if self.jumps_pay(length, query.k(), queries.len().min(4)) {
                    jump::sweep(&self.points, length, |pivot| pivots.push(pivot));
                    pivots.reverse();
                } else {
                    pivots.reserve(query.k().min(self.points.len()));
                    if !marked {
                        let padded = std::array::from_fn(|row| lengths[row % lengths.len()]);
                        marks.sweep(&self.gaps, padded);
                        marked = true;
                    }
                    marks.pivots(row, &self.points, &mut pivots);
                }
                visit(Cover { query, length, pivots: &pivots })?;
            }
        }
        Ok(())
    }
}
