//! The known ways to get the problem wrong. Each is a sentence, beside the behaviour that it names.

use super::method::{half, longest_half, slid_left, Group, Method, Task, NOT_FOUND, RIGHT};
use crate::model::Interval;
use std::cmp::Reverse;
use Part::{Cover, Length, Spelling};

pub struct Mistake {
    /// The first part of the output in which it shows.
    pub part: Part,
    pub headline: &'static str,
    /// The rest of a sentence that starts with "a solution that", and then why that is wrong.
    pub words: &'static str,
    /// The forms in which programs make this mistake.
    pub forms: &'static [fn(&mut Method)],
}

#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    Length,
    Cover,
    Spelling,
}

pub const MISTAKES: &[Mistake] = &[
    Mistake {
        part: Length,
        headline: "midpoints rounded",
        words: "rounds each midpoint to a whole number. The midpoint of [0, 1] is 0.5",
        forms: &[|m| m.point = |i| down(sum(i)), |m| m.point = |i| up(sum(i))],
    },
    Mistake {
        part: Length,
        headline: "midpoints kept in float",
        words: "keeps the midpoints in a float. From 2^23 = 8388608 up, a float holds no halves",
        forms: &[
            |m| m.point = |i| sum(i) as f32 as i64,
            |m| m.point = |i| (i.start() as f32 + i.end() as f32) as i64,
        ],
    },
    Mistake {
        part: Length,
        headline: "ends used in place of midpoints",
        words: "covers one end of each given interval. Holding an end does not cover half of it",
        forms: &[|m| m.point = |i| 2 * i.start(), |m| m.point = |i| 2 * i.end()],
    },
    Mistake {
        part: Length,
        headline: "whole intervals covered",
        words: "covers the whole of each given interval. Half of it is enough",
        forms: &[|m| m.length = |t| holding(t, |i| [2 * i.start(), 2 * i.end()])],
    },
    Mistake {
        part: Length,
        headline: "whole cover halved",
        words: "covers the whole of each given interval, and then halves the length. The gaps \
                between the intervals do not shrink by half",
        forms: &[|m| m.length = |t| holding(t, |i| [2 * i.start(), 2 * i.end()]) / 2],
    },
    Mistake {
        part: Length,
        headline: "always the same half covered",
        words: "always covers the left half of a given interval, or always the right half. The \
                covered half may lie anywhere in it",
        forms: &[
            |m| m.length = |t| holding(t, |i| [2 * i.start(), sum(i)]),
            |m| m.length = |t| holding(t, |i| [sum(i), 2 * i.end()]),
        ],
    },
    Mistake {
        part: Length,
        headline: "only the first interval used",
        words: "looks only at the first given interval. That is enough only for N = 1",
        forms: &[|m| {
            m.sort = |all| all.truncate(1);
            m.floor = |all| half(&all[0]);
        }],
    },
    Mistake {
        part: Length,
        headline: "one midpoint left out",
        words:
            "leaves out the leftmost or the rightmost midpoint. Check where a loop starts and ends",
        forms: &[
            |m| m.sort = |all| sort_and_drop(all, 0),
            |m| m.sort = |all| sort_and_drop(all, all.len() - 1),
        ],
    },
    Mistake {
        part: Length,
        headline: "not sorted",
        words: "takes the intervals in the order of the input. They may come in any order",
        forms: &[|m| m.sort = |_| {}],
    },
    Mistake {
        part: Length,
        headline: "sorted by left end",
        words: "sorts the intervals by their left ends. Their midpoints may be in another order",
        forms: &[
            |m| m.sort = |all| all.sort(),
            |m| m.sort = |all| all.sort_by_key(|i| i.start()),
            |m| m.sort = |all| all.sort_by_key(|i| (i.start(), Reverse(i.end()))),
        ],
    },
    Mistake {
        part: Length,
        headline: "sorted by right end",
        words: "sorts the intervals by their right ends. Their midpoints may be in another order",
        forms: &[
            |m| m.sort = |all| all.sort_by_key(|i| (i.end(), i.start())),
            |m| m.sort = |all| all.sort_by_key(|i| i.end()),
            |m| m.sort = |all| all.sort_by_key(|i| (i.end(), Reverse(i.start()))),
        ],
    },
    Mistake {
        part: Length,
        headline: "longest interval ignored",
        words: "only holds the midpoints. A covering interval must also be long enough to overlap \
                half of the longest given interval",
        forms: &[|m| m.floor = |_| 0, |m| m.floor = |_| 1, |m| m.floor = |_| 2],
    },
    Mistake {
        part: Length,
        headline: "lower bound from the wrong interval",
        words: "never goes below half of one given interval, such as the first, the last or the \
                shortest. It is the longest one that sets this bound",
        forms: &[
            |m| m.floor = |all| half(&all[0]),
            |m| m.floor = |all| half(&all[all.len() - 1]),
            |m| m.floor = |all| all.iter().map(half).min().unwrap_or(0),
            |m| m.floor = |all| all.iter().max_by_key(|i| sum(i)).map_or(0, half),
            |m| m.floor = |all| all.iter().max_by_key(|i| (sum(i), half(i))).map_or(0, half),
            |m| m.floor = |all| all.iter().min_by_key(|i| sum(i)).map_or(0, half),
            |m| m.floor = |all| all.iter().min_by_key(|i| (sum(i), half(i))).map_or(0, half),
        ],
    },
    Mistake {
        part: Length,
        headline: "lower bound is the whole length",
        words: "never goes below the whole length of the longest given interval. Only half of it \
                must be covered",
        forms: &[|m| m.floor = |all| 2 * longest_half(all)],
    },
    Mistake {
        part: Length,
        headline: "lower bound halved twice",
        words: "goes down to a quarter of the longest given interval. Half of it must be covered",
        forms: &[|m| m.floor = |all| longest_half(all) / 2],
    },
    Mistake {
        part: Length,
        headline: "half of the longest interval rounded",
        words: "rounds half of the longest given interval to a whole number. Half of [0, 3] is 1.5",
        forms: &[
            |m| m.floor = |all| up(longest_half(all)),
            |m| m.floor = |all| down(longest_half(all)),
            |m| m.floor = |all| down(longest_half(all)).max(1),
        ],
    },
    Mistake {
        part: Length,
        headline: "lower bound off by a half",
        words: "starts its search 0.5 away from half of the longest given interval. That half can \
                be the answer, and nothing shorter can",
        forms: &[
            |m| m.floor = |all| longest_half(all) + 1,
            |m| m.floor = |all| longest_half(all) - 1,
        ],
    },
    Mistake {
        part: Length,
        headline: "length 0.5 never tried",
        words: "never tries a length below 1. The answer can be 0.5",
        forms: &[|m| m.floor = |all| longest_half(all).max(2)],
    },
    Mistake {
        part: Length,
        headline: "only whole lengths",
        words: "finds only whole lengths. The answer can end in .5",
        forms: &[|m| m.length = |t| up(t.least_length(t.k))],
    },
    Mistake {
        part: Length,
        headline: "search ends one step off",
        words: "ends its search one step away from the answer. The length is then off by 0.5",
        forms: &[
            |m| m.length = |t| t.least_length(t.k) + 1,
            |m| m.length = |t| t.least_length(t.k) - 1,
            |m| m.length = |t| (t.least_length(t.k) - 1).max(t.floor),
        ],
    },
    Mistake {
        part: Length,
        headline: "upper bound too low",
        words: "finds no length above 50000000, as if its upper bound of 10^8 were not doubled \
                along with the coordinates. The answer can be nearly 10^8",
        forms: &[|m| m.length = |t| found_up_to(100_000_000, t)],
    },
    Mistake {
        part: Length,
        headline: "upper bound from undoubled coordinates",
        words: "finds no length above half of the largest coordinate, or of the distance between \
                the outermost ends. If the lengths are doubled, their upper bound must be too",
        forms: &[
            |m| m.length = |t| found_up_to(extent(t).right, t),
            |m| m.length = |t| found_up_to(extent(t).right - extent(t).left, t),
        ],
    },
    Mistake {
        part: Length,
        headline: "upper bound below the lower one",
        words: "finds no length above the distance between the outermost midpoints. Half of the \
                longest given interval can be more than that",
        forms: &[|m| m.length = |t| found_up_to(span(t.points), t)],
    },
    Mistake {
        part: Length,
        headline: "a midpoint on an end is not held",
        words: "does not count a midpoint as held when it lies exactly on the end of a covering \
                interval. There, exactly half is covered, and that is enough",
        forms: &[|m| m.reaches = |length, distance| distance < length],
    },
    Mistake {
        part: Length,
        headline: "a midpoint past the end is held",
        words: "counts a midpoint as held when it lies 0.5 past the end of a covering interval. \
                Less than half is covered there",
        forms: &[|m| m.reaches = |length, distance| distance <= length + 1],
    },
    Mistake {
        part: Length,
        headline: "reach off by a factor of 2",
        words: "lets a covering interval reach twice or half as far as its length. Check what is \
                doubled or halved, and what is not",
        forms: &[
            |m| m.reaches = |length, distance| distance <= 2 * length,
            |m| m.reaches = |length, distance| 2 * distance <= length,
        ],
    },
    Mistake {
        part: Length,
        headline: "distance measured between neighbours",
        words: "puts a midpoint in a group when it is near its neighbour. It must be near the \
                group's far end",
        forms: &[|m| m.sweep = by_neighbours],
    },
    Mistake {
        part: Length,
        headline: "cut at the largest gaps",
        words: "cuts the midpoints into K groups at the largest gaps. That makes the sum of the \
                lengths least, but not the longest of them",
        forms: &[
            |m| m.length = |t| cut_at_gaps(t, |gap, place| (gap, place)),
            |m| m.length = |t| cut_at_gaps(t, |gap, place| (gap, -place)),
        ],
    },
    Mistake {
        part: Length,
        headline: "span divided by K",
        words: "divides the distance between the outermost midpoints by K. The gaps between \
                midpoints need not be covered",
        forms: &[
            |m| m.length = |t| t.least_with(|length| length * t.k as i64 >= span(t.points)),
            |m| m.length = |t| t.floor.max(span(t.points) / t.k as i64),
        ],
    },
    Mistake {
        part: Length,
        headline: "groups of equal size",
        words: "gives each covering interval the same number of midpoints. A good group may have \
                many or few",
        forms: &[|m| {
            m.length = |t| longest_group(t, t.points.chunks(t.points.len().div_ceil(t.k)))
        }],
    },
    Mistake {
        part: Length,
        headline: "K ignored",
        words:
            "always uses one covering interval, whatever K is. That is right only for K = 1, or \
                where one interval is as good as K",
        forms: &[|m| m.length = |t| t.least_length(1)],
    },
    Mistake {
        part: Length,
        headline: "always half of the longest interval",
        words:
            "always answers half of the longest given interval, whatever K is. With few covering \
                intervals, the distances between the midpoints matter too",
        forms: &[|m| m.length = |t| t.floor],
    },
    Mistake {
        part: Length,
        headline: "one interval too many allowed",
        words: "allows K + 1 covering intervals. Check how they are counted",
        forms: &[|m| m.length = |t| t.least_length(t.k + 1)],
    },
    Mistake {
        part: Length,
        headline: "one interval too few allowed",
        words: "allows only K - 1 covering intervals. Exactly K are allowed too",
        forms: &[|m| m.length = |t| t.least_length(t.k - 1)],
    },
    Mistake {
        part: Length,
        headline: "exactly K demanded",
        words: "accepts a length only if it takes exactly K covering intervals. Fewer are allowed",
        forms: &[
            |m| m.length = |t| with_exactly_k(t).unwrap_or(t.floor),
            |m| m.length = |t| with_exactly_k(t).unwrap_or(NOT_FOUND),
            |m| m.length = |t| with_exactly_k(t).or(t.previous).unwrap_or(NOT_FOUND),
        ],
    },
    Mistake {
        part: Length,
        headline: "search bound kept between queries",
        words: "starts each search from the answer to the query before. K may go up or down from \
                one query to the next",
        forms: &[
            |m| m.length = |t| t.least_length(t.k).min(t.previous.unwrap_or(NOT_FOUND)),
            |m| m.length = |t| t.least_length(t.k).max(t.previous.unwrap_or(0)),
        ],
    },
    Mistake {
        part: Length,
        headline: "queries answered out of order",
        words: "answers the queries in the order of K. They must be answered in the order given",
        forms: &[
            |m| m.queries = |ks| ks.sort(),
            |m| m.queries = |ks| ks.sort_by_key(|&k| Reverse(k)),
        ],
    },
    Mistake {
        part: Length,
        headline: "queries left out",
        words: "leaves some query without an answer in the output. Each of the Q queries needs one",
        forms: &[
            |m| m.queries = |ks| ks.dedup(),
            |m| m.queries = |ks| ks.truncate(1),
            |m| m.queries = |ks| ks.truncate(ks.len() - 1),
        ],
    },
    Mistake {
        part: Length,
        headline: "values printed doubled",
        words: "prints every value doubled. Halve them again before printing",
        forms: &[|m| m.printed = |value| 2 * value],
    },
    Mistake {
        part: Length,
        headline: "the .5 is not printed",
        words: "prints only whole numbers. A value may end in .5",
        forms: &[|m| m.printed = |value| value / 2 * 2, |m| m.printed = down],
    },
    Mistake {
        part: Length,
        headline: "too few digits printed",
        words: "prints only the first few digits of a number, as cout does with a double (six). A \
                value can have nine digits",
        forms: &[with_digits::<6>, with_digits::<7>, with_digits::<8>],
    },
    Mistake {
        part: Cover,
        headline: "sweep from the left",
        words:
            "sweeps from left to right, and starts each covering interval at a midpoint. Such a \
                cover can be valid, but it is not the smallest",
        forms: &[|m| {
            m.sweep = |t, length| t.sweep_from_left(length);
            m.cover = |t, length| each(t, length, |Group { left, .. }, l| [left, left + l]);
        }],
    },
    Mistake {
        part: Cover,
        headline: "grouped from the left, then slid",
        words: "makes its groups from left to right, and then slides each covering interval left. \
                Other groups let the first intervals start further left",
        forms: &[|m| m.sweep = |t, length| t.sweep_from_left(length)],
    },
    Mistake {
        part: Cover,
        headline: "cover not slid left",
        words: "makes the right groups, but starts each covering interval at its first midpoint. \
                It could start further left",
        forms: &[|m| m.cover = |t, length| each(t, length, |g, l| [g.left, g.left + l])],
    },
    Mistake {
        part: Cover,
        headline: "cover made before the length is raised",
        words: "makes its groups with the length that just holds the midpoints, and only then \
                raises that length to half of the longest given interval. The cover must be made \
                with the final length",
        forms: &[
            |m| m.cover = |t, length| slid_left(t.groups(searched_from(0, t)), length),
            |m| m.cover = |t, length| slid_left(t.groups(searched_from(1, t)), length),
            |m| m.cover = |t, _| (RIGHT.cover)(t, searched_from(0, t)),
            |m| m.cover = |t, _| (RIGHT.cover)(t, searched_from(1, t)),
        ],
    },
    Mistake {
        part: Cover,
        headline: "intervals shrunk to their midpoints",
        words: "lets each covering interval run only from its first midpoint to its last. It may \
                then start too far right, and be too short to cover half of a given interval",
        forms: &[|m| m.cover = |t, length| t.groups(length)],
    },
    Mistake {
        part: Cover,
        headline: "cover kept right of zero",
        words: "never lets a covering interval start below 0. Its ends may be negative",
        forms: &[
            |m| m.cover = |t, length| each(t, length, |g, l| [(g.right - l).max(0), g.right]),
            |m| {
                m.cover = |t, length| each(t, length, |g, l| [(g.right - l).max(0), g.right.max(l)])
            },
        ],
    },
    Mistake {
        part: Cover,
        headline: "cover printed from right to left",
        words: "prints the covering intervals from right to left. They must go from left to right",
        forms: &[|m| m.cover = |t, length| (RIGHT.cover)(t, length).into_iter().rev().collect()],
    },
    Mistake {
        part: Cover,
        headline: "always K intervals",
        words:
            "always gives K as the number of covering intervals. The smallest cover may have fewer",
        forms: &[
            |m| m.count = |k, _| k,
            |m| m.cover = |t, length| padded(t, length, |cover| cover.insert(0, cover[0])),
            |m| m.cover = |t, length| padded(t, length, |cover| cover.push(cover[cover.len() - 1])),
        ],
    },
    Mistake {
        part: Cover,
        headline: "one interval each when K = N",
        words: "gives each given interval a covering interval of its own when K = N. The smallest \
                cover may have fewer",
        forms: &[|m| m.cover = one_each_if_allowed],
    },
    Mistake {
        part: Cover,
        headline: "cover made for a shorter length",
        words:
            "at times makes its cover as if the length were 0.5 shorter. It may keep the cover of \
                the last length that its search tried, or build the cover with < in place of <=",
        forms: &[
            |m| {
                m.other_cover = Some(|t, length| slid_left((t.method.cover)(t, length - 1), length))
            },
            |m| m.other_cover = Some(|t, length| (t.method.cover)(t, length - 1)),
        ],
    },
    Mistake {
        part: Cover,
        headline: "cover omitted",
        words: "gives 0 covering intervals. A right length alone earns 75%",
        forms: &[|m| m.cover = |_, _| Vec::new()],
    },
    Mistake {
        part: Cover,
        headline: "sign of -0.5 lost",
        words: "prints -0.5 as 0.5. In whole numbers -1 / 2 is 0, which has no sign",
        forms: &[|m| m.printed = |value| if value == -1 { 1 } else { value }],
    },
    Mistake {
        part: Cover,
        headline: "negative halves rounded down",
        words: "prints -0.5 as -1.5, and -1.5 as -2.5. A division that rounds down makes -1 / 2 \
                into -1",
        forms: &[|m| m.printed = |value| if value % 2 == -1 { value - 2 } else { value }],
    },
    Mistake {
        part: Cover,
        headline: "negative values lose their .5",
        words:
            "drops the .5 of a negative value. In C++ and Pascal, an odd negative number leaves \
                the remainder -1",
        forms: &[|m| m.printed = |value| if value % 2 == -1 { value + 1 } else { value }],
    },
    Mistake {
        part: Cover,
        headline: "minus signs lost",
        words: "prints no minus sign. An end of the cover may be negative",
        forms: &[|m| m.printed = i64::abs],
    },
    Mistake {
        part: Spelling,
        headline: "decimals on whole numbers",
        words: "prints whole numbers with decimals too. 3 must be written as 3, and not as 3.0",
        forms: &[
            |m| m.spell = |value| with_decimals(1, value),
            |m| m.spell = |value| with_decimals(2, value),
            |m| m.spell = |value| with_decimals(6, value),
        ],
    },
    Mistake {
        part: Spelling,
        headline: "too many decimals",
        words: "prints a half with several decimals. It must be written with one, as in 3.5",
        forms: &[
            |m| m.spell = |value| with_decimals(2 * (value & 1), value),
            |m| m.spell = |value| with_decimals(6 * (value & 1), value),
        ],
    },
    Mistake {
        part: Spelling,
        headline: "decimal comma",
        words: "prints a decimal comma. A half must be written with a point, as in 3.5",
        forms: &[|m| m.spell = |value| (RIGHT.spell)(value).replace('.', ",")],
    },
];

