//! What all the wrong answers of a program have in common, when nothing else explains them.

use super::claims;
use super::families::Family::{Many, Small};
use super::method::longest_half;
use super::scope::Scope;
use super::Failure;
use crate::grade::finding::Finding;
use crate::grade::run::{Run, RunVerdict};
use crate::judge::Verdict;
use crate::model::{Answer, Problem};
use crate::solve::Solver;

/// With fewer wrong answers than this, all their lengths could be nearly right by chance.
const LEAST_WRONG: usize = 20;

/// One query, and how it was answered.
struct Case<'a> {
    problem: &'a Problem,
    k: usize,
    right: Answer,
    /// How far the doubled length is from the right one.
    error: Option<u64>,
    is_wrong: bool,
}

struct Pattern {
    headline: &'static str,
    /// The rest of a sentence that ends in "only where".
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
        holds: |case| case.right.cover().len() < case.k,
        least_share: 50,
    },
    Pattern {
        headline: "wrong when the longest decides",
        words: "the length is half of the longest given interval",
        holds: |case| case.right.length().doubled() == longest_half(case.problem.intervals()),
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

/// Programs often treat N = 1 and N = 2 apart, so a pattern may hold only beyond those.
pub fn finding(failure: Failure) -> Option<Finding> {
    let scopes = [Scope::default(), Scope::default().and(Many)];
    scopes
        .iter()
        .filter(|it| it.holds(&failure.run.test.problem))
        .find_map(|it| within(it, failure))
}

fn within(scope: &Scope, Failure { run: failure, lab, .. }: Failure) -> Option<Finding> {
    let small = lab.survey.iter().filter(|run| scope.and(Small).holds(&run.test.problem));
    let sample = Vec::from_iter(small.flat_map(|run| cases(run, failure.verdict)));
    let wrong = Vec::from_iter(sample.iter().filter(|case| case.is_wrong));
    if wrong.is_empty() || failure.verdict.is_limit() {
        return None;
    }
    // The claim says "only", so it must hold for every run that was made, the tests included.
    let runs = lab.runs();
    let always = |holds: &dyn Fn(&Case) -> bool| {
        let failing = runs
            .iter()
            .map(|run| &**run)
            .chain([failure])
            .filter(|run| run.shows_bug() && scope.holds(&run.test.problem));
        wrong.iter().all(|case| holds(case))
            && failing
                .flat_map(|run| cases(run, failure.verdict))
                .all(|case| !case.is_wrong || holds(&case))
    };
    let size = |pattern: &Pattern| sample.iter().filter(|case| (pattern.holds)(case)).count();
    let fits = |pattern: &&Pattern| {
        size(pattern) < sample.len()
            && 100 * wrong.len() >= pattern.least_share * size(pattern)
            && always(&pattern.holds)
    };
    if let Some(narrowest) = PATTERNS.iter().filter(fits).min_by_key(|pattern| size(pattern)) {
        let subject = match failure.verdict {
            RunVerdict::Wrong => "your length is wrong",
            RunVerdict::Partial => "your answer is wrong",
            _ => "the program fails in this way",
        };
        let message = format!(
            "On all inputs{} that were tried, {subject} only where {}. On the small ones, that \
             happens in {} of {} such queries.",
            scope.words(),
            narrowest.words,
            wrong.len(),
            size(narrowest)
        );
        return Some(Finding::of_reasoning(narrowest.headline, message));
    }
    let message = format!(
        "On all inputs{} that were tried, each wrong length is off by exactly 0.5. That can come \
         from the end of a search, from a comparison, or from rounding.",
        scope.words()
    );
    let is_shown = wrong.len() >= LEAST_WRONG && always(&|case| case.error == Some(1));
    is_shown.then(|| Finding::of_reasoning("length off by 0.5", message))
}

/// The queries of a run. One counts as wrong if it is bad enough to earn the `wanted` verdict.
fn cases(run: &Run, wanted: RunVerdict) -> Vec<Case<'_>> {
    let problem = &run.test.problem;
    let (solver, claimed) = (Solver::from(problem), claims::read(&run.traces.output).replies);
    let mut cases = Vec::new();
    for (index, &query) in problem.queries().iter().enumerate() {
        let verdict = run.report.as_ref().map(|report| report.queries()[index].verdict());
        let is_wrong = match (wanted, verdict) {
            (RunVerdict::Wrong, Some(verdict)) => !verdict.has_right_length(),
            (RunVerdict::Partial, Some(verdict)) => {
                !matches!(verdict, Verdict::Correct | Verdict::CoverOmitted)
            }
            _ => run.verdict == wanted,
        };
        let right = solver.answer(query);
        let error = claimed.get(index).map(|reply| reply.length.abs_diff(right.length().doubled()));
        cases.push(Case { problem, k: query.k(), right, error, is_wrong });
    }
    cases
}
