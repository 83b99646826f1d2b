//! A failing input beside its two outputs, and the mistake drawn.

use crate::grade::run::Run;
use crate::judge::Report;
use crate::solve::Solver;
use crate::text::escaped;
use crate::tools::explain::{attempts, explain, terminal_picture};
use crate::tools::generate::answer_text;
use std::io;

/// How much of each file is shown.
const MOST_LINES: usize = 11;
const MOST_COLUMNS: usize = 21;

/// The input and the two outputs, as lines of a table.
pub fn table(run: &Run) -> Vec<String> {
    let columns = [
        column("Input", run.test.text().as_bytes()),
        column("Expected", &answer_text(&run.test.problem)),
        column("Actual", &run.traces.output),
    ];
    let line = |row: usize| {
        let mut line = String::new();
        for cells in &columns {
            let width = cells.iter().map(String::len).max().unwrap_or(0) + 4;
            line += &format!("{:width$}", cells.get(row).map_or("", String::as_str));
        }
        line.trim_end().to_string()
    };
    (0..columns.iter().map(Vec::len).max().unwrap_or(0)).map(line).collect()
}

/// The query that the checker named, drawn if the input is small and there was an output to check.
pub fn picture(run: &Run, width: usize) -> io::Result<Vec<String>> {
    let worst = run.report.as_ref().and_then(Report::worst);
    let Some(index) = worst.filter(|_| run.size() <= MOST_LINES) else { return Ok(Vec::new()) };
    let problem = &run.test.problem;
    let attempts = attempts(problem, &run.traces.output[..], |at| at == index, 1)?;
    let solver = Solver::from(problem);
    let drawn = explain(&solver, &problem.queries()[index..=index], attempts)
        .map(|one| terminal_picture(&one, width));
    Ok(String::from_iter(drawn).lines().filter(|line| !line.is_empty()).map(String::from).collect())
}

fn column(title: &str, text: &[u8]) -> Vec<String> {
    let text = String::from_utf8_lossy(text);
    let shown = text.lines().take(MOST_LINES).map(|line| escaped(line.as_bytes(), MOST_COLUMNS));
    let mut lines: Vec<String> = std::iter::once(title.to_string()).chain(shown).collect();
    match text.lines().count() {
        0 => lines.push("(nothing)".to_string()),
        count if count > MOST_LINES => {
            lines.push(format!("({} more; use --save)", count - MOST_LINES))
        }
        _ => {}
    }
    lines
}
