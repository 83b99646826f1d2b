//! Maps coordinates to columns. A column is one character wide, in the terminal and in the SVG.

use crate::text::Tenths;
use std::ops::{Range, RangeInclusive};

/// Twelve columns for a unit. Beyond that, the room is better spent on the breaks.
const MOST_BROKEN_SCALE: f64 = 1.2;
/// The fewest columns that stand for a stretch that is left out.
const BREAK: f64 = 5.0;
/// With more, the picture loses its proportions, and points on a straight line say it better.
const MOST_BREAKS: usize = 2;
/// The room that a piece of a broken axis needs for a tick's label.
const LEAST_PIECE: f64 = 11.0;
/// A bar that is narrower cannot show both of its ends and its midpoint.
const LEGIBLE: f64 = 2.0;

/// A stretch of the line that is drawn to scale.
#[derive(Clone, Copy)]
struct Piece {
    from: i64,
    to: i64,
    column: f64,
}

impl Piece {
    fn length(&self) -> f64 {
        (self.to - self.from) as f64
    }
}

pub struct Axis {
    pieces: Vec<Piece>,
    /// Columns for each tenth; the same in every piece.
    scale: f64,
    columns: usize,
}

pub struct Tick {
    pub column: f64,
    pub label: Label,
}

/// A text, and the columns from `start` on that are kept for it.
pub struct Label {
    /// The column that it speaks of.
    pub anchor: f64,
    pub start: f64,
    pub text: String,
}

impl Label {
    /// Centred on `column` as far as the picture's edges allow.
    pub fn centred(mut text: String, column: f64, columns: usize) -> Label {
        if text.chars().count() > columns {
            // The words after an interval go first: the bar's own mark says the same.
            text = match text.split_inclusive(']').next().filter(|ends| ends.len() <= columns) {
                Some(ends) => ends.to_string(),
                None => format!("{}...", &text[..columns - 3]),
            };
        }
        let width = text.chars().count() as f64;
        Label {
            anchor: column,
            start: (column + 0.5 - width / 2.0).min(columns as f64 - width).max(0.0),
            text,
        }
    }

    pub fn end(&self) -> f64 {
        self.start + self.text.chars().count() as f64
    }
}

impl Axis {
    /// A straight line that reaches a little further, to round values.
    pub fn around(from: Tenths, to: Tenths, columns: usize) -> Axis {
        let unit = 10i64.pow((to - from).0.max(1).ilog10().saturating_sub(1));
        let ends = [from.0.div_euclid(unit) * unit, -(-to.0).div_euclid(unit) * unit];
        Axis::straight(ends[0], ends[1], columns)
    }

    /// A straight line if that shows the length `finest`. Otherwise, if leaving out a few long
    /// stretches between marks would show it, those are left out.
    pub fn fitting(marks: &[Tenths], finest: Tenths, columns: usize) -> Axis {
        let marks = ascending(marks);
        let straight = Axis::straight(marks[0], marks[marks.len() - 1], columns);
        if straight.scale * finest.0 as f64 >= LEGIBLE / 2.0 {
            return straight;
        }
        let mut widest: Vec<usize> = (1..marks.len()).collect();
        widest.sort_by_key(|&after| marks[after - 1] - marks[after]);
        let most = ((columns as f64 - LEAST_PIECE) / (LEAST_PIECE + BREAK)) as usize;
        (1..=most.min(MOST_BREAKS).min(widest.len()))
            .map(|breaks| Axis::broken(&marks, &widest[..breaks], columns))
            .find(|axis| axis.scale * finest.0 as f64 >= LEGIBLE)
            .unwrap_or(straight)
    }

    fn straight(from: i64, to: i64, columns: usize) -> Axis {
        let piece = Piece { from, to, column: 0.0 };
        let scale = evened((columns - 1) as f64 / piece.length().max(1.0));
        Axis { pieces: vec![piece], scale, columns }
    }

