//! Python. A traceback has frames such as `  File "a.py", line 3, in main`, the innermost last, and
//! then the exception.

use super::description::{Language, LanguageId};
use super::messages::{commonest, meaning, tool_error, OwnFile, Phrases};
use super::skipped::Skipped;
use super::tool_error::Bug::*;
use super::tool_error::ToolError;
use std::path::PathBuf;

pub const PYTHON: Language = Language {
    id: LanguageId::Python,
    name: "Python",
    endings: &["py"],
    is_program,
    imports,
    can_be_imported: |_| true,
    tools: if cfg!(windows) { &["py", "python"] } else { &["python3", "python"] },
    tool_variable: "PYTHON",
    flags_variable: None,
    skipped: &[
        Skipped::comment("#", "\n"),
        Skipped::comment("'''", "'''"),
        Skipped::comment("\"\"\"", "\"\"\""),
    ],
    trial: "import sys\nprint(3 / 2, 'old' if sys.version_info < (3, 10) else '', 'version=' + sys.version.split()[0])",
    flags: &[],
    windows_flags: &[],
    most_stack: 0,
    lenient: &[],
    // Without -I and -S, the script and installed packages would count among Python's own modules.
    operands: |call| ["-I", "-S", "../../check.py", call.source].map(Into::into).into(),
    support_files: &[("check.py", include_str!("check.py"))],
    speed_flags: &[],
    checks: |_, _| Vec::new(),
    read_error,
    warnings: None,
};

const EXCEPTIONS: &Phrases = &[
    ("IndexError", OutsideList),
    ("ZeroDivisionError", DivisionByZero),
    ("ModuleNotFoundError", MissingModule),
    ("AssertionError", Assertion),
    ("RecursionError", DeepRecursion),
];

fn read_error(file: &OwnFile, printed: &str) -> Option<ToolError> {
    let (_, report) = printed.rsplit_once("Traceback (most recent call last):")?;
    let is_frame = |line: &&str| line.is_empty() || line.starts_with(' ');
    let own = report.lines().find(|line| !is_frame(line))?;
    let frames = report.lines().take_while(is_frame);
    let lines: Vec<u32> = frames.filter_map(|frame| file.line_in(frame, "\", line ")).collect();
    let bug = meaning(EXCEPTIONS, own.split(':').next()?).unwrap_or(Uncaught);
    let line = if bug == DeepRecursion { commonest(&lines) } else { lines.last().copied() };
    Some(tool_error(bug, own, line))
}

fn is_program(text: &str) -> bool {
    let opens_block = |line: &str| {
        ["for ", "def ", "while "].iter().any(|word| line.starts_with(word)) && line.ends_with(':')
    };
    ["open(", "input(", "stdin"].iter().any(|word| text.contains(word))
        && text.lines().map(str::trim).any(opens_block)
        && !text.contains("#include")
}

/// What a script imports. `from a import b` gives `a.b`, since `b` may be a module too.
fn imported_modules(script: &str) -> Vec<String> {
    let mut modules = Vec::new();
    let code = script.lines().filter_map(|line| line.split('#').next());
    for statement in code.flat_map(|line| line.split([';', ':'])).map(str::trim_start) {
        let Some((before, list)) = statement.split_once("import ") else { continue };
        let package = match before.strip_prefix("from ") {
            Some(package) => format!("{}.", package.trim()),
            None if before.is_empty() => String::new(),
            None => continue,
        };
        let names = list.split(',').filter_map(|name| name.split_whitespace().next());
        modules.extend(names.map(|name| format!("{package}{}", name.trim_matches(['(', ')']))));
    }
    modules
}

fn imports(script: &str) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for module in imported_modules(script) {
        let mut path = PathBuf::new();
        for part in module.split('.').filter(|part| !part.is_empty()) {
            path.push(part);
            files.extend([path.with_extension("py"), path.join("__init__.py")]);
        }
    }
    files
}
