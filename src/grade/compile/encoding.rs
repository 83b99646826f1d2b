//! The encodings in which students' editors save a source.

use crate::text::Decoder;
use std::io::Read;

/// The bytes from 128 on in Windows-1250, which Code::Blocks uses on a Romanian Windows.
const WINDOWS_1250: &str = "\
    €\u{fffd}‚\u{fffd}„…†‡\u{fffd}‰Š‹ŚŤŽŹ\u{fffd}‘’“”•–—\u{fffd}™š›śťžź\
    \u{a0}ˇ˘Ł¤Ą¦§¨©Ş«¬\u{ad}®Ż°±˛ł´µ¶·¸ąş»Ľ˝ľż\
    ŔÁÂĂÄĹĆÇČÉĘËĚÍÎĎĐŃŇÓÔŐÖ×ŘŮÚŰÜÝŢß\
    ŕáâăäĺćçčéęëěíîďđńňóôőö÷řůúűüýţ˙";
const UTF8_MARK: &[u8] = "\u{feff}".as_bytes();

/// The text of a source in any encoding, with plain line ends.
pub fn text_of(bytes: &[u8]) -> String {
    let decoded = from_utf16(bytes);
    let bytes = decoded.as_deref().unwrap_or(bytes);
    let text = if bytes.starts_with(UTF8_MARK) || std::str::from_utf8(bytes).is_ok() {
        String::from_utf8_lossy(bytes)
    } else {
        from_windows_1250(bytes).into()
    };
    text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n")
}

fn from_windows_1250(bytes: &[u8]) -> String {
    let letters = Vec::from_iter((0..128).map(char::from).chain(WINDOWS_1250.chars()));
    bytes.iter().map(|&byte| letters[usize::from(byte)]).collect()
}

pub fn from_utf16(bytes: &[u8]) -> Option<Vec<u8>> {
    let missing_mark: &[u8] = match bytes {
        [0xff, 0xfe, ..] | [0xfe, 0xff, ..] => &[],
        [1..=0xff, 0, 1..=0xff, 0, ..] => &[0xff, 0xfe],
        [0, 1..=0xff, 0, 1..=0xff, ..] => &[0xfe, 0xff],
        _ => return None,
    };
    let mut decoded = Vec::new();
    Decoder::new(missing_mark.chain(bytes), 0).ok()?.read_to_end(&mut decoded).ok()?;
    Some(decoded)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_text_that_is_not_utf8_is_read_whole_as_windows_1250() {
        assert_eq!(WINDOWS_1250.chars().count(), 128);
        // The first two bytes would be a Greek letter in UTF-8.
        let saved = b"\xce\xbai \x84c\xe2t\xe3\x94 \xee\xfe\xaa\xde\r\n";
        assert_eq!(text_of(saved), "Îşi „câtă” îţŞŢ\n");
        assert_eq!(text_of("Își".as_bytes()), "Își");
    }
}
