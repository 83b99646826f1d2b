//! Paints the layout as a self-contained figure. It brings its own white card, so it reads the
//! same on any page. The colours are Okabe and Ito's, and every distinction has a shape as well.

use super::axis::{Axis, Label};
use super::panel::{zoom, Bar, LaneKind, Overview, Panel, Role, Symbol, View};
use super::wrap::wrap;
use super::Explanation;
use crate::message::{Locale, Message};
use std::ops::Range;
use svg::node::element::{Circle, Group, Path, Rectangle, Text, Title};
use svg::{Document, Node};

/// Pixels, for a hundred columns.
pub const FULL_WIDTH: u32 = 912;
const FEWEST_COLUMNS: f64 = 32.0;
/// Pixels for a column: wider than a digit of a label in any common sans-serif font.
const COLUMN: f64 = 8.0;
const MARGIN: f64 = 24.0;
const LEFT: f64 = MARGIN + 64.0;
/// Pixels for a character of a sentence, and of a title.
const LETTER: f64 = 7.7;
const TITLE_LETTER: f64 = 9.5;
const ROW: f64 = 33.0;
const BAR: f64 = 10.0;
const DENSITY: f64 = 48.0;

const INK: &str = "#1f2328";
const QUIET: &str = "#59636e";
const RULE: &str = "#dde1e6";
const PAPER: &str = "#ffffff";
const BLUE: &str = "#0072b2";
const SKY: &str = "#9bd1f2";
const ORANGE: &str = "#e69f00";
const VERMILION: &str = "#c04a00";

