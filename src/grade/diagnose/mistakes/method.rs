//! The textbook solution, with every step open to a mistake. All values are doubled.

use crate::model::{Answer, Half, Interval, Problem};
use crate::solve::Solver;

/// The upper bound of the search. No right answer is this long.
pub const TOO_LONG: i64 = 200_000_000;

#[derive(Clone, Copy)]
pub struct Method {
    /// Puts the intervals in the order that the sweep relies on.
    pub sort: fn(&mut Vec<Interval>),
    /// The point of an interval that the cover must hold.
    pub point: fn(&Interval) -> i64,
    /// The least length that the search tries, from the intervals as they are given.
    pub lower_bound: fn(&[Interval]) -> i64,
    pub queries: fn(&mut Vec<usize>),
    /// Whether a covering interval of some length reaches a point at some distance from its end.
    pub reaches: fn(i64, i64) -> bool,
    /// The groups that the points form at a length, from left to right.
    pub sweep: fn(&Task, i64) -> Vec<Group>,
    pub search: fn(&Task) -> i64,
    /// What the search's upper bound leaves of a length.
    pub capped: fn(&Task, i64) -> i64,
    pub cover: fn(&Task, i64) -> Vec<Group>,
    /// A cover that the program gives instead at times, depending on how its search went.
    pub other_cover: Option<fn(&Task, i64) -> Vec<Group>>,
    /// The number of covering intervals that is announced, from K and the true number.
    pub count: fn(usize, usize) -> usize,
    /// What is left of a value once it is printed.
    pub printed: fn(i64) -> i64,
}

/// A stretch of the line: the points that share a covering interval, or that interval itself.
#[derive(Clone, Copy, PartialEq)]
pub struct Group {
    pub left: i64,
    pub right: i64,
}

/// The answer to one query.
#[derive(Clone, PartialEq)]
pub struct Reply {
    pub length: i64,
    pub count: usize,
    pub cover: Vec<Group>,
}

/// One query, as a method sees it.
#[derive(Clone, Copy)]
pub struct Task<'a> {
    pub method: &'a Method,
    pub intervals: &'a [Interval],
    pub points: &'a [i64],
    pub lower_bound: i64,
    pub k: usize,
    /// The length that was found for the query before.
    pub previous: Option<i64>,
    /// A length that the search tries first. A good guess saves all its other steps.
    pub guess: i64,
}

pub const RIGHT: Method = Method {
    sort: |intervals| intervals.sort_unstable_by_key(|interval| interval.midpoint()),
    point: |interval| interval.midpoint().doubled(),
    lower_bound: longest_half,
    queries: |_| {},
    reaches: |length, distance| distance <= length,
    sweep: |task, length| task.sweep_from_right(length),
    search: |task| task.least_length(task.k),
    capped: |_, length| length,
    cover: |task, length| slid_left(task.groups(length), length),
    other_cover: None,
    count: |_, count| count,
    printed: |value| value,
};

impl Method {
    /// Shows each query with its length to `go_on`, until that says no. Returns whether it never did.
    pub fn each_length(
        &self,
        problem: &Problem,
        guesses: &[Reply],
        mut go_on: impl FnMut(&Task, i64) -> bool,
    ) -> bool {
        let mut intervals = problem.intervals().to_vec();
        let lower_bound = (self.lower_bound)(&intervals);
        (self.sort)(&mut intervals);
        let points: Vec<i64> = intervals.iter().map(self.point).collect();
        let mut ks = problem.queries().iter().map(|query| query.k()).collect();
        (self.queries)(&mut ks);
        let mut previous = None;
        for (index, k) in ks.into_iter().enumerate() {
            let guess = guesses.get(index).map_or(0, |reply| reply.length);
            let (intervals, points) = (&intervals[..], &points[..]);
            let task = Task { method: self, intervals, points, lower_bound, k, previous, guess };
            let length = (self.capped)(&task, (self.search)(&task));
            if !go_on(&task, length) {
                return false;
            }
            previous = Some(length);
        }
        true
    }

