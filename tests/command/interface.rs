//! The released commands, flags, JSON keys and ids. `tests/interface.txt` may gain lines, and never loses one.

use crate::support::{has, Folder};
use serde_json::Value;
use std::collections::BTreeSet;

const COMMANDS: &str = "solve check validate generate grade explain export completions";

/// The flags of `--help`, the values that they take, and nothing of its prose.
fn flags(folder: &Folder, command: &str) -> Vec<String> {
    let help = folder.run(&format!("{command} --help")).succeeds();
    let mut found = Vec::new();
    for line in help.lines().map(str::trim) {
        if let Some(value) = line.strip_prefix("- ") {
            found.extend(value.split(':').next().map(|value| format!("{command} value {value}")));
        } else {
            let names = line.split([' ', ',']).filter(|word| !word.is_empty());
            let names = names.take_while(|word| word.starts_with('-'));
            found.extend(names.map(|name| format!("{command} {name}")));
        }
    }
    found
}

fn keys(path: &str, value: &Value) -> Vec<String> {
    match value {
        Value::Array(items) => items.iter().flat_map(|it| keys(&format!("{path}[]"), it)).collect(),
        Value::Object(fields) => {
            let paths = fields.iter().map(|(key, it)| (format!("{path}.{key}"), it));
            paths.flat_map(|(path, it)| [keys(&path, it), vec![path]].concat()).collect()
        }
        _ => Vec::new(),
    }
}

#[test]
fn every_flag_and_key_is_in_the_list() {
    if !has("g++") {
        return;
    }
    let folder = Folder::new();
    folder.write("tests/a.in", "2\n0 1\n2 4\n1\n2\n");
    folder.write("a.out", "9 0");
    folder.write("wrong.cpp", include_str!("../../examples/wrong.cpp"));
    folder.write("class/Ana/acoperire-1.cpp", "int main() { return 1; }");
    folder.write("class/Ana/acoperire-2.cpp", "int main() {}");
    folder.write("class/Dan.cpp", include_str!("../../examples/wrong.cpp"));
    folder.write("class/Ion.cpp", "int main() {}");
    folder.write("class/.hidden", "");
    let mut found = BTreeSet::from_iter(COMMANDS.split(' ').flat_map(|it| flags(&folder, it)));
    for (name, arguments) in [
        ("solve", "solve tests/a.in"),
        ("check", "check tests/a.in a.out"),
        ("validate", "validate tests/a.in a.out"),
        ("explain", "explain tests/a.in --against a.out"),
        ("grade", "grade wrong.cpp --tests tests"),
        ("class", "grade class --tests tests --save reports"),
    ] {
        let json = folder.run(&format!("{arguments} --json")).json();
        found.extend(keys(&format!("{name} json "), &json));
    }
    let mut listed =
        BTreeSet::from_iter(include_str!("../interface.txt").lines().map(String::from));
    // A test beside the reports holds the ids to the code.
    listed.retain(|line| !line.starts_with("finding id "));
    let (removed, unlisted) = (listed.difference(&found), found.difference(&listed));
    assert!(
        listed == found,
        "removed: {removed:#?}\nnot listed yet: {unlisted:#?}",
        removed = Vec::from_iter(removed),
        unlisted = Vec::from_iter(unlisted)
    );
}
