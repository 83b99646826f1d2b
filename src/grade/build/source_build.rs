//! One source and its builds: the graded one, and one that checks itself.

use super::causes::WINDOWS_FORMAT;
use super::compiler::{Compiled, Compiler};
use super::find;
use super::source::Source;
use super::toolchain::Toolchain;
use super::workshop::Workshop;
use crate::grade::fault::Sighting;
use crate::grade::options::Depth;
use crate::grade::process::Invocation;
use crate::grade::run::OnDisk;
use crate::system::names::shown;
use anyhow::Result;
use std::ffi::OsString;
use tempfile::TempDir;

/// These make a checking build report an error with its place, and nothing that is harmless.
pub(super) const CHECKING_VARIABLES: [(&str, &str); 3] = [
    ("ASAN_OPTIONS", "detect_leaks=0:alloc_dealloc_mismatch=0:handle_abort=1:handle_sigill=1"),
    ("UBSAN_OPTIONS", "print_stacktrace=1"),
    ("RUST_BACKTRACE", "1"),
];

const NEIGHBOUR_IS_NO_UNIT: &str = "Syntax error, \"UNIT\" expected";

pub struct Build<'a> {
    pub source: Source,
    pub(super) toolchain: &'a Toolchain,
    /// The graded program, or why there is none.
    pub(super) compiled: Compiled,
    flags: Vec<String>,
    folder: TempDir,
    workshop: &'a Workshop,
}

impl<'a> Build<'a> {
    pub(super) fn new(
        source: Source,
        toolchain: &'a Toolchain,
        workshop: &'a Workshop,
    ) -> Result<Self> {
        let (flags, folder) = (toolchain.flags.clone(), toolchain.new_folder()?);
        let compiled = Compiled::default();
        let mut build = Build { source, toolchain, compiled, flags, folder, workshop };
        if let Some(header) = workshop.header.flag(&build.source, toolchain, build.compiler()) {
            build.compiled = build.graded(&[header])?;
        }
        // A precompiled header must never be the reason that a source fails.
        if build.compiled.program.is_none() {
            build.compiled = build.graded(&[])?;
        }
        // Free Pascal takes a classmate's math.pas for the unit `math`. So a copy of the source is
        // compiled in the build's folder, where it has no neighbours.
        if build.compiled.messages.contains(NEIGHBOUR_IS_NO_UNIT) {
            let name = build.source.original.file_name().unwrap_or_default();
            let original = build.folder.path().join(name);
            build.source = Source { original, is_changed: true, ..build.source };
            build.compiled = build.graded(&[])?;
        }
        Ok(build)
    }

    pub(super) fn again_with(&mut self, flag: &str) -> Result<()> {
        self.flags.push(flag.to_string());
        self.compiled = self.graded(&[])?;
        Ok(())
    }

    /// Asks for warnings too, which does not change the program, unless the user made them errors.
    fn graded(&self, more_flags: &[&str]) -> Result<Compiled> {
        let language = self.source.language;
        let users = language.flags_variable.map(find::words).unwrap_or_default();
        let is_strict = users.iter().any(|flag| flag.to_string_lossy().contains("-Werror"));
        let warnings = match &language.warnings {
            Some(warnings) if self.workshop.depth >= Depth::Causes && !is_strict => warnings.flags,
            _ => &[],
        };
        let mut flags = self.flags.clone();
        flags.extend(warnings.iter().chain(more_flags).map(ToString::to_string));
        self.compiler().compile(&self.source, &flags, "solution")
    }

    /// The command that made the program, or that runs a script, with the source as `known_as`.
    pub fn command(&self, known_as: &str) -> String {
        let (verb, command) = match &self.compiled.program {
            Some(program) if self.source.language.is_interpreted => ("Run", program),
            _ => ("Compiled", &self.compiled.command),
        };
        let typed = |word: &OsString| {
            let word =
                if *word == self.source.path() { known_as.into() } else { shown(word.as_ref()) };
            if word.contains(' ') {
                format!("\"{word}\"")
            } else {
                word
            }
        };
        format!("{verb} with: {}", Vec::from_iter(command.words.iter().map(typed)).join(" "))
    }

    /// The compiler's warnings that mean a bug.
    pub fn warnings(&self) -> Vec<Sighting> {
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
        let mended = Source { is_changed: true, bytes: text.into(), ..self.source.clone() };
        let folder = self.folder.path().with_extension("mended");
        std::fs::create_dir_all(&folder)?;
        Ok(Compiler { folder: &folder, ..self.compiler() }
            .compile(&mended, &self.flags, "mended")?
            .program)
    }

    /// What runs a `program` that was made from this source.
    pub fn executor<'b>(&'b self, program: &'b Invocation) -> OnDisk<'b> {
        OnDisk { invocation: program, copies: &[], cores: &self.workshop.cores }
    }

    pub(super) fn compiler(&self) -> Compiler<'_> {
        let cores = &self.workshop.cores;
        Compiler { tool: &self.toolchain.tool, folder: self.folder.path(), cores }
    }
}
