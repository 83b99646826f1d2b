//! How a report that the grader has saved is recognised, whichever release wrote it.

pub const NO_MARK: &str = "No mark: this work was not graded, through no fault of its own.";

pub fn is_report(text: &str) -> bool {
    let has_points = |line: &str| line.starts_with("Points: ") && line.ends_with(" of 100");
    text.lines().any(|line| has_points(line) || line == NO_MARK)
}
