//! Where a program finds its input and leaves its output.

use crate::message::Message;

pub const INPUT_FILE: &str = "acoperire.in";
pub const OUTPUT_FILE: &str = "acoperire.out";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Channel {
    Files,
    Stdio,
}

impl Channel {
    pub fn other(self) -> Channel {
        match self {
            Channel::Files => Channel::Stdio,
            Channel::Stdio => Channel::Files,
        }
    }

    pub fn input(self) -> Message {
        match self {
            Channel::Files => INPUT_FILE.to_string().into(),
            Channel::Stdio => say!("standard input", "intrarea standard (tastatura)"),
        }
    }

    /// Where the input is put, from the folder of a run.
    pub fn input_path(self) -> &'static str {
        match self {
            Channel::Files => INPUT_FILE,
            Channel::Stdio => "../stdin",
        }
    }

    pub fn output(self) -> Message {
        match self {
            Channel::Files => OUTPUT_FILE.to_string().into(),
            Channel::Stdio => say!("standard output", "ieșirea standard (ecranul)"),
        }
    }
}
