//! Why an input could not be read.

use super::scanner::Place;
use crate::message::Message;
use std::{fmt, io};

/// A failed read, or a text that is not a problem. It is displayed as one line of the form
/// `line 3, column 1: expected ..., found ...`.
#[derive(Debug)]
pub struct ReadError(Cause);

#[derive(Debug)]
enum Cause {
    Io(io::Error),
    Malformed { place: Place, message: Message },
}

impl ReadError {
    pub(super) fn at(place: Place, message: Message) -> ReadError {
        ReadError(Cause::Malformed { place, message })
    }

    /// The line of the fault, from 1, or `None` if reading itself failed.
    pub fn line(&self) -> Option<u64> {
        self.place().map(|place| place.line)
    }

    /// The column of the fault, in characters from 1, or `None` if reading itself failed.
    pub fn column(&self) -> Option<u64> {
        self.place().map(|place| place.column)
    }

    /// The place and the reason, in every language. The system's own words are in English.
    pub fn to_message(&self) -> Message {
        match &self.0 {
            Cause::Io(error) => error.to_string().into(),
            Cause::Malformed { place: Place { line, column }, message } => say!(
                "line {line}, column {column}: {message}",
                "linia {line}, coloana {column}: {message}",
                message
            ),
        }
    }

    fn place(&self) -> Option<Place> {
        match self.0 {
            Cause::Io(_) => None,
            Cause::Malformed { place, .. } => Some(place),
        }
    }
}

impl From<io::Error> for ReadError {
    fn from(error: io::Error) -> ReadError {
        ReadError(Cause::Io(error))
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.to_message().as_str())
    }
}

impl std::error::Error for ReadError {
    /// The I/O error, if reading itself failed.
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        match &self.0 {
            Cause::Io(error) => Some(error),
            Cause::Malformed { .. } => None,
        }
    }
}
