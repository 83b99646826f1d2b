//! `explain`: the figures in the documentation, the JSON, and the limits of size.

use crate::check::folder_with_outputs;
use crate::support::{suite, Folder, Run, BINARY};
use serde_json::json;

#[test]
fn the_documented_figures_are_what_the_tool_draws() {
    let figures = [
        ("", include_str!("../../docs/example.svg")),
        ("-k 2", include_str!("../../docs/example-k2.svg")),
    ];
    for (flags, figure) in figures {
        let drawn = Folder::new().run(&format!("explain example.in {flags} --svg -")).succeeds();
        assert!(
            drawn == figure,
            "redraw with `acoperire explain examples/example.in {flags} --svg`"
        );
        assert!(!drawn.contains("<script") && !drawn.contains("href"));
    }
}

#[test]
fn json_has_both_kinds_of_certificate() {
    let answers = Folder::new().run("explain example.in --json").json()["answers"].take();
    let spread = json!({"kind": "spread", "intervals": [[0, 2], [3, 6]]});
    assert_eq!(
        answers[0],
        json!({"k": 1, "length": 3.5, "cover": [[1, 4.5]], "certificate": spread})
    );
    assert_eq!(answers[2]["certificate"], json!({"kind": "long-interval", "intervals": [[1, 4]]}));
}

#[test]
fn against_marks_the_mistake_and_gives_the_checkers_reason() {
    let folder = folder_with_outputs();
    let picture = folder.run("explain example.in --against partial -k 2").succeeds();
    assert!(
        picture.contains("[4, 5.5] first mistake")
            && picture.contains("valid but not the smallest")
    );
    folder.write("short", "3.5 1 1 4 1.5 0 1.5 3 9 -9999999999999999 5 5 0 9999999999999999");
    assert!(folder
        .run("explain example.in --against short")
        .succeeds()
        .contains("[3, 6] not covered"));
    let figure = folder.run("explain example.in --against junk --svg -").succeeds();
    assert!(figure.contains("translate:success&lt;") && !figure.contains('\x07'));
    folder.run("explain example.in --against right -k 4").fails_with("has no query with K = 4");
    folder.run("explain example.in --against right --svg right").fails_with("is also an input");
    folder.run("explain example.in -k 0").fails_with("expected a K from 1");
}

#[test]
fn every_test_of_the_suite_fits_the_window_and_a_megabyte() {
    let folder = Folder::new();
    for (test, width) in suite().iter().zip([40, 80, 123].into_iter().cycle()) {
        folder.write("test.in", &test.input);
        let run = Run::of(
            folder.command(BINARY).args(["explain", "test.in"]).env("COLUMNS", width.to_string()),
        );
        let picture = run.succeeds();
        assert!(
            picture.lines().all(|line| line.chars().count() <= width),
            "{}:\n{picture}",
            test.name
        );
        assert_eq!(picture.contains("Close-up"), test.problem.intervals().len() > 30);
        if test.name.ends_with("sum-of-k") {
            assert!(folder.run("explain test.in --svg -").succeeds().len() < 1_000_000);
        }
    }
}

#[test]
fn json_keeps_what_the_pictures_leave_out() {
    let folder = Folder::new();
    let intervals: String = (0..100).map(|i| format!("{} {}\n", i * i, i * i + 1)).collect();
    folder.write("many.in", format!("100\n{intervals}21\n{}", "50\n".repeat(21)));
    assert!(folder.run("explain many.in").succeeds().contains("Only the first 20 of 21 queries"));
    let answers = folder.run("explain many.in --json").json()["answers"].take();
    assert_eq!(answers[20]["certificate"]["intervals"].as_array().unwrap().len(), 51);
}

fn against(input: &str, output: &str, width: usize) -> String {
    let folder = Folder::new();
    folder.write("in", input);
    folder.write("out", output);
    let mut command = folder.command(BINARY);
    command.args(["explain", "in", "--against", "out"]).env("COLUMNS", width.to_string());
    Run::of(&mut command).succeeds()
}

#[test]
fn all_that_can_be_read_is_drawn_and_the_rest_is_named() {
    let three = |k: u8| format!("3 0 2 4 6 8 10 1 {k}");
    let crowd = format!("1 2003 0 1 4 5 8 9 {}", "20 20 ".repeat(2000));
    for (k, output, drawn, remark) in [
        (1, "8 3 0 1 4 5 8 9", 3, "more than K = 1."),
        (3, "1 3 0.0 1 4 5 8 9", 3, "must be spelt 0."),
        (3, "1.0 3.0 0 1 4 5 8 9", 3, "must be spelt 1."),
        (3, "1 3 0 1 4 x 8 9", 2, "3 intervals, 1 is missing or unreadable, and left out"),
        (3, "1 4 0 1 4 5 8 9", 3, "4 intervals, 1 is missing or unreadable, and left out"),
        (3, &crowd, 3, "of the output's 2003 intervals"),
    ] {
        let picture = against(&three(k), output, 140);
        let lane = |name| picture.lines().find(|line| line.starts_with(name)).unwrap();
        let covered = lane("given").split('┤').filter(|bar| bar.contains('━')).count();
        assert_eq!((lane("yours").matches('╞').count(), covered), (drawn, drawn), "{picture}");
        assert!(picture.replace('\n', " ").contains(remark), "{picture}");
    }
}

#[test]
fn no_label_overflows_a_narrow_window() {
    for cover in ["99999990.5 99999992", "-9999999999999999.5 9999999999999999.5", "0 0.5"] {
        let picture = against("1 99999990 99999993 1 1", &format!("1.5 1 {cover}"), 40);
        assert!(picture.lines().all(|line| line.chars().count() <= 40), "{picture}");
        assert!(picture.matches('✗').count() == 2, "{picture}");
    }
}

#[test]
fn many_queries_on_many_intervals_each_get_their_proof_and_their_reason() {
    let (folder, n) = (Folder::new(), 1000);
    let intervals: String = (0..n).map(|i| format!("{} {}\n", 4 * i, 4 * i + 2)).collect();
    folder.write("many.in", format!("{n}\n{intervals}{n}\n{}", "1\n".repeat(n)));
    let explained = folder.run("explain many.in --json").succeeds();
    assert_eq!(explained.matches(r#""intervals":[[0,2],[3996,3998]]"#).count(), n);
    for (answer, reason) in [
        ("1 0\n", "[0, 2] and [3996, 3998] lie 3996 apart"),
        ("3996 1 1 3996\n", "[3996, 3998] is not covered"),
    ] {
        folder.write("many.out", answer.repeat(n));
        assert_eq!(folder.run("check many.in many.out").out.matches(reason).count(), n);
    }
}

#[test]
fn a_cover_that_was_misread_is_not_drawn() {
    let picture = against("3 0 1 2 3 4 8 2 3 1", "2\n3\n0.5 2.5\n4 6\n5.5\n1\n0.5 6\n", 200);
    assert!(picture.contains("line 2 announces 3 intervals, but 2 follow"), "{picture}");
    assert!(!picture.contains("yours") && !picture.contains("[5.5, 1]"), "{picture}");
}

#[test]
fn a_figure_under_the_name_of_another_format_gets_a_warning() {
    let folder = folder_with_outputs();
    assert!(folder.run("explain example.in --svg a.png").err.contains("will hold an SVG picture"));
    assert_eq!(folder.run("explain example.in --svg a.SVG").err, "");
}
