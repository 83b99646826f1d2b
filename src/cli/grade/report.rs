//! A grading, for a person and as JSON.

use crate::cli::json;
use crate::cli::style::{self, BAD, BOLD, GOOD, PARTIAL};
use crate::judge::Report;
use crate::model::Subtask;
use crate::solve::Solver;
use crate::text::{counted, escaped};
use crate::tools::explain::{attempts, explain, terminal_picture};
use crate::tools::generate::answer_text;
use crate::tools::grade::{Channel, Counterexample, Graded, Grading, RunVerdict, Usage, MIB};
use serde_json::{json, Value};
use std::io::{self, Write};

/// How much of each file of a counterexample is shown.
const MOST_LINES: usize = 14;
const MOST_COLUMNS: usize = 24;

pub fn write_tests(out: &mut dyn Write, grading: &Grading<'_>) -> io::Result<()> {
    let width =
        grading.tests.iter().map(|graded| graded.test.name.chars().count()).fold(4, usize::max);
    writeln!(out, "{BOLD}{:width$}     Time      Memory  Verdict{BOLD:#}", "Test")?;
    for Graded { test, outcome } in &grading.tests {
        write!(
            out,
            "{:width$}  {}  {}",
            test.name,
            usage(outcome.usage),
            verdict(outcome.verdict)
        )?;
        match outcome.verdict {
            RunVerdict::Accepted => writeln!(out)?,
            _ => writeln!(out, ": {}", outcome.message)?,
        }
    }
    writeln!(out)
}

pub fn write_summary(out: &mut dyn Write, grading: &Grading<'_>) -> io::Result<()> {
    writeln!(out, "{BOLD}Subtask    Points   Passed     Time      Memory  Verdict{BOLD:#}")?;
    for subtask in Subtask::ALL {
        write_subtask(out, grading, subtask)?;
    }
    writeln!(out, "{BOLD}Points: {} of 100{BOLD:#}", grading.score().of(100, 2))?;
    for note in notes(grading) {
        writeln!(out, "{note}")?;
    }
    grading.counterexample.iter().try_for_each(|found| write_counterexample(out, found))
}

fn write_subtask(out: &mut dyn Write, grading: &Grading<'_>, subtask: Subtask) -> io::Result<()> {
    let points =
        format!("{}/{}", grading.score_of(subtask).of(subtask.points(), 2), subtask.points());
    write!(out, "{:>7}  {points:>8}  ", subtask.number())?;
    let Some(worst) = grading.worst_of(subtask) else {
        return writeln!(out, "no tests, so its points cannot be earned");
    };
    let outcomes = || grading.tests_of(subtask).map(|graded| &graded.outcome);
    let passed = outcomes().filter(|outcome| outcome.verdict == RunVerdict::Accepted).count();
    let peak = outcomes().map(|outcome| outcome.usage).fold(Usage::default(), Usage::max);
    let passed = format!("{passed}/{}", outcomes().count());
    write!(out, "{passed:>7}  {}  {}", usage(peak), verdict(worst.outcome.verdict))?;
    match worst.outcome.verdict {
        RunVerdict::Accepted => writeln!(out),
        _ => writeln!(out, " on {}", worst.test.name),
    }
}

fn usage(usage: Usage) -> String {
    format!("{:5.3} s  {:6.1} MiB", usage.cpu.as_secs_f64(), mib(usage))
}

fn mib(usage: Usage) -> f64 {
    usage.memory as f64 / MIB as f64
}

fn verdict(verdict: RunVerdict) -> String {
    let style = match verdict {
        RunVerdict::Accepted => GOOD,
        RunVerdict::Partial | RunVerdict::Skipped => PARTIAL,
        _ => BAD,
    };
    format!("{style}{}{style:#}", verdict.name().replace('-', " "))
}

/// What neither the table nor a counterexample says.
fn notes(grading: &Grading<'_>) -> Vec<String> {
    if let Some(channel) = grading.evident_channel {
        return vec![format!("Hint: {}.", hint(channel))];
    }
    let mut notes = Vec::new();
    for Graded { test, outcome } in
        Subtask::ALL.iter().filter_map(|&subtask| grading.worst_of(subtask))
    {
        let note = format!("{}: {}", test.name, outcome.message);
        if outcome.verdict != RunVerdict::Accepted && !outcome.is_bug() && !notes.contains(&note) {
            notes.push(note);
        }
    }
    let skipped =
        grading.tests.iter().filter(|graded| graded.outcome.verdict == RunVerdict::Skipped).count();
    if skipped > 0 {
        let tests = counted(skipped as u64, "test was", "tests were");
        notes.push(format!("{tests} skipped, in subtasks already lost to a limit."));
    }
    for Graded { test, outcome } in
        grading.tests.iter().filter(|graded| graded.test.subtasks.is_empty())
    {
        let verdict = verdict(outcome.verdict);
        notes.push(format!(
            "{}: {verdict}; it is outside the contest's limits and counts in no subtask",
            test.name
        ));
    }
    notes
}

