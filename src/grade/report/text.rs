//! One grading, for a person.

use super::counterexample;
use crate::grade::class::LeftOut;
use crate::grade::finding::Finding;
use crate::grade::process::Usage;
use crate::grade::run::{Run, RunVerdict};
use crate::grade::score::{Loss, Scores};
use crate::grade::{GradedVersion, Grading, NotGraded, Row};
use crate::model::Subtask;
use crate::system::colours::{self, BAD, BOLD, PARTIAL};
use crate::system::names::shown;
use crate::text::counted;
use std::io::{self, Write};

/// How much of a line of source is quoted.
const MOST_QUOTED: usize = 160;
const WIDTH_IN_A_FILE: usize = 80;

/// The whole report that a student gets back, without colours.
pub fn for_student(row: &Row) -> io::Result<Vec<u8>> {
    let mut plain = anstream::StripStream::new(Vec::new());
    writeln!(plain, "{}", shown(&row.counted.path))?;
    if let Some(versions) = versions(row) {
        writeln!(plain, "{versions}")?;
    }
    writeln!(plain)?;
    match &row.counted.outcome {
        Ok(grading) => {
            write_tests(&mut plain, &grading.scores)?;
            write_points(&mut plain, &grading.scores)?;
            write_diagnosis(&mut plain, grading, WIDTH_IN_A_FILE)?;
        }
        Err(not_graded) => writeln!(plain, "{}", no_points(not_graded))?,
    }
    Ok(plain.into_inner())
}

pub fn write_command(out: &mut dyn Write, row: &Row) -> io::Result<()> {
    match &row.counted.outcome {
        Ok(Grading { command: Some(command), .. }) => writeln!(out, "\n{command}"),
        _ => Ok(()),
    }
}

pub fn no_points(not_graded: &NotGraded) -> String {
    format!("Points: 0 of 100\n{}", not_graded.detail())
}

/// Which version counted and what the others got, if there are others.
pub fn versions(row: &Row) -> Option<String> {
    if row.others.is_empty() {
        return None;
    }
    let name = |version: &GradedVersion| {
        shown(version.path.strip_prefix(&row.student.path).unwrap_or(&version.path))
    };
    let mut parts = vec![format!("{} counts", name(&row.counted))];
    for other in &row.others {
        parts.push(match &other.outcome {
            Ok(grading) => format!("{} got {}", name(other), grading.scores.total().of(100, 2)),
            Err(not_graded) => format!("{} got 0, {}", name(other), not_graded.headline()),
        });
    }
    Some(parts.join("; "))
}

pub fn write_left_out(out: &mut dyn Write, left_out: &[LeftOut]) -> io::Result<()> {
    if !left_out.is_empty() {
        writeln!(out, "\n{BOLD}Not graded:{BOLD:#}")?;
    }
    left_out.iter().try_for_each(|entry| writeln!(out, "  {entry}"))
}

pub fn write_tests(out: &mut dyn Write, scores: &Scores) -> io::Result<()> {
    let width = scores.runs.iter().map(|run| run.test.name.chars().count()).fold(4, usize::max);
    writeln!(out, "{BOLD}{:width$}     Time      Memory  Verdict{BOLD:#}", "Test")?;
    for run in &scores.runs {
        write!(out, "{:width$}  {}  {}", run.test.name, usage(run.usage), verdict(run))?;
        match run.verdict {
            RunVerdict::Accepted => writeln!(out)?,
            _ => writeln!(out, ": {}", run.message)?,
        }
    }
    writeln!(out)
}

pub fn write_points(out: &mut dyn Write, scores: &Scores) -> io::Result<()> {
    writeln!(out, "{BOLD}Subtask    Points   Passed     Time      Memory  Verdict{BOLD:#}")?;
    for subtask in Subtask::ALL {
        write_subtask(out, scores, subtask)?;
    }
    writeln!(out, "{BOLD}Points: {} of 100{BOLD:#}", scores.total().of(100, 2))
}

