//! What is wrong with the way in which a program writes its values, whatever its method is.

use super::claims::{self, NO_VALUE};
use super::method::{right_lengths, Reply, RIGHT};
use super::scope::Scope;
use super::{Failure, Lead};
use crate::grade::finding::Finding;
use crate::grade::run::{Run, TINY};
use crate::judge::Verdict::{MalformedCover, MalformedLength};
use crate::text::quote;
use std::sync::Arc;
use Field::{Count, Cover, Length};

#[derive(Clone, Copy)]
enum Field {
    Length,
    Count,
    Cover,
}

struct Layout {
    fields: &'static [Field],
    headline: &'static str,
    /// The rest of a sentence that starts with "your output".
    words: &'static str,
}

const WRONG_LAYOUTS: [Layout; 4] = [
    Layout {
        fields: &[Length],
        headline: "only the lengths printed",
        words: "has the right lengths, and nothing else. The number of covering intervals must \
                follow each length, even if that number is 0",
    },
    Layout {
        fields: &[Length, Cover],
        headline: "number of intervals not printed",
        words: "has the right lengths and covers, but not the number of covering intervals. It \
                belongs between the two",
    },
    Layout {
        fields: &[Count, Length, Cover],
        headline: "answer printed in the wrong order",
        words: "is right, but gives the number of covering intervals first. The length comes first",
    },
    Layout {
        fields: &[Length, Cover, Count],
        headline: "answer printed in the wrong order",
        words: "is right, but gives the number of covering intervals last. It belongs before them",
    },
];

/// What all the `runs` of a scope share: a wrong layout, stray words, an early end, or a start
/// that ignores the input.
pub fn of_all<'a>(scope: &Scope, runs: &[Arc<Run>]) -> Option<Lead<'a>> {
    if runs.is_empty() || !runs.iter().all(|run| run.has_ended_well()) {
        return None;
    }
    let (scope, with) = (scope.clone(), scope.last_alone().words());
    let on_all = format!("On all {} small inputs{} that were tried", runs.len(), scope.words());
    if let Some(layout) = shared_layout(runs) {
        let finding = Finding::of_reasoning(
            layout.headline,
            format!("{on_all}, your output {}.", layout.words),
        );
        return Some(Lead::new(finding, move |run| {
            Ok(run.report.is_some() && scope.holds(&run.test.problem))
        }));
    }
    let start = first_word(&runs[0]);
    if runs.iter().all(|run| starts_with_a_letter(run)) {
        let word = quote(start.unwrap_or_default().as_bytes());
        let message = format!(
            "{on_all}, your output starts with a word such as {word}. It must hold only numbers, \
             and start with the length."
        );
        let finding = Finding::of_reasoning(format!("words in the output{with}"), message);
        return Some(Lead::new(finding, |run| Ok(starts_with_a_letter(run))));
    }
    if runs.iter().any(|run| first_word(run) != start) {
        let is_shown = runs.iter().all(|run| stops_after_one_answer(run));
        let message = format!(
            "{on_all}, your output ends after the first answer. Each of the Q queries needs one."
        );
        let finding = Finding::of_reasoning("queries left out", message);
        return is_shown.then(|| Lead::new(finding, |run| Ok(stops_after_one_answer(run))));
    }
    let finding = match &start {
        None => Finding::of_reasoning(
            format!("no output{with}"),
            format!("{on_all}, the program writes nothing."),
        ),
        Some(word) => Finding::of_reasoning(
            format!("constant answer{with}"),
            format!(
                "{on_all}, your first length is {}, whatever the intervals are.",
                quote(word.as_bytes())
            ),
        ),
    };
    let explains = move |run: &Run| {
        Ok(run.has_ended_well() && scope.holds(&run.test.problem) && first_word(run) == start)
    };
    Some(Lead::new(finding, explains))
}

pub fn is_wrong(runs: &[Arc<Run>]) -> bool {
    shared_layout(runs).is_some()
}

