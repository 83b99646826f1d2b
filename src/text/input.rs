//! The grammar of an input file.

use super::decode::Decoder;
use super::quote::{counted, quote};
use super::scanner::{Place, Scanner, Token};
use super::slips::Outline;
use super::ReadError;
use crate::message::Message;
use crate::model::{Interval, Limits, ModelError, Problem, Query};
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

    fn described(self) -> Message {
        match self {
            Field::N => say!("N (the number of intervals)", "N (numărul de intervale)"),
            Field::Start { nth, of } => say!(
                "S (the start of interval {nth} of {of})",
                "S (capătul stâng al intervalului {nth} din {of})"
            ),
            Field::End { nth, of } => say!(
                "D (the end of interval {nth} of {of})",
                "D (capătul drept al intervalului {nth} din {of})"
            ),
            Field::Q => say!("Q (the number of queries)", "Q (numărul de întrebări)"),
            Field::K { nth, of } => {
                say!("K (query {nth} of {of})", "K (întrebarea {nth} din {of})")
            }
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
        Interval::new(start as i64, end as i64)
            .map_err(|error| ReadError::at(place, error.to_message()))
    }

    fn queries(&mut self, n: u64) -> Result<Vec<Query>, ReadError> {
        let q = self.number(Field::Q)?;
        let (mut queries, mut k_sum) = (Vec::new(), 0);
        for nth in 1..=q {
            let k = self.number(Field::K { nth, of: q })?;
            k_sum += k.min(n);
            if k_sum > Limits::SUPPORTED.k_sum {
                return Err(ReadError::at(self.last, ModelError::KSum(k_sum).to_message()));
            }
            queries.push(
                Query::new(k as usize)
                    .map_err(|error| ReadError::at(self.last, error.to_message()))?,
            );
        }
        if let Some(extra) = self.token()? {
            let all = count!(q, "query", "queries", "întrebare", "întrebări");
            let found = quote(extra.text());
            let message = say!(
                "expected the end of the file after {all} (Q is {q}), found {found}",
                "fișierul trebuia să se termine după {all} (Q este {q}), dar urmează {found}",
                all
            );
            return Err(ReadError::at(extra.place, message));
        }
        Ok(queries)
    }

    fn number(&mut self, field: Field) -> Result<u64, ReadError> {
        let allowed = field.allowed();
        let token = match self.token()? {
            Some(token) => token,
            None => {
                let field = field.described();
                let message = say!(
                    "expected {field}, found the end of the file",
                    "fișierul se termină, dar trebuia să urmeze {field}",
                    field
                );
                return Err(ReadError::at(self.scanner.place(), message));
            }
        };
        let most = allowed.end();
        let why = match token.whole {
            Some(value) if allowed.contains(&value) => return Ok(value),
            Some(0) => say!("but it must be at least 1", "Valoarea trebuie să fie cel puțin 1"),
            Some(_) => {
                say!("which is above the limit of {most}", "Valoarea depășește limita de {most}")
            }
            None => why_not_whole(token.text()),
        };
        self.is_own_cause = token.whole.is_none();
        let (field, found) = (field.described(), quote(token.text()));
        let message = say!(
            "expected {field}, found {found}, {why}",
            "aici trebuie să fie {field}, dar scrie {found}. {why}",
            field,
            why
        );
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

fn why_not_whole(text: &[u8]) -> Message {
    let is_numeric = |text: &[u8]| {
        text.iter().any(u8::is_ascii_digit)
            && text.iter().all(|byte| b"0123456789.,".contains(byte))
    };
    match text {
        _ if text.contains(&0) => say!(
            "which is not text (UTF-16 needs its byte-order mark)",
            "Acesta nu este text (un fișier UTF-16 trebuie să înceapă cu BOM)"
        ),
        [b'-', rest @ ..] if is_numeric(rest) => {
            say!("but no number may be negative", "Niciun număr nu poate fi negativ")
        }
        _ if is_numeric(text) => say!(
            "but numbers are whole, with only white space between them",
            "Numerele sunt întregi și se despart doar prin spații sau linii noi"
        ),
        _ => say!(
            "which is not a number in plain digits",
            "Acesta nu este un număr scris doar cu cifre"
        ),
    }
}
