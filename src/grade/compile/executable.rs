//! A solution that is not source. Every file on a Windows drive has the execute bit, so its
//! content decides whether it can run.

use super::language;
use super::not_graded::{NotGraded, Obstacle};
use crate::grade::run::process::Invocation;
use crate::system::error::{Error, Result};
use crate::system::names::has_ending;
use std::ffi::OsString;
use std::path::Path;

enum Header {
    Windows,
    /// ELF or Mach-O. The system will say whether it is for this processor.
    Unix,
    /// With a `#!` line.
    Script,
    Other,
}

fn header(bytes: &[u8]) -> Header {
    match bytes {
        [b'M', b'Z', rest @ ..] if rest.contains(&0) => Header::Windows,
        [0x7f, b'E', b'L', b'F', ..] | [0xcf, 0xfa, 0xed, 0xfe, ..] => Header::Unix,
        // A Java class starts in the same way, but has its version where this has a small count.
        [0xca, 0xfe, 0xba, 0xbe, 0, 0, 0, 1..=9, ..] => Header::Unix,
        [b'#', b'!', ..] | [0xef, 0xbb, 0xbf, b'#', b'!', ..] => Header::Script,
        _ => Header::Other,
    }
}

/// Whether a file that starts with `bytes` is meant as a program, for this system or another.
pub fn looks_runnable(path: &Path, bytes: &[u8]) -> bool {
    !matches!(header(bytes), Header::Other) && !has_ending(path, &["o", "so", "dll"])
}

#[cfg(windows)]
pub fn invocation(path: &Path, bytes: &[u8]) -> Result<Invocation, NotGraded> {
    let path = &std::path::absolute(path).map_err(Error::from)?;
    let why = match header(bytes) {
        Header::Windows => return Ok(bare(vec![path.into()])),
        _ if has_ending(path, &["bat", "cmd"]) => return Ok(bare(vec![path.into()])),
        Header::Unix | Header::Script => say!(
            "it is a program for Linux or macOS; grade its source",
            "este un program pentru Linux sau macOS; evaluează sursa lui"
        ),
        Header::Other => return Err(not_a_program(path)),
    };
    Err(Error::from(why).into())
}

#[cfg(unix)]
pub fn invocation(path: &Path, bytes: &[u8]) -> Result<Invocation, NotGraded> {
    use std::os::unix::fs::MetadataExt;
    let is_marked = path.metadata().is_ok_and(|file| file.mode() & 0o111 != 0);
    let first_line = bytes.split(|&byte| byte == b'\n').next().unwrap_or_default();
    let path = &std::path::absolute(path).map_err(Error::from)?;
    let why = match header(bytes) {
        Header::Windows => say!(
            "it is a Windows program; grade its source",
            "este un program pentru Windows; evaluează sursa lui"
        ),
        Header::Other if !is_marked || !is_shell_script(path, bytes) => {
            return Err(not_a_program(path))
        }
        Header::Script | Header::Other if first_line.ends_with(b"\r") => {
            say!(
                "its first line ends in a carriage return (CR), as on Windows; save it with \
                 Unix line ends (LF), for instance with dos2unix",
                "prima linie se termină cu CR, ca pe Windows; salvează fișierul cu sfârșituri \
                 de linie Unix (LF), de exemplu cu dos2unix"
            )
        }
        Header::Script if !bytes.starts_with(b"#!") => {
            say!(
                "a byte-order mark hides its #! line; save it as UTF-8 without one",
                "un BOM ascunde linia cu #!; salvează fișierul ca UTF-8 fără BOM"
            )
        }
        Header::Other => return Ok(bare(vec!["/bin/sh".into(), path.into()])),
        _ if !is_marked => say!(
            "it is neither executable nor a source file; use `chmod +x` on it",
            "nu este nici executabil, nici sursă; aplică-i `chmod +x`"
        ),
        Header::Script if !has_interpreter(first_line) => {
            say!(
                "the interpreter on its #! line is not installed",
                "interpretorul de pe linia cu #! nu este instalat"
            )
        }
        Header::Unix | Header::Script => {
            demand_permission(path)?;
            return Ok(bare(vec![path.into()]));
        }
    };
    Err(Error::from(why).into())
}

/// A file counts as a script if the shell can parse it and knows its first command.
#[cfg(unix)]
fn is_shell_script(path: &Path, bytes: &[u8]) -> bool {
    let text = String::from_utf8_lossy(bytes);
    let mut code = text.lines().filter(|line| !line.trim_start().starts_with('#'));
    let Some(word) = code.find_map(|line| line.split_whitespace().next()) else { return false };
    // An assignment, a path or an expansion is no name to look up, so it is taken as known.
    let command =
        if word.contains(['=', '/', '$', '"', '\'', '(', '<', '>', ';']) { ":" } else { word };
    !language::is_other(path)
        && !text.contains('\0')
        && shell_agrees(r#"sh -n "$0" && command -v "$1""#, &[path.as_os_str(), command.as_ref()])
}

/// Looks up the NAME of `#!/usr/bin/env NAME`. The system notices a missing path by itself.
#[cfg(unix)]
fn has_interpreter(first_line: &[u8]) -> bool {
    match Vec::from_iter(String::from_utf8_lossy(first_line).split_whitespace())[..] {
        [.., env, name] if env.ends_with("/env") => {
            shell_agrees(r#"command -v "$0""#, &[name.as_ref()])
        }
        _ => true,
    }
}

#[cfg(unix)]
fn shell_agrees(script: &str, arguments: &[&std::ffi::OsStr]) -> bool {
    let answer =
        std::process::Command::new("/bin/sh").args(["-c", script]).args(arguments).output();
    answer.is_ok_and(|answer| answer.status.success())
}

/// Fails if a program that has the execute bit lies where none may run.
pub fn demand_permission(program: &Path) -> Result<()> {
    #[cfg(unix)]
    if nix::unistd::access(program, nix::unistd::AccessFlags::X_OK) == Err(nix::Error::EACCES) {
        let folder = program.parent().unwrap_or(program).display();
        fail!(
            "programs may not run from {folder}, which seems to be mounted noexec; \
             use another folder (for the temporary one, set TMPDIR)",
            "din {folder} nu pot rula programe, fiindcă pare montat cu noexec; \
             folosește alt folder (pe cel temporar îl alegi cu TMPDIR)"
        );
    }
    let name = program.display();
    if !program.is_file() {
        fail!(
            "{name} has vanished; a virus scanner may have removed it",
            "{name} a dispărut; poate l-a șters un antivirus"
        );
    }
    Ok(())
}

fn not_a_program(path: &Path) -> NotGraded {
    let is_source = language::is_other(path);
    NotGraded::NoMark(if is_source { Obstacle::OtherLanguage } else { Obstacle::UnknownLanguage })
}

fn bare(words: Vec<OsString>) -> Invocation {
    Invocation { words, ..Invocation::default() }
}
