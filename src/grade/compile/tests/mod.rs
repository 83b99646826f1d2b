//! What the grader believes of compilers, held to real ones.

mod hazards;
mod messages;
