//! Drains a stream as it is written, and keeps only its start and its end.

use anstream::adapter::strip_str;
use std::io::{self, Read};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

/// A compiler's first error is at the start.
const HEAD: u64 = 1 << 15;
/// A crash report is at the end, with up to 250 frames.
const TAIL: u64 = 1 << 17;

pub struct Excerpt(Receiver<Vec<u8>>);

impl Excerpt {
    pub fn of(stream: Option<impl Read + Send + 'static>) -> io::Result<Excerpt> {
        let (sender, receiver) = mpsc::channel();
        if let Some(stream) = stream {
            std::thread::Builder::new().spawn(move || sender.send(drain(stream)))?;
        }
        Ok(Excerpt(receiver))
    }

    /// Waits for the end of the stream, which a process that could not be killed may keep open.
    pub fn text(self, patience: Duration) -> String {
        let bytes = self.0.recv_timeout(patience).unwrap_or_default();
        // A variable such as FORCE_COLOR puts colours into messages, which would hide their words.
        let text = String::from_utf8_lossy(&bytes);
        String::from_iter(text.split_inclusive('\n').map(|line| strip_str(line).to_string()))
    }
}

fn drain(mut stream: impl Read) -> Vec<u8> {
    let mut take = |most: u64| {
        let mut piece = Vec::with_capacity(most as usize);
        // A stream that fails has ended.
        let _ = stream.by_ref().take(most).read_to_end(&mut piece);
        piece
    };
    let (head, mut older, mut newer) = (take(HEAD), Vec::new(), take(TAIL));
    while newer.len() as u64 == TAIL {
        older = std::mem::replace(&mut newer, take(TAIL));
    }
    [head, older, newer].concat()
}
