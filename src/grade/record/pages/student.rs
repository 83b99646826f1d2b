//! `NAME.html`: one student's report and source, to be sent as it is.

use super::html::{escaped, Html};
use crate::grade::compile::{text_of, Quote};
use crate::grade::record::result::SavedResult;
use crate::grade::report::feedback::{subtask_titles, Feedback, Paragraph, Section, TestCount};
use crate::grade::report::words::{self, rows};
use crate::grade::row::Row;
use crate::judge::Score;
use crate::message::{Locale, Message};
use crate::system::names::shown;

pub fn html(row: &Row, report: &Feedback, result: &SavedResult, locale: Locale) -> String {
    let page = Page { row, report, html: Html { locale } };
    let (html, name) = (page.html, &result.summary.name);
    let mut body = format!("<p class=\"headline\">{}</p>\n", html.text(&report.headline));
    body += &html.paragraphs(&facts(row, result));
    body += &page.error();
    body += &page.subtasks();
    body += &html.paragraphs(report.rule.iter().chain(&report.news));
    body.extend(report.sections.iter().chain(&report.warnings).map(|it| page.section(it)));
    body += &html.paragraphs(&report.notes);
    // Only an executable is not kept, and it has no text to show.
    if result.work.is_some() {
        body += &page.sources();
    }
    html.document(&format!("Acoperire: {name}").into(), "", &body)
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
    html: Html,
}

impl Page<'_> {
    /// A compiler names the source as the teacher did, with folders that are not the student's.
    fn error(&self) -> String {
        let Some(Paragraph { text, quote }) = &self.report.error else { return String::new() };
        let text = text.in_locale(self.html.locale);
        let own_name = rows::own_name(self.row, &self.row.counted);
        let text = escaped(&text.replace(&shown(&self.row.counted.path), &own_name));
        format!("<pre>{text}</pre>\n") + &String::from_iter(quote.iter().map(|it| self.quote(it)))
    }

    fn subtasks(&self) -> String {
        if self.report.subtasks.is_empty() {
            return String::new();
        }
        let titles = subtask_titles().map(|it| format!("<th>{}", self.html.text(&it))).concat();
        let mut html = format!("<table class=\"subtasks\">\n<thead><tr>{titles}\n<tbody>\n");
        for row in &self.report.subtasks {
            let name = format!(
                "{} {}",
                row.subtask.number(),
                self.html.text(&words::condition(row.subtask))
            );
            let tests = match &row.tests {
                Some(TestCount { passed, peak }) => {
                    format!(
                        "<td>{passed}<td>{:.2} s<td>{:.0}",
                        peak.cpu.as_secs_f64(),
                        peak.mebibytes()
                    )
                }
                None => "<td>".repeat(3),
            };
            let style = if row.score == Score::FULL { "full" } else { "lost" };
            let (points, result) = (&row.points, self.html.text(&row.result));
            html += &format!("<tr class=\"{style}\"><td>{name}<td>{points}{tests}<td>{result}\n");
        }
        html + "</table>\n"
    }

    fn section(&self, Section { heading, paragraphs, input }: &Section) -> String {
        let mut body = String::new();
        for Paragraph { text, quote } in paragraphs {
            if *text != Message::default() {
                body += &self.html.paragraphs([text]);
            }
            body.extend(quote.iter().map(|it| self.quote(it)));
        }
        body += &self.html.paragraphs(&input.before);
        body.extend(input.example.iter().map(|it| self.html.columns(it)));
        body += &self.html.paragraphs(&input.after);
        body.extend(input.example.iter().map(|it| self.html.figure(it)));
        self.html.section(heading, &body)
    }

    fn quote(&self, quote: &Quote) -> String {
        let (id, place) = (anchor(quote), self.html.text(&words::place(quote)));
        format!("<p><a href=\"#{id}\">{place}</a> <code>{}</code></p>\n", escaped(&quote.code))
    }

    /// The source that counts, and then what it imports.
    fn sources(&self) -> String {
        let Row { student, counted, .. } = self.row;
        let version = student.versions.iter().find(|version| version.path == counted.path);
        let Some(Ok(solution)) = version.map(|it| &it.solution) else { return String::new() };
        let name = rows::own_name(self.row, counted);
        let heading = say!("Your source: {name}", "Sursa ta: {name}");
        let mut html =
            self.html.section(&heading, &listing(&solution.bytes, None, &self.report.quotes()));
        for import in &solution.imports {
            html += &self.html.section(
                &shown(&import.name).into(),
                &listing(
                    &import.bytes,
                    Some(&crate::system::paths::with_slashes(&import.name)),
                    &self.report.quotes(),
                ),
            );
        }
        html
    }
}

/// The browser numbers the lines, so that a copy of the source has no numbers in it.
fn listing(source: &[u8], import: Option<&str>, quotes: &[&Quote]) -> String {
    let mut html = String::from("<ol class=\"source\">\n");
    for (number, line) in (1..).zip(text_of(source).lines()) {
        let line = escaped(line);
        if let Some(quote) =
            quotes.iter().find(|it| it.line == number && it.import.as_deref() == import)
        {
            html += &format!("<li id=\"{}\"><mark>{line}</mark></li>\n", anchor(quote));
        } else {
            html += &format!("<li>{line}</li>\n");
        }
    }
    html + "</ol>\n"
}

fn anchor(Quote { import, line, .. }: &Quote) -> String {
    let file = import.iter().flat_map(|name| name.chars().filter(char::is_ascii_alphanumeric));
    format!("{}line-{line}", String::from_iter(file))
}
