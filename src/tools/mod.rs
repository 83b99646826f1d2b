//! What stands around the solver. Each tool takes typed options and returns a typed result.

pub mod explain;
pub mod export;
pub mod generate;
pub mod grade;
