//! The known ways to get the problem wrong, each with the behaviour that it names.

use super::method::{half, longest_half, slid_left, Group, Method, Task, RIGHT, TOO_LONG};
use crate::grade::run::Run;
use crate::judge::Score;
use crate::model::Interval;
use crate::tools::generate::TOP;
use std::cmp::Reverse;
use Mistake::*;

#[derive(
    Clone, Copy, Debug, PartialEq, strum::EnumString, strum::IntoStaticStr, strum::VariantNames,
)]
#[strum(serialize_all = "kebab-case")]
pub enum Mistake {
    MidpointsRounded,
    MidpointsInFloat,
    EndsForMidpoints,
    WholeIntervals,
    WholeCoverHalved,
    AlwaysSameHalf,
    MidpointLeftOut,
    NotSorted,
    SortedByLeftEnd,
    SortedByRightEnd,
    LongestIgnored,
    BoundFromWrongInterval,
    BoundIsWholeLength,
    BoundHalvedTwice,
    BoundRounded,
    BoundOffByHalf,
    HalfNeverTried,
    OnlyWholeLengths,
    SearchOneStepOff,
    UpperBoundNotDoubled,
    UpperBoundFromCoordinates,
    UpperBoundBelowLower,
    EndNotHeld,
    ReachOffByFactor,
    DistanceToNeighbour,
    CutAtLargestGaps,
    SpanDividedByK,
    EqualGroups,
    KIgnored,
    OneTooMany,
    OneTooFew,
    ExactlyK,
    BoundKeptBetweenQueries,
    QueriesOutOfOrder,
    QueriesLeftOut,
    PrintedDoubled,
    HalfNotPrinted,
    SweepFromLeft,
    GroupedFromLeft,
    NotSlidLeft,
    CoverBeforeRaising,
    ShrunkToMidpoints,
    KeptRightOfZero,
    RightToLeft,
    AlwaysKIntervals,
    OneEachWhenKIsN,
    CoverForShorterLength,
    CoverOmitted,
    SignOfHalfLost,
    NegativeRoundedDown,
    NegativeLosesHalf,
    MinusLost,
}

/// The first part of an answer in which a mistake shows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Part {
    Length,
    Cover,
}

impl Part {
    /// Whether every answer of the run is right, up to and including this part.
    pub fn is_right_in(self, run: &Run) -> bool {
        run.score() == Score::FULL || (self == Part::Length && run.score() > Score::ZERO)
    }
}

/// One way in which programs make a mistake, as a change to the right method.
#[derive(Clone, Copy)]
pub struct Form {
    pub mistake: Mistake,
    pub apply: fn(&mut Method),
}

type Table = &'static [(Mistake, &'static [fn(&mut Method)])];

