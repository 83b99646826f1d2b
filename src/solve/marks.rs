//! Sweeps in vector lanes that record their pivots, as one bit a point.

use super::lanes::advance;
use super::{pages, with_widest_vectors};

/// One vector's worth: the fresh pages for a second would cost more than they save.
pub const ROWS: usize = 8;

/// A row of bits for each lane. The last point is always a pivot, and has no bit.
#[derive(Default)]
pub struct Marks {
    words: Vec<u32>,
}

impl Marks {
    /// Replaces the marks with those of the sweeps at `lengths`, over the same `gaps` as before.
    pub fn sweep(&mut self, gaps: &[u32], lengths: [u32; ROWS]) {
        let row_size = (gaps.len() / 64 + 1) * 2;
        pages::grow(&mut self.words, ROWS * row_size);
        let words = &mut self.words[..];
        with_widest_vectors(
            #[inline(always)]
            move || {
                let mut slack = lengths;
                for (column, gaps) in gaps.chunks(32).enumerate().rev() {
                    let mut bits = [0; ROWS];
                    for &gap in gaps.iter().rev() {
                        for row in 0..ROWS {
                            let left = advance(&mut slack[row], gap, lengths[row]);
                            bits[row] = bits[row] << 1 | left >> 31;
                        }
                    }
                    for row in 0..ROWS {
                        words[row * row_size + column] = bits[row];
                    }
                }
            },
        );
    }

    /// Appends the pivots of one row, ascending.
    pub fn pivots(&self, row: usize, points: &[u32], pivots: &mut Vec<u32>) {
        let row_size = self.words.len() / ROWS;
        let words = &self.words[row * row_size..][..row_size];
        // Two words at a time, because each end of the inner loop is a mispredicted branch.
        for (pair, points) in words.chunks_exact(2).zip(points.chunks(64)) {
            let mut bits = u64::from(pair[0]) | u64::from(pair[1]) << 32;
            while bits != 0 {
                pivots.push(points[bits.trailing_zeros() as usize]);
                bits &= bits - 1;
            }
        }
        pivots.extend(points.last());
    }
}

#[cfg(test)]
mod tests {
    use super::Marks;
    use crate::solve::plain;
    use crate::testing::{gaps, number, seeded, sorted_points};
    use proptest::array::uniform;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded(500))]

        #[test]
        fn every_row_has_the_plain_pivots(points in sorted_points(), lengths in uniform(number())) {
            let mut marks = Marks::default();
            marks.sweep(&gaps(&points), lengths);
            for (row, length) in lengths.into_iter().enumerate() {
                let mut pivots = Vec::new();
                marks.pivots(row, &points, &mut pivots);
                prop_assert_eq!(pivots, plain::pivots(&points, length));
            }
        }
    }
}
