//! Solves "Acoperire": acoperire.in, which must be valid, to acoperire.out.
//! It is made for speed. For a solution to read, see `acoperire export model`.

#![no_main]

use crate::model::{Interval, Query};
use crate::solve::{Collector, Covers};
use crate::text::{buffer::Buffer, output::write_covers};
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

fn solve() -> io::Result<()> {
    let file = File::open("acoperire.in")?;
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    crate::solve::prefer_huge_pages(file.metadata()?.len());
    let input = &mut Buffer::new(file);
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
    let midpoints = collector.finish_for(&queries);
    write_covers(Covers::new(&midpoints, &queries), File::create("acoperire.out")?)
}

/// Starts as a C program does. On Linux, Rust's own start-up and `libgcc_s` take a tenth of the time.
#[no_mangle]
extern "C" fn main() -> i32 {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    #[link(name = "gcc_eh", kind = "static")]
    extern "C" {}

    i32::from(solve().is_err())
}
