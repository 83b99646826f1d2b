//! The validator: subtasks, each rule with its line, and the limits from both sides.

use crate::support::{problems, seeded};
use acoperire::{read_problem, validate, Subtask};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{select, Index};

fn subtasks(text: &str) -> Vec<u8> {
    validate(text.as_bytes()).unwrap().subtasks().iter().map(|subtask| subtask.number()).collect()
}

fn violations(text: &str) -> Vec<String> {
    validate(text.as_bytes()).unwrap().violations().iter().map(ToString::to_string).collect()
}

#[test]
fn names_every_subtask_that_is_met() {
    assert_eq!(subtasks("1\n0 100000000\n1\n1\n"), [1, 3, 4, 5]);
    assert_eq!(subtasks("1\n0 1\n2\n1\n1\n"), [1, 4, 5]);
    assert_eq!(subtasks("2\n3 4\n0 2\n1\n2\n"), [2, 4, 5]);
    assert_eq!(subtasks("2\n0 2\n2 4\n1\n1\n"), [3, 5]);
    assert_eq!(subtasks("3\n0 9\n20 21\n3 4\n1\n2\n"), [5]);
}

#[test]
fn one_slip_is_one_violation_on_its_line() {
    let cases = [
        ("", "line 1: the file is empty"),
        ("\u{feff}1\n0 1\n1\n1\n", "line 1: the file starts with a byte-order mark"),
        ("1\r\n0 1\r\n1\r\n1\r\n", "line 1: a carriage return"),
        ("1\r0 1\r1\r1\r", "line 1: a carriage return"),
        ("1\n0 1\n1\n1", "line 4: the last line has no line end"),
        ("1\n0 1\n1\n1\n\n", "line 5: the line is blank"),
        ("1\n0 1 \n1\n1\n", "line 2: stray white space"),
        ("1\n0\t1\n1\n1\n", "line 2: stray white space"),
        ("1\n0 01\n1\n1\n", "line 2: D is \"01\", with a leading zero"),
        ("1\n+0 1\n1\n1\n", "line 2: S is \"+0\", not a whole number"),
        ("1\n0 100000001\n1\n1\n", "line 2: D is \"100000001\", outside 0 to 100000000"),
        ("1\n1 1\n1\n1\n", "line 2: S = 1 is not below D = 1"),
        ("1\n0 1\n1\n2\n", "line 4: K is \"2\", outside 1 to 1"),
        ("1\n0 1\n1\n0\n", "line 4: K is \"0\""),
        ("1\n0 1\n0\n", "line 3: Q is \"0\""),
        ("1\n0 1\n", "line 3: expected Q"),
        ("1\n0 1\n2\n1\n", "line 3: Q is 2, but 1 line follows"),
        ("3\n0 1\n2 3\n1\n1\n", "line 1: N is 3, but 2 intervals follow"),
        ("1\n0 1\n2 3\n1\n1\n", "line 1: N is 1, but 2 intervals follow"),
        ("3\n0 1\n7\n2 3\n1\n1\n", "line 3: expected \"S D\", found \"7\""),
    ];
    for (text, expected) in cases {
        let found = violations(text);
        assert!(found.len() == 1 && found[0].starts_with(expected), "{text:?} gave {found:?}");
        assert_eq!(subtasks(text), [0u8; 0]);
    }
}

#[test]
fn a_right_n_is_not_blamed_for_the_queries() {
    let expected = ["line 3: S = 4 is not below D = 1", "line 4: expected \"Q\", found \"1 1\""];
    assert_eq!(violations("2\n0 2\n4 1\n1 1\n"), expected);
    assert_eq!(violations("2\n0 2\n1 4\n3 2\n1\n1\n"), ["line 4: expected \"Q\", found \"3 2\""]);
}

#[test]
fn the_limits_themselves_are_valid_and_one_more_is_not() {
    let input = |n: usize, ks: &[usize]| {
        let queries: String = ks.iter().map(|k| format!("{k}\n")).collect();
        format!("{n}\n{}{}\n{queries}", "0 1\n".repeat(n), ks.len())
    };
    assert_eq!(subtasks(&input(100_000, &[100_000])), [5]);
    assert_eq!(subtasks(&input(5000, &[5000; 20])), [5]);
    assert_eq!(violations(&input(100_001, &[1])), ["line 1: N is \"100001\", outside 1 to 100000"]);
    assert_eq!(violations(&input(2, &[1; 21])), ["line 4: Q is \"21\", outside 1 to 20"]);
    let sum = "line 100004: the K sum to 100001 by here, above 100000";
    assert_eq!(violations(&input(100_000, &[100_000, 1])), [sum]);
    assert_eq!(violations(&input(3_000_000, &[1])).len(), 2);
}

#[test]
fn a_long_list_of_violations_says_where_it_stops() {
    let found = violations(&format!("500\n{}1\n1", "1 0\n".repeat(500)));
    assert_eq!(found.len(), 101);
    assert_eq!(found[100], "line 102: further violations, from here on, are not listed");
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn valid_means_exactly_the_printed_form_of_a_contest_problem(
        problem in problems(30),
        edits in vec((any::<Index>(), 0..3usize, select(&["", "0", "7", " ", "\n", "\r", "-"][..])), 0..3),
    ) {
        let mut text = problem.to_string();
        for (place, removed, inserted) in edits {
            let at = place.index(text.len());
            text.replace_range(at..text.len().min(at + removed), inserted);
        }
        let expected = read_problem(text.as_bytes())
            .is_ok_and(|read| read.to_string() == text && !Subtask::met_by(&read).is_empty());
        prop_assert_eq!(validate(text.as_bytes()).unwrap().is_valid(), expected, "{:?}", text);
    }
}
