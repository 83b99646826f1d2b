//! What the user must be told of a run that saved results.

use super::folder::Folder;
use crate::grade::report::changes::Changes;
use crate::message::Message;
use crate::system::error::Error;
use crate::system::names::shown;
use std::path::Path;

#[derive(Default)]
pub struct Notices {
    pub changes: Changes,
    pub notes: Vec<Message>,
    /// One student's failure does not stop the others.
    pub failures: Vec<Error>,
}

pub fn spared(foreign: &Path, own: &str) -> Message {
    let foreign = shown(foreign);
    say!(
        "{foreign} is not as the grader wrote it, so it stays, and the new one is {own}",
        "{foreign} nu este cum l-a scris evaluatorul, deci rămâne, iar cel nou este {own}"
    )
}

pub fn stays_as_it_is(name: &str, why: &Message) -> Message {
    say!(
        "the result of {name} stays as it is: {why}",
        "rezultatul pentru {name} rămâne neschimbat: {why}",
        why
    )
}

/// The teacher may have written a comment into the page, and will look for it.
pub fn on_edited_page(folder: &Folder, earlier: &Path) -> Option<Message> {
    let is_edited_page = |name: &String| name.ends_with(".html") && !folder.is_as_written(name);
    let page = shown(&earlier.join(folder.own_files().into_iter().find(is_edited_page)?));
    Some(say!(
        "a page that was edited has moved to {page}",
        "o pagină modificată a fost mutată în {page}"
    ))
}
