//! The import archive of the Kilonova judge.
//!
//! Kilonova classifies every file by its name and ignores most mistakes in silence. In particular
//! any `.txt` file would be read as scores, and any stray `.in` file would become a test.

use super::{CHECKER, MODEL, SOLUTION};
use crate::judge::validate;
use crate::message::Locale;
use crate::model::{RunLimits, Subtask};
use crate::system::error::Result;
use crate::text::counted;
use crate::tools::generate::{answer_text, Test};
use std::io::{self, Cursor, Write};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, DateTime, ZipWriter};

/// Without `exec`, outputs would be compared with `diff`.
const CHECKER_FLAGS: &str = r#"{"visible":false,"private":true,"exec":true}"#;

/// The same bytes on every run.
pub fn archive(tests: &[Test], limits: RunLimits) -> Result<Vec<u8>> {
    refuse_unfit(tests)?;
    let options = SimpleFileOptions::default()
        .compression_method(CompressionMethod::Deflated)
        .last_modified_time(DateTime::default())
        .unix_permissions(0o644);
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let mut add = |name: &str, content: &[u8]| -> io::Result<()> {
        zip.start_file(name, options)?;
        zip.write_all(content)
    };
    add("grader.properties", properties(tests, limits).as_bytes())?;
    add("attachments/checker.rs", CHECKER.as_bytes())?;
    add("attachments/checker.rs.att_props", CHECKER_FLAGS.as_bytes())?;
    let english = statement(include_str!("../../../docs/problem.md"), Locale::English, limits);
    let romanian = statement(include_str!("../../../docs/problem.ro.md"), Locale::Romanian, limits);
    add("attachments/statement-en.md", english.as_bytes())?;
    add("attachments/statement-ro.md", romanian.as_bytes())?;
    add("submissions/solution.rs", SOLUTION.as_bytes())?;
    add("submissions/model.cpp", MODEL.as_bytes())?;
    for (id, test) in (1..).zip(tests) {
        add(&format!("{id}-acoperire.in"), test.problem.to_string().as_bytes())?;
        add(&format!("{id}-acoperire.ok"), &answer_text(&test.problem))?;
    }
    Ok(zip.finish().map_err(io::Error::from)?.into_inner())
}

/// The statement promises its limits, and the points of every subtask.
fn refuse_unfit(tests: &[Test]) -> Result<()> {
    // Every valid test is in some subtask, so only the others need to be validated for a reason.
    for Test { name, problem, .. } in tests.iter().filter(|test| test.subtasks.is_empty()) {
        if let Some(why) = validate(problem.to_string().as_bytes())?.violations().first() {
            fail!("the test {name} is not valid: {why}", "testul {name} nu este valid: {why}");
        }
    }
    let is_empty = |subtask: &Subtask| !tests.iter().any(|it| it.subtasks.contains(subtask));
    if let Some(number) = Subtask::ALL.into_iter().find(is_empty).map(Subtask::number) {
        fail!(
            "no test is in subtask {number}, so its points could not be earned",
            "subtaskul {number} nu are niciun test, deci punctele lui nu ar putea fi obținute"
        );
    }
    Ok(())
}

/// An unknown key or a space in a list fails the import.
fn properties(tests: &[Test], limits: RunLimits) -> String {
    let group = |subtask| {
        let members = (1..).zip(tests).filter(|(_, test)| test.subtasks.contains(&subtask));
        Vec::from_iter(members.map(|(id, _): (u32, _)| id.to_string())).join(";")
    };
    let settings = [
        ("problem_name", "Acoperire".to_string()),
        ("source", "OJI 2024 XI-XII".to_string()),
        ("groups", Subtask::ALL.map(group).join(",")),
        ("weights", Subtask::ALL.map(|subtask| subtask.points().to_string()).join(",")),
        ("time", limits.cpu.as_secs_f64().to_string()),
        ("memory", limits.memory_mib.to_string()),
        ("console_input", "false".to_string()),
        ("test_name", "acoperire".to_string()),
        ("score_precision", "2".to_string()),
    ];
    settings.map(|(key, value)| format!("{key}={value}\n")).concat()
}

/// A page of the documentation, less its title, which the judge shows by itself, and the
/// paragraphs that point to other files.
fn statement(page: &str, locale: Locale, limits: RunLimits) -> String {
    let page = page.replace(&in_words(RunLimits::USUAL, locale), &in_words(limits, locale));
    let kept = page.split("\n\n").filter(|block| !block.starts_with("# ") && !block.contains("]("));
    Vec::from_iter(kept.map(unwrapped)).join("\n\n") + "\n"
}

/// The limits as the statement gives them.
fn in_words(limits: RunLimits, locale: Locale) -> String {
    let (seconds, mib) = (limits.cpu.as_secs_f64(), limits.memory_mib);
    let time = match limits.cpu.subsec_nanos() {
        0 => count!(limits.cpu.as_secs(), "second", "seconds", "secundă", "secunde"),
        _ => say!("{seconds} seconds", "{seconds} secunde"),
    };
    let words = say!(
        "{time} of CPU time and {mib} MiB of memory",
        "{time} de procesor și {mib} MiB de memorie",
        time
    );
    words.in_locale(locale).to_string()
}

/// Kilonova shows every line end in a paragraph as a break. Code, tables and lists keep theirs.
fn unwrapped(block: &str) -> String {
    let is_prose = !["```", "|", "- "].iter().any(|mark| block.starts_with(mark));
    Vec::from_iter(block.lines()).join(if is_prose { " " } else { "\n" })
}
