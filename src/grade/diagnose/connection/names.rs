//! The names of files in a source. Comments are never blamed. Code under a condition is blamed only
//! for what the program is seen to do.

use crate::grade::compile::{Source, Token};
use crate::grade::diagnose::fault::{FileFault, Misuse};
use crate::grade::run::{INPUT_FILE, OUTPUT_FILE};

/// Each name costs a run.
const MOST_NAMES: usize = 4;

pub struct Names<'a> {
    text: &'a str,
    tokens: Vec<Token>,
    /// The same, without the code under conditions.
    certain: Vec<Token>,
}

impl<'a> Names<'a> {
    pub fn of(source: Option<&'a Source>) -> Names<'a> {
        let tokens = source.map(Source::all_tokens).unwrap_or_default();
        let certain = source.map(Source::tokens).unwrap_or_default();
        Names { text: source.map_or("", |source| &source.text), tokens, certain }
    }

    /// Whether this string is in code that is under no condition.
    pub fn is_certain(&self, name: &str) -> bool {
        self.certain.iter().any(|token| token.is_string && token.text == name)
    }

    /// Whether the input file is opened only if some macro is defined that judges do not define.
    pub fn opens_input_only_elsewhere(&self) -> bool {
        self.condition_on_input().is_some_and(|(_, condition)| {
            let is_positive =
                condition.starts_with("#ifdef") || condition.starts_with("#if defined");
            is_positive && !condition.contains("ONLINE_JUDGE") && !condition.contains("KNOVA")
        })
    }

    /// The line of this string, if it has only one.
    pub fn line_of(&self, name: &str) -> Option<u32> {
        let lines: Vec<u32> =
            self.strings().filter(|it| it.text == name).map(|it| it.line).collect();
        (lines.first() == lines.last()).then(|| lines.first().copied())?
    }

    /// The strings that look like the file name `right`, and are not.
    pub fn in_place_of(&self, right: &str) -> Vec<&str> {
        let role = right.trim_start_matches("acoperire.");
        let has_role = |text: &&str| {
            let name = text.trim().to_ascii_lowercase();
            let file = name.rsplit(['/', '\\']).next().unwrap_or_default();
            let ends_so = |file: &str| file.ends_with(&format!(".{role}"));
            let is_alike = match file.strip_suffix(".txt") {
                Some(stem) => stem.starts_with(role) || ends_so(stem),
                None => ends_so(file),
            };
            is_alike && *text != right && !file.starts_with('.')
        };
        self.strings().map(|string| &*string.text).filter(has_role).take(MOST_NAMES).collect()
    }

    /// Names that work on Windows and macOS, which ignore case, and score nothing on a judge.
    pub fn in_wrong_case(&self) -> Vec<FileFault> {
        let fault = |right: &'static str| {
            let name = self
                .in_place_of(right)
                .into_iter()
                .find(|it| it.eq_ignore_ascii_case(right) && self.is_certain(it))?;
            Some(Misuse::WrongCase { name: name.into(), right }.at(self.line_of(name)))
        };
        let ignores_case = cfg!(any(windows, target_os = "macos"));
        let is_missing = |right: &&str| ignores_case && !self.strings().any(|it| it.text == *right);
        [INPUT_FILE, OUTPUT_FILE].into_iter().filter(is_missing).filter_map(fault).collect()
    }

    /// For a program that does not open its input file, though its source has the name.
    pub fn left_out_by_judges(&self) -> Option<FileFault> {
        let (line, condition) = self.condition_on_input()?;
        condition.contains("ONLINE_JUDGE").then(|| Misuse::OpensInputOnlyAtHome.at(Some(line)))
    }

    /// The line and the text of the condition, if the input file is named only under one.
    fn condition_on_input(&self) -> Option<(u32, &str)> {
        if self.is_certain(INPUT_FILE) {
            return None;
        }
        let before_name = &self.text[..self.text.find(INPUT_FILE)?];
        let is_directive =
            |code: &str| ["#if", "#endif", "{$"].iter().any(|it| code.starts_with(it));
        let lines = (1..).zip(before_name.lines().map(str::trim_start));
        lines.filter(|(_, code)| is_directive(code)).last()
    }

    pub fn declares_an_fstream(&self) -> bool {
        self.certain.windows(2).any(|pair| pair[1].text == "fstream" && pair[0].text != "<")
    }

    fn strings(&self) -> impl Iterator<Item = &Token> {
        self.tokens.iter().filter(|token| token.is_string)
    }
}
