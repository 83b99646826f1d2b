//! The folder of `--save`, as a teacher uses it over several days.

use super::zips::right;
use super::*;
use std::path::Path;

pub const WRONG: &str = "#include <stdio.h>\nint main() { getchar(); puts(\"7\"); }";
const FLAGS: &str = "--stdio --shrink-time 0";
/// What Dan's folder holds when he has no failing input, and has had another result.
const RENEWED: [&str; 5] = ["Dan.html", "earlier", "graded-sources", "report.txt", "result.json"];

pub fn class() -> Folder {
    let folder = folder();
    folder.write("t/example.in", EXAMPLE);
    folder.write("class/Ana/main.c", right());
    folder.write("class/Dan/main.c", WRONG);
    folder
}

pub fn save(folder: &Folder, arguments: &str) -> Run {
    grade(folder, "", &format!("{arguments} {FLAGS} --tests t --save back"))
}

pub fn way_back(name: &str, number: u32) -> String {
    let earlier = Path::new("back").join(name).join("earlier").join(number.to_string());
    format!("  To bring back the earlier work: acoperire grade {} --tests t", earlier.display())
}

/// The rows of `points.csv`, as `name=total`.
pub fn totals(folder: &Folder) -> Vec<String> {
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
        ("", "copy/Dan/main.c", "back"),
    ] {
        let folder = class();
        save(&folder, "class");
        let [ana, dan] = ["Ana", "Dan"].map(|it| folder.read(&format!("back/{it}/result.json")));
        ["class/Dan/main.c", "Dan.c", "copy/Dan/main.c"]
            .iter()
            .for_each(|it| folder.write(it, [right(), vec![b'\n']].concat()));
        let mut command = folder.command(BINARY);
        command.current_dir(folder.path(place)).args(["grade", work, "--save", root, "--tests"]);
        let run = Run::of(command.arg(folder.path("t")).args(FLAGS.split(' ')));
        assert!(
            run.status == 1 && run.out.ends_with("\n\nDan: 0 → 40\n") && run.err.is_empty(),
            "{run:?}"
        );
        assert_eq!(totals(&folder), ["Ana=40", "Dan=40"]);
        assert_eq!(folder.list("back/Dan"), RENEWED);
        assert_eq!(
            [folder.read("back/Ana/result.json"), folder.read("back/Dan/earlier/1/result.json")],
            [ana, dan]
        );
        assert_eq!(folder.read("back/Dan/earlier/1/graded-sources/main.c"), WRONG);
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
fn several_works_in_a_known_class_are_its_students_unless_they_divide_one_row() {
    let folder = class();
    folder.write("class/late/Eva.c", right());
    folder.write("class/late/Ion.c", WRONG);
    save(&folder, "class");
    folder.write("class/Dan/main.c", right());
    folder.write("class/Zoe/tema.c", WRONG);
    save(&folder, "class/Dan/main.c class/Zoe/tema.c class/late/Eva.c class/late/Ion.c");
    assert_eq!(totals(&folder), ["Ana=40", "Dan=40", "Eva=40", "Ion=0", "late=40", "Zoe=0"]);
    save(&folder, "class class/Ana").fails_with("acoperire grade class --save back");
}

#[test]
fn what_is_unclear_is_refused_with_the_command_that_settles_it() {
    let folder = class();
    folder.write("class/main.c", WRONG);
    save(&folder, "class");
    let before = folder.read("back/points.csv");
    folder.write("mail/Eva/tema.c", right());
    for work in ["mail/Eva/tema.c", "mail/Eva"] {
        let command = format!("acoperire grade {work} --student \"NAME\" --save back");
        save(&folder, work).fails_with(&command);
    }
    save(&folder, "mial.c --student Ana").fails_with("cannot read mial.c");
    grade(&folder, "", "class/Ana --tests t --save back/Dan").fails_with("use --save back");
    for name in ["a/Ana_1", "a/Dan_2", "b/Eva_3"] {
        folder.write(&format!("{name}_assignsubmission_file/main.c"), WRONG);
    }
    for arguments in ["a b", "a --student Ana"] {
        save(&folder, arguments).fails_with("acoperire grade a --save back");
    }
    assert_eq!(folder.read("back/points.csv"), before);

    folder.write("class/Dan/main.c", right());
    save(&folder, "class/Dan/main.c");
    assert!(save(&folder, "mail/Eva --student Eva").out.ends_with("New in the record: Eva\n"));
    assert_eq!(totals(&folder), ["Ana=40", "Dan=40", "Eva=40", "main=0"]);
}

#[test]
fn namesakes_with_new_numbers_are_told_apart_by_the_teacher_even_in_a_zip() {
    let folder = class();
    let download = |numbers: [u8; 2], sources: [Vec<u8>; 2]| {
        let names = numbers.map(|number| format!("Ana_{number}_assignsubmission_file/main.c"));
        folder.write("m.zip", zipped(names.iter().map(String::as_str).zip(sources)));
    };
    download([1, 2], [WRONG.into(), WRONG.into()]);
    save(&folder, "m.zip");
    download([7, 8], [WRONG.into(), right()]);
    save(&folder, "m.zip").fails_with("Ana_7_assignsubmission_file --student");
    let run = save(&folder, "m.zip/Ana_7_assignsubmission_file --student Ana_2");
    assert!(says(&run.out, "their numbers have changed: Ana_2 (2 → 7)"), "{run:?}");
    save(&folder, "m.zip");
    assert_eq!(totals(&folder), ["Ana_1=40", "Ana_2=0"]);
}

#[test]
fn a_run_says_what_it_changed_with_the_falls_first() {
    let folder = class();
    ["Ion", "Zoe"].iter().for_each(|it| folder.write(&format!("class/{it}/main.c"), right()));
    save(&folder, "class");
    fs::rename(folder.path("back/Zoe"), folder.path("back/Zoia")).unwrap();
    for (name, source) in
        [("Ana", right()), ("Dan", right()), ("Eva", right()), ("Zoe", WRONG.into())]
    {
        folder.write(&format!("week2/{name}.c"), source);
    }
    let news = format!(
        "\nZoia: 40 → 0\n{}\nDan: 0 → 40\nNew in the record: Eva\n\
         Not in this download, and so unchanged: Ion\n",
        way_back("Zoia", 1)
    );
    let run = save(&folder, "week2");
    assert!(run.out.contains(&news) && run.err.is_empty(), "{run:?}");
    assert_eq!(totals(&folder), ["Ana=40", "Dan=40", "Eva=40", "Ion=40", "Zoia=0"]);

    folder.write("week2/Dan.c", WRONG);
    let run = save(&folder, "week2/Dan.c --json");
    let notes = format!("note: Dan: 40 → 0\nnote: {}\n", way_back("Dan", 2));
    assert!(run.json()["points"] == 0 && run.err == notes, "{run:?}");
}

#[test]
fn the_record_grades_its_own_copies_again_with_each_students_settings() {
    let folder = class();
    folder.write("class/Eva/tema/main.c", "#include \"../lib/own.h\"");
    folder.write("class/Eva/lib/own.h", right());
    folder.write("class/Eva/old.c", WRONG);
    folder.write("class/Ion/tema.rar", "");
    fs::create_dir(folder.path("class/Zoe")).unwrap();
    save(&folder, "class");
    save(&folder, "class/Dan --time-limit 2.5");
    let before = folder.read("back/points.csv");
    fs::remove_dir_all(folder.path("class")).unwrap();

    grade(&folder, "", "back").fails_with("acoperire grade back --tests DIR");
    grade(&folder, "", "back --tests t --save other").fails_with("is a record");
    let run = grade(&folder, "", "back --tests t --shrink-time 0");
    assert!(run.out.starts_with("Read as a record") && !run.out.contains('→'), "{run:?}");
    assert_eq!(folder.read("back/points.csv"), before);
    assert_eq!(totals(&folder), ["Ana=40", "Dan=0", "Eva=40", "Ion=", "Zoe=0"]);
    assert!(!folder.path("back/Ana/earlier").exists());

    folder.write("back/Dan/graded-sources/main.c", right());
    let run = grade(&folder, "", "back/Dan --tests t --shrink-time 0");
    assert!(run.out.ends_with("Dan: 0 → 40\n"), "{run:?}");
    fs::remove_file(folder.path("back/Eva/graded-sources/own.h")).unwrap();
    let run = grade(&folder, "", "back --tests t --shrink-time 0 --time-limit 3");
    assert!(run.err.contains("the result of Eva stays as it is: cannot read"), "{run:?}");
    assert!(folder.read("back/Ana/result.json").contains("\"time_limit\": 3.0"));
    assert!(folder.read("back/Ana/earlier/1/result.json").contains("\"time_limit\": 1.0"));
    assert_eq!(totals(&folder), ["Ana=40", "Dan=40", "Eva=40", "Ion=", "Zoe=0"]);
}

#[test]
fn a_work_that_has_no_mark_keeps_its_reason_when_the_record_is_graded_again() {
    let folder = class();
    folder.write("class/Eva/tema.rar", "Rar!");
    save(&folder, "class");
    let files = || ["report.txt", "Eva.html"].map(|name| folder.read(&format!("back/Eva/{name}")));
    let before = files();
    assert!(before[1].contains("cannot grade tema.rar: it is an archive"), "{}", before[1]);
    for _ in 0..2 {
        save(&folder, "back");
        assert_eq!(files(), before);
    }
}

#[test]
fn a_saved_result_is_never_taken_for_a_work_without_a_source() {
    let folder = class();
    save(&folder, "class");
    save(&folder, "class/Dan --student Ana");
    grade(&folder, "", "back/Ana/earlier --tests t").fails_with("name one of them by its number");
    folder.write("copy/result.json", folder.read("back/Ana/result.json"));
    folder.write("copy/graded-sources/main.c", WRONG);
    save(&folder, "copy --student Ana").fails_with("its sources are in copy");
    save(&folder, "back --student Eva").fails_with("back has no folder of Eva");
    let run = save(&folder, "back/Ana/earlier/1/graded-sources --student Ana");
    assert!(run.out.ends_with("Ana: 0 → 40\n"), "{run:?}");
    assert!(save(&folder, "back --student ana --time-limit 2").out.contains("Points: 40"));
    assert!(!folder.path("back/Dan/earlier").exists());
    assert_eq!(totals(&folder), ["Ana=40", "Dan=0"]);
}

#[test]
fn an_edited_result_is_kept_and_a_copied_folder_is_named() {
    let folder = class();
    save(&folder, "class");
    let edited = folder.read("back/Ana/result.json").replace("has no tests", "was discussed");
    folder.write("back/Ana/result.json", &edited);
    folder.write("back/Ana - Copy/result.json", &edited);
    let run = save(&folder, "class");
    assert!(run.err.contains("the folders Ana and Ana - Copy are one student's"), "{run:?}");
    assert_eq!(folder.read("back/Ana/earlier/1/result.json"), edited);
    assert_eq!(folder.read("back/Ana - Copy/result.json"), edited);
    assert!(!folder.read("back/index.html").contains("identical"));
}

#[test]
fn the_record_remembers_its_language_and_its_decimals_even_without_its_ledger() {
    let folder = class();
    save(&folder, "class --lang ro --decimal-comma");
    for lost in [&[][..], &[".acoperire"], &["points.csv", "index.html"]] {
        lost.iter().for_each(|it| fs::remove_file(folder.path("back").join(it)).unwrap());
        let name = format!("Late{}", lost.len());
        assert_eq!(save(&folder, &format!("class/Ana --student {name}")).err, "");
        assert!(folder.read("back/points.csv").contains(&format!("{name};0;")));
        assert!(folder.read("back/index.html").contains(&name));
        assert!(folder.read(&format!("back/{name}/report.txt")).contains("Punctaj"));
    }
    save(&folder, "class --lang en --decimal-point");
    save(&folder, "class");
    assert!(folder.read("back/points.csv").contains("Ana,0,0,0,0,40,40,a subtask"));
}

#[test]
fn an_edited_table_stays_and_its_stand_in_goes_when_it_is_no_longer_needed() {
    let folder = class();
    save(&folder, "class");
    let edited =
        ["points.csv", "index.html"].map(|it| (it, folder.read(&format!("back/{it}")) + "!"));
    edited.iter().for_each(|(name, text)| folder.write(&format!("back/{name}"), text));
    assert!(save(&folder, "class --csv back/points.csv")
        .err
        .contains("the new one is points-2.csv"));
    for (name, text) in edited {
        assert_eq!(folder.read(&format!("back/{name}")), text);
        fs::remove_file(folder.path("back").join(name)).unwrap();
    }
    folder.write("back/points-3.csv", "the teacher's");
    save(&folder, "class");
    let names = [".acoperire", "Ana", "Dan", "index.html", "points-3.csv", "points.csv"];
    assert_eq!(folder.list("back"), names);
}

#[test]
fn a_report_alone_makes_no_record() {
    let folder = class();
    for place in ["back", "back/other"] {
        folder.write(&format!("{place}/report.txt"), "Points: 0 of 100\n");
    }
    save(&folder, "class/Dan/main.c");
    assert_eq!(folder.read("back/counterexample.in"), EXAMPLE);
}

/// Excel lets others read a table that it has open, but not replace it.
#[cfg(windows)]
#[test]
fn a_table_that_is_open_costs_no_result() {
    use std::os::windows::fs::OpenOptionsExt;
    let folder = class();
    save(&folder, "class");
    let mut options = fs::File::options();
    let _open = options.read(true).share_mode(1).open(folder.path("back/points.csv")).unwrap();
    let run = save(&folder, "class/Ana --student Eva");
    assert!(
        run.status == 2 && run.err.contains("close it") && run.err.contains("are safe"),
        "{run:?}"
    );
    assert!(folder.read("back/index.html").contains("Eva"));
}

/// A link that leads to itself cannot be read even by the administrator.
#[cfg(unix)]
#[test]
fn a_folder_that_cannot_be_read_is_named() {
    let folder = class();
    save(&folder, "class");
    std::os::unix::fs::symlink("Eva", folder.path("back/Eva")).unwrap();
    assert!(save(&folder, "class").err.contains("Eva is not in points.csv: cannot read"));
}

#[test]
fn a_result_is_renewed_in_place_only_if_it_is_the_same_again() {
    let folder = class();
    folder.write("class/Dan/main.c", include_str!("../../programs/faulty.c"));
    let flags = "class --tests t --shrink-time 0 --save back";
    grade(&folder, "OPEN_ENDS", flags);
    grade(&folder, "OPEN_ENDS", flags);
    assert!(!folder.path("back/Dan/earlier").exists());
    grade(&folder, "NONE", flags);
    assert_eq!(folder.list("back/Dan"), RENEWED);
    assert!(folder.path("back/Dan/earlier/1/counterexample.in").exists());

    let mut without_compiler = folder.command(BINARY);
    Run::of(without_compiler.env("CC", "absent").arg("grade").args(flags.split(' ')));
    assert!(folder.read("back/Dan/earlier/2/report.txt").contains("Points: 40 of 100"));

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