fn sum(interval: &Interval) -> i64 {
    interval.midpoint().doubled()
}

fn down(value: i64) -> i64 {
    value & !1
}

fn up(value: i64) -> i64 {
    down(value + 1)
}

fn span(points: &[i64]) -> i64 {
    points[points.len() - 1] - points[0]
}

/// From the leftmost end to the rightmost one, not doubled.
fn extent(task: &Task) -> Group {
    let left = task.intervals.iter().map(|it| it.start()).min().unwrap_or(0);
    let right = task.intervals.iter().map(|it| it.end()).max().unwrap_or(0);
    Group { left, right }
}

/// Sorts the intervals, and drops the one at this place unless it is the only one.
fn sort_and_drop(intervals: &mut Vec<Interval>, place: usize) {
    (RIGHT.sort)(intervals);
    if intervals.len() > 1 {
        intervals.remove(place);
    }
}

/// The least length at which the cover can hold all of this `part` of each given interval.
fn holding(task: &Task, part: fn(&Interval) -> [i64; 2]) -> i64 {
    let mut parts: Vec<[i64; 2]> = task.intervals.iter().map(part).collect();
    parts.sort();
    task.least_with(|length| {
        let mut ends: Vec<i64> = Vec::new();
        for &[left, right] in &parts {
            if ends.last().is_none_or(|&end| right > end) {
                ends.push(left + length);
            }
        }
        ends.len() <= task.k && parts.iter().all(|[left, right]| right - left <= length)
    })
}

