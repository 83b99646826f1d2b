//! A compiler, and the flags nearest to the judge's that it accepts. A trial program shows which
//! those are, so that nothing is guessed from a student's errors.

use super::compiler::Compiler;
use super::find;
use super::language::Language;
use super::source::Source;
use crate::grade::run::process::Invocation;
use crate::grade::run::Cores;
use crate::system::error::{no_temporary_folder, Context, Result};
use std::path::{Path, PathBuf};
use std::{env, fs};
use tempfile::TempDir;

pub struct Toolchain {
    pub tool: Invocation,
    pub flags: Vec<String>,
    pub traits: Traits,
    /// Such as `Python 3.8.10`, for a language whose newer versions accept more than its flags can tell.
    pub version: Option<String>,
    /// It holds the language's support files, and a folder for each source that is built.
    folder: TempDir,
}

/// What the trial program has shown of a compiler.
#[derive(Clone, Copy, Default)]
pub struct Traits {
    /// It lacks the judge's standard, and so may refuse a right program.
    pub is_old: bool,
    /// It has the judge's headers, so what it accepts needs no guess.
    pub is_linux_gcc: bool,
    pub lacks_int128: bool,
}

/// Where one source is built. It lies inside another folder, so that it can include `../own.h`.
pub struct BuildFolder {
    pub path: PathBuf,
    _outer: TempDir,
}

impl Toolchain {
    /// Takes the first compiler that works. Its programs get a stack of `stack` bytes.
    pub fn find(language: &'static Language, stack: u64, cores: &Cores) -> Result<Toolchain> {
        let mut first_failure = None;
        for root in temporary_folders() {
            for tool in find::compilers(language)? {
                let tried = Toolchain::new(tool, language, &root)
                    .and_then(|it| it.tried(language, stack, cores));
                match tried {
                    Ok(toolchain) => return Ok(toolchain),
                    Err(failure) => first_failure.get_or_insert(failure),
                };
            }
        }
        Err(first_failure.unwrap_or_else(|| find::remedy(language).into()))
    }

    /// What `find` returns if its first trial passes.
    pub fn untried(language: &Language, stack: u64) -> Result<Toolchain> {
        let tool =
            find::compilers(language)?.into_iter().next().ok_or_else(|| find::remedy(language))?;
        let flags = flag_sets(language, stack).remove(0);
        Ok(Toolchain { flags, ..Toolchain::new(tool, language, &env::temp_dir())? })
    }

    pub fn is_like(&self, other: &Toolchain) -> bool {
        self.tool.words == other.tool.words
            && self.flags == other.flags
            && self.folder.path().parent() == other.folder.path().parent()
    }

    fn new(tool: Invocation, language: &Language, root: &Path) -> Result<Toolchain> {
        let folder = TempDir::with_prefix_in("acoperire-", root).context(no_temporary_folder)?;
        for (name, text) in language.support_files {
            let path = folder.path().join(name);
            fs::create_dir_all(path.parent().expect("it is in the folder"))?;
            fs::write(path, text)?;
        }
        Ok(Toolchain { tool, flags: Vec::new(), traits: Traits::default(), version: None, folder })
    }

    pub fn new_folder(&self) -> Result<BuildFolder> {
        let outer = TempDir::with_prefix_in("build-", self.folder.path())?;
        let path = outer.path().join("own");
        fs::create_dir(&path)?;
        Ok(BuildFolder { path, _outer: outer })
    }

    /// The toolchain with the best flags that pass the trial.
    fn tried(self, language: &'static Language, stack: u64, cores: &Cores) -> Result<Toolchain> {
        let folder = self.new_folder()?;
        let trial = Source::trial(language);
        let compiler = Compiler { tool: &self.tool, folder: &folder.path, cores };

        let mut complaint = say!("it cannot print 3 / 2 as 1.5", "nu poate afișa 3 / 2 ca 1.5");
        let mut flawed = None;
        for flags in flag_sets(language, stack) {
            let compiled = compiler.compile(&trial, &flags, "trial")?;
            let Some(program) = compiled.program else {
                complaint = compiler.complaint(&trial, "trial", &compiled.messages).messages.into();
                continue;
            };
            let printed = compiler.output_of(&program)?;
            let [is_old, is_linux_gcc, lacks_int128] =
                ["old", "linux-gcc", "no-int128"].map(|it| printed.contains(it));
            let traits = Traits { is_old, is_linux_gcc, lacks_int128 };
            let number = printed.split_whitespace().find_map(|it| it.strip_prefix("version="));
            let version = number.map(|number| format!("{} {number}", language.name));
            match printed.split_whitespace().next() {
                Some("1.5") => return Ok(Toolchain { flags, traits, version, ..self }),
                None => {}
                // Python 2 ends up here too, and is no Python for a judge's programs.
                Some(_) if language.is_interpreted() => {}
                Some(_) => flawed = flawed.or(Some((flags, traits))),
            }
        }
        // A compiler whose `printf` is always wrong still serves the programs that do not use it.
        let tool = self.tool.words[0].display();
        let failure = say!(
            "{tool} does not work, even on a right program\n{complaint}",
            "{tool} nu funcționează, nici pe un program corect\n{complaint}",
            complaint
        );
        let (flags, traits) = flawed.ok_or(failure).context(|| find::remedy(language))?;
        Ok(Toolchain { flags, traits, ..self })
    }
}

/// GCC on Windows cannot work in a folder with a letter such as Ș in its path, so others follow.
fn temporary_folders() -> Vec<PathBuf> {
    let usual = env::temp_dir();
    if usual.as_os_str().is_ascii() {
        return vec![usual];
    }
    let system = env::var_os("SystemRoot").map(|root| Path::new(&root).join("Temp"));
    let public = env::var_os("PUBLIC").map(PathBuf::from);
    let unix = cfg!(unix).then(|| PathBuf::from("/tmp"));
    [Some(usual), system, public, unix].into_iter().flatten().collect()
}

/// Every way to choose among the language's flags, the nearest to the judge's first.
fn flag_sets(language: &Language, stack: u64) -> Vec<Vec<String>> {
    let for_system = if cfg!(windows) { language.windows_flags } else { &[] };
    let mut sets: Vec<Vec<&str>> = vec![Vec::new()];
    for alternatives in language.flags.iter().chain(for_system) {
        let with_each = |set: Vec<_>| alternatives.iter().map(move |more| [&set, *more].concat());
        sets = sets.into_iter().flat_map(with_each).collect();
    }
    let stack = stack.min(language.most_stack).to_string();
    let filled_in = |flag: &&str| flag.replace("{stack}", &stack);
    sets.iter().map(|set| set.iter().map(filled_in).collect()).collect()
}
