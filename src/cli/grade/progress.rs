//! The progress bar, drawn on standard error when that is a terminal.
//!
//! Not `indicatif`: it links the maths library, and loading that slows every run of the main job.

use crate::cli::style;
use crate::tools::grade::Progress;
use std::io::{self, IsTerminal, Write};

const CELLS: usize = 20;

pub fn show(progress: Progress<'_>, total: usize) {
    let mut terminal = io::stderr();
    if !terminal.is_terminal() || std::env::var_os("TERM").is_some_and(|term| term == "dumb") {
        return;
    }
    let bar = |done: usize, doing: &str| {
        let full = CELLS * done / total;
        format!("{}{} {done}/{total} {doing}", "█".repeat(full), "░".repeat(CELLS - full))
    };
    let line = match progress {
        Progress::Compiling => bar(0, "compiling"),
        Progress::Testing { done, name } => bar(done, name),
        Progress::Shrinking { intervals } => {
            bar(total, &format!("trying small inputs, N = {intervals}"))
        }
        Progress::Finished => String::new(),
    };
    // A line that wrapped could not be drawn over. A failure to draw is no reason to stop grading.
    let line: String = line.chars().take(style::width().saturating_sub(1)).collect();
    let _ = terminal.write_all(format!("\r{line}\x1b[K").as_bytes());
}
