//! The numbered causes, in the shape of a compiler's diagnostics: a title, the evidence, an input.

use super::counterexample;
use crate::grade::cause::{Cause, Counterexample};
use crate::grade::finding::{Finding, FindingKind};
use crate::grade::Grading;
use crate::system::colours::{BAD, BOLD};
use crate::text::listed;
use crate::tools::explain::wrap;
use std::io::{self, Write};

const INDENT: &str = "   ";
/// Only this many causes are shown with their input.
const MOST_INPUTS: usize = 3;

/// The first cause gets its picture if it then has at most `height` lines.
pub fn write(
    out: &mut dyn Write,
    grading: &Grading,
    width: usize,
    height: usize,
) -> io::Result<()> {
    if grading.causes.iter().all(|cause| cause.subtasks.is_empty())
        && grading.counterexample().is_some()
    {
        let news =
            "The points stand, but the program fails on an input that is not among the tests.";
        writeln!(out, "\n{}", wrap(news, width).join("\n"))?;
    }
    for (number, cause) in (1..).zip(&grading.causes) {
        let mut lines = Vec::from_iter(
            wrap(&heading(number, cause), width).iter().map(|it| format!("{BOLD}{it}{BOLD:#}")),
        );
        for finding in &cause.findings {
            lines.extend(finding_lines(finding, width));
        }
        match (cause.smallest().filter(|_| number <= MOST_INPUTS), &cause.on_test) {
            (Some(smallest), _) => lines.extend(input_lines(cause, smallest, width)),
            (None, Some(test))
                if !cause.is_known || cause.findings.iter().any(Finding::is_error) =>
            {
                lines.extend(paragraph(&format!("On the test {test}"), width));
            }
            (None, _) => {}
        }
        if let (1, Some(smallest)) = (number, cause.smallest()) {
            let picture = counterexample::picture(&smallest.run, width)?;
            if lines.len() + picture.len() <= height {
                lines.extend(picture);
            }
        }
        writeln!(out, "\n{}", lines.join("\n"))?;
    }
    for warning in &grading.warnings {
        writeln!(
            out,
            "\n{BAD}The compiler warns:{BAD:#}\n{}",
            finding_lines(warning, width).join("\n")
        )?;
    }
    Ok(())
}

fn heading(number: usize, Cause { title, subtasks, .. }: &Cause) -> String {
    let numbers = Vec::from_iter(subtasks.iter().map(|subtask| subtask.number()));
    let cost = match numbers[..] {
        [] => "costs no points yet".to_string(),
        [only] => format!("subtask {only}"),
        _ => format!("subtasks {}", listed(&numbers)),
    };
    format!("{number}. {} ({cost})", capitalised(title))
}

fn finding_lines(finding: &Finding, width: usize) -> Vec<String> {
    let message = &finding.message;
    let text = match finding.line {
        Some(line) => format!("Line {line}: {message}."),
        // Such a message may start with the name of a file, whose case matters.
        None if finding.kind == FindingKind::WrongFile && message.starts_with("acoperire") => {
            format!("{message}.")
        }
        None => format!("{}.", capitalised(message.trim_end_matches('.'))),
    };
    let mut lines = paragraph(&text, width);
    if let (Some(line), Some(code)) = (finding.line, &finding.quote) {
        let room = width.saturating_sub(12).max(20);
        let shown: String = code.replace(char::is_control, " ").chars().take(room).collect();
        let cut = if code.chars().count() > room { "..." } else { "" };
        lines.push(format!("{line:>6} | {shown}{cut}"));
    }
    lines
}

fn input_lines(
    cause: &Cause,
    Counterexample { run, is_cut_short }: &Counterexample,
    width: usize,
) -> Vec<String> {
    let mut sentences = Vec::new();
    if cause.findings.is_empty() {
        sentences.push("The grader found no cause for this. Follow your program on this input.");
    }
    if *is_cut_short {
        sentences.push("This is the smallest input found before --shrink-time ran out.");
    }
    let mut lines = Vec::from_iter(sentences.into_iter().flat_map(|it| paragraph(it, width)));
    lines.push(String::new());
    lines.extend(counterexample::table(run).iter().map(|line| format!("{INDENT}  {line}")));
    lines.push(String::new());
    lines.extend(paragraph(&format!("{}.", capitalised(&run.message)), width));
    lines
}

fn paragraph(text: &str, width: usize) -> Vec<String> {
    let lines = wrap(text, width.saturating_sub(INDENT.len()).max(20));
    lines.iter().map(|line| format!("{INDENT}{line}")).collect()
}

fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}
