//! `index.html`: a class at a glance, and what to go over in the next lesson.

use super::html::{escaped, Html};
use crate::grade::class::saved::{OLD_REPORT, RESULT_FILE};
use crate::grade::record::folder::{Folder, Holding};
use crate::grade::record::result::SavedResult;
use crate::grade::record::roll::Roll;
use crate::grade::record::seal::{sealed, EMPTY_SEAL};
use crate::grade::report::lesson::{Lesson, SharedCause};
use crate::grade::report::summary::{on_sources, Summary};
use crate::grade::report::words::{self, marks};
use crate::message::{Locale, Message};
use crate::model::Subtask;
use crate::system::digest::Digest;
use crate::system::names::shown;

/// There is one of the `summaries` for each of the roll's results. The page has the digest of the
/// `table` that is written with it, in case the ledger gets lost.
pub fn html(roll: &Roll, summaries: &[Summary], Digest(table): &Digest, locale: Locale) -> String {
    let html = Html { locale };
    let page = Page { roll, results: roll.results().collect(), summaries, html };
    let body = [
        page.setups(),
        html.section(&say!("Points in each subtask", "Punctele pe subtaskuri"), &page.chart()),
        html.section(&Lesson::heading(), &page.lesson()),
        html.section(&say!("Points", "Punctaje"), &page.table()),
        html.section(&say!("Not in the table", "Nu sunt în tabel"), &page.others()),
    ];
    let comment = format!("<!-- page {EMPTY_SEAL} table {table} -->\n");
    sealed(&html.document(&page.title(), &comment, &body.concat()))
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
            parts.push(mean(&totals, 100));
        }
        Message::joined(&parts, ", ")
    }

    fn setups(&self) -> String {
        let groups = self.roll.setups();
        let Some(usual) = groups.first().map(|it| it.shared.in_words()) else {
            return String::new();
        };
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
        let warning = self.html.text(&say!(
            "{students}. The rows have different tests or limits. Unless a row says otherwise: {usual}.",
            "{students}. Rândurile au teste sau limite diferite. Dacă rândul nu spune altceva: {usual}.",
            students,
            usual
        ));
        format!("<p class=\"warning\">{warning}</p>\n")
    }

    /// A bar for each subtask, split by how many students got all, some or none of its points.
    fn chart(&self) -> String {
        let marks = Vec::from_iter(self.summaries.iter().filter_map(|it| it.marks));
        if marks.is_empty() {
            return String::new();
        }
        let mut html = String::from("<div class=\"chart\">\n");
        for (place, subtask) in Subtask::ALL.into_iter().enumerate() {
            let points = Vec::from_iter(marks.iter().map(|it| it.subtasks[place]));
            let (number, condition) =
                (subtask.number(), self.html.text(&words::condition(subtask)));
            html += &format!("<span><b>{number}</b> {condition}</span><span class=\"bar\">");
            for class in ["all", "some", "none"] {
                let count = points
                    .iter()
                    .filter(|&&it| share(it, subtask.points().into()) == class)
                    .count();
                if count > 0 {
                    html +=
                        &format!("<span class=\"{class}\" style=\"flex:{count}\">{count}</span>");
                }
            }
            html += &format!(
                "</span><small>{}</small>\n",
                self.html.text(&mean(&points, subtask.points()))
            );
        }
        let [with, all, some, none] = [
            say!("Students with", "Elevi cu"),
            say!("all points", "toate punctele"),
            say!("some", "o parte"),
            say!("none", "niciun punct"),
        ]
        .map(|it| self.html.text(&it));
        html += &format!(
            "</div>\n<p class=\"legend\">{with} <span class=\"all\">{all}</span> \
             <span class=\"some\">{some}</span> <span class=\"none\">{none}</span></p>\n"
        );
        if marks.len() < self.summaries.len() {
            let students = marks::students(self.summaries.len() - marks.len());
            html += &self.html.paragraphs([&say!(
                "The chart and the means leave out {students} with no mark.",
                "Graficul și mediile nu cuprind {students} fără punctaj.",
                students
            )]);
        }
        html
    }

    fn lesson(&self) -> String {
        let lesson = Lesson::of(self.summaries);
        let causes = String::from_iter(lesson.shared.iter().map(|cause| self.shared_cause(cause)));
        causes + &self.html.paragraphs(&lesson.on_unexplained())
    }

    /// The names are folded away, because the class may see this on a projector.
    fn shared_cause(&self, cause: &SharedCause) -> String {
        let (title, students) = (cause.title.capitalised(), marks::students(cause.students.len()));
        let heading =
            self.html.text(&say!("{title} ({students})", "{title} ({students})", title, students));
        let mut html = format!("<article>\n<h3>{heading}</h3>\n");
        html += &self.html.paragraphs([&cause.explanation]);
        if let Some(example) = cause.example {
            html += &format!(
                "<div class=\"example\">\n{}{}</div>\n",
                self.html.columns(example),
                self.html.figure(example)
            );
        }
        let names = Vec::from_iter(cause.students.iter().map(|&place| self.link_to(place)));
        let label = self.html.text(&say!("Who", "Cine"));
        html + &format!(
            "<details><summary>{label}</summary>{}</details>\n</article>\n",
            names.join(", ")
        )
    }

    fn table(&self) -> String {
        let [name, reason] = [say!("Name", "Nume"), say!("Main reason", "Motivul principal")]
            .map(|it| self.html.text(&it));
        let title = |name: &str, most| format!("<th>{name}<small>/{most}</small>");
        let numbers = Subtask::ALL.map(|it| title(&it.number().to_string(), it.points())).concat();
        let total = title("Total", 100);
        let mut html = format!(
            "<table class=\"class\">\n<thead><tr><th>{name}{numbers}{total}<th>{reason}\n<tbody>\n"
        );
        for (place, summary) in self.summaries.iter().enumerate() {
            let mut cells =
                String::from_iter(summary.cells().iter().map(|cell| format!("<td>{cell}")));
            if let Some(before) = self.results[place].1.earlier_total {
                cells += &format!(
                    "<small>{}</small>",
                    self.html.text(&say!("was {before}", "era {before}"))
                );
            }
            html += &format!(
                "<tr><td>{}{cells}<td>{}\n",
                self.link_to(place),
                self.html.text(&summary.reason)
            );
        }
        html + "</table>\n" + &self.html.paragraphs(&on_sources(self.summaries))
    }

    fn others(&self) -> String {
        let mut html = String::new();
        for folder in &self.roll.folders {
            let (file, why) = match &folder.holding {
                Holding::Old => (
                    OLD_REPORT,
                    say!("saved by an earlier release", "salvat de o versiune mai veche"),
                ),
                Holding::Unreadable(why) => (RESULT_FILE, why.cause().clone()),
                Holding::Nothing | Holding::Result(_) => continue,
            };
            let link = link(folder, file, &format!("{}/{file}", folder.file_name()));
            html += &format!("<p>{link}: {}</p>\n", self.html.text(&why));
        }
        html
    }

    /// Release 1.1 wrote no page for a student, so its report stands in.
    fn link_to(&self, student: usize) -> String {
        let (folder, result) = self.results[student];
        link(folder, result.page.as_ref().unwrap_or(&result.report), &self.summaries[student].name)
    }
}

fn mean(points: &[f64], most: u32) -> Message {
    let mean = points.iter().sum::<f64>() / points.len() as f64;
    say!("mean {mean:.1} of {most}", "media {mean:.1} din {most}")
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
