//! The numbered causes, in the shape of a compiler's diagnostics: a title, the evidence, an input.

use super::counterexample;
use super::words::{self, Finding};
use crate::grade::diagnose::{Cause, CauseKind, Counterexample, Reason};
use crate::grade::row::Grading;
use crate::grade::run::Run;
use crate::message::{Locale, Message};
use crate::system::colours::{BAD, BOLD};
use crate::text::listed;
use crate::tools::explain::wrap;
use anstyle::Style;
use std::io;

const INDENT: &str = "   ";
/// A student looks into one cause at a time, and grades again.
const MOST_CAUSES: usize = 3;
/// With the points and their table, this fills a window of 35 lines.
const PICTURE_FITS_IN: usize = 26;

/// The later causes lose their inputs if there would be more than `height` lines.
pub fn lines(
    grading: &Grading,
    width: usize,
    height: usize,
    locale: Locale,
) -> io::Result<Vec<String>> {
    let writer = Writer { grading, width, locale };
    let causes = &grading.diagnosis.causes[..grading.diagnosis.causes.len().min(MOST_CAUSES)];
    let mut warnings = Vec::new();
    if !grading.diagnosis.warnings.is_empty() {
        warnings = writer.heading(&say!("The compiler warns:", "Compilatorul avertizează:"), BAD);
        warnings.extend(
            grading
                .diagnosis
                .warnings
                .iter()
                .flat_map(|it| writer.finding(&words::warning(it), None)),
        );
    }
    let mut lines = Vec::new();
    if !causes.iter().any(Cause::costs_points) && grading.counterexample().is_some() {
        let news = say!(
            "The points stand, but the program fails on an input that is not among the \
                 tests.",
            "Punctajul rămâne, dar programul greșește pe date care nu sunt printre teste."
        );
        lines = writer.heading(&news, Style::new());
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
        let picture = counterexample::picture(&smallest.run, width, locale)?;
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
    locale: Locale,
}

impl Writer<'_> {
    fn cause(&self, number: usize, cause: &Cause) -> Vec<String> {
        let numbers =
            listed(&Vec::from_iter(cause.subtasks.iter().map(|subtask| subtask.number())));
        let title = words::title(cause.kind()).capitalised();
        let heading = match cause.subtasks.len() {
            0 => say!(
                "{number}. {title} (not seen to cost points)",
                "{number}. {title} (nu am văzut să coste puncte)",
                title
            ),
            1 => say!(
                "{number}. {title} (subtask {numbers})",
                "{number}. {title} (subtaskul {numbers})",
                title,
                numbers
            ),
            _ => say!(
                "{number}. {title} (subtasks {numbers})",
                "{number}. {title} (subtaskurile {numbers})",
                title,
                numbers
            ),
        };
        let mut lines = self.heading(&heading, BOLD);
        if matches!(cause.reason, Reason::Symptom(_, None)) && cause.smallest().is_some() {
            lines.extend(self.paragraph(&say!(
                "The grader found no cause. Follow your program on a failing input.",
                "Nu am găsit cauza. Urmărește programul pas cu pas pe date la care greșește."
            )));
        }
        let mut earlier = self.grading.diagnosis.causes.iter().take(number - 1);
        let follows_a_mistake = earlier.any(|it| matches!(it.reason, Reason::Mistake(..)));
        for mut finding in words::findings(cause) {
            if follows_a_mistake {
                finding.evidence.clear();
            }
            lines.extend(self.finding(&finding, Some(cause.kind())));
        }
        lines
    }

    /// An empty line, and the text in this style.
    fn heading(&self, text: &Message, style: Style) -> Vec<String> {
        let lines = wrap(text.in_locale(self.locale), self.width).into_iter();
        [String::new()]
            .into_iter()
            .chain(lines.map(|line| format!("{style}{line}{style:#}")))
            .collect()
    }

    fn finding(&self, finding: &Finding, heading: Option<CauseKind>) -> Vec<String> {
        let text = finding.under(heading);
        let mut lines = if text == Message::default() { Vec::new() } else { self.paragraph(&text) };
        let code =
            |line: u32| self.grading.source.as_ref()?.lines().nth(line.checked_sub(1)? as usize);
        if let Some((line, code)) = finding.line.and_then(|line| Some((line, code(line)?.trim()))) {
            let room = self.width.saturating_sub(18).max(20);
            let shown: String = code.replace(char::is_control, " ").chars().take(room).collect();
            let cut = if code.chars().count() > room { "..." } else { "" };
            let quoted = say!("Line {line}: {shown}{cut}", "Linia {line}: {shown}{cut}");
            lines.push(format!("{INDENT}{}", quoted.in_locale(self.locale)));
        }
        lines
    }

    fn input(&self, cause: &Cause) -> Vec<String> {
        let Some(Counterexample { run, is_cut_short }) = cause.smallest() else {
            return match (&cause.test, &cause.reason) {
                (None, _) | (_, Reason::Mistake(..)) => Vec::new(),
                (Some(run), _) => {
                    let mut lines = self.paragraph(&on_test(run));
                    if self.grading.run_to_save().is_some_and(|it| it.test.name == run.test.name) {
                        lines.extend(self.paragraph(&say!(
                            "--save DIR keeps this test as counterexample.in.",
                            "--save FOLDER păstrează acest test în counterexample.in."
                        )));
                    }
                    lines
                }
            };
        };
        let mut lines = Vec::new();
        if *is_cut_short {
            lines = self.paragraph(&say!(
                "This is the smallest input found before --shrink-time ran out.",
                "Acesta este cel mai mic test găsit în timpul dat de --shrink-time."
            ));
        }
        lines.push(String::new());
        lines.extend(
            counterexample::table(run, self.locale).iter().map(|line| format!("{INDENT}  {line}")),
        );
        lines.push(String::new());
        lines.extend(self.paragraph(&words::sentence(&run.message)));
        lines
    }

    fn paragraph(&self, text: &Message) -> Vec<String> {
        let lines =
            wrap(text.in_locale(self.locale), self.width.saturating_sub(INDENT.len()).max(20));
        lines.iter().map(|line| format!("{INDENT}{line}")).collect()
    }
}

/// A test is too large to show, so it is described.
fn on_test(run: &Run) -> Message {
    let (name, problem) = (&run.test.name, &run.test.problem);
    let (n, q) = (problem.intervals().len(), problem.queries().len());
    let test = if problem.intervals().is_sorted() {
        say!(
            "The test {name} has N = {n} and Q = {q}, with the intervals from left to \
                 right.",
            "Testul {name} are N = {n} și Q = {q}, cu intervalele de la stânga la dreapta."
        )
    } else {
        say!(
            "The test {name} has N = {n} and Q = {q}, with the intervals not sorted.",
            "Testul {name} are N = {n} și Q = {q}, cu intervalele nesortate."
        )
    };
    Message::joined(&[test, words::sentence(&run.message)], " ")
}
