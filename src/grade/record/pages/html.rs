//! What the two pages share. The templates escape all that is put into them.

use crate::grade::class::saved::PAGE_MARK;
use crate::grade::report::example::{Column, Example, Viewer, MOST_COLUMNS};
use crate::message::{Locale, Message};
use crate::text::escaped;
use maud::{html, Markup, PreEscaped, DOCTYPE};

/// A figure is drawn twice, in these many pixels, and the style shows the one that suits the screen.
const FIGURES: [(&str, u32); 2] = [("narrow", 368), ("wide", 640)];

#[derive(Clone, Copy)]
pub struct Html {
    pub locale: Locale,
    pub viewer: Viewer,
}

impl Html {
    pub fn text(self, message: &Message) -> &str {
        message.in_locale(self.locale)
    }

    /// The `comment` goes near the start of the file.
    pub fn document(self, title: &Message, comment: Markup, body: Markup) -> String {
        let page = html! {
            (DOCTYPE)
            html lang=(self.text(&say!("en", "ro"))) {
                meta charset="utf-8";
                (PreEscaped(PAGE_MARK))
                (comment)
                meta name="viewport" content="width=device-width, initial-scale=1";
                link rel="icon" href="data:,";
                title { (self.text(title)) }
                style { (PreEscaped(include_str!("style.css"))) }
                main { h1 { (self.text(title)) } (body) }
            }
        };
        let is_unprintable = |letter: char| letter.is_control() && !"\t\n".contains(letter);
        page.into_string().replace(is_unprintable, "\u{fffd}") + "\n"
    }

    /// A section with nothing in it is left out.
    pub fn section(self, heading: &Message, body: Markup) -> Markup {
        html! {
            @if !body.0.is_empty() {
                section { h2 { (self.text(heading)) } (body) }
            }
        }
    }

    pub fn paragraphs<'a>(self, messages: impl IntoIterator<Item = &'a Message>) -> Markup {
        html! { @for message in messages { p { (self.text(message)) } } }
    }

    /// The two outputs stay side by side for longer than the input stays beside them.
    pub fn columns(self, example: &Example) -> Markup {
        let [input, expected, actual] = example.columns(self.viewer).map(|it| self.column(it));
        html! { .files { (input) .files { (expected) (actual) } } }
    }

    fn column(self, column: Column) -> Markup {
        html! {
            div {
                b { (self.text(&column.title)) }
                // A browser drops the first line break in `pre`, which must not be the student's own.
                pre {
                    @for line in &column.lines { "\n" (escaped(line.as_bytes(), MOST_COLUMNS)) }
                    @if let Some(footer) = column.footer(false) { "\n" i { (self.text(&footer)) } }
                }
            }
        }
    }

    pub fn figure(self, example: &Example) -> Markup {
        html! {
            @for (class, width) in FIGURES {
                // The crate that draws the figure has escaped its texts.
                @if let Some(svg) = example.figure(width, self.viewer, self.locale) {
                    figure class=(class) { (PreEscaped(svg)) }
                }
            }
        }
    }
}
