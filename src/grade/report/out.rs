//! Where a report goes, and in which language.

use crate::message::{Locale, Message};
use crate::tools::explain::wrap;
use anstyle::Style;
use std::io::{self, Write};

pub struct Out<'a> {
    pub writer: &'a mut dyn Write,
    pub locale: Locale,
    /// How many characters fit on a line.
    pub width: usize,
}

impl Out<'_> {
    pub fn line(&mut self, message: &Message) -> io::Result<()> {
        self.styled(message, Style::new())
    }

    /// As many lines as the sentence needs.
    pub fn paragraph(&mut self, message: &Message) -> io::Result<()> {
        self.hanging("", 0, message)
    }

    /// The sentence after `start`, with its later lines indented to `column`.
    pub fn hanging(&mut self, start: &str, column: usize, message: &Message) -> io::Result<()> {
        let indent = " ".repeat(column);
        let starts = [start].into_iter().chain(std::iter::repeat(&*indent));
        let lines = wrap(message.in_locale(self.locale), self.width.saturating_sub(column));
        let mut lines = starts.zip(lines).map(|(start, line)| format!("{start}{line}"));
        lines.try_for_each(|line| writeln!(self.writer, "{}", line.trim_end()))
    }

    pub fn styled(&mut self, message: &Message, style: Style) -> io::Result<()> {
        writeln!(self.writer, "{style}{}{style:#}", message.in_locale(self.locale))
    }

    pub fn gap(&mut self) -> io::Result<()> {
        writeln!(self.writer)
    }
}
