//! What is known of the midpoints before any sort.

/// The outermost midpoints, and the longest half-length, which no answer is below.
#[derive(Clone, Copy, Debug)]
pub struct Extent {
    pub first: u32,
    pub last: u32,
    pub floor: u32,
}

impl Extent {
    pub fn span(self) -> u32 {
        self.last - self.first
    }

    /// No sweep at `length` has more pivots, since they lie more than `length` apart.
    pub fn most_pivots(self, length: u32) -> usize {
        (self.span() / (length + 1)) as usize + 1
    }
}
