//! Cuts a failing input down: queries, then intervals, then their lengths, coordinates and K.

use crate::model::{Interval, Problem};
use crate::tools::generate::problem;
use std::ops::Range;

/// Moves can unlock one another a unit at a time, so the rounds are counted.
const MOST_ROUNDS: usize = 6;
/// Nobody reads a longer list, so it is not worth a run for each of its items.
const READABLE: usize = 64;
/// In such a list, this many misses in a row end the tries with runs of one size.
const MOST_MISSES: usize = 4;

#[derive(Clone, Copy, PartialEq)]
pub enum Effort {
    /// Coordinates stay as they are. Lowering them takes most of the runs.
    DropOnly,
    Full,
}

/// Offers ever smaller versions of `failing`, all valid if it is. `still_fails` says whether to go
/// on from an offer, and ends the search by returning an error.
pub fn reduce<E>(
    failing: &Problem,
    effort: Effort,
    still_fails: impl FnMut(&Problem) -> Result<bool, E>,
) -> Result<(), E> {
    let ks = failing.queries().iter().map(|query| query.k() as i64).collect();
    let mut reducer =
        Reducer { intervals: failing.intervals().to_vec(), ks, still_fails, steps: 0 };
    for _ in 0..MOST_ROUNDS {
        let before = reducer.steps;
        reducer.drop_queries()?;
        reducer.drop_intervals()?;
        if effort == Effort::Full && reducer.intervals.len() <= READABLE {
            reducer.narrow_intervals()?;
            reducer.lower_coordinates()?;
        }
        reducer.lower_ks()?;
        if reducer.steps == before {
            break;
        }
    }
    Ok(())
}

struct Reducer<F> {
    intervals: Vec<Interval>,
    ks: Vec<i64>,
    still_fails: F,
    steps: usize,
}

impl<E, F: FnMut(&Problem) -> Result<bool, E>> Reducer<F> {
    fn offer(&mut self, intervals: Vec<Interval>, ks: Vec<i64>) -> Result<bool, E> {
        let ks: Vec<_> = ks.iter().map(|&k| k.clamp(1, intervals.len() as i64)).collect();
        let is_new = intervals != self.intervals || ks != self.ks;
        let is_taken = is_new && (self.still_fails)(&problem(intervals.clone(), &ks))?;
        if is_taken {
            (self.intervals, self.ks) = (intervals, ks);
            self.steps += 1;
        }
        Ok(is_taken)
    }

    fn drop_queries(&mut self) -> Result<(), E> {
        drop_runs(self.ks.len(), |run| self.offer(self.intervals.clone(), without(&self.ks, run)))
    }

    fn drop_intervals(&mut self) -> Result<(), E> {
        // In order, a run of intervals is a stretch of the line, and the rest keep their gaps.
        let mut sorted = self.intervals.clone();
        sorted.sort_by_key(|interval| interval.midpoint());
        self.offer(sorted, self.ks.clone())?;
        drop_runs(self.intervals.len(), |run| {
            let rest = without(&self.intervals, run);
            // The dropped intervals may have needed their share of the covering ones.
            let scaled = self
                .ks
                .iter()
                .map(|k| k * rest.len() as i64 / self.intervals.len() as i64)
                .collect();
            Ok(self.offer(rest.clone(), scaled)? || self.offer(rest, self.ks.clone())?)
        })
    }

    /// Most bugs depend on midpoints alone, and moving one end at a time would shift those.
    fn narrow_intervals(&mut self) -> Result<(), E> {
        let narrowed = |[start, end]: [i64; 2], step| [start + step, end - step];
        self.move_ends(|_, ends| narrowed(ends, (ends[1] - ends[0] - 1) / 2))?;
        for index in 0..self.intervals.len() {
            for step in halvings(self.intervals[index].half_length().doubled() / 2) {
                self.move_ends(|other, ends| {
                    narrowed(ends, if other == index { step } else { 0 })
                })?;
            }
        }
        Ok(())
    }

    fn lower_coordinates(&mut self) -> Result<(), E> {
        for divisor in [1000, 10, 2] {
            while self.move_ends(|_, [start, end]| {
                [start / divisor, (end / divisor).max(start / divisor + 1)]
            })? {}
        }
        for index in 0..self.intervals.len() {
            for side in 0..2 {
                let at = |reducer: &Self| ends(reducer.intervals[index])[side];
                for step in halvings(at(self)) {
                    let from = at(self);
                    let all_from_here = |_, ends: [i64; 2]| {
                        ends.map(|end| if end >= from { end - step } else { end })
                    };
                    let this_end_alone = |other, mut ends: [i64; 2]| {
                        ends[side] -= if other == index { step } else { 0 };
                        ends
                    };
                    if !self.move_ends(all_from_here)? {
                        self.move_ends(this_end_alone)?;
                    }
                }
            }
        }
        Ok(())
    }

