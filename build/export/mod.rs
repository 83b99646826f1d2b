//! Makes the single-file programs that `acoperire export` writes. Each is a `main` from
//! `src/tools/export/programs`, with as much of the library as it reaches.

mod compact;
mod english;
mod library;
mod names;
mod reach;

use std::error::Error;
use std::path::Path;

pub fn write_programs(folder: &Path) -> Result<(), Box<dyn Error>> {
    let library = library::load()?;
    for name in ["checker.rs", "solution.rs"] {
        let source = library::read(&Path::new("src/tools/export/programs").join(name))?;
        let heading: Vec<_> = source.lines().take_while(|line| line.starts_with("//!")).collect();
        let syn::File { mut attrs, items, .. } = syn::parse_file(&source)?;
        attrs.retain(|attribute| !attribute.path().is_ident("doc"));
        let program = [items, library.clone()].concat();
        let program = reach::from_main(&program);
        let renamed = names::shortened(&program);
        let text = format!(
            "{}\n//! Made by `acoperire export`, version {}. MIT licence.\n\
             #![allow(unused, nonstandard_style)]\n{}\n",
            heading.join("\n"),
            env!("CARGO_PKG_VERSION"),
            compact::spell(quote::quote!(#(#attrs)* #(#program)*), renamed),
        );
        std::fs::write(folder.join(name), text)?;
    }
    Ok(())
}
