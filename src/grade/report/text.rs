//! One grading, for a person.

use super::causes;
use super::out::Out;
use super::words::{self, marks, rows};
use crate::grade::class::Roster;
use crate::grade::row::{GradedVersion, Grading, Row};
use crate::grade::run::process::Usage;
use crate::grade::run::RunVerdict;
use crate::grade::score::Scores;
use crate::message::{Locale, Message};
use crate::model::Subtask;
use crate::system::colours::{self, BOLD, PARTIAL};
use crate::system::names::shown;
use crate::text::counted;
use crate::tools::explain::wrap;
use std::io;

/// In a narrower window, the table runs over the edge.
const NARROWEST_RESULT: usize = 30;
/// With the two lines that name the file, a report then has at most 55.
const MOST_LINES: usize = 53;
const WIDTH_IN_A_FILE: usize = 80;

/// The whole report that a student gets back, without colours.
pub fn for_student(row: &Row, locale: Locale) -> io::Result<Vec<u8>> {
    let mut plain = anstream::StripStream::new(Vec::new());
    let out = &mut Out { writer: &mut plain, locale, width: WIDTH_IN_A_FILE };
    out.line(&title(row))?;
    out.gap()?;
    match &row.counted.outcome {
        Ok(grading) if row.counted.mark().is_some() => {
            write_points(out, &grading.scores)?;
            write_diagnosis(out, grading)?;
        }
        _ => write_without_scores(out, &row.counted)?,
    }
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

/// The report on a version that was refused, or that has no mark.
pub fn write_without_scores(out: &mut Out, version: &GradedVersion) -> io::Result<()> {
    out.line(&if version.mark().is_none() { marks::no_mark() } else { marks::points("0") })?;
    out.line(&rows::error(version).unwrap_or_default())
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

pub fn write_points(out: &mut Out, scores: &Scores) -> io::Result<()> {
    out.styled(&marks::points(&scores.total().of(100, 2)), BOLD)
}

/// All that follows the points.
pub fn write_diagnosis(out: &mut Out, grading: &Grading) -> io::Result<()> {
    let Out { locale, width, .. } = *out;
    let heading = say!(
        "Subtask              Points Passed    Time  MiB  Result",
        "Subtask              Puncte  Teste    Timp  MiB  Rezultat"
    );
    out.styled(&heading, BOLD)?;
    let mut table =
        Subtask::ALL.map(|subtask| subtask_row(grading, subtask, width, locale)).concat();
    if !grading.scores.losses().is_empty() {
        let rule = say!(
            "A subtask earns what its worst test earns.",
            "Punctajul unui subtask este dat de cel mai slab test al lui."
        );
        table.extend(wrap(rule.in_locale(locale), width));
    }
    let mut notes =
        Vec::from_iter(notes(grading).iter().flat_map(|it| wrap(it.in_locale(locale), width)));
    if !notes.is_empty() {
        notes.insert(0, String::new());
    }
    let room = MOST_LINES.saturating_sub(2 + table.len() + notes.len());
    let lines = [table, causes::lines(grading, width, room, locale)?, notes].concat();
    lines.iter().try_for_each(|line| writeln!(out.writer, "{line}"))
}

fn subtask_row(grading: &Grading, subtask: Subtask, width: usize, locale: Locale) -> Vec<String> {
    let scores = &grading.scores;
    let points = format!("{}/{}", scores.of(subtask).of(subtask.points(), 2), subtask.points());
    let condition = words::condition(subtask);
    let start = format!("{} {:16} {points:>8} ", subtask.number(), condition.in_locale(locale));
    let runs =
        Vec::from_iter(scores.runs_of(subtask).filter(|it| it.verdict != RunVerdict::Skipped));
    if runs.is_empty() {
        let why = say!(
            "no tests, so its points cannot be earned",
            "nu are teste, deci punctele lui nu pot fi obținute"
        );
        return vec![start + " " + why.in_locale(locale)];
    }
    let passed = runs.iter().filter(|run| run.verdict == RunVerdict::Accepted).count();
    let passed = format!("{passed}/{}", runs.len());
    let peak = runs.iter().map(|run| run.usage).fold(Usage::default(), Usage::max);
    let (seconds, memory) = (peak.cpu.as_secs_f64(), peak.mebibytes());
    let start = format!("{start}{passed:>6} {seconds:5.2} s {memory:4.0}  ");
    let result =
        grading.kind_for(subtask).map_or(words::verdict(RunVerdict::Accepted), words::title);
    let room = width.saturating_sub(start.len()).max(NARROWEST_RESULT);
    let colour = colours::of_score(scores.of(subtask));
    let starts = [start.clone()].into_iter().chain(std::iter::repeat(" ".repeat(start.len())));
    let lines = starts.zip(wrap(result.in_locale(locale), room));
    lines.map(|(start, line)| format!("{start}{colour}{line}{colour:#}")).collect()
}

fn notes(grading: &Grading) -> Vec<Message> {
    let hint = grading.diagnosis.other_channel.map(words::hint);
    let mut notes =
        Vec::from_iter(hint.map(|hint| say!("Hint: {hint}.", "Indiciu: {hint}.", hint)));
    notes.extend(
        words::remarks(grading).iter().map(|note| say!("Note: {note}.", "Notă: {note}.", note)),
    );
    let runs = &grading.scores.runs;
    let skipped = runs.iter().filter(|run| run.verdict == RunVerdict::Skipped).count();
    if skipped > 0 {
        let tests = count!(skipped as u64, "test was", "tests were", "test", "teste");
        notes.push(say!(
            "{tests} skipped, in subtasks already lost to a limit.",
            "Am sărit peste {tests}, din subtaskuri deja pierdute din cauza unei limite.",
            tests
        ));
    }
    for run in runs.iter().filter(|run| run.test.subtasks.is_empty()) {
        let (name, verdict) = (&run.test.name, words::verdict(run.verdict));
        notes.push(say!(
            "{name}: {verdict}; it is outside the contest's limits and counts in no \
                 subtask.",
            "{name}: {verdict}; nu respectă restricțiile concursului și nu contează în \
                 niciun subtask.",
            verdict
        ));
    }
    notes
}

fn usage(usage: Usage) -> String {
    format!("{:5.3} s  {:5.1} MiB", usage.cpu.as_secs_f64(), usage.mebibytes())
}
