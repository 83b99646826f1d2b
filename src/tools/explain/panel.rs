//! Where everything goes, in columns and rows. Both renderers paint this and nothing else.

use super::axis::{Axis, Label};
use super::selection::Scene;
use super::{proof, Explanation};
use crate::judge::{Span, Spot, Verdict};
use crate::message::{Locale, Message};
use crate::model::{Half, Interval};
use crate::text::{counted, Tenths};
use std::ops::Range;

/// The picture and the words for one query.
pub struct Panel {
    pub title: Message,
    pub overview: Option<Overview>,
    pub views: Vec<View>,
    pub proof: Vec<Message>,
    /// The checker's word on the attempt.
    pub remark: Option<Remark>,
}

pub struct Remark {
    pub text: Message,
    pub is_fault: bool,
}

/// A large input as a whole, a column at a time.
pub struct Overview {
    pub caption: Message,
    pub axis: Axis,
    /// The midpoints in each column, as a share of those in the fullest.
    pub density: Vec<f64>,
    /// The stretches of the cover, joined where they would touch.
    pub cover: Vec<Range<f64>>,
    pub close_ups: Vec<Range<f64>>,
}

/// One number line.
pub struct View {
    pub caption: Option<Message>,
    pub axis: Axis,
    pub lanes: Vec<Lane>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum LaneKind {
    Given,
    /// The distances between the certificate's midpoints.
    Gaps,
    Cover,
    /// The cover, where it stands beside an attempt.
    Right,
    Attempt,
    /// An attempt that is not the reader's own.
    Output,
}

/// The name of the row that shows where the close-ups are.
pub fn zoom() -> Message {
    say!("zoom", "detaliu")
}

impl LaneKind {
    /// How many letters the longest name has.
    pub fn widest_name(locale: Locale) -> usize {
        let kinds =
            [Self::Given, Self::Gaps, Self::Cover, Self::Right, Self::Attempt, Self::Output];
        kinds.map(|it| it.name().in_locale(locale).chars().count()).into_iter().fold(0, usize::max)
    }

    pub fn name(self) -> Message {
        match self {
            Self::Given => say!("given", "intervale"),
            Self::Gaps => say!("apart", "distanțe"),
            Self::Cover => say!("cover", "soluția"),
            Self::Right => say!("correct", "corect"),
            Self::Attempt => say!("yours", "al tău"),
            Self::Output => say!("output", "afișat"),
        }
    }
}

pub struct Lane {
    pub kind: LaneKind,
    /// Bars that, with their labels above them, do not meet.
    pub rows: Vec<Vec<Bar>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Plain,
    InProof,
    Faulty,
}

pub struct Bar {
    pub span: Range<f64>,
    /// The breaks of the axis that it crosses.
    pub breaks: Vec<f64>,
    pub midpoint: Option<f64>,
    /// The best overlap with one covering interval: the attempt's if there is one.
    pub covered: Option<Range<f64>>,
    pub role: Role,
    pub label: Label,
}

impl Panel {
    pub fn new(explanation: &Explanation<'_>, columns: usize, locale: Locale) -> Panel {
        let answer = &explanation.answer;
        let (k, length) = (answer.query().k(), answer.length());
        let count = count!(
            answer.cover().len() as u64,
            "covering interval",
            "covering intervals",
            "interval de acoperire",
            "intervale de acoperire"
        );
        let scenes = explanation.scenes();
        let remark = explanation.attempt.as_ref().map(|attempt| {
            let reason = attempt.report.as_message();
            let mut text =
                vec![say!("The output: {reason}.", "Răspunsul afișat: {reason}.", reason)];
            text.extend(explanation.unread());
            let is_fault = attempt.report.verdict() != Verdict::Correct;
            Remark { text: Message::joined(&text, " "), is_fault }
        });
        Panel {
            title: say!(
                "K = {k}: length {length}, with {count}",
                "K = {k}: lungimea {length}, cu {count}",
                count
            ),
            overview: explanation.is_large().then(|| overview(explanation, &scenes, columns)),
            views: scenes.into_iter().map(|it| view(explanation, it, columns, locale)).collect(),
            proof: proof::sentences(explanation),
            remark,
        }
    }