/// One panel for each explanation, and `note` beneath them, in about `width` pixels.
pub fn svg(
    explanations: &[Explanation<'_>],
    note: Option<&Message>,
    width: u32,
    locale: Locale,
) -> String {
    let columns = ((f64::from(width) - LEFT - MARGIN) / COLUMN).floor().max(FEWEST_COLUMNS);
    let width = LEFT + columns * COLUMN + MARGIN;
    let panels: Vec<_> =
        explanations.iter().map(|one| Panel::new(one, columns as usize, locale)).collect();
    let mut canvas = Canvas { back: Group::new(), front: Group::new(), y: MARGIN, width, locale };
    canvas.legend(&Panel::legend(&panels));
    panels.iter().for_each(|panel| canvas.panel(panel));
    note.iter().for_each(|note| canvas.paragraph(note, QUIET));

    let height = canvas.y + MARGIN;
    let card =
        rectangle(0.5..width - 0.5, 0.5..height - 0.5, PAPER).set("rx", 8).set("stroke", RULE);
    let titles: Vec<_> = panels.iter().map(|panel| panel.title.in_locale(locale)).collect();
    let document = Document::new()
        .set("viewBox", (0, 0, width, height))
        .set("width", width)
        .set("height", height)
        .set("role", "img")
        .set("font-family", "Helvetica, Arial, sans-serif")
        .set("font-size", 12);
    format!(
        "{}\n",
        document.add(Title::new(titles.join("; "))).add(card).add(canvas.back).add(canvas.front)
    )
}

/// Grows downwards from `y`.
struct Canvas {
    /// Grid lines, which are known last but go behind.
    back: Group,
    front: Group,
    y: f64,
    width: f64,
    locale: Locale,
}

impl Canvas {
    fn legend(&mut self, symbols: &[Symbol]) {
        let mut left = MARGIN;
        for &symbol in symbols {
            let meaning = symbol.meaning();
            let meaning = meaning.in_locale(self.locale);
            let room = 46.0 + 6.6 * meaning.chars().count() as f64;
            if left + room > self.width {
                (left, self.y) = (MARGIN, self.y + 20.0);
            }
            let (middle, sample) = (self.y + 4.0, left..left + 20.0);
            match symbol {
                Symbol::Midpoint => self.midpoint(left + 14.0, middle, Role::Plain),
                Symbol::InProof => self.midpoint(left + 14.0, middle, Role::InProof),
                Symbol::Faulty => self.midpoint(left + 14.0, middle, Role::Faulty),
                Symbol::Covered | Symbol::CoveredByAttempt => {
                    self.front.append(block(sample, middle, SKY))
                }
                Symbol::Cover => self.front.append(block(sample, middle, BLUE)),
                Symbol::Break => self.break_mark(left + 14.0, middle),
            }
            self.front.append(text(meaning, left + 26.0, middle + 4.0, QUIET));
            left += room;
        }
        self.y += 6.0;
    }

    fn panel(&mut self, panel: &Panel) {
        self.y += 16.0;
        self.back.append(stroke(format!("M{MARGIN} {}H{}", self.y, self.width - MARGIN), RULE));
        self.y += 6.0;
        for line in self.lines(&panel.title, TITLE_LETTER) {
            self.y += 22.0;
            let title = text(&line, MARGIN, self.y, INK);
            self.front.append(title.set("font-size", 17).set("font-weight", "bold"));
        }
        self.y += 6.0;
        panel.overview.iter().for_each(|overview| self.overview(overview));
        panel.views.iter().for_each(|view| self.view(view));
        panel.proof.iter().for_each(|sentence| self.paragraph(sentence, INK));
        if let Some(remark) = &panel.remark {
            self.paragraph(&remark.text, if remark.is_fault { VERMILION } else { INK });
        }
    }

    fn lines(&self, words: &Message, letter: f64) -> Vec<String> {
        wrap(words.in_locale(self.locale), ((self.width - 2.0 * MARGIN) / letter) as usize)
    }

    fn paragraph(&mut self, words: &Message, colour: &str) {
        for line in self.lines(words, LETTER) {
            self.y += 19.0;
            self.front.append(text(&line, MARGIN, self.y, colour).set("font-size", 14));
        }
        self.y += 3.0;
    }

    /// Writes the name of a row in the left margin.
    fn name(&mut self, name: Message, baseline: f64) {
        self.front.append(text(name.in_locale(self.locale), MARGIN, baseline, QUIET));
    }

    fn overview(&mut self, overview: &Overview) {
        self.paragraph(&overview.caption, QUIET);
        let top = self.y + 12.0;
        let base = top + 8.0 + DENSITY;
        for (column, share) in
            overview.density.iter().enumerate().filter(|(_, share)| **share > 0.0)
        {
            let centre = x(column as f64);
            self.front.append(rectangle(
                centre - 3.5..centre + 3.5,
                base - (DENSITY * share).max(2.0)..base,
                QUIET,
            ));
        }
        for span in &overview.cover {
            self.front.append(block(pixels(span), base + 14.0, BLUE));
        }
        for span in overview.close_ups.iter().map(pixels) {
            let frame = rectangle(span.start - 2.0..span.end + 2.0, top..base + 23.0, "none");
            self.front.append(frame.set("stroke", ORANGE).set("stroke-width", 2));
        }
        self.name(zoom(), top + 4.0);
        self.name(LaneKind::Given.name(), base - 8.0);
        self.name(LaneKind::Cover.name(), base + 18.0);
        self.y = base + 20.0;
        self.axis(&overview.axis, top);
    }

    fn view(&mut self, view: &View) {
        view.caption.iter().for_each(|caption| self.paragraph(caption, QUIET));
        let top = self.y + 8.0;
        for lane in &view.lanes {
            self.name(lane.kind.name(), self.y + ROW + 4.0);
            for row in &lane.rows {
                self.y += ROW;
                row.iter().for_each(|bar| self.bar(lane.kind, bar));
            }
        }
        self.y += 6.0;
        self.axis(&view.axis, top);
    }

    fn bar(&mut self, lane: LaneKind, bar: &Bar) {
        let (span, y) = (pixels(&bar.span), self.y);
        match (lane, bar.role) {
            (LaneKind::Given, role) => {
                self.front.append(block(span.clone(), y, PAPER));
                bar.covered
                    .iter()
                    .for_each(|covered| self.front.append(block(pixels(covered), y, SKY)));
                let (outline, width) = match role {
                    Role::Plain => (QUIET, 1),
                    Role::InProof => (ORANGE, 2),
                    Role::Faulty => (VERMILION, 2),
                };
                self.front.append(
                    block(span, y, "none").set("stroke", outline).set("stroke-width", width),
                );
            }
            (LaneKind::Gaps, _) => {
                let path = format!("M{0} {1}v10m0 -5H{2}m0 -5v10", span.start, y - 5.0, span.end);
                self.front.append(stroke(path, ORANGE).set("stroke-width", 2));
            }
            (_, Role::Faulty) => self.front.append(block(span, y, VERMILION)),
            (LaneKind::Cover | LaneKind::Right, _) => self.front.append(block(span, y, BLUE)),
            (LaneKind::Attempt | LaneKind::Output, _) => self.front.append(block(span, y, QUIET)),
        }
        if let Some(mark) = bar.midpoint.or((bar.role == Role::Faulty).then_some(bar.span.start)) {
            self.midpoint(x(mark), y, bar.role);
        }
        self.label(&bar.label, y - 10.0, if bar.role == Role::Faulty { VERMILION } else { INK });
        bar.breaks.iter().for_each(|&column| self.break_mark(x(column), y));
    }

    fn midpoint(&mut self, x: f64, y: f64, role: Role) {
        match role {
            Role::Plain => self
                .front
                .append(Circle::new().set("cx", x).set("cy", y).set("r", 3).set("fill", INK)),
            Role::InProof => {
                self.front.append(
                    stroke(format!("M{x} {y}m0 -7l7 7l-7 7l-7 -7z"), INK).set("fill", ORANGE),
                );
            }
            Role::Faulty => {
                let cross = format!("M{x} {y}m-6 -6l12 12m0 -12l-12 12");
                self.front.append(stroke(cross.clone(), PAPER).set("stroke-width", 6));
                self.front.append(stroke(cross, VERMILION).set("stroke-width", 3));
            }
        }
    }

    /// With grid lines up to `top`.
    fn axis(&mut self, axis: &Axis, top: f64) {
        self.y += 12.0;
        let (extent, y) = (pixels(&axis.extent()), self.y);
        self.front.append(stroke(format!("M{} {y}H{}", extent.start, extent.end), INK));
        for tick in axis.ticks() {
            self.back.append(stroke(format!("M{} {top}V{y}", x(tick.column)), RULE));
            self.front.append(stroke(format!("M{} {y}v5", x(tick.column)), INK));
            self.label(&tick.label, y + 19.0, INK);
        }
        for column in axis.breaks() {
            self.back.append(
                stroke(format!("M{} {top}V{y}", x(column)), QUIET).set("stroke-dasharray", "2 4"),
            );
            self.break_mark(x(column), y);
        }
        self.y += 26.0;
    }

    fn break_mark(&mut self, x: f64, y: f64) {
        self.front.append(rectangle(x - 3.0..x + 3.0, y - 7.0..y + 7.0, PAPER));
        self.front.append(stroke(format!("M{x} {y}m-6 7l6 -14m0 14l6 -14"), INK));
    }

    /// As near its anchor as its columns allow, and on paper so that no line runs through it.
    fn label(&mut self, label: &Label, baseline: f64, colour: &str) {
        let reach = 3.4 * label.text.len() as f64;
        let centre =
            x(label.anchor).clamp(x(label.start - 0.5) + reach, x(label.end() - 0.5) - reach);
        self.front.append(rectangle(
            centre - reach..centre + reach,
            baseline - 10.0..baseline + 3.0,
            PAPER,
        ));
        self.front.append(text(&label.text, centre, baseline, colour).set("text-anchor", "middle"));
    }
}

fn x(column: f64) -> f64 {
    rounded(LEFT + (column + 0.5) * COLUMN)
}

fn rounded(pixels: f64) -> f64 {
    (10.0 * pixels).round() / 10.0
}

/// Never too thin to see.
fn pixels(span: &Range<f64>) -> Range<f64> {
    let padding = (2.0 - COLUMN * (span.end - span.start)).max(0.0) / 2.0;
    rounded(x(span.start) - padding)..rounded(x(span.end) + padding)
}

fn rectangle(xs: Range<f64>, ys: Range<f64>, fill: &str) -> Rectangle {
    let corner = Rectangle::new().set("x", rounded(xs.start)).set("y", rounded(ys.start));
    corner
        .set("width", rounded(xs.end - xs.start))
        .set("height", rounded(ys.end - ys.start))
        .set("fill", fill)
}

fn block(xs: Range<f64>, middle: f64, fill: &str) -> Rectangle {
    rectangle(xs, middle - BAR / 2.0..middle + BAR / 2.0, fill)
}

fn stroke(path: String, colour: &str) -> Path {
    Path::new().set("d", path).set("fill", "none").set("stroke", colour)
}

fn text(content: &str, x: f64, baseline: f64, colour: &str) -> Text {
    Text::new(content).set("x", rounded(x)).set("y", baseline).set("fill", colour)
}
