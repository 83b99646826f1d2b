//! The strength of the suite: a textbook solution, and the plausible ways to get it wrong.

use crate::support::suite;
use acoperire::{check, Problem, Score};
use clap::ValueEnum;
use Mistake::*;

#[derive(Clone, Copy, Debug, PartialEq, clap::ValueEnum)]
enum Mistake {
    RoundsMidpointsDown,
    KeepsMidpointsInFloats,
    AssumesSortedInput,
    SortsByStart,
    IgnoresTheLongestInterval,
    RoundsTheHalfLengthUp,
    ArrayOneTooShort,
    RoomForSixteenQueries,
    AssumesGrowingK,
    SkipsRepeatedQueries,
    SearchBoundNotDoubled,
    SearchBoundOneTooLow,
    SearchStartsAtOne,
    SearchesWholeLengthsOnly,
    SegmentsExcludeTheirEnd,
    DemandsExactlyK,
    KEqualToNMeansOneEach,
    CountsInSixteenBits,
    SweepsFromTheLeft,
    ShortensToTheMidpoints,
    ClampsAtZero,
    PrintsRightToLeft,
    LosesTheSignOfMinusHalf,
    FloorsNegativeHalves,
    PrintsSixDigits,
    AlwaysPrintsADecimal,
}

/// A contestant's program, in doubled coordinates.
struct Solution(Option<Mistake>);

impl Solution {
    fn makes(&self, mistake: Mistake) -> bool {
        self.0 == Some(mistake)
    }

    fn run(&self, problem: &Problem) -> String {
        let mut intervals = problem.intervals().to_vec();
        match self.0 {
            Some(AssumesSortedInput) => {}
            Some(SortsByStart) => intervals.sort(),
            Some(ArrayOneTooShort) if intervals.len() == 100_000 => {
                intervals.sort_by_key(|interval| interval.midpoint());
                intervals.pop();
            }
            _ => intervals.sort_by_key(|interval| interval.midpoint()),
        }
        let midpoint = |sum: i64| match self.0 {
            Some(RoundsMidpointsDown) => sum / 2 * 2,
            Some(KeepsMidpointsInFloats) => sum as f32 as i64,
            _ => sum,
        };
        let points: Vec<_> = intervals.iter().map(|i| midpoint(i.start() + i.end())).collect();
        let longest = intervals.iter().map(|i| i.end() - i.start()).max().unwrap();

        let mut ks: Vec<_> = problem.queries().iter().map(|query| query.k()).collect();
        match self.0 {
            Some(RoomForSixteenQueries) => ks.truncate(16),
            Some(SkipsRepeatedQueries) => ks.dedup(),
            _ => {}
        }
        let (mut output, mut previous) = (String::new(), i64::MAX);
        for k in ks {
            let mut length = self.search(&points, longest, k);
            if self.makes(AssumesGrowingK) {
                length = length.min(previous);
            }
            previous = length;
            let cover = self.cover(&points, length, k);
            output += &format!("{}\n{}\n", self.spell(length), cover.len());
            output.extend(
                cover.iter().map(|&[l, r]| format!("{} {}\n", self.spell(l), self.spell(r))),
            );
        }
        output
    }

    fn search(&self, points: &[i64], longest: i64, k: usize) -> i64 {
        let (mut low, mut high) = match self.0 {
            Some(IgnoresTheLongestInterval) => (1, 200_000_000),
            Some(RoundsTheHalfLengthUp) => (longest + longest % 2, 200_000_000),
            Some(SearchStartsAtOne) => (longest.max(2), 200_000_000),
            Some(SearchBoundNotDoubled) => (longest, 100_000_000),
            Some(SearchBoundOneTooLow) => (longest, 199_999_997),
            _ => (longest, 200_000_000),
        };
        while low < high {
            let length = (low + high) / 2;
            let count = self.groups(points, length).len();
            if (self.makes(CountsInSixteenBits) && count as u16 as usize <= k) || count <= k {
                high = length;
            } else {
                low = length + 1;
            }
        }
        low + i64::from(self.makes(SearchesWholeLengthsOnly)) * (low % 2)
    }

    /// The first and last midpoint that each segment holds, from the right.
    fn groups(&self, points: &[i64], length: i64) -> Vec<[i64; 2]> {
        let reach = length - i64::from(self.makes(SegmentsExcludeTheirEnd));
        let mut groups: Vec<[i64; 2]> = Vec::new();
        for &point in points.iter().rev() {
            match groups.last_mut() {
                Some([first, last]) if *last - point <= reach => *first = point,
                _ => groups.push([point, point]),
            }
        }
        groups
    }

    fn cover(&self, points: &[i64], length: i64, k: usize) -> Vec<[i64; 2]> {
        let mirrored: Vec<_> = points.iter().rev().map(|point| -point).collect();
        let groups = self.groups(points, length).into_iter();
        let mut cover: Vec<_> = match self.0 {
            Some(SweepsFromTheLeft) => self
                .groups(&mirrored, length)
                .iter()
                .rev()
                .map(|g| [-g[1], length - g[1]])
                .collect(),
            Some(KEqualToNMeansOneEach) if k == points.len() => {
                points.iter().rev().map(|&point| [point - length, point]).collect()
            }
            Some(ShortensToTheMidpoints) => groups.collect(),
            Some(ClampsAtZero) => {
                groups.map(|g| [(g[1] - length).max(0), g[1].max(length)]).collect()
            }
            _ => groups.map(|[_, last]| [last - length, last]).collect(),
        };
        if self.makes(DemandsExactlyK) {
            cover.resize(k, cover[cover.len() - 1]);
        }
        if !self.makes(PrintsRightToLeft) {
            cover.reverse();
        }
        cover
    }

    fn spell(&self, doubled: i64) -> String {
        let (value, half) = (doubled as f64 / 2.0, if doubled % 2 == 0 { "" } else { ".5" });
        match self.0 {
            Some(LosesTheSignOfMinusHalf) => format!("{}{half}", doubled / 2),
            Some(FloorsNegativeHalves) => format!("{}{half}", doubled >> 1),
            Some(PrintsSixDigits) if value.abs() >= 1e6 => format!("{value:.5e}"),
            Some(AlwaysPrintsADecimal) => format!("{value:.1}"),
            _ => value.to_string(),
        }
    }
}

#[test]
fn without_a_mistake_it_gives_the_suites_answers() {
    for test in suite() {
        assert!(Solution(None).run(&test.problem) == test.answer, "{}", test.name);
    }
}

#[test]
fn every_mistake_loses_points() {
    let mut tests: Vec<_> = suite().iter().map(|test| &test.problem).collect();
    tests.sort_by_key(|problem| problem.intervals().len() * problem.queries().len());
    for &mistake in Mistake::value_variants() {
        let loses = |problem: &&Problem| {
            let output = Solution(Some(mistake)).run(problem);
            check(problem, output.as_bytes()).unwrap().score() < Score::FULL
        };
        assert!(tests.iter().any(loses), "{mistake:?} passes the whole suite");
    }
}
