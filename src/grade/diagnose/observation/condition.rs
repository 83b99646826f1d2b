//! Conditions on a query, under which a program may always be right.

use crate::grade::diagnose::mistakes::catalogue::Part;
use crate::grade::diagnose::mistakes::claims;
use crate::grade::diagnose::mistakes::method::{longest_half, right_replies, Reply};
use crate::grade::diagnose::probe::Coordinates;
use crate::grade::run::Run;
use crate::judge::Verdict;
use crate::model::Problem;
use Condition::*;

/// If two conditions cover the same queries, the earlier one is told.
#[derive(
    Clone, Copy, Debug, PartialEq, strum::IntoStaticStr, strum::VariantArray, strum::VariantNames,
)]
#[strum(serialize_all = "kebab-case", prefix = "right-if-")]
pub enum Condition {
    SmallCoordinates,
    OneInterval,
    AtMostTwoDisjoint,
    AtMostTwo,
    KOne,
    KAboveOne,
    Disjoint,
    NotNested,
    MidpointsDiffer,
    MidpointsDecide,
}

/// One query, and how the program answered it.
pub struct Case {
    input: Traits,
    k: usize,
    pub right: Reply,
    pub claimed_length: Option<i64>,
    /// There is none if the run ended badly or wrote nothing.
    verdict: Option<Verdict>,
}

/// What the conditions need to know of an input.
#[derive(Clone, Copy)]
struct Traits {
    n: usize,
    longest_half: i64,
    is_disjoint: bool,
    is_nested: bool,
    has_equal_midpoints: bool,
    has_small_coordinates: bool,
}

impl Condition {
    pub fn holds(self, case: &Case) -> bool {
        let Case { input, k, .. } = *case;
        match self {
            OneInterval => input.n == 1,
            AtMostTwoDisjoint => input.n <= 2 && input.is_disjoint,
            AtMostTwo => input.n <= 2,
            KOne => k == 1,
            KAboveOne => k > 1,
            Disjoint => input.is_disjoint,
            NotNested => !input.is_nested,
            MidpointsDiffer => !input.has_equal_midpoints,
            MidpointsDecide => case.right.length > input.longest_half,
            SmallCoordinates => input.has_small_coordinates,
        }
    }
}

impl Case {
    pub fn is_right_in(&self, part: Part) -> bool {
        match part {
            Part::Length => self.verdict.is_some_and(Verdict::has_right_length),
            Part::Cover => self.verdict == Some(Verdict::Correct),
        }
    }

    pub fn all_of(run: &Run) -> Vec<Case> {
        let problem = &run.test.problem;
        let input = Traits::of(problem);
        let claimed = claims::replies(&run.traces.output);
        let mut cases = Vec::new();
        for (index, right) in right_replies(problem).into_iter().enumerate() {
            cases.push(Case {
                input,
                k: problem.queries()[index].k(),
                right,
                claimed_length: claimed.get(index).map(|reply| reply.length),
                verdict: run.report.as_ref().map(|report| report.queries()[index].verdict()),
            });
        }
        cases
    }
}

impl Traits {
    fn of(problem: &Problem) -> Traits {
        let mut sorted = problem.intervals().to_vec();
        sorted.sort_unstable_by_key(|interval| interval.midpoint());
        let neighbours = || sorted.iter().zip(&sorted[1..]);
        Traits {
            n: sorted.len(),
            longest_half: longest_half(&sorted),
            is_disjoint: neighbours().all(|(a, b)| a.end() < b.start()),
            is_nested: neighbours().any(|(a, b)| a.start() >= b.start() || a.end() >= b.end()),
            has_equal_midpoints: neighbours().any(|(a, b)| a.midpoint() == b.midpoint()),
            has_small_coordinates: Coordinates::Small.allow(problem),
        }
    }
}
