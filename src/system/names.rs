//! The names of files.

use std::collections::HashSet;
use std::path::Path;

/// Windows takes these names for devices, whatever their ending. A port's name has a digit too.
const DEVICES: [&str; 4] = ["aux", "con", "nul", "prn"];
const PORTS: [&str; 2] = ["com", "lpt"];

/// One part of a path, which this system can create and which cannot lead out of its folder. It keeps
/// its ending. It starts with no dot, which would hide it, and no space, which OneDrive refuses.
pub fn plain_file_name(name: &str) -> String {
    let forbidden = if cfg!(windows) { r#"/\:?*<>|""# } else { r"/\:?" };
    let flat = name.replace(|letter: char| forbidden.contains(letter) || letter < ' ', "_");
    // Windows drops a last dot or space, which could make two names one.
    if cfg!(windows) && flat.ends_with(['.', ' ']) {
        return format!("_{flat}_");
    }
    let stem = flat.split('.').next().unwrap_or_default().trim_end().to_lowercase();
    let is_device = DEVICES.contains(&&*stem)
        || stem.strip_suffix(char::is_numeric).is_some_and(|start| PORTS.contains(&start));
    if flat.starts_with(['.', ' ']) || (cfg!(windows) && is_device) {
        format!("_{flat}")
    } else {
        flat
    }
}

/// `name`, or `name (2)` and so on if its `key` is among the `taken`. The chosen name's key is added.
pub fn unused_name(name: &str, taken: &mut HashSet<String>, key: fn(&str) -> String) -> String {
    let numbered = (2..).map(|nth| format!("{name} ({nth})"));
    let mut choices = [name.to_string()].into_iter().chain(numbered);
    choices.find(|choice| taken.insert(key(choice))).expect("some number is free")
}

/// The `names` as they are, or else as `a-2.in` and so on, with the same number in each.
pub fn first_free<const N: usize>(names: [&str; N], is_free: impl Fn(&str) -> bool) -> [String; N] {
    let others = (2..).map(|nth| names.map(|name| numbered(name, nth)));
    let mut choices = [names.map(String::from)].into_iter().chain(others);
    choices.find(|names| names.iter().all(|it| is_free(it))).expect("some number is free")
}

pub fn numbered(name: &str, nth: u32) -> String {
    let (stem, ending) = split_ending(name);
    format!("{stem}-{nth}{ending}")
}

/// The name before its ending, and the ending. Notepad adds `.txt`, so `a.c.txt` ends in `.c.txt`.
pub fn split_ending(name: &str) -> (&str, &str) {
    let added = if has_ending(name.as_ref(), &["txt"]) { ".txt".len() } else { 0 };
    let own = &name[..name.len() - added];
    name.split_at(own.rfind('.').unwrap_or(own.len()))
}

/// Whether file managers hide this name, or it is the folder that macOS adds to a zip.
pub fn is_hidden(name: &str) -> bool {
    (name.starts_with('.') && name != ".") || name == "__MACOSX"
}

/// A path that is safe to print. A byte that is no printable letter is written as in `%BA`, so that
/// two names stay different.
pub fn shown(path: &Path) -> String {
    let in_digits = |bytes: &[u8]| String::from_iter(bytes.iter().map(|it| format!("%{it:02X}")));
    let mut text = String::new();
    for chunk in path.as_os_str().as_encoded_bytes().utf8_chunks() {
        for letter in chunk.valid().chars() {
            if letter.is_control() {
                text += &in_digits(letter.to_string().as_bytes());
            } else {
                text.push(letter);
            }
        }
        text += &in_digits(chunk.invalid());
    }
    text
}

/// Whether the path has one of these endings, in any letter case.
pub fn has_ending(path: &Path, endings: &[&str]) -> bool {
    let own = path.extension().unwrap_or_default();
    endings.iter().any(|ending| own.eq_ignore_ascii_case(ending))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::seeded;
    use proptest::prelude::*;
    use proptest::sample::select;

    #[test]
    fn a_number_goes_just_before_the_ending() {
        let names = ["Pop I. Ana.html", "report.txt", "main.cpp.TXT", "Makefile"];
        let expected = ["Pop I. Ana-2.html", "report-2.txt", "main-2.cpp.TXT", "Makefile-2"];
        assert_eq!(names.map(|name| numbered(name, 2)), expected);
    }

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn a_name_that_we_make_keeps_its_ending_and_is_not_hidden(
            parts in prop::collection::vec(select(&[".", " ", "ș", "/", "aux", "?"][..]), 1..6),
            ending in select(&[".c", ".html", ".cpp.txt"][..]),
        ) {
            let plain = plain_file_name(&(parts.concat() + ending));
            for name in [numbered(&plain, 2), plain] {
                assert!(name.ends_with(ending) && !name.starts_with(['.', ' ']), "{name}");
            }
        }
    }
}