    fn move_ends(&mut self, moved: impl Fn(usize, [i64; 2]) -> [i64; 2]) -> Result<bool, E> {
        let all = self
            .intervals
            .iter()
            .enumerate()
            .map(|(index, &interval)| moved(index, ends(interval)));
        match all.map(|[start, end]| Interval::new(start, end)).collect() {
            Ok(intervals) => self.offer(intervals, self.ks.clone()),
            Err(_) => Ok(false),
        }
    }

    fn lower_ks(&mut self) -> Result<(), E> {
        for index in 0..self.ks.len() {
            for step in halvings(self.ks[index]) {
                let mut ks = self.ks.clone();
                ks[index] -= step;
                self.offer(self.intervals.clone(), ks)?;
            }
        }
        Ok(())
    }
}

fn ends(interval: Interval) -> [i64; 2] {
    [interval.start(), interval.end()]
}

/// The powers of two up to `value`, largest first: steps that can add up to any distance.
fn halvings(value: i64) -> impl Iterator<Item = i64> {
    (0..32).rev().map(|exponent| 1 << exponent).filter(move |&step| step <= value)
}

/// Tries dropping halves of a list, then quarters, down to single items; never the whole of it.
fn drop_runs<E>(
    mut len: usize,
    mut dropped: impl FnMut(Range<usize>) -> Result<bool, E>,
) -> Result<(), E> {
    let mut size = len;
    while size > 1 {
        size = size.div_ceil(2);
        let (mut start, mut misses) = (0, 0);
        while start < len && (len <= READABLE || misses < MOST_MISSES) {
            let run = start..len.min(start + size);
            if run.len() < len && dropped(run.clone())? {
                len -= run.len();
                misses = 0;
            } else {
                misses += 1;
                start = run.end;
            }
        }
    }
    Ok(())
}

fn without<T: Copy>(items: &[T], run: Range<usize>) -> Vec<T> {
    [&items[..run.start], &items[run.end..]].concat()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Subtask;
    use crate::tools::generate::{Recipe, Shape};

    fn smallest(fails: impl Fn(&Problem) -> bool) -> String {
        let recipe =
            Recipe { subtask: Subtask::General, shape: Shape::Wide, n: Some(3000), seed: 1 };
        let mut smallest = recipe.problem().unwrap();
        assert!(fails(&smallest));
        let Ok(()) = reduce(&smallest.clone(), Effort::Full, |offer| {
            assert!(!Subtask::met_by(offer).is_empty());
            if fails(offer) {
                smallest = offer.clone();
            }
            Ok::<_, std::convert::Infallible>(fails(offer))
        });
        smallest.to_string()
    }

    #[test]
    fn finds_the_size_at_which_a_failure_starts_in_few_runs() {
        let runs = std::cell::Cell::new(0);
        let found = smallest(|problem| {
            runs.set(runs.get() + 1);
            problem.intervals().len() > 1005
        });
        assert!(found.starts_with("1006\n") && runs.get() < 400, "{runs:?}");
    }

    #[test]
    fn keeps_the_few_intervals_that_matter_among_many() {
        let recipe =
            Recipe { subtask: Subtask::General, shape: Shape::Wide, n: Some(3000), seed: 1 };
        let needed = Vec::from_iter(recipe.problem().unwrap().intervals()[..6].iter().copied());
        let found = smallest(|problem| needed.iter().all(|it| problem.intervals().contains(it)));
        assert!(found.starts_with("6\n"), "{}", found.lines().count());
    }

    #[test]
    fn reaches_the_exact_threshold_of_a_failure() {
        let has_far_end = |p: &Problem| p.intervals().iter().any(|i| i.end() > 16_777_216);
        assert_eq!(smallest(has_far_end), "1\n0 16777217\n1\n1\n");
        let has_far_midpoint =
            |p: &Problem| p.intervals().iter().any(|i| i.midpoint().doubled() > 150_000_000);
        assert_eq!(smallest(has_far_midpoint), "1\n75000000 75000001\n1\n1\n");
        let has_large_k = |p: &Problem| p.queries().iter().any(|query| query.k() >= 3);
        assert_eq!(smallest(has_large_k), "3\n0 1\n0 1\n0 1\n1\n3\n");
    }
}
