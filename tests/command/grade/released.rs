//! Records that earlier releases have really written.

use super::record::{class, save, totals, way_back, WRONG};
use super::zips::right;
use super::*;
use std::collections::BTreeMap;
use std::path::Path;

/// In that record, Dan and Eva have late works. Ion's work came with a second download, and the
/// teacher has written into `Dan.html`.
#[test]
fn a_record_of_release_1_2_opens_whole_and_keeps_its_late_works() {
    for is_graded_again_first in [false, true] {
        let folder = class();
        let old = copy_saved(&folder, "97fd39d", "back");
        if is_graded_again_first {
            let run = grade(&folder, "", "back --tests t --shrink-time 0");
            assert!(run.err.starts_with("warning: a page that was edited has moved to"), "{run:?}");
            assert_eq!(run.err.lines().count(), 1);
            assert_eq!(folder.read("back/points.csv"), old["points.csv"]);
        }
        folder.write("class/Eva/tema.rar", "Rar!");
        folder.write("class/Ion/main.c", format!("{WRONG}\n"));
        let run = save(&folder, "class");
        let fall = format!("\nIon: 40 → 0\n{}\n", way_back("Ion", 2));
        assert!(run.out.contains(&fall) && run.out.contains("counts: Dan, Eva\n"), "{run:?}");
        assert_eq!(totals(&folder), ["Ana=40", "Dan=40", "Eva=40", "Ion=0"]);
        assert!(folder.read("back/Dan/Dan.html").contains("Points: 40 of 100"));
        assert!(!folder.path("back/Dan/Dan-2.html").exists());
        assert_eq!(folder.read("back/Dan/earlier/2/Dan.html"), old["Dan/Dan.html"]);
        for (name, text) in old.iter().filter(|(name, _)| name.contains("earlier")) {
            assert_eq!(&folder.read(&format!("back/{name}")), text);
        }
        for work in ["Ion/earlier/2", "Dan/earlier/1"] {
            grade(&folder, "", &format!("back/{work} --tests t --shrink-time 0"));
        }
        assert_eq!(totals(&folder), ["Ana=40", "Dan=0", "Eva=40", "Ion=40"]);
    }
}

#[test]
fn a_record_of_release_1_1_opens_whole() {
    let folder = class();
    let old = copy_saved(&folder, "8ac33a9", "back");
    grade(&folder, "", "back --tests t").fails_with("Ana_11, Ana_19, Dan, Ștefan");
    fs::rename(folder.path("back/Ana_19"), folder.path("back/Ana Pop")).unwrap();
    for (name, source) in [("Ana_11", right()), ("Ana_19", right())] {
        folder.write(&format!("m/{name}_assignsubmission_file/main.c"), source);
    }
    let run = save(&folder, "m");
    assert!(run.out.contains("\nAna Pop: 0 → 40\n") && run.err.is_empty(), "{run:?}");
    for (name, bytes) in old.iter().filter(|(name, _)| name.contains('/')) {
        let place = match name.split_once('/').unwrap() {
            ("Ana_11", file) if !file.starts_with("earlier") => format!("Ana_11/earlier/2/{file}"),
            ("Ana_19", file) => format!("Ana Pop/earlier/1/{file}"),
            _ => name.clone(),
        };
        assert_eq!(&folder.read(&format!("back/{place}")), bytes);
    }
    let run = grade(&folder, "", "back --tests t --shrink-time 0");
    assert!(run.err.contains("stay as they are") && run.err.contains(": Dan, Ștefan"), "{run:?}");
    let table = folder.read("back/points.csv");
    let old_rows = Vec::from_iter(old["points.csv"].lines());
    assert!(old_rows[3..].iter().all(|row| table.contains(row)), "{table}");
    assert!(table.contains("\nAna Pop;0;0;0;0;40;40;un subtask") && table.lines().count() == 5);

    folder.write("anywhere/Dan/main.c", right());
    assert!(save(&folder, "anywhere/Dan/main.c").out.ends_with("Dan: 0 → 40\n"));
}

/// Copies what that release has really written, and returns the files by their paths.
fn copy_saved(folder: &Folder, release: &str, place: &str) -> BTreeMap<String, String> {
    let old = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/saved").join(release);
    let mut files = BTreeMap::new();
    for file in walkdir::WalkDir::new(&old).into_iter().flatten().filter(|it| it.path().is_file()) {
        let name = file.path().strip_prefix(&old).unwrap().to_str().unwrap().replace('\\', "/");
        let text = fs::read_to_string(file.path()).unwrap();
        folder.write(&format!("{place}/{name}"), &text);
        files.insert(name, text);
    }
    files
}

#[test]
fn what_earlier_releases_saved_is_kept_whole() {
    for release in ["7961975-en", "7961975-ro"] {
        let folder = class();
        let old = copy_saved(&folder, release, "back");
        copy_saved(&folder, release, "class/old");
        assert_eq!(old.len(), 6);
        assert!(save(&folder, "class").err.contains("until they are graded again: 1"));
        for (name, text) in old {
            let place = name.replace("Ana/", "Ana/earlier/1/").replace("Dan/", "Dan/earlier/1/");
            assert_eq!(folder.read(&format!("back/{place}")), text);
        }
        assert_eq!(totals(&folder), ["Ana=40", "Dan=0"]);
        assert!(folder.read("back/index.html").contains("href=\"Ion/report.txt\""));
    }
}