/// The length that the search finds if it starts at `floor`, and not at the task's own floor.
fn searched_from(floor: i64, task: &Task) -> i64 {
    Task { floor, ..*task }.least_length(task.k)
}

pub fn found_up_to(bound: i64, task: &Task) -> i64 {
    match task.least_length(task.k) {
        length if length <= bound => length,
        _ => NOT_FOUND,
    }
}

fn with_exactly_k(task: &Task) -> Option<i64> {
    let length = task.least_length(task.k);
    (task.groups(length).len() == task.k).then_some(length)
}

fn longest_group<'a>(task: &Task, groups: impl Iterator<Item = &'a [i64]>) -> i64 {
    groups.map(span).fold(task.floor, i64::max)
}

/// Cuts after the K - 1 points that rank highest by the gap that follows them and by their place.
fn cut_at_gaps(task: &Task, rank: fn(i64, i64) -> (i64, i64)) -> i64 {
    let points = task.points;
    let mut cuts: Vec<usize> = (1..points.len()).collect();
    cuts.sort_by_key(|&at| Reverse(rank(points[at] - points[at - 1], at as i64)));
    cuts.truncate(task.k - 1);
    cuts.extend([0, points.len()]);
    cuts.sort();
    longest_group(task, cuts.windows(2).map(|ends| &points[ends[0]..ends[1]]))
}

