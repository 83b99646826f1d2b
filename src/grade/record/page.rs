//! `index.html`: a class at a glance, and what to go over in the next lesson.

use super::folder::{Content, Folder};
use super::seal::{sealed, EMPTY_SEAL};
use crate::grade::class::saved::{OLD_REPORT, PAGE_MARK, RESULT_FILE};
use crate::grade::report::summary::{by_cause, grouped, identical_sources, Summary};
use crate::grade::report::words;
use crate::message::{Locale, Message};
use crate::model::Subtask;
use crate::system::digest::Digest;
use crate::text::counted;

/// There is one of the `summaries` for each of the `folders` that has a result.
/// The page has the digest of the `table` that is written with it, in case the ledger gets lost.
pub fn html(folders: &[Folder], summaries: &[Summary], table: &Digest, locale: Locale) -> String {
    let page = Page { folders, summaries, locale };
    let students = count!(summaries.len() as u64, "student", "students", "elev", "elevi");
    let title = page.text(&say!("Acoperire: {students}", "Acoperire: {students}", students));
    let (language, style) = (page.text(&say!("en", "ro")), include_str!("page.css"));
    let sections = [
        page.setups(),
        page.section(say!("Points in each subtask", "Punctele pe subtaskuri"), page.chart()),
        page.section(
            say!("Causes that several students share", "Cauze comune mai multor elevi"),
            page.causes(),
        ),
        page.section(say!("Points", "Punctaje"), page.table()),
        page.section(say!("Not in the table", "Nu sunt în tabel"), page.others()),
    ];
    let Digest(table) = table;
    sealed(&format!(
        "<!doctype html>\n<html lang=\"{language}\">\n<meta charset=\"utf-8\">\n{PAGE_MARK}\n\
         <!-- page {EMPTY_SEAL} table {table} -->\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{title}</title>\n<style>\n{style}</style>\n<h1>{title}</h1>\n{}</html>\n",
        sections.concat()
    ))
}

struct Page<'a> {
    folders: &'a [Folder],
    summaries: &'a [Summary],
    locale: Locale,
}

impl Page<'_> {
    fn setups(&self) -> String {
        let results = self.folders.iter().filter_map(|folder| folder.result());
        let groups = grouped(results.map(|it| (&it.setup, &*it.summary.name)));
        let Some(usual) = groups.first().map(|it| it.shared.in_words()) else {
            return String::new();
        };
        if groups.len() == 1 {
            return self
                .paragraph("", &say!("Graded with {usual}.", "Evaluați cu {usual}.", usual));
        }
        self.paragraph("warning", &say!(
            "The rows were graded with different tests or limits. Unless a row says otherwise: {usual}.",
            "Rândurile au fost evaluate cu teste sau limite diferite. Dacă rândul nu spune altceva: {usual}.",
            usual
        ))
    }

    /// A bar for each subtask, split by how many students got all, some or none of its points.
    fn chart(&self) -> String {
        let marks = Vec::from_iter(self.summaries.iter().filter_map(|it| it.marks));
        if marks.is_empty() {
            return String::new();
        }
        let mut html = String::from("<div class=\"chart\">\n");
        for (place, subtask) in Subtask::ALL.into_iter().enumerate() {
            let (number, most) = (subtask.number(), f64::from(subtask.points()));
            let points = || marks.iter().map(|it| it.subtasks[place]);
            let mean = points().sum::<f64>() / marks.len() as f64;
            let mean = self.text(&say!("mean {mean:.1} of {most}", "media {mean:.1} din {most}"));
            html += &format!(
                "<span><b>{number}</b> {}</span><span class=\"bar\">",
                self.text(&words::condition(subtask))
            );
            for class in ["all", "some", "none"] {
                let count = points().filter(|&it| share(it, most) == class).count();
                if count > 0 {
                    html +=
                        &format!("<span class=\"{class}\" style=\"flex:{count}\">{count}</span>");
                }
            }
            html += &format!("</span><small>{mean}</small>\n");
        }
        let [all, some, none] = [
            say!("all points", "toate punctele"),
            say!("some", "o parte"),
            say!("none", "niciun punct"),
        ]
        .map(|it| self.text(&it));
        let with = self.text(&say!("Students with", "Elevi cu"));
        html + &format!(
            "</div>\n<p class=\"legend\">{with} <span class=\"all\">{all}</span> \
             <span class=\"some\">{some}</span> <span class=\"none\">{none}</span></p>\n"
        )
    }

    fn causes(&self) -> String {
        let mut html = String::new();
        for group in by_cause(self.summaries).iter().filter(|group| group.names.len() > 1) {
            let (title, count) = (self.text(&group.shared.capitalised()), group.names.len());
            html += &format!(
                "<p><b>{title}</b> ({count})<br>{}</p>\n",
                escaped(&group.names.join(", "))
            );
        }
        html
    }

    fn table(&self) -> String {
        let [name, reason] = [say!("Name", "Nume"), say!("Main reason", "Motivul principal")]
            .map(|it| self.text(&it));
        let numbers = Subtask::ALL.map(|it| format!("<th>{}", it.number())).concat();
        let mut html =
            format!("<table>\n<thead><tr><th>{name}{numbers}<th>Total<th>{reason}\n<tbody>\n");
        let reports =
            self.folders.iter().filter_map(|folder| Some((folder, &folder.result()?.report)));
        for ((folder, report), summary) in reports.zip(self.summaries) {
            let cells = String::from_iter(summary.cells().iter().map(|cell| format!("<td>{cell}")));
            html += &format!(
                "<tr><td>{}{cells}<td>{}\n",
                link(folder, report, &summary.name),
                self.text(&summary.reason)
            );
        }
        html += "</table>\n";
        html.extend(identical_sources(self.summaries).iter().map(|it| self.paragraph("", it)));
        html
    }

    fn others(&self) -> String {
        let mut html = String::new();
        for folder in self.folders {
            let (file, why) = match &folder.content {
                Content::Old => (
                    OLD_REPORT,
                    say!("saved by an earlier release", "salvat de o versiune mai veche"),
                ),
                Content::Unreadable(why) => (RESULT_FILE, why.cause().clone()),
                Content::Nothing | Content::Result(_) => continue,
            };
            html += &format!(
                "<p>{}: {}</p>\n",
                link(folder, file, &format!("{}/{file}", folder.file_name())),
                self.text(&why)
            );
        }
        html
    }

    /// A section with nothing in it is left out.
    fn section(&self, heading: Message, html: String) -> String {
        if html.is_empty() {
            return html;
        }
        format!("<h2>{}</h2>\n{html}", self.text(&heading))
    }

    fn paragraph(&self, class: &str, message: &Message) -> String {
        format!("<p class=\"{class}\">{}</p>\n", self.text(message))
    }

    fn text(&self, message: &Message) -> String {
        escaped(message.in_locale(self.locale))
    }
}

/// The name of the style for this many points.
fn share(points: f64, most: f64) -> &'static str {
    if points >= most {
        "all"
    } else if points > 0.0 {
        "some"
    } else {
        "none"
    }
}

fn link(folder: &Folder, file: &str, text: &str) -> String {
    let encoded = |byte: &u8| match byte {
        b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'.' | b'-' | b'_' => {
            char::from(*byte).to_string()
        }
        _ => format!("%{byte:02X}"),
    };
    let parts = [folder.path.file_name().unwrap_or_default().as_encoded_bytes(), file.as_bytes()];
    let address = parts.map(|part| String::from_iter(part.iter().map(encoded))).join("/");
    format!("<a href=\"{address}\">{}</a>", escaped(text))
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
