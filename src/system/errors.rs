//! Errors in words.

use crate::message::Message;

/// What was being done, and then each cause.
pub fn whole(error: &anyhow::Error) -> Message {
    Message::joined(&Vec::from_iter(error.chain().map(Message::of_error)), ": ")
}
