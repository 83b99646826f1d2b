//! The built-in tests, against slips in a plain solution of each subtask.

use super::fake::{prints, solves, Fake};
use super::truth::UNKNOWN;
use super::{graded, options, SMALL};
use crate::grade::diagnose::cause::Remark;
use crate::grade::diagnose::mistakes::catalogue::forms;
use crate::grade::diagnose::mistakes::method::{half, longest_half, Method, RIGHT};
use crate::grade::diagnose::probe::small;
use crate::judge::Score;
use crate::model::{Interval, Problem, Subtask};

fn sum(interval: &Interval) -> i64 {
    interval.midpoint().doubled()
}

/// Keeps only the intervals that a loop takes for the leftmost and the rightmost one.
fn keep_extremes(all: &mut Vec<Interval>, step: fn(Interval, &mut Interval, &mut Interval)) {
    let (mut left, mut right) = (all[0], all[0]);
    all.iter().for_each(|&own| step(own, &mut left, &mut right));
    *all = vec![left, right];
}

/// Slips that a solution for N <= 2 or for K = 1 can have, beside those of the whole method.
const SLIPS: [fn(&mut Method); 12] = [
    // `if (x > most) ... else if (x < least)` never takes a new maximum for the minimum.
    |m| {
        m.sort = |all| {
            let is_new_maximum = |at: usize| all[..at].iter().all(|it| sum(it) < sum(&all[at]));
            let others = (0..all.len()).filter(|&at| !is_new_maximum(at)).map(|at| all[at]);
            let right = *all.iter().max_by_key(|it| sum(it)).unwrap();
            *all = vec![others.min_by_key(sum).unwrap_or(right), right];
        }
    },
    |m| m.sort = |all| all.sort_by_key(|it| (sum(it) + 1) / 2),
    |m| m.sort = |all| all.sort_by_key(|it| (sum(it) / 2, -sum(it))),
    |m| m.sort = |all| all.reverse(),
    |m| {
        m.sort = |all| {
            keep_extremes(all, |own, left, right| {
                *left = if own.start() < left.start() { own } else { *left };
                *right = if own.end() > right.end() { own } else { *right };
            })
        }
    },
    |m| {
        m.sort = |all| {
            keep_extremes(all, |own, left, right| {
                *left = if sum(&own) + 1 < sum(left) { own } else { *left };
                *right = if sum(&own) > sum(right) + 1 { own } else { *right };
            })
        }
    },
    |m| m.lower_bound = |all| longest_half(&all[all.len().min(2) - 1..]),
    |m| m.lower_bound = |all| longest_half(&all[..(all.len() - 1).max(1)]),
    |m| m.lower_bound = |all| half(all.iter().min().unwrap()),
    |m| m.lower_bound = |all| half(all.iter().max().unwrap()),
    |m| {
        m.lower_bound =
            |all| all.iter().map(|it| it.end() / 2 * 2 - it.start() / 2 * 2).max().unwrap()
    },
    |m| m.point = |it| 2 * (it.start() / 2 + it.end() / 2),
];

#[test]
fn a_slip_that_random_inputs_show_in_a_subtask_loses_points_there() {
    let tests = options(SMALL).tests;
    let known = forms().into_iter().map(|form| form.apply);
    let mut escaped = Vec::new();
    for subtask in Subtask::ALL {
        let random = small::made_for(std::iter::repeat_n(subtask, 400), 5);
        for (index, slip) in SLIPS.into_iter().chain(UNKNOWN).chain(known.clone()).enumerate() {
            let method = super::fake::with(slip);
            let fails = |input: &Problem| method.replies(input, &[]) != RIGHT.replies(input, &[]);
            let mut own = tests.iter().filter(|test| test.subtasks.contains(&subtask));
            if !own.any(|test| fails(&test.problem)) && random.iter().any(fails) {
                escaped.push((subtask, index));
            }
        }
    }
    assert_eq!(escaped, []);
}

#[test]
fn keeping_one_of_two_equal_midpoints_costs_subtask_3_whichever_is_kept() {
    for keeps_last in [false, true] {
        let program = Fake(|input| {
            let mut kept = input.intervals().to_vec();
            if keeps_last {
                kept.reverse();
            }
            kept.sort_by_key(sum);
            kept.dedup_by_key(|it| sum(it));
            solves(&Problem::new(kept, input.queries().to_vec()).unwrap())
        });
        let scores = graded(&program).scores;
        assert!(scores.of(Subtask::OneCover) < Score::FULL, "{keeps_last}");
    }
}

#[test]
fn a_failure_in_a_subtask_with_full_points_is_reported() {
    let tests = options(SMALL).tests;
    let grading = graded(&Fake(|input| {
        let is_test = tests.iter().any(|test| test.problem == *input);
        match input.intervals().len() {
            1 if !is_test => prints("0 0"),
            150 => prints("0 0"),
            _ => solves(input),
        }
    }));
    let [Remark::FailsOutsideTests(subtask, run)] = &grading.diagnosis.remarks[..] else {
        panic!("no remark")
    };
    assert_eq!((*subtask, run.size()), (Subtask::OneInterval, 1));
}
