//! Paints the layout in characters. Every distinction has its own glyph; colour only repeats it.

use super::axis::{Axis, Label};
use super::panel::{zoom, Bar, LaneKind, Overview, Panel, Role, Symbol, View};
use super::wrap::wrap;
use super::Explanation;
use crate::message::{Locale, Message};
use anstyle::{AnsiColor, Style};
use std::ops::Range;

const NARROWEST: usize = 40;
const WIDEST: usize = 140;

const PLAIN: Style = Style::new();
const TITLE: Style = Style::new().bold();
const PROOF: Style = AnsiColor::Yellow.on_default();
const COVER: Style = AnsiColor::Cyan.on_default();
const FAULT: Style = AnsiColor::Red.on_default().bold();

/// Pictures and proofs for a window that is `width` characters wide.
pub fn terminal(explanations: &[Explanation<'_>], width: usize, locale: Locale) -> String {
    let mut page = Page::new(width, locale);
    let panels: Vec<_> =
        explanations.iter().map(|one| Panel::new(one, page.columns(), locale)).collect();
    for panel in &panels {
        page.paragraph(&panel.title, TITLE);
        page.pictures(panel);
        for sentence in &panel.proof {
            page.paragraph(sentence, PLAIN);
        }
        if let Some(remark) = &panel.remark {
            page.paragraph(&remark.text, if remark.is_fault { FAULT } else { PLAIN });
        }
        page.text.push('\n');
    }
    page.legend(&panels);
    page.text
}

/// The picture alone, for a report that has its own words.
pub fn terminal_picture(explanation: &Explanation<'_>, width: usize, locale: Locale) -> String {
    let mut page = Page::new(width, locale);
    page.pictures(&Panel::new(explanation, page.columns(), locale));
    page.text
}

struct Page {
    text: String,
    width: usize,
    locale: Locale,
}

impl Page {
    fn new(width: usize, locale: Locale) -> Page {
        Page { text: String::new(), width: width.clamp(NARROWEST, WIDEST), locale }
    }

    fn columns(&self) -> usize {
        self.width - self.gutter()
    }

    /// The columns on the left for the names of lanes.
    fn gutter(&self) -> usize {
        LaneKind::widest_name(self.locale) + 1
    }

    fn paragraph(&mut self, text: &Message, style: Style) {
        let text = text.in_locale(self.locale);
        self.text
            .extend(wrap(text, self.width).iter().map(|line| format!("{style}{line}{style:#}\n")));
    }

    fn line(&mut self, name: Option<Message>, line: &Line) {
        let name = name.as_ref().map_or("", |name| name.in_locale(self.locale));
        self.text += &format!("{name:gutter$}", gutter = self.gutter());
        for run in line.0.chunk_by(|a, b| a.style == b.style) {
            let (style, glyphs) =
                (run[0].style, String::from_iter(run.iter().map(|cell| cell.glyph)));
            self.text += &format!("{style}{glyphs}{style:#}");
        }
        self.text.push('\n');
    }

    fn pictures(&mut self, panel: &Panel) {
        self.text.push('\n');
        panel.overview.iter().for_each(|overview| self.overview(overview));
        panel.views.iter().for_each(|view| self.view(view));
    }

    fn overview(&mut self, overview: &Overview) {
        self.paragraph(&overview.caption, PLAIN);
        let [mut density, mut cover, mut close_ups] = <[Line; 3]>::default();
        for (column, share) in
            overview.density.iter().enumerate().filter(|(_, share)| **share > 0.0)
        {
            let glyph = ['▁', '▂', '▃', '▄', '▅', '▆', '▇', '█'][(8.0 * share).ceil() as usize - 1];
            density.put(column as f64, glyph, PLAIN);
        }
        overview.cover.iter().for_each(|span| cover.fill(span, '═', COVER));
        overview.close_ups.iter().for_each(|span| close_ups.fill(span, '▼', PROOF));
        self.line(Some(zoom()), &close_ups);
        self.line(Some(LaneKind::Given.name()), &density);
        self.line(Some(LaneKind::Cover.name()), &cover);
        self.axis(&overview.axis);
    }

    fn view(&mut self, view: &View) {
        view.caption.iter().for_each(|caption| self.paragraph(caption, PLAIN));
        for lane in &view.lanes {
            for (index, row) in lane.rows.iter().enumerate() {
                let [mut labels, mut bars] = <[Line; 2]>::default();
                for bar in row {
                    labels.write(&bar.label, style(lane.kind, bar.role));
                    bars.bar(lane.kind, bar);
                }
                self.line(None, &labels);
                self.line((index == 0).then(|| lane.kind.name()), &bars);
            }
        }
        self.axis(&view.axis);
    }

    fn axis(&mut self, axis: &Axis) {
        let [mut line, mut labels] = <[Line; 2]>::default();
        line.fill(&axis.extent(), '─', PLAIN);
        axis.breaks().into_iter().for_each(|column| line.cut(column));
        for tick in axis.ticks() {
            line.put(tick.column, '┬', PLAIN);
            labels.write(&tick.label, PLAIN);
        }
        self.line(None, &line);
        self.line(None, &labels);
        self.text.push('\n');
    }

    fn legend(&mut self, panels: &[Panel]) {
        let entry = |symbol: Symbol| {
            let sample = match symbol {
                Symbol::Midpoint => "●",
                Symbol::Covered | Symbol::CoveredByAttempt => "━━",
                Symbol::InProof => "◆",
                Symbol::Cover => "══",
                Symbol::Faulty => "✗",
                Symbol::Break => "//",
            };
            let meaning = symbol.meaning();
            Message::in_each(|it| {
                format!("{sample} {}", meaning.in_locale(it)).replace(' ', "\u{a0}")
            })
        };
        self.paragraph(
            &Message::joined(&Vec::from_iter(Panel::legend(panels).into_iter().map(entry)), "   "),
            PLAIN,
        );
    }
}

fn style(lane: LaneKind, role: Role) -> Style {
    match (role, lane) {
        (Role::Faulty, _) => FAULT,
        (Role::InProof, _) => PROOF,
        (Role::Plain, LaneKind::Cover | LaneKind::Right) => COVER,
        (Role::Plain, _) => PLAIN,
    }
}

#[derive(Clone, Copy)]
struct Cell {
    glyph: char,
    style: Style,
}

#[derive(Default)]
struct Line(Vec<Cell>);

impl Line {
    fn put(&mut self, column: f64, glyph: char, style: Style) {
        let index = column.round() as usize;
        self.0.resize(self.0.len().max(index + 1), Cell { glyph: ' ', style: PLAIN });
        self.0[index] = Cell { glyph, style };
    }

    fn fill(&mut self, span: &Range<f64>, glyph: char, style: Style) {
        for column in span.start.round() as usize..=span.end.round() as usize {
            self.put(column as f64, glyph, style);
        }
    }

    fn write(&mut self, label: &Label, style: Style) {
        for (offset, glyph) in label.text.chars().enumerate() {
            self.put(label.start + offset as f64, glyph, style);
        }
    }

    fn cut(&mut self, column: f64) {
        self.fill(&(column - 0.5..column + 0.5), '/', PLAIN);
    }

    fn bar(&mut self, lane: LaneKind, bar: &Bar) {
        let style = style(lane, bar.role);
        let [left, body, right] = match lane {
            LaneKind::Given => ['├', '─', '┤'],
            LaneKind::Gaps => ['|', '·', '|'],
            LaneKind::Cover | LaneKind::Right | LaneKind::Attempt | LaneKind::Output => {
                ['╞', '═', '╡']
            }
        };
        self.fill(&bar.span, body, style);
        bar.covered.iter().for_each(|covered| self.fill(covered, '━', style));
        if bar.span.start.round() < bar.span.end.round() {
            self.put(bar.span.start, left, style);
            self.put(bar.span.end, right, style);
        }
        match (bar.role, bar.midpoint) {
            (Role::Faulty, midpoint) => self.put(midpoint.unwrap_or(bar.span.start), '✗', style),
            (Role::InProof, Some(midpoint)) => self.put(midpoint, '◆', style),
            (Role::Plain, Some(midpoint)) => self.put(midpoint, '●', style),
            (_, None) => {}
        }
        bar.breaks.iter().for_each(|&column| self.cut(column));
    }
}
