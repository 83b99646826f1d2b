//! Stage 1: from what a student hands in to a program that can be run, or the reason why there is none.

mod buried;
mod compiler;
mod encoding;
mod executable;
mod find;
mod hazards;
pub mod language;
pub mod not_graded;
mod note;
mod precompiled;
mod quote;
mod solution;
mod source;
mod source_build;
#[cfg(test)]
mod tests;
mod tokens;
mod toolchain;
mod toolchains;

pub use encoding::text_of;
pub use executable::looks_runnable;
pub use hazards::windows_format;
pub use note::{Danger, Hazard, Note};
pub use quote::Quote;
pub use solution::Solution;
pub use source::{read, Source};
pub use source_build::Build;
pub use tokens::Token;
pub use toolchains::Toolchains;

use super::run::process::Invocation;
use super::run::FileCopy;
use crate::system::error::Result;
use crate::system::parallel;
use not_graded::{CompileError, NotGraded, Obstacle};
use std::path::Path;

#[derive(Default)]
pub struct Program<'a> {
    pub invocation: Invocation,
    /// A script may open files beside itself, so each run gets a copy of it and of its modules.
    pub copies: Vec<FileCopy>,
    /// This and the build are `None` if the solution came as an executable.
    pub source: Option<Source>,
    pub build: Option<Build<'a>>,
    /// The command that compiled the source, or that runs a script.
    pub command: Option<String>,
    pub notes: Vec<Note>,
}

/// Messages call the solution by `name`, since its file may be a temporary one from a zip.
pub fn build<'a>(
    solution: &Solution,
    name: &str,
    toolchains: &'a Toolchains,
) -> Result<Program<'a>, NotGraded> {
    let Solution { file, bytes, .. } = solution;
    if solution.is_damaged() {
        return Err(Obstacle::Damaged.into());
    }
    let named = language::by_name(file);
    let is_executable = named.is_none() && looks_runnable(file, bytes);
    let language = if is_executable { None } else { language::of(file, &text_of(bytes)) };
    let Some(language) = language else {
        let invocation = executable::invocation(file, bytes)
            .map_err(|stop| stop.while_doing(say!("cannot run {name}", "nu pot rula {name}")))?;
        return Ok(Program { invocation, ..Program::default() });
    };
    let program = Source::new(language, bytes.clone())
        .map_err(NotGraded::from)
        .and_then(|source| from_source(source, solution, name, toolchains))
        .map_err(|stop| stop.while_doing(say!("cannot compile {name}", "nu pot compila {name}")));
    match program {
        _ if named.is_some_and(|it| it.id == language.id) => program,
        Ok(mut program) => {
            program.notes.insert(0, Note::LanguageFromText(language.name));
            Ok(program)
        }
        // C would refuse the headers of C++ too, and say less about the real error.
        Err(error) if named.is_some_and(|it| it.is_like_c()) && language.is_like_c() => Err(error),
        // The guess may be wrong, so this compiler's refusal shows nothing.
        Err(NotGraded::Zero(_)) => Err(Obstacle::UnknownLanguage.into()),
        Err(no_mark) => Err(no_mark),
    }
}

fn from_source<'a>(
    mut source: Source,
    solution: &Solution,
    name: &str,
    toolchains: &'a Toolchains,
) -> Result<Program<'a>, NotGraded> {
    source.imports = solution.imports.clone();
    let mut build = first_build(source.clone(), toolchains)?;
    let messages = build.compiled.messages.clone();
    let mut other_standard = None;
    for lenient in source.language.lenient {
        if build.compiled.program.is_none() {
            build.again_with(lenient.flags)?;
            other_standard = Some(Note::OnlyAs(lenient.standard));
        }
    }
    let invocation = match &build.compiled.program {
        Some(program) if !buried::has_huge_arrays(&messages) => program.clone(),
        _ => {
            build.demand_working_machine(None)?;
            return Err(blame(&build, solution, name, &messages));
        }
    };
    executable::demand_permission(Path::new(&invocation.words[0]))?;

    let modules = &build.compiled.modules;
    let traits = build.toolchain.traits;
    let mut hazards = Vec::from_iter(hazards::early_target(&source));
    if !traits.is_linux_gcc {
        hazards.extend(hazards::guessed(&source));
    }
    if traits.is_old {
        hazards.extend(hazards::of_old_standard(&source));
    } else {
        // Only a recent Python knows which modules the judge's has.
        hazards.extend(hazards::foreign_modules(&source, &build.compiled.other_imports));
    }
    let mut notes = Vec::from_iter(source.is_utf16.then_some(Note::Utf16));
    notes.extend(hazards.into_iter().map(Note::Hazard));
    notes.extend(other_standard);
    notes.extend(windows_format(&source).map(|line| Note::WindowsFormat { line }));
    notes.extend(traits.is_old.then_some(Note::OldCompiler));

    let mut copies = if source.language.is_interpreted() { source.copies() } else { Vec::new() };
    copies.retain(|copy| !modules.iter().any(|it| copy.name.with_extension("").starts_with(it)));
    let command = Some(build.command(name));
    Ok(Program { invocation, copies, command, source: Some(source), build: Some(build), notes })
}

/// Who is to blame for the `messages` of a compiler that made no program.
fn blame(build: &Build, solution: &Solution, name: &str, messages: &str) -> NotGraded {
    if let Some(cause) = buried::cause(&build.source, solution, messages) {
        return cause.into();
    }
    let is_error = |line: &&str| line.contains("error") || line.contains("undefined reference");
    let errors = Vec::from_iter(messages.lines().filter(is_error)).join("\n");
    let complaint = build.complaint(name, messages);
    let traits = build.toolchain.traits;
    let lacked = if traits.lacks_int128 && errors.contains("__int128") {
        Some("__int128")
    } else if cfg!(windows) {
        hazards::linux_name_in(&errors)
    } else {
        None
    };
    match lacked {
        Some(name) => Obstacle::LackedHere(name.into()).into(),
        None if traits.is_old => Obstacle::OldCompiler(complaint).into(),
        None => CompileError::Messages(complaint, hazards::behind(&errors, &build.source)).into(),
    }
}

fn first_build(source: Source, toolchains: &Toolchains) -> Result<Build<'_>> {
    let language = source.language;
    if toolchains.cores.per_program() == 1 {
        return Build::new(source, toolchains.toolchain(language)?, toolchains);
    }
    // Most compilers pass their trial, so a spare core compiles the source meanwhile.
    let (early, tried) = parallel::join(
        || Build::new(source.clone(), toolchains.untried_toolchain(language)?, toolchains),
        || toolchains.toolchain(language),
    );
    let tried = tried?;
    match early {
        Ok(mut build) if build.toolchain.is_like(tried) => {
            build.toolchain = tried;
            Ok(build)
        }
        _ => Build::new(source, tried, toolchains),
    }
}
