//! The fast lane for lines that are just `S D`, as nearly all lines are.
//!
//! One look at 64 bytes finds every *stop* (a non-digit) in them, which is enough for three lines.
//! The digits between stops are then converted as whole words. Anything unusual ends the lane.

use super::digits::{non_digits, two_values};
use crate::model::Interval;
use crate::solve::with_widest_vectors;

/// The 64 bytes that are classified, and slack for loading a word at any of them.
pub const WINDOW: usize = 80;
const LINES_PER_WINDOW: usize = 3;
/// A good number of lines to parse at a time: whole windows that stay in the fastest cache.
pub const BATCH: usize = 128 * LINES_PER_WINDOW;

#[derive(Default)]
pub struct Progress {
    pub lines: usize,
    pub bytes: usize,
}

/// Fills `intervals` from the start of `text`, while lines are plain and whole windows fit.
pub fn parse(text: &[u8], intervals: &mut [Interval]) -> Progress {
    with_widest_vectors(
        #[inline(always)]
        move || {
            let mut done = Progress::default();
            for group in intervals.chunks_exact_mut(LINES_PER_WINDOW) {
                let text = match text.get(done.bytes..done.bytes + WINDOW) {
                    Some(text) => text,
                    None => break,
                };
                let mut window = Window { text, stops: non_digits(&text[..64]), start: 0 };
                for slot in group {
                    *slot = match window.line() {
                        Some(interval) => interval,
                        None => return Progress { bytes: done.bytes + window.start, ..done },
                    };
                    done.lines += 1;
                }
                done.bytes += window.start;
            }
            done
        },
    )
}

struct Window<'a> {
    text: &'a [u8],
    /// A bit for each stop not yet taken.
    stops: u64,
    /// Where the next line starts.
    start: usize,
}

impl Window<'_> {
    #[inline(always)]
    fn line(&mut self) -> Option<Interval> {
        let (space, end) = (self.take_stop(), self.take_stop());
        let last = match (self.text[space], self.text[end]) {
            (b' ', b'\n') => end,
            (b' ', b'\r' | b' ') if self.text[end + 1] == b'\n' => self.take_stop(),
            _ => return None,
        };
        // How many digits each number is short of eight.
        let short = [(self.start + 8).wrapping_sub(space), (space + 9).wrapping_sub(end)];
        let words = [word(self.text, self.start), word(self.text, space + 1)];
        let [s, d] = if short[0] | short[1] < 8 {
            two_values([words[0] << (8 * short[0]), words[1] << (8 * short[1])])
        } else {
            [long_value(self.text, self.start, space)?, long_value(self.text, space + 1, end)?]
        };
        let interval = Interval::new(s.into(), d.into()).ok()?;
        self.start = last + 1;
        Some(interval)
    }

    #[inline(always)]
    fn take_stop(&mut self) -> usize {
        let lowest = self.stops.trailing_zeros() as usize;
        self.stops &= self.stops.wrapping_sub(1);
        lowest
    }
}

/// The value of the digits in `start..end`, if there are one to nine.
#[inline(always)]
fn long_value(text: &[u8], start: usize, end: usize) -> Option<u32> {
    let [high, low] = two_values(match end.wrapping_sub(start) {
        size @ 1..=8 => [0, word(text, start) << (64 - 8 * size)],
        9 => [word(text, start) << 56, word(text, start + 1)],
        _ => return None,
    });
    Some(high * 100_000_000 + low)
}

#[inline(always)]
fn word(text: &[u8], at: usize) -> u64 {
    let mut bytes = [0; 8];
    bytes.copy_from_slice(&text[at..at + 8]);
    u64::from_le_bytes(bytes)
}
