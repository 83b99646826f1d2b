//! Writes answers straight into a byte buffer, eight digits at a time.

use crate::solve::Cover;
use std::io::{self, Write};

const BUFFER: usize = 1 << 16;
/// The longest number and the byte after it, with slack for storing whole words.
const NUMBER_ROOM: usize = 24;

/// The four digits of each number below 10000, as byte values 0 to 9, first digit lowest.
static FOUR_DIGITS: [u32; 10_000] = {
    let (mut table, mut n) = ([0; 10_000], 0);
    while n < 10_000 {
        table[n as usize] = (n / 1000) | (n / 100 % 10) << 8 | (n / 10 % 10) << 16 | (n % 10) << 24;
        n += 1;
    }
    table
};

pub struct Writer<W> {
    sink: W,
    buffer: Vec<u8>,
    used: usize,
}

impl<W: Write> Writer<W> {
    pub fn new(sink: W) -> Self {
        Writer { sink, buffer: vec![0; BUFFER + 2 * NUMBER_ROOM], used: 0 }
    }

    /// A line with half of `doubled`.
    pub fn line(&mut self, doubled: u32) -> io::Result<()> {
        self.used += put_half(&mut self.buffer[self.used..], doubled as i32, b'\n');
        self.spill()
    }

    pub fn cover(&mut self, cover: Cover<'_>) -> io::Result<()> {
        self.line(cover.length)?;
        self.line(2 * cover.pivots.len() as u32)?;
        let mut pivots = cover.pivots.iter();
        while pivots.len() > 0 {
            let (buffer, mut used) = (&mut self.buffer[..], self.used);
            for &pivot in pivots.by_ref() {
                used += put_half(&mut buffer[used..], pivot as i32 - cover.length as i32, b' ');
                used += put_half(&mut buffer[used..], pivot as i32, b'\n');
                if used >= BUFFER {
                    break;
                }
            }
            self.used = used;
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

/// Spells half of `doubled`, then `after`, and returns the size. Bytes beyond may be overwritten.
#[inline(always)]
fn put_half(room: &mut [u8], doubled: i32, after: u8) -> usize {
    let room = &mut room[..NUMBER_ROOM];
    if !(2..200_000_000).contains(&doubled) {
        return put_unusual(room, doubled, after);
    }
    let (whole, halves) = (doubled as u32 / 2, doubled as usize % 2);
    let digits = u64::from(FOUR_DIGITS[whole as usize / 10_000])
        | u64::from(FOUR_DIGITS[whole as usize % 10_000]) << 32;
    let zeros = digits.trailing_zeros() as usize / 8 % 8;
    let size = 8 - zeros;
    room[..8].copy_from_slice(&(digits >> (8 * zeros) | 0x3030_3030_3030_3030).to_le_bytes());
    // Halves come at random, so ".5" is always stored and then kept or overwritten.
    room[size..size + 2].copy_from_slice(b".5");
    room[size + 2 * halves] = after;
    size + 2 * halves + 1
}

/// The same for a value below 1 or of more than eight digits.
#[cold]
fn put_unusual(mut room: &mut [u8], doubled: i32, after: u8) -> usize {
    let sign = if doubled < 0 { "-" } else { "" };
    let fraction = if doubled % 2 == 0 { "" } else { ".5" };
    write!(room, "{}{}{}{}", sign, doubled.abs() / 2, fraction, after as char).expect("it fits");
    NUMBER_ROOM - room.len()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Half;
    use crate::testing::{number, seeded};
    use proptest::prelude::*;

    fn assert_spelling(doubled: i32) {
        let mut room = [b'#'; NUMBER_ROOM];
        let size = put_half(&mut room, doubled, b'\n');
        let expected = format!("{}\n", f64::from(doubled) / 2.0);
        assert_eq!(String::from_utf8_lossy(&room[..size]), expected);
        assert_eq!(format!("{}\n", Half::from_doubled(doubled.into())), expected);
    }

    #[test]
    fn spells_values_around_every_power_of_ten() {
        for power in (0..10).map(|exponent| 2 * 10i32.pow(exponent)) {
            (power - 3..power + 3).flat_map(|value| [value, -value]).for_each(assert_spelling);
        }
    }

    proptest! {
        #![proptest_config(seeded(5000))]

        #[test]
        fn spells_any_value(doubled in number()) {
            assert_spelling(doubled as i32);
        }
    }
}
