//! Families of inputs. A fault that hides another is often harmless within one of them.

use crate::grade::run::Run;
use crate::grade::search::{tiny, Lab};
use crate::model::{Interval, Problem, Subtask};
use crate::text::listed;
use crate::tools::generate::{problem, sized};
use anyhow::Result;
use std::sync::Arc;

/// How many inputs are changed to sample a family, and how many they may become.
const CHANGED: usize = 48;
const MOST_MADE: usize = 60;

pub struct Family {
    /// What follows "inputs with".
    words: &'static str,
    pub holds: fn(&Problem) -> bool,
    /// Changes an input into inputs of this family. It is `None` if the survey has enough of them.
    make: Option<fn(&Problem) -> Vec<Problem>>,
}

const ONE_INTERVAL: Family = Family {
    words: "N = 1",
    holds: |it| it.intervals().len() == 1,
    make: Some(|it| {
        vec![problem(it.intervals()[..1].to_vec(), &vec![1; 1 + it.queries().len() % 3])]
    }),
};
const TWO_DISJOINT: Family = Family {
    words: "N = 2 (disjoint)",
    holds: |it| meets(it, Subtask::TwoDisjoint),
    make: Some(|it| {
        let ks = Vec::from_iter(ks(it).iter().take(3).map(|k| 2 - k % 2));
        vec![problem(pushed_apart(it.intervals().iter().copied().take(2).collect()), &ks)]
    }),
};
pub const MANY: Family =
    Family { words: "N > 2", holds: |it| it.intervals().len() > 2, make: None };
const ONE_COVER: Family = Family {
    words: "Q = K = 1",
    holds: |it| meets(it, Subtask::OneCover),
    make: Some(|it| {
        // With K = 1, the longest interval decides only if the midpoints lie close together.
        let huddled = |one: &Interval| {
            let length = one.end() - one.start() + 20;
            sized(55 + one.start() % 3 - length / 2, length)
        };
        let is_huddled = tiny::has_small_coordinates(it) && it.queries()[0].k() % 2 == 0;
        vec![problem(
            it.intervals().iter().map(|one| if is_huddled { huddled(one) } else { *one }).collect(),
            &[1],
        )]
    }),
};
pub const DISJOINT: Family = Family {
    words: "disjoint intervals",
    holds: |it| meets(it, Subtask::Disjoint),
    make: Some(|it| with_intervals(it, pushed_apart(it.intervals().to_vec()))),
};
pub const SMALL: Family =
    Family { words: "small coordinates", holds: tiny::has_small_coordinates, make: None };
pub const ONE_QUERY: Family = Family {
    words: "one query",
    holds: |it| it.queries().len() == 1,
    make: Some(|it| ks(it).iter().map(|&k| problem(it.intervals().to_vec(), &[k])).collect()),
};
pub const SEVERAL_QUERIES: Family =
    Family { words: "Q > 1", holds: |it| it.queries().len() > 1, make: None };
pub const K_ABOVE_ONE: Family = Family {
    words: "K > 1",
    holds: |it| !ks(it).contains(&1),
    make: Some(|it| {
        let queries = it.queries().iter().copied().filter(|query| query.k() > 1).collect();
        Vec::from_iter(Problem::new(it.intervals().to_vec(), queries))
    }),
};
pub const SORTED: Family = Family {
    words: "sorted intervals",
    holds: |it| it.intervals().is_sorted_by_key(|one| one.midpoint()),
    make: Some(|it| {
        let mut sorted = it.intervals().to_vec();
        sorted.sort_by_key(|one| one.midpoint());
        with_intervals(it, sorted)
    }),
};
pub const UNNESTED: Family = Family {
    words: "no interval inside another",
    holds: |it| {
        let mut sorted = it.intervals().to_vec();
        sorted.sort();
        sorted.windows(2).all(|two| two[0].start() < two[1].start() && two[0].end() < two[1].end())
    },
    make: Some(|it| with_intervals(it, unnested(it.intervals()))),
};
pub const OFF_ZERO: Family = Family {
    words: "no coordinate near zero",
    holds: |it| it.intervals().iter().all(|one| one.start() >= 100 && one.end() <= 200),
    make: Some(|it| with_each_end(it, |end| end + 100)),
};
pub const EVEN: Family = Family {
    words: "even coordinates",
    holds: |it| it.intervals().iter().all(|one| one.start() % 2 == 0 && one.end() % 2 == 0),
    make: Some(|it| with_each_end(it, |end| 2 * end)),
};

impl Family {
    /// The inputs of this family that take the place of `input`. There may be none.
    pub fn stand_ins(&self, input: &Problem) -> Vec<Problem> {
        if (self.holds)(input) {
            return vec![input.clone()];
        }
        let mut made = self.make.map_or(Vec::new(), |make| make(input));
        made.retain(|it| meets(it, Subtask::General) && (self.holds)(it));
        made
    }
}

