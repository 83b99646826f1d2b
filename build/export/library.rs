//! The library's std-only layers as one syntax tree, without their tests.

use std::error::Error;
use std::path::Path;
use syn::{parse_quote, Attribute, Item};

pub fn load() -> Result<Vec<Item>, Box<dyn Error>> {
    let mut layers = syn::parse_file("mod model; mod solve; mod text; mod judge;")?.items;
    inline(&mut layers, Path::new("src"))?;
    Ok(layers)
}

/// Also has Cargo run this script again when the file changes.
pub fn read(path: &Path) -> std::io::Result<String> {
    println!("cargo::rerun-if-changed={}", path.display());
    std::fs::read_to_string(path)
}

/// Puts each module's file in place of its `mod name;`, and opens the module to `main`.
fn inline(items: &mut Vec<Item>, folder: &Path) -> Result<(), Box<dyn Error>> {
    let for_tests: Attribute = parse_quote!(#[cfg(test)]);
    items.retain(|item| !matches!(item, Item::Mod(module) if module.attrs.contains(&for_tests)));
    for item in items {
        let Item::Mod(module) = item else { continue };
        module.vis = parse_quote!(pub);
        if module.semi.take().is_some() {
            let folder = folder.join(module.ident.to_string());
            let file = Some(folder.with_extension("rs")).filter(|file| file.exists());
            let mut items = super::english::only(&read(&file.unwrap_or(folder.join("mod.rs")))?)?;
            inline(&mut items, &folder)?;
            module.content = Some((Default::default(), items));
        }
    }
    Ok(())
}
