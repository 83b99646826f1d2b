//! What is printed for programs that are functions.

mod ids;
mod lesson;
mod reports;
mod rows;
