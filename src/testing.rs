//! Seeded generators that the unit tests share.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2509), failure_persistence: None, ..Config::default() }
}

/// A doubled coordinate of any order of magnitude.
pub fn number() -> impl Strategy<Value = u32> {
    (0..=2_000_000_000u32, 0..31u32).prop_map(|(value, shift)| value >> shift)
}

/// Points that are crowded with repeats, evenly scattered, or very uneven.
pub fn unsorted_points() -> impl Strategy<Value = Vec<u32>> {
    let scattered = number().prop_flat_map(|top| vec(0..=top, 1..150));
    prop_oneof![vec(0..12u32, 1..12), scattered, vec(number(), 1..150)]
}

/// With repeats, as the sweeps get them.
pub fn sorted_points() -> impl Strategy<Value = Vec<u32>> {
    unsorted_points().prop_map(|mut points| {
        points.sort();
        points
    })
}

pub fn gaps(points: &[u32]) -> Vec<u32> {
    points.windows(2).map(|pair| pair[1] - pair[0]).collect()
}
