//! Scores an output against the solver's own answers.

use super::claim::{Claim, ClaimReader, Finding};
use super::cover::{Culprit, Examiner, Flaw};
use super::stretch::Stretch;
use super::{QueryReport, Report, Verdict};
use crate::model::{Answer, Problem};
use crate::solve::{Certificate, Solver};
use crate::text::{listed, Tenths};
use std::io::{self, Read};

/// Scores a contestant's `output`, which may hold any bytes at all, by the statement's rules.
///
/// It solves `problem` itself. Beyond that, a query takes O((N + its output) log N) time and
/// O(N + K) memory, whatever count the output claims. It buffers by itself.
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
    check_with_evidence(problem, output, |_| ())
}

/// What a query's verdict was based on, for drawing it.
#[cfg_attr(not(feature = "cli"), allow(dead_code))]
pub struct Evidence {
    pub cover: Vec<Stretch>,
    pub culprit: Option<Culprit>,
}

/// As `check`, and hands the evidence for each query to `keep`.
pub fn check_with_evidence(
    problem: &Problem,
    output: impl Read,
    mut keep: impl FnMut(Evidence),
) -> io::Result<Report> {
    let solver = Solver::from(problem);
    let mut reader = ClaimReader::new(output, problem.most_segments())?;
    let mut examiner = Examiner::new(problem.intervals());
    let mut queries = Vec::new();
    solver.each_answer(problem.queries(), |right| -> io::Result<()> {
        let claim = reader.claim(&right)?;
        let mut flaw = judge(&claim, &right, &solver, &mut examiner).err();
        let is_harmless = |flaw: &Flaw| flaw.finding.verdict == Verdict::CoverOmitted;
        if queries.len() + 1 == problem.queries().len() && flaw.iter().all(is_harmless) {
            flaw = reader.leftover()?.map(Flaw::from).or(flaw);
        }
        keep(Evidence { cover: claim.cover, culprit: flaw.as_ref().and_then(|flaw| flaw.culprit) });
        let Finding { verdict, message } = flaw.map_or_else(|| praise(&right), |flaw| flaw.finding);
        queries.push(QueryReport { query: right.query(), verdict, message });
        Ok(())
    })?;
    Ok(Report { queries })
}

fn judge(
    claim: &Claim,
    right: &Answer,
    solver: &Solver,
    examiner: &mut Examiner,
) -> Result<(), Flaw> {
    let (length, least) = (claim.length.clone()?, Tenths::from(right.length()));
    if length > least {
        let message = format!("length {length} is too long: {least} is enough");
        return Err(Verdict::LengthTooLong.because(message).into());
    }
    if length < least {
        let reason = match solver.prove(right.query(), right.length()) {
            Certificate::LongInterval(long) => format!("covering half of {long} takes {least}"),
            Certificate::Spread(spread) => format!(
                "the midpoints of the {} intervals {} lie at least {least} apart, \
                 and two of them must share a covering interval",
                spread.len(),
                listed(&spread)
            ),
        };
        let message = format!("length {length} is impossible: {reason}");
        return Err(Verdict::LengthImpossible.because(message).into());
    }
    examiner.examine(claim.count.clone()?, &claim.cover, right)
}

fn praise(right: &Answer) -> Finding {
    Verdict::Correct.because(format!("length {} with the smallest cover", right.length()))
}
