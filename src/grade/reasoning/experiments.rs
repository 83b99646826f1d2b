//! Changes one thing about the failing inputs, and sees whether the program then passes them all.

use crate::grade::finding::Finding;
use crate::grade::run::{Input, Run, Runner};
use crate::grade::search::tiny;
use crate::judge::Score;
use crate::model::{Interval, Problem};
use crate::tools::generate::sized;
use anyhow::Result;

/// Any change mends a few inputs by chance, but not this many.
const LEAST_INPUTS: usize = 8;
const MOST_INPUTS: usize = 24;

/// The inputs that take the place of a failing one.
type Change = fn(&Problem) -> Vec<Problem>;

const ALONE: Change = |problem| {
    let only = |&query| Problem::new(problem.intervals().to_vec(), vec![query]);
    problem.queries().iter().flat_map(only).collect()
};
const IN_ORDER: Change = |problem| changed(problem, |all| all.sort_by_key(|it| it.midpoint()));
const MOVED_RIGHT: Change = |problem| each_end(problem, |end| end + 100);
const DOUBLED: Change = |problem| each_end(problem, |end| 2 * end);

pub fn finding(runner: Runner, tiny_runs: &[Run]) -> Result<Option<Finding>> {
    let is_usable = |run: &&Run| {
        run.shows_bug() && !run.verdict.is_limit() && tiny::has_small_coordinates(&run.test.problem)
    };
    let failures: Vec<&Run> = tiny_runs.iter().filter(is_usable).collect();
    if failures.len() < LEAST_INPUTS {
        return Ok(None);
    }
    // The inputs grow along the list, and a change must mend the large ones too.
    let step = failures.len().div_ceil(MOST_INPUTS);
    let failures: Vec<&Run> = failures.into_iter().rev().step_by(step).collect();
    let mends = |change: Change| -> Result<bool> {
        for problem in failures.iter().flat_map(|run| change(&run.test.problem)) {
            if !runner.run(&Input::unnamed(problem))?.passes() {
                return Ok(false);
            }
        }
        Ok(true)
    };

    let results = [mends(ALONE)?, mends(IN_ORDER)?, mends(MOVED_RIGHT)?, mends(DOUBLED)?];
    // Moving right also mends a search whose upper bound is a coordinate. Such a search gives wrong
    // lengths, so the ends near zero are blamed only if the lengths are right.
    let has_right_lengths = failures.iter().all(|run| run.score() > Score::ZERO);
    let (headline, observation) = match results {
        [true, false, false, false] => (
            "one query spoils the next",
            "each query is asked alone. So the fault is in going from one query to the next, as \
             when a variable or a vector keeps its old value",
        ),
        [false, true, false, false] => (
            "depends on the order of the input",
            "the intervals are given in the order of their midpoints. So the result depends on \
             their order, and it must not",
        ),
        [false, false, true, false] if has_right_lengths => (
            "wrong near zero",
            "all the intervals are moved 100 to the right. So the fault is near zero, where an \
             end of the cover can be 0 or negative",
        ),
        [false, false, true, false] => (
            "depends on where the intervals lie",
            "all the intervals are moved 100 to the right. Such a move must not matter, so look \
             at a starting value such as 0, and at a bound that is taken from a coordinate",
        ),
        [false, false, false, true] => (
            "wrong with halves",
            "all the coordinates are doubled. So a half is lost or misprinted somewhere, or a \
             value is off by 0.5",
        ),
        [false, false, true, true] if has_right_lengths => (
            "wrong with halves near zero",
            "the intervals are moved 100 to the right, and also when their coordinates are \
             doubled. So the fault is with a value such as -0.5, near zero and not whole",
        ),
        _ => return Ok(None),
    };
    let count = failures.len();
    let message =
        format!("All {count} failing inputs that were tried again pass when {observation}.");
    Ok(Some(Finding::of_reasoning(headline, message)))
}

fn each_end(problem: &Problem, moved: fn(i64) -> i64) -> Vec<Problem> {
    changed(problem, |all| {
        for interval in all {
            let start = moved(interval.start());
            *interval = sized(start, moved(interval.end()) - start);
        }
    })
}

fn changed(problem: &Problem, change: impl Fn(&mut [Interval])) -> Vec<Problem> {
    let mut intervals = problem.intervals().to_vec();
    change(&mut intervals);
    vec![Problem::new(intervals, problem.queries().to_vec()).expect("the sizes are the same")]
}
