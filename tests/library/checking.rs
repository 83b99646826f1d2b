//! The checker: each ruling, each reason, and faults that other checkers have shipped.

use crate::phrase::says;
use crate::support::{interval, problems, query, seeded, solve, utf16, EXAMPLE, EXAMPLE_ANSWER};
use acoperire::{check, read_problem, Problem, Report, Score, Solver, Verdict, Verdict::*};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{select, Index};

/// The example with only K = 3: the answer is 1.5, with [1, 2.5] and [3, 4.5].
const ONE_QUERY: &str = "5 0 2 1 4 1 2 3 5 3 6 1 3";

fn report(input: &str, output: impl AsRef<[u8]>) -> Report {
    check(&read_problem(input.as_bytes()).unwrap(), output.as_ref()).unwrap()
}

#[track_caller]
fn assert_ruling(input: &str, output: &str, score: &str, verdict: Verdict, reason: &str) {
    let report = report(input, output);
    assert_eq!(report.score().to_string(), score, "{output:?}: {report:?}");
    let query = report.queries().iter().find(|query| query.verdict() == verdict);
    assert!(query.is_some_and(|query| says(query.message(), reason)), "{output:?}: {report:?}");
}

#[test]
fn the_statements_output_scores_eleven_twelfths() {
    let output = include_str!("../../examples/statement.out");
    assert_ruling(
        EXAMPLE,
        output,
        "91.66%",
        NotSmallest,
        "[4, 5.5], can start further left, as [3, 4.5]",
    );
    let score = report(EXAMPLE, output).score();
    assert_eq!((score.numerator(), score.denominator()), (11, 12));
}

#[test]
fn layout_costs_nothing() {
    let texts = [
        format!("\u{feff}{EXAMPLE_ANSWER}"),
        EXAMPLE_ANSWER.replace('\n', "\r\n"),
        EXAMPLE_ANSWER.replace('\n', " \n"),
        EXAMPLE_ANSWER.replace('\n', "\t"),
        EXAMPLE_ANSWER.trim_end().to_string(),
    ];
    let wide = [u16::to_le_bytes, u16::to_be_bytes].map(|order| utf16(EXAMPLE_ANSWER, order));
    for output in texts.map(String::into_bytes).into_iter().chain(wide) {
        assert_eq!(report(EXAMPLE, output).score(), Score::FULL);
    }
}

#[test]
fn a_wrong_length_costs_the_whole_test() {
    let first_is = |length: &str| EXAMPLE_ANSWER.replacen("3.5", length, 1);
    assert_ruling(EXAMPLE, &first_is("3.6"), "0%", LengthTooLong, "3.5 is enough");
    assert_ruling(
        EXAMPLE,
        &first_is("3.4"),
        "0%",
        LengthImpossible,
        "[0, 2] and [3, 6] lie 3.5 apart, and the only covering interval must hold both",
    );
    assert_ruling(ONE_QUERY, "1 0", "0%", LengthImpossible, "half of [1, 4] takes 1.5");
    for spelling in ["3.50", "+3.5", "3,5", "03.5", "35e-1"] {
        assert_ruling(
            EXAMPLE,
            &first_is(spelling),
            "0%",
            MalformedLength,
            "right value, but must be spelt 3.5",
        );
    }
    for junk in ["nan", "inf", "3.5x"] {
        assert_ruling(EXAMPLE, &first_is(junk), "0%", MalformedLength, "is not a number");
    }
    let almost = format!("3.5{}1", "0".repeat(60));
    assert_ruling(EXAMPLE, &first_is(&almost), "0%", MalformedLength, "too many digits");
}

