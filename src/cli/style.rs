//! How reports look. `anstream` drops the colours off a terminal and under `NO_COLOR`.

use crate::judge::Score;
use crate::model::Subtask;
use anstream::AutoStream;
use anstyle::{AnsiColor, Style};
use anyhow::Result;
use std::io::{self, Write};

pub const BOLD: Style = Style::new().bold();
pub const GOOD: Style = AnsiColor::Green.on_default();
pub const PARTIAL: Style = AnsiColor::Yellow.on_default();
pub const BAD: Style = AnsiColor::Red.on_default().bold();

pub fn of_score(score: Score) -> Style {
    match score {
        Score::FULL => GOOD,
        Score::ZERO => BAD,
        _ => PARTIAL,
    }
}

/// Writes a report, which may have colours, to standard output.
pub fn print(fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    let mut report = Vec::new();
    fill(&mut report)?;
    super::files::to_standard_output(AutoStream::auto(io::stdout().lock()), |out| {
        out.write_all(&report)
    })
}

/// The window's width in characters: `COLUMNS`, or the terminal's, or else 80.
pub fn width() -> usize {
    let chosen = std::env::var("COLUMNS").ok().and_then(|columns| columns.parse().ok());
    let measured =
        || terminal_size::terminal_size_of(io::stdout()).map(|(width, _)| width.0.into());
    chosen.or_else(measured).unwrap_or(80)
}

pub fn report_error(error: &anyhow::Error) {
    // If even this cannot be written, the exit status still tells.
    let _ = writeln!(anstream::stderr(), "{BAD}error:{BAD:#} {error:#}");
}

/// The subtasks' numbers, such as `3, 5`.
pub fn numbers(subtasks: &[Subtask], separator: &str) -> String {
    Vec::from_iter(subtasks.iter().map(|subtask| subtask.number().to_string())).join(separator)
}
