//! What the sweeps so far have shown of the pivot count, which falls as the length grows.

use super::extent::Extent;
use super::Midpoints;
use std::collections::BTreeMap;

/// Every length from `shortest` to `longest` gives `count` pivots.
///
/// A sweep reports all the lengths that pick the same pivots as its own, so a bracket closes on
/// distances that really occur rather than creeping across the gaps between them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step {
    pub count: usize,
    pub shortest: u32,
    pub longest: u32,
}

/// The known steps, by count. One staircase serves all queries.
pub struct Staircase {
    extent: Extent,
    steps: BTreeMap<usize, Step>,
}

impl Staircase {
    pub fn new(midpoints: &Midpoints) -> Self {
        let mut staircase = Staircase { extent: midpoints.extent, steps: BTreeMap::new() };
        staircase.record(Step { count: midpoints.distinct, shortest: 0, longest: 0 });
        staircase.record(Step { count: 1, shortest: midpoints.extent.span(), longest: u32::MAX });
        staircase
    }

    pub fn record(&mut self, step: Step) {
        let known = self.steps.entry(step.count).or_insert(step);
        known.shortest = known.shortest.min(step.shortest);
        known.longest = known.longest.max(step.longest);
    }

    /// Where the answer to `k` lies. O(log steps).
    pub fn locate(&self, k: usize) -> Location {
        let floor = self.extent.floor;
        match (self.steps.range(k + 1..).next(), self.steps.range(..=k).next_back()) {
            (Some((_, &too_many)), Some((_, &few_enough))) => {
                let low = floor.max(too_many.longest + 1);
                // K segments of this length, laid end to end, hold every point.
                let high = few_enough.shortest.min(self.extent.span() / k as u32);
                if low < high {
                    Location::Open(Bracket { k, low, high, too_many, few_enough })
                } else {
                    Location::Settled(low)
                }
            }
            _ => Location::Settled(floor),
        }
    }
}

pub enum Location {
    Settled(u32),
    Open(Bracket),
}

/// The answer to `k` is in `low..=high`, between two known steps.
pub struct Bracket {
    pub k: usize,
    pub low: u32,
    pub high: u32,
    pub too_many: Step,
    pub few_enough: Step,
}
