//! The library's face of the pictures.

use super::{attempts, explain, proof, svg, Attempt, Explanation, FULL_WIDTH};
use crate::message::Locale;
use crate::model::{Problem, Query};
use crate::solve::Solver;
use std::io::{self, Read};

/// The answer to one query, drawn and proved as by `acoperire explain`. Its look and its wording
/// may change.
///
/// ```
/// use acoperire::{read_problem, Figure, Solver};
///
/// let problem = read_problem("1\n3 8\n1\n1\n".as_bytes())?;
/// let solver = Solver::from(&problem);
/// let figure = Figure::new(&solver, problem.queries()[0]);
/// assert!(figure.proof()[0].starts_with("No length below 2.5 works"));
/// assert!(figure.svg(400).starts_with("<svg"));
/// # Ok::<(), acoperire::ReadError>(())
/// ```
pub struct Figure<'a> {
    explanation: Explanation<'a>,
    locale: Locale,
}

impl<'a> Figure<'a> {
    /// Costs an answer and its certificate.
    pub fn new(solver: &'a Solver, query: Query) -> Figure<'a> {
        Figure::with(solver, query, None)
    }

    /// With what a contestant's `output` answers to the query at `index`, and its mistake, if
    /// `problem` has such a query. `solver` must be that of `problem`.
    ///
    /// # Errors
    /// The same as [`check`](crate::check).
    pub fn against(
        solver: &'a Solver,
        problem: &Problem,
        output: impl Read,
        index: usize,
    ) -> io::Result<Option<Figure<'a>>> {
        let attempt = attempts(problem, output, |at| at == index, 1)?.pop();
        Ok(attempt.map(|attempt| Figure::with(solver, attempt.report.query(), Some(attempt))))
    }

    fn with(solver: &'a Solver, query: Query, attempt: Option<Attempt>) -> Figure<'a> {
        let explanation = explain(solver, &[query], Vec::from_iter(attempt)).next();
        Figure {
            explanation: explanation.expect("each query is explained"),
            locale: Locale::English,
        }
    }

    /// The same figure, with its words in this language. At first they are in English.
    pub fn in_locale(self, locale: Locale) -> Figure<'a> {
        Figure { locale, ..self }
    }

    /// A self-contained SVG document for a place that is `width` pixels wide. However wide or
    /// narrow that is, the figure takes from about 370 to about 900.
    pub fn svg(&self, width: u32) -> String {
        svg(std::slice::from_ref(&self.explanation), None, width.min(FULL_WIDTH), self.locale)
    }

    /// The sentences under the picture.
    pub fn proof(&self) -> Vec<String> {
        let sentences = proof::sentences(&self.explanation);
        sentences.iter().map(|sentence| sentence.in_locale(self.locale).to_string()).collect()
    }
}
