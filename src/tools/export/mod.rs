//! What judges take: single source files, and Kilonova's import archive.

mod assemble;
mod kilonova;

// These are pasted into the exported files. As modules of the tests they get formatted and linted.
#[cfg(test)]
#[allow(dead_code)]
mod checker_main;
#[cfg(test)]
#[allow(dead_code)]
mod solution_main;

pub use kilonova::archive;

use assemble::{Program, Source};

macro_rules! sources {
    ($($layer:ident: [$($module:ident),*]),* $(,)?) => {
        &[$(
            Source { path: stringify!($layer), text: include_str!(concat!("../../", stringify!($layer), "/mod.rs")) },
            $(Source {
                path: concat!(stringify!($layer), "/", stringify!($module)),
                text: include_str!(concat!("../../", stringify!($layer), "/", stringify!($module), ".rs")),
            },)*
        )*]
    };
}

/// What both files need.
const SOLVING: &[Source] = sources! {
    model: [error, half, interval, limits, query],
    solve: [covers, guess, jump, lanes, marks, midpoints, pages, search, shortcut, sort, staircase, vector],
    text: [buffer, digits, output, plain_lines],
};

/// What only the checker needs: diagnosing inputs, certificates, and the judge.
const CHECKING: &[Source] = sources! {
    model: [answer, problem],
    solve: [certificate, solver],
    text: [decimal, decode, error, input, layout, quote, scanner],
    judge: [check, claim, cover, protocol, report, score, stretch],
};

/// A contestant's program, from `acoperire.in` to `acoperire.out`.
pub fn solution() -> String {
    // Kilonova takes 30,000 bytes, and a solution prints no messages.
    let unneeded =
        &["use std::fmt;", "impl fmt::Display", "impl std::error::Error", "pub const CONTEST"];
    Program { main: include_str!("solution_main.rs"), sources: SOLVING, unneeded }.assemble()
}

/// A checker for CMS and Kilonova.
pub fn checker() -> String {
    let sources = &[SOLVING, CHECKING].concat();
    Program { main: include_str!("checker_main.rs"), sources, unneeded: &[] }.assemble()
}
