//! Python. A traceback has frames such as `  File "a.py", line 3, in main`, the innermost last, and
//! then the exception.

use super::messages::{commonest, meaning, sighting, Glossary, OwnFile};
use super::record::{Language, Skipped};
use crate::grade::fault::{Bug::*, Sighting};
use std::path::PathBuf;

/// Checks the syntax, and prints three lines: the real interpreter, the folders of its modules, and
/// their names. A version manager's wrapper would add its own time and memory to every test.
const CHECK: &str = "import os, pkgutil, sys; sys.tracebacklimit = 0; \
    compile(open(sys.argv[1], 'rb').read(), sys.argv[1], 'exec'); print(sys.executable); \
    folders = [it for it in sys.path if it]; print(os.pathsep.join(folders)); \
    print(' '.join(it[1] for it in pkgutil.iter_modules(folders)))";

pub const PYTHON: Language = Language {
    endings: &["py"],
    tools: if cfg!(windows) { &["py", "python"] } else { &["python3", "python"] },
    tool_variable: "PYTHON",
    flags_variable: None,
    is_interpreted: true,
    needs_unicode: true,
    skipped: &[
        Skipped::comment("#", "\n"),
        Skipped::comment("'''", "'''"),
        Skipped::comment("\"\"\"", "\"\"\""),
    ],
    is_like_c: false,
    trial: "print(3 / 2)",
    flags: &[],
    windows_flags: &[],
    most_stack: 0,
    lenient: None,
    operands: |call| vec!["-c".into(), CHECK.into(), call.source.into()],
    support_files: &[],
    speed_flags: &[],
    checks: |_, _| Vec::new(),
    read_error,
    warnings: None,
};

const EXCEPTIONS: &Glossary = &[
    ("IndexError", OutsideList),
    ("ZeroDivisionError", DivisionByZero),
    ("AssertionError", Assertion),
    ("RecursionError", DeepRecursion),
];

fn read_error(file: &OwnFile, printed: &str) -> Option<Sighting> {
    let (_, report) = printed.rsplit_once("Traceback (most recent call last):")?;
    let is_frame = |line: &&str| line.is_empty() || line.starts_with(' ');
    let own = report.lines().find(|line| !is_frame(line))?;
    let frames = report.lines().take_while(is_frame);
    let lines: Vec<u32> = frames.filter_map(|frame| file.line_in(frame, "\", line ")).collect();
    let bug = meaning(EXCEPTIONS, own.split(':').next()?).unwrap_or(Uncaught);
    let line = if bug == DeepRecursion { commonest(&lines) } else { lines.last().copied() };
    Some(sighting(bug, own, line))
}

/// The files that a script's `import` lines would load, if they lay beside it.
pub fn imported_files(script: &str) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for statement in script.split(['\n', ';']).map(str::trim_start) {
        let modules = match statement.split_once(' ') {
            Some(("import", list)) => list.split(',').collect(),
            Some(("from", rest)) => vec![rest],
            _ => Vec::new(),
        };
        let names = modules.into_iter().filter_map(|module| module.split_whitespace().next());
        let is_plain = |name: &&str| name.chars().all(|own| own.is_alphanumeric() || own == '_');
        files.extend(names.filter(is_plain).map(|name| format!("{name}.py").into()));
    }
    files
}
