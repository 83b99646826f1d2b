//! A failing input beside its two outputs, and the mistake drawn.

use crate::grade::run::Run;
use crate::judge::Verdict::{MalformedCover, MalformedLength, MissingLength};
use crate::message::{Locale, Message};
use crate::solve::Solver;
use crate::text::escaped;
use crate::tools::explain::{attempts, explain, terminal_picture};
use crate::tools::generate::answer_text;
use std::io;

/// How much of each file is shown.
const MOST_LINES: usize = 11;
const MOST_COLUMNS: usize = 21;

/// The input and the two outputs, as lines of a table.
pub fn table(run: &Run, locale: Locale) -> Vec<String> {
    let columns = [
        column(say!("Input", "Date de intrare"), run.test.text().as_bytes(), locale),
        column(say!("Expected", "Răspunsul corect"), &answer_text(&run.test.problem), locale),
        column(say!("Actual", "Răspunsul tău"), &run.traces.output, locale),
    ];
    let line = |row: usize| {
        let mut line = String::new();
        for cells in &columns {
            let width = cells.iter().map(|cell| cell.chars().count()).max().unwrap_or(0) + 4;
            line += &format!("{:width$}", cells.get(row).map_or("", String::as_str));
        }
        line.trim_end().to_string()
    };
    (0..columns.iter().map(Vec::len).max().unwrap_or(0)).map(line).collect()
}

/// The query that the checker named, drawn if the input is small and the fault is in the values. A
/// picture cannot show a fault of the text.
pub fn picture(run: &Run, width: usize, locale: Locale) -> io::Result<Vec<String>> {
    let Some(report) = &run.report else { return Ok(Vec::new()) };
    let (Some(index), ..=MOST_LINES) = (report.worst(), run.size()) else { return Ok(Vec::new()) };
    if matches!(report.queries()[index].verdict(), MalformedCover | MalformedLength | MissingLength)
    {
        return Ok(Vec::new());
    }
    let problem = &run.test.problem;
    let attempts = attempts(problem, &run.traces.output[..], |at| at == index, 1)?;
    let solver = Solver::from(problem);
    let drawn = explain(&solver, &problem.queries()[index..=index], attempts)
        .map(|one| terminal_picture(&one, width, locale));
    Ok(String::from_iter(drawn).lines().filter(|line| !line.is_empty()).map(String::from).collect())
}

fn column(title: Message, text: &[u8], locale: Locale) -> Vec<String> {
    let text = String::from_utf8_lossy(text);
    let mut cells = vec![title];
    cells.extend(
        text.lines().take(MOST_LINES).map(|it| escaped(it.as_bytes(), MOST_COLUMNS).into()),
    );
    let more = text.lines().skip(MOST_LINES).count();
    if text.is_empty() {
        cells.push(say!("(nothing)", "(nimic)"));
    } else if more > 0 {
        cells.push(say!("({more} more; use --save)", "(încă {more}; vezi --save)"));
    }
    cells.iter().map(|cell| cell.in_locale(locale).to_string()).collect()
}
