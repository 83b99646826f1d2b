//! What the two pages share. All that a user wrote passes through `escaped`.

use crate::grade::class::saved::PAGE_MARK;
use crate::grade::report::example::{Example, MOST_COLUMNS};
use crate::message::{Locale, Message};
use crate::text;

/// A figure is drawn twice, in these many pixels, and the style shows the one that suits the screen.
const NARROW_FIGURE: u32 = 368;
const WIDE_FIGURE: u32 = 640;

#[derive(Clone, Copy)]
pub struct Html {
    pub locale: Locale,
}

impl Html {
    /// The `comment` goes near the start of the file.
    pub fn document(self, title: &Message, comment: &str, body: &str) -> String {
        let (language, title) = (self.text(&say!("en", "ro")), self.text(title));
        let style = include_str!("style.css");
        format!(
            "<!doctype html>\n<html lang=\"{language}\">\n<meta charset=\"utf-8\">\n{PAGE_MARK}\n\
             {comment}<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
             <link rel=\"icon\" href=\"data:,\">\n<title>{title}</title>\n<style>\n{style}</style>\n\
             <main>\n<h1>{title}</h1>\n{body}</main>\n</html>\n"
        )
    }

    /// A section with nothing in it is left out.
    pub fn section(self, heading: &Message, body: &str) -> String {
        if body.is_empty() {
            return String::new();
        }
        format!("<section>\n<h2>{}</h2>\n{body}</section>\n", self.text(heading))
    }

    pub fn paragraphs<'a>(self, messages: impl IntoIterator<Item = &'a Message>) -> String {
        messages.into_iter().map(|message| format!("<p>{}</p>\n", self.text(message))).collect()
    }

    /// The three files side by side.
    pub fn columns(self, example: &Example) -> String {
        let mut html = String::from("<div class=\"files\">\n");
        for column in example.columns() {
            let shown = |line: &String| escaped(&text::escaped(line.as_bytes(), MOST_COLUMNS));
            let mut lines = Vec::from_iter(column.lines.iter().map(shown));
            lines.extend(column.footer(false).map(|it| format!("<i>{}</i>", self.text(&it))));
            // A browser drops the first line break in `pre`, which must not be the student's own.
            html += &format!(
                "<div><b>{}</b><pre>\n{}</pre></div>\n",
                self.text(&column.title),
                lines.join("\n")
            );
        }
        html + "</div>\n"
    }

    pub fn figure(self, example: &Example) -> String {
        let drawn = |class: &str, width| {
            let svg = example.figure(width, self.locale);
            svg.map_or(String::new(), |svg| format!("<figure class=\"{class}\">\n{svg}</figure>\n"))
        };
        drawn("narrow", NARROW_FIGURE) + &drawn("wide", WIDE_FIGURE)
    }

    pub fn text(self, message: &Message) -> String {
        escaped(message.in_locale(self.locale))
    }
}

pub fn escaped(text: &str) -> String {
    let is_unprintable = |letter: char| letter.is_control() && !"\t\n".contains(letter);
    let text = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    text.replace(is_unprintable, "\u{fffd}")
}
