//! One source and its builds: the graded one, and one that checks itself.

use super::compiler::{Compiled, Compiler};
use super::find;
use super::hazards::WINDOWS_FORMAT;
use super::language::ToolError;
use super::not_graded::{Complaint, Obstacle};
use super::note::Note;
use super::source::Source;
use super::toolchain::{BuildFolder, Toolchain};
use super::toolchains::Toolchains;
use crate::grade::options::Depth;
use crate::grade::run::process::Invocation;
use crate::grade::run::{Input, OnDisk, RunVerdict, Runner};
use crate::system::error::Result;
use crate::system::names::shown;
use crate::tools::generate::example;
use std::ffi::OsString;

/// These make a checking build report an error with its place, and nothing that is harmless.
pub(super) const CHECKING_VARIABLES: [(&str, &str); 3] = [
    ("ASAN_OPTIONS", "detect_leaks=0:alloc_dealloc_mismatch=0:handle_abort=1:handle_sigill=1"),
    ("UBSAN_OPTIONS", "print_stacktrace=1"),
    ("RUST_BACKTRACE", "1"),
];

/// An old Python raises these at what only a newer one has, such as `list[int]` or `math.lcm`.
const ERRORS_OF_AGE: [&str; 4] =
    ["TypeError", "AttributeError", "ImportError", "ModuleNotFoundError"];

/// Any Python raises these at a module's member or a syntax that came after it.
const ERRORS_OF_LACK: [&str; 4] = [
    "AttributeError: module",
    "AttributeError: type object",
    "ImportError: cannot import name",
    "SyntaxError",
];

pub struct Build<'a> {
    pub source: Source,
    pub(super) toolchain: &'a Toolchain,
    /// The graded program, or why there is none.
    pub(super) compiled: Compiled,
    flags: Vec<String>,
    folder: BuildFolder,
    toolchains: &'a Toolchains,
}

impl<'a> Build<'a> {
    pub(super) fn new(
        source: Source,
        toolchain: &'a Toolchain,
        toolchains: &'a Toolchains,
    ) -> Result<Self> {
        let (flags, folder) = (toolchain.flags.clone(), toolchain.new_folder()?);
        let compiled = Compiled::default();
        let mut build = Build { source, toolchain, compiled, flags, folder, toolchains };
        if let Some(header) = toolchains.header.flag(&build.source, toolchain, build.compiler()) {
            build.compiled = build.graded(&[header]).unwrap_or_default();
        }
        // A precompiled header must never be the reason that a source fails.
        if build.compiled.program.is_none() {
            build.compiled = build.graded(&[])?;
        }
        Ok(build)
    }

    /// Fails unless a trivial program can be compiled now, and the `runner` can run it.
    pub fn demand_working_machine(&self, runner: Option<Runner>) -> Result<()> {
        let trial =
            Build::new(Source::trial(self.source.language), self.toolchain, self.toolchains)?;
        let why = match (&trial.compiled.program, runner) {
            (None, _) => trial
                .compiler()
                .complaint(&trial.source, "trial", &trial.compiled.messages)
                .messages
                .into(),
            (Some(_), None) => return Ok(()),
            (Some(program), Some(runner)) => {
                let executor = OnDisk { copies: &trial.source.copies(), ..trial.executor(program) };
                let run = Runner { program: &executor, ..runner }
                    .run_first(&Input::unnamed(example()))?;
                if run.has_ended_well() && run.verdict != RunVerdict::GraderFault {
                    return Ok(());
                }
                run.message
            }
        };
        fail!(
            "even a trivial program fails here: {why}",
            "aici nu merge nici un program banal: {why}",
            why
        )
    }

    pub(super) fn again_with(&mut self, more: &[&str]) -> Result<()> {
        self.flags = self.toolchain.flags.clone();
        self.flags.extend(more.iter().map(ToString::to_string));
        self.compiled = self.graded(&[])?;
        Ok(())
    }

