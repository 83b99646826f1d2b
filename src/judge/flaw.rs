//! What is wrong with the answer to one query.

use super::{Span, Verdict};
use crate::message::Message;
use crate::model::Interval;

#[derive(Clone, Debug)]
pub struct Flaw {
    pub verdict: Verdict,
    pub message: Message,
    pub spot: Option<Spot>,
}

/// The place on the line at which a picture should point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spot {
    Uncovered(Interval),
    /// The output's covering interval with this index.
    Claimed(u64, Span),
}

impl Verdict {
    pub(super) fn because(self, message: Message) -> Flaw {
        Flaw { verdict: self, message, spot: None }
    }
}

impl Flaw {
    pub fn at(self, spot: Spot) -> Flaw {
        Flaw { spot: Some(spot), ..self }
    }
}
