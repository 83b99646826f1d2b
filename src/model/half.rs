//! Exact multiples of one half.

use std::fmt;

/// A whole number or a whole number and a half, held exactly. Every length and every end in an
/// answer is one.
///
/// It is displayed as the contest spells it:
///
/// ```
/// use acoperire::Half;
///
/// assert_eq!(Half::from_doubled(6).to_string(), "3");
/// assert_eq!(Half::from_doubled(-1).to_string(), "-0.5");
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Half(i64);

impl Half {
    /// The value `doubled / 2`.
    pub const fn from_doubled(doubled: i64) -> Half {
        Half(doubled)
    }

    /// Twice the value.
    pub const fn doubled(self) -> i64 {
        self.0
    }
}

/// Exact for every value in an answer, and for any other below 2⁵².
///
/// ```
/// assert_eq!(f64::from(acoperire::Half::from_doubled(-7)), -3.5);
/// ```
impl From<Half> for f64 {
    fn from(half: Half) -> f64 {
        half.0 as f64 / 2.0
    }
}

impl fmt::Display for Half {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let fraction = if self.0 % 2 == 0 { "" } else { ".5" };
        let whole = self.0.unsigned_abs() / 2;
        if f.width().is_some() || f.sign_plus() {
            return f.pad_integral(self.0 >= 0, "", &format!("{whole}{fraction}"));
        }
        write!(f, "{}{whole}{fraction}", if self.0 < 0 { "-" } else { "" })
    }
}

/// It shows the value, as in `Half(1.5)`, and not the doubled number that is held.
impl fmt::Debug for Half {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Half({})", self)
    }
}
