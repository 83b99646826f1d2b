//! A line of one of the student's files, as a report quotes it.

use serde::{Deserialize, Serialize};

/// `result.json` stores this, so its fields must keep their names.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Quote {
    /// The header or module in which the line stands. There is none for the source itself.
    pub import: Option<String>,
    pub line: u32,
    pub code: String,
}

impl Quote {
    /// The line with this number in a `text`, if there is one.
    pub fn in_text(text: &str, line: u32) -> Option<Quote> {
        let code = text.lines().nth(line.checked_sub(1)? as usize)?;
        Some(Quote { import: None, line, code: code.trim().replace(char::is_control, " ") })
    }
}
