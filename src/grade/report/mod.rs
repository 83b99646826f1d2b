//! Gradings in words, in tables and in JSON. Reports decide nothing.

mod causes;
pub mod changes;
pub mod example;
pub mod feedback;
pub mod json;
pub mod lesson;
pub mod named_cause;
mod out;
pub mod summary;
pub mod table;
#[cfg(test)]
mod tests;
pub mod text;
pub mod words;

pub use out::Out;
