//! Who a student is, as far as the name of their work tells.

use super::flat::{self, Label};
use serde::{Deserialize, Serialize};

/// `result.json` stores this, so its fields must keep their names.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Identity {
    pub name: String,
    /// Moodle and Canvas tell students of the same name apart by this.
    pub number: Option<String>,
}

impl Identity {
    pub fn named(name: &str) -> Identity {
        Identity { name: name.into(), number: None }
    }

    /// The student whom Moodle or Canvas has put into the name of this file or folder.
    pub fn in_label(file_name: &str) -> Option<Identity> {
        flat::moodle(file_name).or_else(|| flat::canvas(file_name)).map(Identity::from)
    }

    /// The same for Moodle alone, whose labels no other name resembles.
    pub fn in_moodle_label(file_name: &str) -> Option<Identity> {
        flat::moodle(file_name).map(Identity::from)
    }
}

impl From<Label> for Identity {
    fn from(Label { student, number, .. }: Label) -> Identity {
        Identity { name: student, number: Some(number) }
    }
}