    /// The entries that a legend needs for these panels.
    pub fn legend(panels: &[Panel]) -> Vec<Symbol> {
        let views = || panels.iter().flat_map(|panel| &panel.views);
        let bars = || views().flat_map(|view| &view.lanes).flat_map(|lane| &lane.rows).flatten();
        let has_role = |role| bars().any(|bar| bar.role == role);
        let has_attempt = panels.iter().any(|panel| panel.remark.is_some());
        let has_break = views().any(|view| !view.axis.breaks().is_empty());
        let symbols = [
            (Symbol::Midpoint, true),
            (Symbol::Covered, !has_attempt),
            (Symbol::CoveredByAttempt, has_attempt),
            (Symbol::InProof, has_role(Role::InProof)),
            (Symbol::Cover, true),
            (Symbol::Faulty, has_role(Role::Faulty)),
            (Symbol::Break, has_break),
        ];
        symbols.into_iter().filter_map(|(symbol, is_used)| is_used.then_some(symbol)).collect()
    }
}

#[derive(Clone, Copy)]
pub enum Symbol {
    Midpoint,
    Covered,
    CoveredByAttempt,
    InProof,
    Cover,
    Faulty,
    Break,
}

impl Symbol {
    pub fn meaning(self) -> Message {
        match self {
            Self::Midpoint => say!("midpoint", "mijloc"),
            Self::Covered => say!("covered part", "partea acoperită"),
            Self::CoveredByAttempt => say!("covered by the output", "acoperit de răspunsul afișat"),
            Self::InProof => say!("forces the length", "impune lungimea"),
            Self::Cover => say!("covering interval", "interval de acoperire"),
            Self::Faulty => say!("mistake", "greșeală"),
            Self::Break => say!("stretch left out", "porțiune omisă"),
        }
    }
}

fn overview(explanation: &Explanation<'_>, scenes: &[Scene], columns: usize) -> Overview {
    let everything =
        explanation.given.iter().map(|&interval| interval.into()).chain(explanation.cover());
    let join = |a: Span, b: Span| Span { left: a.left.min(b.left), right: a.right.max(b.right) };
    let whole = everything.fold(explanation.given[0].into(), join);
    let axis = Axis::around(whole.left, whole.right, columns);

    let mut counts = vec![0u32; columns];
    for interval in explanation.given {
        counts[axis.column(interval.midpoint().into()).round() as usize] += 1;
    }
    let fullest = counts.iter().copied().fold(1, u32::max);

    let mut cover: Vec<Range<f64>> = Vec::new();
    for part in explanation.cover().map(|segment| span(&axis, segment)) {
        match cover.last_mut() {
            Some(last) if part.start - last.end < 0.25 => last.end = part.end,
            _ => cover.push(part),
        }
    }

    let n = explanation.given.len();
    Overview {
        caption: say!(
            "All {n} midpoints; the tallest column has {fullest}.",
            "Toate mijloacele ({n}); cea mai înaltă coloană are {fullest}."
        ),
        density: counts.iter().map(|&count| f64::from(count) / f64::from(fullest)).collect(),
        cover,
        close_ups: scenes.iter().map(|scene| axis.span(&scene.window)).collect(),
        axis,
    }
}

fn view(explanation: &Explanation<'_>, scene: Scene, columns: usize, locale: Locale) -> View {
    let given = || scene.given.iter().map(|&interval| Span::from(interval));
    let parts = || given().chain(scene.cover.iter().chain(&scene.attempt).copied());
    let midpoints = scene.given.iter().map(|interval| interval.midpoint().into());
    let marks: Vec<Tenths> =
        parts().flat_map(|part| [part.left, part.right]).chain(midpoints).collect();
    let finest = given().map(Span::length).min().unwrap_or(Tenths(i64::MAX));
    let axis = Axis::fitting(&marks, finest, columns);

    let covering = match explanation.attempt {
        Some(_) => explanation.attempted_cover().to_vec(),
        None => explanation.cover().collect(),
    };
    let given_bar = |&interval: &Interval| {
        let (role, label) = match explanation.spot() {
            Some(Spot::Uncovered(uncovered)) if uncovered == interval => {
                let label = say!("{interval} not covered", "{interval} neacoperit");
                (Role::Faulty, label.in_locale(locale).to_string())
            }
            _ if scene.proof.contains(&interval) => (Role::InProof, interval.to_string()),
            _ => (Role::Plain, interval.to_string()),
        };
        let overlap = Span::from(interval).best_overlap(&covering);
        Bar {
            midpoint: Some(axis.column(interval.midpoint().into())),
            covered: overlap.map(|overlap| span(&axis, overlap.part)),
            ..bar(&axis, interval.into(), role, label)
        }
    };
    let gap_bar = |pair: &[Interval]| {
        let [left, right] = [pair[0].midpoint(), pair[1].midpoint()];
        let distance = Half::from_doubled(right.doubled() - left.doubled());
        bar(
            &axis,
            Span { left: left.into(), right: right.into() },
            Role::InProof,
            distance.to_string(),
        )
    };
    let cover_bar = |&segment: &Span| bar(&axis, segment, Role::Plain, segment.to_string());
    let attempt_bar = |&segment: &Span| match explanation.faulty_span() {
        Some(faulty) if faulty == segment => {
            let label = say!("{segment} first mistake", "{segment} prima greșeală");
            bar(&axis, segment, Role::Faulty, label.in_locale(locale).to_string())
        }
        _ => cover_bar(&segment),
    };
    let cover_lane = if explanation.attempt.is_some() { LaneKind::Right } else { LaneKind::Cover };
    let is_others = explanation.attempt.as_ref().is_some_and(|attempt| !attempt.is_readers_own);
    let attempt_lane = if is_others { LaneKind::Output } else { LaneKind::Attempt };
    let lanes = [
        pack(LaneKind::Given, scene.given.iter().map(given_bar)),
        pack(LaneKind::Gaps, scene.proof.windows(2).map(gap_bar)),
        pack(cover_lane, scene.cover.iter().map(cover_bar)),
        pack(attempt_lane, scene.attempt.iter().map(attempt_bar)),
    ];
    View {
        caption: scene.caption,
        axis,
        lanes: lanes.into_iter().filter(|lane| !lane.rows.is_empty()).collect(),
    }
}

fn span(axis: &Axis, part: Span) -> Range<f64> {
    axis.span(&part.extent())
}

fn bar(axis: &Axis, part: Span, role: Role, text: String) -> Bar {
    let span = span(axis, part);
    let label = Label::centred(text, (span.start + span.end) / 2.0, axis.columns());
    let breaks = axis.breaks().into_iter().filter(|column| span.contains(column)).collect();
    Bar { span, breaks, midpoint: None, covered: None, role, label }
}

/// Puts each bar, from the left, in the first row that has room for it and its label.
fn pack(kind: LaneKind, bars: impl Iterator<Item = Bar>) -> Lane {
    let start = |bar: &Bar| bar.span.start.min(bar.label.start);
    let fits_after = |last: &Bar, bar: &Bar| match kind {
        // Each gap starts where the last one ends.
        LaneKind::Gaps => last.label.end() + 1.5 <= bar.label.start,
        _ => (last.span.end + 1.0).max(last.label.end()) + 1.0 <= start(bar),
    };
    let mut bars: Vec<Bar> = bars.collect();
    bars.sort_by(|a, b| start(a).total_cmp(&start(b)));
    let mut rows: Vec<Vec<Bar>> = Vec::new();
    for bar in bars {
        match rows.iter_mut().find(|row| row.last().is_some_and(|last| fits_after(last, &bar))) {
            Some(row) => row.push(bar),
            None => rows.push(vec![bar]),
        }
    }
    Lane { kind, rows }
}

#[cfg(all(test, feature = "generate"))]
mod tests {
    use super::*;
    use crate::model::Subtask;
    use crate::solve::Solver;
    use crate::tools::explain::explain;
    use crate::tools::generate::{Recipe, Shape};