const OF_LENGTHS: Table = &[
    (MidpointsRounded, &[|m| m.point = |i| down(sum(i)), |m| m.point = |i| up(sum(i))]),
    (
        MidpointsInFloat,
        &[
            |m| m.point = |i| sum(i) as f32 as i64,
            |m| m.point = |i| (i.start() as f32 + i.end() as f32) as i64,
        ],
    ),
    (EndsForMidpoints, &[|m| m.point = |i| 2 * i.start(), |m| m.point = |i| 2 * i.end()]),
    (WholeIntervals, &[|m| m.search = |t| holding(t, |i| [2 * i.start(), 2 * i.end()])]),
    (WholeCoverHalved, &[|m| m.search = |t| holding(t, |i| [2 * i.start(), 2 * i.end()]) / 2]),
    (
        AlwaysSameHalf,
        &[
            |m| m.search = |t| holding(t, |i| [2 * i.start(), sum(i)]),
            |m| m.search = |t| holding(t, |i| [sum(i), 2 * i.end()]),
        ],
    ),
    (
        MidpointLeftOut,
        &[
            |m| m.sort = |all| sort_and_drop(all, 0),
            |m| m.sort = |all| sort_and_drop(all, all.len() - 1),
        ],
    ),
    (NotSorted, &[|m| m.sort = |_| {}]),
    (
        SortedByLeftEnd,
        &[
            |m| m.sort = |all| all.sort(),
            |m| m.sort = |all| all.sort_by_key(|i| i.start()),
            |m| m.sort = |all| all.sort_by_key(|i| (i.start(), Reverse(i.end()))),
        ],
    ),
    (
        SortedByRightEnd,
        &[
            |m| m.sort = |all| all.sort_by_key(|i| (i.end(), i.start())),
            |m| m.sort = |all| all.sort_by_key(|i| i.end()),
            |m| m.sort = |all| all.sort_by_key(|i| (i.end(), Reverse(i.start()))),
        ],
    ),
    (
        LongestIgnored,
        &[|m| m.lower_bound = |_| 0, |m| m.lower_bound = |_| 1, |m| m.lower_bound = |_| 2],
    ),
    (
        BoundFromWrongInterval,
        &[
            |m| m.lower_bound = |all| half(&all[0]),
            |m| m.lower_bound = |all| half(&all[all.len() - 1]),
            |m| m.lower_bound = |all| all.iter().map(half).min().unwrap_or(0),
            |m| m.lower_bound = |all| half_of_greatest(all, |i| [sum(i), 0]),
            |m| m.lower_bound = |all| half_of_greatest(all, |i| [sum(i), half(i)]),
            |m| m.lower_bound = |all| all.iter().min_by_key(|i| sum(i)).map_or(0, half),
            |m| m.lower_bound = |all| half_of_greatest(all, |i| [-sum(i), -half(i)]),
        ],
    ),
    (BoundIsWholeLength, &[|m| m.lower_bound = |all| 2 * longest_half(all)]),
    (BoundHalvedTwice, &[|m| m.lower_bound = |all| longest_half(all) / 2]),
    (
        BoundRounded,
        &[
            |m| m.lower_bound = |all| up(longest_half(all)),
            |m| m.lower_bound = |all| down(longest_half(all)),
            |m| m.lower_bound = |all| down(longest_half(all)).max(1),
        ],
    ),
    (
        BoundOffByHalf,
        &[
            |m| m.lower_bound = |all| longest_half(all) + 1,
            |m| m.lower_bound = |all| longest_half(all) - 1,
        ],
    ),
    (HalfNeverTried, &[|m| m.lower_bound = |all| longest_half(all).max(2)]),
    (OnlyWholeLengths, &[|m| m.search = |t| up(t.least_length(t.k))]),
    (
        SearchOneStepOff,
        &[|m| m.search = |t| t.least_length(t.k) + 1, |m| m.search = |t| t.least_length(t.k) - 1],
    ),
    (
        UpperBoundNotDoubled,
        &[
            |m| m.capped = |_, length| length.min(TOP),
            |m| m.capped = |_, length| length.min(TOP + 1),
            |m| m.capped = |_, length| if length <= TOP { length } else { 0 },
            |m| m.capped = |t, length| stale_above(TOP, t, length),
        ],
    ),
    (
        UpperBoundFromCoordinates,
        &[
            |m| m.capped = |t, length| length.min(extent(t).right),
            |m| m.capped = |t, length| length.min(extent(t).right + 1),
            |m| m.capped = |t, length| length.min(extent(t).right - extent(t).left),
            |m| m.capped = |t, length| stale_above(extent(t).right, t, length),
        ],
    ),
    (
        UpperBoundBelowLower,
        &[
            |m| m.capped = |t, length| length.min(span(t.points)),
            |m| m.capped = |t, length| if length <= span(t.points) { length } else { 0 },
            |m| m.capped = |t, length| stale_above(span(t.points), t, length),
        ],
    ),
    (EndNotHeld, &[|m| m.reaches = |length, distance| distance < length]),
    (
        ReachOffByFactor,
        &[
            |m| m.reaches = |length, distance| distance <= 2 * length,
            |m| m.reaches = |length, distance| 2 * distance <= length,
        ],
    ),
    (DistanceToNeighbour, &[|m| m.sweep = by_neighbours]),
    (
        CutAtLargestGaps,
        &[
            |m| m.search = |t| cut_at_gaps(t, |gap, place| (gap, place)),
            |m| m.search = |t| cut_at_gaps(t, |gap, place| (gap, -place)),
        ],
    ),
    (
        SpanDividedByK,
        &[
            |m| m.search = |t| t.least_with(|length| length * t.k as i64 >= span(t.points)),
            |m| m.search = |t| t.lower_bound.max(span(t.points) / t.k as i64),
        ],
    ),
    (
        EqualGroups,
        &[|m| m.search = |t| longest_group(t, t.points.chunks(t.points.len().div_ceil(t.k)))],
    ),
    (KIgnored, &[|m| m.search = |t| t.least_length(1)]),
    (OneTooMany, &[|m| m.search = |t| t.least_length(t.k + 1)]),
    (
        OneTooFew,
        &[
            |m| m.search = |t| t.least_length(t.k - 1),
            |m| m.search = |t| t.least_length((t.k - 1).max(1)),
        ],
    ),
    (
        ExactlyK,
        &[
            |m| m.search = |t| with_exactly_k(t).unwrap_or(t.lower_bound),
            |m| m.search = |t| with_exactly_k(t).unwrap_or(0),
            |m| m.search = |t| with_exactly_k(t).unwrap_or(TOO_LONG),
            |m| m.search = |t| with_exactly_k(t).or(t.previous).unwrap_or(0),
        ],
    ),
    (
        BoundKeptBetweenQueries,
        &[
            |m| m.search = |t| t.least_length(t.k).min(t.previous.unwrap_or(TOO_LONG)),
            |m| m.search = |t| t.least_length(t.k).max(t.previous.unwrap_or(0)),
        ],
    ),
    (
        QueriesOutOfOrder,
        &[|m| m.queries = |ks| ks.sort(), |m| m.queries = |ks| ks.sort_by_key(|&k| Reverse(k))],
    ),
    (
        QueriesLeftOut,
        &[
            |m| m.queries = |ks| ks.dedup(),
            |m| m.queries = |ks| ks.truncate(1),
            |m| m.queries = |ks| ks.truncate(ks.len() - 1),
        ],
    ),
    (PrintedDoubled, &[|m| m.printed = |value| 2 * value]),
    (HalfNotPrinted, &[|m| m.printed = |value| value / 2 * 2, |m| m.printed = down]),
];