fn by_neighbours(task: &Task, length: i64) -> Vec<Group> {
    let chains = task.points.chunk_by(|left, right| (task.method.reaches)(length, right - left));
    chains.map(|chain| Group { left: chain[0], right: chain[chain.len() - 1] }).collect()
}

/// The cover that has these `ends` for each group and the length.
fn each(task: &Task, length: i64, ends: fn(Group, i64) -> [i64; 2]) -> Vec<Group> {
    let all = task.groups(length).into_iter().map(|group| ends(group, length));
    all.map(|[left, right]| Group { left, right }).collect()
}

fn padded(task: &Task, length: i64, add_one: fn(&mut Vec<Group>)) -> Vec<Group> {
    let mut cover = (RIGHT.cover)(task, length);
    while cover.len() < task.k {
        add_one(&mut cover);
    }
    cover
}

fn one_each_if_allowed(task: &Task, length: i64) -> Vec<Group> {
    if task.k < task.points.len() {
        return (RIGHT.cover)(task, length);
    }
    task.points.iter().map(|&right| Group { left: right - length, right }).collect()
}

/// As `cout` does, this rounds a value to so many digits, and gives a longer one an exponent.
fn with_digits<const DIGITS: usize>(method: &mut Method) {
    method.printed = |value| {
        let rounded: f64 = format!("{:.*e}", DIGITS - 1, value as f64 / 2.0).parse().unwrap_or(0.0);
        (2.0 * rounded) as i64
    };
    method.spell = |value| match value.abs() / 2 < 10_i64.pow(DIGITS as u32) {
        true => (RIGHT.spell)(value),
        false => format!("{:e}", value as f64 / 2.0),
    };
}

fn with_decimals(decimals: i64, value: i64) -> String {
    format!("{:.*}", decimals as usize, value as f64 / 2.0)
}
