//! The folder of `--save`, as a teacher uses it over several days.

use super::zips::right;
use super::*;
use std::path::Path;

const WRONG: &str = "#include <stdio.h>\nint main() { getchar(); puts(\"7\"); }";
const FLAGS: &str = "--stdio --shrink-time 0";
const RENEWED: [&str; 2] = ["report.txt", "result.json"];

fn class() -> Folder {
    let folder = folder();
    folder.write("t/example.in", EXAMPLE);
    folder.write("class/Ana/main.c", right());
    folder.write("class/Dan/main.c", WRONG);
    folder
}

fn save(folder: &Folder, arguments: &str) -> Run {
    grade(folder, "", &format!("{arguments} {FLAGS} --tests t --save back"))
}

/// The rows of `points.csv`, as `name=total`.
fn totals(folder: &Folder) -> Vec<String> {
    let total = |cells: Vec<&str>| format!("{}={}", cells[0], cells[6]);
    folder
        .read("back/points.csv")
        .lines()
        .skip(1)
        .map(|row| total(row.split(',').collect()))
        .collect()
}

#[test]
fn one_student_is_renewed_from_any_folder_and_the_earlier_result_is_kept() {
    for (place, work, root) in [
        ("class/Dan", ".", "../../back"),
        ("class/Dan", "main.c", "../../back"),
        ("", "class/Dan/main.c", "back/Dan"),
        ("", "Dan.c", "back"),
    ] {
        let folder = class();
        save(&folder, "class");
        let [ana, dan] = ["Ana", "Dan"].map(|it| folder.read(&format!("back/{it}/result.json")));
        ["class/Dan/main.c", "Dan.c"]
            .iter()
            .for_each(|it| folder.write(it, [right(), vec![b'\n']].concat()));
        let mut command = folder.command(BINARY);
        command.current_dir(folder.path(place)).args(["grade", work, "--save", root, "--tests"]);
        let run = Run::of(command.arg(folder.path("t")).args(FLAGS.split(' ')));
        assert!(
            run.status == 1 && run.err.contains("the earlier result of Dan is now in"),
            "{run:?}"
        );
        assert_eq!(totals(&folder), ["Ana=40", "Dan=40"]);
        assert_eq!(folder.list("back/Dan"), [&["earlier"][..], &RENEWED].concat());
        assert_eq!(
            [folder.read("back/Ana/result.json"), folder.read("back/Dan/earlier/1/result.json")],
            [ana, dan]
        );
        assert_eq!(folder.list("back/Dan/earlier/1").len(), 5);
    }
}

#[test]
fn a_students_folder_is_not_taken_for_a_class_of_its_files() {
    let folder = class();
    folder.write("class/Eva/tema/first.c", WRONG);
    save(&folder, "class");
    folder.write("class/Eva/tema/second.c", right());
    for work in ["class/Eva", "class/Eva/tema"] {
        save(&folder, work);
        assert_eq!(totals(&folder), ["Ana=40", "Dan=0", "Eva=40"]);
    }
}

#[test]
fn a_file_that_is_nobodys_or_could_be_two_students_touches_nobody() {
    let folder = class();
    folder.write("class/main.c", WRONG);
    save(&folder, "class");
    let before = folder.read("back/points.csv");
    folder.write("Eva.c", right());
    folder.write("class/Dan/main.c", right());
    assert!(save(&folder, "Eva.c").err.contains("is the work of no student"));
    assert!(save(&folder, "class/Dan/main.c")
        .err
        .contains("more than one student in back (Dan and main)"));
    assert_eq!(folder.read("back/points.csv"), before);
    folder.write("Eva/main.c", right());
    assert!(save(&folder, "Eva").err.contains("Eva is a new student"));
    assert_eq!(totals(&folder), ["Ana=40", "Dan=0", "Eva=40", "main=0"]);
}

#[test]
fn the_same_source_is_renewed_in_place_unless_that_would_lose_something() {
    let folder = class();
    folder.write("class/Dan/main.c", include_str!("../../programs/faulty.c"));
    let flags = "class --tests t --shrink-time 0 --save back";
    grade(&folder, "OPEN_ENDS", flags);
    assert_eq!(folder.list("back/Dan").len(), 5);
    grade(&folder, "NONE", flags);
    assert_eq!(folder.list("back/Dan"), RENEWED);

    let mut without_compiler = folder.command(BINARY);
    Run::of(without_compiler.env("CC", "absent").arg("grade").args(flags.split(' ')));
    assert!(folder.read("back/Dan/earlier/1/report.txt").contains("Points: 40 of 100"));

    let alone = "class/Dan/main.c --tests t --shrink-time 0 --save alone";
    grade(&folder, "OPEN_ENDS", alone);
    assert!(grade(&folder, "NONE", alone).err.contains("counterexample.in is an earlier one"));
}

