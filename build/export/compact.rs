//! Spells a program in few bytes, because judges count them.

use proc_macro2::{Delimiter, Group, Spacing, TokenStream, TokenTree};
use std::collections::BTreeMap;

const LINE: usize = 250;
/// Attributes that mean nothing in a finished program.
const IDLE: [&str; 3] = ["doc", "allow", "non_exhaustive"];
/// Two separate marks that would read as one.
const OPERATORS: &str = "&& || << >> <= >= == != => -> <- .. :: // /* += -= *= /= %= ^= &= |=";

pub fn spell(program: TokenStream, renamed: BTreeMap<String, String>) -> String {
    let mut text = Text { renamed, ..Text::default() };
    text.tokens(program);
    text.code
}

#[derive(Default)]
struct Text {
    renamed: BTreeMap<String, String>,
    code: String,
    line_start: usize,
    /// Whether the last mark is the first part of an operator or of a lifetime.
    is_joined: bool,
}

impl Text {
    fn tokens(&mut self, tokens: TokenStream) {
        let mut tokens = tokens.into_iter().peekable();
        while let Some(token) = tokens.next() {
            match token {
                TokenTree::Punct(mark)
                    if mark.as_char() == '#' && tokens.next_if(is_idle).is_some() => {}
                TokenTree::Punct(mark) => {
                    self.push(&mark.to_string());
                    self.is_joined = mark.spacing() == Spacing::Joint;
                }
                // Within one file, `pub` serves as well as `pub(crate)`.
                TokenTree::Group(group) if limits_visibility(&group) => {}
                TokenTree::Group(group) => {
                    let [open, close] = match group.delimiter() {
                        Delimiter::Brace => ["{", "}"],
                        Delimiter::Bracket => ["[", "]"],
                        Delimiter::Parenthesis | Delimiter::None => ["(", ")"],
                    };
                    self.push(open);
                    self.tokens(group.stream());
                    if close != ")" && self.code.ends_with(',') {
                        self.code.pop();
                    }
                    self.push(close);
                }
                word => {
                    let word = word.to_string();
                    self.push(&self.renamed.get(&word).unwrap_or(&word).clone());
                }
            }
        }
    }

    fn push(&mut self, token: &str) {
        let pair =
            [self.code.chars().next_back(), token.chars().next()].map(|it| it.unwrap_or(';'));
        let is_wordlike = |it: &char| it.is_alphanumeric() || "_\"'#".contains(*it);
        let would_merge =
            pair.iter().all(is_wordlike) || OPERATORS.contains(&String::from_iter(pair));
        if self.code.len() - self.line_start > LINE && ";}".contains(pair[0]) {
            self.code.push('\n');
            self.line_start = self.code.len();
        } else if would_merge && !self.is_joined {
            self.code.push(' ');
        }
        self.code += token;
        self.is_joined = false;
    }
}

fn is_idle(attribute: &TokenTree) -> bool {
    let TokenTree::Group(group) = attribute else { return false };
    group.stream().into_iter().next().is_some_and(|name| IDLE.contains(&&*name.to_string()))
}

fn limits_visibility(group: &Group) -> bool {
    ["(crate)", "(super)"].contains(&group.to_string().as_str())
}
