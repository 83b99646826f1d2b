//! From what the student hands in to a command that runs it.

use super::process::{self, Allowance, Ending, Interrupts, Launch, MIB};
use anyhow::{bail, ensure, Context, Result};
use std::ffi::OsString;
use std::fs::{self, File};
use std::path::Path;
use std::time::Duration;

const COMPILING: Allowance =
    Allowance { cpu: Duration::from_secs(60), memory: 4096 * MIB, file_size: 1024 * MIB };
const MOST_MESSAGE_LINES: usize = 40;

/// Checks the syntax, and names the real interpreter: a version manager's wrapper would add its
/// own time and memory to every test.
const PYTHON_CHECK: &str = "\
import sys
sys.tracebacklimit = 0
compile(open(sys.argv[1], 'rb').read(), sys.argv[1], 'exec')
print(sys.executable)";

struct Toolchain {
    /// The environment variable that overrides `program`.
    variable: &'static str,
    program: &'static str,
    flags: &'static [&'static str],
    /// The environment variable with more flags.
    flags_variable: Option<&'static str>,
    libraries: &'static [&'static str],
}

const CPP: Toolchain = Toolchain {
    variable: "CXX",
    program: "c++",
    flags: &["-O2", "-std=gnu++2a", "-DONLINE_JUDGE"],
    flags_variable: Some("CXXFLAGS"),
    libraries: &[],
};
const C: Toolchain = Toolchain {
    variable: "CC",
    program: "cc",
    flags: &["-O2", "-DONLINE_JUDGE"],
    flags_variable: Some("CFLAGS"),
    libraries: &["-lm"],
};
const RUST: Toolchain = Toolchain {
    variable: "RUSTC",
    program: "rustc",
    // Named here, because a file name with a space is no crate name.
    flags: &["--edition=2021", "-O", "--cfg=ONLINE_JUDGE", "--crate-name=solution"],
    flags_variable: Some("RUSTFLAGS"),
    libraries: &[],
};
const PYTHON: Toolchain = Toolchain {
    variable: "PYTHON",
    program: "python3",
    flags: &["-c", PYTHON_CHECK],
    flags_variable: None,
    libraries: &[],
};

/// The command for `solution`, which is compiled into `folder` if it is source.
pub fn prepare(solution: &Path, folder: &Path, interrupts: &Interrupts) -> Result<Vec<OsString>> {
    let metadata =
        fs::metadata(solution).with_context(|| format!("cannot read {}", solution.display()))?;
    ensure!(metadata.is_file(), "{} is not a file", solution.display());
    let source = OsString::from(std::path::absolute(solution)?);
    let build = |toolchain: &Toolchain, arguments: &[OsString]| {
        toolchain
            .run(arguments, folder, interrupts)
            .with_context(|| format!("cannot compile {}", solution.display()))
    };
    let extension = solution.extension().unwrap_or_default().to_string_lossy();
    let toolchain = match &*extension {
        "cpp" | "cc" | "cxx" | "c++" | "C" | "CPP" => &CPP,
        "c" => &C,
        "rs" => &RUST,
        "py" => {
            let interpreter = build(&PYTHON, std::slice::from_ref(&source))?;
            // -B, so that no __pycache__ appears beside the source.
            return Ok(vec![interpreter.trim_end().into(), "-B".into(), source]);
        }
        _ if process::is_executable(&metadata) => return Ok(vec![source]),
        _ => bail!(
            "{} is neither executable nor a source file (.cpp, .c, .rs or .py)",
            solution.display()
        ),
    };
    let executable = OsString::from(folder.join("solution"));
    build(toolchain, &[source, "-o".into(), executable.clone()])?;
    Ok(vec![executable])
}

impl Toolchain {
    /// Returns what the tool printed.
    fn run(
        &self,
        arguments: &[OsString],
        folder: &Path,
        interrupts: &Interrupts,
    ) -> Result<String> {
        let mut command = self.program()?;
        command.extend(self.flags.iter().map(OsString::from));
        command.extend(self.flags_variable.map(words).unwrap_or_default());
        command.extend(arguments.iter().cloned().chain(self.libraries.iter().map(OsString::from)));

        let (stdout, stderr) = (folder.join("printed"), folder.join("messages"));
        let launch = Launch {
            command: &command,
            folder,
            stdin: None,
            stdout: File::create(&stdout)?,
            stderr: File::create(&stderr)?,
            allowance: COMPILING,
        };
        let measured = process::run(launch, interrupts)
            .with_context(|| format!("install {}, or set {}", self.program, self.variable))?;
        match measured.ending {
            Ending::Exit(0) => Ok(fs::read_to_string(stdout)?),
            Ending::Exit(_) | Ending::Signal(_) => {
                bail!("{} says:\n{}", command[0].display(), plain(&fs::read(stderr)?))
            }
            _ => bail!("{} took too much time, memory or disk space", command[0].display()),
        }
    }

    /// The variable may hold a path with spaces, or a command with arguments such as `ccache g++`.
    fn program(&self) -> Result<Vec<OsString>> {
        let whole = std::env::var_os(self.variable).unwrap_or_default();
        let is_path = Path::new(&whole).components().count() > 1 && Path::new(&whole).is_file();
        let mut command = if is_path { vec![whole] } else { words(self.variable) };
        match command.first_mut() {
            None => command.push(self.program.into()),
            // It will run in another folder.
            Some(path) if Path::new(path).components().count() > 1 => {
                *path = std::path::absolute(&*path)?.into()
            }
            Some(_) => {}
        }
        Ok(command)
    }
}

fn words(variable: &str) -> Vec<OsString> {
    std::env::var(variable).unwrap_or_default().split_whitespace().map(OsString::from).collect()
}

/// A compiler's messages quote the source, so control characters are kept from the terminal.
fn plain(messages: &[u8]) -> String {
    let text = String::from_utf8_lossy(messages);
    let clean =
        |line: &str| line.chars().filter(|&c| c == '\t' || !c.is_control()).take(300).collect();
    let mut lines: Vec<String> = text.lines().take(MOST_MESSAGE_LINES).map(clean).collect();
    if text.lines().count() > MOST_MESSAGE_LINES {
        lines.push("... (the rest is left out)".to_string());
    }
    lines.join("\n")
}
