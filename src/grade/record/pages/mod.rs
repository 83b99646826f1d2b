//! The pages of a record. Each is one file, with no script, that loads nothing.

pub mod class;
mod html;
mod lesson;
pub mod student;
