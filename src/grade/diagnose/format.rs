//! Outputs that have the right values, but lay them out wrongly.

use super::fault::Format;
use super::mistakes::claims;
use crate::grade::run::Run;
use crate::tools::generate::answer_text;
use std::sync::Arc;

/// One output could have a layout by chance, but not this many.
pub const LEAST_OUTPUTS: usize = 8;

/// The wrong layout that all the failing `runs` have.
pub fn shared_layout(runs: &[Arc<Run>]) -> Option<Format> {
    let failing = Vec::from_iter(runs.iter().filter(|run| run.shows_bug()));
    let first = layout(failing.get(LEAST_OUTPUTS - 1)?)?;
    failing.iter().all(|run| layout(run) == Some(first)).then_some(first)
}

/// How the output differs from the right one, if it differs only in its layout.
pub fn layout(run: &Run) -> Option<Format> {
    if !run.has_ended_well() || run.passes() {
        return None;
    }
    let right = String::from_utf8(answer_text(&run.test.problem)).ok()?;
    let claims = claims::read(&right);
    let lengths = Vec::from_iter(claims.iter().map(|claim| claim.length));
    let without_counts =
        Vec::from_iter(claims.iter().flat_map(|it| [&[it.length], &it.ends[..]].concat()));

    let output = String::from_utf8_lossy(&run.traces.output);
    let words = Vec::from_iter(output.split_whitespace());
    let right_words = Vec::from_iter(right.split_whitespace());
    let mut unread = words.iter();
    let with_screen = format!("{output}{}", run.traces.stdout);
    if !words.is_empty() && !run.traces.stdout.trim().is_empty() && is_anagram(&with_screen, &right)
    {
        Some(Format::PartOnScreen)
    } else if words == lengths {
        Some(Format::OnlyLengths)
    } else if words == without_counts {
        Some(Format::NoCount)
    } else if words.len() < right_words.len() && words.concat() == right_words.concat() {
        Some(Format::NumbersJoined)
    } else if right_words.iter().all(|word| unread.any(|own| own == word)) {
        Some(Format::ExtraText)
    } else if has_wrong_count(&output, &lengths) {
        Some(Format::WrongCount)
    } else if is_anagram(&output, &right) {
        Some(Format::WrongOrder)
    } else {
        None
    }
}

/// Whether the output has the right `lengths`, but some count is not the number of intervals after it.
fn has_wrong_count(output: &str, lengths: &[&str]) -> bool {
    let lines = output.lines().map(|line| Vec::from_iter(line.split_whitespace()));
    let mut lines = lines.filter(|words| !words.is_empty()).peekable();
    let mut is_wrong = false;
    for &length in lengths {
        let (Some(length_line), Some(count_line)) = (lines.next(), lines.next()) else {
            return false;
        };
        if length_line != [length] || count_line.len() != 1 {
            return false;
        }
        let mut listed = 0;
        while lines.next_if(|words| words.len() == 2).is_some() {
            listed += 1;
        }
        is_wrong |= count_line[0] != listed.to_string();
    }
    is_wrong
}

/// Whether the texts have the same characters, apart from white space, in any order.
fn is_anagram(first: &str, second: &str) -> bool {
    let sorted = |text: &str| {
        let mut characters = Vec::from_iter(text.bytes().filter(|it| !it.is_ascii_whitespace()));
        characters.sort_unstable();
        characters
    };
    sorted(first) == sorted(second)
}
