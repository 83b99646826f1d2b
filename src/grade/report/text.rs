//! One grading, for a person.

use super::causes;
use super::words::{self, marks, rows};
use crate::grade::class::Roster;
use crate::grade::process::Usage;
use crate::grade::run::{Run, RunVerdict};
use crate::grade::saved::NO_MARK;
use crate::grade::score::Scores;
use crate::grade::{GradedVersion, Grading, Row};
use crate::model::Subtask;
use crate::system::colours::{self, BOLD, PARTIAL};
use crate::system::names::shown;
use crate::text::counted;
use crate::tools::explain::wrap;
use std::io::{self, Write};

/// In a narrower window, the table runs over the edge.
const NARROWEST_RESULT: usize = 30;
const SEVERAL_STUDENTS: &str =
    "If these files are really several students', name each of them to the grader by itself.";
/// With the two lines that name the file, a report then has at most 55.
const MOST_LINES: usize = 53;
const WIDTH_IN_A_FILE: usize = 80;

/// The whole report that a student gets back, without colours.
pub fn for_student(row: &Row) -> io::Result<Vec<u8>> {
    let mut plain = anstream::StripStream::new(Vec::new());
    writeln!(plain, "{}\n", title(row))?;
    match &row.counted.outcome {
        Ok(grading) if row.counted.mark().is_some() => {
            write_points(&mut plain, &grading.scores)?;
            write_diagnosis(&mut plain, grading, WIDTH_IN_A_FILE)?;
        }
        _ => writeln!(plain, "{}", without_scores(&row.counted))?,
    }
    Ok(plain.into_inner())
}

pub fn write_command(out: &mut dyn Write, row: &Row) -> io::Result<()> {
    match &row.counted.outcome {
        Ok(Grading { command: Some(command), .. }) => writeln!(out, "\nCommand: {command}"),
        _ => Ok(()),
    }
}

/// The report on a version that was refused, or that has no mark.
pub fn without_scores(version: &GradedVersion) -> String {
    let verdict = if version.mark().is_none() { NO_MARK } else { "Points: 0 of 100" };
    format!("{verdict}\n{}", rows::error(version).unwrap_or_default())
}

/// The lines that name the file of a report, and the student's other files.
pub fn title(row: &Row) -> String {
    let mut lines = vec![shown(&row.counted.path)];
    lines.extend(rows::versions(row));
    if row.has_several_files() {
        lines.push(SEVERAL_STUDENTS.into());
    }
    lines.join("\n")
}

/// The notes on renamed files, and the list of all that was not graded.
pub fn write_left_out(
    out: &mut dyn Write,
    Roster { renamed, left_out, .. }: &Roster,
) -> io::Result<()> {
    renamed.iter().try_for_each(|it| writeln!(out, "{}", marks::renamed(it)))?;
    if !left_out.is_empty() {
        writeln!(out, "\n{BOLD}Not graded:{BOLD:#}")?;
    }
    left_out.iter().try_for_each(|entry| writeln!(out, "  {}", marks::left_out(entry)))
}

pub fn write_tests(out: &mut dyn Write, scores: &Scores) -> io::Result<()> {
    let width = scores.runs.iter().map(|run| run.test.name.chars().count()).fold(4, usize::max);
    writeln!(out, "\n{BOLD}{:width$}     Time     Memory  Verdict{BOLD:#}", "Test")?;
    for run in &scores.runs {
        write!(out, "{:width$}  {}  {}", run.test.name, usage(run.usage), verdict(run))?;
        match run.verdict {
            RunVerdict::Accepted => writeln!(out)?,
            _ => writeln!(out, ": {}", run.message)?,
        }
    }
    Ok(())
}

pub fn write_points(out: &mut dyn Write, scores: &Scores) -> io::Result<()> {
    writeln!(out, "{BOLD}Points: {} of 100{BOLD:#}", scores.total().of(100, 2))
}

/// All that follows the points, for a window that is `width` characters wide.
pub fn write_diagnosis(out: &mut dyn Write, grading: &Grading, width: usize) -> io::Result<()> {
    let mut table =
        vec![format!("{BOLD}Subtask    Points  Passed     Time     Memory  Result{BOLD:#}")];
    table.extend(Subtask::ALL.into_iter().flat_map(|subtask| subtask_row(grading, subtask, width)));
    let mut notes =
        Vec::from_iter(grading.other_channel.map(|it| format!("Hint: {}.", words::hint(it))));
    notes.extend(words::remarks(grading).iter().map(|remark| format!("Note: {remark}.")));
    notes.extend(uncounted_tests(&grading.scores));
    let mut lines = Vec::from_iter(notes.iter().flat_map(|note| wrap(note, width)));
    if !lines.is_empty() {
        lines.insert(0, String::new());
    }
    let room = MOST_LINES.saturating_sub(1 + table.len() + lines.len());
    [table, causes::lines(grading, width, room)?, lines]
        .concat()
        .iter()
        .try_for_each(|line| writeln!(out, "{line}"))
}

fn subtask_row(grading: &Grading, subtask: Subtask, width: usize) -> Vec<String> {
    let scores = &grading.scores;
    let points = format!("{}/{}", scores.of(subtask).of(subtask.points(), 2), subtask.points());
    let start = format!("{:>7}  {points:>8}  ", subtask.number());
    let runs: Vec<&Run> = scores.runs_of(subtask).collect();
    if runs.is_empty() {
        return vec![format!("{start}no tests, so its points cannot be earned")];
    }
    let passed = runs.iter().filter(|run| run.verdict == RunVerdict::Accepted).count();
    let passed = format!("{passed}/{}", runs.len());
    let peak = runs.iter().map(|run| run.usage).fold(Usage::default(), Usage::max);
    let start = format!("{start}{passed:>6}  {}  ", usage(peak));
    let result = grading.title_for(subtask).map_or("accepted".into(), words::title);
    let lines = wrap(&result, width.saturating_sub(start.len()).max(NARROWEST_RESULT));
    let colour = colours::of_score(scores.of(subtask));
    let starts = [start.clone()].into_iter().chain(std::iter::repeat(" ".repeat(start.len())));
    starts.zip(lines).map(|(start, line)| format!("{start}{colour}{line}{colour:#}")).collect()
}

fn uncounted_tests(scores: &Scores) -> Vec<String> {
    let mut notes = Vec::new();
    let skipped = scores.runs.iter().filter(|run| run.verdict == RunVerdict::Skipped).count();
    if skipped > 0 {
        let tests = counted(skipped as u64, "test was", "tests were");
        notes.push(format!("{tests} skipped, in subtasks already lost to a limit."));
    }
    for run in scores.runs.iter().filter(|run| run.test.subtasks.is_empty()) {
        let why = "it is outside the contest's limits and counts in no subtask";
        notes.push(format!("{}: {}; {why}.", run.test.name, run.verdict.words()));
    }
    notes
}

fn usage(usage: Usage) -> String {
    format!("{:5.3} s  {:5.1} MiB", usage.cpu.as_secs_f64(), usage.mebibytes())
}

fn verdict(run: &Run) -> String {
    let is_skipped = run.verdict == RunVerdict::Skipped;
    let colour = if is_skipped { PARTIAL } else { colours::of_score(run.score()) };
    format!("{colour}{}{colour:#}", run.verdict.words())
}
