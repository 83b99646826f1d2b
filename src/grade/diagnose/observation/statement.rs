//! What an observation can say.

use super::change::Change;
use super::condition::Condition;
use crate::model::Subtask;
use std::time::Duration;

#[derive(Clone, Copy, Debug, PartialEq, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Observation {
    RightAfter(Change),
    RightWhenever(Condition),
    /// Every input with more intervals fails.
    RightUpToSize(usize),
    OffByHalf,
    SlowEvenWith {
        intervals: usize,
    },
    TimeGrowsWithAnswer,
    TimeGrowsAsSquare,
    /// With this much time, the smallest slow test gets the right lengths.
    NeedsTime(Duration),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Observed {
    pub observation: Observation,
    /// The runs and the answers that it leaves out. With none, it holds for all.
    pub caveats: Vec<Caveat>,
}

/// A limit on what an observation counts, such as only the inputs of one subtask.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Caveat {
    Subtask(Subtask),
    SmallCoordinates,
    Lengths,
}

impl Observation {
    /// Whether this tells how far a partial solution goes.
    pub fn is_reach(self) -> bool {
        use Condition::*;
        let reaches = [OneInterval, AtMostTwoDisjoint, AtMostTwo, KOne, Disjoint];
        reaches.map(Observation::RightWhenever).contains(&self)
    }

    pub fn is_about_time(self) -> bool {
        use Observation::*;
        matches!(self, SlowEvenWith { .. } | TimeGrowsWithAnswer | TimeGrowsAsSquare | NeedsTime(_))
    }
}
