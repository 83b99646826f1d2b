//! Families of inputs. A fault that hides another is often harmless within one of them.

use crate::grade::search::tiny::{self, SMALL_TOP};
use crate::model::{Interval, Problem, Subtask};
use crate::tools::generate::{problem, sized};
use Family::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Family {
    OneInterval,
    TwoDisjoint,
    Many,
    OneCover,
    Disjoint,
    Small,
    OneQuery,
    SeveralQueries,
    KAboveOne,
    Sorted,
    Unnested,
    OffZero,
    Even,
}

impl Family {
    /// What follows "inputs with".
    pub fn words(self) -> &'static str {
        match self {
            OneInterval => "N = 1",
            TwoDisjoint => "N = 2 (disjoint)",
            Many => "N > 2",
            OneCover => "Q = K = 1",
            Disjoint => "disjoint intervals",
            Small => "small coordinates",
            OneQuery => "one query",
            SeveralQueries => "Q > 1",
            KAboveOne => "K > 1",
            Sorted => "sorted intervals",
            Unnested => "no interval inside another",
            OffZero => "no coordinate near zero",
            Even => "even coordinates",
        }
    }

    pub fn holds(self, input: &Problem) -> bool {
        let all = input.intervals();
        match self {
            OneInterval => all.len() == 1,
            TwoDisjoint => meets(input, Subtask::TwoDisjoint),
            Many => all.len() > 2,
            OneCover => meets(input, Subtask::OneCover),
            Disjoint => meets(input, Subtask::Disjoint),
            Small => tiny::has_small_coordinates(input),
            OneQuery => input.queries().len() == 1,
            SeveralQueries => input.queries().len() > 1,
            KAboveOne => !ks(input).contains(&1),
            Sorted => all.is_sorted_by_key(|one| one.midpoint()),
            Unnested => by_start(all).windows(2).all(|two| {
                let (first, second) = (all[two[0]], all[two[1]]);
                first.start() < second.start() && first.end() < second.end()
            }),
            OffZero => all.iter().all(|one| one.start() >= SMALL_TOP && one.end() <= 2 * SMALL_TOP),
            Even => all.iter().all(|one| one.start() % 2 == 0 && one.end() % 2 == 0),
        }
    }

    /// Whether the survey has so many inputs of this family that none need be made.
    pub fn is_common(self) -> bool {
        matches!(self, Many | Small | SeveralQueries)
    }

    /// The inputs of this family that take the place of `input`. There may be none.
    pub fn stand_ins(self, input: &Problem) -> Vec<Problem> {
        if self.holds(input) {
            return vec![input.clone()];
        }
        let mut made = self.made_from(input);
        made.retain(|it| meets(it, Subtask::General) && self.holds(it));
        made
    }

    fn made_from(self, input: &Problem) -> Vec<Problem> {
        let (mut all, mut ks) = (input.intervals().to_vec(), ks(input));
        match self {
            Many | Small | SeveralQueries => return Vec::new(),
            OneQuery => return ks.iter().map(|&k| problem(all.clone(), &[k])).collect(),
            OneInterval => {
                all.truncate(1);
                ks = vec![1; 1 + ks.len() % 3];
            }
            TwoDisjoint => {
                all.truncate(2);
                push_apart(&mut all);
                ks = ks.iter().take(3).map(|k| 2 - k % 2).collect();
            }
            OneCover => {
                // With K = 1, the longest interval decides only if the midpoints lie close
                // together. So about half of the inputs are made like that.
                if Small.holds(input) && ks[0] % 2 == 0 {
                    all = all.iter().map(huddled).collect();
                }
                ks = vec![1];
            }
            Disjoint => push_apart(&mut all),
            KAboveOne => ks.retain(|&k| k > 1),
            Sorted => all.sort_by_key(|one| one.midpoint()),
            Unnested => all = unnested(&all),
            OffZero => all = with_each_end(&all, |end| end + SMALL_TOP),
            Even => all = with_each_end(&all, |end| 2 * end),
        }
        if ks.is_empty() || all.is_empty() {
            Vec::new()
        } else {
            vec![problem(all, &ks)]
        }
    }
}

fn meets(input: &Problem, subtask: Subtask) -> bool {
    Subtask::met_by(input).contains(&subtask)
}

fn ks(input: &Problem) -> Vec<i64> {
    input.queries().iter().map(|query| query.k() as i64).collect()
}

/// The interval made longer, and moved to the middle of the small coordinates.
fn huddled(one: &Interval) -> Interval {
    let length = (one.end() - one.start() + SMALL_TOP / 5).min(SMALL_TOP);
    sized(SMALL_TOP / 2 + one.start() % 3 - length / 2, length)
}

/// The result is empty if a moved end would be too large for an `Interval`.
fn with_each_end(intervals: &[Interval], moved: fn(i64) -> i64) -> Vec<Interval> {
    let each = intervals.iter().map(|one| Interval::new(moved(one.start()), moved(one.end())));
    each.collect::<Result<_, _>>().unwrap_or_default()
}

/// The places of the intervals in the list, from the leftmost start to the rightmost.
fn by_start(intervals: &[Interval]) -> Vec<usize> {
    let mut places = Vec::from_iter(0..intervals.len());
    places.sort_by_key(|&place| intervals[place]);
    places
}

/// Moves each interval right until it is clear of the one before. The list keeps its order.
fn push_apart(intervals: &mut [Interval]) {
    let mut free_from = 0;
    for place in by_start(intervals) {
        let one = intervals[place];
        let start = one.start().max(free_from);
        // An interval that no longer fits stays, and the result is then not disjoint.
        intervals[place] = Interval::new(start, start + one.end() - one.start()).unwrap_or(one);
        free_from = intervals[place].end() + 1;
    }
}

/// Pairs the first start with the first end, and so on, and moves equal ones apart.
fn unnested(intervals: &[Interval]) -> Vec<Interval> {
    let mut ends = Vec::from_iter(intervals.iter().map(|one| one.end()));
    ends.sort();
    let mut result = intervals.to_vec();
    for (nth, (place, end)) in (0..).zip(by_start(intervals).into_iter().zip(ends)) {
        let start = intervals[place].start();
        result[place] = sized(start + nth, end - start);
    }
    result
}
