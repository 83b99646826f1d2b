//! The part of the class's page that can be projected. It has no student's name or mark.

use super::html::Html;
use crate::grade::report::lesson::{Lesson, SharedCause};
use crate::grade::report::summary::Summary;
use crate::grade::report::words::{self, marks};
use crate::message::Message;
use crate::model::Subtask;
use maud::{html, Markup};

/// The names of the styles for all, some and none of a subtask's points.
const SHARES: [&str; 3] = ["all", "some", "none"];

/// A bar for each subtask, split by how many students got all, some or none of its points.
pub fn chart(summaries: &[Summary], html: Html) -> Markup {
    let marks = Vec::from_iter(summaries.iter().filter_map(|it| it.marks));
    if marks.is_empty() {
        return html! {};
    }
    let meanings = [
        say!("all points", "toate punctele"),
        say!("some", "o parte"),
        say!("none", "niciun punct"),
    ];
    let unmarked = marks::students(summaries.len() - marks.len());
    let on_unmarked = say!(
        "The chart and the means leave out {unmarked} with no mark.",
        "Graficul și mediile nu cuprind {unmarked} fără punctaj.",
        unmarked
    );
    html! {
        .chart {
            @for (place, subtask) in Subtask::ALL.into_iter().enumerate() {
                @let points = Vec::from_iter(marks.iter().map(|it| it.subtasks[place]));
                span { b { (subtask.number()) } " " (html.text(&words::condition(subtask))) }
                span.bar {
                    @for own in SHARES {
                        @let count = points.iter().filter(|&&it| share(it, subtask) == own).count();
                        @if count > 0 { span class=(own) style={ "flex:" (count) } { (count) } }
                    }
                }
                small { (html.text(&mean(&points, subtask.points()))) }
            }
        }
        p.legend {
            (html.text(&say!("Students with", "Elevi cu")))
            @for (own, meaning) in SHARES.iter().zip(&meanings) {
                " " span class=(own) { (html.text(meaning)) }
            }
        }
        @if marks.len() < summaries.len() { p { (html.text(&on_unmarked)) } }
    }
}

pub fn causes(lesson: &Lesson, html: Html) -> Markup {
    html! {
        @for cause in &lesson.shared { (shared_cause(cause, html)) }
        (html.paragraphs(&lesson.on_unexplained()))
    }
}

fn shared_cause(
    SharedCause { title, explanation, students, shown }: &SharedCause,
    html: Html,
) -> Markup {
    let students = marks::students(students.len());
    html! {
        article {
            h3 { (html.text(&title.capitalised())) " (" (html.text(&students)) ")" }
            p { (html.text(explanation)) }
            @if let Some(quote) = shown.line.as_ref().filter(|quote| !quote.code.is_empty()) {
                p.line { (html.text(&words::place(quote))) ": " code { (quote.code) } }
            }
            (html.paragraphs(&shown.seen))
            @if let Some(example) = &shown.example {
                .example { (html.columns(example)) (html.figure(example)) }
            }
        }
    }
}

pub fn mean(points: &[f64], most: u32) -> Message {
    let mean = points.iter().sum::<f64>() / points.len() as f64;
    say!("mean {mean:.1} of {most}", "media {mean:.1} din {most}")
}

fn share(points: f64, subtask: Subtask) -> &'static str {
    let [all, some, none] = SHARES;
    if points >= subtask.points().into() {
        all
    } else if points > 0.0 {
        some
    } else {
        none
    }
}
