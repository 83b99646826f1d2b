//! The grammar of an input file.

use super::decode::Decoder;
use super::quote::{counted, quote};
use super::scanner::{Place, Scanner, Token};
use super::slips::Outline;
use super::ReadError;
use crate::model::{Interval, Limits, ModelError, Problem, Query};
use std::fmt;
use std::io::Read;
use std::ops::RangeInclusive;

/// Reads an input file, in time and memory proportional to its size. It buffers by itself.
///
/// The text may be UTF-8, or UTF-16 with a byte-order mark, with any white space between numbers.
///
/// # Errors
/// If reading fails; if the text is malformed or longer than 512 MiB; or if a value is outside the
/// limits of [`Interval::new`], [`Query::new`] or [`Problem::new`].
///
/// ```
/// let error = acoperire::read_problem("2\n0 4\n1\n1\n".as_bytes()).unwrap_err();
/// assert_eq!(error.to_string(), "line 1, column 1: N is 2, but 1 interval follows");
/// ```
pub fn read_problem(source: impl Read) -> Result<Problem, ReadError> {
    let mut intervals = Vec::new();
    let queries = read_input(source, |batch| intervals.extend_from_slice(batch))?;
    Ok(Problem::new(intervals, queries).expect("the reader enforces the same limits"))
}

/// Streams the intervals into `sink` and returns the queries.
pub fn read_input(
    source: impl Read,
    sink: impl FnMut(&[Interval]),
) -> Result<Vec<Query>, ReadError> {
    let mut reader = Reader {
        scanner: Scanner::new(Decoder::new(source, 0)?),
        outline: Outline::default(),
        last: Place { line: 1, column: 1 },
        is_own_cause: false,
    };
    let n = reader.number(Field::N)?;
    let result = reader.intervals(n, sink).and_then(|()| reader.queries(n));
    if reader.is_own_cause {
        return result;
    }
    while reader.outline.wants_more() {
        if reader.token()?.is_none() {
            return match result {
                Ok(queries) => reader.outline.objection(queries.len()).map_or(Ok(queries), Err),
                Err(error) => Err(reader.outline.cause_of_error().unwrap_or(error)),
            };
        }
    }
    result
}

/// What a number stands for; intervals and queries count from 1.
#[derive(Clone, Copy)]
enum Field {
    N,
    Start { nth: u64, of: u64 },
    End { nth: u64, of: u64 },
    Q,
    K { nth: u64, of: u64 },
}

impl Field {
    fn allowed(self) -> RangeInclusive<u64> {
        let limits = Limits::SUPPORTED;
        match self {
            Field::N => 1..=limits.intervals,
            Field::Start { .. } | Field::End { .. } => 0..=limits.coordinate,
            Field::Q => 1..=limits.queries,
            Field::K { .. } => 1..=limits.k,
        }
    }
}

impl fmt::Display for Field {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Field::N => write!(f, "N (the number of intervals)"),
            Field::Start { nth, of } => write!(f, "S (the start of interval {nth} of {of})"),
            Field::End { nth, of } => write!(f, "D (the end of interval {nth} of {of})"),
            Field::Q => write!(f, "Q (the number of queries)"),
            Field::K { nth, of } => write!(f, "K (query {nth} of {of})"),
        }
    }
}

struct Reader<R> {
    scanner: Scanner<R>,
    outline: Outline,
    /// Where the latest token began.
    last: Place,
    /// Set by an error that no slip elsewhere in the text could explain.
    is_own_cause: bool,
}

impl<R: Read> Reader<R> {
    fn intervals(&mut self, n: u64, mut sink: impl FnMut(&[Interval])) -> Result<(), ReadError> {
        let mut done = 0;
        while done < n {
            let batch = self.scanner.plain_lines((n - done) as usize)?;
            if batch.is_empty() {
                done += 1;
                sink(&[self.interval(done, n)?]);
            } else {
                done += batch.len() as u64;
                self.outline.add_interval_lines(batch.len() as u64);
                sink(batch);
            }
        }
        Ok(())
    }

    fn interval(&mut self, nth: u64, of: u64) -> Result<Interval, ReadError> {
        let start = self.number(Field::Start { nth, of })?;
        let place = self.last;
        let end = self.number(Field::End { nth, of })?;
        Interval::new(start as i64, end as i64).map_err(|error| ReadError::at(place, error))
    }

    fn queries(&mut self, n: u64) -> Result<Vec<Query>, ReadError> {
        let q = self.number(Field::Q)?;
        let (mut queries, mut k_sum) = (Vec::new(), 0);
        for nth in 1..=q {
            let k = self.number(Field::K { nth, of: q })?;
            k_sum += k.min(n);
            if k_sum > Limits::SUPPORTED.k_sum {
                return Err(ReadError::at(self.last, ModelError::KSum(k_sum)));
            }
            queries.push(Query::new(k as usize).map_err(|error| ReadError::at(self.last, error))?);
        }
        if let Some(extra) = self.token()? {
            let (all, found) = (counted(q, "query", "queries"), quote(extra.text()));
            let message =
                format!("expected the end of the file after {all} (Q is {q}), found {found}");
            return Err(ReadError::at(extra.place, message));
        }
        Ok(queries)
    }

    fn number(&mut self, field: Field) -> Result<u64, ReadError> {
        let allowed = field.allowed();
        let token = match self.token()? {
            Some(token) => token,
            None => {
                let message = format!("expected {field}, found the end of the file");
                return Err(ReadError::at(self.scanner.place(), message));
            }
        };
        let why = match token.whole {
            Some(value) if allowed.contains(&value) => return Ok(value),
            Some(0) => "but it must be at least 1".to_string(),
            Some(_) => format!("which is above the limit of {}", allowed.end()),
            None => why_not_whole(token.text()).to_string(),
        };
        self.is_own_cause = token.whole.is_none();
        let message = format!("expected {field}, found {}, {why}", quote(token.text()));
        Err(ReadError::at(token.place, message))
    }

    fn token(&mut self) -> Result<Option<Token>, ReadError> {
        let token = self.scanner.token()?;
        if let Some(token) = token {
            self.outline.add_token(token);
            self.last = token.place;
        }
        Ok(token)
    }
}

fn why_not_whole(text: &[u8]) -> &'static str {
    let is_numeric = |text: &[u8]| {
        text.iter().any(u8::is_ascii_digit)
            && text.iter().all(|byte| b"0123456789.,".contains(byte))
    };
    match text {
        _ if text.contains(&0) => "which is not text (UTF-16 needs its byte-order mark)",
        [b'-', rest @ ..] if is_numeric(rest) => "but no number may be negative",
        _ if is_numeric(text) => "but numbers are whole, with only white space between them",
        _ => "which is not a number in plain digits",
    }
}
