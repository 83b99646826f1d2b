//! The parts of a source that are not searched, such as comments.

/// A part of a source, from one mark to another. The marks may be in any letter case.
pub struct Skipped {
    pub start: &'static str,
    pub end: &'static str,
    /// True if another such part may stand inside it.
    pub nests: bool,
}

impl Skipped {
    pub const fn comment(start: &'static str, end: &'static str) -> Skipped {
        Skipped { start, end, nests: false }
    }

    pub fn starts(&self, text: &str) -> bool {
        text.get(..self.start.len()).is_some_and(|own| own.eq_ignore_ascii_case(self.start))
    }

    pub fn ends(&self, text: &str) -> bool {
        text.get(..self.end.len()).is_some_and(|own| own.eq_ignore_ascii_case(self.end))
    }
}
