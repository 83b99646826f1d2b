//! The names of files.

use std::collections::HashSet;
use std::path::Path;

/// Windows takes these names for devices, whatever their ending. A port's name has a digit too.
const DEVICES: [&str; 4] = ["aux", "con", "nul", "prn"];
const PORTS: [&str; 2] = ["com", "lpt"];

/// One part of a path, which this system can create and which cannot lead out of its folder.
pub fn plain_file_name(name: &str) -> String {
    let forbidden = if cfg!(windows) { r#"/\:?*<>|""# } else { r"/\:?" };
    let flat = name.replace(|letter: char| forbidden.contains(letter) || letter < ' ', "_");
    // Windows drops a last dot or space, which could make two names one.
    if flat.starts_with('.') || (cfg!(windows) && flat.ends_with(['.', ' '])) {
        return format!("_{flat}_");
    }
    let stem = flat.split('.').next().unwrap_or_default().trim_end().to_lowercase();
    let is_device = DEVICES.contains(&&*stem)
        || stem.strip_suffix(char::is_numeric).is_some_and(|start| PORTS.contains(&start));
    if cfg!(windows) && is_device {
        format!("_{flat}")
    } else {
        flat
    }
}

/// `name`, or `name (2)` and so on if that is among the `taken`, which are in lower case.
pub fn unused_name(name: &str, taken: &mut HashSet<String>) -> String {
    let numbered = (2..).map(|nth| format!("{name} ({nth})"));
    let mut choices = [name.to_string()].into_iter().chain(numbered);
    choices.find(|choice| taken.insert(choice.to_lowercase())).expect("some number is free")
}

/// Whether file managers hide this name, or it is the folder that macOS adds to a zip.
pub fn is_hidden(name: &str) -> bool {
    (name.starts_with('.') && name != ".") || name == "__MACOSX"
}

/// A path that is safe to print.
pub fn shown(path: &Path) -> String {
    path.to_string_lossy().replace(char::is_control, "?")
}

/// Whether the path has one of these endings, in any letter case.
pub fn has_ending(path: &Path, endings: &[&str]) -> bool {
    let own = path.extension().unwrap_or_default();
    endings.iter().any(|ending| own.eq_ignore_ascii_case(ending))
}
