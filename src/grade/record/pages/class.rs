//! `index.html`: the lesson, and behind one click the students and their points.

use super::html::Html;
use super::lesson;
use crate::grade::class::saved::{OLD_REPORT, RESULT_FILE};
use crate::grade::record::folder::{Folder, Holding};
use crate::grade::record::result::SavedResult;
use crate::grade::record::roll::Roll;
use crate::grade::record::seal::{sealed, EMPTY_SEAL};
use crate::grade::report::example::Viewer;
use crate::grade::report::lesson::Lesson;
use crate::grade::report::summary::{on_sources, Summary};
use crate::grade::report::words::marks;
use crate::message::{Locale, Message};
use crate::model::Subtask;
use crate::system::digest::Digest;
use crate::system::names::shown;
use maud::{html, Markup, PreEscaped};

/// There is one of the `summaries` for each of the roll's results. The page has the digest of the
/// `table` that is written with it, in case the ledger gets lost.
pub fn html(roll: &Roll, summaries: &[Summary], Digest(table): &Digest, locale: Locale) -> String {
    let html = Html { locale, viewer: Viewer::Class };
    let page = Page { roll, results: roll.results().collect(), summaries, html };
    let lesson = Lesson::of(summaries);
    let chart_heading = say!("Points in each subtask", "Punctele pe subtaskuri");
    let body = html! {
        #lesson {
            (page.setups())
            nav { a href="#points" { (html.text(&say!("Show the names and the points", "Arată numele și punctajele"))) } }
            (html.section(&chart_heading, lesson::chart(summaries, html)))
            (html.section(&Lesson::heading(), lesson::causes(&lesson, html)))
        }
        // The style shows this part only while the address names it.
        #points {
            a.back href="#" { (html.text(&say!("Show only the lesson", "Arată doar lecția"))) }
            (html.section(&say!("Points", "Punctaje"), page.table()))
            (html.section(&say!("Who has each cause", "Cine are fiecare cauză"), page.who(&lesson)))
            (html.section(&say!("Not in the table", "Nu sunt în tabel"), page.others()))
        }
    };
    let comment = PreEscaped(format!("<!-- page {EMPTY_SEAL} table {table} -->"));
    sealed(&html.document(&page.title(), comment, body))
}

struct Page<'a> {
    roll: &'a Roll,
    results: Vec<(&'a Folder, &'a SavedResult)>,
    summaries: &'a [Summary],
    html: Html,
}

impl Page<'_> {
    /// The record's name, the day of its latest result, and the mean.
    fn title(&self) -> Message {
        let root = self.roll.root.canonicalize().unwrap_or_default();
        let name = shown(root.file_name().unwrap_or_default().as_ref());
        let mut parts = vec![Message::from(format!("Acoperire: {name}"))];
        let dates = self.results.iter().filter_map(|(_, result)| result.date.as_ref());
        parts.extend(dates.max().map(|date| date.in_words()));
        let totals = Vec::from_iter(self.summaries.iter().filter_map(Summary::total));
        if !totals.is_empty() {
            parts.push(lesson::mean(&totals, 100));
        }
        Message::joined(&parts, ", ")
    }

    fn setups(&self) -> Markup {
        let groups = self.roll.setups();
        let Some(usual) = groups.first().map(|it| it.shared.in_words()) else { return html! {} };
        let students = marks::students(self.summaries.len());
        if groups.len() == 1 {
            let sentence = say!(
                "{students}. Graded with {usual}.",
                "{students}. Evaluare cu {usual}.",
                students,
                usual
            );
            return self.html.paragraphs([&sentence]);
        }
        let warning = say!(
            "{students}. The rows have different tests or limits. Unless a row says otherwise: {usual}.",
            "{students}. Rândurile au teste sau limite diferite. Dacă rândul nu spune altceva: {usual}.",
            students,
            usual
        );
        html! { p.warning { (self.html.text(&warning)) } }
    }

    fn table(&self) -> Markup {
        html! {
            table.class {
                thead { tr {
                    th { (self.html.text(&say!("Name", "Nume"))) }
                    @for subtask in Subtask::ALL {
                        th { (subtask.number()) small { "/" (subtask.points()) } }
                    }
                    th { "Total" small { "/100" } }
                    th { (self.html.text(&say!("Main reason", "Motivul principal"))) }
                } }
                tbody { @for student in 0..self.summaries.len() { (self.row(student)) } }
            }
            (self.html.paragraphs(&on_sources(self.summaries)))
        }
    }

    fn row(&self, student: usize) -> Markup {
        let (summary, (_, result)) = (&self.summaries[student], self.results[student]);
        let mut cells = summary.cells();
        let total = cells.pop().unwrap_or_default();
        html! {
            tr {
                td { (self.link_to(student)) }
                @for cell in cells { td { (cell) } }
                td {
                    (total)
                    @if let Some(before) = result.earlier_total {
                        small { (self.html.text(&say!("was {before}", "era {before}"))) }
                    }
                }
                td { (self.html.text(&summary.reason)) }
            }
        }
    }

    fn who(&self, lesson: &Lesson) -> Markup {
        html! {
            @for cause in &lesson.shared {
                p {
                    b { (self.html.text(&cause.title.capitalised())) } ": "
                    @for (nth, &student) in cause.students.iter().enumerate() {
                        @if nth > 0 { ", " }
                        (self.link_to(student))
                    }
                }
            }
        }
    }

    fn others(&self) -> Markup {
        let line = |folder: &Folder, file: &str, why: &Message| {
            let name = format!("{}/{file}", folder.file_name());
            html! { p { (link(folder, file, &name)) ": " (self.html.text(why)) } }
        };
        let old = say!("saved by an earlier release", "salvat de o versiune mai veche");
        html! {
            @for folder in &self.roll.folders {
                @match &folder.holding {
                    Holding::Old => (line(folder, OLD_REPORT, &old)),
                    Holding::Unreadable(why) => (line(folder, RESULT_FILE, why.cause())),
                    Holding::Nothing | Holding::Result(_) => {},
                }
            }
        }
    }

    /// Release 1.1 wrote no page for a student, so its report stands in.
    fn link_to(&self, student: usize) -> Markup {
        let (folder, result) = self.results[student];
        link(folder, result.page.as_ref().unwrap_or(&result.report), &self.summaries[student].name)
    }
}

fn link(folder: &Folder, file: &str, text: &str) -> Markup {
    let encoded = |byte: &u8| match byte {
        b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'.' | b'-' | b'_' => {
            char::from(*byte).to_string()
        }
        _ => format!("%{byte:02X}"),
    };
    let parts = [folder.path.file_name().unwrap_or_default().as_encoded_bytes(), file.as_bytes()];
    let address = parts.map(|part| String::from_iter(part.iter().map(encoded))).join("/");
    html! { a href=(address) { (text) } }
}