    /// Asks for warnings too, which does not change the program, unless the user made them errors.
    fn graded(&self, more_flags: &[&str]) -> Result<Compiled> {
        let language = self.source.language;
        let users = language.flags_variable.map(find::words).unwrap_or_default();
        let is_strict = users.iter().any(|flag| flag.to_string_lossy().contains("-Werror"));
        let warnings = match &language.warnings {
            Some(warnings) if self.toolchains.depth >= Depth::Causes && !is_strict => {
                warnings.flags
            }
            _ => &[],
        };
        let mut flags = self.flags.clone();
        flags.extend(warnings.iter().chain(more_flags).map(ToString::to_string));
        self.compiler().compile(&self.source, &flags, "solution")
    }

    /// The command that made the program, or that runs a script, with the source as `known_as`.
    pub fn command(&self, known_as: &str) -> String {
        let command = match &self.compiled.program {
            Some(program) if self.source.language.is_interpreted() => program,
            _ => &self.compiled.command,
        };
        let typed = |word: &OsString| {
            let word =
                if *word == *self.source.name() { known_as.into() } else { shown(word.as_ref()) };
            if word.contains(' ') {
                format!("\"{word}\"")
            } else {
                word
            }
        };
        Vec::from_iter(command.words.iter().map(typed)).join(" ")
    }

    /// Why the error that a script has printed may be the fault of this interpreter.
    pub fn obstacle_in(&self, stderr: &str) -> Option<Obstacle> {
        let quote = self.source.error_in(stderr)?.quote?;
        if self.toolchain.traits.is_old
            && ERRORS_OF_AGE.iter().any(|error| quote.starts_with(error))
        {
            return Some(Obstacle::OldCompiler(self.complaint("", &quote)));
        }
        let is_missed = |module: &&String| quote.ends_with(&format!("No module named '{module}'"));
        self.compiled.modules.iter().find(is_missed).cloned().map(Obstacle::LackedHere)
    }

    /// Names the interpreter's version, if a script has printed an error that a newer one may not have.
    pub fn note_on(&self, stderr: &str) -> Option<Note> {
        let quote = self.source.error_in(stderr)?.quote?;
        let is_lack = ERRORS_OF_LACK.iter().any(|start| quote.starts_with(start));
        is_lack.then_some(Note::RanWith(self.toolchain.version.clone()?))
    }

    pub(super) fn complaint(&self, known_as: &str, messages: &str) -> Complaint {
        let version = self.toolchain.version.clone();
        Complaint { version, ..self.compiler().complaint(&self.source, known_as, messages) }
    }

    /// The compiler's warnings that mean a bug.
    pub fn warnings(&self) -> Vec<ToolError> {
        self.source.warnings_in(&self.compiled.messages)
    }

    /// A program that checks itself as it runs, if the compiler can make one with these flags.
    pub fn with_checks(&self, checks: &[String]) -> Result<Option<Invocation>> {
        let is_kept = |flag: &&String| !self.source.language.speed_flags.contains(&flag.as_str());
        let flags = Vec::from_iter(self.flags.iter().filter(is_kept).chain(checks).cloned());
        let mut program = self.compiler().compile(&self.source, &flags, "checking")?.program;
        if let Some(Invocation { variables, .. }) = &mut program {
            variables.extend(CHECKING_VARIABLES.map(|(name, value)| (name.into(), value.into())));
        }
        Ok(program)
    }

    /// The program as it would be with `%lld` in place of `%I64d`, if that compiles.
    pub fn with_standard_formats(&self) -> Result<Option<Invocation>> {
        let text = self.source.text.replace(WINDOWS_FORMAT, "%ll");
        let mended = Source { bytes: text.into(), ..self.source.clone() };
        Ok(self.compiler().compile(&mended, &self.flags, "mended")?.program)
    }

    /// What runs a `program` that was made from this source.
    pub fn executor<'b>(&'b self, program: &'b Invocation) -> OnDisk<'b> {
        OnDisk { invocation: program, copies: &[], cores: &self.toolchains.cores }
    }

    pub(super) fn compiler(&self) -> Compiler<'_> {
        let cores = &self.toolchains.cores;
        Compiler { tool: &self.toolchain.tool, folder: &self.folder.path, cores }
    }
}
