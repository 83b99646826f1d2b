//! A class as one table, for a person or for a spreadsheet.

use super::out::Out;
use super::text;
use super::words::{self, rows};
use crate::grade::class::Roster;
use crate::grade::row::{tally, Row, Tally};
use crate::message::{Locale, Message};
use crate::model::Subtask;
use crate::system::colours::{self, BOLD};
use crate::system::names::shown;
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
    out.styled(&heading, BOLD)?;
    for row in rows {
        let [parts @ .., total] = points(row).map(|points| format!("{points:>7}"));
        let colour = colours::of_score(row.counted.scores().total());
        let (name, parts, reason) = (&row.student.name, parts.concat(), reason(row, out.locale));
        let line = format!("{name:width$}{parts}{colour}{total}{colour:#}  {reason}");
        writeln!(out.writer, "{}", line.trim_end())?;
    }
    if rows.iter().any(Row::has_several_files) {
        out.line(&say!(
            "If a row with several files is really several students, grade its folder by \
                 itself.",
            "Dacă un rând cu mai multe fișiere cuprinde de fapt mai mulți elevi, evaluează \
                 separat folderul lui."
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
        out.line(&say!("{files} passed over.", "În rest, am trecut peste {files}.", files))?;
    }
    text::write_left_out(out, roster)
}

pub fn write_causes(out: &mut Out, rows: &[Row]) -> io::Result<()> {
    let tallies = tally(rows);
    if !tallies.is_empty() {
        out.gap()?;
        out.styled(&say!("Commonest causes:", "Cele mai dese cauze:"), BOLD)?;
    }
    for Tally { kind, students } in tallies.iter().take(MOST_CAUSES) {
        writeln!(out.writer, "{students:>4}  {}", words::title(*kind).in_locale(out.locale))?;
    }
    Ok(())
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
    rows: &[Row],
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
    for row in rows {
        let mut cells = vec![as_text(&row.student.name)];
        cells.extend(points(row).map(|points| points.replace('.', point)));
        let mut reasons = vec![Message::from(reason(row, locale))];
        if row.has_several_files() {
            reasons.push(say!(
                "these files may be several students'",
                "aceste fișiere pot fi ale mai multor elevi"
            ));
        }
        cells.push(as_text(Message::joined(&reasons, "; ").in_locale(locale)));
        cells.push(as_text(&shown(&row.counted.path)));
        table.write_record(cells)?;
    }
    table.flush()
}

/// The cells of the subtasks, and then the total. They are empty if there is no mark.
fn points(row: &Row) -> [String; Subtask::ALL.len() + 1] {
    let Some(scores) = row.counted.mark() else { return Default::default() };
    std::array::from_fn(|column| match Subtask::ALL.get(column) {
        Some(&subtask) => scores.of(subtask).of(subtask.points(), 2),
        None => scores.total().of(100, 2),
    })
}

fn reason(row: &Row, locale: Locale) -> String {
    let headline = rows::headline_of_version(&row.counted);
    let versions = rows::versions(row).map(|it| format!(" ({})", it.in_locale(locale)));
    format!("{}{}", headline.in_locale(locale), versions.unwrap_or_default()).trim_start().into()
}

/// A spreadsheet takes a cell that starts in one of these ways for a formula.
fn as_text(cell: &str) -> String {
    let mark = if cell.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    format!("{mark}{cell}")
}
