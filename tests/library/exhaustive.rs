//! The solver against a search of the definition itself, on a grid of quarters, with no midpoints.

use crate::support::{interval, query, seeded};
use acoperire::{Half, Interval, Solver};
use proptest::collection::vec;
use proptest::prelude::*;

const TOP: i64 = 9;

/// A covering interval in quarters, and the set of given intervals that it covers.
#[derive(Clone, Copy)]
struct Candidate {
    ends: [i64; 2],
    covers: usize,
}

/// Every covering interval up to `length` quarters that covers something, in lexicographic order.
fn candidates(given: &[Interval], length: i64) -> Vec<Candidate> {
    let mut all = Vec::new();
    for left in -length..=4 * TOP {
        for right in left..=left + length {
            let covers_half = |given: &Interval| {
                let (start, end) = (4 * given.start(), 4 * given.end());
                2 * (right.min(end) - left.max(start)) >= end - start
            };
            let covers =
                given.iter().rev().fold(0, |set, g| set << 1 | usize::from(covers_half(g)));
            if covers != 0 {
                all.push(Candidate { ends: [left, right], covers });
            }
        }
    }
    all
}

/// The lexicographically first `count` candidates that cover the set `open`.
fn first_cover(candidates: &[Candidate], open: usize, count: usize) -> Option<Vec<[i64; 2]>> {
    if count == 0 {
        return (open == 0).then(Vec::new);
    }
    // A later candidate that leaves the same set open has only fewer successors to choose from.
    let mut tried = 1u64 << open;
    candidates.iter().enumerate().find_map(|(index, candidate)| {
        let still_open = open & !candidate.covers;
        if tried >> still_open & 1 == 1 {
            return None;
        }
        tried |= 1 << still_open;
        let mut cover = first_cover(&candidates[index + 1..], still_open, count - 1)?;
        cover.insert(0, candidate.ends);
        Some(cover)
    })
}

fn best_cover(given: &[Interval], k: usize) -> (i64, Vec<[i64; 2]>) {
    let everything = (1 << given.len()) - 1;
    let at_length = |length| {
        let candidates = candidates(given, length);
        (1..=k).find_map(|count| first_cover(&candidates, everything, count)).map(|c| (length, c))
    };
    (0..).find_map(at_length).unwrap()
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn the_fewest_intervals_of_a_length_agree(
        pairs in vec((0..TOP, 1..=3i64), 1..=5), doubled in prop_oneof![-2..6i64, 0..2 * TOP],
    ) {
        let given: Vec<_> = pairs.iter().map(|&(s, size)| interval(s, TOP.min(s + size))).collect();
        let (solver, length) = (Solver::new(given.clone()).unwrap(), Half::from_doubled(doubled));
        let (candidates, everything) = (candidates(&given, 2 * doubled), (1 << given.len()) - 1);
        let fewest = (1..=given.len()).find(|&it| first_cover(&candidates, everything, it).is_some());
        prop_assert_eq!(solver.fewest(length), fewest);
        prop_assert_eq!(length >= solver.least_length(), fewest.is_some());
    }

    #[test]
    fn length_count_and_every_end_agree(
        pairs in prop_oneof![vec((0..TOP, 1..=TOP), 1..=4), vec((0..TOP, 1..=2i64), 1..=6)],
    ) {
        let given: Vec<_> = pairs.iter().map(|&(s, size)| interval(s, TOP.min(s + size))).collect();
        let solver = Solver::new(given.clone()).unwrap();
        for k in 1..=given.len() {
            let answer = solver.answer(query(k));
            let quarters = answer.cover().iter().map(|s| [s.left(), s.right()].map(|end| 2 * end.doubled()));
            prop_assert_eq!((2 * answer.length().doubled(), quarters.collect()), best_cover(&given, k));
        }
    }
}
