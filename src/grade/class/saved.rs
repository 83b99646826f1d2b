//! How a report that the grader has saved is recognised, whichever release wrote it.

use crate::message::{Locale, Message};

pub fn no_mark() -> Message {
    say!(
        "No mark: this work was not graded, through no fault of its own.",
        "Fără punctaj: lucrarea nu a putut fi evaluată."
    )
}

pub fn points(total: &str) -> Message {
    say!("Points: {total} of 100", "Punctaj: {total} din 100")
}

pub fn is_report(text: &str) -> bool {
    let marks_a_report = |line: &str| {
        let marks = [no_mark(), points(line.split(' ').nth(1).unwrap_or_default())];
        marks.iter().any(|it| line == it.as_str() || line == it.in_locale(Locale::Romanian))
    };
    text.lines().any(marks_a_report)
}