#[test]
fn a_damaged_or_newer_result_is_named_and_left_alone() {
    for (content, why) in
        [("{\"format\": 1, \"na", "it is damaged"), ("{\"format\": 2}", "a newer release")]
    {
        let folder = class();
        folder.write("back/Ana/result.json", content);
        let run = save(&folder, "class");
        assert!(run.status == 2 && run.err.contains("the result of Ana was not saved"), "{run:?}");
        assert!(run.err.contains(why) && folder.read("back/index.html").contains(why), "{run:?}");
        assert_eq!(
            (folder.list("back/Ana").len(), &*folder.read("back/Ana/result.json")),
            (1, content)
        );
        assert_eq!(totals(&folder), ["Dan=0"]);
    }
}

#[test]
fn other_limits_and_identical_sources_are_stated() {
    let folder = class();
    folder.write("class/Eva/main.c", right());
    assert!(save(&folder, "class").out.contains("The sources of Ana and Eva are identical."));
    save(&folder, "class/Dan --time-limit 2.5 --decimal-comma");
    let (table, page) = (folder.read("back/points.csv"), folder.read("back/index.html"));
    assert!(
        table.contains("\nDan;0;") && table.matches("different tests or limits").count() == 1,
        "{table}"
    );
    assert!(
        page.contains("2.5 s, 256 MiB") && page.contains("Ana and Eva are identical"),
        "{page}"
    );
}

#[test]
fn what_earlier_releases_saved_is_kept_whole() {
    for release in ["7961975-en", "7961975-ro"] {
        let folder = class();
        let old = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/saved").join(release);
        let files =
            walkdir::WalkDir::new(&old).into_iter().flatten().filter(|it| it.path().is_file());
        let names =
            Vec::from_iter(files.map(|it| {
                it.path().strip_prefix(&old).unwrap().to_str().unwrap().replace('\\', "/")
            }));
        let content = |name: &str| fs::read_to_string(old.join(name)).unwrap();
        assert_eq!(names.len(), 6);
        names.iter().for_each(|name| folder.write(&format!("back/{name}"), content(name)));
        names.iter().for_each(|name| folder.write(&format!("class/old/{name}"), content(name)));
        assert!(save(&folder, "class").err.contains("until they are graded again: 1"));
        for name in &names {
            let place = name.replace("Ana/", "Ana/earlier/1/").replace("Dan/", "Dan/earlier/1/");
            assert_eq!(folder.read(&format!("back/{place}")), content(name));
        }
        assert_eq!(totals(&folder), ["Ana=40", "Dan=0"]);
        assert!(folder.read("back/index.html").contains("href=\"Ion/report.txt\""));
    }
}

#[test]
fn runs_at_the_same_time_all_keep_their_students() {
    let folder = class();
    let names = ["a", "b", "c", "d", "e", "f"];
    std::thread::scope(|scope| {
        for name in names {
            folder.write(&format!("{name}/{name}/Main.java"), "");
            folder.write(&format!("{name}/all/Main.java"), name);
            let folder = &folder;
            scope.spawn(move || folder.run(&format!("grade {name} --tests t --save new/back")));
        }
    });
    assert_eq!(folder.read("new/back/points.csv").lines().count(), 2 + names.len());
    assert_eq!(folder.list("new/back/all/earlier").len(), names.len() - 1);
}

/// A limit on the size of files stands in for the full disk.
#[cfg(unix)]
#[test]
fn a_result_that_cannot_be_written_leaves_the_old_one_whole() {
    let folder = class();
    save(&folder, "class");
    let before = folder.read("back/Dan/result.json");
    folder.write("Dan/main.java", "");
    let run = folder.shell("trap '' XFSZ; ulimit -f 0; $0 grade Dan --tests t --save back");
    assert!(run.status == 2 && run.err.contains("the result of Dan was not saved"), "{run:?}");
    assert_eq!((folder.read("back/Dan/result.json"), totals(&folder).len()), (before, 2));
    assert!(folder.read("back/Dan/report.txt").contains("Points: 0 of 100"));
}

#[cfg(unix)]
#[test]
fn students_with_alike_names_do_not_share_a_folder() {
    let folder = folder();
    for name in ["x:y", "x?y", "x_y"] {
        folder.write(&format!("class/{name}.java"), "");
    }
    grade(&folder, "", "class --tests . --save back");
    for (saved, name) in [("x_y", "x_y"), ("x_y (2)", "x:y"), ("x_y (3)", "x?y")] {
        let report = folder.read(&format!("back/{saved}/report.txt"));
        assert!(report.starts_with(&format!("class/{name}.java")), "{report}");
    }
}
