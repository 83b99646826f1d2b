//! Writes answers straight into a byte buffer.
//!
//! The digits of a batch of numbers are worked out in one loop that compiles to vector
//! instructions; a second loop trims each to size and stores it as one word.

use crate::model::Half;
use crate::solve::{with_widest_vectors, Cover, Covers};
use std::io::{self, Write};

const BUFFER: usize = 1 << 16;
const LINES_PER_BATCH: usize = 64;
/// The longest number and the byte after it, with slack for storing a whole word.
const NUMBER_ROOM: usize = 16;

/// Writes a whole output file.
pub fn write_covers(mut covers: Covers<'_>, sink: impl Write) -> io::Result<()> {
    let mut writer = Writer::new(sink);
    while let Some(cover) = covers.rebuild_next() {
        writer.cover(cover)?;
    }
    writer.finish()
}

pub struct Writer<W> {
    sink: W,
    buffer: Vec<u8>,
    used: usize,
}

impl<W: Write> Writer<W> {
    pub fn new(sink: W) -> Self {
        Writer { sink, buffer: vec![0; BUFFER + 2 * LINES_PER_BATCH * NUMBER_ROOM], used: 0 }
    }

    /// A line with half of `doubled`.
    pub fn line(&mut self, doubled: u32) -> io::Result<()> {
        self.used += put_any(&mut self.buffer[self.used..], doubled as i32, b'\n');
        self.spill()
    }

    fn cover(&mut self, cover: Cover<'_>) -> io::Result<()> {
        self.line(cover.length)?;
        self.line(2 * cover.pivots.len() as u32)?;
        for pivots in cover.pivots.chunks(LINES_PER_BATCH) {
            let room = &mut self.buffer[self.used..];
            self.used += with_widest_vectors(
                #[inline(always)]
                move || put_lines(room, pivots, cover.length),
            );
            self.spill()?;
        }
        Ok(())
    }

    pub fn finish(mut self) -> io::Result<()> {
        self.sink.write_all(&self.buffer[..self.used])?;
        self.sink.flush()
    }

    /// Writes out a full buffer. Exactly `BUFFER` bytes go, so that writes fill whole pages.
    fn spill(&mut self) -> io::Result<()> {
        if self.used >= BUFFER {
            self.sink.write_all(&self.buffer[..BUFFER])?;
            self.buffer.copy_within(BUFFER..self.used, 0);
            self.used -= BUFFER;
        }
        Ok(())
    }
}

/// Spells the segment that ends at each pivot, and returns the size of the text. Like the other
/// `put` functions, it may overwrite some bytes beyond that.
#[inline(always)]
fn put_lines(room: &mut [u8], pivots: &[u32], length: u32) -> usize {
    let mut ends = [0; 2 * LINES_PER_BATCH];
    for (pair, &pivot) in ends.chunks_exact_mut(2).zip(pivots) {
        pair.copy_from_slice(&[pivot as i32 - length as i32, pivot as i32]);
    }
    let ends = &ends[..2 * pivots.len()];
    let mut digits = [[0; 2]; 2 * LINES_PER_BATCH];
    for (digits, &end) in digits.iter_mut().zip(ends) {
        let whole = end as u32 / 2;
        *digits = [four_digits(whole / 10_000), four_digits(whole % 10_000)];
    }
    let mut used = 0;
    for (ends, digits) in ends.chunks_exact(2).zip(digits.chunks_exact(2)) {
        let room = &mut room[used..used + 2 * NUMBER_ROOM];
        let (left, right, left_digits, right_digits) = (ends[0], ends[1], digits[0], digits[1]);
        used += if left >= 2 && right < 200_000_000 {
            let size = put_digits(room, left_digits, left, b' ');
            size + put_digits(&mut room[size..], right_digits, right, b'\n')
        } else {
            let size = put_any(room, left, b' ');
            size + put_any(&mut room[size..], right, b'\n')
        };
    }
    used
}

/// The digits of a number below 10⁴ as byte values 0 to 9, first digit lowest. A multiplication
/// and a shift stand for the division by 100, and then for both divisions by 10 at once.
#[inline(always)]
fn four_digits(value: u32) -> u32 {
    let hundreds = ((value & 0x3fff) * 5243) >> 19;
    let pairs = hundreds | value.wrapping_sub(100 * hundreds) << 16;
    let tens = (pairs.wrapping_mul(103) >> 10) & 0x000f_000f;
    tens | pairs.wrapping_sub(10 * tens) << 8
}

/// Spells half of `doubled`, whose whole part has these `digits` and is not 0, then `after`.
#[inline(always)]
fn put_digits(room: &mut [u8], digits: [u32; 2], doubled: i32, after: u8) -> usize {
    let digits = u64::from(digits[0]) | u64::from(digits[1]) << 32;
    let zeros = digits.trailing_zeros() as usize / 8 % 8;
    room[..8].copy_from_slice(&(digits >> (8 * zeros) | 0x3030_3030_3030_3030).to_le_bytes());
    // Halves come at random, so ".5" is always stored and then kept or overwritten.
    room[8 - zeros..10 - zeros].copy_from_slice(b".5");
    let size = 8 - zeros + 2 * (doubled as usize % 2);
    room[size] = after;
    size + 1
}

/// The plain way, for any value.
#[cold]
fn put_any(mut room: &mut [u8], doubled: i32, after: u8) -> usize {
    let before = room.len();
    write!(room, "{}{}", Half::from_doubled(doubled.into()), after as char).expect("it fits");
    before - room.len()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{number, seeded};
    use proptest::prelude::*;

    fn assert_spelling(pivot: u32, length: u32) {
        let mut room = [b'#'; 2 * NUMBER_ROOM];
        let size = put_lines(&mut room, &[pivot], length);
        let (right, length) = (f64::from(pivot) / 2.0, f64::from(length) / 2.0);
        assert_eq!(String::from_utf8_lossy(&room[..size]), format!("{} {right}\n", right - length));
    }

    #[test]
    fn spells_values_around_every_power_of_ten_and_every_group_of_four_digits() {
        let powers = (0..10).map(|exponent| 2 * 10u32.pow(exponent));
        let pivots = powers.flat_map(|power| power - 1..power + 4);
        for pivot in pivots.chain((1..10_000).map(|group| group * 20_002)) {
            (1..4).for_each(|length| assert_spelling(pivot, length));
        }
    }

    proptest! {
        #![proptest_config(seeded(5000))]

        #[test]
        fn spells_any_segment(pivot in number(), length in number()) {
            assert_spelling(pivot, length);
        }
    }
}
