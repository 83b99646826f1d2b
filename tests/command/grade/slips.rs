//! What a teacher says to a record wins over what its files suggest, and a slip changes nothing.

use super::record::{class, save, totals, way_back, WRONG};
use super::zips::right;
use super::*;

/// A record in which Dan has sent a right work by e-mail.
fn with_late_work() -> Folder {
    let folder = class();
    save(&folder, "class");
    folder.write("mail.c", [right(), vec![b'\n']].concat());
    save(&folder, "mail.c --student Dan");
    folder
}

#[test]
fn only_a_download_with_a_new_work_replaces_a_late_one() {
    let folder = with_late_work();
    let keeps_it = || {
        let run = save(&folder, "class");
        assert!(run.out.contains("so the work in the record\ncounts: Dan\n"), "{run:?}");
        assert_eq!(totals(&folder), ["Ana=40", "Dan=40"]);
    };
    keeps_it();
    fs::remove_file(folder.path("class/Dan/main.c")).unwrap();
    keeps_it();
    folder.write("class/Dan/main.c", WRONG);
    keeps_it();
    folder.write("class/Dan/main.c", format!("{WRONG} // newer"));
    assert!(save(&folder, "class").out.contains(&way_back("Dan", 2)));
    grade(&folder, "", "back/Dan/earlier/2 --tests t --shrink-time 0");
    keeps_it();
}

#[test]
fn a_late_work_that_the_record_cannot_grade_again_stays_too() {
    let folder = with_late_work();
    fs::remove_dir_all(folder.path("back/Dan/graded-sources")).unwrap();
    assert!(save(&folder, "class").err.contains("the result of Dan stays as it is"));
    assert_eq!(totals(&folder), ["Ana=40", "Dan=40"]);
}

#[test]
fn a_regrade_names_the_other_sources_in_the_record_and_uses_none() {
    let folder = class();
    save(&folder, "class");
    folder.write("back/class.zip", zipped([("Ana.c", right()), ("Dan.c", right())]));
    folder.write("back/Dan/mended.c", right());
    let run = grade(&folder, "", "back --tests t --shrink-time 0 --time-limit 2");
    assert!(run.err.contains("mended.c and back") && run.err.contains("class.zip"), "{run:?}");
    assert!(folder.read("back/Dan/result.json").contains("\"time_limit\": 2.0"));
    for arguments in ["back --student Dan", "back/Dan"] {
        save(&folder, arguments);
        assert_eq!(totals(&folder), ["Ana=40", "Dan=0"]);
    }
    save(&folder, "back/Ana --student Dan").fails_with("has no folder of Dan");
}

#[test]
fn a_class_that_holds_its_own_record_says_when_nothing_is_saved() {
    let folder = class();
    folder.write("back/Ana.c", right());
    folder.write("back/Dan.c", WRONG);
    save(&folder, "back");
    folder.write("back/Dan.c", right());
    let run = grade(&folder, "", "back --stdio --tests t");
    assert!(run.err.contains("nothing is saved") && run.err.contains("--save back"), "{run:?}");
    assert_eq!(totals(&folder), ["Ana=40", "Dan=0"]);
    save(&folder, "back");
    assert_eq!(totals(&folder), ["Ana=40", "Dan=40"]);
}

#[test]
fn other_tests_and_limits_are_told_with_the_flags_that_keep_the_classs() {
    let folder = class();
    assert_eq!(save(&folder, "class --time-limit 2").err, "");
    assert!(save(&folder, "class/Dan").err.ends_with("use --time-limit 2\n"));
    folder.write("other/a.in", "1 0 2 1 1");
    let run = grade(&folder, "", "class/Dan --tests other --shrink-time 0 --save back");
    let flags = "for Dan. To grade as the class was graded, use --tests DIR --time-limit 2 --stdio";
    assert!(run.err.contains(flags), "{run:?}");

    grade(&folder, "", "back --tests t --shrink-time 0 --no-stdio");
    assert_eq!(totals(&folder), ["Ana=0", "Dan=0"]);
    assert!(save(&folder, "back").err.contains("--no-stdio"));
    assert_eq!(totals(&folder), ["Ana=40", "Dan=0"]);
}

