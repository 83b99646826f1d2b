//! The language in which the command speaks.

use crate::message::Locale;
use clap::ValueEnum;
use std::io::{self, IsTerminal};
use std::sync::OnceLock;

static FROM_FLAG: OnceLock<Locale> = OnceLock::new();

pub fn choose(locale: Locale) {
    FROM_FLAG.get_or_init(|| locale);
}

/// The language of standard output, and of the files that are saved for people.
pub fn of_reports() -> Locale {
    of(io::stdout())
}

/// The language of standard error.
pub fn of_errors() -> Locale {
    of(io::stderr())
}

/// A script may read a pipe, so that gets English unless another language is asked for.
fn of(stream: impl IsTerminal) -> Locale {
    let from_variable = || Locale::from_str(&std::env::var("ACOPERIRE_LANG").ok()?, true).ok();
    match FROM_FLAG.get().copied().or_else(from_variable) {
        Some(chosen) => chosen,
        None if stream.is_terminal() && crate::system::locale::is_romanian() => Locale::Romanian,
        None => Locale::English,
    }
}
