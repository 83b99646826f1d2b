//! Path arguments, where `-` is a standard stream. Errors name the file.

use crate::message::Message;
use crate::system::open::open;
use crate::system::write::write;
use crate::text::ReadError;
use anyhow::{bail, Context, Result};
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
        E: Into<ReadError>,
    {
        let source = self
            .open()
            .map_err(|why| say!("cannot read {self}: {why}", "nu pot citi {self}: {why}"))?;
        let name = match self {
            Input::Standard => say!("standard input", "intrarea standard"),
            Input::File(_) => self.to_string().into(),
        };
        Ok(parse(source).map_err(|why| Message::joined(&[name, why.into().to_message()], ": "))?)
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
            bail!("{} is also an input; choose another file to write", path.display());
        }
        Ok(())
    }

    pub fn save(&self, content: impl AsRef<[u8]>) -> Result<()> {
        self.write(|out| out.write_all(content.as_ref()))
    }

    /// Lets `fill` write the content. If anything fails, an earlier file stays as it was.
    pub fn write(&self, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
        match self {
            // A file that the shell has redirected standard output to must not be replaced.
            Output::File(path) if !is_same_file(path, Handle::stdout) => {
                ignoring_closed_pipe(write(path, fill))
                    .with_context(|| format!("cannot write {}", path.display()))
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
        bail!("only one file can be `-`, standard input");
    }
    Ok(())
}

pub fn create_folder(folder: &Path) -> Result<()> {
    fs::create_dir_all(folder)
        .with_context(|| format!("cannot create the folder {}", folder.display()))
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
        .context("cannot write to standard output")
}

/// Only a regular file is opened to compare, since opening a named pipe would block.
fn is_same_file(path: &Path, other: impl FnOnce() -> io::Result<Handle>) -> bool {
    path.is_file() && other().is_ok_and(|other| Handle::from_path(path).is_ok_and(|it| it == other))
}