#[test]
fn a_faulty_cover_keeps_three_quarters() {
    let cases = [
        ("0", CoverOmitted, "left out"),
        (
            "2 1 2.5 3.5 4.5",
            InvalidCover,
            "[3, 6] is not covered: its best overlap is 1, with [3.5, 4.5], and it needs 1.5",
        ),
        ("1 1 2.5", InvalidCover, "[3, 5] is not covered: its best overlap is 0, and it needs 1"),
        ("3 1 2 2 3 3 4.5", InvalidCover, "[1, 4] is not covered"),
        ("2 0.9 2.5 3 4.5", InvalidCover, "interval 1, [0.9, 2.5], is too long: 1.6"),
        ("2 2.5 1 3 4.5", InvalidCover, "is reversed"),
        ("2 3 4.5 1 2.5", InvalidCover, "interval 2, [1, 2.5], is out of order"),
        ("5 1 2 1 2 1 2 1 2.5 3 4.5", InvalidCover, "5 covering intervals are more than K = 3"),
        ("3 1 2.5 3 4.5 7 7", NotSmallest, "it has 3 intervals, and 2 would do"),
        ("2 1 2.5 3.3 4.8", NotSmallest, "[3.3, 4.8], can start further left"),
        ("2 1.0 2.5 3 4.5", MalformedCover, "\"1.0\" has the right value, but must be spelt 1"),
        ("2 1 2.5 3 nan", MalformedCover, "the right end \"nan\" is not a number"),
        ("2 1 2.5 3 4.5x", MalformedCover, "is not a number"),
        ("\n2\n1 2.5\n3", MalformedCover, "line 4, without the last 1 of 2"),
        ("\n2\n1 2.5", MalformedCover, "line 2 announces 2 intervals, but 1 follows"),
        ("\n2 1 2.5\n3", MalformedCover, "the output ends on line 3"),
        ("", MalformedCover, "without the count"),
        ("-2 1 2.5 3 4.5", MalformedCover, "must be a plain whole number"),
        ("99999999999999999999999 1 2.5", MalformedCover, "is far more than K"),
        ("2 1 2.5 3 4.5\n0", MalformedCover, "line 2: \"0\" follows the last answer"),
        ("0 1 2.5", MalformedCover, "follows the last answer"),
    ];
    for (cover, verdict, reason) in cases {
        assert_ruling(ONE_QUERY, &format!("1.5 {cover}"), "75%", verdict, reason);
    }
    assert_ruling("1 0 2 1 1", "1 1 -0 1", "75%", MalformedCover, "must be spelt 0");
    assert_ruling("2 0 1 10 12 1 2", "1 2 0.5 0.5 10 11", "75%", InvalidCover, "[0, 1] is not");
}

#[test]
fn a_rounded_value_is_said_to_have_lost_digits() {
    let input = "1 0 24691357 1 1";
    assert_ruling(input, "1.23457e+07 0", "0%", MalformedLength, "lost digits: it is 12345678.5,");
    assert_ruling(input, "12345678.5 1 0 1.23457e+07", "75%", MalformedCover, "lost digits");
    assert_ruling(input, "2.5e+07 0", "0%", MalformedLength, "digits may have been lost");
    let million = report("1 999999 1000000 1 1", "0.5 1 999999 1e+06").summary();
    assert_eq!(million.matches("print every digit").count(), 1, "{million}");
    assert!(!report(input, "1.23457e+07 0").summary().contains("12345700"));
}

#[test]
fn a_half_that_is_lost_beside_six_digits_may_have_been_rounded() {
    let hint = "100000 may be 100000.5 rounded";
    assert_ruling("1 0 200001 1 1", "100000 0", "0%", LengthImpossible, hint);
    assert_ruling("1 100000 100001 1 1", "0.5 1 100000 100000", "75%", InvalidCover, hint);
    assert_ruling("1 0 1999999 1 1", "1000000 0", "0%", LengthTooLong, "may be 999999.5");
    for (input, output) in [
        ("1 0 199999 1 1", "100000 0"),
        ("1 0 2000001 1 1", "1000000 0"),
        ("1 0 200001 1 1", "99999 0"),
        ("1 0 200002 1 1", "100000.5 0"),
    ] {
        assert!(!report(input, output).summary().contains("rounded"), "{input}: {output}");
    }
}

#[test]
fn a_cover_too_large_to_keep_is_judged_all_the_same() {
    let (input, idle) = ("2 0 2 10 12 1 1000000000", "5 5 ".repeat(5000));
    for (last, verdict, reason) in [
        ("10 11", NotSmallest, "it has 5002 intervals, and 2 would do"),
        ("10 10.5", InvalidCover, "[10, 12] is not covered: its best overlap is too short"),
        ("4 5", InvalidCover, "interval 5002, [4, 5], is out of order"),
        ("10 11.0", MalformedCover, "must be spelt 11"),
    ] {
        assert_ruling(input, &format!("1 5002 0 1 {idle} {last}"), "75%", verdict, reason);
    }
}

#[test]
fn later_lengths_count_only_if_they_can_be_found() {
    let rest = "1.5 2 1 2.5 3 4.5 1.5 2 1 2.5 3 4.5";
    assert_ruling(EXAMPLE, &format!("3.5 2 1 2 3 4 {rest}"), "91.66%", InvalidCover, "more than K");
    assert_ruling(EXAMPLE, &format!("3.5 1 x y {rest}"), "91.66%", MalformedCover, "not a number");
    assert_ruling(EXAMPLE, &format!("3.5 one 1 4.5 {rest}"), "0%", MissingLength, "not \"one\"");
    assert_ruling(EXAMPLE, "3.5\n1\n1 4.5\n", "0%", MissingLength, "ends on line 3");
    assert_ruling(EXAMPLE, "", "0%", MissingLength, "the output is empty");
}

