//! Arithmetic, parsing and display for users of the library.
//!
//! A file that is exported to a judge gets every trait of its types, and has no room for these.

use crate::model::{Answer, Half};
use std::fmt;
use std::ops::{Add, Neg, Sub};
use std::str::FromStr;

/// It overflows as `i64` does, far beyond any value in an answer.
///
/// ```
/// use acoperire::Half;
///
/// let length: Half = "2.5".parse()?;
/// assert_eq!((-length + Half::from(3) - length).to_string(), "-2");
/// # Ok::<(), acoperire::ParseHalfError>(())
/// ```
impl Add for Half {
    type Output = Half;

    fn add(self, other: Half) -> Half {
        Half::from_doubled(self.doubled() + other.doubled())
    }
}

impl Sub for Half {
    type Output = Half;

    fn sub(self, other: Half) -> Half {
        Half::from_doubled(self.doubled() - other.doubled())
    }
}

impl Neg for Half {
    type Output = Half;

    fn neg(self) -> Half {
        Half::from_doubled(-self.doubled())
    }
}

impl From<i32> for Half {
    fn from(whole: i32) -> Half {
        Half::from_doubled(2 * i64::from(whole))
    }
}

/// Takes a whole number, with or without a sign, and then perhaps `.0` or `.5`.
impl FromStr for Half {
    type Err = ParseHalfError;

    fn from_str(text: &str) -> Result<Half, ParseHalfError> {
        let (whole, half) = match text.split_once('.') {
            None => (text, 0),
            Some((whole, "0")) => (whole, 0),
            Some((whole, "5")) => (whole, if text.starts_with('-') { -1 } else { 1 }),
            Some(_) => return Err(ParseHalfError),
        };
        let doubled = whole.parse::<i64>().ok().and_then(|it| it.checked_mul(2)?.checked_add(half));
        doubled.map(Half::from_doubled).ok_or(ParseHalfError)
    }
}

/// A text is not a [`Half`], or its value is too large.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseHalfError;

impl fmt::Display for ParseHalfError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("expected a whole number or a half, such as 3 or -0.5, of a size below 2^62")
    }
}

impl std::error::Error for ParseHalfError {}

/// The lines of an output file for this query, each with its line end.
///
/// ```
/// use acoperire::{Interval, Query, Solver};
///
/// let answer = Solver::new(vec![Interval::new(3, 8)?])?.answer(Query::new(1)?);
/// assert_eq!(answer.to_string(), "2.5\n1\n3 5.5\n");
/// # Ok::<(), acoperire::ModelError>(())
/// ```
impl fmt::Display for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}\n{}", self.length(), self.cover().len())?;
        self.cover().iter().try_for_each(|it| writeln!(f, "{} {}", it.left(), it.right()))
    }
}
