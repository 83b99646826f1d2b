//! Gradings in words, in tables and in JSON. Reports decide nothing.

mod causes;
mod counterexample;
pub mod json;
pub mod table;
pub mod text;
pub mod words;
