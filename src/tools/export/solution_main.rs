//! Solves "Acoperire": acoperire.in, which must be valid, to acoperire.out.
//!
//! Coordinates are doubled. A segment covers an interval when it holds the midpoint and is half as
//! long. A sweep from the right ends a segment at each midpoint not yet held, called a pivot, and
//! the answer is the least length with at most K pivots. `search` finds it by recording sweeps in
//! a `staircase` and letting `guess` pick the next lengths. Sweeps with few pivots `jump` between
//! them; the others run side by side in vector `lanes`, which `marks` repeats to get the covers.

use crate::model::{Interval, Query};
use crate::solve::Collector;
use crate::text::{Buffer, Writer};
use std::{fs::File, io};

fn number(input: &mut Buffer<File>) -> io::Result<usize> {
    let mut value = None;
    while let Some(&byte) = input.peek()?.first() {
        match byte {
            b'0'..=b'9' => value = Some(10 * value.unwrap_or(0) + usize::from(byte - b'0')),
            _ if value.is_some() => break,
            _ => {}
        }
        input.skip(1);
    }
    while let [b' ' | b'\r' | b'\n', ..] = input.peek()? {
        input.skip(1);
    }
    Ok(value.expect("a number"))
}

fn main() -> io::Result<()> {
    let input = &mut Buffer::new(File::open("acoperire.in")?);
    let (mut collector, mut left) = (Collector::new(), number(input)?);
    while left > 0 {
        let batch = input.plain_lines(left);
        left -= batch.len().max(1);
        collector.add(batch);
        if batch.is_empty() {
            let interval = Interval::new(number(input)? as i64, number(input)? as i64);
            collector.add(&[interval.expect("an interval")]);
        }
    }
    let mut queries = Vec::new();
    for _ in 0..number(input)? {
        queries.push(Query::new(number(input)?).expect("a query"));
    }
    let mut writer = Writer::new(File::create("acoperire.out")?);
    collector.finish_for(&queries).each_cover(&queries, |cover| writer.cover(cover))?;
    writer.finish()
}
