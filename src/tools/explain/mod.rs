//! A picture of an answer, with the proof that it cannot be bettered.
//!
//! `selection` decides what to show, `layout` where it goes on an `axis`, and `terminal` and `svg`
//! only paint that layout.

mod axis;
mod layout;
mod proof;
mod selection;
mod svg;
mod terminal;
mod wrap;

pub use self::svg::svg;
pub use self::terminal::{terminal, terminal_picture};

use crate::judge::{check_with_evidence, Evidence, QueryReport};
use crate::model::{Answer, Interval, Problem, Query};
use crate::solve::{Certificate, Solver};
use std::io::{self, Read};

/// All that is said about one query.
pub struct Explanation<'a> {
    pub given: &'a [Interval],
    pub answer: Answer,
    pub certificate: Certificate,
    pub attempt: Option<Attempt>,
}

/// A contestant's answer to the query, as the checker saw it.
pub struct Attempt {
    pub report: QueryReport,
    evidence: Evidence,
}

/// A query to explain.
pub struct Question {
    pub query: Query,
    pub attempt: Option<Attempt>,
}

/// Each query of `problem`, with what `output` answers to it.
pub fn attempts(problem: &Problem, output: impl Read) -> io::Result<Vec<Question>> {
    let mut evidence = Vec::new();
    let report = check_with_evidence(problem, output, |found| evidence.push(found))?;
    let question = |(report, evidence): (&QueryReport, Evidence)| Question {
        query: report.query(),
        attempt: Some(Attempt { report: report.clone(), evidence }),
    };
    Ok(report.queries().iter().zip(evidence).map(question).collect())
}

/// Solves the questions one at a time, as they are asked for.
pub fn explain(
    problem: &Problem,
    questions: Vec<Question>,
) -> impl Iterator<Item = Explanation<'_>> {
    let solver = Solver::from(problem);
    questions.into_iter().map(move |Question { query, attempt }| {
        let answer = solver.answer(query);
        let certificate = solver.prove(query, answer.length());
        Explanation { given: problem.intervals(), answer, certificate, attempt }
    })
}
