//! The progress bar, drawn on standard error when that is a terminal.
//!
//! The crate `indicatif` would link the maths library, and loading that slows the main job.

use crate::cli::{locale, style};
use crate::grade::Progress;
use crate::message::Message;
use std::io::{self, IsTerminal, Write};

const CELLS: usize = 20;

pub fn show(progress: Progress<'_>) {
    if !io::stderr().is_terminal() || std::env::var_os("TERM").is_some_and(|term| term == "dumb") {
        return;
    }
    let line = match progress {
        Progress::Compiling => say!("compiling", "compilez"),
        Progress::Testing { done, of, name } => {
            let full = CELLS * done / of;
            format!("{}{} {done}/{of} {name}", "█".repeat(full), "░".repeat(CELLS - full)).into()
        }
        Progress::Searching { intervals } => {
            say!("trying small inputs, N = {intervals}", "încerc teste mici, N = {intervals}")
        }
        Progress::Diagnosing => say!("looking for the cause", "caut cauza"),
        Progress::Finished => Message::default(),
    };
    let line = line.in_locale(locale::of_errors());
    // The line is padded, because an old Windows console cannot clear one. It is cut, because a
    // line that wraps cannot be drawn over. A failure to draw is no reason to stop grading.
    let window = terminal_size::terminal_size_of(io::stderr());
    let width = window.map_or(style::USUAL_WIDTH, |(width, _)| width.0.into()).saturating_sub(1);
    let _ = io::stderr().write_all(format!("\r{line:width$.width$}\r").as_bytes());
}
