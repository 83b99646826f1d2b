//! The numbers in a contestant's output. The statement allows one decimal, so they are tenths.

use super::scanner::KEPT;
use crate::model::Half;
use std::fmt;

/// More digits than this cannot be held, and are far from any answer.
const MOST_DIGITS: usize = 17;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Tenths(pub i64);

impl From<Half> for Tenths {
    fn from(half: Half) -> Tenths {
        Tenths(5 * half.doubled())
    }
}

impl std::ops::Sub for Tenths {
    type Output = Tenths;

    fn sub(self, other: Tenths) -> Tenths {
        Tenths(self.0 - other.0)
    }
}

impl fmt::Display for Tenths {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", if self.0 < 0 { "-" } else { "" }, self.0.abs() / 10)?;
        match self.0.abs() % 10 {
            0 => Ok(()),
            tenth => write!(f, ".{tenth}"),
        }
    }
}

/// What a token is, as a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Decimal {
    Proper(Tenths),
    /// Such as `3.0`, `+3` or `3,5`.
    Misspelt(Tenths),
    /// Such as `1.23457e+07`, which may stand for anything within half a `unit` of its last digit.
    Exponential {
        value: Tenths,
        unit: Tenths,
    },
    /// A number, but with more than one decimal or too many digits.
    OutOfReach,
    NotANumber,
}

impl Decimal {
    pub fn read(token: &[u8]) -> Decimal {
        if let Some(value) = proper(token) {
            return Decimal::Proper(value);
        }
        let text = std::str::from_utf8(token).unwrap_or("");
        let parts = match Parts::split(text) {
            Some(parts) => parts,
            None => return Decimal::NotANumber,
        };
        // A longer token may have been cut by the scanner, so its value is unknown.
        match parts.tenths().filter(|_| text.len() < KEPT) {
            Some(value) if text.contains(['e', 'E']) => {
                let zeros = (parts.exponent + 1).clamp(0, MOST_DIGITS as i64);
                Decimal::Exponential { value, unit: Tenths(10i64.pow(zeros as u32)) }
            }
            Some(value) => Decimal::Misspelt(value),
            None => Decimal::OutOfReach,
        }
    }

    /// The value, however it is spelt.
    pub fn value(self) -> Option<Tenths> {
        match self {
            Self::Proper(value) | Self::Misspelt(value) | Self::Exponential { value, .. } => {
                Some(value)
            }
            Self::OutOfReach | Self::NotANumber => None,
        }
    }
}

/// The value of a token in the statement's spelling.
fn proper(token: &[u8]) -> Option<Tenths> {
    let unsigned = token.strip_prefix(b"-").unwrap_or(token);
    let (whole, tenth) = match *unsigned {
        [ref whole @ .., b'.', tenth @ b'1'..=b'9'] => (whole, tenth),
        _ => (unsigned, b'0'),
    };
    let is_plain = matches!(whole, [b'0'] | [b'1'..=b'9', ..])
        && whole.len() < MOST_DIGITS
        && whole.iter().all(u8::is_ascii_digit);
    if !is_plain || token == b"-0" {
        return None;
    }
    let size =
        whole.iter().chain([&tenth]).fold(0, |sum, digit| 10 * sum + i64::from(digit - b'0'));
    Some(Tenths(if unsigned.len() < token.len() { -size } else { size }))
}

/// A number in any spelling that programs print: `sign * digits * 10^exponent`.
struct Parts {
    sign: i64,
    digits: String,
    exponent: i64,
}

impl Parts {
    fn split(text: &str) -> Option<Parts> {
        let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
        let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
        let (whole, fraction) = mantissa.split_once(['.', ',']).unwrap_or((mantissa, ""));
        let digits = [whole, fraction].concat();
        let exponent = i64::from(exponent.parse::<i32>().ok()?) - fraction.len() as i64;
        let sign = if text.starts_with('-') { -1 } else { 1 };
        let is_number = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
        is_number.then_some(Parts { sign, digits, exponent })
    }

    fn tenths(&self) -> Option<Tenths> {
        let significant = self.digits.trim_matches('0');
        if significant.is_empty() {
            return Some(Tenths(0));
        }
        let trailing_zeros = self.digits.len() - self.digits.trim_end_matches('0').len();
        let zeros = usize::try_from(self.exponent + trailing_zeros as i64 + 1).ok()?;
        if significant.len() + zeros > MOST_DIGITS {
            return None;
        }
        Some(Tenths(self.sign * significant.parse::<i64>().ok()? * 10i64.pow(zeros as u32)))
    }
}

#[cfg(test)]
mod tests {
    use super::{Decimal, Tenths};

    #[test]
    fn tells_spelling_from_value() {
        let read = |text: &str| Decimal::read(text.as_bytes());
        for (text, tenths) in [("0", 0), ("-0.5", -5), ("3.4", 34), ("100000000", 1_000_000_000)] {
            assert_eq!(read(text), Decimal::Proper(Tenths(tenths)), "{text}");
        }
        let misspelt = [("3.0", 30), ("+3", 30), ("-0", 0), ("3,5", 35), ("03", 30), (".5", 5)];
        for (text, tenths) in misspelt.into_iter().chain([("-0.0", 0), ("3.", 30)]) {
            assert_eq!(read(text), Decimal::Misspelt(Tenths(tenths)), "{text}");
        }
        for (text, value, unit) in [("2.5e+07", 250_000_000, 10_000_000), ("35E-1", 35, 1)] {
            assert_eq!(
                read(text),
                Decimal::Exponential { value: Tenths(value), unit: Tenths(unit) }
            );
        }
        for text in ["3.25", "1e400", "1e-2147483648", "99999999999999999999"] {
            assert_eq!(read(text), Decimal::OutOfReach, "{text}");
        }
        for text in ["nan", "inf", "3.5x", "-", ".", "1e", "--1", "1.2.3", "0x10", "\u{663}"] {
            assert_eq!(read(text), Decimal::NotANumber, "{text}");
        }
    }
}
