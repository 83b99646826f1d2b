//! Reads what an output claims for each query, without yet asking whether it is true.

use super::coverage::Coverage;
use super::flaw::Flaw;
use super::lines::{plain_count, Miscount, OutputLines};
use super::{ClaimedCover, QueryReport, Span, Verdict};
use crate::message::Message;
use crate::model::{Answer, Problem};
use crate::text::{counted, quote, Decimal, Decoder, Scanner, Tenths, Token};
use std::io::{self, Read};

pub struct Claim {
    pub length: Result<Tenths, Flaw>,
    pub cover: ClaimedCover,
    /// The line of the first word that is not the right answer's.
    pub departure: Option<u64>,
    /// The first number that may be wrong only because printing rounded it, in words.
    pub rounding: Option<Message>,
}

pub struct ClaimReader<R> {
    scanner: Scanner<Decoder<R>>,
    lines: OutputLines,
    /// The line of the latest token; 0 before the first.
    line: u64,
    /// As in `Claim`, for the claim that is being read.
    departure: Option<u64>,
    /// Why no further length counts.
    lost: Option<Message>,
    /// Set when it cannot even be guessed where the next answer starts.
    is_adrift: bool,
}

impl<R: Read> ClaimReader<R> {
    pub fn new(output: R, problem: &Problem) -> io::Result<Self> {
        // An output may be longer than an input by as much as the right covers take.
        let scanner = Scanner::new(Decoder::new(output, (64 * problem.most_segments()) >> 20)?);
        Ok(ClaimReader {
            scanner,
            lines: OutputLines::new(problem.queries().len()),
            line: 0,
            departure: None,
            lost: None,
            is_adrift: false,
        })
    }

    /// The next claim. `right` only serves to explain a fault.
    pub fn claim(&mut self, right: &Answer, coverage: &mut Coverage<'_>) -> io::Result<Claim> {
        let token = if self.is_adrift { None } else { self.token()? };
        let length = match (&self.lost, token) {
            (Some(why), _) => Err(Verdict::MissingLength.because(why.clone())),
            (None, None) => Err(Verdict::MissingLength
                .because(self.ends_before(say!("this length", "această lungime")))),
            (None, Some(token)) => {
                number(&token, || say!("the length", "lungimea"), Some(right.length().into()))
                    .map_err(|why| Verdict::MalformedLength.because(why))
            }
        };
        self.compare(self.line, length.as_ref().ok() == Some(&right.length().into()));
        let mut rounding = length.as_ref().ok().and_then(|&it| rounded(it, right.length().into()));
        let mut cover = ClaimedCover::default();
        if token.is_some() {
            self.read_count(&mut cover)?;
            self.compare(self.line, cover.count == right.cover().len() as u64);
            let in_cover = self.read_spans(&mut cover, right, coverage)?;
            rounding = rounding.or(in_cover);
        }
        Ok(Claim { length, cover, departure: self.departure.take(), rounding })
    }

    /// The flaw of an output that goes on after its last answer.
    pub fn leftover(&mut self) -> io::Result<Option<Flaw>> {
        Ok(self.token()?.map(|token| {
            let (line, found) = (self.line, quote(token.text()));
            let why = say!(
                "line {line}: {found} follows the last answer",
                "linia {line}: după ultimul răspuns mai apare {found}"
            );
            Verdict::MalformedCover.because(why)
        }))
    }

    /// Where the output goes out of step, if it does. This may read past the last answer. The score
    /// is already known, so a failure to read there is no error.
    pub fn miscount(
        mut self,
        reports: &[QueryReport],
        right_lengths: &[Tenths],
    ) -> Option<Miscount> {
        let is_sound = |it: &QueryReport| {
            matches!(it.verdict, Verdict::Correct | Verdict::NotSmallest | Verdict::CoverOmitted)
        };
        // Valid answers that end with the output were read in step, however they are laid out.
        if reports.iter().all(is_sound) && self.token().ok()?.is_none() {
            return None;
        }
        while !self.lines.has_seen_enough() && self.token().ok()?.is_some() {}
        self.lines.miscount(right_lengths)
    }

    fn read_count(&mut self, cover: &mut ClaimedCover) -> io::Result<()> {
        let token = match self.token()? {
            Some(token) => token,
            None => {
                self.lose(
                    cover,
                    self.ends_before(say!(
                        "the count of covering intervals",
                        "numărul de intervale de acoperire"
                    )),
                );
                return Ok(());
            }
        };
        if let Some(count) = plain_count(&token) {
            cover.count = count;
            return Ok(());
        }
        let (line, found) = (token.place.line, quote(token.text()));
        let why = if token.whole == Some(u64::MAX) {
            say!(
                "line {line}: the count of covering intervals, {found}, is far more than K",
                "linia {line}: numărul de intervale de acoperire, {found}, este mult mai mare decât K"
            )
        } else {
            say!(
                "line {line}: the count of covering intervals must be a plain whole number \
                 (0 leaves the cover out), not {found}",
                "linia {line}: numărul de intervale de acoperire trebuie să fie un număr natural \
                 (0 înseamnă fără acoperire), nu {found}"
            )
        };
        self.lose(cover, why);
        // After a count such as `3.0` nothing more scores, but it can still be drawn.
        match Decimal::read(token.text()).value() {
            Some(Tenths(tenths @ 0..)) if tenths % 10 == 0 => cover.count = tenths as u64 / 10,
            _ => self.is_adrift = true,
        }
        Ok(())
    }