const OF_COVERS: Table = &[
    (
        SweepFromLeft,
        &[|m| {
            m.sweep = |t, length| t.sweep_from_left(length);
            m.cover = |t, length| each(t, length, |Group { left, .. }, l| [left, left + l]);
        }],
    ),
    (GroupedFromLeft, &[|m| m.sweep = |t, length| t.sweep_from_left(length)]),
    (NotSlidLeft, &[|m| m.cover = |t, length| each(t, length, |g, l| [g.left, g.left + l])]),
    (
        CoverBeforeRaising,
        &[
            |m| m.cover = |t, length| slid_left(t.groups(searched_from(0, t)), length),
            |m| m.cover = |t, length| slid_left(t.groups(searched_from(1, t)), length),
            |m| m.cover = |t, _| (RIGHT.cover)(t, searched_from(0, t)),
            |m| m.cover = |t, _| (RIGHT.cover)(t, searched_from(1, t)),
        ],
    ),
    (ShrunkToMidpoints, &[|m| m.cover = |t, length| t.groups(length)]),
    (
        KeptRightOfZero,
        &[
            |m| m.cover = |t, length| each(t, length, |g, l| [(g.right - l).max(0), g.right]),
            |m| m.cover = |t, length| each(t, length, |g, l| [g.right.max(l) - l, g.right.max(l)]),
        ],
    ),
    (
        RightToLeft,
        &[|m| m.cover = |t, length| (RIGHT.cover)(t, length).into_iter().rev().collect()],
    ),
    (
        AlwaysKIntervals,
        &[
            |m| m.count = |k, _| k,
            |m| m.cover = |t, length| padded(t, length, |cover| cover.insert(0, cover[0])),
            |m| m.cover = |t, length| padded(t, length, |cover| cover.push(cover[cover.len() - 1])),
        ],
    ),
    (OneEachWhenKIsN, &[|m| m.cover = one_each_if_allowed]),
    (
        CoverForShorterLength,
        &[
            |m| m.other_cover = Some(|t, l| slid_left((t.method.cover)(t, l - 1), l)),
            |m| m.other_cover = Some(|t, l| (t.method.cover)(t, l - 1)),
        ],
    ),
    (CoverOmitted, &[|m| m.cover = |_, _| Vec::new()]),
    (SignOfHalfLost, &[|m| m.printed = |value| if value == -1 { 1 } else { value }]),
    (
        NegativeRoundedDown,
        &[|m| m.printed = |value| if value % 2 == -1 { value - 2 } else { value }],
    ),
    (NegativeLosesHalf, &[|m| m.printed = |value| if value % 2 == -1 { value + 1 } else { value }]),
    (MinusLost, &[|m| m.printed = i64::abs]),
];

impl Mistake {
    pub fn part(self) -> Part {
        if OF_COVERS.iter().any(|(mistake, _)| *mistake == self) {
            Part::Cover
        } else {
            Part::Length
        }
    }
}

/// Every form of every mistake.
pub fn forms() -> Vec<Form> {
    let mut all = Vec::new();
    for &(mistake, forms) in OF_LENGTHS.iter().chain(OF_COVERS) {
        all.extend(forms.iter().map(|&apply| Form { mistake, apply }));
    }
    all
}

/// The right method, changed by each of the `forms`.
pub fn method_with(forms: &[Form]) -> Method {
    let mut method = RIGHT;
    forms.iter().for_each(|form| (form.apply)(&mut method));
    method
}

/// Half of the interval that has the greatest key. Among equals, that is the last one.
fn half_of_greatest(intervals: &[Interval], key: fn(&Interval) -> [i64; 2]) -> i64 {
    intervals.iter().max_by_key(|interval| key(interval)).map_or(0, half)
}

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

/// The length that the search finds if it starts from another lower bound.
fn searched_from(lower_bound: i64, task: &Task) -> i64 {
    Task { lower_bound, ..*task }.least_length(task.k)
}

/// What a search gives if it stops at `bound`, and has kept the answer to the query before.
fn stale_above(bound: i64, task: &Task, length: i64) -> i64 {
    if length <= bound {
        length
    } else {
        task.previous.unwrap_or(0)
    }
}

fn with_exactly_k(task: &Task) -> Option<i64> {
    let length = task.least_length(task.k);
    (task.groups(length).len() == task.k).then_some(length)
}

fn longest_group<'a>(task: &Task, groups: impl Iterator<Item = &'a [i64]>) -> i64 {
    groups.map(span).fold(task.lower_bound, i64::max)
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
