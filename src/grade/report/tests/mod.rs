//! What is printed for programs that are functions.

mod reports;
mod rows;
