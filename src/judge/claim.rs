//! Reads what an output claims for each query, without yet asking whether it is true.

use super::stretch::Stretch;
use super::Verdict;
use crate::model::{Answer, Segment};
use crate::text::{counted, quote, Decimal, Decoder, Scanner, Tenths, Token};
use std::io::{self, Read};

/// A verdict and its reason.
#[derive(Clone, Debug)]
pub struct Finding {
    pub verdict: Verdict,
    pub message: String,
}

impl Verdict {
    pub(super) fn because(self, message: String) -> Finding {
        Finding { verdict: self, message }
    }
}

pub struct Claim {
    pub length: Result<Tenths, Finding>,
    /// The intervals that could be read; at most K + 1, so that memory does not follow the count.
    pub cover: Vec<Stretch>,
    pub count: Result<u64, Finding>,
}

pub struct ClaimReader<R> {
    scanner: Scanner<Decoder<R>>,
    /// The line of the latest token; 0 before the first.
    line: u64,
    /// Why no further length can be found.
    lost: Option<String>,
}

impl<R: Read> ClaimReader<R> {
    /// `segments` is about how many covering intervals a right output has: it may be that much
    /// longer than an input.
    pub fn new(output: R, segments: u64) -> io::Result<Self> {
        let decoder = Decoder::new(output, (64 * segments) >> 20)?;
        Ok(ClaimReader { scanner: Scanner::new(decoder), line: 0, lost: None })
    }

    /// The next claim. `right` only serves to explain a misspelling.
    pub fn claim(&mut self, right: &Answer) -> io::Result<Claim> {
        let token = if self.lost.is_none() { self.token()? } else { None };
        let mut cover = Vec::new();
        Ok(match token {
            Some(token) => {
                let length = number(&token, "the length", Some(right.length().into()))
                    .map_err(|why| Verdict::MalformedLength.because(why));
                let count = self
                    .cover(right, &mut cover)?
                    .map_err(|why| Verdict::MalformedCover.because(why));
                Claim { length, cover, count }
            }
            None => {
                let why = self.lost.clone().unwrap_or_else(|| self.ends_before("this length"));
                let finding = Verdict::MissingLength.because(why);
                Claim { length: Err(finding.clone()), cover, count: Err(finding) }
            }
        })
    }

    /// The finding against an output that goes on after its last answer.
    pub fn leftover(&mut self) -> io::Result<Option<Finding>> {
        Ok(self.token()?.map(|token| {
            let why =
                format!("line {}: {} follows the last answer", self.line, quote(token.text()));
            Verdict::MalformedCover.because(why)
        }))
    }

    /// Reads the count and that many intervals into `cover`.
    fn cover(
        &mut self,
        right: &Answer,
        cover: &mut Vec<Stretch>,
    ) -> io::Result<Result<u64, String>> {
        let count = match self.token()? {
            Some(token) => count(&token),
            None => Err(self.ends_before("the count of covering intervals")),
        };
        let count = match count {
            Ok(count) => count,
            Err(why) => return Ok(Err(self.lose(why))),
        };
        let mut misspelling = None;
        for done in 0..count {
            let tokens = match (self.token()?, self.token()?) {
                (Some(left), Some(right)) => [left, right],
                _ => {
                    let all = counted(count, "covering interval", "covering intervals");
                    let why = self.ends_before(&format!("the last {} of {all}", count - done));
                    return Ok(Err(self.lose(why)));
                }
            };
            if misspelling.is_none() {
                match claimed(&tokens, right.cover().get(done as usize).copied()) {
                    Ok(claimed) if cover.len() <= right.query().k() => cover.push(claimed),
                    Ok(_) => {}
                    Err(why) => misspelling = Some(why),
                }
            }
        }
        Ok(misspelling.map_or(Ok(count), Err))
    }

    fn token(&mut self) -> io::Result<Option<Token>> {
        let token = self.scanner.token()?;
        self.line = token.map_or(self.line, |token| token.place.line);
        Ok(token)
    }

    fn ends_before(&self, what: &str) -> String {
        match self.line {
            0 => "the output is empty".to_string(),
            line => format!("the output ends on line {line}, without {what}"),
        }
    }

    fn lose(&mut self, why: String) -> String {
        self.lost =
            Some(format!("this length cannot be found, because of an earlier query: {why}"));
        why
    }
}

fn count(token: &Token) -> Result<u64, String> {
    let is_padded = token.text().len() > 1 && token.text()[0] == b'0';
    token.whole.filter(|_| !is_padded).ok_or_else(|| {
        format!(
            "line {}: the count of covering intervals must be a plain whole number \
             (0 leaves the cover out), not {}",
            token.place.line,
            quote(token.text())
        )
    })
}

fn claimed([left, right]: &[Token; 2], expected: Option<Segment>) -> Result<Stretch, String> {
    let expected = expected.map(Stretch::from);
    Ok(Stretch {
        left: number(left, "the left end", expected.map(|segment| segment.left))?,
        right: number(right, "the right end", expected.map(|segment| segment.right))?,
    })
}

fn number(token: &Token, what: &str, expected: Option<Tenths>) -> Result<Tenths, String> {
    let why = match Decimal::read(token.text()) {
        Decimal::Proper(value) => return Ok(value),
        Decimal::Misspelt(value) if Some(value) == expected => {
            format!("has the right value, but must be spelt {value}")
        }
        Decimal::Misspelt(value) => {
            let right = expected.map(|right| format!(", and the right value is {right}"));
            format!("must be spelt {value}{}", right.unwrap_or_default())
        }
        Decimal::OutOfReach => "has too many digits; at most one decimal is allowed".to_string(),
        Decimal::NotANumber => "is not a number".to_string(),
    };
    Err(format!("line {}: {what} {} {why}", token.place.line, quote(token.text())))
}
