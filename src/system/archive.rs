//! Reading a zip, within limits that keep a small file from filling the memory or the disk.

use super::error::{Error, Result};
use super::open::open;
use crate::message::Message;
use oem_cp::code_table::DECODING_TABLE_CP852;
use oem_cp::decode_string_complete_table;
use std::collections::HashMap;
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::Path;
use zip::{CompressionMethod, ZipArchive};

const MOST_FILES: usize = 10_000;
const MOST_MIB_EACH: u64 = 64;
const MOST_MIB_IN_ALL: u64 = 512;
const OTHER_METHODS: [(CompressionMethod, &str); 4] = [
    (CompressionMethod::XZ, "XZ"),
    (CompressionMethod::ZSTD, "Zstandard"),
    (CompressionMethod::ZSTD_DEPRECATED, "Zstandard"),
    (CompressionMethod::PPMD, "PPMd"),
];

pub struct Archive {
    zip: ZipArchive<File>,
    /// The name of each entry, with `/` between its parts. That of a folder also ends in one.
    pub names: Vec<String>,
    /// The bytes that count against the limit so far.
    unpacked: u64,
}

impl Archive {
    pub fn open(path: &Path) -> Result<Archive> {
        Archive::of(open(path)?)
    }

    pub fn of(mut file: File) -> Result<Archive> {
        let damaged = |error| {
            say!(
                "it is neither a folder nor a zip, or is damaged ({error})",
                "nu este nici folder, nici zip, sau este deteriorat ({error})"
            )
        };
        let mut zip = ZipArchive::new(file.try_clone()?).map_err(damaged)?;
        let mut repeats = Vec::new();
        if zip.has_duplicate_names() {
            let mut copy = tempfile::tempfile()?;
            file.rewind()?;
            io::copy(&mut file, &mut copy)?;
            repeats = rename_repeats(&mut copy, zip.central_directory_start())?;
            zip = ZipArchive::new(copy).map_err(damaged)?;
            if zip.has_duplicate_names() {
                return Err(not_unpacked(say!(
                    "a name occurs twice in it",
                    "un nume apare de două ori în arhivă"
                )));
            }
        }
        let mut names = Vec::new();
        for index in 0..zip.len() {
            names.push(decoded(zip.by_index_data(index).map_err(damaged)?.name_raw()));
        }
        for Repeat { index, first } in repeats {
            // A damaged directory may have more entries than it announces.
            if index < names.len() {
                names[index] = names[first].clone();
            }
        }
        Ok(Archive { zip, names, unpacked: 0 })
    }

    /// The first bytes of the entry at this place in `names`. They count against no limit.
    pub fn peek(&mut self, index: usize, most: u64) -> Result<Vec<u8>> {
        self.refuse_unreadable(index)?;
        let mut bytes = Vec::new();
        let entry = self.zip.by_index(index).map_err(io::Error::from);
        let read = entry.and_then(|entry| entry.take(most).read_to_end(&mut bytes));
        read.map_err(|error| {
            say!("the zip is damaged ({error})", "arhiva zip este deteriorată ({error})")
        })?;
        Ok(bytes)
    }

    /// Fails if the entry is whole, but of a kind that is not read here.
    fn refuse_unreadable(&self, index: usize) -> Result<()> {
        let entry = self.zip.by_index_data(index).map_err(io::Error::from)?;
        let method = OTHER_METHODS.iter().find(|(method, _)| *method == entry.compression());
        let why = if let Some((_, name)) = method {
            say!("the zip is packed with {name}", "arhiva este comprimată cu {name}")
        } else if entry.encrypted() {
            say!("the zip has a password", "arhiva are parolă")
        } else if entry.is_symlink() {
            say!("in the zip it is only a link", "în arhivă este doar o legătură")
        } else {
            return Ok(());
        };
        Err(not_unpacked(why))
    }

