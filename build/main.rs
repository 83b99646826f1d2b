//! Makes the single-file programs that `acoperire export` writes. Each is a `main` from
//! `src/tools/export/programs`, with as much of the library as it reaches.

#[cfg(feature = "cli")]
mod compact;
#[cfg(feature = "cli")]
mod library;
#[cfg(feature = "cli")]
mod reach;

#[cfg(not(feature = "cli"))]
fn main() {}

#[cfg(feature = "cli")]
fn main() -> Result<(), Box<dyn std::error::Error>> {
    use std::path::Path;

    let library = library::load()?;
    for name in ["checker.rs", "solution.rs"] {
        let source = library::read(&Path::new("src/tools/export/programs").join(name))?;
        let heading: Vec<_> = source.lines().take_while(|line| line.starts_with("//!")).collect();
        let program = [syn::parse_file(&source)?.items, library.clone()].concat();
        let text = format!(
            "{}\n//! Made by `acoperire export`, version {}. MIT licence.\n\
             #![allow(dead_code, unused_imports)]\n{}\n",
            heading.join("\n"),
            env!("CARGO_PKG_VERSION"),
            compact::spell(&reach::from_main(&program)),
        );
        std::fs::write(Path::new(&std::env::var("OUT_DIR")?).join(name), text)?;
    }
    Ok(())
}
