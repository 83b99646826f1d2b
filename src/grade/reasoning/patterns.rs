//! What all the wrong answers of a program have in common, when no twin explains them.

use super::method::{longest_half, Reply, RIGHT};
use super::twins::Sample;
use crate::grade::finding::Finding;
use crate::model::Problem;

/// With fewer wrong answers than this, all their lengths could be off by 0.5 by chance.
const LEAST_WRONG: usize = 20;

/// One query, and how it was answered.
struct Case<'a> {
    problem: &'a Problem,
    k: usize,
    right: Reply,
    claimed: Option<&'a Reply>,
}

struct Pattern {
    headline: &'static str,
    /// The rest of a sentence that starts with "your answer is wrong only where".
    words: &'static str,
    holds: fn(&Case) -> bool,
    /// The percentage of such queries that must be wrong. Most faults would fit a broad pattern.
    least_share: usize,
}

const PATTERNS: [Pattern; 8] = [
    Pattern {
        headline: "wrong when N = 1",
        words: "N = 1",
        holds: |case| case.problem.intervals().len() == 1,
        least_share: 100,
    },
    Pattern {
        headline: "wrong when K = 1",
        words: "K = 1",
        holds: |case| case.k == 1,
        least_share: 10,
    },
    Pattern {
        headline: "wrong when K = N",
        words: "K = N",
        holds: |case| case.k == case.problem.intervals().len(),
        least_share: 50,
    },
    Pattern {
        headline: "wrong when fewer than K will do",
        words: "the smallest cover has fewer than K intervals",
        holds: |case| case.right.count < case.k,
        least_share: 50,
    },
    Pattern {
        headline: "wrong when the longest interval decides",
        words: "the length is half of the longest given interval",
        holds: |case| case.right.length == longest_half(case.problem.intervals()),
        least_share: 33,
    },
    Pattern {
        headline: "wrong when K > 1",
        words: "K > 1",
        holds: |case| case.k > 1,
        least_share: 95,
    },
    Pattern {
        headline: "wrong when N > 1",
        words: "N > 1",
        holds: |case| case.problem.intervals().len() > 1,
        least_share: 98,
    },
    Pattern {
        headline: "wrong when N > 2",
        words: "N > 2",
        holds: |case| case.problem.intervals().len() > 2,
        least_share: 95,
    },
];

pub fn finding(samples: &[Sample]) -> Option<Finding> {
    let mut cases = Vec::new();
    for Sample { problem, claims } in samples {
        for (index, right) in RIGHT.replies(problem).into_iter().enumerate() {
            let k = problem.queries()[index].k();
            cases.push(Case { problem, k, right, claimed: claims.replies.get(index) });
        }
    }
    let wrong: Vec<&Case> = cases.iter().filter(|case| case.is_wrong()).collect();
    if wrong.is_empty() {
        return None;
    }
    let size = |pattern: &Pattern| cases.iter().filter(|case| (pattern.holds)(case)).count();
    let fits = |pattern: &&Pattern| {
        wrong.iter().all(|case| (pattern.holds)(case))
            && 100 * wrong.len() >= pattern.least_share * size(pattern)
    };
    let Some(narrowest) = PATTERNS.iter().filter(fits).min_by_key(|pattern| size(pattern)) else {
        return off_by_a_half(&wrong);
    };
    let message = format!(
        "On the small inputs, your answer is wrong only where {}: in {} of {} such queries.",
        narrowest.words,
        wrong.len(),
        size(narrowest)
    );
    Some(Finding::of_reasoning(narrowest.headline, message))
}

fn off_by_a_half(wrong: &[&Case]) -> Option<Finding> {
    let is_half_off =
        |case: &&Case| case.claimed.is_some_and(|it| it.length.abs_diff(case.right.length) == 1);
    let message = format!(
        "On the small inputs, each of your {} wrong answers has a length that is off by exactly 0.5. \
         That can come from the end of a search, from a comparison, or from rounding.",
        wrong.len()
    );
    let is_shown = wrong.len() >= LEAST_WRONG && wrong.iter().all(is_half_off);
    is_shown.then(|| Finding::of_reasoning("length off by 0.5", message))
}

impl Case<'_> {
    /// A cover that is left out is not wrong.
    fn is_wrong(&self) -> bool {
        match self.claimed {
            Some(&Reply { length, count: 0, .. }) => length != self.right.length,
            claimed => claimed != Some(&self.right),
        }
    }
}
