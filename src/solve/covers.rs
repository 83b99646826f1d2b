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

/// The covers of some queries, in order. Only one is in memory at a time.
pub struct Covers<'a> {
    midpoints: &'a Midpoints,
    queries: &'a [Query],
    lengths: Vec<u32>,
    done: usize,
    marks: Marks,
    /// The first of the `ROWS` queries that `marks` holds.
    marked: Option<usize>,
    pivots: Vec<u32>,
}

impl<'a> Covers<'a> {
    /// Searches for all the lengths.
    pub fn new(midpoints: &'a Midpoints, queries: &'a [Query]) -> Self {
        let (lengths, marks) = (midpoints.lengths(queries), Marks::default());
        Covers { midpoints, queries, lengths, done: 0, marks, marked: None, pivots: Vec::new() }
    }

    pub fn rebuild_next(&mut self) -> Option<Cover<'_>> {
        let Midpoints { points, gaps, .. } = self.midpoints;
        let (query, length) = (*self.queries.get(self.done)?, self.lengths[self.done]);
        let (first, row) = (self.done / ROWS * ROWS, self.done % ROWS);
        let group = &self.lengths[first..self.lengths.len().min(first + ROWS)];
        let pivots = &mut self.pivots;
        self.done += 1;
        pivots.clear();
        // Reading a row of marks has its own cost, so sharing a pass helps only so far.
        if self.midpoints.jumps_pay(length, query.k(), group.len().min(4)) {
            jump::sweep(points, length, |pivot| pivots.push(pivot));
            pivots.reverse();
        } else {
            pivots.reserve(query.k().min(points.len()));
            if self.marked.replace(first) != Some(first) {
                self.marks.sweep(gaps, std::array::from_fn(|row| group[row % group.len()]));
            }
            self.marks.pivots(row, points, pivots);
        }
        Some(Cover { query, length, pivots })
    }
}
