//! Builders and seeded generators.

use acoperire::{Interval, Job, Problem, Query};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

pub const EXAMPLE: &str = include_str!("../cases/example.in");
pub const EXAMPLE_ANSWER: &str = include_str!("../cases/example.ok");

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2024), failure_persistence: None, ..Config::default() }
}

pub fn interval(start: i64, end: i64) -> Interval {
    Interval::new(start, end).unwrap()
}

pub fn query(k: usize) -> Query {
    Query::new(k).unwrap()
}

/// The output of the main job.
pub fn solve(input: impl AsRef<[u8]>) -> String {
    let mut output = Vec::new();
    Job::read(input.as_ref()).unwrap().write_answers(&mut output).unwrap();
    String::from_utf8(output).unwrap()
}

pub fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    "\u{feff}".encode_utf16().chain(text.encode_utf16()).flat_map(bytes).collect()
}

/// Up to `most` intervals at any scale, spread evenly or crowded towards zero, and some queries.
pub fn problems(most: usize) -> impl Strategy<Value = Problem> {
    let shapes = (1..30u32, 0..29u32, prop_oneof![Just(1), Just(20u32)], 1..=most);
    shapes.prop_flat_map(|(start_bits, length_bits, skew, n)| {
        let one = (0..1i64 << start_bits, 0..skew, 1..=1i64 << length_bits)
            .prop_map(|(start, shift, length)| interval(start >> shift, (start >> shift) + length));
        let k = (0..=n, 0..8u32).prop_map(|(k, shift): (usize, u32)| query((k >> shift) + 1));
        (vec(one, n), vec(k, 1..24)).prop_map(|(all, queries)| Problem::new(all, queries).unwrap())
    })
}
