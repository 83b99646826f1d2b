//! Stage 1: from what a student hands in to a program that can be run, or a refusal.

mod causes;
mod compiler;
mod executable;
mod find;
mod precompiled;
mod source;
mod source_build;
#[cfg(test)]
mod tests;
mod tokens;
mod toolchain;
mod workshop;

pub use causes::windows_format;
pub use executable::looks_runnable;
pub use source::{text_of, Source};
pub use source_build::Build;
pub use tokens::Token;
pub use workshop::Workshop;

use super::language::{self, Language};
use super::parallel;
use super::process::{Invocation, MIB};
use super::refusal::NotGraded;
use super::run::FileCopy;
use crate::system::open::read_up_to;
use anyhow::{ensure, Context, Result};
use causes::WindowsOnly;
use std::path::Path;

/// Far more than any judge takes, and enough of an executable to tell what it is.
const MOST_BYTES: u64 = 64 * MIB;

#[derive(Default)]
pub struct Program<'a> {
    pub invocation: Invocation,
    pub copies: Vec<FileCopy>,
    /// This and the build are `None` if the solution came as an executable.
    pub source: Option<Source>,
    pub build: Option<Build<'a>>,
    /// A line that tells how the source was compiled.
    pub command: Option<String>,
    /// How a judge would treat the solution differently.
    pub remarks: Vec<String>,
    /// A headline, if one of the remarks is about the file and not about this machine's tools.
    pub may_fail_on_judge: Option<&'static str>,
}

/// Messages call the solution by `name`, since its file may be a temporary one from a zip.
pub fn build<'a>(
    solution: &Path,
    name: &str,
    workshop: &'a Workshop,
) -> Result<Program<'a>, NotGraded> {
    let bytes = read(solution).with_context(|| format!("cannot read {name}"))?;
    let path = std::path::absolute(solution).map_err(anyhow::Error::from)?;
    if let Some(language) = language::of(solution) {
        let program = from_source(&path, name, language, bytes, workshop);
        return program.map_err(|stop| stop.context(format!("cannot compile {name}")));
    }
    let invocation = executable::invocation(&path, &bytes)
        .map_err(|stop| stop.context(format!("cannot run {name}")))?;
    Ok(Program { invocation, ..Program::default() })
}

pub fn read(solution: &Path) -> Result<Vec<u8>> {
    ensure!(solution.is_file() || !solution.exists(), "it is not a file");
    Ok(read_up_to(MOST_BYTES, solution)?)
}

fn from_source<'a>(
    path: &Path,
    name: &str,
    language: &'static Language,
    bytes: Vec<u8>,
    workshop: &'a Workshop,
) -> Result<Program<'a>, NotGraded> {
    let mut build = first_build(Source::new(path, language, bytes)?, workshop)?;
    let mut remarks = Vec::new();
    if build.source.is_utf16 {
        remarks.push("the file is in UTF-16, which a judge would refuse; save it as UTF-8".into());
    }
    remarks.extend(causes::windows_only(&build.source).iter().map(WindowsOnly::sentence));

    let messages = build.compiled.messages.clone();
    if let (None, Some(lenient)) = (&build.compiled.program, &language.lenient) {
        build.again_with(lenient.flag)?;
        remarks.push(lenient.remark.to_string());
    }
    let Some(invocation) = build.compiled.program.clone() else {
        let complaint = build.compiler().complaint(&build.source, name, &messages);
        return Err(causes::explained(&build.source, &messages, complaint).into());
    };
    executable::demand_permission(Path::new(&invocation.words[0]))?;

    let mut may_fail_on_judge = (!remarks.is_empty()).then_some("may not compile on a judge");
    if let Some(line) = causes::windows_format(&build.source) {
        remarks.push(format!("on line {line}, %I64d works only on Windows; a judge needs %lld"));
        // Outside Windows, the tests themselves show what a judge would make of the format.
        if cfg!(windows) {
            may_fail_on_judge.get_or_insert("may fail on a judge");
        }
    }
    if let Some(standard) = build.toolchain.old_standard(language) {
        remarks.push(format!("this compiler is older than the judge's, so {standard} was used"));
    }
    let copies = build.source.copies_for_a_run(&build.compiled.modules);
    let command = Some(build.command(name));
    let source = Some(build.source.clone());
    Ok(Program {
        invocation,
        copies,
        command,
        source,
        build: Some(build),
        remarks,
        may_fail_on_judge,
    })
}

fn first_build(source: Source, workshop: &Workshop) -> Result<Build<'_>> {
    let language = source.language;
    if workshop.cores.per_program() == 1 {
        return Build::new(source, workshop.toolchain(language)?, workshop);
    }
    // Most compilers pass their trial, so a spare core compiles the source meanwhile.
    let (early, tried) = parallel::join(
        || Build::new(source.clone(), workshop.untried_toolchain(language)?, workshop),
        || workshop.toolchain(language),
    );
    let tried = tried?;
    match early {
        Ok(build) if build.toolchain.is_like(tried) => Ok(build),
        _ => Build::new(source, tried, workshop),
    }
}
