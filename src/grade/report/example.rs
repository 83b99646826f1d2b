//! A failing input beside its two outputs, and the mistake drawn.

use crate::grade::run::Run;
use crate::judge::check;
use crate::judge::Verdict::{MalformedCover, MalformedLength, MissingLength};
use crate::message::{Locale, Message};
use crate::model::Problem;
use crate::solve::Solver;
use crate::text::read_problem;
use crate::tools::explain::{attempts, explain, svg, terminal_picture, Attempt};
use crate::tools::generate::answer_text;
use serde::{Deserialize, Serialize};

/// How much of each file is shown.
const MOST_LINES: usize = 11;
pub const MOST_COLUMNS: usize = 60;

/// `result.json` stores this, so its fields must keep their names.
#[derive(Clone, Serialize, Deserialize)]
pub struct Example {
    pub input: String,
    /// What the student's program answered.
    pub output: String,
}

/// To whom an example is shown.
#[derive(Clone, Copy, PartialEq)]
pub enum Viewer {
    Author,
    Class,
}

/// The start of one of the three files.
pub struct Column {
    pub title: Message,
    pub lines: Vec<String>,
    /// How many lines are left out.
    pub more: usize,
}

impl Example {
    pub fn of(run: &Run) -> Example {
        let output = String::from_utf8_lossy(&run.traces.output).into();
        Example { input: run.test.text().into(), output }
    }

    /// The input, the right answer and the student's.
    pub fn columns(&self, viewer: Viewer) -> [Column; 3] {
        let actual = match viewer {
            Viewer::Author => say!("Actual", "Răspunsul tău"),
            Viewer::Class => say!("Actual", "Răspunsul afișat"),
        };
        let expected = self.problem().map(|problem| answer_text(&problem)).unwrap_or_default();
        [
            Column::of(say!("Input", "Date de intrare"), &self.input),
            Column::of(say!("Expected", "Răspunsul corect"), &String::from_utf8_lossy(&expected)),
            Column::of(actual, &self.output),
        ]
    }

    /// Whether the columns show all of it.
    pub fn is_short(&self) -> bool {
        let fits = |line: &String| line.chars().count() <= MOST_COLUMNS;
        self.columns(Viewer::Author)
            .iter()
            .all(|column| column.more == 0 && column.lines.iter().all(fits))
    }

    /// The lines of a picture of the wrong query, if there is one to draw.
    pub fn picture(&self, width: usize, locale: Locale) -> Vec<String> {
        let Some(problem) = self.small_problem() else { return Vec::new() };
        let Some(attempt) = self.wrong_attempt(&problem) else { return Vec::new() };
        let (solver, query) = (Solver::from(&problem), [attempt.report.query()]);
        let drawn = explain(&solver, &query, vec![attempt]);
        let text = String::from_iter(drawn.map(|one| terminal_picture(&one, width, locale)));
        text.lines().filter(|line| !line.is_empty()).map(String::from).collect()
    }

    /// The figure of `explain --svg` for the wrong query, or else for the first right answer.
    pub fn figure(&self, width: u32, viewer: Viewer, locale: Locale) -> Option<String> {
        let problem = self.small_problem()?;
        let mut attempt = self.wrong_attempt(&problem);
        if let Some(attempt) = &mut attempt {
            attempt.is_readers_own = viewer == Viewer::Author;
        }
        let query = [attempt.as_ref().map_or(problem.queries()[0], |it| it.report.query())];
        let solver = Solver::from(&problem);
        let drawn = Vec::from_iter(explain(&solver, &query, Vec::from_iter(attempt)));
        Some(svg(&drawn, None, width, locale))
    }

    /// It fails only if somebody has edited a saved example.
    fn problem(&self) -> Option<Problem> {
        read_problem(self.input.as_bytes()).ok()
    }

    fn small_problem(&self) -> Option<Problem> {
        self.problem().filter(|problem| problem.intervals().len() <= MOST_LINES)
    }

    /// The answer to the query that the checker names. A picture cannot show a fault of the text.
    fn wrong_attempt(&self, problem: &Problem) -> Option<Attempt> {
        let worst = check(problem, self.output.as_bytes()).ok()?.worst()?;
        let attempt = attempts(problem, self.output.as_bytes(), |at| at == worst, 1).ok()?.pop()?;
        match attempt.report.verdict() {
            MalformedCover | MalformedLength | MissingLength => None,
            _ => Some(attempt),
        }
    }
}

impl Column {
    fn of(title: Message, text: &str) -> Column {
        let lines = text.lines().take(MOST_LINES).map(String::from).collect();
        Column { title, lines, more: text.lines().skip(MOST_LINES).count() }
    }

    /// What stands under the lines. With `can_be_saved`, it tells how to get the rest.
    pub fn footer(&self, can_be_saved: bool) -> Option<Message> {
        Some(match self.more {
            0 if self.lines.is_empty() => say!("(nothing)", "(nimic)"),
            0 => return None,
            more if can_be_saved => say!("({more} more; use --save)", "(încă {more}; vezi --save)"),
            more => say!("({more} more)", "(încă {more})"),
        })
    }
}
