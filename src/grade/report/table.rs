//! A class as one table, for a person or for a spreadsheet.

use super::out::Out;
use super::summary::{by_cause, identical_sources, Group, Summary};
use super::text;
use super::words::marks;
use crate::grade::class::Roster;
use crate::grade::row::Row;
use crate::message::Locale;
use crate::model::Subtask;
use crate::system::colours::{self, BOLD};
use crate::text::counted;
use std::io::{self, Write};

const MOST_CAUSES: usize = 8;

pub fn write(out: &mut Out, rows: &[Row], roster: &Roster) -> io::Result<()> {
    let width = rows.iter().map(|row| row.student.name.chars().count()).fold(4, usize::max);
    let subtasks = Subtask::ALL.map(|subtask| format!("{:>7}", subtask.number())).concat();
    let gap = " ".repeat(width - 4);
    let heading = say!(
        "Name{gap}{subtasks}  Total  Main reason",
        "Nume{gap}{subtasks}  Total  Motivul principal"
    );
    out.line(&marks::layout(roster.layout, rows.len()))?;
    out.styled(&heading, BOLD)?;
    let summaries = Vec::from_iter(rows.iter().map(Summary::of));
    for (row, summary) in rows.iter().zip(&summaries) {
        let mut parts = Vec::from_iter(summary.cells().iter().map(|cell| format!("{cell:>7}")));
        let total = parts.pop().unwrap_or_default();
        let colour = colours::of_score(row.counted.scores().total());
        let (name, parts, reason) =
            (&row.student.name, parts.concat(), summary.reason.in_locale(out.locale));
        let line = format!("{name:width$}{parts}{colour}{total}{colour:#}  {reason}");
        writeln!(out.writer, "{}", line.trim_end())?;
    }
    identical_sources(&summaries).iter().try_for_each(|line| out.line(line))?;
    if rows.iter().any(Row::has_several_files) {
        out.line(&say!(
            "If a row is really several students, name each student's file or folder \
             yourself, as in: acoperire grade class/11A/*",
            "Dacă un rând cuprinde de fapt mai mulți elevi, dă tu fișierul sau folderul \
             fiecăruia, de exemplu: acoperire grade clasa/11A/*"
        ))?;
    }
    if roster.passed_over > 0 {
        let files = count!(
            roster.passed_over as u64,
            "other file was",
            "other files were",
            "fișier",
            "fișiere"
        );
        out.line(&say!("{files} passed over.", "Am mai ignorat {files}.", files))?;
    }
    text::write_left_out(out, roster)
}

pub fn write_causes(out: &mut Out, rows: &[Row]) -> io::Result<()> {
    let summaries = Vec::from_iter(rows.iter().map(Summary::of));
    let mut tallies = by_cause(&summaries);
    tallies.retain(|group| group.names.len() > 1);
    if !tallies.is_empty() {
        out.gap()?;
        out.styled(&say!("Commonest causes:", "Cele mai frecvente cauze:"), BOLD)?;
    }
    for Group { shared, names } in tallies.iter().take(MOST_CAUSES) {
        writeln!(out.writer, "{:>4}  {}", names.len(), shared.in_locale(out.locale))?;
    }
    Ok(())
}

/// The summary for a file, which has no lines under its table and so warns in the row.
pub fn standing_alone(row: &Row) -> Summary {
    let mut summary = Summary::of(row);
    if row.has_several_files() {
        summary.remark(say!(
            "these files may be several students'",
            "aceste fișiere pot fi ale mai multor elevi"
        ));
    }
    summary
}

/// How a spreadsheet expects its numbers.
#[derive(Clone, Copy)]
pub enum Decimals {
    Point,
    /// Cells are then separated by semicolons, as in Romania.
    Comma,
}

/// Only the reasons are in the `locale`, since formulas and scripts rely on the rest.
pub fn write_csv(
    out: &mut dyn Write,
    summaries: &[Summary],
    decimals: Decimals,
    locale: Locale,
) -> io::Result<()> {
    // Without the byte-order mark, Excel reads the file in a code page.
    out.write_all("\u{feff}".as_bytes())?;
    let (delimiter, point) = match decimals {
        Decimals::Point => (b',', "."),
        Decimals::Comma => (b';', ","),
    };
    let mut table = csv::WriterBuilder::new()
        .delimiter(delimiter)
        .terminator(csv::Terminator::CRLF)
        .from_writer(out);
    let mut titles = vec!["name".to_string()];
    titles.extend(Subtask::ALL.map(|subtask| format!("subtask {}", subtask.number())));
    titles.extend(["total", "reason", "file"].map(String::from));
    table.write_record(titles)?;
    for summary in summaries {
        let mut cells = vec![as_text(&summary.name)];
        cells.extend(summary.cells().iter().map(|points| points.replace('.', point)));
        cells.extend([summary.reason.in_locale(locale), &summary.path].map(as_text));
        table.write_record(cells)?;
    }
    table.flush()
}

/// A spreadsheet takes a cell that starts in one of these ways for a formula.
fn as_text(cell: &str) -> String {
    let mark = if cell.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    format!("{mark}{cell}")
}
