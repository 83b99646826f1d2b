//! Leaves only the English of the library's messages, as plain strings.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use syn::Item;

/// `say!(english, ...)` becomes `format!(english)`, `count!(n, one, many, ...)` becomes
/// `counted(n, one, many)`, and a `Message` becomes a `String`.
pub fn only(file: &str) -> syn::Result<Vec<Item>> {
    let mut items = syn::parse_file(file)?.items;
    items.retain(|item| match item {
        Item::Use(import) => !quote::quote!(#import).to_string().contains("crate :: message"),
        _ => true,
    });
    Ok(syn::parse2::<syn::File>(rewritten(quote::quote!(#(#items)*)))?.items)
}

fn rewritten(code: TokenStream) -> TokenStream {
    let tokens = Vec::from_iter(code);
    let mut result = TokenStream::new();
    let mut rest = &tokens[..];
    while let [first, after @ ..] = rest {
        rest = after;
        match (first, after) {
            (
                TokenTree::Ident(name),
                [TokenTree::Punct(mark), TokenTree::Group(arguments), more @ ..],
            ) if mark.as_char() == '!' && (name == "say" || name == "count") => {
                let kept = first_arguments(arguments, if name == "say" { 1 } else { 3 });
                result.extend(if name == "say" {
                    quote::quote!(format! #kept)
                } else {
                    quote::quote!(counted #kept)
                });
                rest = more;
            }
            (TokenTree::Ident(name), _) if name == "Message" => {
                result.extend([TokenTree::Ident(Ident::new("String", name.span()))]);
            }
            (TokenTree::Group(group), _) => {
                result.extend([TokenTree::Group(Group::new(
                    group.delimiter(),
                    rewritten(group.stream()),
                ))]);
            }
            _ => result.extend([first.clone()]),
        }
    }
    result
}

fn first_arguments(arguments: &Group, count: usize) -> Group {
    let mut commas = 0;
    let kept = arguments.stream().into_iter().take_while(|token| {
        commas += usize::from(matches!(token, TokenTree::Punct(mark) if mark.as_char() == ','));
        commas < count
    });
    Group::new(Delimiter::Parenthesis, kept.collect())
}
