//! Keeps the part of a program that `main` reaches.
//!
//! Paths are followed through modules and imports. Types are not inferred, so a kept type keeps
//! its trait implementations, and each method whose name occurs anywhere in the kept code.

use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use std::collections::BTreeSet;
use syn::{Ident, ImplItem, Item, ItemImpl, UseTree};

/// The names from the root of the program to an item.
type Path = Vec<String>;

pub fn from_main(program: &[Item]) -> Vec<Item> {
    let mut reach = Reach::default();
    reach.paths.insert(vec!["main".to_string()]);
    reach.note_types(program);
    loop {
        let (before, mut kept) = (reach.clone(), program.to_vec());
        reach.prune(&mut kept, &[]);
        if reach == before {
            return kept;
        }
    }
}

#[derive(Clone, Default, PartialEq)]
struct Reach {
    /// All that the kept code may mean, with every prefix of each.
    paths: BTreeSet<Path>,
    words: BTreeSet<String>,
    unreached_types: BTreeSet<String>,
}

impl Reach {
    fn note_types(&mut self, items: &[Item]) {
        for item in items {
            match item {
                Item::Mod(module) => module.content.iter().for_each(|it| self.note_types(&it.1)),
                Item::Struct(_) | Item::Enum(_) | Item::Trait(_) => {
                    self.unreached_types.extend(name(item).map(Ident::to_string))
                }
                _ => {}
            }
        }
    }

    /// Drops the items of the module `here` that are not reached yet, and follows the others.
    fn prune(&mut self, items: &mut Vec<Item>, here: &[String]) {
        items.retain_mut(|item| {
            let is_kept = match item {
                Item::Use(import) => return self.prune_import(&mut import.tree, here, &[]),
                Item::Mod(module) => {
                    let path = joined(here, &module.ident);
                    module.content.iter_mut().for_each(|it| self.prune(&mut it.1, &path));
                    return self.paths.contains(&path);
                }
                Item::Impl(block) => self.prune_methods(block),
                _ => name(item).is_none_or(|name| self.paths.contains(&joined(here, name))),
            };
            if is_kept {
                self.unreached_types.retain(|it| name(item).is_none_or(|name| name != it));
                self.follow(item.to_token_stream(), here);
            }
            is_kept
        });
    }

    fn prune_methods(&self, block: &mut ItemImpl) -> bool {
        let members = std::mem::take(&mut block.items);
        let header = block.to_token_stream().to_string();
        let is_named = |member: &ImplItem| match member {
            ImplItem::Fn(method) => self.words.contains(&method.sig.ident.to_string()),
            ImplItem::Const(constant) => self.words.contains(&constant.ident.to_string()),
            _ => true,
        };
        let is_trait = block.trait_.is_some();
        block.items = members.into_iter().filter(|it| is_trait || is_named(it)).collect();
        (is_trait || !block.items.is_empty())
            && words(&header).all(|word| !self.unreached_types.contains(word))
    }

    /// Imports from `std` all stay, since a trait is used without being named.
    fn prune_import(&mut self, tree: &mut UseTree, here: &[String], prefix: &[String]) -> bool {
        match tree {
            UseTree::Path(path) if path.ident == "std" => true,
            UseTree::Path(path) => {
                self.prune_import(&mut path.tree, here, &joined(prefix, &path.ident))
            }
            UseTree::Group(group) => {
                let trees = std::mem::take(&mut group.items).into_iter();
                let kept = |mut tree| self.prune_import(&mut tree, here, prefix).then_some(tree);
                group.items = trees.filter_map(kept).collect();
                !group.items.is_empty()
            }
            UseTree::Name(leaf) => {
                let is_module = leaf.ident == "self";
                let target = if is_module { prefix.to_vec() } else { joined(prefix, &leaf.ident) };
                let alias = joined(here, &target[target.len() - 1]);
                let rests = self.paths.iter().filter_map(|path| path.strip_prefix(&alias[..]));
                // A path through `use self::check::check` means the module, not the import.
                let rests = rests
                    .filter(|rest| rest.is_empty() || is_module || prefix.last() != alias.last());
                let meant: Vec<Path> = rests.map(|rest| [&target, rest].concat()).collect();
                meant.iter().for_each(|path| self.reach(here, path));
                !meant.is_empty()
            }
            UseTree::Rename(_) | UseTree::Glob(_) => panic!("import the crate's items by name"),
        }
    }

    /// Reaches each path that is written in `code`.
    fn follow(&mut self, code: TokenStream, here: &[String]) {
        let (mut path, mut colons) = (Path::new(), 0);
        for token in code {
            match token {
                TokenTree::Punct(mark) if mark.as_char() == ':' => {
                    colons += 1;
                    continue;
                }
                TokenTree::Ident(word) => {
                    path = joined(if colons == 2 { &path } else { &[] }, &word);
                    self.words.insert(word.to_string());
                    self.reach(here, &path);
                }
                TokenTree::Literal(text) => {
                    format_fields(&text.to_string()).for_each(|it| self.reach(here, &[it.into()]))
                }
                TokenTree::Group(group) => self.follow(group.stream(), here),
                TokenTree::Punct(_) => {}
            }
            colons = 0;
        }
    }

    fn reach(&mut self, here: &[String], written: &[String]) {
        let mut path = here.to_vec();
        for name in written {
            match name.as_str() {
                "crate" => path.clear(),
                "super" => drop(path.pop()),
                "self" => {}
                _ => path.push(name.clone()),
            }
            self.paths.insert(path.clone());
        }
    }
}

pub fn name(item: &Item) -> Option<&Ident> {
    match item {
        Item::Const(item) => Some(&item.ident),
        Item::Enum(item) => Some(&item.ident),
        Item::Fn(item) => Some(&item.sig.ident),
        Item::Static(item) => Some(&item.ident),
        Item::Struct(item) => Some(&item.ident),
        Item::Trait(item) => Some(&item.ident),
        Item::Type(item) => Some(&item.ident),
        _ => None,
    }
}

fn joined(path: &[String], name: impl ToString) -> Path {
    [path, &[name.to_string()]].concat()
}

/// A format string may name a variable or a constant.
pub fn format_fields(literal: &str) -> impl Iterator<Item = &str> {
    let fields = literal.split('{').skip(1).map(|field| field.split('}').next().unwrap_or(""));
    // In `{:0width$}`, the zero is a flag and no part of the name.
    fields.flat_map(words).map(|word| word.trim_start_matches('0'))
}

pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|character: char| !character.is_alphanumeric() && character != '_')
}