fn shared_layout(runs: &[Arc<Run>]) -> Option<&'static Layout> {
    WRONG_LAYOUTS.iter().find(|layout| runs.iter().all(|run| has_layout(run, layout.fields)))
}

fn stops_after_one_answer(run: &Run) -> bool {
    let answers = claims::read(&run.traces.output).replies.len();
    run.has_ended_well() && run.test.problem.queries().len() > 1 && answers <= 1
}

fn starts_with_a_letter(run: &Run) -> bool {
    run.has_ended_well()
        && first_word(run).is_some_and(|word| word.starts_with(char::is_alphabetic))
}

fn first_word(run: &Run) -> Option<String> {
    String::from_utf8_lossy(&run.traces.output).split_whitespace().next().map(String::from)
}

/// Whether the output has these fields of each right answer, and nothing else.
fn has_layout(run: &Run, fields: &[Field]) -> bool {
    let mut expected = Vec::new();
    for Reply { length, count, cover } in RIGHT.replies(&run.test.problem) {
        for field in fields {
            match field {
                Length => expected.push(length),
                Count => expected.push(2 * count as i64),
                Cover => expected.extend(cover.iter().flat_map(|it| [it.left, it.right])),
            }
        }
    }
    String::from_utf8_lossy(&run.traces.output).split_whitespace().map(claims::value).eq(expected)
}

/// For a failure whose lengths have the right values, and which loses its points by their spelling.
pub fn misspelling<'a>(failure: Failure) -> Option<Lead<'a>> {
    let wrong = misspelt_word(failure.run)?;
    let right = (RIGHT.spell)(claims::value(&wrong));
    let example =
        format!("{} must be written as {}", quote(wrong.as_bytes()), quote(right.as_bytes()));
    let mut runs = failure.lab.runs();
    runs.retain(|run| run.size() <= TINY);
    let words = Vec::from_iter(runs.iter().flat_map(|run| claims::read(&run.traces.output).words));
    let finding = if is_inexact(&words) {
        let message = format!(
            "Your values are only nearly right: {example}. That happens after a search on real \
             numbers. Every answer is a multiple of 0.5, so round to that, or search on doubled \
             whole numbers."
        );
        Finding::of_reasoning("real numbers are not exact", message)
    } else {
        let message = format!(
            "Your lengths have the right values, but a number is spelt wrongly: {example}."
        );
        Finding::of_reasoning("numbers spelt wrongly", message)
    };
    Some(Lead::new(finding, |run| Ok(misspelt_word(run).is_some())))
}

/// The word that costs the run its points, if all of its lengths have the right values.
fn misspelt_word(run: &Run) -> Option<String> {
    let claims = claims::read(&run.traces.output);
    if !claims.replies.iter().map(|reply| reply.length).eq(right_lengths(&run.test.problem)) {
        return None;
    }
    let worst = run.report.as_ref()?.worst()?;
    let words_of = |reply: &Reply| 1 + 2 * reply.cover.len();
    let start: usize = claims.replies[..worst].iter().map(words_of).sum();
    let count = match run.worst_query()? {
        MalformedLength => 1,
        MalformedCover => words_of(&claims.replies[worst]),
        _ => return None,
    };
    claims.words.into_iter().skip(start).take(count).find(|word| is_misspelt(word))
}

fn is_misspelt(word: &str) -> bool {
    claims::value(word) != NO_VALUE && (RIGHT.spell)(claims::value(word)) != word
}

/// Whether some word misses its value by a little, or a whole value is spelt both as 2 and as 2.0.
/// A program that spells a whole value in two ways has taken one of them for a fraction.
fn is_inexact(words: &[String]) -> bool {
    let is_off = |word: &String| word.parse::<f64>().is_ok_and(|it| (2.0 * it).fract() != 0.0);
    let is_spelt_twice = |word: &String| {
        word.strip_suffix(".0").is_some_and(|whole| words.iter().any(|it| it == whole))
    };
    words
        .iter()
        .filter(|word| is_misspelt(word))
        .take(TINY)
        .any(|word| is_off(word) || is_spelt_twice(word))
}
