//! The rules of `docs/code.md` on which module may use which.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

/// Each may use only those before it.
const LAYERS: [&str; 10] = [
    "message",
    "model",
    "solve",
    "text",
    "judge",
    "conveniences",
    "system",
    "tools",
    "grade",
    "cli",
];

type Module = Vec<String>;

/// One path that a module names, from the crate's root.
struct Use {
    user: Module,
    path: Module,
}

fn source() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src")
}

/// Whether the `parent` declares a module of this name, and does not only pass the name on.
fn has_child(parent: &[String], name: &str) -> bool {
    let code = std::fs::read_to_string(source().join(parent.join("/")).join("mod.rs")).unwrap();
    code.contains(&format!("mod {name};"))
}

/// Each path in the code that starts with `crate::` or `super::`, so those of `use`, of `pub use` and
/// of expressions alike. Braces are multiplied out one level deep.
fn paths_in(code: &str) -> Vec<String> {
    let code = code.split("#[cfg(test)]\nmod tests {").next().unwrap();
    let code = String::from_iter(
        code.lines()
            .filter(|line| !line.trim_start().starts_with("//"))
            .map(|it| format!("{it}\n")),
    );
    let starts = code.match_indices("crate::").chain(code.match_indices("super::"));
    let mut paths = Vec::new();
    for (at, _) in starts.filter(|(at, _)| !code[..*at].ends_with("::")) {
        let is_in_path = |letter: char| letter.is_alphanumeric() || "_:".contains(letter);
        let rest = code[at..].trim_start_matches(is_in_path);
        let start = &code[at..code.len() - rest.len()];
        let names = rest.strip_prefix('{').map_or("", |list| list.split('}').next().unwrap());
        let mut names = Vec::from_iter(names.split(',').map(str::trim).filter(|it| !it.is_empty()));
        names.resize(names.len().max(1), "");
        paths.extend(names.iter().map(|name| format!("{start}{name}")));
    }
    paths
}

fn all_uses() -> Vec<Use> {
    let mut uses = Vec::new();
    for file in walkdir::WalkDir::new(source()).into_iter().flatten() {
        let name = file.path().strip_prefix(source()).unwrap().to_str().unwrap().replace('\\', "/");
        let Some(name) =
            name.strip_suffix(".rs").filter(|it| !it.contains("tests") && *it != "testing")
        else {
            continue;
        };
        let user = Module::from_iter(name.trim_end_matches("/mod").split('/').map(String::from));
        for text in paths_in(&std::fs::read_to_string(file.path()).unwrap()) {
            let mut path = user.clone();
            for part in text.split("::") {
                match part {
                    "crate" => path.clear(),
                    "super" => drop(path.pop()),
                    _ => path.push(part.to_string()),
                }
            }
            uses.push(Use { user: user.clone(), path });
        }
    }
    uses
}

#[test]
fn a_layer_uses_only_those_before_it() {
    let uses = all_uses();
    assert!(uses.len() > 1000);
    let layer = |module: &Module| LAYERS.iter().position(|name| *name == module[0]);
    for Use { user, path } in &uses {
        // What `lib.rs` passes on is in no layer, so it cannot hide where an item comes from.
        assert!(layer(path).is_some() && layer(path) <= layer(user), "{user:?} uses {path:?}");
    }
}

#[test]
fn the_graders_modules_import_in_one_direction() {
    let mut pairs = BTreeSet::new();
    for Use { user, path } in all_uses().into_iter().filter(|it| it.user[0] == "grade") {
        let shared = user.iter().zip(&path).take_while(|(a, b)| a == b).count();
        if 0 < shared && shared < user.len().min(path.len()) {
            // A parent uses its children, so they must not use what it defines or passes on.
            assert!(has_child(&path[..shared], &path[shared]), "{user:?} uses {path:?}");
            pairs.insert([user[..=shared].to_vec(), path[..=shared].to_vec()]);
        }
    }
    assert!(pairs.len() > 100);
    // Without a cycle, some module always imports nothing that is left.
    loop {
        let importers = BTreeSet::from_iter(pairs.iter().map(|[from, _]| from.clone()));
        let before = pairs.len();
        pairs.retain(|[_, to]| importers.contains(to));
        if pairs.len() == before {
            break;
        }
    }
    assert_eq!(pairs, BTreeSet::new());
}
