//! One program's report as text, for a terminal or a file.

use super::causes;
use super::feedback::{subtask_titles, Feedback, SubtaskResult, TestCount};
use super::out::Out;
use super::words::{self, marks, rows};
use crate::grade::class::Roster;
use crate::grade::row::{Grading, Row};
use crate::grade::run::process::Usage;
use crate::grade::run::RunVerdict;
use crate::grade::score::Scores;
use crate::message::{Locale, Message};
use crate::system::colours::{self, BOLD, PARTIAL};
use crate::system::names::shown;
use crate::tools::explain::wrap;
use std::io;

/// In a narrower window, the table runs over the edge.
const NARROWEST_RESULT: usize = 30;
/// With the two lines that name the file, a report then has at most 55.
const MOST_LINES: usize = 53;
const WIDTH_IN_A_FILE: usize = 80;

/// The whole report that a student gets back, without colours.
pub fn for_student(row: &Row, report: &Feedback, locale: Locale) -> io::Result<Vec<u8>> {
    let mut plain = anstream::StripStream::new(Vec::new());
    let out = &mut Out { writer: &mut plain, locale, width: WIDTH_IN_A_FILE };
    out.line(&title(row))?;
    out.gap()?;
    write_headline(out, &report.headline)?;
    write_body(out, report)?;
    Ok(plain.into_inner())
}

/// What `--verbose` adds: every test, and the command that made the program.
pub fn write_details(out: &mut Out, row: &Row) -> io::Result<()> {
    let Ok(Grading { scores, command, .. }) = &row.counted.outcome else { return Ok(()) };
    write_tests(out, scores)?;
    let Some(command) = command else { return Ok(()) };
    out.gap()?;
    out.line(&say!("Command: {command}", "Comanda: {command}"))
}

/// The lines that name the file of a report, and the student's other files.
pub fn title(row: &Row) -> Message {
    let mut lines = vec![shown(&row.counted.path).into()];
    lines.extend(rows::versions(row));
    if row.may_be_several_students() {
        lines.push(say!(
            "If these files are really several students', name each of them to the grader \
                 by itself.",
            "Dacă aceste fișiere sunt de fapt ale mai multor elevi, evaluează-le pe fiecare \
                 separat."
        ));
    }
    Message::joined(&lines, "\n")
}

/// The notes on renamed files, and the list of all that was not graded.
pub fn write_left_out(out: &mut Out, Roster { renamed, left_out, .. }: &Roster) -> io::Result<()> {
    renamed.iter().try_for_each(|it| out.paragraph(&marks::renamed(it)))?;
    if !left_out.is_empty() {
        out.gap()?;
        out.styled(&say!("Not graded:", "Neevaluate:"), BOLD)?;
    }
    for entry in left_out.iter().map(marks::left_out) {
        out.hanging("  ", 4, &entry)?;
    }
    Ok(())
}

fn write_tests(out: &mut Out, scores: &Scores) -> io::Result<()> {
    let width = scores.runs.iter().map(|run| run.test.name.chars().count()).fold(4, usize::max);
    let test = format!("{:width$}", "Test");
    out.gap()?;
    out.styled(
        &say!("{test}     Time     Memory  Verdict", "{test}     Timp    Memorie  Verdict"),
        BOLD,
    )?;
    for run in &scores.runs {
        let is_skipped = run.verdict == RunVerdict::Skipped;
        let colour = if is_skipped { PARTIAL } else { colours::of_score(run.score()) };
        let verdict = words::verdict(run.verdict);
        write!(out.writer, "{:width$}  {}  ", run.test.name, usage(run.usage))?;
        write!(out.writer, "{colour}{}{colour:#}", verdict.in_locale(out.locale))?;
        match run.verdict {
            RunVerdict::Accepted => out.gap()?,
            _ => writeln!(out.writer, ": {}", run.message.in_locale(out.locale))?,
        }
    }
    Ok(())
}

pub fn write_headline(out: &mut Out, headline: &Message) -> io::Result<()> {
    out.styled(headline, BOLD)
}

/// All that follows the headline.
pub fn write_body(out: &mut Out, report: &Feedback) -> io::Result<()> {
    if let Some(error) = &report.error {
        return out.line(&error.text);
    }
    let Out { locale, width, .. } = *out;
    let [subtask, points, passed, time, memory, result] =
        subtask_titles().map(|title| title.in_locale(locale).to_string());
    let titles = format!("{subtask:18} {points:>8} {passed:>6} {time:>7} {memory:>4}  {result}");
    out.styled(&titles.into(), BOLD)?;
    let wrapped = |message: &Message| wrap(message.in_locale(locale), width);
    let mut table =
        Vec::from_iter(report.subtasks.iter().flat_map(|it| subtask_row(it, width, locale)));
    table.extend(report.rule.iter().flat_map(wrapped));
    let mut notes = Vec::from_iter(report.notes.iter().flat_map(wrapped));
    if !notes.is_empty() {
        notes.insert(0, String::new());
    }
    let room = MOST_LINES.saturating_sub(2 + table.len() + notes.len());
    let lines = [table, causes::lines(report, width, room, locale), notes].concat();
    lines.iter().try_for_each(|line| writeln!(out.writer, "{line}"))
}

fn subtask_row(row: &SubtaskResult, width: usize, locale: Locale) -> Vec<String> {
    let SubtaskResult { subtask, score, points, tests, result } = row;
    let condition = words::condition(*subtask);
    let start = format!("{} {:16} {points:>8} ", subtask.number(), condition.in_locale(locale));
    let Some(TestCount { passed, peak }) = tests else {
        return vec![start + " " + result.in_locale(locale)];
    };
    let (seconds, memory) = (peak.cpu.as_secs_f64(), peak.mebibytes());
    let start = format!("{start}{passed:>6} {seconds:5.2} s {memory:4.0}  ");
    let room = width.saturating_sub(start.len()).max(NARROWEST_RESULT);
    let colour = colours::of_score(*score);
    let starts = [start.clone()].into_iter().chain(std::iter::repeat(" ".repeat(start.len())));
    let lines = starts.zip(wrap(result.in_locale(locale), room));
    lines.map(|(start, line)| format!("{start}{colour}{line}{colour:#}")).collect()
}

fn usage(usage: Usage) -> String {
    format!("{:5.3} s  {:5.1} MiB", usage.cpu.as_secs_f64(), usage.mebibytes())
}