    /// Breaks the line before each mark that `breaks` indexes. Each piece is centred in a slot that
    /// is wide enough for a tick's label, and the breaks share the columns that are left.
    fn broken(marks: &[i64], breaks: &[usize], columns: usize) -> Axis {
        let mut cuts = [&[0, marks.len()], breaks].concat();
        cuts.sort_unstable();
        let piece =
            |cut: &[usize]| Piece { from: marks[cut[0]], to: marks[cut[1] - 1], column: 0.0 };
        let mut pieces: Vec<Piece> = cuts.windows(2).map(piece).collect();

        let width = (columns - 1) as f64;
        let room = width - BREAK * breaks.len() as f64;
        let least_slot = LEAST_PIECE.min(room / pieces.len() as f64);
        let scale = evened(greatest_scale(&pieces, room, least_slot).min(MOST_BROKEN_SCALE));
        let slot = |piece: &Piece| (scale * piece.length()).max(least_slot);
        let between = (width - pieces.iter().map(slot).sum::<f64>()) / breaks.len() as f64;

        let mut slot_start = 0.0;
        for piece in &mut pieces {
            piece.column = slot_start + (slot(piece) - scale * piece.length()) / 2.0;
            slot_start += slot(piece) + between;
        }
        Axis { pieces, scale, columns }
    }

    /// The column of a value; the nearest one if the value is not on the axis.
    pub fn column(&self, value: Tenths) -> f64 {
        let piece =
            self.pieces.iter().rfind(|piece| piece.from <= value.0).unwrap_or(&self.pieces[0]);
        piece.column + self.scale * (value.0.clamp(piece.from, piece.to) - piece.from) as f64
    }

    pub fn span(&self, values: &RangeInclusive<Tenths>) -> Range<f64> {
        self.column(*values.start())..self.column(*values.end())
    }

    pub fn columns(&self) -> usize {
        self.columns
    }

    /// The columns from the first mark to the last.
    pub fn extent(&self) -> Range<f64> {
        self.pieces[0].column..self.column(Tenths(i64::MAX))
    }

    /// The middle column of each stretch that is left out.
    pub fn breaks(&self) -> Vec<f64> {
        let middle = |pair: &[Piece]| (self.column(Tenths(pair[0].to)) + pair[1].column) / 2.0;
        self.pieces.windows(2).map(middle).collect()
    }

    /// Ticks at round values, as close as their labels allow, and at least one in each piece.
    pub fn ticks(&self) -> Vec<Tick> {
        let roundness =
            (1..18).flat_map(|exponent| [1, 2, 5].map(|digit| digit * 10i64.pow(exponent)));
        let mut steps = roundness.filter(|&step| self.scale * step as f64 >= 5.0);
        let has_room = |ticks: &Vec<Tick>| {
            ticks.windows(2).all(|t| t[0].label.end() + 2.0 <= t[1].label.start)
        };
        steps.find_map(|step| Some(self.ticks_every(step)).filter(has_room)).unwrap_or_default()
    }

    fn ticks_every(&self, step: i64) -> Vec<Tick> {
        let values = |piece: &Piece| {
            let multiples = -(-piece.from).div_euclid(step)..=piece.to.div_euclid(step);
            let values: Vec<i64> = multiples.map(|multiple| multiple * step).collect();
            if values.is_empty() {
                vec![piece.from]
            } else {
                values
            }
        };
        let tick = |value: i64| {
            let column = self.column(Tenths(value));
            Tick { column, label: Label::centred(Tenths(value).to_string(), column, self.columns) }
        };
        self.pieces.iter().flat_map(values).map(tick).collect()
    }
}

/// The scale at which the pieces fill `room`. However many of the shortest take `least_slot`
/// columns each, the others must fit in the rest.
fn greatest_scale(pieces: &[Piece], room: f64, least_slot: f64) -> f64 {
    let mut lengths: Vec<f64> = pieces.iter().map(Piece::length).collect();
    lengths.sort_by(f64::total_cmp);
    let fitting = |padded: usize| {
        (room - least_slot * padded as f64) / lengths[padded..].iter().sum::<f64>().max(1.0)
    };
    (0..lengths.len()).map(fitting).fold(f64::INFINITY, f64::min)
}

/// Whole columns for each half keep equal lengths looking equal in a terminal.
fn evened(scale: f64) -> f64 {
    let per_half = 5.0 * scale;
    if per_half >= 3.0 {
        per_half.floor() / 5.0
    } else {
        scale
    }
}

fn ascending(marks: &[Tenths]) -> Vec<i64> {
    let mut marks: Vec<i64> = marks.iter().map(|mark| mark.0).collect();
    marks.sort_unstable();
    marks.dedup();
    marks
}