/// All that follows the points. Pictures are `width` characters wide.
pub fn write_diagnosis(out: &mut dyn Write, grading: &Grading, width: usize) -> io::Result<()> {
    if !grading.headline.is_empty() {
        writeln!(out, "Main reason: {}", grading.headline)?;
    }
    if let Some(hint) = grading.hint {
        writeln!(out, "Hint: {hint}.")?;
    }
    for Loss { tests, message, .. } in &grading.reasons {
        match tests.len() - 1 {
            0 => writeln!(out, "{}: {message}", tests[0].name)?,
            more => writeln!(out, "{} (and {more} more): {message}", tests[0].name)?,
        }
    }
    write_uncounted_tests(out, &grading.scores)?;
    for remark in &grading.remarks {
        writeln!(out, "Note: {remark}.")?;
    }
    counterexample::write(out, &grading.search, width)?;
    if !grading.findings.is_empty() {
        writeln!(out, "\n{BOLD}Findings:{BOLD:#}")?;
    }
    grading.findings.iter().try_for_each(|finding| write_finding(out, finding))
}

fn write_subtask(out: &mut dyn Write, scores: &Scores, subtask: Subtask) -> io::Result<()> {
    let points = format!("{}/{}", scores.of(subtask).of(subtask.points(), 2), subtask.points());
    write!(out, "{:>7}  {points:>8}  ", subtask.number())?;
    let Some(worst) = scores.worst_of(subtask) else {
        return writeln!(out, "no tests, so its points cannot be earned");
    };
    let runs: Vec<&Run> = scores.runs_of(subtask).collect();
    let passed = runs.iter().filter(|run| run.verdict == RunVerdict::Accepted).count();
    let passed = format!("{passed}/{}", runs.len());
    let peak = runs.iter().map(|run| run.usage).fold(Usage::default(), Usage::max);
    write!(out, "{passed:>7}  {}  {}", usage(peak), verdict(worst))?;
    match worst.verdict {
        RunVerdict::Accepted => writeln!(out),
        _ => writeln!(out, " on {}", worst.test.name),
    }
}

fn write_uncounted_tests(out: &mut dyn Write, scores: &Scores) -> io::Result<()> {
    let skipped = scores.runs.iter().filter(|run| run.verdict == RunVerdict::Skipped).count();
    if skipped > 0 {
        let tests = counted(skipped as u64, "test was", "tests were");
        writeln!(out, "{tests} skipped, in subtasks already lost to a limit.")?;
    }
    for run in scores.runs.iter().filter(|run| run.test.subtasks.is_empty()) {
        let why = "it is outside the contest's limits and counts in no subtask";
        writeln!(out, "{}: {}; {why}", run.test.name, verdict(run))?;
    }
    Ok(())
}

fn write_finding(out: &mut dyn Write, finding: &Finding) -> io::Result<()> {
    let place = finding.line.map(|line| format!(" on line {line}")).unwrap_or_default();
    let kind = finding.kind.name().replace('-', " ");
    writeln!(out, "\n{BAD}{kind}{place}:{BAD:#} {}", finding.message)?;
    if let (Some(line), Some(code)) = (finding.line, &finding.quote) {
        let shown: String = code.replace(char::is_control, " ").chars().take(MOST_QUOTED).collect();
        let cut = if code.chars().count() > MOST_QUOTED { "..." } else { "" };
        writeln!(out, "{line:>6} | {shown}{cut}")?;
    }
    Ok(())
}

fn usage(usage: Usage) -> String {
    format!("{:5.3} s  {:6.1} MiB", usage.cpu.as_secs_f64(), usage.mebibytes())
}

fn verdict(run: &Run) -> String {
    let is_skipped = run.verdict == RunVerdict::Skipped;
    let colour = if is_skipped { PARTIAL } else { colours::of_score(run.score()) };
    format!("{colour}{}{colour:#}", run.verdict.words())
}
