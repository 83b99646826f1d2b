//! A day of the calendar.

use crate::message::Message;
use serde::{Deserialize, Serialize};
use time::OffsetDateTime;

/// As in `2026-03-28`, so that a later day sorts later.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Date(String);

impl Date {
    /// In this computer's time zone, if the system tells it.
    pub fn today() -> Date {
        let now = OffsetDateTime::now_local().unwrap_or_else(|_| OffsetDateTime::now_utc());
        Date(now.date().to_string())
    }

    /// In Romania, a date is written with the day first.
    pub fn in_words(&self) -> Message {
        let (usual, day_first) = (&self.0, Vec::from_iter(self.0.rsplit('-')).join("."));
        say!("{usual}", "{day_first}")
    }
}
