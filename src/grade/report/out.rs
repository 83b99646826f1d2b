//! Where a report goes, and in which language.

use crate::message::{Locale, Message};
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

    pub fn styled(&mut self, message: &Message, style: Style) -> io::Result<()> {
        writeln!(self.writer, "{style}{}{style:#}", message.in_locale(self.locale))
    }

    pub fn gap(&mut self) -> io::Result<()> {
        writeln!(self.writer)
    }
}
