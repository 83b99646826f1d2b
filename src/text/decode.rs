//! Presents a text as UTF-8, whether it was saved so or as UTF-16 with a byte-order mark.

use std::io::{self, Cursor, Read};

const MOST_MIB: u64 = 512;
const UTF16_CHUNK: u64 = 1 << 15;

pub struct Decoder<R> {
    source: Limited<R>,
    /// Set for UTF-16: turns two bytes into a code unit.
    code_unit: Option<fn([u8; 2]) -> u16>,
    /// UTF-8 that comes before anything still in `source`.
    ready: Cursor<Vec<u8>>,
}

impl<R: Read> Decoder<R> {
    /// The text may be `extra_mib` longer than the limit for an input.
    pub fn new(source: R, extra_mib: u64) -> io::Result<Self> {
        let mut source = Limited { source, most_mib: MOST_MIB + extra_mib, read: 0 };
        let mut start = Vec::new();
        source.by_ref().take(2).read_to_end(&mut start)?;
        let code_unit: Option<fn([u8; 2]) -> u16> = match start[..] {
            [0xff, 0xfe] => Some(u16::from_le_bytes),
            [0xfe, 0xff] => Some(u16::from_be_bytes),
            _ => None,
        };
        if code_unit.is_some() {
            start.clear();
        }
        Ok(Decoder { source, code_unit, ready: Cursor::new(start) })
    }

    /// Half a code unit, or half a surrogate pair, becomes U+FFFD. No number contains either, so a
    /// pair that straddles two chunks can only change the quote in an error message.
    fn transcode_chunk(&mut self, code_unit: fn([u8; 2]) -> u16) -> io::Result<()> {
        let mut chunk = Vec::new();
        self.source.by_ref().take(UTF16_CHUNK).read_to_end(&mut chunk)?;
        let unit = |bytes: &[u8]| match *bytes {
            [first, second] => code_unit([first, second]),
            _ => 0xfffd,
        };
        let units: Vec<u16> = chunk.chunks(2).map(unit).collect();
        self.ready = Cursor::new(String::from_utf16_lossy(&units).into_bytes());
        Ok(())
    }
}

impl<R: Read> Read for Decoder<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.ready.position() == self.ready.get_ref().len() as u64 {
            match self.code_unit {
                Some(code_unit) => self.transcode_chunk(code_unit)?,
                None => return self.source.read(buffer),
            }
        }
        self.ready.read(buffer)
    }
}

/// Fails, where `Take` would pretend that the text had ended.
struct Limited<R> {
    source: R,
    most_mib: u64,
    read: u64,
}

impl<R: Read> Read for Limited<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.source.read(buffer)?;
        self.read += count as u64;
        if self.read > self.most_mib << 20 {
            let message = format!("the text is longer than the limit of {} MiB", self.most_mib);
            return Err(io::Error::new(io::ErrorKind::InvalidData, message));
        }
        Ok(count)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_limit_itself_is_read_and_one_byte_more_is_refused() {
        let read = |size| {
            io::copy(&mut Decoder::new(io::repeat(b' ').take(size), 0).unwrap(), &mut io::sink())
        };
        assert_eq!(read(512 << 20).unwrap(), 512 << 20);
        assert!(read((512 << 20) + 1).unwrap_err().to_string().contains("limit of 512 MiB"));
    }
}
