//! The rule of `docs/code.md` that no two modules of the grader import each other.

use std::collections::BTreeSet;
use std::path::Path;

type Module = Vec<String>;

/// Each path that `use` brings in, with its braces multiplied out one level deep.
fn imported_paths(code: &str) -> Vec<String> {
    let mut paths = Vec::new();
    for statement in code.split("\nuse ").skip(1).filter_map(|rest| rest.split(';').next()) {
        let (start, list) = statement.split_once('{').unwrap_or(("", statement));
        let names = list.split([',', '}']).map(str::trim).filter(|name| !name.is_empty());
        paths.extend(names.map(|name| format!("{start}{name}")));
    }
    paths
}

/// The pairs of siblings of which the first imports something from the second.
fn imports_between_siblings() -> BTreeSet<[Module; 2]> {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut pairs = BTreeSet::new();
    for file in walkdir::WalkDir::new(source.join("grade")).into_iter().flatten() {
        let name = file.path().strip_prefix(&source).unwrap().to_str().unwrap().replace('\\', "/");
        let Some(name) = name.strip_suffix(".rs").filter(|it| !it.contains("tests")) else {
            continue;
        };
        let own = Module::from_iter(name.trim_end_matches("/mod").split('/').map(String::from));
        for path in imported_paths(&std::fs::read_to_string(file.path()).unwrap()) {
            let mut other = own.clone();
            for part in path.split("::") {
                match part {
                    "crate" => other.clear(),
                    "super" => drop(other.pop()),
                    _ => other.push(part.to_string()),
                }
            }
            let shared = own.iter().zip(&other).take_while(|(a, b)| a == b).count();
            if 0 < shared && shared < own.len().min(other.len()) {
                // A parent uses its children, so they must not use what it defines or passes on.
                assert!(other[shared].starts_with(char::is_lowercase), "{name} imports {path}");
                pairs.insert([own[..=shared].to_vec(), other[..=shared].to_vec()]);
            }
        }
    }
    pairs
}

#[test]
fn the_graders_modules_import_in_one_direction() {
    let mut pairs = imports_between_siblings();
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
