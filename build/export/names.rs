//! Short names for what a program declares.
//!
//! A word is renamed everywhere or nowhere. So it is kept wherever it might also mean something
//! that is not the program's own.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::ToTokens;
use std::collections::{BTreeMap, BTreeSet};
use syn::visit::{self, Visit};
use syn::Item;

/// The entry point, and the fields of a range.
const FIXED: [&str; 3] = ["main", "start", "end"];

/// The commonest words get the shortest names.
pub fn shortened(items: &[Item]) -> BTreeMap<String, String> {
    let mut names = Names::default();
    items.iter().for_each(|item| names.visit_item(item));
    items.iter().for_each(|item| names.survey(item.to_token_stream()));
    let is_free =
        |word: &&String| !names.foreign.contains(*word) && !FIXED.contains(&word.as_str());
    let mut words = Vec::from_iter(names.declared.iter().filter(is_free));
    words.sort_by_key(|word| std::cmp::Reverse(names.counts[*word]));

    // No keyword has a capital, and the program does not use the names that are left.
    let letters = || ('a'..='z').chain('A'..='Z');
    let pairs = ('A'..='Z').flat_map(|first| letters().map(move |next| format!("{first}{next}")));
    let short = letters()
        .map(String::from)
        .chain(pairs)
        .filter(|it| !names.counts.contains_key(it) && it != "Ok");
    words.into_iter().cloned().zip(short).collect()
}

#[derive(Default)]
struct Names {
    declared: BTreeSet<String>,
    foreign: BTreeSet<String>,
    counts: BTreeMap<String, usize>,
}

impl Visit<'_> for Names {
    fn visit_item(&mut self, item: &Item) {
        match item {
            Item::ForeignMod(_) => self.keep_all(item),
            Item::Use(import) if import.tree.to_token_stream().to_string().starts_with("std ") => {
                self.keep_all(item)
            }
            Item::Mod(module) => self.declared.extend([module.ident.to_string()]),
            _ => self.declared.extend(super::reach::name(item).map(ToString::to_string)),
        }
        visit::visit_item(self, item);
    }

    fn visit_item_impl(&mut self, block: &syn::ItemImpl) {
        for member in block.items.iter().filter(|_| block.trait_.is_some()) {
            if let syn::ImplItem::Fn(method) = member {
                self.keep_all(&method.sig.ident);
            }
        }
        visit::visit_item_impl(self, block);
    }

    fn visit_attribute(&mut self, attribute: &syn::Attribute) {
        if !attribute.path().is_ident("doc") {
            self.keep_all(attribute);
        }
    }

    fn visit_field(&mut self, field: &syn::Field) {
        self.declared.extend(field.ident.as_ref().map(ToString::to_string));
    }

    fn visit_pat_ident(&mut self, binding: &syn::PatIdent) {
        // `None` is parsed as a binding too.
        self.declared.extend(
            Some(binding.ident.to_string()).filter(|it| it.starts_with(char::is_lowercase)),
        );
    }
}

impl Names {
    fn keep_all(&mut self, code: impl ToTokens) {
        self.foreign
            .extend(super::reach::words(&code.to_token_stream().to_string()).map(String::from));
    }

    /// Counts the words, and keeps methods, macros, format fields, and paths into other crates.
    fn survey(&mut self, code: TokenStream) {
        let tokens = Vec::from_iter(code);
        let mark = |at: usize| match tokens.get(at) {
            Some(TokenTree::Punct(mark)) => mark.as_char(),
            Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::Parenthesis => '(',
            _ => ' ',
        };
        for (at, token) in tokens.iter().enumerate() {
            let before = |by: usize| mark(at.wrapping_sub(by));
            match token {
                TokenTree::Ident(word) => {
                    *self.counts.entry(word.to_string()).or_default() += 1;
                    let is_own = |parent: String| {
                        self.declared.contains(&parent)
                            || ["self", "super", "crate"].contains(&&*parent)
                    };
                    let is_method = before(1) == '.'
                        && before(2) != '.'
                        && (mark(at + 1) == '(' || mark(at + 2) == ':');
                    let is_macro = mark(at + 1) == '!' && mark(at + 2) != '=';
                    let is_member = [before(1), before(2)] == [':'; 2]
                        && !tokens
                            .get(at.wrapping_sub(3))
                            .is_some_and(|parent| is_own(parent.to_string()));
                    if is_method || is_macro || is_member {
                        self.keep_all(word);
                    }
                }
                TokenTree::Literal(text) => self
                    .foreign
                    .extend(super::reach::format_fields(&text.to_string()).map(String::from)),
                TokenTree::Group(group) => self.survey(group.stream()),
                TokenTree::Punct(_) => {}
            }
        }
    }
}
