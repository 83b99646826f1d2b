//! The fast lane for lines that are exactly `S D` and a line end, as nearly all lines are.
//!
//! One look at 64 bytes finds every non-digit in them, which is enough for three lines. Each
//! number is then converted as one machine word. Anything unusual just stops the lane.

use crate::model::Interval;

/// The 64 bytes that are classified, and slack for loading a word at any of them.
pub const WINDOW: usize = 80;
const LINES_PER_WINDOW: usize = 3;

#[derive(Debug, Default, PartialEq, Eq)]
pub struct Progress {
    pub lines: usize,
    pub bytes: usize,
}

/// Fills `intervals` from the start of `text` until a line is not plain or a window does not fit.
pub fn parse(text: &[u8], intervals: &mut [Interval]) -> Progress {
    let mut done = Progress::default();
    for group in intervals.chunks_mut(LINES_PER_WINDOW) {
        let window = match text.get(done.bytes..done.bytes + WINDOW) {
            Some(window) => window,
            None => break,
        };
        let mut stops = non_digits(window);
        let mut start = 0;
        for slot in group {
            match line(window, start, &mut stops) {
                Some((interval, next)) => (*slot, start) = (interval, next),
                None => return Progress { lines: done.lines, bytes: done.bytes + start },
            }
            done.lines += 1;
        }
        done.bytes += start;
    }
    done
}

/// The interval on the line at `start`, and where the next line starts.
#[inline(always)]
fn line(window: &[u8], start: usize, stops: &mut u64) -> Option<(Interval, usize)> {
    let space = take_lowest(stops);
    let end = take_lowest(stops);
    let last = if window[end] == b'\r' { take_lowest(stops) } else { end };
    if window[space] != b' ' || window[last] != b'\n' || last > end + 1 || last == 64 {
        return None;
    }
    let interval = Interval::new(number(window, start, space)?, number(window, space + 1, end)?);
    Some((interval.ok()?, last + 1))
}

#[inline(always)]
fn take_lowest(bits: &mut u64) -> usize {
    let lowest = bits.trailing_zeros() as usize;
    *bits &= bits.wrapping_sub(1);
    lowest
}

/// The value of the digits in `start..end`, if there are one to nine.
#[inline(always)]
fn number(window: &[u8], start: usize, end: usize) -> Option<i64> {
    match end.wrapping_sub(start) {
        size @ 1..=8 => Some(eight_digits(word(window, start) << (64 - 8 * size))),
        9 => Some(
            i64::from(window[start] & 15) * 100_000_000 + eight_digits(word(window, start + 1)),
        ),
        _ => None,
    }
}

#[inline(always)]
fn word(window: &[u8], at: usize) -> u64 {
    let mut bytes = [0; 8];
    bytes.copy_from_slice(&window[at..at + 8]);
    u64::from_le_bytes(bytes)
}

/// Joins neighbouring digits into pairs, pairs into fours and fours into the number. Each
/// multiplication adds ten, a hundred or ten thousand times one field to the next.
#[inline(always)]
fn eight_digits(word: u64) -> i64 {
    let pairs = (word & 0x0f0f_0f0f_0f0f_0f0f).wrapping_mul(10 << 8 | 1) >> 8;
    let fours = (pairs & 0x00ff_00ff_00ff_00ff).wrapping_mul(100 << 16 | 1) >> 16;
    ((fours & 0x0000_ffff_0000_ffff).wrapping_mul(10_000 << 32 | 1) >> 32) as i64
}

/// One bit for each of the first 64 bytes, set unless the byte is a digit.
#[cfg(not(target_arch = "x86_64"))]
fn non_digits(window: &[u8]) -> u64 {
    window[..64].iter().rev().fold(0, |bits, byte| bits << 1 | u64::from(!byte.is_ascii_digit()))
}

#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
#[inline(always)]
fn non_digits(window: &[u8]) -> u64 {
    use std::arch::x86_64::*;
    window[..64].chunks_exact(16).rev().fold(0, |bits, chunk| {
        // SAFETY: every x86-64 has SSE2, and the unaligned load reads the 16 bytes of `chunk`.
        let mask = unsafe {
            let values =
                _mm_sub_epi8(_mm_loadu_si128(chunk.as_ptr().cast()), _mm_set1_epi8(b'0' as i8));
            _mm_movemask_epi8(_mm_adds_epu8(values, _mm_set1_epi8(127 - 9)))
        };
        bits << 16 | u64::from(mask as u16)
    })
}
