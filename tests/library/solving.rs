//! Answers and certificates, checked by their own evidence and on the recorded cases.

use crate::evidence::proved_output;
use crate::support::{interval, problems, query, seeded, solve};
use acoperire::{Half, Interval, ModelError, Problem, Query, Solver};
use proptest::prelude::*;
use std::fs;

#[test]
fn the_recorded_cases_give_their_outputs() {
    let paths = fs::read_dir("tests/cases").unwrap().map(|entry| entry.unwrap().path());
    let inputs: Vec<_> = paths.filter(|path| path.extension().unwrap() == "in").collect();
    assert_eq!(inputs.len(), 8);
    for path in inputs {
        let expected = fs::read_to_string(path.with_extension("ok")).unwrap();
        assert_eq!(solve(fs::read(&path).unwrap()), expected, "{path:?}");
    }
}

/// Proves every answer right, and holds the main job to those answers.
fn verify(problem: &Problem) {
    let text = proved_output(problem);
    assert!(solve(problem.to_string()) == text, "the main job differs from the solver");
}

#[test]
fn full_size_answers_carry_their_proofs() {
    const N: i64 = 100_000;
    let scatter = |i: i64| (i * i % 1_000_003 * 7919 + i) % 99_999_000;
    let shapes: [&dyn Fn(i64) -> Interval; 6] = [
        &|i| interval(scatter(i), scatter(i) + 1 + i % 20),
        &|i| interval(scatter(i) >> (i % 24), (scatter(i) >> (i % 24)) + 1),
        &|i| interval(i * 1000, i * 1000 + 1),
        &|i| interval(scatter(i % 70), scatter(i % 70) + 3),
        &|i| interval(scatter(i), 100_000_000),
        &|i| interval(10 * scatter(i), 10 * scatter(i) + 9999),
    ];
    let queries = [1, 40_000, 2, 69, 7, 900, 100_000, 12_345, 7].map(query);
    for shape in shapes {
        verify(&Problem::new((0..N).map(shape).collect(), queries.to_vec()).unwrap());
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn small_answers_carry_their_proofs(problem in prop_oneof![problems(8), problems(1500)]) {
        verify(&problem);
    }
}

#[test]
fn values_outside_the_limits_are_refused() {
    assert_eq!(Interval::new(-1, 2), Err(ModelError::Coordinate(-1)));
    assert_eq!(Interval::new(0, 1 << 32), Err(ModelError::Coordinate(1 << 32)));
    assert!(matches!(Interval::new(2, 2), Err(ModelError::EmptyInterval { .. })));
    assert_eq!(Query::new(0), Err(ModelError::K(0)));
    assert_eq!(Solver::new(Vec::new()).unwrap_err(), ModelError::IntervalCount(0));
    assert_eq!(Problem::new(vec![interval(0, 1)], Vec::new()), Err(ModelError::QueryCount(0)));
    let heavy = Problem::new(vec![interval(0, 1); 1001], vec![query(5000); 100_000]);
    assert_eq!(heavy, Err(ModelError::KSum(100_100_000)));
}

#[test]
fn the_largest_values_do_not_overflow() {
    let output = solve("3\n0 1\n999999999 1000000000\n0 1000000000\n2\n1\n1000000000\n");
    let covers = [
        "999999999\n1\n0.5 999999999.5\n",
        "500000000\n2\n-499999999.5 0.5\n499999999.5 999999999.5\n",
    ];
    assert_eq!(output, covers.concat());
}

#[test]
fn a_sweep_at_the_answer_is_its_cover_and_one_step_shorter_fails() {
    let given = [0, 3, 6, 9, 13, 13].map(|start| Interval::new(start, start + 2).unwrap());
    let solver = Solver::new(given.to_vec()).unwrap();
    let sweep = |doubled| solver.sweep(Half::from_doubled(doubled));
    for k in 1..=4 {
        let answer = solver.answer(Query::new(k).unwrap());
        assert_eq!(sweep(answer.length().doubled()), answer.cover());
        assert!(sweep(answer.length().doubled() - 1).len() > k);
    }
    assert_eq!([i64::MIN, -1, 0, i64::MAX].map(|doubled| sweep(doubled).len()), [0, 0, 5, 1]);
}
