//! The one error of the command. It is made of messages, so it keeps its Romanian until it is printed.

use super::interrupt::Interrupted;
use super::names::shown;
use crate::message::Message;
use crate::text::ReadError;
use serde::{Deserialize, Serialize};
use std::io::{self, ErrorKind};
use std::path::Path;

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Returns an error with these words, which are given as to `say!`.
macro_rules! fail {
    ($($words:tt)*) => {
        return Err(say!($($words)*).into())
    };
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Error {
    /// What was being done, from the outside in.
    doing: Vec<Message>,
    cause: Message,
}

impl Error {
    pub fn while_doing(mut self, doing: Message) -> Error {
        self.doing.insert(0, doing);
        self
    }

    pub fn cause(&self) -> &Message {
        &self.cause
    }

    pub fn whole(&self) -> Message {
        Message::joined(&[&self.doing[..], std::slice::from_ref(&self.cause)].concat(), ": ")
    }
}

pub trait Context<T> {
    /// Puts what was being done in front of the error.
    fn context(self, doing: impl FnOnce() -> Message) -> Result<T>;
}

impl<T, E: Into<Error>> Context<T> for Result<T, E> {
    fn context(self, doing: impl FnOnce() -> Message) -> Result<T> {
        self.map_err(|error| error.into().while_doing(doing()))
    }
}

impl From<Message> for Error {
    fn from(cause: Message) -> Error {
        Error { doing: Vec::new(), cause }
    }
}

impl From<Interrupted> for Error {
    fn from(_: Interrupted) -> Error {
        say!("interrupted", "întrerupt").into()
    }
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Error {
        in_words(&error).into()
    }
}

impl From<ReadError> for Error {
    fn from(error: ReadError) -> Error {
        let of_system = std::error::Error::source(&error).and_then(|it| it.downcast_ref());
        of_system.map_or_else(|| error.to_message(), in_words).into()
    }
}

/// The system's own words are English, so its common errors get Romanian ones.
fn in_words(error: &io::Error) -> Message {
    if let Some(message) = error.get_ref().and_then(|inner| inner.downcast_ref::<Message>()) {
        return message.clone();
    }
    let romanian = match error.kind() {
        ErrorKind::NotFound => "nu există",
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => "accesul nu este permis",
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => "discul este plin",
        ErrorKind::AlreadyExists => "există deja un fișier cu acest nume",
        ErrorKind::NotADirectory => "o parte din cale nu este folder",
        _ => return error.to_string().into(),
    };
    say!("{error}", "{romanian}")
}

pub fn cannot_read(path: &Path) -> Message {
    let name = shown(path);
    say!("cannot read {name}", "nu pot citi {name}")
}

pub fn cannot_write(path: &Path) -> Message {
    let name = shown(path);
    say!("cannot write {name}", "nu pot scrie {name}")
}

pub fn no_temporary_folder() -> Message {
    say!("cannot create a temporary folder", "nu pot crea un folder temporar")
}

pub fn not_a_file() -> Error {
    say!("it is not a file", "nu este un fișier").into()
}
