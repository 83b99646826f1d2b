//! Which version of a student counts, and what JSON says of a class.

use crate::grade::class::{Roster, Student};
use crate::grade::compile::not_graded::CompileError;
use crate::grade::diagnose::tests::fake::mistaken;
use crate::grade::diagnose::tests::graded;
use crate::grade::diagnose::Mistake::*;
use crate::grade::report::feedback::{Audience, Feedback};
use crate::grade::report::table::{self, Decimals};
use crate::grade::report::{json, text};
use crate::grade::row::{GradedVersion, Row};
use crate::message::Locale;
use crate::system::error::Error;
use serde_json::json;

/// A student with these versions. The name of each says what becomes of it.
fn row(names: &[&str]) -> Row {
    let version = |name: &&str| {
        let outcome = match *name {
            "right" => Ok(graded(&mistaken(&[]))),
            "broken" => Err(CompileError::NotUtf8 { line: 1 }.into()),
            "no compiler" => Err(Error::from(say!("install one", "instalează unul")).into()),
            "lengths" => Ok(graded(&mistaken(&[CoverOmitted]))),
            "doubled" => Ok(graded(&mistaken(&[PrintedDoubled]))),
            _ => Ok(graded(&mistaken(&[KIgnored]))),
        };
        GradedVersion { path: name.into(), digest: None, is_model: false, outcome }
    };
    let student = Student { name: "Ana".into(), path: "Ana".into(), ..Student::default() };
    Row::new(&student, names.iter().map(version).collect())
}

#[test]
fn the_best_version_counts() {
    for (versions, counted) in [
        (["lengths", "right"], "right"),
        (["broken", "doubled"], "doubled"),
        (["no compiler", "right"], "right"),
        (["no compiler", "lengths"], "lengths"),
        (["broken", "no compiler"], "no compiler"),
    ] {
        assert_eq!(row(&versions).counted.path.to_str(), Some(counted));
    }
}

#[test]
fn a_row_that_the_machine_could_not_grade_has_no_number() {
    let rows = [row(&["no compiler"]), row(&["no compiler", "lengths"]), row(&["broken"])];
    let mut csv = Vec::new();
    table::write_csv(
        &mut csv,
        &rows.each_ref().map(table::standing_alone),
        Decimals::Point,
        Locale::English,
    )
    .unwrap();
    let lines = [
        "Ana,,,,,,,not graded: install one,no compiler",
        "Ana,7.5,7.5,15,15,30,75,\"the cover is left out (lengths counts; no compiler was not graded: \
         install one); these files may be several students'\",lengths",
        "Ana,0,0,0,0,0,0,\"compile error: line 1 is not in the UTF-8 encoding; save the file as UTF-8\",broken",
    ];
    assert_eq!(Vec::from_iter(String::from_utf8(csv).unwrap().lines().skip(1)), lines);
    assert_eq!(rows.each_ref().map(|row| !row.is_final()), [true, true, false]);
    let report = Feedback::of(&rows[0].counted, Audience::User);
    let report =
        String::from_utf8(text::for_student(&rows[0], &report, Locale::English).unwrap()).unwrap();
    assert!(report.contains("No mark") && !report.contains("Points"), "{report}");
    let keys = &json::class(&rows, &Roster::default())["solutions"][0];
    assert_eq!([&keys["points"], &keys["error"]], [&json!(0), &json!("install one")]);
}

#[test]
fn json_gives_each_lost_subtask_its_reason_and_an_input_of_its_own() {
    let report = json::grading(&graded(&mistaken(&[LongestIgnored, EndNotHeld])));
    let subtasks = report["subtasks"].as_array().unwrap();
    assert!(subtasks.iter().all(|it| it["reason"].is_string()), "{report}");
    assert!(subtasks[0]["counterexample"]["input"].as_str().unwrap().starts_with("1\n"));
    assert!(subtasks[1]["counterexample"]["input"].as_str().unwrap().starts_with("2\n"));
    let right = &json::grading(&graded(&mistaken(&[])))["subtasks"][0];
    assert_eq!([right.get("reason"), right.get("counterexample")], [Some(&json!(null)); 2]);
}

#[test]
fn json_has_the_other_versions_and_the_commonest_causes() {
    let rows = [row(&["K ignored"]), row(&["broken", "lengths", "K ignored"]), row(&["lengths"])];
    let class = json::class(&rows, &Roster::default());
    let others = json!([
        {"path": "K ignored", "points": 30, "reason": "only K = 1 is solved"},
        {"path": "broken", "points": 0, "reason": "compile error: line 1 is not in the UTF-8 encoding; save the file as UTF-8"},
    ]);
    assert_eq!(class["solutions"][1]["other_versions"], others);
    let causes = json!([{"cause": "the cover is left out", "students": 2}, {"cause": "only K = 1 is solved", "students": 1}]);
    assert_eq!(class["causes"], causes);
}