/// The inputs that are in all of some families.
#[derive(Clone, Default)]
pub struct Scope(Vec<&'static Family>);

impl Scope {
    /// The scopes that an input is in, from all inputs down to its subtask. Programs often treat
    /// N = 1 and N = 2 apart, so the later subtasks leave those out.
    pub fn around(input: &Problem) -> Vec<Scope> {
        let all: [&[&Family]; 6] = [
            &[],
            &[&ONE_INTERVAL],
            &[&TWO_DISJOINT],
            &[&MANY],
            &[&MANY, &DISJOINT],
            &[&MANY, &ONE_COVER],
        ];
        all.into_iter()
            .map(|families| Scope(families.to_vec()))
            .filter(|it| it.holds(input))
            .collect()
    }

    /// The narrowest scope that an input is in.
    pub fn closest_to(input: &Problem) -> Scope {
        Scope::around(input).pop().unwrap_or_default()
    }

    pub fn and(&self, family: &'static Family) -> Scope {
        Scope([&self.0[..], &[family]].concat())
    }

    pub fn is_everything(&self) -> bool {
        self.0.is_empty()
    }

    pub fn holds(&self, input: &Problem) -> bool {
        self.0.iter().all(|family| (family.holds)(input))
    }

    /// What follows "inputs", such as " with N > 2 and one query".
    pub fn words(&self) -> String {
        let words = Vec::from_iter(self.0.iter().map(|family| family.words));
        if words.is_empty() {
            String::new()
        } else {
            format!(" with {}", listed(&words))
        }
    }

    /// The words of the last family alone, which are short enough for a title.
    pub fn last_words(&self) -> String {
        self.0.last().map_or(String::new(), |family| format!(" with {}", family.words))
    }

    /// Runs on tiny inputs of this scope. At most `most` inputs are made for the purpose, and those
    /// that stand in for a run that `is_suspect` come first.
    pub fn runs(
        &self,
        lab: &Lab,
        most: usize,
        is_suspect: &dyn Fn(&Run) -> bool,
    ) -> Result<Vec<Arc<Run>>> {
        let Some((family, others)) = self.0.split_last() else { return Ok(lab.survey.clone()) };
        let others = Scope(others.to_vec());
        let mut runs =
            others.runs(lab, if family.make.is_none() { most } else { usize::MAX }, &|_| false)?;
        if family.make.is_none() {
            runs.retain(|run| (family.holds)(&run.test.problem));
            return Ok(runs);
        }
        // A subtask's own sample is always the same, so that its runs serve every question.
        let is_narrowing = others.0.iter().any(|other| other.words == SMALL.words);
        let sample = family.sample(runs, &|run| is_narrowing && is_suspect(run));
        lab.run_all(&sample[..most.min(sample.len())])
    }
}

impl Family {
    /// Stand-ins for the inputs of some `runs`: first for the suspect ones, the worst at the front.
    fn sample(&self, mut runs: Vec<Arc<Run>>, is_suspect: &dyn Fn(&Run) -> bool) -> Vec<Problem> {
        runs.sort_by_cached_key(|run| is_suspect(run).then(|| std::cmp::Reverse(run.score())));
        let mut sample: Vec<Problem> = Vec::new();
        let made = runs.iter().rev().map(|run| self.stand_ins(&run.test.problem));
        for input in made.filter(|made| !made.is_empty()).take(CHANGED).flatten() {
            if sample.len() < MOST_MADE && !sample.contains(&input) {
                sample.push(input);
            }
        }
        sample
    }
}

fn meets(input: &Problem, subtask: Subtask) -> bool {
    Subtask::met_by(input).contains(&subtask)
}

fn ks(input: &Problem) -> Vec<i64> {
    input.queries().iter().map(|query| query.k() as i64).collect()
}

fn with_intervals(input: &Problem, intervals: Vec<Interval>) -> Vec<Problem> {
    Vec::from_iter(Problem::new(intervals, input.queries().to_vec()))
}

fn with_each_end(input: &Problem, moved: fn(i64) -> i64) -> Vec<Problem> {
    let each = |one: &Interval| sized(moved(one.start()), moved(one.end()) - moved(one.start()));
    with_intervals(input, input.intervals().iter().map(each).collect())
}

/// The places of the intervals in the list, from the leftmost start to the rightmost.
fn by_start(intervals: &[Interval]) -> Vec<usize> {
    let mut places = Vec::from_iter(0..intervals.len());
    places.sort_by_key(|&place| intervals[place]);
    places
}

/// Moves each interval right until it is clear of the one before. The list keeps its order.
fn pushed_apart(mut intervals: Vec<Interval>) -> Vec<Interval> {
    let mut free_from = 0;
    for place in by_start(&intervals) {
        let one = intervals[place];
        let start = one.start().max(free_from);
        // An interval that no longer fits stays, and the result is then not disjoint.
        intervals[place] = Interval::new(start, start + one.end() - one.start()).unwrap_or(one);
        free_from = intervals[place].end() + 1;
    }
    intervals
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
