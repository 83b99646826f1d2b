//! The inputs of the race.

use rand_chacha::rand_core::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use std::collections::BTreeSet;
use std::fmt::Write;

const TOP: u64 = 100_000_000;

type Intervals = Vec<[u64; 2]>;

pub struct Shape {
    pub name: &'static str,
    intervals: fn(&mut Maker) -> Intervals,
    queries: fn(&mut Maker) -> Vec<u64>,
}

/// Typical contest tests. The headline is their mean.
pub const TYPICAL: [Shape; 8] = [
    Shape { name: "single-cover", intervals: Maker::short, queries: |_| vec![1] },
    Shape { name: "small-k", intervals: Maker::short, queries: |_| (1..=20).collect() },
    Shape { name: "mixed-k", intervals: Maker::short, queries: Maker::split },
    Shape { name: "huge-k", intervals: Maker::short, queries: |m| vec![m.n / 2, m.n / 3, m.n / 7] },
    Shape { name: "wide", intervals: Maker::wide, queries: Maker::split },
    Shape { name: "disjoint", intervals: Maker::disjoint, queries: Maker::split },
    Shape { name: "clustered", intervals: Maker::clustered, queries: Maker::split },
    Shape { name: "lattice", intervals: Maker::lattice, queries: Maker::split },
];

/// Inputs that mislead the guessing, or on which the textbook solution has little to do.
pub const AWKWARD: [Shape; 6] = [
    Shape { name: "skewed", intervals: Maker::skewed, queries: Maker::split },
    Shape {
        name: "repeats",
        intervals: |m| m.unit(|m, _| m.below(500) * 9973),
        queries: Maker::split,
    },
    Shape { name: "one-k-1000", intervals: Maker::short, queries: |_| vec![1000] },
    Shape { name: "one-k-n", intervals: Maker::short, queries: |m| vec![m.n] },
    Shape { name: "two-digits", intervals: |m| m.unit(|m, _| m.below(99)), queries: |_| vec![7] },
    Shape { name: "counting", intervals: |m| m.unit(|_, i| i), queries: |m| vec![m.n / 3] },
];

impl Shape {
    pub fn input(&self, n: u64, seed: u64) -> String {
        let mut maker = Maker { random: ChaCha8Rng::seed_from_u64(seed), n };
        let mut text = format!("{n}\n");
        for [start, end] in (self.intervals)(&mut maker) {
            writeln!(text, "{start} {end}").unwrap();
        }
        let queries = (self.queries)(&mut maker);
        writeln!(text, "{}", queries.len()).unwrap();
        text.extend(queries.iter().map(|k| format!("{k}\n")));
        text
    }
}

struct Maker {
    random: ChaCha8Rng,
    n: u64,
}

impl Maker {
    fn below(&mut self, bound: u64) -> u64 {
        self.random.next_u64() % bound
    }

    fn ascending(&mut self, count: u64, bound: u64) -> Vec<u64> {
        let mut values = BTreeSet::new();
        while values.len() < count as usize {
            values.insert(self.below(bound));
        }
        values.into_iter().collect()
    }

    fn intervals(&mut self, longest: u64, start: impl Fn(&mut Maker, u64) -> u64) -> Intervals {
        let n = self.n;
        let one = |index| {
            let start = start(self, index);
            [start, start + 1 + self.below(longest)]
        };
        (0..n).map(one).collect()
    }

    fn unit(&mut self, start: impl Fn(&mut Maker, u64) -> u64) -> Intervals {
        self.intervals(1, start)
    }

    fn short(&mut self) -> Intervals {
        self.intervals(20, |maker, _| maker.below(TOP - 20))
    }

    fn skewed(&mut self) -> Intervals {
        self.unit(|maker, _| maker.below(TOP) >> maker.below(24))
    }

    fn wide(&mut self) -> Intervals {
        (0..self.n).map(|_| self.ascending(2, TOP + 1).try_into().unwrap()).collect()
    }

    fn disjoint(&mut self) -> Intervals {
        self.ascending(2 * self.n, TOP + 1).chunks(2).map(|ends| [ends[0], ends[1]]).collect()
    }

    fn clustered(&mut self) -> Intervals {
        let clusters: Vec<_> =
            (0..300).map(|_| (self.below(TOP - 1_000_000), 200 << self.below(13))).collect();
        self.intervals(4, |maker, _| {
            let (start, width) = clusters[maker.below(300) as usize];
            start + maker.below(width)
        })
    }

    fn lattice(&mut self) -> Intervals {
        let mut intervals = self.unit(|maker, index| index * (TOP / maker.n));
        for index in 1..self.n {
            intervals.swap(index as usize, self.below(index + 1) as usize);
        }
        intervals
    }

    /// Twenty K that sum to N.
    fn split(&mut self) -> Vec<u64> {
        let cuts = self.ascending(19, self.n - 1).into_iter().map(|cut| cut + 1).chain([self.n]);
        cuts.scan(0, |previous, cut| Some(cut - std::mem::replace(previous, cut))).collect()
    }
}