#[test]
fn a_fault_has_the_line_at_which_the_answer_departs() {
    for (output, line) in [
        ("1.5\n2\n1 2.5\n3 4.5\n", None),
        ("\n2\n2\n1 2.5\n3 4.5\n", Some(2)),
        ("1.5\n0\n", Some(2)),
        ("1.5\n2\n1.0 2.5\n3 4.5\n", Some(3)),
        ("1.5\n2\n1 2.5\n3.3 4.8\n", Some(4)),
        ("1.5\n2\n1 2.5\n3 4.5\nend\n", Some(5)),
        ("1.5\n2\n1 2.5\n", Some(2)),
        ("", Some(1)),
    ] {
        assert_eq!(report(ONE_QUERY, output).queries()[0].line(), line, "{output:?}");
    }
}

#[test]
fn every_possible_score_is_exact() {
    for q in 1..=25u64 {
        for correct in 0..=q {
            let input = format!("1 0 2 {q} {}", "1 ".repeat(q as usize));
            let output =
                "1 1 0 1 ".repeat(correct as usize) + &"1 0 ".repeat((q - correct) as usize);
            let shown = report(&input, output).score().to_string();
            let (whole, decimals) = shown
                .trim_end_matches('%')
                .split_once('.')
                .unwrap_or((shown.trim_end_matches('%'), ""));
            assert_eq!(
                format!("{whole}{decimals:0<2}"),
                ((7500 * q + 2500 * correct) / q).to_string()
            );
        }
    }
}

fn is_one_printable_line(report: &Report) -> bool {
    let mut messages = report.queries().iter().map(|query| query.message());
    messages.all(|text| text.len() < 400 && text.bytes().all(|byte| (b' '..=b'~').contains(&byte)))
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn arbitrary_bytes_score_nothing(bytes in vec(any::<u8>(), 0..300)) {
        let report = report(EXAMPLE, bytes);
        prop_assert!(report.score() == Score::ZERO && is_one_printable_line(&report));
    }

    #[test]
    fn only_the_right_tokens_get_full_score(
        problem in problems(6),
        edits in vec((any::<Index>(), 0..2usize, select(&["", "0", "5", "9", " ", "\n", ".", "-", "e"][..])), 0..3),
    ) {
        let right = solve(problem.to_string());
        let mut output = right.clone();
        for (place, removed, inserted) in edits {
            let at = place.index(output.len());
            output.replace_range(at..at + removed, inserted);
        }
        let report = check(&problem, output.as_bytes()).unwrap();
        let is_right = output.split_whitespace().eq(right.split_whitespace());
        prop_assert_eq!(report.score() == Score::FULL, is_right);
        prop_assert!(is_one_printable_line(&report));
    }

    #[test]
    fn validity_follows_the_definition(
        given in vec((0..5i64, 1..5i64), 3..=4),
        mut cover in vec((-1..14i64, prop_oneof![Just(0), 0..3i64]), 1..=3),
    ) {
        let given: Vec<_> = given.iter().map(|&(start, size)| interval(start, start + size)).collect();
        let length = Solver::new(given.clone()).unwrap().length(query(3)).doubled();
        cover.sort();
        let ends: Vec<_> = cover.iter().map(|&(left, short)| (left, left + (length - short).max(0))).collect();
        let is_valid = given.iter().all(|given| {
            let (start, end) = (2 * given.start(), 2 * given.end());
            ends.iter().any(|&(left, right)| 2 * (right.min(end) - left.max(start)) >= end - start)
        });
        let half = |doubled: i64| doubled as f64 / 2.0;
        let pairs: String = ends.iter().map(|&(l, r)| format!(" {} {}", half(l), half(r))).collect();
        let output = format!("{} {}{pairs}", half(length), ends.len());
        let report = check(&Problem::new(given, vec![query(3)]).unwrap(), output.as_bytes()).unwrap();
        let verdict = report.queries()[0].verdict();
        prop_assert!(if is_valid { matches!(verdict, Correct | NotSmallest) } else { verdict == InvalidCover }, "{:?}", report);
    }
}

#[test]
fn a_wrong_length_does_not_hide_too_many_intervals() {
    let problem = acoperire::read_problem(&b"2 0 1 4 5 1 1"[..]).unwrap();
    let reason = |output: &str| check(&problem, output.as_bytes()).unwrap().summary();
    for length in ["0.5", "9"] {
        assert!(reason(&format!("{length} 2 0 0.5 4 4.5"))
            .ends_with("2 covering intervals are more than K"));
        assert!(!reason(&format!("{length} 1 0 0.5")).contains("more than K"));
    }
}
