//! `NAME.html`: one student's report and source, to be sent as it is.

use super::html::Html;
use crate::grade::compile::{text_of, Quote};
use crate::grade::record::result::SavedResult;
use crate::grade::report::example::Viewer;
use crate::grade::report::feedback::{subtask_titles, Feedback, Paragraph, Section, SubtaskResult};
use crate::grade::report::words::{self, rows};
use crate::grade::row::Row;
use crate::judge::Score;
use crate::message::{Locale, Message};
use crate::system::names::shown;
use crate::system::paths::with_slashes;
use maud::{html, Markup};

pub fn html(row: &Row, report: &Feedback, result: &SavedResult, locale: Locale) -> String {
    let html = Html { locale, viewer: Viewer::Author };
    let page = Page { row, report, quotes: report.quotes(), html };
    let body = html! {
        p.headline { (html.text(&report.headline)) }
        (html.paragraphs(&facts(row, result)))
        @if let Some(error) = &report.error { (page.error(error)) } @else { (page.subtasks()) }
        (html.paragraphs(report.rule.iter().chain(&report.news)))
        @for section in report.sections.iter().chain(&report.warnings) { (page.section(section)) }
        (html.paragraphs(&report.notes))
        // Only an executable is not kept, and it has no text to show.
        @if result.work.is_some() { (page.sources()) }
    };
    html.document(&format!("Acoperire: {}", result.summary.name).into(), html! {}, body)
}

/// When and how the work was graded, if it was.
fn facts(row: &Row, result: &SavedResult) -> Vec<Message> {
    let mut facts = Vec::new();
    if let Some(before) = result.earlier_total {
        facts.push(say!("The earlier mark was {before}.", "Punctajul anterior a fost {before}."));
    }
    let has_mark = result.summary.marks.is_some();
    if let Some(date) = result.date.as_ref().filter(|_| has_mark) {
        let (date, setup) = (date.in_words(), result.setup.in_words());
        facts.push(say!(
            "Graded on {date}, with {setup}.",
            "Evaluat pe {date}, cu {setup}.",
            date,
            setup
        ));
    }
    if let Some(versions) = rows::versions(row) {
        facts.push(say!("Your files: {versions}.", "Fișierele tale: {versions}.", versions));
    }
    facts
}

struct Page<'a> {
    row: &'a Row,
    report: &'a Feedback,
    quotes: Vec<&'a Quote>,
    html: Html,
}

impl Page<'_> {
    /// A compiler names the source as the teacher did, with folders that are not the student's.
    fn error(&self, Paragraph { text, quote }: &Paragraph) -> Markup {
        let own_name = rows::own_name(self.row, &self.row.counted);
        html! {
            pre { (self.html.text(text).replace(&shown(&self.row.counted.path), &own_name)) }
            @if let Some(quote) = quote { (self.quote(quote)) }
        }
    }

    fn subtasks(&self) -> Markup {
        html! {
            table.subtasks {
                thead { tr { @for title in &subtask_titles() { th { (self.html.text(title)) } } } }
                tbody { @for row in &self.report.subtasks { (self.subtask(row)) } }
            }
        }
    }

    fn subtask(
        &self,
        SubtaskResult { subtask, score, points, tests, result }: &SubtaskResult,
    ) -> Markup {
        html! {
            tr class=(if *score == Score::FULL { "full" } else { "lost" }) {
                td { (subtask.number()) " " (self.html.text(&words::condition(*subtask))) }
                td { (points) }
                @if let Some(tests) = tests {
                    td { (tests.passed) }
                    td { (format!("{:.2} s", tests.peak.cpu.as_secs_f64())) }
                    td { (format!("{:.0}", tests.peak.mebibytes())) }
                } @else {
                    td {} td {} td {}
                }
                td { (self.html.text(result)) }
            }
        }
    }

    fn section(&self, Section { heading, paragraphs, input }: &Section) -> Markup {
        let body = html! {
            @for Paragraph { text, quote } in paragraphs {
                @if *text != Message::default() { p { (self.html.text(text)) } }
                @if let Some(quote) = quote { (self.quote(quote)) }
            }
            (self.html.paragraphs(&input.before))
            @if let Some(example) = &input.example { (self.html.columns(example)) }
            (self.html.paragraphs(&input.after))
            @if let Some(example) = &input.example { (self.html.figure(example)) }
        };
        self.html.section(heading, body)
    }

    fn quote(&self, quote: &Quote) -> Markup {
        let anchor = self.anchor(quote.import.as_deref(), quote.line).unwrap_or_default();
        html! {
            p { a href={ "#" (anchor) } { (self.html.text(&words::place(quote))) } " " code { (quote.code) } }
        }
    }

    /// The id of a line of the source, or of an `import`, if the report names that line.
    fn anchor(&self, import: Option<&str>, line: u32) -> Option<String> {
        let is_it = |quote: &&Quote| quote.line == line && quote.import.as_deref() == import;
        let place = self.quotes.iter().position(is_it)?;
        Some(if import.is_some() { format!("import-{place}") } else { format!("line-{line}") })
    }

    /// The source that counts, and then what it imports.
    fn sources(&self) -> Markup {
        let Row { student, counted, .. } = self.row;
        let version = student.versions.iter().find(|version| version.path == counted.path);
        let Some(Ok(solution)) = version.map(|it| &it.solution) else { return html! {} };
        let name = rows::own_name(self.row, counted);
        let heading = say!("Your source: {name}", "Sursa ta: {name}");
        html! {
            (self.html.section(&heading, self.listing(&solution.bytes, None)))
            @for import in &solution.imports {
                @let name = with_slashes(&import.name);
                (self.html.section(&name.clone().into(), self.listing(&import.bytes, Some(&name))))
            }
        }
    }

    /// The browser numbers the lines, so that a copy of the source has no numbers in it.
    fn listing(&self, source: &[u8], import: Option<&str>) -> Markup {
        html! {
            ol.source {
                @for (number, line) in (1..).zip(text_of(source).lines()) {
                    @match self.anchor(import, number) {
                        Some(id) => li id=(id) { mark { (line) } },
                        None => li { (line) },
                    }
                }
            }
        }
    }
}
