//! A scratch folder to run the binary in.

use crate::phrase::says;
use acoperire::{read_problem, Problem};
use assert_cmd::Command;
use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;
use tempfile::TempDir;

pub const BINARY: &str = env!("CARGO_BIN_EXE_acoperire");
pub const PYTHON: &str = if cfg!(windows) { "python" } else { "python3" };
pub const EXAMPLE: &str = include_str!("../cases/example.in");
pub const EXAMPLE_ANSWER: &str = include_str!("../cases/example.ok");

pub struct Folder(TempDir);

/// What a finished process left.
#[derive(Debug, PartialEq)]
pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl Folder {
    /// A folder that holds `example.in`.
    pub fn new() -> Folder {
        let folder = Folder(TempDir::new().unwrap());
        folder.write("example.in", EXAMPLE);
        folder
    }

    pub fn path(&self, name: impl AsRef<Path>) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// The sorted names in a subfolder.
    pub fn list(&self, name: &str) -> Vec<String> {
        let entries = fs::read_dir(self.path(name)).unwrap();
        let mut names: Vec<_> =
            entries.map(|e| e.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    /// `program`, set to run in this folder.
    pub fn command(&self, program: impl AsRef<Path>) -> Command {
        let mut command = Command::new(program.as_ref());
        command.current_dir(self.0.path()).env_remove("COLUMNS").env_remove("ACOPERIRE_LANG");
        command
    }

    /// Runs the binary with arguments that are split at spaces.
    pub fn run(&self, arguments: &str) -> Run {
        Run::of(self.command(BINARY).args(arguments.split_whitespace()))
    }

    /// Runs a shell script in which `$0` is the binary.
    #[cfg(unix)]
    pub fn shell(&self, script: &str) -> Run {
        Run::of(self.command("sh").args(["-c", script, BINARY]))
    }
}

impl Run {
    pub fn of(command: &mut Command) -> Run {
        let output = command.output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        let status = output.status.code().unwrap_or(-1);
        Run { status, out: text(output.stdout), err: text(output.stderr) }
    }

    /// Standard output, after a success that wrote nothing else.
    #[track_caller]
    pub fn succeeds(self) -> String {
        assert!(self.status == 0 && self.err.is_empty(), "{self:#?}");
        self.out
    }

    /// The job could not be done, for a reason that contains `cause`.
    #[track_caller]
    pub fn fails_with(self, cause: &str) {
        assert!(self.status == 2 && self.out.is_empty() && says(&self.err, cause), "{self:#?}");
    }

    #[track_caller]
    pub fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.out).unwrap_or_else(|error| panic!("{error} in {self:#?}"))
    }
}

/// Whether `tool` is installed. If not, says past the test runner's capture that a test is not run,
/// or fails if `ACOPERIRE_TEST_TOOLS` lists the tool.
pub fn has(tool: &str) -> bool {
    if std::process::Command::new(tool).arg("-h").output().is_ok() {
        return true;
    }
    let promised = std::env::var("ACOPERIRE_TEST_TOOLS").unwrap_or_default();
    assert!(!promised.split(' ').any(|name| name == tool), "{tool} is not installed");
    not_run(&format!("it needs {tool}"));
    false
}

pub fn not_run(why: &str) {
    let test = std::thread::current().name().unwrap_or_default().to_string();
    let notice = format!("NOT RUN, or only in part: {test}: {why}\n");
    std::io::stderr().write_all(notice.as_bytes()).unwrap();
}

/// One test as `generate --suite` wrote it.
pub struct SuiteTest {
    pub name: String,
    pub input: String,
    pub answer: String,
    pub problem: Problem,
    pub subtasks: Vec<u8>,
}

pub fn suite() -> &'static [SuiteTest] {
    static SUITE: LazyLock<Vec<SuiteTest>> = LazyLock::new(|| {
        let folder = Folder::new();
        folder.run("generate --suite .").succeeds();
        let test = |row: &str| {
            let (name, subtasks) = row.split_once('\t').unwrap();
            let input = folder.read(&format!("{name}.in"));
            SuiteTest {
                name: name.to_string(),
                answer: folder.read(&format!("{name}.ok")),
                problem: read_problem(input.as_bytes()).unwrap(),
                subtasks: subtasks.split(',').map(|number| number.parse().unwrap()).collect(),
                input,
            }
        };
        folder.read("subtasks.tsv").lines().skip(1).map(test).collect()
    });
    &SUITE
}

/// A command that Ctrl-C can stop, even if the tests were started in the background and ignore it.
#[cfg(target_os = "linux")]
pub fn interruptible(program: &str) -> std::process::Command {
    let mut command = std::process::Command::new("env");
    command.args(["--default-signal=INT", program]);
    command
}