fn hint(channel: Channel) -> &'static str {
    match channel {
        Channel::Stdio => {
            "the program uses standard input and output; add --stdio, \
             or make it use acoperire.in and acoperire.out as in the contest"
        }
        Channel::Files => "the program uses acoperire.in and acoperire.out; leave out --stdio",
    }
}

fn write_counterexample(out: &mut dyn Write, found: &Counterexample) -> io::Result<()> {
    let title = match (found.is_seen_in_tests, found.is_cut_short) {
        (false, _) => {
            "The points stand, but the program fails on an input that is not among the tests"
        }
        (true, false) => "The smallest failing input found",
        (true, true) => "The smallest failing input found before --shrink-time ran out",
    };
    writeln!(out, "\n{BOLD}{title}:{BOLD:#}\n")?;
    let columns = [
        column("Input", found.problem.to_string().as_bytes()),
        column("Expected", &answer_text(&found.problem)),
        column("Actual", &found.run.output),
    ];
    let widths =
        columns.each_ref().map(|lines| lines.iter().map(String::len).max().unwrap_or(0) + 4);
    for row in 0..columns.iter().map(Vec::len).max().unwrap_or(0) {
        let cell = |(lines, &width): (&Vec<String>, &usize)| {
            format!("{:width$}", lines.get(row).map_or("", String::as_str))
        };
        writeln!(
            out,
            "  {}",
            columns.iter().zip(&widths).map(cell).collect::<String>().trim_end()
        )?;
    }
    writeln!(out, "\n{}: {}", verdict(found.run.outcome.verdict), found.run.outcome.message)?;
    write_picture(out, found)
}

/// Draws the query that the checker named, if the input is small and there was an output to check.
fn write_picture(out: &mut dyn Write, found: &Counterexample) -> io::Result<()> {
    let worst = found.run.outcome.report.as_ref().and_then(Report::worst);
    let Some(index) = worst.filter(|_| found.problem.intervals().len() <= MOST_LINES) else {
        return Ok(());
    };
    let attempts = attempts(&found.problem, &found.run.output[..], |at| at == index, 1)?;
    explain(&Solver::from(&found.problem), &found.problem.queries()[index..=index], attempts)
        .try_for_each(|one| write!(out, "{}", terminal_picture(&one, style::width())))
}

fn column(title: &str, text: &[u8]) -> Vec<String> {
    let text = String::from_utf8_lossy(text);
    let shown = text.lines().take(MOST_LINES).map(|line| escaped(line.as_bytes(), MOST_COLUMNS));
    let mut lines: Vec<String> = std::iter::once(title.to_string()).chain(shown).collect();
    match text.lines().count() {
        0 => lines.push("(nothing)".to_string()),
        count if count > MOST_LINES => {
            lines.push(format!("({} more; use --save)", count - MOST_LINES))
        }
        _ => {}
    }
    lines
}

pub fn to_json(grading: &Grading<'_>) -> Value {
    let subtask = |subtask: Subtask| {
        json!({
            "subtask": subtask.number(),
            "points": json::share(grading.score_of(subtask), subtask.points()),
            "max_points": subtask.points(),
            "tests": Vec::from_iter(grading.tests_of(subtask).map(|graded| &graded.test.name)),
        })
    };
    let test = |Graded { test, outcome }: &Graded<'_>| {
        json!({
            "name": test.name,
            "subtasks": json::subtasks(&test.subtasks),
            "verdict": outcome.verdict.name(),
            "score": json::share(outcome.score(), 1),
            "message": outcome.message,
            "cpu_seconds": outcome.usage.cpu.as_secs_f64(),
            "memory_mib": mib(outcome.usage),
        })
    };
    let counterexample = |found: &Counterexample| {
        json!({
            "input": found.problem.to_string(),
            "expected": String::from_utf8_lossy(&answer_text(&found.problem)),
            "actual": String::from_utf8_lossy(&found.run.output),
            "message": found.run.outcome.message,
            "verdict": found.run.outcome.verdict.name(),
        })
    };
    json!({
        "points": json::share(grading.score(), 100),
        "subtasks": Subtask::ALL.map(subtask),
        "tests": Vec::from_iter(grading.tests.iter().map(test)),
        "counterexample": grading.counterexample.as_ref().map(counterexample),
        "hint": grading.evident_channel.map(hint),
    })
}
