//! Splits streamed UTF-8 into tokens, each with its line and column.

use super::buffer::Buffer;
use crate::model::Interval;
use std::io::{self, Read};

/// How much of a token is kept. Nothing right is nearly this long.
pub const KEPT: usize = 40;
const CTRL_Z: u8 = 0x1a;

/// A place in a text. Both count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    pub line: u64,
    pub column: u64,
}

#[derive(Clone, Copy)]
pub struct Token {
    pub place: Place,
    /// The value, held at `u64::MAX`, if the token is all digits.
    pub whole: Option<u64>,
    kept: [u8; KEPT],
    size: usize,
}

impl Token {
    /// The token's bytes; only the first of them if it is absurdly long.
    pub fn text(&self) -> &[u8] {
        &self.kept[..self.size.min(KEPT)]
    }

    fn push(&mut self, byte: u8) {
        if let Some(kept) = self.kept.get_mut(self.size) {
            *kept = byte;
        }
        self.size += 1;
        let append = |whole: u64| whole.saturating_mul(10).saturating_add(u64::from(byte - b'0'));
        self.whole = self.whole.filter(|_| byte.is_ascii_digit()).map(append);
    }
}

/// White space, with its size in bytes.
enum Blank {
    Space(usize),
    LineEnd(usize),
    ByteOrderMark,
}

fn blank(text: &[u8]) -> Option<Blank> {
    match *text {
        [b'\r', b'\n', ..] | [0xc2, 0x85, ..] => Some(Blank::LineEnd(2)),
        [b'\n' | b'\r', ..] => Some(Blank::LineEnd(1)),
        [0xe2, 0x80, 0xa8 | 0xa9, ..] => Some(Blank::LineEnd(3)),
        // A lone 0xa0 is the no-break space of the Windows code pages.
        [b' ' | b'\t' | 0x0b | 0x0c | 0xa0, ..] => Some(Blank::Space(1)),
        [0xc2, 0xa0, ..] => Some(Blank::Space(2)),
        // Spaces of every width, and the joiners and direction marks that web pages hide in text.
        [0xe2, 0x80, 0x80..=0x8f | 0xaa..=0xaf, ..]
        | [0xe2, 0x81, 0x9f..=0xa4 | 0xa6..=0xa9, ..]
        | [0xe1, 0x9a, 0x80, ..]
        | [0xe1, 0xa0, 0x8e, ..]
        | [0xe3, 0x80, 0x80, ..] => Some(Blank::Space(3)),
        [0xef, 0xbb, 0xbf, ..] => Some(Blank::ByteOrderMark),
        _ => None,
    }
}

pub struct Scanner<R> {
    buffer: Buffer<R>,
    place: Place,
}

impl<R: Read> Scanner<R> {
    pub fn new(source: R) -> Self {
        Scanner { buffer: Buffer::new(source), place: Place { line: 1, column: 1 } }
    }

    pub fn place(&self) -> Place {
        self.place
    }

    /// The next token, or `None` at the end. A Ctrl-Z with nothing after it is the end too.
    pub fn token(&mut self) -> io::Result<Option<Token>> {
        self.skip_blanks()?;
        let mut token = Token { place: self.place, whole: Some(0), kept: [0; KEPT], size: 0 };
        while self.buffer.peek()?.first() == Some(&CTRL_Z) {
            self.buffer.skip(1);
            self.skip_blanks()?;
            if self.buffer.peek()?.is_empty() {
                return Ok(None);
            }
            token.push(CTRL_Z);
        }
        let mut previous = 0;
        while let text @ &[byte, ..] = self.buffer.peek()? {
            let inside_character = previous >= 0x80 && byte & 0xc0 == 0x80;
            if !byte.is_ascii_digit()
                && !inside_character
                && (byte == CTRL_Z || blank(text).is_some())
            {
                break;
            }
            token.push(byte);
            previous = byte;
            self.buffer.skip(1);
            self.place.column += u64::from(!inside_character);
        }
        Ok(Some(token).filter(|token| token.size > 0))
    }

    /// Reads up to `most` well-formed `S D` lines, many times faster than by tokens. Whatever stops
    /// it is left for `token`.
    pub fn plain_lines(&mut self, most: usize) -> io::Result<&[Interval]> {
        self.skip_blanks()?;
        let batch = self.buffer.plain_lines(if self.place.column == 1 { most } else { 0 });
        self.place.line += batch.len() as u64;
        Ok(batch)
    }

    fn skip_blanks(&mut self) -> io::Result<()> {
        while let Some(blank) = blank(self.buffer.peek()?) {
            let size = match blank {
                Blank::Space(size) => {
                    self.place.column += 1;
                    size
                }
                Blank::LineEnd(size) => {
                    self.place = Place { line: self.place.line + 1, column: 1 };
                    size
                }
                Blank::ByteOrderMark => 3,
            };
            self.buffer.skip(size);
        }
        Ok(())
    }
}
