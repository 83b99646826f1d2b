//! A picture of an answer, with the proof that it cannot be bettered.
//!
//! `selection` decides what to show, a `panel` where it goes on an `axis`, and `terminal` and `svg`
//! only paint that panel.

mod axis;
mod figure;
mod panel;
mod proof;
mod selection;
mod svg;
#[cfg(feature = "cli")]
mod terminal;
mod wrap;

pub use self::figure::Figure;
pub use self::svg::{svg, FULL_WIDTH};
#[cfg(feature = "cli")]
pub use self::terminal::{terminal, terminal_picture};
pub use self::wrap::wrap;

use crate::judge::{check_showing, ClaimedCover, QueryReport, Spot, Verdict};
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

/// A contestant's answer to a query, as the checker saw it.
pub struct Attempt {
    pub report: QueryReport,
    /// False if it is shown to others than its author.
    pub is_readers_own: bool,
    cover: ClaimedCover,
    spot: Option<Spot>,
}

/// What `output` answers to the queries that are `wanted`, by index. Only the first `drawn` of
/// those keep their covers, and none keeps one that was misread.
pub fn attempts(
    problem: &Problem,
    output: impl Read,
    wanted: impl Fn(usize) -> bool,
    drawn: usize,
) -> io::Result<Vec<Attempt>> {
    let (mut seen, mut index) = (Vec::new(), 0);
    let whole = check_showing(problem, output, |cover, spot| {
        if wanted(index) {
            let cover = if seen.len() < drawn { cover } else { ClaimedCover::default() };
            seen.push((index, cover, spot));
        }
        index += 1;
    })?;
    let attempt = |(index, cover, spot): (usize, _, _)| {
        let report = whole.queries()[index].clone();
        let is_misread = whole.first_misread.is_some_and(|first| first <= index);
        if is_misread && report.verdict() != Verdict::Correct {
            Attempt { report, is_readers_own: true, cover: ClaimedCover::default(), spot: None }
        } else {
            Attempt { report, is_readers_own: true, cover, spot }
        }
    };
    Ok(seen.into_iter().map(attempt).collect())
}

/// Explains the queries one at a time, as they are asked for. There is an attempt at each of them,
/// or at none.
pub fn explain<'a: 'q, 'q>(
    solver: &'a Solver,
    queries: &'q [Query],
    attempts: Vec<Attempt>,
) -> impl Iterator<Item = Explanation<'a>> + use<'a, 'q> {
    let (mut prover, mut attempts) = (solver.prover(), attempts.into_iter());
    solver.iter_answers(queries).map(move |answer| Explanation {
        given: solver.intervals(),
        certificate: prover.prove(answer.query(), answer.length()),
        answer,
        attempt: attempts.next(),
    })
}
