//! Opening a file, with the true cause when that fails.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::Path;

pub fn open(path: &Path) -> io::Result<File> {
    let file = File::open(path).map_err(|error| explained(error, path))?;
    match file.metadata() {
        Ok(metadata) if metadata.is_dir() => Err(is_a_folder()),
        _ => Ok(file),
    }
}

/// The content of a file, as far as its first `most` bytes.
pub fn read_up_to(most: u64, path: &Path) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    open(path)?.take(most).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Windows says of a folder that access is denied, and hides the `.txt` that Notepad adds.
pub fn explained(error: io::Error, path: &Path) -> io::Error {
    if path.is_dir() {
        return is_a_folder();
    }
    match lookalike(path) {
        Some(name) if error.kind() == io::ErrorKind::NotFound => io::Error::new(
            error.kind(),
            say!("there is no such file, but there is {name}", "nu există, dar există {name}"),
        ),
        _ => error,
    }
}

/// A neighbour whose name differs in case, by one more ending, or by `.txt` for its ending.
pub fn lookalike(path: &Path) -> Option<String> {
    let lower = |name: &std::ffi::OsStr| name.to_string_lossy().to_lowercase();
    let (wanted, stem) = (lower(path.file_name()?), lower(path.file_stem()?));
    let alike = ["", ".txt", ".in", ".out", ".exe", " "].map(|more| format!("{wanted}{more}"));
    let folder = fs::read_dir(Path::new(".").join(path.parent()?)).ok()?;
    let names = folder.flatten().map(|entry| entry.file_name());
    let found = names.filter(|name| {
        Some(&**name) != path.file_name()
            && (alike.contains(&lower(name)) || lower(name) == format!("{stem}.txt"))
    });
    found.min().map(|name| format!("{name:?}"))
}

fn is_a_folder() -> io::Error {
    io::Error::new(
        io::ErrorKind::IsADirectory,
        say!("it is a folder, not a file", "este un folder, nu un fișier"),
    )
}
