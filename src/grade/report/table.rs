//! A class as one table, for a person or for a spreadsheet.

use super::lesson::Lesson;
use super::out::Out;
use super::summary::{on_sources, Summary};
use super::text;
use super::words::marks;
use crate::grade::class::Roster;
use crate::grade::row::Row;
use crate::message::{Locale, Message};
use crate::model::Subtask;
use crate::system::colours::{self, BOLD};
use crate::text::counted;
use std::io::{self, Write};
use textwrap::core::display_width;

const MOST_CAUSES: usize = 8;
/// The width of a column of points, such as ` 16.66`.
const CELL: usize = 6;
/// With less room than this beside the points, the reasons go below them.
const NARROWEST_REASON: usize = 28;

pub fn write(out: &mut Out, rows: &[Row], roster: &Roster) -> io::Result<()> {
    let names = rows.iter().map(|row| display_width(&row.student.name)).fold(4, usize::max);
    let padded = |name: &str| format!("{name}{}", " ".repeat(names - display_width(name)));
    let cells = |all: &[String]| String::from_iter(all.iter().map(|it| format!("{it:>CELL$}")));
    let reason_column = names + (Subtask::ALL.len() + 1) * CELL + 2;
    let is_beside = reason_column + NARROWEST_REASON <= out.width;

    out.paragraph(&marks::layout(roster.layout, rows.len()))?;
    let (gap, subtasks) =
        (" ".repeat(names - 4), cells(&Subtask::ALL.map(|it| it.number().to_string())));
    let reason =
        if is_beside { say!("  Main reason", "  Motivul principal") } else { Message::default() };
    out.styled(
        &say!("Name{gap}{subtasks} Total{reason}", "Nume{gap}{subtasks} Total{reason}", reason),
        BOLD,
    )?;
    let summaries = Vec::from_iter(rows.iter().map(Summary::of));
    for (row, summary) in rows.iter().zip(&summaries) {
        let all = summary.cells();
        let (parts, total) = all.split_at(Subtask::ALL.len());
        let colour = colours::of_score(row.counted.scores().total());
        let start =
            format!("{}{}{colour}{}{colour:#}", padded(&summary.name), cells(parts), cells(total));
        if is_beside {
            out.hanging(&format!("{start}  "), reason_column, &summary.reason)?;
        } else {
            writeln!(out.writer, "{start}")?;
            if summary.reason != Message::default() {
                out.hanging("    ", 4, &summary.reason)?;
            }
        }
    }
    on_sources(&summaries).iter().try_for_each(|line| out.paragraph(line))?;
    if rows.iter().any(Row::may_be_several_students) {
        out.paragraph(&say!(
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
    let lesson = Lesson::of(&summaries);
    if !lesson.shared.is_empty() || lesson.unexplained > 0 {
        out.gap()?;
    }
    if !lesson.shared.is_empty() {
        let heading = Lesson::heading();
        out.styled(&say!("{heading}:", "{heading}:", heading), BOLD)?;
    }
    for cause in lesson.shared.iter().take(MOST_CAUSES) {
        out.hanging(&format!("{:>4}  ", cause.students.len()), 6, &cause.title)?;
    }
    lesson.on_unexplained().iter().try_for_each(|line| out.paragraph(line))
}

/// The summary for a file, which has no lines under its table and so warns in the row.
pub fn standing_alone(row: &Row) -> Summary {
    let mut summary = Summary::of(row);
    if row.may_be_several_students() {
        summary.remark(say!(
            "these files may be several students'",
            "aceste fișiere pot fi ale mai multor elevi"
        ));
    }
    summary
}

/// How a spreadsheet expects its numbers.
#[derive(Clone, Copy, PartialEq)]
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
        Decimals::Point => (",", "."),
        Decimals::Comma => (";", ","),
    };
    let mut write_row = |cells: Vec<String>| {
        write!(out, "{}\r\n", Vec::from_iter(cells.into_iter().map(quoted)).join(delimiter))
    };
    let mut titles = vec!["name".to_string()];
    titles.extend(Subtask::ALL.map(|subtask| format!("subtask {}", subtask.number())));
    titles.extend(["total", "reason", "file"].map(String::from));
    write_row(titles)?;
    for summary in summaries {
        let mut cells = vec![as_text(&summary.name)];
        cells.extend(summary.cells().iter().map(|points| points.replace('.', point)));
        cells.extend([summary.reason.in_locale(locale), &summary.path].map(as_text));
        write_row(cells)?;
    }
    Ok(())
}

/// LibreOffice splits at commas, semicolons and tabs alike, so a cell with any of them is quoted.
/// The crate `csv` quotes only for the one delimiter that it writes.
fn quoted(cell: String) -> String {
    if !cell.contains([',', ';', '\t', '"', '\r', '\n']) {
        return cell;
    }
    format!("\"{}\"", cell.replace('"', "\"\""))
}

/// A spreadsheet takes a cell that starts in one of these ways for a formula.
fn as_text(cell: &str) -> String {
    let mark = if cell.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    format!("{mark}{cell}")
}
