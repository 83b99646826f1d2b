//! The numbered causes, in the shape of a compiler's diagnostics: a title, the evidence, an input.

use super::counterexample;
use super::words::{self, capitalised, Finding};
use crate::grade::cause::{Cause, Reason, Title};
use crate::grade::search::Counterexample;
use crate::grade::{Grading, Run};
use crate::system::colours::{BAD, BOLD};
use crate::text::listed;
use crate::tools::explain::wrap;
use std::io;

const INDENT: &str = "   ";
/// A student looks into one cause at a time, and grades again.
const MOST_CAUSES: usize = 3;
/// With the points and their table, this fills a window of 35 lines.
const PICTURE_FITS_IN: usize = 27;

/// The later causes lose their inputs if there would be more than `height` lines.
pub fn lines(grading: &Grading, width: usize, height: usize) -> io::Result<Vec<String>> {
    let writer = Writer { grading, width };
    let causes = &grading.causes[..grading.causes.len().min(MOST_CAUSES)];
    let mut warnings = Vec::new();
    if !grading.warnings.is_empty() {
        warnings.extend([String::new(), format!("{BAD}The compiler warns:{BAD:#}")]);
        warnings.extend(
            grading.warnings.iter().flat_map(|it| writer.finding(&words::warning(it), None)),
        );
    }
    let mut lines = Vec::new();
    if !causes.iter().any(Cause::costs_points) && grading.counterexample().is_some() {
        lines.push(String::new());
        lines.extend(wrap(
            "The points stand, but the program fails on an input that is not among the tests.",
            width,
        ));
    }
    let mut blocks = Vec::from_iter((1..).zip(causes).map(|(number, it)| writer.cause(number, it)));
    let mut used = lines.len() + blocks.iter().map(Vec::len).sum::<usize>() + warnings.len();
    for (index, (cause, block)) in causes.iter().zip(&mut blocks).enumerate() {
        let input = writer.input(cause);
        if index == 0 || used + input.len() <= height {
            used += input.len();
            block.extend(input);
        }
    }
    if let Some(smallest) = causes.first().and_then(Cause::smallest) {
        let picture = counterexample::picture(&smallest.run, width)?;
        if blocks[0].len() + picture.len() <= PICTURE_FITS_IN + 1 && used + picture.len() <= height
        {
            blocks[0].extend(picture);
        }
    }
    Ok([lines, blocks.concat(), warnings].concat())
}

struct Writer<'a> {
    grading: &'a Grading,
    width: usize,
}

impl Writer<'_> {
    fn cause(&self, number: usize, cause: &Cause) -> Vec<String> {
        let numbers = Vec::from_iter(cause.subtasks.iter().map(|subtask| subtask.number()));
        let cost = match numbers[..] {
            [] => "not seen to cost points".to_string(),
            [only] => format!("subtask {only}"),
            _ => format!("subtasks {}", listed(&numbers)),
        };
        let heading = format!("{number}. {} ({cost})", capitalised(&words::title(cause.title())));
        let mut lines = vec![String::new()];
        lines.extend(wrap(&heading, self.width).iter().map(|line| format!("{BOLD}{line}{BOLD:#}")));
        if matches!(cause.reason, Reason::Symptom(_, None)) && cause.smallest().is_some() {
            lines.extend(
                self.paragraph(
                    "The grader found no cause. Follow your program on a failing input.",
                ),
            );
        }
        lines.extend(
            words::findings(cause)
                .iter()
                .flat_map(|finding| self.finding(finding, Some(cause.title()))),
        );
        lines
    }

    fn finding(&self, finding: &Finding, heading: Option<Title>) -> Vec<String> {
        let text = finding.under(heading);
        let mut lines = if text.is_empty() { Vec::new() } else { self.paragraph(&text) };
        let code =
            |line: u32| self.grading.source.as_ref()?.lines().nth(line.checked_sub(1)? as usize);
        if let Some((line, code)) = finding.line.and_then(|line| Some((line, code(line)?.trim()))) {
            let room = self.width.saturating_sub(16).max(20);
            let shown: String = code.replace(char::is_control, " ").chars().take(room).collect();
            let cut = if code.chars().count() > room { "..." } else { "" };
            lines.push(format!("{INDENT}Line {line}: {shown}{cut}"));
        }
        lines
    }

    fn input(&self, cause: &Cause) -> Vec<String> {
        let Some(Counterexample { run, is_cut_short }) = cause.smallest() else {
            let test = cause.test.iter().filter(|_| !matches!(cause.reason, Reason::Mistake(..)));
            return test.flat_map(|run| self.paragraph(&on_test(run))).collect();
        };
        let mut lines = Vec::new();
        if *is_cut_short {
            lines =
                self.paragraph("This is the smallest input found before --shrink-time ran out.");
        }
        lines.push(String::new());
        lines.extend(counterexample::table(run).iter().map(|line| format!("{INDENT}  {line}")));
        lines.push(String::new());
        lines.extend(self.paragraph(&format!("{}.", capitalised(&run.message))));
        lines
    }

    fn paragraph(&self, text: &str) -> Vec<String> {
        let lines = wrap(text, self.width.saturating_sub(INDENT.len()).max(20));
        lines.iter().map(|line| format!("{INDENT}{line}")).collect()
    }
}

/// A test is too large to show, so it is described.
fn on_test(run: &Run) -> String {
    let (name, problem) = (&run.test.name, &run.test.problem);
    let (n, q) = (problem.intervals().len(), problem.queries().len());
    let order = if problem.intervals().is_sorted() {
        "with the intervals from left to right"
    } else {
        "with the intervals not sorted"
    };
    format!("The test {name} has N = {n} and Q = {q}, {order}. {}.", capitalised(&run.message))
}
