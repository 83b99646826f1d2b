//! A sliding window on streamed text.

use super::plain_lines::{self, BATCH, WINDOW};
use crate::model::Interval;
use std::io::{self, Read};

/// Small, because touching a fresh page costs more than another `read`.
const SIZE: usize = 1 << 15;

pub struct Buffer<R> {
    source: R,
    /// Unread text in `start..end`, then a zero byte, with room for a window after that.
    bytes: Vec<u8>,
    /// A bit for each non-digit in `bytes`.
    stops: Vec<u64>,
    start: usize,
    end: usize,
    exhausted: bool,
    batch: Vec<Interval>,
}

impl<R: Read> Buffer<R> {
    pub fn new(source: R) -> Self {
        let (bytes, batch) = (vec![0; SIZE + WINDOW], vec![Interval::PLACEHOLDER; BATCH]);
        Buffer {
            source,
            bytes,
            stops: vec![0; SIZE / 64 + 2],
            start: 0,
            end: 0,
            exhausted: false,
            batch,
        }
    }

    /// The unread text: at least the three bytes of the longest blank, unless it ends sooner.
    #[inline]
    pub fn peek(&mut self) -> io::Result<&[u8]> {
        while self.end - self.start < 3 && !self.exhausted {
            self.refill()?;
        }
        Ok(&self.bytes[self.start..self.end])
    }

    /// Passes over bytes that `peek` has shown.
    pub fn skip(&mut self, count: usize) {
        self.start += count;
    }

    /// Takes up to `most` well-formed `S D` lines, many times faster than by bytes.
    pub fn plain_lines(&mut self, most: usize) -> &[Interval] {
        let done = plain_lines::parse(
            &self.bytes,
            &self.stops,
            self.start,
            &mut self.batch[..most.min(BATCH)],
        );
        self.start = done.end;
        &self.batch[..done.lines]
    }

    #[cold]
    fn refill(&mut self) -> io::Result<()> {
        self.bytes.copy_within(self.start..self.end, 0);
        self.end -= self.start;
        self.start = 0;
        match self.source.read(&mut self.bytes[self.end..SIZE]) {
            Ok(0) => self.exhausted = true,
            Ok(count) => self.end += count,
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
        self.bytes[self.end] = 0;
        plain_lines::find_stops(&self.bytes[..self.end + 64], &mut self.stops);
        Ok(())
    }
}
