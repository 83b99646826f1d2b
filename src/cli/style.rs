//! How reports look. `anstream` drops the colours off a terminal and under `NO_COLOR`.

use clap::builder::styling::{AnsiColor, Style};
use std::io::Write;

pub const BAD: Style = AnsiColor::Red.on_default().bold();

pub fn report_error(error: &anyhow::Error) {
    // If even this cannot be written, the exit status still tells.
    let _ = writeln!(anstream::stderr(), "{BAD}error:{BAD:#} {error:#}");
}