    fn assert_apart_and_inside<'a>(labels: impl Iterator<Item = &'a Label>, columns: usize) {
        let mut free_from = 0.0;
        for label in labels {
            assert!(label.start >= free_from && label.end() <= columns as f64, "{}", label.text);
            free_from = label.end() + 1.0;
        }
    }

    #[test]
    fn labels_never_collide_and_bars_stay_inside() {
        for (&shape, n) in Shape::ALL.iter().flat_map(|s| [1, 2, 3, 7, 30, 31, 500].map(|n| (s, n)))
        {
            let problem =
                Recipe { subtask: Subtask::General, shape, n: Some(n), seed: 5 }.problem().unwrap();
            for explanation in explain(&Solver::from(&problem), problem.queries(), Vec::new()) {
                let locales = [Locale::English, Locale::Romanian];
                for (columns, locale) in
                    [32, 71, 104].into_iter().flat_map(|it| locales.map(|own| (it, own)))
                {
                    for view in Panel::new(&explanation, columns, locale).views {
                        let ticks = view.axis.ticks();
                        assert!(!ticks.is_empty(), "{problem}");
                        assert_apart_and_inside(ticks.iter().map(|tick| &tick.label), columns);
                        for row in view.lanes.iter().flat_map(|lane| &lane.rows) {
                            assert_apart_and_inside(row.iter().map(|bar| &bar.label), columns);
                            assert!(row
                                .iter()
                                .all(|bar| bar.span.start >= 0.0
                                    && bar.span.end < columns as f64 - 0.5));
                        }
                    }
                }
            }
        }
    }
}
