//! The cover that an output claims, and what is wrong with it.

use super::coverage::Coverage;
use super::flaw::{Flaw, Spot};
use super::{Span, Verdict};
use crate::message::Message;
use crate::model::{Answer, Interval};
use crate::text::Tenths;

/// How many spans are kept beyond two for each given interval.
const SPARE_SPANS: usize = 1000;

/// Takes O(N) memory, whatever the output claims.
#[derive(Clone, Default)]
pub struct ClaimedCover {
    /// How many intervals the output announces.
    pub count: u64,
    /// How many of them have two values, in whatever spelling.
    pub readable: u64,
    /// Those, or if they are a great many, enough of them to cover the same given intervals.
    pub spans: Vec<Span>,
    /// A fault in the text.
    pub(super) malformed: Option<Message>,
    /// The first span that no cover may have.
    misshapen: Option<Flaw>,
    latest: Option<Span>,
}

impl ClaimedCover {
    pub(super) fn push(&mut self, span: Span, length: Tenths, coverage: &mut Coverage<'_>) {
        if self.misshapen.is_none() {
            self.misshapen = self.fault_in_shape(span, length).map(|why| {
                let nth = self.readable + 1;
                let message = say!(
                    "covering interval {nth}, {span}, {why}",
                    "intervalul de acoperire {nth}, {span}, {why}",
                    why
                );
                Verdict::InvalidCover.because(message).at(Spot::Claimed(self.readable, span))
            });
        }
        if self.spans.len() == 2 * coverage.given_count() + SPARE_SPANS {
            self.spans = coverage.essential(&self.spans);
        }
        self.spans.push(span);
        self.readable += 1;
        self.latest = Some(span);
    }

    fn fault_in_shape(&self, span: Span, length: Tenths) -> Option<Message> {
        if span.left > span.right {
            Some(say!(
                "is reversed: its left end is right of its right end",
                "este inversat: capătul stâng este mai mare decât cel drept"
            ))
        } else if span.length() > length {
            let own = span.length();
            Some(say!(
                "is too long: {own}, where the length is {length}",
                "este prea lung: are {own}, iar lungimea afișată este {length}"
            ))
        } else {
            let before = self.latest.filter(|before| span.left < before.left)?;
            Some(say!(
                "is out of order: it starts left of the one before, {before}",
                "nu este în ordine: începe la stânga celui dinainte, {before}"
            ))
        }
    }

    /// For a claim whose length is right.
    pub(super) fn flaw(&self, right: &Answer, coverage: &mut Coverage<'_>) -> Option<Flaw> {
        let (count, k) = (self.count, right.query().k());
        if let Some(why) = &self.malformed {
            Some(Verdict::MalformedCover.because(why.clone()))
        } else if count == 0 {
            let message = say!(
                "the length is right; the cover is left out",
                "lungimea este corectă, dar acoperirea lipsește"
            );
            Some(Verdict::CoverOmitted.because(message))
        } else if count > k as u64 {
            let message = say!(
                "{count} covering intervals are more than K = {k}",
                "numărul de intervale de acoperire, {count}, este mai mare decât K = {k}"
            );
            Some(Verdict::InvalidCover.because(message))
        } else {
            let not_smallest = self.difference_from(right)?;
            let uncovered = || coverage.first_uncovered(&self.spans).map(|it| self.uncovered(it));
            self.misshapen.clone().or_else(uncovered).or(Some(not_smallest))
        }
    }

    /// What there is to say if the cover turns out to be valid.
    fn difference_from(&self, right: &Answer) -> Option<Flaw> {
        let blame = |why: Message| {
            Verdict::NotSmallest.because(say!(
                "the cover is valid but not the smallest: {why}",
                "acoperirea este validă, dar nu minimă lexicografic: {why}",
                why
            ))
        };
        let (used, needed) = (self.count, right.cover().len());
        if used != needed as u64 {
            return Some(blame(say!(
                "it has {used} intervals, and {needed} would do",
                "numărul de intervale este {used}, dar se poate și cu {needed}"
            )));
        }
        let smallest = right.cover().iter().map(|&segment| Span::from(segment));
        let (index, (&claimed, smallest)) =
            (0..).zip(self.spans.iter().zip(smallest)).find(|(_, pair)| *pair.0 != pair.1)?;
        let nth = index + 1;
        let why = if claimed.left == smallest.left {
            say!(
                "interval {nth}, {claimed}, can end further left, as {smallest}",
                "intervalul {nth}, {claimed}, se poate termina mai la stânga: {smallest}"
            )
        } else {
            say!(
                "interval {nth}, {claimed}, can start further left, as {smallest}",
                "intervalul {nth}, {claimed}, poate începe mai la stânga: {smallest}"
            )
        };
        Some(blame(why).at(Spot::Claimed(index, claimed)))
    }

    fn uncovered(&self, interval: Interval) -> Flaw {
        let best = match Span::from(interval).best_overlap(&self.spans) {
            // The best may be among those that were not kept.
            _ if self.spans.len() as u64 != self.readable => say!("too short", "prea mică"),
            Some(overlap) => {
                let (length, with) = (overlap.part.length(), overlap.with);
                say!("{length}, with {with}", "{length}, cu {with}")
            }
            None => say!("0", "0"),
        };
        let half = interval.half_length();
        let message = say!(
            "{interval} is not covered: its best overlap is {best}, and it needs {half}",
            "{interval} nu este acoperit: cea mai mare suprapunere este {best}, dar trebuie să fie \
             cel puțin {half}",
            best
        );
        Verdict::InvalidCover.because(message).at(Spot::Uncovered(interval))
    }
}