    /// What a program with this method answers. The `guesses` only make it faster.
    pub fn replies(&self, problem: &Problem, guesses: &[Reply]) -> Vec<Reply> {
        let mut replies = Vec::new();
        self.each_length(problem, guesses, |task, length| {
            replies.push(task.reply(length, self.other_cover.unwrap_or(self.cover)));
            true
        });
        replies
    }

    /// What a program with this method writes.
    pub fn output(&self, problem: &Problem) -> String {
        self.spelt(problem, |value| Half::from_doubled(value).to_string())
    }

    /// The output, with each doubled value written by `spell`.
    pub fn spelt(&self, problem: &Problem, spell: impl Fn(i64) -> String) -> String {
        let mut text = String::new();
        for reply in self.replies(problem, &right_replies(problem)) {
            text += &format!("{}\n{}\n", spell(reply.length), reply.count);
            text.extend(
                reply.cover.iter().map(|it| format!("{} {}\n", spell(it.left), spell(it.right))),
            );
        }
        text
    }
}

impl Task<'_> {
    /// The answer with this length and this way to cover, as it is printed.
    pub fn reply(&self, length: i64, cover: fn(&Task, i64) -> Vec<Group>) -> Reply {
        let Method { printed, count, .. } = self.method;
        let shown = |Group { left, right }| Group { left: printed(left), right: printed(right) };
        let cover: Vec<Group> = cover(self, length).into_iter().map(shown).collect();
        Reply { length: printed(length), count: count(self.k, cover.len()), cover }
    }

    /// The least length from the lower bound up at which the sweep makes at most `most` groups.
    pub fn least_length(&self, most: usize) -> i64 {
        self.least_with(|length| self.groups(length).len() <= most)
    }

    pub fn least_with(&self, is_enough: impl Fn(i64) -> bool) -> i64 {
        let (mut low, mut high) = (self.lower_bound, TOO_LONG);
        let mut first_tries = [self.guess, self.guess.saturating_sub(1), low + 128].into_iter();
        while low < high {
            let length =
                first_tries.find(|it| (low..high).contains(it)).unwrap_or((low + high) / 2);
            if is_enough(length) {
                high = length;
            } else {
                low = length + 1;
            }
        }
        low
    }

    pub fn groups(&self, length: i64) -> Vec<Group> {
        (self.method.sweep)(self, length)
    }

    pub fn sweep_from_right(&self, length: i64) -> Vec<Group> {
        let mut groups: Vec<Group> = Vec::new();
        for &point in self.points.iter().rev() {
            match groups.last_mut() {
                Some(last) if (self.method.reaches)(length, last.right - point) => {
                    last.left = point
                }
                _ => groups.push(Group { left: point, right: point }),
            }
        }
        groups.reverse();
        groups
    }

    pub fn sweep_from_left(&self, length: i64) -> Vec<Group> {
        let mut groups: Vec<Group> = Vec::new();
        for &point in self.points {
            match groups.last_mut() {
                Some(last) if (self.method.reaches)(length, point - last.left) => {
                    last.right = point
                }
                _ => groups.push(Group { left: point, right: point }),
            }
        }
        groups
    }
}

/// The right answer to each query, from the real solver.
pub fn right_replies(problem: &Problem) -> Vec<Reply> {
    let reply = |answer: Answer| {
        let ends = answer.cover().iter().map(|it| (it.left().doubled(), it.right().doubled()));
        let cover = Vec::from_iter(ends.map(|(left, right)| Group { left, right }));
        Reply { length: answer.length().doubled(), count: cover.len(), cover }
    };
    Solver::from(problem).iter_answers(problem.queries()).map(reply).collect()
}

pub fn longest_half(intervals: &[Interval]) -> i64 {
    intervals.iter().map(half).max().unwrap_or(0)
}

pub fn half(interval: &Interval) -> i64 {
    interval.half_length().doubled()
}

/// Covering intervals that end at the last point of each group.
pub fn slid_left(groups: Vec<Group>, length: i64) -> Vec<Group> {
    groups.into_iter().map(|Group { right, .. }| Group { left: right - length, right }).collect()
}
