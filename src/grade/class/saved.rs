//! How what `--save` has written is recognised.

use std::fs;
use std::path::Path;

/// This file alone says that a folder is a student's in a record, and whose it is.
pub const RESULT_FILE: &str = "result.json";
/// The folder beside it that holds the student's work. A class's reader does not look into it.
pub const SOURCES: &str = "graded-sources";
/// The page of a record has this in its head.
pub const PAGE_MARK: &str = r#"<meta name="generator" content="acoperire">"#;

/// Releases before 1.1 saved these, and no `result.json`.
const OLD_FILES: [&str; 4] =
    ["counterexample.in", "counterexample.ok", "counterexample.out", OLD_REPORT];
pub const OLD_REPORT: &str = "report.txt";
/// One line of such a report starts and ends in one of these ways.
const OLD_MARKS: [[&str; 2]; 4] = [
    ["Points: ", " of 100"],
    ["Punctaj: ", " din 100"],
    ["No mark: this work was not graded", "."],
    ["Fără punctaj: lucrarea nu a putut fi evaluată", "."],
];

/// Whether the file that starts with this text is one that only `--save` writes.
pub fn is_saved(path: &Path, text: &str) -> bool {
    let is_result = path.ends_with(RESULT_FILE) && text.contains("\"tests_sha256\"");
    is_result || text.contains(PAGE_MARK) || is_old_report(text)
}

/// What a release before 1.1 has saved in this folder, with its report last.
pub fn old_files(folder: &Path) -> Vec<String> {
    let report = folder.join(OLD_REPORT);
    if !report.is_file() || !fs::read_to_string(report).is_ok_and(|text| is_old_report(&text)) {
        return Vec::new();
    }
    OLD_FILES.into_iter().filter(|name| folder.join(name).is_file()).map(String::from).collect()
}

fn is_old_report(text: &str) -> bool {
    let is_mark = |line: &str| {
        OLD_MARKS.iter().any(|[start, end]| line.starts_with(start) && line.ends_with(end))
    };
    text.lines().any(is_mark)
}
