//! Scores an output against the solver's own answers.

use super::claim::{hidden_by, Claim, ClaimReader};
use super::coverage::Coverage;
use super::flaw::{Flaw, Spot};
use super::lines::Miscount;
use super::{ClaimedCover, QueryReport, Report, Verdict};
use crate::message::Message;
use crate::model::{Answer, Problem, Query};
use crate::solve::{Certificate, Prover, Solver};
use crate::text::{listed, Tenths};
use std::collections::BTreeMap;
use std::io::{self, Read};

/// Scores a contestant's `output`, which may hold any bytes at all, by the statement's rules.
///
/// It solves `problem` itself. Beyond that it takes two sorts at most, time close to linear in
/// the output, and O(N + Q) memory whatever the output claims. It buffers by itself.
///
/// # Errors
/// Only if reading fails, or the output is some 512 MiB longer than a right one.
///
/// ```
/// use acoperire::{check, read_problem, Verdict};
///
/// let problem = read_problem("1\n3 8\n1\n1\n".as_bytes())?;
/// let report = check(&problem, "2.5\n1\n5.5 8\n".as_bytes())?;
/// assert_eq!(report.score().to_string(), "75%");
/// assert_eq!(report.queries()[0].verdict(), Verdict::NotSmallest);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn check(problem: &Problem, output: impl Read) -> io::Result<Report> {
    check_showing(problem, output, |_, _| ())
}

/// As `check`, and shows each query's claimed cover, with the place of its flaw, to `watcher`.
pub fn check_showing(
    problem: &Problem,
    output: impl Read,
    mut watcher: impl FnMut(ClaimedCover, Option<Spot>),
) -> io::Result<Report> {
    let solver = Solver::from(problem);
    let mut reader = ClaimReader::new(output, problem)?;
    let mut examiner = Examiner {
        prover: solver.prover(),
        coverage: Coverage::new(problem.intervals()),
        proofs: BTreeMap::new(),
    };
    let (mut queries, mut right_lengths) = (Vec::new(), Vec::new());
    for right in solver.iter_answers(problem.queries()) {
        right_lengths.push(right.length().into());
        let claim = reader.claim(&right, &mut examiner.coverage)?;
        let mut flaw = examiner.flaw(&claim, &right);
        if let (Some(flaw), Some(rounding)) = (&mut flaw, &claim.rounding) {
            // The words on a misspelt number already say that digits were lost.
            if !matches!(flaw.verdict, Verdict::MalformedCover | Verdict::MalformedLength) {
                let why = &flaw.message;
                flaw.message = say!("{why}; {rounding}", "{why}; {rounding}", why, rounding);
            }
        }
        let is_last = queries.len() + 1 == problem.queries().len();
        if is_last && flaw.iter().all(|flaw| flaw.verdict == Verdict::CoverOmitted) {
            flaw = reader.leftover()?.or(flaw);
        }
        let (verdict, message, spot) = match flaw {
            Some(Flaw { verdict, message, spot }) => (verdict, message, spot),
            None => {
                let length = right.length();
                let praise = say!(
                    "length {length} with the smallest cover",
                    "lungimea {length}, cu acoperirea minimă lexicografic"
                );
                (Verdict::Correct, praise, None)
            }
        };
        watcher(claim.cover, spot);
        let line = claim.departure.unwrap_or_else(|| reader.line());
        queries.push(QueryReport::new(right.query(), verdict, message, line));
    }
    let miscount = reader.miscount(&queries, &right_lengths);
    if let Some(miscount) = &miscount {
        withdraw_misread(&mut queries, miscount);
    }
    Ok(Report { queries, first_misread: miscount.map(|miscount| miscount.query) })
}

/// Puts the wrong count in place of what was said of the numbers after it. Each query keeps its share.
fn withdraw_misread(queries: &mut [QueryReport], Miscount { query, line, why }: &Miscount) {
    for (index, report) in queries.iter_mut().enumerate().skip(*query) {
        let (verdict, message) = match report.verdict {
            Verdict::Correct => continue,
            own if own.has_right_length() => (Verdict::MalformedCover, why.clone()),
            _ if index > *query => (Verdict::MissingLength, hidden_by(why)),
            Verdict::MalformedLength => continue,
            own => {
                let length = &report.message;
                (own, say!("{length}; also, {why}", "{length}; în plus, {why}", length, why))
            }
        };
        *report = QueryReport::new(report.query, verdict, message, *line);
    }
}

struct Examiner<'a> {
    prover: Prover<'a>,
    coverage: Coverage<'a>,
    /// In words, for the K whose length has been claimed too short.
    proofs: BTreeMap<Query, Message>,
}

impl Examiner<'_> {
    fn flaw(&mut self, claim: &Claim, right: &Answer) -> Option<Flaw> {
        let least = Tenths::from(right.length());
        let too_many = match claim.cover.count {
            count if count <= right.query().k() as u64 => Message::default(),
            count => say!(
                "; also, {count} covering intervals are more than K",
                "; în plus, numărul de intervale, {count}, este mai mare decât K"
            ),
        };
        match claim.length {
            Err(ref flaw) => Some(flaw.clone()),
            Ok(length) if length > least => {
                let message = say!(
                    "length {length} is too long: {least} is enough{too_many}",
                    "lungimea {length} este prea mare: {least} este suficient{too_many}",
                    too_many
                );
                Some(Verdict::LengthTooLong.because(message))
            }
            Ok(length) if length < least => {
                let proof = self.proof(right);
                let message = say!(
                    "length {length} is impossible: {proof}{too_many}",
                    "lungimea {length} este imposibilă: {proof}{too_many}",
                    proof,
                    too_many
                );
                Some(Verdict::LengthImpossible.because(message))
            }
            Ok(_) => claim.cover.flaw(right, &mut self.coverage),
        }
    }

    fn proof(&mut self, right: &Answer) -> &Message {
        let (query, least) = (right.query(), right.length());
        self.proofs.entry(query).or_insert_with(|| match self.prover.prove(query, least) {
            Certificate::LongInterval(long) => say!(
                "covering half of {long} takes {least}",
                "jumătate din {long} este deja {least}"
            ),
            Certificate::Spread(two) if two.len() == 2 => {
                let both = listed(&two);
                say!(
                    "the midpoints of {both} lie {least} apart, and the only covering interval \
                     must hold both",
                    "mijloacele intervalelor {both} sunt la distanța {least}, iar singurul interval \
                     de acoperire trebuie să le conțină pe amândouă",
                    both
                )
            }
            Certificate::Spread(spread) => {
                let (n, all) = (spread.len(), listed(&spread));
                say!(
                    "the midpoints of the {n} intervals {all} lie at least {least} apart, \
                     and two of them must share a covering interval",
                    "oricare două dintre mijloacele intervalelor {all} sunt la distanță de cel puțin \
                     {least}, iar două dintre ele trebuie să fie în același interval de acoperire",
                    all
                )
            }
        })
    }
}
