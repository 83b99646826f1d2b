//! What lies in a class though no student wrote it.

use super::left_out::Why;
use super::saved::{RESULT_FILE, SOURCES};
use super::tree::Entry;
use crate::system::names::{has_ending, is_hidden};

/// Systems leave these in any folder.
const LITTER: [&str; 5] = ["desktop.ini", "thumbs.db", ".ds_store", "__macosx", ".directory"];
/// Windows, Android and Linux leave these at the top of a drive, such as a USB stick.
const LITTER_OF_DRIVES: [&str; 6] = [
    "$recycle.bin",
    "recycler",
    "system volume information",
    "found.000",
    "lost.dir",
    "lost+found",
];
/// A folder with such a name is a compiler's, unless a student has put a solution in it.
const BUILD_FOLDERS: [&str; 8] =
    ["bin", "obj", "build", "debug", "release", "x64", "out", "__pycache__"];
/// A tool has worked in a folder that holds one of these.
const TOOL_MARKS: [&str; 5] =
    ["pyvenv.cfg", "CMakeCache.txt", "CMakeFiles", "CACHEDIR.TAG", "conda-meta"];
/// In such a folder, these are the tool's too.
const TOOL_SUBFOLDERS: [&str; 10] =
    ["lib", "lib64", "scripts", "bin", "include", "share", "pkgs", "_deps", "debug", "release"];
const TOOL_FOLDERS: [&str; 4] = ["venv", "site-packages", "node_modules", "cmakefiles"];

/// Whether this is as good as not there.
pub fn is_litter(name: &str) -> bool {
    let is_listed = LITTER.iter().chain(&LITTER_OF_DRIVES).any(|it| it.eq_ignore_ascii_case(name));
    is_listed || name.starts_with("._") || name.starts_with("~$")
}

pub fn is_tool_mark(name: &str) -> bool {
    TOOL_MARKS.contains(&name)
}

pub fn is_build_folder(name: &str) -> bool {
    BUILD_FOLDERS.contains(&&*name.to_lowercase())
}

/// Why a file is not even read.
pub fn of_file(name: &str) -> Option<Why> {
    if is_hidden(name) {
        Some(Why::Hidden)
    } else if name.to_lowercase().starts_with("tempcoderunnerfile.") {
        Some(Why::Scrap)
    } else {
        name.starts_with("counterexample").then_some(Why::Reports)
    }
}

/// Why a folder is not even listed.
pub fn of_folder(name: &str, is_beside_tool_mark: bool) -> Option<Why> {
    let lower = name.to_lowercase();
    let is_tools = TOOL_FOLDERS.contains(&&*lower)
        || (is_beside_tool_mark && TOOL_SUBFOLDERS.contains(&&*lower));
    if is_hidden(name) {
        Some(Why::Hidden)
    } else if name == SOURCES {
        Some(Why::Reports)
    } else {
        is_tools.then_some(Why::ToolsWork)
    }
}

/// Why a folder with these children is nobody's work.
pub fn of_listed_folder(name: &str, children: &[Entry]) -> Option<Why> {
    if children.iter().any(Entry::may_hold_a_solution) {
        return None;
    }
    if is_build_folder(name) || children.iter().any(|child| is_tool_mark(&child.name())) {
        return Some(Why::ToolsWork);
    }
    let is_saved = |child: &Entry| child.why_set_aside() == Some(&Why::Reports);
    let is_record = children
        .iter()
        .any(|it| is_saved(it) && [RESULT_FILE, "index.html"].contains(&&*it.name()));
    // Without those files, only a table may lie beside the reports.
    let is_beside = |it: &Entry| {
        it.why_set_aside().is_some() || has_ending(&it.path, &["csv", "xlsx", "ods", "json"])
    };
    let is_old_record = children.iter().any(is_saved) && children.iter().all(is_beside);
    (is_record || is_old_record).then_some(Why::Reports)
}
