//! Sentences for people, each in English and in Romanian.
//!
//! A [`Message`] holds both, and the one that is shown is chosen last. The files that are exported
//! to judges keep only the English: see `build/export/english.rs`.

use std::fmt;

/// A language in which people are spoken to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Locale {
    /// English
    #[default]
    #[cfg_attr(feature = "cli", value(name = "en"))]
    English,
    /// Romanian
    #[cfg_attr(feature = "cli", value(name = "ro"))]
    Romanian,
}

/// A text in every [`Locale`]. It is displayed in English. Its wording may change.
///
/// ```
/// use acoperire::{Locale, Verdict};
///
/// let words = Verdict::CoverOmitted.in_words();
/// assert_eq!(words.in_locale(Locale::Romanian), "acoperirea lipsește");
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(serde::Serialize, serde::Deserialize))]
pub struct Message {
    english: String,
    romanian: String,
}

/// `say!("English", "română", parts...)`. Names in braces are filled in as by `format!`, and those
/// that are messages themselves must be listed, so that each is put in its own language.
macro_rules! say {
    ($english:literal, $romanian:literal $(, $part:ident)* $(,)?) => {
        $crate::message::Message::in_each(|locale| {
            $(let $part = $part.in_locale(locale);)*
            match locale {
                $crate::message::Locale::English => format!($english),
                $crate::message::Locale::Romanian => format!($romanian),
            }
        })
    };
}

/// A number and its noun: the English singular and plural, and then the Romanian ones.
macro_rules! count {
    ($count:expr, $one:literal, $many:literal, $unu:literal, $multe:literal $(,)?) => {
        $crate::message::Message::in_each(|locale| match locale {
            $crate::message::Locale::English => counted($count, $one, $many),
            $crate::message::Locale::Romanian => $crate::message::in_romanian($count, $unu, $multe),
        })
    };
}

/// Romanian has three forms: 1 interval, 19 intervale, 20 de intervale, and again 101 intervale.
pub fn in_romanian(count: u64, one: &str, many: &str) -> String {
    match (count, count % 100) {
        (1, _) => format!("1 {one}"),
        (0, _) | (_, 1..=19) => format!("{count} {many}"),
        _ => format!("{count} de {many}"),
    }
}

impl Message {
    /// The text in one language.
    pub fn in_locale(&self, locale: Locale) -> &str {
        match locale {
            Locale::English => &self.english,
            Locale::Romanian => &self.romanian,
        }
    }

    pub(crate) fn in_each(text: impl Fn(Locale) -> String) -> Message {
        Message { english: text(Locale::English), romanian: text(Locale::Romanian) }
    }

    /// The English, under the name that `String` has for it in the exported files.
    pub(crate) fn as_str(&self) -> &str {
        &self.english
    }

    pub(crate) fn joined(parts: &[Message], between: &str) -> Message {
        let texts = |locale| Vec::from_iter(parts.iter().map(|part| part.in_locale(locale)));
        Message::in_each(|locale| texts(locale).join(between))
    }

    pub(crate) fn capitalised(&self) -> Message {
        Message::in_each(|locale| {
            let mut letters = self.in_locale(locale).chars();
            letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
        })
    }
}

/// A text that is the same in every language, such as a path or a compiler's own words.
impl From<String> for Message {
    fn from(text: String) -> Message {
        Message { english: text.clone(), romanian: text }
    }
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.english.fmt(f)
    }
}

impl std::error::Error for Message {}

#[cfg(test)]
mod tests {
    #[test]
    fn a_romanian_count_has_three_forms() {
        let counts = [0, 1, 2, 19, 20, 100, 101, 119, 120, 1000];
        let all = counts.map(|count| super::in_romanian(count, "test", "teste")).join(", ");
        let expected = "0 teste, 1 test, 2 teste, 19 teste, 20 de teste, 100 de teste, 101 teste, \
                        119 teste, 120 de teste, 1000 de teste";
        assert_eq!(all, expected);
    }
}
