//! What is printed for programs that are functions.

mod ids;
mod reports;
mod rows;
