//! The numbered causes of a report, as lines that fit a window.

use super::example::{Column, Example, Viewer};
use super::feedback::{FailingInput, Feedback, Paragraph, Section};
use super::words::place;
use crate::message::{Locale, Message};
use crate::system::colours::{BAD, BOLD};
use crate::text::escaped;
use crate::tools::explain::wrap;
use anstyle::Style;

const INDENT: &str = "   ";
/// With the points and their table, this fills a window of 35 lines.
const PICTURE_FITS_IN: usize = 26;
/// Three columns of this width fit beside each other.
const COLUMN_WIDTH: usize = 21;

/// The later causes lose their inputs if there would be more than `height` lines.
pub fn lines(report: &Feedback, width: usize, height: usize, locale: Locale) -> Vec<String> {
    let writer = Writer { width, locale };
    let news = Vec::from_iter(report.news.iter().flat_map(|it| writer.heading(it, Style::new())));
    let warnings = Vec::from_iter(report.warnings.iter().flat_map(|it| writer.section(it, BAD)));
    let mut blocks = Vec::from_iter(report.sections.iter().map(|it| writer.section(it, BOLD)));
    let mut used = news.len() + blocks.iter().map(Vec::len).sum::<usize>() + warnings.len();
    for (index, (section, block)) in report.sections.iter().zip(&mut blocks).enumerate() {
        let input = writer.input(&section.input);
        if index == 0 || used + input.len() <= height {
            used += input.len();
            block.extend(input);
        }
    }
    let first = report.sections.first().map(|section| &section.input);
    if let Some(FailingInput { example: Some(example), is_judged: true, .. }) = first {
        let picture = example.picture(width, locale);
        if blocks[0].len() + picture.len() <= PICTURE_FITS_IN + 1 && used + picture.len() <= height
        {
            blocks[0].extend(picture);
        }
    }
    [news, blocks.concat(), warnings].concat()
}

struct Writer {
    width: usize,
    locale: Locale,
}

impl Writer {
    fn section(&self, section: &Section, style: Style) -> Vec<String> {
        let mut lines = self.heading(&section.heading, style);
        lines.extend(section.paragraphs.iter().flat_map(|it| self.paragraph(it)));
        lines
    }

    /// An empty line, and the text in this style.
    fn heading(&self, text: &Message, style: Style) -> Vec<String> {
        let lines = wrap(text.in_locale(self.locale), self.width).into_iter();
        [String::new()]
            .into_iter()
            .chain(lines.map(|line| format!("{style}{line}{style:#}")))
            .collect()
    }

    fn paragraph(&self, Paragraph { text, quote }: &Paragraph) -> Vec<String> {
        let mut lines = if *text == Message::default() { Vec::new() } else { self.indented(text) };
        if let Some(quote) = quote {
            let place = place(quote).in_locale(self.locale).to_string();
            let room = self.width.saturating_sub(place.chars().count() + 9).max(20);
            let shown = String::from_iter(quote.code.chars().take(room));
            let cut = if quote.code.chars().count() > room { "..." } else { "" };
            lines.push(format!("{INDENT}{place}: {shown}{cut}"));
        }
        lines
    }

    fn input(&self, input: &FailingInput) -> Vec<String> {
        let mut lines = Vec::from_iter(input.before.iter().flat_map(|it| self.indented(it)));
        if let Some(example) = &input.example {
            lines.push(String::new());
            lines.extend(self.table(example, input.can_be_saved));
            lines.extend(input.after.first().map(|_| String::new()));
        }
        lines.extend(input.after.iter().flat_map(|it| self.indented(it)));
        lines
    }

    fn table(&self, example: &Example, can_be_saved: bool) -> Vec<String> {
        let cells = |column: Column| {
            let mut cells = vec![column.title.in_locale(self.locale).to_string()];
            cells.extend(column.lines.iter().map(|line| escaped(line.as_bytes(), COLUMN_WIDTH)));
            cells.extend(column.footer(can_be_saved).map(|it| it.in_locale(self.locale).into()));
            cells
        };
        let columns = example.columns(Viewer::Author).map(cells);
        let line = |row: usize| {
            let mut line = format!("{INDENT}  ");
            for cells in &columns {
                let width = cells.iter().map(|cell| cell.chars().count()).max().unwrap_or(0) + 4;
                line += &format!("{:width$}", cells.get(row).map_or("", String::as_str));
            }
            line.trim_end().to_string()
        };
        (0..columns.iter().map(Vec::len).max().unwrap_or(0)).map(line).collect()
    }

    fn indented(&self, text: &Message) -> Vec<String> {
        let lines =
            wrap(text.in_locale(self.locale), self.width.saturating_sub(INDENT.len()).max(20));
        lines.iter().map(|line| format!("{INDENT}{line}")).collect()
    }
}
