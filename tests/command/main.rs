//! The built binary, as its users meet it.

mod check;
mod explain;
mod export;
mod generate;
mod grade;
mod interface;
mod layers;
#[path = "../common/phrase.rs"]
mod phrase;
mod romanian;
mod solve;
mod support;

/// Every `console` block in the documentation is run.
#[test]
fn the_documented_examples_are_true() {
    trycmd::TestCases::new()
        .env("COLUMNS", "80")
        .env("ACOPERIRE_LANG", "")
        .case("README.md")
        .case("docs/*.md");
}
