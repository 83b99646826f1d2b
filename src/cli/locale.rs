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

/// The language that `--lang` or `ACOPERIRE_LANG` names.
pub fn asked_for() -> Option<Locale> {
    let from_variable = || Locale::from_str(&std::env::var("ACOPERIRE_LANG").ok()?, true).ok();
    FROM_FLAG.get().copied().or_else(from_variable)
}

/// A script may read a pipe, so that gets English unless another language is asked for.
fn of(stream: impl IsTerminal) -> Locale {
    match asked_for() {
        Some(chosen) => chosen,
        None if stream.is_terminal() && crate::system::locale::is_romanian() => Locale::Romanian,
        None => Locale::English,
    }
}
