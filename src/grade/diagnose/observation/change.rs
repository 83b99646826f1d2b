//! Changes to an input that should not matter to a program.

use crate::grade::diagnose::mistakes::catalogue::Part;
use crate::grade::diagnose::probe::Prober;
use crate::grade::run::Run;
use crate::model::{Interval, Problem};
use crate::system::error::Result;
use crate::tools::generate::problem;
use Change::*;

#[derive(Clone, Copy, Debug, PartialEq, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case", prefix = "right-with-")]
pub enum Change {
    QueriesAlone,
    OtherOrder,
}

/// The orders that are tried, each as the key that sorts by it.
const ORDERS: [fn(&Interval) -> i64; 4] = [
    |it| it.midpoint().doubled(),
    |it| -it.midpoint().doubled(),
    |it| it.half_length().doubled(),
    |it| -it.half_length().doubled(),
];

impl Change {
    pub const ALL: [Change; 2] = [QueriesAlone, OtherOrder];

    /// Whether the input is already what this change would make of it.
    pub fn is_made_in(self, input: &Problem) -> bool {
        match self {
            QueriesAlone => input.queries().len() == 1,
            OtherOrder => input.intervals().len() == 1,
        }
    }

    /// Whether the program gets this `part` right once the input of a failing run is changed.
    pub fn cures(self, failing: &Run, part: Part, prober: &Prober) -> Result<bool> {
        let intervals = failing.test.problem.intervals();
        let ks = Vec::from_iter(failing.test.problem.queries().iter().map(|it| it.k() as i64));
        match self {
            QueriesAlone => {
                let mut outputs = Vec::new();
                for &k in &ks {
                    let alone = prober.run(&problem(intervals.to_vec(), &[k]))?;
                    if !part.is_right_in(&alone) {
                        return Ok(false);
                    }
                    outputs.extend_from_slice(&alone.traces.output);
                }
                // If the answers are the same, the checker has only lost its place in one of them.
                Ok(outputs != failing.traces.output)
            }
            OtherOrder => {
                for order in ORDERS {
                    let mut sorted = intervals.to_vec();
                    sorted.sort_by_key(order);
                    if part.is_right_in(&*prober.run(&problem(sorted, &ks))?) {
                        return Ok(true);
                    }
                }
                Ok(false)
            }
        }
    }
}
