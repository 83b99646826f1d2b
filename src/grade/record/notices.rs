//! What the user must be told of a run that saved results.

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