    /// The whole content of that entry. The size that a zip states may be false.
    pub fn read(&mut self, index: usize) -> Result<Vec<u8>> {
        let room = (MOST_MIB_IN_ALL << 20).saturating_sub(self.unpacked).min(MOST_MIB_EACH << 20);
        let bytes = self.peek(index, room + 1)?;
        self.unpacked += bytes.len() as u64;
        if bytes.len() as u64 > room {
            return Err(not_unpacked(say!(
                "a zip is unpacked up to {MOST_MIB_EACH} MiB a file and \
                 {MOST_MIB_IN_ALL} MiB in all",
                "dintr-o arhivă scot cel mult {MOST_MIB_EACH} MiB pe fișier și \
                 {MOST_MIB_IN_ALL} MiB în total"
            )));
        }
        Ok(bytes)
    }
}

fn not_unpacked(why: Message) -> Error {
    say!(
        "{why}; unpack it yourself, and use the folder",
        "{why}; dezarhiveaz-o și folosește folderul",
        why
    )
    .into()
}

/// The entry at `index` has the same name as the one at `first`.
struct Repeat {
    index: usize,
    first: usize,
}

/// The `zip` crate shows only the last entry of each name. So in the zip's directory, each repeat
/// gets a control character as the first byte of its name.
fn rename_repeats(zip: &mut File, mut at: u64) -> io::Result<Vec<Repeat>> {
    let mut indices: HashMap<Vec<u8>, Vec<usize>> = HashMap::new();
    let mut repeats = Vec::new();
    // An entry is this header, and then a name, extra fields and a comment, whose lengths it gives.
    let mut header = [0; 46];
    for index in 0.. {
        zip.seek(SeekFrom::Start(at))?;
        if zip.read_exact(&mut header).is_err() || !header.starts_with(b"PK\x01\x02") {
            break;
        }
        let lengths =
            [28, 30, 32].map(|at| usize::from(u16::from_le_bytes([header[at], header[at + 1]])));
        let mut name = vec![0; lengths[0]];
        zip.read_exact(&mut name)?;
        let earlier = indices.entry(name).or_default();
        if let Some(&first) = earlier.first() {
            zip.seek(SeekFrom::Start(at + header.len() as u64))?;
            zip.write_all(&[earlier.len().min(31) as u8])?;
            repeats.push(Repeat { index, first });
        }
        earlier.push(index);
        at += (header.len() + lengths.iter().sum::<usize>()) as u64;
    }
    Ok(repeats)
}

/// Fails if too many `files` of one zip are to be read.
pub fn refuse_too_many(files: usize) -> Result<()> {
    if files > MOST_FILES {
        return Err(not_unpacked(say!(
            "it has more than {MOST_FILES} files",
            "are peste {MOST_FILES} de fișiere"
        )));
    }
    Ok(())
}

/// Most tools write UTF-8. Explorer on a Romanian Windows writes code page 852, and does not say so.
///
/// Some names can be read in both ways. The code page wins if it gives only Romanian letters.
fn decoded(raw: &[u8]) -> String {
    let old = decode_string_complete_table(raw, &DECODING_TABLE_CP852);
    let is_likely = old.chars().all(|it| it.is_ascii() || "ĂăÂâÎîŞşŢţ".contains(it));
    let name = match std::str::from_utf8(raw) {
        Ok(name) if !is_likely => name,
        _ => &old,
    };
    name.replace('\\', "/")
}

#[cfg(test)]
mod tests {
    use super::decoded;

    #[test]
    fn a_name_is_read_in_utf8_or_in_the_code_page() {
        assert_eq!(decoded(b"R\xc7\xadcanu\\a.cpp"), "Răşcanu/a.cpp");
        assert_eq!(decoded(b"Sz\x8bcs \xddu\xeeu"), "Szőcs Ţuţu");
        for name in ["Rășcanu", "Răşcanu", "Țuțu Î", "Szőcs", "Иван"] {
            assert_eq!(decoded(name.as_bytes()), name);
        }
    }
}
