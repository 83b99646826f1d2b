//! The textbook solution, with every step open to a mistake. All values are doubled.

use crate::model::{Half, Interval, Problem};
use crate::solve::Solver;

/// A search that finds no length ends here. No right answer is this long.
pub const NOT_FOUND: i64 = 200_000_000;

#[derive(Clone, Copy)]
pub struct Method {
    /// Puts the intervals in the order that the sweep relies on.
    pub sort: fn(&mut Vec<Interval>),
    /// The point of an interval that the cover must hold.
    pub point: fn(&Interval) -> i64,
    /// The least length that the search tries, from the intervals as they are given.
    pub floor: fn(&[Interval]) -> i64,
    pub queries: fn(&mut Vec<usize>),
    /// Whether a covering interval of some length reaches a point at some distance from its end.
    pub reaches: fn(i64, i64) -> bool,
    /// The groups that the points form at a length, from left to right.
    pub sweep: fn(&Task, i64) -> Vec<Group>,
    pub length: fn(&Task) -> i64,
    pub cover: fn(&Task, i64) -> Vec<Group>,
    /// A cover that the program gives instead at times, depending on how its search went.
    pub other_cover: Option<fn(&Task, i64) -> Vec<Group>>,
    /// The number of covering intervals that is announced, from K and the true number.
    pub count: fn(usize, usize) -> usize,
    /// What is left of a value once it is printed.
    pub printed: fn(i64) -> i64,
    pub spell: fn(i64) -> String,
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
    pub floor: i64,
    pub k: usize,
    /// The length that was found for the query before.
    pub previous: Option<i64>,
}

pub const RIGHT: Method = Method {
    sort: |intervals| intervals.sort_by_key(|interval| interval.midpoint()),
    point: |interval| interval.midpoint().doubled(),
    floor: longest_half,
    queries: |_| {},
    reaches: |length, distance| distance <= length,
    sweep: |task, length| task.sweep_from_right(length),
    length: |task| task.least_length(task.k),
    cover: |task, length| slid_left(task.groups(length), length),
    other_cover: None,
    count: |_, count| count,
    printed: |value| value,
    spell: |value| Half::from_doubled(value).to_string(),
};

impl Method {
    /// Calls `answer` for each query in turn, and returns whether all were answered. `answer` gives
    /// the length that the next query may remember, or `None` to stop.
    pub fn each_task(
        &self,
        problem: &Problem,
        mut answer: impl FnMut(&Task) -> Option<i64>,
    ) -> bool {
        let mut intervals = problem.intervals().to_vec();
        let floor = (self.floor)(&intervals);
        (self.sort)(&mut intervals);
        let points: Vec<i64> = intervals.iter().map(self.point).collect();
        let mut ks = problem.queries().iter().map(|query| query.k()).collect();
        (self.queries)(&mut ks);
        let mut task = Task {
            method: self,
            intervals: &intervals,
            points: &points,
            floor,
            k: 0,
            previous: None,
        };
        ks.into_iter().all(|k| {
            task.k = k;
            task.previous = answer(&task);
            task.previous.is_some()
        })
    }

    /// What a program with this method writes.
    pub fn output(&self, problem: &Problem) -> Vec<u8> {
        let spell = self.spell;
        let mut text = String::new();
        self.each_task(problem, |task| {
            let length = (self.length)(task);
            let reply = task.reply(length, self.other_cover.unwrap_or(self.cover));
            text += &format!("{}\n{}\n", spell(reply.length), reply.count);
            text.extend(
                reply.cover.iter().map(|it| format!("{} {}\n", spell(it.left), spell(it.right))),
            );
            Some(length)
        });
        text.into_bytes()
    }

    pub fn replies(&self, problem: &Problem) -> Vec<Reply> {
        let mut replies = Vec::new();
        self.each_task(problem, |task| {
            let length = (self.length)(task);
            replies.push(task.reply(length, self.cover));
            Some(length)
        });
        replies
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

    /// The least length from the floor up at which the sweep makes at most `most` groups.
    pub fn least_length(&self, most: usize) -> i64 {
        self.least_with(|length| self.groups(length).len() <= most)
    }

    pub fn least_with(&self, is_enough: impl Fn(i64) -> bool) -> i64 {
        let (mut low, mut high) = (self.floor, NOT_FOUND);
        // Most answers are small, and one try then saves the search its first 20 halvings.
        let near = low + ((high - low) >> 20);
        if is_enough(near) {
            high = near;
        }
        while low < high {
            let length = (low + high) / 2;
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

/// The doubled length of the right answer to each query.
pub fn right_lengths(problem: &Problem) -> Vec<i64> {
    let solver = Solver::from(problem);
    problem.queries().iter().map(|&query| solver.length(query).doubled()).collect()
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
