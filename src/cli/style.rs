//! Printing reports. `anstream` drops the colours off a terminal and under `NO_COLOR`.

use super::locale;
use crate::message::Message;
use crate::model::Subtask;
use crate::system::colours::{BAD, PARTIAL};
use crate::system::error::{Error, Result};
use anstream::AutoStream;
use anstyle::Style;
use std::io::{self, IsTerminal, Write};

pub const USUAL_WIDTH: usize = 80;

/// Writes a report, which may have colours, to standard output.
pub fn print(fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    let mut report = Vec::new();
    fill(&mut report)?;
    if cfg!(windows) && io::stdout().is_terminal() && std::env::var_os("WT_SESSION").is_none() {
        report =
            String::from_iter(String::from_utf8_lossy(&report).chars().map(in_old_console)).into();
    }
    super::files::to_standard_output(AutoStream::auto(io::stdout().lock()), |out| {
        out.write_all(&report)
    })
}

/// The older Windows console shows only the WGL4 set of characters, so the others are replaced.
fn in_old_console(glyph: char) -> char {
    match glyph {
        '━' => '▬',
        '◆' => '♦',
        '✗' => 'X',
        '▁' | '▂' => '_',
        '▃' | '▅' => '▄',
        '▆' | '▇' => '█',
        other => other,
    }
}

/// The window's width in characters: `COLUMNS`, or the terminal's, or else the usual.
pub fn width() -> usize {
    let chosen = std::env::var("COLUMNS").ok().and_then(|columns| columns.parse().ok());
    let measured = || terminal_size::terminal_size_of(io::stdout()).map(|(it, _)| it.0.into());
    chosen.or_else(measured).unwrap_or(USUAL_WIDTH)
}

/// For news that must not get into what a script reads from standard output.
pub fn tell(news: &Message) {
    complain(&say!("note:", "notă:"), Style::new(), news);
}

pub fn warn(warning: &Message) {
    complain(&say!("warning:", "atenție:"), PARTIAL, warning);
}

pub fn report_error(error: &Error) {
    complain(&say!("error:", "eroare:"), BAD, &error.whole());
}

fn complain(kind: &Message, colour: Style, message: &Message) {
    let [kind, message] = [kind, message].map(|it| it.in_locale(locale::of_errors()));
    // The job goes on even if this cannot be written, and after an error the exit status still tells.
    let _ = writeln!(anstream::stderr(), "{colour}{kind}{colour:#} {message}");
}

/// The subtasks' numbers, such as `3, 5`.
pub fn numbers(subtasks: &[Subtask], separator: &str) -> String {
    Vec::from_iter(subtasks.iter().map(|subtask| subtask.number().to_string())).join(separator)
}
