//! Path arguments, where `-` is a standard stream. Errors name the file.

use crate::system::error::{cannot_write, Context, Error, Result};
use crate::system::names::shown;
use crate::system::open::open;
use crate::system::write::write;
use same_file::Handle;
use std::ffi::OsString;
use std::fmt;
use std::fs;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

#[derive(Clone, PartialEq, Eq)]
pub enum Input {
    Standard,
    File(PathBuf),
}

impl Input {
    pub fn open(&self) -> io::Result<Box<dyn Read>> {
        Ok(match self {
            Input::Standard => Box::new(io::stdin()),
            Input::File(path) => Box::new(open(path)?),
        })
    }

    pub fn read<T, E>(&self, parse: impl FnOnce(Box<dyn Read>) -> Result<T, E>) -> Result<T>
    where
        E: Into<Error>,
    {
        let source = self.open().context(|| say!("cannot read {self}", "nu pot citi {self}"))?;
        let name = match self {
            Input::Standard => say!("standard input", "intrarea standard"),
            Input::File(_) => self.to_string().into(),
        };
        parse(source).context(|| name)
    }
}

impl From<OsString> for Input {
    fn from(argument: OsString) -> Input {
        if argument == "-" {
            Input::Standard
        } else {
            Input::File(argument.into())
        }
    }
}

impl fmt::Display for Input {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Input::Standard => f.write_str("standard input"),
            Input::File(path) => path.display().fmt(f),
        }
    }
}

#[derive(Clone, PartialEq, Eq)]
pub enum Output {
    Standard,
    File(PathBuf),
}

impl Output {
    /// Fails if this is the file that `input` reads, under whatever name.
    pub fn refuse_to_overwrite(&self, input: &Input) -> Result<()> {
        let Output::File(path) = self else { return Ok(()) };
        let is_input = match input {
            Input::Standard => is_same_file(path, Handle::stdin),
            Input::File(read) => read.is_file() && is_same_file(path, || Handle::from_path(read)),
        };
        if is_input {
            let path = path.display();
            fail!(
                "{path} is also an input; choose another file to write",
                "{path} este și fișier de intrare; alege alt fișier pentru scriere"
            );
        }
        Ok(())
    }

    /// Fails if this is one of the files at these paths.
    pub fn refuse_to_overwrite_any(&self, inputs: &[PathBuf]) -> Result<()> {
        inputs.iter().try_for_each(|path| self.refuse_to_overwrite(&Input::File(path.clone())))
    }

    pub fn save(&self, content: impl AsRef<[u8]>) -> Result<()> {
        self.write(|out| out.write_all(content.as_ref()))
    }

    /// Lets `fill` write the content. If anything fails, an earlier file stays as it was.
    pub fn write(&self, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
        match self {
            // A file that the shell has redirected standard output to must not be replaced.
            Output::File(path) if !is_same_file(path, Handle::stdout) => {
                ignoring_closed_pipe(write(path, fill)).context(|| cannot_write(path))
            }
            _ => to_standard_output(io::stdout().lock(), fill),
        }
    }
}

impl From<OsString> for Output {
    fn from(argument: OsString) -> Output {
        if argument == "-" {
            Output::Standard
        } else {
            Output::File(argument.into())
        }
    }
}

pub fn one_standard_input<'a>(inputs: impl IntoIterator<Item = &'a Input>) -> Result<()> {
    if inputs.into_iter().filter(|input| **input == Input::Standard).count() > 1 {
        fail!(
            "only one file can be `-`, standard input",
            "un singur fișier poate fi `-`, intrarea standard"
        );
    }
    Ok(())
}

pub fn create_folder(folder: &Path) -> Result<()> {
    let name = shown(folder);
    fs::create_dir_all(folder)
        .context(|| say!("cannot create the folder {name}", "nu pot crea folderul {name}"))
}

/// A reader that has left, as `head` does, is no error, and does not change the exit status.
pub fn ignoring_closed_pipe(written: io::Result<()>) -> io::Result<()> {
    match written {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        other => other,
    }
}

pub fn to_standard_output(
    mut out: impl Write,
    fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<()> {
    ignoring_closed_pipe(fill(&mut out).and_then(|()| out.flush()))
        .context(|| say!("cannot write to standard output", "nu pot scrie la ieșirea standard"))
}

/// Only a regular file is opened to compare, since opening a named pipe would block.
fn is_same_file(path: &Path, other: impl FnOnce() -> io::Result<Handle>) -> bool {
    path.is_file() && other().is_ok_and(|other| Handle::from_path(path).is_ok_and(|it| it == other))
}
