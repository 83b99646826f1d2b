//! Typical reports, compared whole with those in `tests/reports`. `SNAPSHOTS=overwrite` renews them.

use crate::grade::diagnose::tests::connection::{Wired, Writes};
use crate::grade::diagnose::tests::fake::{ends, hangs, mistaken, prints, solves, solves_in, Fake};
use crate::grade::diagnose::tests::{
    graded, graded_with, options, source, Method, Task, ALL, RIGHT, SMALL,
};
use crate::grade::diagnose::Mistake::*;
use crate::grade::report::feedback::{Audience, Feedback};
use crate::grade::report::{text, Out};
use crate::grade::row::Grading;
use crate::grade::run::process::Ending;
use crate::message::Locale;
use snapbox::{assert_data_eq, Data};
use std::path::Path;

fn report(grading: &Grading, locale: Locale) -> String {
    let mut plain = anstream::StripStream::new(Vec::new());
    let out = &mut Out { writer: &mut plain, locale, width: 80 };
    let report = Feedback::of_grading(grading, Audience::User);
    text::write_headline(out, &report.headline).unwrap();
    text::write_body(out, &report).unwrap();
    String::from_utf8(plain.into_inner()).unwrap()
}

#[track_caller]
fn assert_report(name: &str, grading: &Grading) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/reports");
    let most_lines = if grading.diagnosis.causes.len() > 1 { 55 } else { 35 };
    for (locale, ending) in [(Locale::English, "txt"), (Locale::Romanian, "ro.txt")] {
        let report = report(grading, locale);
        assert!(report.lines().count() <= most_lines, "{report}");
        assert!(report.lines().all(|line| line.chars().count() <= 80), "{report}");
        let path = folder.join(format!("{name}.{ending}"));
        assert_data_eq!(report, Data::read_from(&path, None).raw());
    }
}

#[test]
fn mistakes_of_the_catalogue() {
    for (name, mistakes) in [
        ("right", &[][..]),
        ("sign-lost", &[SignOfHalfLost]),
        ("cover-omitted", &[CoverOmitted]),
        ("sorted-by-left-end", &[SortedByLeftEnd]),
        ("float-and-sweep", &[MidpointsInFloat, SweepFromLeft]),
        ("three-causes", &[EndNotHeld, SortedByLeftEnd, KeptRightOfZero, RightToLeft]),
    ] {
        assert_report(name, &graded(&mistaken(mistakes)));
    }
}

/// A search over real numbers ends a hair above the answer, and `ceil` then adds a step.
#[test]
fn a_right_test_with_a_rounded_search_is_not_told_that_its_test_is_wrong() {
    let search =
        |t: &Task| (Task { lower_bound: 0, ..*t }.least_length(t.k) + 1).max(t.lower_bound);
    let report = report(&graded(&Method { search, ..RIGHT }), Locale::English);
    let report = Vec::from_iter(report.split_whitespace()).join(" ");
    assert!(report.contains("1. Some lengths are 0.5 too long"), "{report}");
    assert!(
        report.contains("in place of <=, or is the result of the search rounded up?"),
        "{report}"
    );
}

#[test]
fn a_mistake_with_no_known_cause() {
    let lowers_k = Method { search: |t| t.least_length(t.k - t.k / 3), ..RIGHT };
    assert_report("unknown", &graded(&lowers_k));
}

#[test]
fn a_partial_solution_with_a_slip() {
    let slip = mistaken(&[NotSlidLeft]);
    let program = Fake(|problem| match problem.intervals().len() {
        1 => solves(problem),
        2 => prints(slip.output(problem)),
        _ => prints(""),
    });
    assert_report("partial", &graded(&program));
}

#[test]
fn a_crash_with_its_line() {
    let traceback =
        "Traceback (most recent call last):\n  File \"your_source.py\", line 2, in <module>\n\
                     IndexError: list index out of range";
    let program = Fake(|problem| match problem.intervals().len() {
        1 => ends(Ending::Exit(1), traceback),
        _ => solves(problem),
    });
    let source = source("a.py", "middles.sort()\ngap = middles[1] - middles[0]\n");
    assert_report("crash", &graded_with(&program, source, &options(SMALL)));
}

#[test]
fn a_crash_with_its_line_on_a_long_input() {
    let traceback =
        "Traceback (most recent call last):\n  File \"your_source.py\", line 2, in <module>\n\
                     IndexError: list assignment index out of range";
    let program = Fake(|problem| match problem.intervals().len() {
        ..=100 => solves(problem),
        _ => ends(Ending::Exit(1), traceback),
    });
    let source = source("a.py", "middles = [0] * 100\nmiddles[i] = s + d\n");
    assert_report("long-crash", &graded_with(&program, source, &options(SMALL)));
}

#[test]
fn the_keyboard_and_the_screen() {
    assert_report("wrong-file", &graded(&Wired { reads: "../stdin", writes: Writes::Screen }));
}

#[test]
fn programs_that_run_out_of_time() {
    let quadratic = Fake(|problem| solves_in((problem.intervals().len() as u64).pow(2), problem));
    assert_report("quadratic", &graded_with(&quadratic, None, &options(ALL)));
    let loops =
        Fake(|problem| if problem.intervals().len() == 7 { hangs() } else { solves(problem) });
    assert_report("outside-the-tests", &graded(&loops));
}
