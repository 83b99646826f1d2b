//! The commands that the record tells a teacher to type.

use crate::message::Message;
use crate::system::error::Error;
use crate::system::names::shown;
use std::path::{is_separator, Path};

/// The refusal of an unclear case, with the command that makes it clear.
pub fn ask_whose(why: &Message, work: &Path, root: &Path) -> Error {
    let (work, root) = (typed(work), typed(root));
    say!(
        "{why}. Nothing was saved. Say whose work it is:\n  \
         acoperire grade {work} --student \"NAME\" --save {root}",
        "{why}. Nu am salvat nimic. Spune-mi a cui este lucrarea:\n  \
         acoperire grade {work} --student \"NUME\" --save {root}",
        why
    )
    .into()
}

/// The refusal of a whole class that is given as one student's work.
pub fn ask_for_one_download(work: &Path, root: &Path) -> Error {
    let (work, root) = (typed(work), typed(root));
    say!(
        "{work} holds the work of several students. Nothing was saved. Grade one download at a \
         time:\n  acoperire grade {work} --save {root}",
        "{work} conține lucrările mai multor elevi. Nu am salvat nimic. Evaluează descărcările \
         pe rând:\n  acoperire grade {work} --save {root}"
    )
    .into()
}

/// The path as one word of a command.
pub fn typed(path: &Path) -> String {
    let is_plain =
        |letter: char| letter.is_alphanumeric() || is_separator(letter) || "._-:".contains(letter);
    let text = shown(path);
    if text.chars().all(is_plain) {
        return text;
    }
    // A Unix shell acts on these signs even between double quotes.
    if cfg!(unix) && text.contains(['"', '$', '`', '!', '\\']) {
        return format!("'{}'", text.replace('\'', r"'\''"));
    }
    format!("\"{text}\"")
}
