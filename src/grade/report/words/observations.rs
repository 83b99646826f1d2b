//! The words for what a program did. A hint is a question, and names more than one possibility.

use crate::grade::reasoning::{Change, Condition, Observation, Observed, Proviso};

pub fn title(observation: Observation) -> String {
    match observation {
        Observation::RightAfter(change) => after(change).into(),
        Observation::RightWhenever(condition) => whenever(condition).into(),
        Observation::RightUpToLength(most) => format!("right until the answer passes {most}"),
        Observation::RightUpToSize(most) => format!("right until N passes {most}"),
        Observation::OffByHalf => "wrong lengths are off by 0.5".into(),
        Observation::SlowEvenWith { intervals } => format!("out of time even with N = {intervals}"),
        Observation::TimeGrowsWithAnswer => "the time grows with the answer".into(),
        Observation::TimeGrowsAsSquare => "the time grows as N * N".into(),
        Observation::NeedsTime(_) => "right lengths, but too slow".into(),
    }
}

fn after(change: Change) -> &'static str {
    match change {
        Change::QueriesAlone => "right when each query is asked alone",
        Change::OtherOrder => "right when the same intervals come in another order",
    }
}

fn whenever(condition: Condition) -> &'static str {
    match condition {
        Condition::OneInterval => "right whenever N = 1",
        Condition::AtMostTwoDisjoint => "right for one interval, or two disjoint ones",
        Condition::AtMostTwo => "right whenever N is 1 or 2",
        Condition::SeveralIntervals => "right whenever N > 1",
        Condition::OneQueryWithKOne => "right whenever Q = K = 1",
        Condition::KOne => "right whenever K = 1",
        Condition::KAboveOne => "right whenever K > 1",
        Condition::KBelowN => "right whenever K < N",
        Condition::Disjoint => "right whenever the intervals are disjoint",
        Condition::NotNested => "right whenever no interval lies inside another",
        Condition::MidpointsDiffer => "right whenever all midpoints differ",
        Condition::AllKNeeded => "right whenever the cover needs all K intervals",
        Condition::MidpointsDecide => {
            "right whenever the answer is more than half of the longest interval"
        }
        Condition::CoverAboveZero => "right whenever the cover starts above 0",
        Condition::SmallCoordinates => "right whenever the coordinates are at most 100",
    }
}

pub fn text(Observed { observation, provisos }: &Observed) -> String {
    let mut sentences = vec![match observation {
        Observation::RightAfter(_) => {
            "This held for every failing input that was tried again.".into()
        }
        Observation::TimeGrowsWithAnswer => "This was seen with only four intervals.".into(),
        Observation::TimeGrowsAsSquare => {
            "Twice in a row, four times as many intervals took at least ten times as long.".into()
        }
        Observation::NeedsTime(time) => {
            format!("The test below needs {:.1} s.", time.as_secs_f64())
        }
        Observation::SlowEvenWith { .. } => "N can be 100000.".into(),
        _ => "This held in every run.".into(),
    }];
    sentences.extend(provisos.iter().map(|&it| proviso(it)));
    sentences.extend(hint(*observation).map(String::from));
    sentences.join(" ")
}

pub fn proviso(proviso: Proviso) -> String {
    match proviso {
        Proviso::Subtask(subtask) => {
            format!("Only inputs of subtask {} are counted.", subtask.number())
        }
        Proviso::SmallCoordinates => "Coordinates above 100 are not counted.".into(),
        Proviso::Lengths => "Only the lengths are counted, and not the covers.".into(),
    }
}

fn hint(observation: Observation) -> Option<&'static str> {
    Some(match observation {
        Observation::RightAfter(Change::QueriesAlone) => {
            "Does a variable or a vector keep its old value, or is a query left out?"
        }
        Observation::RightAfter(Change::OtherOrder) => {
            "Is a sort missing or incomplete, or does finding a minimum or a maximum depend on the order?"
        }
        Observation::RightWhenever(Condition::CoverAboveZero) => {
            "Is 0 or a negative end avoided, or printed wrongly?"
        }
        Observation::RightWhenever(Condition::SmallCoordinates) => {
            "Is a type too small or not exact, is a bound too low, or does a loop or an array grow \
             with the coordinates?"
        }
        Observation::RightUpToLength(_) => "Is an upper bound, or a starting value, too low?",
        Observation::RightUpToSize(_) => "Does an array have a fixed size, or is there a limit on N?",
        Observation::OffByHalf => "Does it come from the end of a search, a comparison, or rounding?",
        Observation::SlowEvenWith { .. } => "Does a loop never end, or are too many possibilities tried?",
        Observation::TimeGrowsWithAnswer => "Does a loop go through every length, or every coordinate?",
        _ => return None,
    })
}
