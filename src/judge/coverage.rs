//! Which given intervals a list of spans covers, in time that follows the list and not N.
//!
//! An interval is covered when the longest span that holds its midpoint is long enough.

use super::Span;
use crate::model::Interval;
use crate::text::Tenths;
use std::collections::BinaryHeap;
use std::ops::Range;

pub struct Coverage<'a> {
    given: &'a [Interval],
    /// Sorted on first need: a right output never gets that far.
    by_midpoint: Vec<Interval>,
    /// Level `h` has the greatest half-length in each block of 2^h intervals of `by_midpoint`.
    needs: Vec<Vec<Tenths>>,
}

/// Neighbours in `by_midpoint`, and the index of the longest span that holds their midpoints.
struct Group {
    intervals: Range<usize>,
    holder: Option<usize>,
}

impl<'a> Coverage<'a> {
    pub fn new(given: &'a [Interval]) -> Self {
        Coverage { given, by_midpoint: Vec::new(), needs: Vec::new() }
    }

    pub fn given_count(&self) -> usize {
        self.given.len()
    }

    /// The uncovered interval with the lowest midpoint.
    pub fn first_uncovered(&mut self, spans: &[Span]) -> Option<Interval> {
        let first = self.groups(spans).into_iter().find_map(|Group { intervals, holder }| {
            let length = holder.map_or(Tenths(0), |holder| spans[holder].length());
            self.first_needing_more(intervals, length)
        });
        first.map(|index| self.by_midpoint[index])
    }

    /// At most N of `spans`, in their order, that cover all that the others do.
    pub fn essential(&mut self, spans: &[Span]) -> Vec<Span> {
        let mut holders: Vec<_> = self.groups(spans).iter().filter_map(|it| it.holder).collect();
        holders.sort_unstable();
        holders.dedup();
        holders.into_iter().map(|holder| spans[holder]).collect()
    }

    fn groups(&mut self, spans: &[Span]) -> Vec<Group> {
        if self.by_midpoint.is_empty() {
            self.sort();
        }
        let below = |end| self.by_midpoint.partition_point(|it| Tenths::from(it.midpoint()) < end);
        let mut starts: Vec<_> = spans.iter().map(|span| below(span.left)).zip(0..).collect();
        starts.sort_unstable();
        let mut waiting = starts.into_iter().peekable();

        let (mut groups, mut begun, mut start) = (Vec::new(), BinaryHeap::new(), 0);
        while start < self.given.len() {
            while let Some((_, index)) = waiting.next_if(|&(first, _)| first <= start) {
                let span: Span = spans[index];
                begun.push((span.length(), below(Tenths(span.right.0 + 1)), index));
            }
            while matches!(begun.peek(), Some(&(_, end, _)) if end <= start) {
                begun.pop();
            }
            let next_start = waiting.peek().map_or(self.given.len(), |&(first, _)| first);
            let end = begun.peek().map_or(next_start, |&(_, end, _)| end.min(next_start));
            let holder = begun.peek().map(|&(_, _, index)| index);
            groups.push(Group { intervals: start..end, holder });
            start = end;
        }
        groups
    }

    /// Steps over the widest blocks in which `length` is enough for all.
    fn first_needing_more(&self, intervals: Range<usize>, length: Tenths) -> Option<usize> {
        let mut at = intervals.start;
        while at < intervals.end {
            let is_met = |&h: &usize| at >> h << h == at && self.needs[h][at >> h] <= length;
            match (0..self.needs.len()).take_while(is_met).last() {
                Some(height) => at += 1 << height,
                None => return Some(at),
            }
        }
        None
    }

    fn sort(&mut self) {
        self.by_midpoint = self.given.to_vec();
        self.by_midpoint.sort_unstable_by_key(|&interval| (interval.midpoint(), interval));
        let mut level: Vec<Tenths> =
            self.by_midpoint.iter().map(|interval| interval.half_length().into()).collect();
        while level.len() > 1 {
            let above = level.chunks(2).map(|pair| pair[0].max(pair[pair.len() - 1])).collect();
            self.needs.push(std::mem::replace(&mut level, above));
        }
        self.needs.push(level);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::seeded;
    use proptest::collection::vec;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded(3000))]

        #[test]
        fn agrees_with_the_definition_on_any_spans(
            given in vec((0..20i64, 1..6i64), 1..20),
            spans in vec((-2..50i64, -2..30i64), 0..12),
        ) {
            let given: Vec<_> = given.iter().map(|&(s, size)| Interval::new(s, s + size).unwrap()).collect();
            let spans: Vec<_> = spans.iter().map(|&(l, size)| Span { left: Tenths(5 * l), right: Tenths(5 * (l + size)) }).collect();
            let uncovered = |spans: &[Span]| -> Vec<Interval> {
                let overlap = |it: Interval| Span::from(it).best_overlap(spans).map(|best| best.part.length());
                given.iter().copied().filter(|&it| overlap(it) < Some(it.half_length().into())).collect()
            };
            let mut coverage = Coverage::new(&given);
            let first = uncovered(&spans).into_iter().min_by_key(|&it| (it.midpoint(), it));
            prop_assert_eq!(coverage.first_uncovered(&spans), first);
            let essential = coverage.essential(&spans);
            prop_assert!(essential.len() <= given.len());
            prop_assert_eq!(uncovered(&essential), uncovered(&spans));
        }
    }
}
