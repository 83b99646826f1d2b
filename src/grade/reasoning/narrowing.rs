//! Looks for a family of inputs in which a failure never occurs.

use super::families::Family::{self, Disjoint, Even, OffZero, OneQuery, Sorted, Unnested};
use super::method::{longest_half, Reply, RIGHT};
use super::scope::Scope;
use super::{claims, Failure, Lead};
use crate::grade::finding::Finding;
use crate::grade::run::{Run, RunVerdict};
use crate::judge::Score;
use anyhow::Result;
use std::sync::Arc;

/// Any change mends a few inputs by chance, but not this many.
const LEAST_MENDED: usize = 8;
const MOST_MENDED: usize = 12;

struct Cure {
    family: Family,
    headline: &'static str,
    /// The rest of a sentence that ends in "when", and what follows from it.
    words: &'static str,
}

const ALONE: Cure = Cure {
    family: OneQuery,
    headline: "one query spoils the next",
    words: "each query is asked alone. So the fault is in going from one query to the next, as \
            when a variable or a vector keeps its old value",
};
const GLUED: Cure = Cure {
    family: OneQuery,
    headline: "no line break between answers",
    words: "each query is asked alone. The last number of an answer runs into the next length, so \
            end every answer with a new line",
};
const IN_ORDER: Cure = Cure {
    family: Sorted,
    headline: "depends on the input's order",
    words: "the intervals are given in the order of their midpoints. So the result depends on \
            their order, and it must not",
};
const NEAR_ZERO: Cure = Cure {
    family: OffZero,
    headline: "wrong near zero",
    words: "all the intervals are moved 100 to the right. So the fault is near zero, where an \
            end of the cover can be 0 or negative",
};
const PLACE: Cure = Cure {
    family: OffZero,
    headline: "depends on where intervals lie",
    words: "all the intervals are moved 100 to the right. Such a move must not matter, so look \
            at a starting value such as 0, and at a bound that is taken from a coordinate",
};
const HALVES: Cure = Cure {
    family: Even,
    headline: "wrong with halves",
    words: "all the coordinates are doubled. So a half is lost or misprinted somewhere, or a \
            value is off by 0.5",
};
const HALVES_NEAR_ZERO: Cure = Cure {
    family: Even,
    headline: "wrong with halves near zero",
    words: "the intervals are moved 100 to the right, and also when their coordinates are \
            doubled. So the fault is with a value such as -0.5, near zero and not whole",
};
const NESTED: Cure = Cure {
    family: Unnested,
    headline: "wrong for nested intervals",
    words: "no interval lies inside another. Only then do the left ends, the right ends and the \
            midpoints come in the same order, so check by which of them you sort or choose",
};
const OVERLAPPING: Cure = Cure {
    family: Disjoint,
    headline: "wrong when intervals overlap",
    words: "the intervals are moved apart. Intervals that overlap need no care of their own: \
            each keeps its midpoint and its length",
};

pub fn lead<'a>(failure: Failure<'a>) -> Result<Option<Lead<'a>>> {
    let scope = Scope::closest_to(&failure.run.test.problem);
    let mut failing = failure.small_runs(&scope)?;
    failing.retain(|run| !run.verdict.is_limit() && failure.recurs_in(run));
    // An input that a known mistake would fail is no evidence of another fault.
    failing.retain(|run| !failure.twins.could_explain(run));
    failing.truncate(MOST_MENDED);
    if failing.len() < LEAST_MENDED {
        return Ok(None);
    }
    let cures = |family| is_cured_in(family, &scope, &failing, failure);
    // Moving right also mends a search whose upper bound is a coordinate. Such a search gives wrong
    // lengths, so the ends near zero are blamed only if the lengths are right.
    let has_right_lengths = failing.iter().all(|run| run.score() > Score::ZERO);
    // Moving intervals apart also mends a program that ignores the longest interval. So nesting and
    // overlap are blamed only if enough failures have an answer that this interval does not decide.
    let is_about_places =
        failing.iter().filter(|run| !fails_only_at_the_floor(run)).count() >= LEAST_MENDED / 2;
    let cure = match [cures(OneQuery)?, cures(Sorted)?, cures(OffZero)?, cures(Even)?] {
        [true, false, false, false] => match between_queries(&failing[0], failure)? {
            Some(cure) => cure,
            None => return Ok(None),
        },
        [false, true, false, false] => IN_ORDER,
        [false, false, true, false] if has_right_lengths => NEAR_ZERO,
        [false, false, true, false] => PLACE,
        [false, false, false, true] => HALVES,
        [false, false, true, true] if has_right_lengths => HALVES_NEAR_ZERO,
        [false, false, false, false] if is_about_places && cures(Unnested)? => NESTED,
        [false, false, false, false] if is_about_places && cures(Disjoint)? => OVERLAPPING,
        _ => return Ok(None),
    };
    let message = format!(
        "{} small inputs{} that fail in this way were tried again. None of them does so when {}.",
        failing.len(),
        scope.words(),
        cure.words
    );
    let explains = move |run: &Run| is_mended(run, cure.family, failure);
    Ok(Some(Lead::new(Finding::of_reasoning(cure.headline, message), explains)))
}

/// What goes wrong between the queries of a run that is mended by asking each alone. Perhaps nothing
/// does, and the checker has only lost its place in a malformed answer.
fn between_queries(run: &Run, failure: Failure) -> Result<Option<Cure>> {
    let mut alone = Vec::new();
    for input in OneQuery.stand_ins(&run.test.problem) {
        alone.extend_from_slice(&failure.lab.run(&input)?.traces.output);
    }
    if alone != run.traces.output {
        return Ok(Some(ALONE));
    }
    Ok(alone.last().is_some_and(u8::is_ascii_digit).then_some(GLUED))
}

/// Whether every answer that is wrong should have half of the longest interval as its length.
fn fails_only_at_the_floor(run: &Run) -> bool {
    let (problem, claimed) = (&run.test.problem, claims::read(&run.traces.output).replies);
    let floor = longest_half(problem.intervals());
    let is_right_or_at_floor = |(right, own): (&Reply, &Reply)| {
        let is_right =
            own == right || (run.verdict == RunVerdict::Wrong && own.length == right.length);
        is_right || right.length == floor
    };
    RIGHT.replies(problem).iter().zip(&claimed).all(is_right_or_at_floor)
}

/// Whether the family mends all the `failing` runs, and no other run in it has the failure either.
fn is_cured_in(
    family: Family,
    scope: &Scope,
    failing: &[Arc<Run>],
    failure: Failure,
) -> Result<bool> {
    for run in failing {
        if !is_mended(run, family, failure)? {
            return Ok(false);
        }
    }
    let is_within = |run: &Run| scope.holds(&run.test.problem) && family.holds(&run.test.problem);
    let recurs =
        |run: &Run| run.verdict == failure.run.verdict && is_within(run) && failure.recurs_in(run);
    Ok(!failure.lab.runs().iter().any(|run| recurs(run)))
}

fn is_mended(run: &Run, family: Family, failure: Failure) -> Result<bool> {
    let stand_ins = family.stand_ins(&run.test.problem);
    for input in &stand_ins {
        let changed = failure.lab.run(input)?;
        if changed.verdict.is_limit() || (Failure { run, ..failure }).recurs_in(&changed) {
            return Ok(false);
        }
    }
    Ok(!stand_ins.is_empty())
}