    /// Returns the first end that may have been rounded, in words.
    fn read_spans(
        &mut self,
        cover: &mut ClaimedCover,
        right: &Answer,
        coverage: &mut Coverage<'_>,
    ) -> io::Result<Option<Message>> {
        let mut rounding = None;
        let mut smallest = right.cover().iter().map(|&segment| Span::from(segment));
        for missing in (1..=cover.count).rev() {
            let ends = match (self.token()?, self.token()?) {
                (Some(left), Some(right)) => [left, right],
                _ => {
                    let all = count!(
                        cover.count,
                        "covering interval",
                        "covering intervals",
                        "interval",
                        "intervale"
                    );
                    let what = say!(
                        "the last {missing} of {all}",
                        "o parte din acoperire ({missing} din {all})",
                        all
                    );
                    self.lose(cover, self.ends_before(what));
                    break;
                }
            };
            let (values, expected) = (ends.map(|end| Decimal::read(end.text())), smallest.next());
            let right_ends = expected.map(|it| [it.left, it.right].map(Decimal::Proper));
            self.compare(ends[0].place.line, Some(values) == right_ends);
            let is_proper = matches!(values, [Decimal::Proper(_), Decimal::Proper(_)]);
            if !is_proper && cover.malformed.is_none() {
                cover.malformed = number(
                    &ends[0],
                    || say!("the left end", "capătul stâng"),
                    expected.map(|it| it.left),
                )
                .and(number(
                    &ends[1],
                    || say!("the right end", "capătul drept"),
                    expected.map(|it| it.right),
                ))
                .err();
            }
            if let [Some(from), Some(to)] = values.map(Decimal::value) {
                if let (None, Some(expected)) = (&rounding, expected) {
                    rounding = rounded(from, expected.left).or_else(|| rounded(to, expected.right));
                }
                cover.push(Span { left: from, right: to }, right.length().into(), coverage);
            }
        }
        Ok(rounding)
    }

    /// The line of the latest token, or 1.
    pub fn line(&self) -> u64 {
        self.line.max(1)
    }

    fn compare(&mut self, line: u64, is_right: bool) {
        if !is_right {
            self.departure.get_or_insert(line.max(1));
        }
    }

    fn token(&mut self) -> io::Result<Option<Token>> {
        let token = self.scanner.token()?;
        if let Some(token) = token {
            self.line = token.place.line;
            self.lines.see(token);
        }
        Ok(token)
    }

    fn ends_before(&self, what: Message) -> Message {
        match self.line {
            0 => say!("the output is empty", "fișierul de ieșire este gol"),
            line => say!(
                "the output ends on line {line}, without {what}",
                "fișierul de ieșire se termină la linia {line}, fără {what}",
                what
            ),
        }
    }

    /// Records the first fault after which the lengths cannot be told from the ends.
    fn lose(&mut self, cover: &mut ClaimedCover, why: Message) {
        if self.lost.is_none() {
            self.lost = Some(hidden_by(&why));
            cover.malformed = Some(why);
        }
    }
}

pub fn hidden_by(why: &Message) -> Message {
    say!(
        "this length cannot be found, because of an earlier query: {why}",
        "această lungime nu poate fi găsită, din cauza unei întrebări anterioare: {why}",
        why
    )
}

/// `cout` and `%g` print six digits. Below a million they drop the half and show no exponent.
fn rounded(value: Tenths, right: Tenths) -> Option<Message> {
    let has_six_digits = (1_000_000..10_000_000).contains(&right.0.abs());
    (has_six_digits && right.0 % 10 != 0 && (value - right).0.abs() == 5).then(|| {
        say!(
            "{value} may be {right} rounded to six digits, so print every digit",
            "{value} poate fi {right} rotunjit la șase cifre, deci afișează toate cifrele"
        )
    })
}

fn number(
    token: &Token,
    what: fn() -> Message,
    expected: Option<Tenths>,
) -> Result<Tenths, Message> {
    let why = match Decimal::read(token.text()) {
        Decimal::Proper(value) => return Ok(value),
        Decimal::Misspelt(value) | Decimal::Exponential { value, .. }
            if Some(value) == expected =>
        {
            say!(
                "has the right value, but must be spelt {value}",
                "are valoarea corectă, dar se scrie {value}"
            )
        }
        Decimal::Misspelt(value) => match expected {
            Some(right) => say!(
                "must be spelt {value}, and the right value is {right}",
                "se scrie {value}, iar valoarea corectă este {right}"
            ),
            None => say!("must be spelt {value}", "se scrie {value}"),
        },
        Decimal::Exponential { value, unit } => match expected {
            Some(right) if 2 * (value - right).0.abs() <= unit.0 => say!(
                "has lost digits: it is {right}, rounded; print every digit, with no exponent",
                "a pierdut cifre: este {right}, rotunjit; afișează toate cifrele, fără exponent"
            ),
            Some(right) => say!(
                "has an exponent, so digits may have been lost, and the right value is {right}",
                "are exponent, deci poate a pierdut cifre, iar valoarea corectă este {right}"
            ),
            None => say!(
                "has an exponent, so digits may have been lost",
                "are exponent, deci poate a pierdut cifre"
            ),
        },
        Decimal::OutOfReach => say!(
            "has too many digits; at most one decimal is allowed",
            "are prea multe cifre; este permisă cel mult o zecimală"
        ),
        Decimal::NotANumber => say!("is not a number", "nu este un număr"),
    };
    let (line, what, found) = (token.place.line, what(), quote(token.text()));
    Err(say!("line {line}: {what} {found} {why}", "linia {line}: {what} {found} {why}", what, why))
}
