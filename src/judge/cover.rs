//! Examines a claimed cover whose length is right.

use super::claim::Finding;
use super::stretch::Stretch;
use super::Verdict;
use crate::model::{Answer, Interval};
use crate::text::Tenths;
use std::collections::BinaryHeap;

/// What is wrong with a cover, and where.
pub struct Flaw {
    pub finding: Finding,
    pub culprit: Option<Culprit>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Culprit {
    Uncovered(Interval),
    /// An index into the claimed cover.
    Segment(usize),
}

impl From<Finding> for Flaw {
    fn from(finding: Finding) -> Flaw {
        Flaw { finding, culprit: None }
    }
}

impl Flaw {
    fn at(index: usize, verdict: Verdict, message: String) -> Flaw {
        Flaw { finding: verdict.because(message), culprit: Some(Culprit::Segment(index)) }
    }
}

pub struct Examiner<'a> {
    given: &'a [Interval],
    /// Sorted on first need: a right output never gets that far.
    by_midpoint: Vec<Interval>,
}

impl<'a> Examiner<'a> {
    pub fn new(given: &'a [Interval]) -> Self {
        Examiner { given, by_midpoint: Vec::new() }
    }

    /// `cover` must be whole if `count` is at most K. Takes O((N + count) log N) time.
    pub fn examine(&mut self, count: u64, cover: &[Stretch], right: &Answer) -> Result<(), Flaw> {
        let smallest: Vec<Stretch> = right.cover().iter().map(|&segment| segment.into()).collect();
        if count == 0 {
            let message = "the length is right; the cover is left out".to_string();
            return Err(Verdict::CoverOmitted.because(message).into());
        }
        if count > right.query().k() as u64 {
            let message =
                format!("{count} covering intervals are more than K = {}", right.query().k());
            return Err(Verdict::InvalidCover.because(message).into());
        }
        if cover == smallest {
            return Ok(());
        }
        well_formed(cover, right.length().into())?;
        self.covers_all(cover)?;
        Err(not_smallest(cover, &smallest))
    }

    /// An interval is covered when the longest segment that holds its midpoint is long enough.
    fn covers_all(&mut self, cover: &[Stretch]) -> Result<(), Flaw> {
        if self.by_midpoint.is_empty() {
            self.by_midpoint = self.given.to_vec();
            self.by_midpoint.sort_unstable_by_key(|&interval| (interval.midpoint(), interval));
        }
        let mut waiting = cover.iter().peekable();
        let mut begun = BinaryHeap::new();
        for &interval in &self.by_midpoint {
            let midpoint = Tenths::from(interval.midpoint());
            while let Some(segment) = waiting.next_if(|segment| segment.left <= midpoint) {
                begun.push((segment.length(), segment.right));
            }
            while matches!(begun.peek(), Some(&(_, right)) if right < midpoint) {
                begun.pop();
            }
            if begun.peek().map(|&(length, _)| length) < Some(interval.half_length().into()) {
                return Err(uncovered(interval, cover));
            }
        }
        Ok(())
    }
}

fn well_formed(cover: &[Stretch], length: Tenths) -> Result<(), Flaw> {
    for (index, segment) in cover.iter().enumerate() {
        let why = if segment.left > segment.right {
            "is reversed: its left end is right of its right end".to_string()
        } else if segment.length() > length {
            format!("is too long: {}, where the length is {length}", segment.length())
        } else if index > 0 && segment.left < cover[index - 1].left {
            format!("is out of order: it starts left of the one before, {}", cover[index - 1])
        } else {
            continue;
        };
        let message = format!("covering interval {}, {segment}, {why}", index + 1);
        return Err(Flaw::at(index, Verdict::InvalidCover, message));
    }
    Ok(())
}

fn uncovered(interval: Interval, cover: &[Stretch]) -> Flaw {
    let best = match Stretch::from(interval).best_overlap(cover) {
        Some(overlap) => format!("{}, with {}", overlap.part.length(), overlap.with),
        None => "0".to_string(),
    };
    let message = format!(
        "{interval} is not covered: its best overlap is {best}, and it needs {}",
        interval.half_length()
    );
    Flaw {
        finding: Verdict::InvalidCover.because(message),
        culprit: Some(Culprit::Uncovered(interval)),
    }
}

/// For a valid cover that differs from the smallest.
fn not_smallest(cover: &[Stretch], smallest: &[Stretch]) -> Flaw {
    match cover.iter().zip(smallest).position(|(claimed, right)| claimed != right) {
        Some(index) if cover.len() == smallest.len() => {
            let (claimed, right) = (cover[index], smallest[index]);
            let end = if claimed.left == right.left { "end" } else { "start" };
            let message = format!(
                "the cover is valid but not the smallest: interval {}, {claimed}, can {end} \
                 further left, as {right}",
                index + 1
            );
            Flaw::at(index, Verdict::NotSmallest, message)
        }
        _ => {
            let (used, needed) = (cover.len(), smallest.len());
            let message = format!(
                "the cover is valid but not the smallest: it has {used} intervals, \
                 and {needed} would do"
            );
            Verdict::NotSmallest.because(message).into()
        }
    }
}
