//! The fast lane for lines that are just `S D`, as nearly all lines are.
//!
//! Every *stop* (a non-digit) in the text is first marked in a bitmap. One word of that is enough
//! for three lines, whose digits are converted as whole words. Anything unusual ends the lane.

use super::digits::{non_digits, two_values};
use crate::model::Interval;
use crate::solve::with_widest_vectors;

/// The 64 bytes of one word of stops, and slack for loading a word at any of them.
pub const WINDOW: usize = 80;
const LINES_PER_WINDOW: usize = 3;
/// A good number of lines to parse at a time: whole windows that stay in the fastest cache.
pub const BATCH: usize = 128 * LINES_PER_WINDOW;

pub struct Progress {
    pub lines: usize,
    pub end: usize,
}

/// Sets a bit in `stops` for each stop in `text`, 64 bytes to a word.
pub fn find_stops(text: &[u8], stops: &mut [u64]) {
    with_widest_vectors(
        #[inline(always)]
        move || {
            stops
                .iter_mut()
                .zip(text.chunks_exact(64))
                .for_each(|(word, block)| *word = non_digits(block))
        },
    )
}

/// Fills `intervals` from `text` at `start`, three lines at a time, while they are plain. The
/// text must end in a zero byte, with room for a window after it in `text` and in `stops`.
pub fn parse(text: &[u8], stops: &[u64], start: usize, intervals: &mut [Interval]) -> Progress {
    with_widest_vectors(
        #[inline(always)]
        move || {
            let (mut lines, mut at) = (0, start);
            for group in intervals.chunks_exact_mut(LINES_PER_WINDOW) {
                let both = u128::from(stops[at / 64 + 1]) << 64 | u128::from(stops[at / 64]);
                let mut window = Window {
                    text: &text[at..at + WINDOW],
                    stops: (both >> (at % 64)) as u64,
                    start: 0,
                };
                for slot in group {
                    *slot = match window.line() {
                        Some(interval) => interval,
                        None => return Progress { lines, end: at + window.start },
                    };
                    lines += 1;
                }
                at += window.start;
            }
            Progress { lines, end: at }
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
