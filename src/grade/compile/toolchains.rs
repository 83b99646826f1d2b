//! What all the programs of a class share: the cores, and a toolchain for each language.

use super::encoding::text_of;
use super::language::{self, Language, LANGUAGES};
use super::precompiled::{self, Header};
use super::solution::Solution;
use super::toolchain::Toolchain;
use crate::grade::options::{Depth, Options};
use crate::grade::run::{stack_size, Cores};
use crate::system::error::{Error, Result};
use std::sync::OnceLock;

/// Each is made when the first source in its language is met.
type ByLanguage = [OnceLock<Result<Toolchain>>; LANGUAGES.len()];

pub struct Toolchains {
    pub cores: Cores,
    pub(super) header: Header,
    pub(super) depth: Depth,
    stack: u64,
    tried: ByLanguage,
    untried: ByLanguage,
}

impl Toolchains {
    pub fn new(solutions: &[&Solution], options: &Options) -> Toolchains {
        let sources = solutions.iter().filter(|it| language::by_name(&it.file).is_some());
        let texts = sources.map(|it| text_of(&it.bytes));
        Toolchains {
            cores: Cores::new(solutions.len().max(1)),
            header: Header::for_sources(texts.filter(|text| precompiled::serves(text)).count()),
            depth: options.depth,
            stack: stack_size(options.limits),
            tried: ByLanguage::default(),
            untried: ByLanguage::default(),
        }
    }

    pub(super) fn toolchain(&self, language: &'static Language) -> Result<&Toolchain> {
        once(&self.tried, language, || Toolchain::find(language, self.stack, &self.cores))
    }

    pub(super) fn untried_toolchain(&self, language: &'static Language) -> Result<&Toolchain> {
        once(&self.untried, language, || Toolchain::untried(language, self.stack))
    }
}

fn once<'a>(
    known: &'a ByLanguage,
    language: &Language,
    make: impl FnOnce() -> Result<Toolchain>,
) -> Result<&'a Toolchain> {
    let toolchain = known[language.id as usize].get_or_init(make);
    toolchain.as_ref().map_err(Error::clone)
}
