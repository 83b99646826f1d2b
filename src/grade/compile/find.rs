//! Finds compilers, as the user's environment has it.

use super::language::Language;
use crate::grade::run::process::Invocation;
use crate::message::Message;
use crate::system::error::Result;
use std::env;
use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};

/// Below the folders of programs, or the root of the system's drive.
const WINDOWS_COMPILERS: [&str; 11] = [
    "CodeBlocks/MinGW",
    "OJI/CodeBlocks/MinGW",
    "MinGW",
    "mingw64",
    "msys64/ucrt64",
    "msys64/mingw64",
    "TDM-GCC-64",
    "TDM-GCC-32",
    "Embarcadero/Dev-Cpp/TDM-GCC-64",
    "Dev-Cpp/MinGW64",
    "Dev-Cpp/MinGW32",
];

/// The compiler that the user has chosen, or else every one that is installed, the nearest first.
pub fn compilers(language: &Language) -> Result<Vec<Invocation>> {
    let chosen = chosen(language.tool_variable)?;
    if !chosen.is_empty() {
        return Ok(vec![invocation(chosen)?]);
    }
    let mut found = Vec::new();
    for folder in path_folders().into_iter().chain(windows_folders()) {
        for name in language.tools {
            let path = folder.join(format!("{name}{}", env::consts::EXE_SUFFIX));
            if path.is_file() {
                found.push(invocation(vec![std::path::absolute(path)?.into()])?);
            }
        }
    }
    Ok(found)
}

fn invocation(words: Vec<OsString>) -> Result<Invocation> {
    let mut tool = Invocation { words, ..Invocation::default() };
    // Messages are read by their English words, and as UTF-8.
    tool.variables.insert("LC_ALL".into(), "C".into());
    tool.variables.insert("PYTHONIOENCODING".into(), "utf-8".into());
    if cfg!(windows) {
        // The parts of MinGW find their DLLs beside the compiler.
        let beside = Path::new(&tool.words[0]).parent().map(Path::to_path_buf);
        let path = env::join_paths(beside.into_iter().chain(path_folders()))
            .map_err(std::io::Error::other)?;
        tool.variables.insert("PATH".into(), path);
    }
    Ok(tool)
}

pub fn remedy(language: &Language) -> Message {
    let Language { tools, tool_variable: variable, .. } = language;
    let [english, romanian] = [" or ", " sau "].map(|or| tools.join(or));
    say!(
        "install {english}, or set {variable}",
        "instalează {romanian}, ori pune calea lui în variabila {variable}"
    )
}

/// The variable may hold a path with spaces, or a command with arguments such as `ccache g++`.
fn chosen(variable: &str) -> Result<Vec<OsString>> {
    let is_path = |word: &OsString| Path::new(word).components().count() > 1;
    let whole = env::var_os(variable).filter(|whole| is_path(whole) && Path::new(whole).is_file());
    let mut words = whole.map_or_else(|| words(variable), |whole| vec![whole]);
    // The compiler will run in another folder.
    if let Some(program) = words.first_mut().filter(|program| is_path(program)) {
        *program = std::path::absolute(&*program)?.into();
    }
    Ok(words)
}

pub fn words(variable: &str) -> Vec<OsString> {
    env::var(variable).unwrap_or_default().split_whitespace().map(OsString::from).collect()
}

fn path_folders() -> Vec<PathBuf> {
    env::split_paths(&env::var_os("PATH").unwrap_or_default()).collect()
}

/// Where installers put compilers, without a word to PATH.
fn windows_folders() -> Vec<PathBuf> {
    let root = |variable| env::var_os(variable).map(PathBuf::from);
    let drive = env::var("SystemDrive").ok().map(|letter| PathBuf::from(letter + "\\"));
    let programs = root("LOCALAPPDATA").map(|data| data.join("Programs"));
    let roots = [root("ProgramFiles"), root("ProgramFiles(x86)"), programs, drive];
    let mut folders = Vec::new();
    for root in roots.into_iter().flatten() {
        folders.extend(WINDOWS_COMPILERS.map(|compiler| root.join(compiler).join("bin")));
        let pascals = fs::read_dir(root.join("FPC")).into_iter().flatten().flatten();
        folders.extend(pascals.map(|version| version.path().join("bin/i386-win32")));
    }
    folders
}
