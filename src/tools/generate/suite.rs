//! The built-in tests. Their names and bytes are promised, so new ones go at the end.

use super::shape::{sized, TOP};
use super::{problem, Recipe, Shape};
use crate::model::{Limits, Problem, Subtask};

pub struct Test {
    pub name: String,
    pub problem: Problem,
    /// Every subtask that the input meets; the test counts in each of them.
    pub subtasks: Vec<Subtask>,
}

impl Test {
    pub fn new(name: String, problem: Problem) -> Test {
        Test { name, subtasks: Subtask::met_by(&problem), problem }
    }
}

const FULL: u32 = Limits::CONTEST.intervals as u32;

pub fn suite() -> Vec<Test> {
    use {Shape::*, Subtask::*};
    let sum_at_limit = [
        9001, 3, 17_000, 640, 5000, 1, 12_345, 77, 5000, 2, 25_000, 1500, 19, 8192, 333, 4096,
        2500, 3, 7777, 1511,
    ];
    let tests = [
        ("one-shortest", exactly(&[[0, 1]], &[1])),
        ("one-longest", exactly(&[[0, TOP]], &[1; 20])),
        ("one-at-the-top", exactly(&[[TOP - 1, TOP]], &[1, 1])),
        ("one-odd-and-precise", exactly(&[[16_777_217, 99_999_998]], &[1])),
        ("two-minus-half", exactly(&[[0, 1], [10, 12]], &[2, 1, 2])),
        ("two-full-range", exactly(&[[TOP - 1, TOP], [0, 1]], &[1, 2])),
        ("two-far-below-zero", exactly(&[[0, 1], [TOP / 2, TOP]], &[2, 1])),
        ("two-neighbours", exactly(&[[7, 8], [2, 6]], &[1, 2, 2, 1].repeat(5))),
        ("two-precise", made(TwoDisjoint, Precise, 2)),
        ("single-inside", exactly(&[[0, 1], [0, 3], [0, 1]], &[1])),
        ("single-long-interval", exactly(&[[40, 42], [0, 101], [47, 60], [30, 31]], &[1])),
        ("single-nested", made(OneCover, Nested, 300)),
        ("single-full-range", made(OneCover, Extremes, FULL)),
        ("single-wide", made(OneCover, Wide, FULL)),
        ("disjoint-dense", made(Disjoint, Dense, 19)),
        ("disjoint-below-zero", made(Disjoint, BelowZero, 40)),
        ("disjoint-lattice", made(Disjoint, Lattice, 120)),
        ("disjoint-one-long", made(Disjoint, OneLong, 200)),
        ("disjoint-precise", made(Disjoint, Precise, 1000)),
        ("disjoint-sum-of-k", asking(made(Disjoint, Scattered, FULL), &sum_at_limit)),
        ("disjoint-k-equals-n", asking(made(Disjoint, Lattice, FULL), &[FULL.into()])),
        ("disjoint-clustered-sorted", sorted(made(Disjoint, Clustered, FULL))),
        ("example", example()),
        ("gap-equals-length", exactly(&[[2, 4], [0, 2], [4, 6], [1, 3], [3, 5]], &[2, 5, 3, 1, 4])),
        ("lowest-end", exactly(&[[0, TOP], [0, 1], [TOP - 1, TOP]], &[3, 1, 2])),
        ("all-equal", exactly(&[[5, 8]; 6], &[6, 1, 3])),
        ("dense-small", asking(made(General, Dense, 20), &Vec::from_iter((1..=20).rev()))),
        ("dense", made(General, Dense, 300)),
        ("touching", made(General, Touching, 61)),
        ("nested", made(General, Nested, 150)),
        ("equal-midpoints", made(General, EqualMidpoints, 400)),
        ("below-zero", made(General, BelowZero, 500)),
        ("one-long", made(General, OneLong, 2000)),
        ("precise", made(General, Precise, 5000)),
        ("full-small-k", asking(made(General, Scattered, FULL), &Vec::from_iter(1..=20))),
        ("full-sum-of-k", asking(made(General, Clustered, FULL), &sum_at_limit)),
        ("full-huge-k", asking(made(General, Scattered, FULL), &[33_333, 66_667])),
        ("full-skewed", made(General, Skewed, FULL)),
        ("full-nested", made(General, Nested, FULL)),
        ("full-wide", asking(made(General, Wide, FULL), &[99_997, 1, 2])),
        // A narrow subtask has few tests above. These catch the slips of a solution for it alone.
        ("one-even", exactly(&[[3, 5]], &[1])),
        ("one-odd", exactly(&[[2, 5]], &[1, 1])),
        ("one-odd-start", exactly(&[[7, 14]], &[1])),
        ("one-even-ends", exactly(&[[10, 16]], &[1, 1, 1])),
        ("two-rising", exactly(&[[2, 9], [12, 14]], &[1, 2])),
        ("two-falling", exactly(&[[20, 31], [3, 7]], &[2, 1])),
        ("two-longer-last", exactly(&[[1, 3], [4, 15]], &[2, 1])),
        ("two-equal", exactly(&[[8, 12], [1, 5]], &[2, 2, 1])),
        ("single-rising", exactly(&[[1, 5], [4, 9], [12, 16], [20, 21]], &[1])),
        ("single-falling", exactly(&[[20, 21], [12, 16], [4, 9], [1, 5]], &[1])),
        ("single-near-ties-rising", exactly(&[[2, 4], [2, 5], [10, 13], [10, 14]], &[1])),
        ("single-near-ties-falling", exactly(&[[10, 14], [10, 13], [2, 5], [2, 4]], &[1])),
        ("single-near-ties-inward", exactly(&[[10, 13], [2, 5], [3, 5], [10, 12]], &[1])),
        ("single-near-ties-outward", exactly(&[[3, 5], [10, 12], [10, 13], [2, 5]], &[1])),
        ("single-longest-first", exactly(&[[0, 21], [9, 11], [12, 15]], &[1])),
        ("single-longest-last", exactly(&[[12, 15], [9, 12], [3, 23]], &[1])),
        ("single-outer-ends", exactly(&[[0, 12], [1, 2], [17, 18], [8, 20]], &[1])),
        ("single-two-overlapping", exactly(&[[4, 9], [2, 7]], &[1])),
        ("disjoint-rising", exactly(&[[0, 1], [3, 5], [6, 7], [12, 19]], &[4, 1, 3, 2])),
        ("disjoint-falling", exactly(&[[21, 30], [14, 16], [9, 10], [2, 5]], &[1, 2, 4, 3])),
        ("single-equal-midpoints-widening", exactly(&[[1, 2], [0, 3]], &[1])),
        ("single-equal-midpoints-narrowing", exactly(&[[0, 3], [1, 2]], &[1])),
    ];
    let numbered = (1..).zip(tests);
    numbered
        .map(|(number, (name, problem))| Test::new(format!("{number:02}-{name}"), problem))
        .collect()
}

/// The statement's example.
pub fn example() -> Problem {
    exactly(&[[0, 2], [1, 4], [1, 2], [3, 5], [3, 6]], &[1, 2, 3])
}

fn exactly(intervals: &[[i64; 2]], ks: &[i64]) -> Problem {
    problem(intervals.iter().map(|&[start, end]| sized(start, end - start)).collect(), ks)
}

fn made(subtask: Subtask, shape: Shape, n: u32) -> Problem {
    let seed = u64::from(n) * 100 + shape as u64;
    Recipe { subtask, shape, n: Some(n), seed }.problem().expect("the suite's recipes are sound")
}

fn asking(original: Problem, ks: &[i64]) -> Problem {
    problem(original.intervals().to_vec(), ks)
}

fn sorted(original: Problem) -> Problem {
    let mut intervals = original.intervals().to_vec();
    intervals.sort_unstable();
    problem(intervals, &Vec::from_iter(original.queries().iter().map(|query| query.k() as i64)))
}