#[test]
fn a_student_who_needs_the_teachers_tests_does_not_stop_the_others() {
    let folder = class();
    save(&folder, "class/Ana");
    folder.write("Eva.c", "main(");
    grade(&folder, "", "Eva.c --student Eva --save back");
    let run = grade(&folder, "", "back --time-limit 3");
    assert!(run.err.contains("your own tests: Ana. Name those tests again"), "{run:?}");
    assert!(folder.read("back/Eva/result.json").contains("\"time_limit\": 3.0"));
    assert_eq!(totals(&folder), ["Ana=40", "Eva=0"]);
}

#[test]
fn a_source_that_was_edited_in_the_record_is_named_and_has_no_way_back() {
    let folder = class();
    save(&folder, "class");
    folder.write("back/Ana/graded-sources/main.c", WRONG);
    let run = save(&folder, "back");
    assert!(run.err.contains("the source of Ana was edited inside the record"), "{run:?}");
    assert!(run.out.contains("Ana: 40 → 0") && !run.out.contains("bring back"), "{run:?}");
}

#[test]
fn a_label_is_remembered_only_if_it_is_the_students_own() {
    let moodle = |name: &str| format!("{name}_assignsubmission_file_a.c");
    for (file, name, number) in [
        (moodle("Ana_19"), "Junior", json!("19")),
        (moodle("Ana_11"), "Junior", json!(null)),
        (moodle("Ana_19"), "Dan", json!("12")),
        ("ana_190_900_a.c".into(), "Junior", json!("190")),
        ("popeva_123_900_a.c".into(), "Eva-Pop", json!("123")),
        ("tema_2026_0328_v1.c".into(), "Eva", json!(null)),
    ] {
        let folder = class();
        ["Ana_11", "Dan_12"].iter().for_each(|it| folder.write(&format!("m/{}", moodle(it)), ""));
        save(&folder, "m");
        folder.write(&file, "");
        save(&folder, &format!("{file} --student {name}"));
        let result: Value =
            serde_json::from_str(&folder.read(&format!("back/{name}/result.json"))).unwrap();
        assert_eq!(result["handed_in_as"]["number"], number, "{file} for {name}");
    }
}

#[test]
fn a_student_who_is_named_like_a_systems_folder_gets_a_row() {
    let folder = class();
    for name in ["Recycler", "LOST.DIR", ".Eva"] {
        save(&folder, &format!("class/Ana --student {name}"));
    }
    assert_eq!(totals(&folder), [".Eva=40", "LOST.DIR=40", "Recycler=40"]);
}

#[cfg(unix)]
#[test]
fn the_way_back_can_be_pasted_into_a_shell() {
    let folder = class();
    folder.write("class/O'Neil $HOME & \"Co\"/main.c", right());
    save(&folder, "class");
    folder.write("class/O'Neil $HOME & \"Co\"/main.c", WRONG);
    let printed = save(&folder, "class").out;
    let command = printed.lines().find_map(|line| line.split_once("work: acoperire")).unwrap().1;
    assert!(folder.shell(&format!("$0{command}")).out.ends_with("\"Co\": 0 → 40\n"));
}

#[test]
fn a_work_for_a_damaged_folder_does_not_go_to_its_renamed_namesake() {
    let folder = class();
    save(&folder, "class");
    fs::rename(folder.path("back/Dan"), folder.path("back/Daniel")).unwrap();
    folder.write("back/Dan/result.json", "{");
    assert!(save(&folder, "class/Ana --student Dan").err.contains("of Dan was not saved"));
    assert_eq!(totals(&folder), ["Ana=40", "Daniel=0"]);
}
