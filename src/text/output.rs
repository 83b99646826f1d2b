//! Writes answers straight into a byte buffer.

use super::template::{Form, Lines, ROOM};
use crate::model::Half;
use crate::solve::{Cover, Covers};
use std::io::{self, Write};

const BUFFER: usize = 1 << 17;
const LINES_PER_BATCH: usize = 128;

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
        Writer { sink, buffer: vec![0; BUFFER + LINES_PER_BATCH * ROOM], used: 0 }
    }

    /// Half of `doubled`, the plain way.
    pub fn number(&mut self, doubled: i64, after: char) -> io::Result<()> {
        let mut room = io::Cursor::new(&mut self.buffer[self.used..]);
        write!(room, "{}{}", Half::from_doubled(doubled), after)?;
        self.used += room.position() as usize;
        self.spill()
    }

    fn cover(&mut self, Cover { length, mut pivots, .. }: Cover<'_>) -> io::Result<()> {
        self.number(length.into(), '\n')?;
        self.number(2 * pivots.len() as i64, '\n')?;
        // Pivots lie more than a length apart, so only the first segment can start below zero.
        if pivots[0] < length {
            self.number(i64::from(pivots[0]) - i64::from(length), ' ')?;
            self.number(pivots[0].into(), '\n')?;
            pivots = &pivots[1..];
        }
        let forms = |pivot: u32| [Form::of(pivot - length), Form::of(pivot)];
        while let Some(shared) = pivots.first().map(|&pivot| forms(pivot)) {
            let (alike, rest) = pivots.split_at(pivots.partition_point(|&it| forms(it) == shared));
            let lines = Lines::new(shared, length);
            for batch in alike.chunks(LINES_PER_BATCH) {
                self.used += lines.spell(batch, &mut self.buffer[self.used..]);
                self.spill()?;
            }
            pivots = rest;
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::plain;
    use crate::testing::{number, seeded, sorted_points};
    use proptest::prelude::*;

    fn assert_spelling(pivots: &[u32], length: u32) {
        let (mut text, query) = (Vec::new(), crate::Query::new(1).unwrap());
        let mut writer = Writer::new(&mut text);
        writer.cover(Cover { query, length, pivots }).and(writer.finish()).unwrap();
        let half = |doubled: u32| f64::from(doubled) / 2.0;
        let line = |&pivot: &u32| format!("{} {}\n", half(pivot) - half(length), half(pivot));
        let lines: String = pivots.iter().map(line).collect();
        assert_eq!(
            String::from_utf8_lossy(&text),
            format!("{}\n{}\n{lines}", half(length), pivots.len())
        );
    }

    #[test]
    fn spells_values_around_every_change_of_form_and_every_group_of_four_digits() {
        let edges =
            (0..8).map(|power| 2 * 10u32.pow(power)).chain((1..10).map(|it| it * 200_000_000));
        let groups = (1..10_000).flat_map(|group| [group * 20_000 - 1, group * 20_002]);
        let mut points: Vec<u32> =
            edges.flat_map(|edge| edge - 2..edge + 9).chain(groups).collect();
        points.sort();
        for length in 1..5 {
            assert_spelling(&plain::pivots(&points, length), length);
            points.iter().for_each(|&alone| assert_spelling(&[alone], length));
        }
    }

    proptest! {
        #![proptest_config(seeded(2000))]

        #[test]
        fn spells_any_cover(points in sorted_points(), length in number()) {
            assert_spelling(&plain::pivots(&points, length), length);
        }
    }
}
