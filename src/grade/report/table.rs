//! A class as one table, for a person or for a spreadsheet.

use super::text;
use super::words::{self, rows};
use crate::grade::class::Roster;
use crate::grade::row::{tally, Row, Tally};
use crate::model::Subtask;
use crate::system::colours::{self, BOLD};
use crate::system::names::shown;
use crate::text::counted;
use std::io::{self, Write};

const MOST_CAUSES: usize = 8;

pub fn write(out: &mut dyn Write, rows: &[Row], roster: &Roster) -> io::Result<()> {
    let width = rows.iter().map(|row| row.student.name.chars().count()).fold(4, usize::max);
    let subtasks = Subtask::ALL.map(|subtask| format!("{:>7}", subtask.number())).concat();
    writeln!(out, "{BOLD}{:width$}{subtasks}  Total  Main reason{BOLD:#}", "Name")?;
    for row in rows {
        let [parts @ .., total] = points(row).map(|points| format!("{points:>7}"));
        let colour = colours::of_score(row.counted.scores().total());
        let (name, parts) = (&row.student.name, parts.concat());
        let line = format!("{name:width$}{parts}{colour}{total}{colour:#}  {}", reason(row));
        writeln!(out, "{}", line.trim_end())?;
    }
    if rows.iter().any(Row::has_several_files) {
        writeln!(
            out,
            "If a row with several files is really several students, grade its folder by itself."
        )?;
    }
    if roster.passed_over > 0 {
        let files = counted(roster.passed_over as u64, "other file was", "other files were");
        writeln!(out, "{files} passed over.")?;
    }
    text::write_left_out(out, roster)
}

pub fn write_causes(out: &mut dyn Write, rows: &[Row]) -> io::Result<()> {
    let tallies = tally(rows);
    if !tallies.is_empty() {
        writeln!(out, "\n{BOLD}Commonest causes:{BOLD:#}")?;
    }
    for Tally { title, students } in tallies.iter().take(MOST_CAUSES) {
        writeln!(out, "{students:>4}  {}", words::title(*title))?;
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

pub fn write_csv(out: &mut dyn Write, rows: &[Row], decimals: Decimals) -> io::Result<()> {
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
        let doubt =
            if row.has_several_files() { "; these files may be several students'" } else { "" };
        cells.push(as_text(&(reason(row) + doubt)));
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

fn reason(row: &Row) -> String {
    let versions = rows::versions(row).map(|versions| format!(" ({versions})"));
    (rows::headline_of_version(&row.counted) + &versions.unwrap_or_default())
        .trim_start()
        .to_string()
}

/// A spreadsheet takes a cell that starts in one of these ways for a formula.
fn as_text(cell: &str) -> String {
    let mark = if cell.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    format!("{mark}{cell}")
}
