//! The input reader: what it forgives, what it refuses, and that chunking changes nothing.

use crate::phrase::says;
use crate::support::{problems, seeded, solve, utf16, EXAMPLE, EXAMPLE_ANSWER};
use acoperire::{read_problem, Problem};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{select, Index};
use std::error::Error;
use std::io::{self, Read};

fn outcome(source: impl Read) -> Result<Problem, String> {
    read_problem(source).map_err(|error| error.to_string())
}

/// Gives one byte a call, with an interruption before each.
struct Trickle<'a> {
    bytes: &'a [u8],
    interrupted: bool,
}

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.interrupted = !self.interrupted;
        if self.interrupted {
            return Err(io::ErrorKind::Interrupted.into());
        }
        self.bytes.read(&mut buffer[..1])
    }
}

fn spellings(text: &str) -> Vec<Vec<u8>> {
    let windows = text.replace('\n', "\r\n");
    let mut all = vec![utf16(&windows, u16::to_le_bytes), utf16(text, u16::to_be_bytes)];
    all.push(text.bytes().map(|byte| if byte == b' ' { 0xa0 } else { byte }).collect());
    all.extend(["\r", "\n\n", " \n ", " ", "\u{2028}"].map(|end| text.replace('\n', end).into()));
    all.extend(
        ["\t", "\u{a0}", "\u{202f}", "\u{200b}", " \u{2060}\u{200e}", "   ", "\n"]
            .map(|gap| text.replace(' ', gap).into()),
    );
    let bare = text.trim_end();
    let ends = [format!("\u{feff}{text}"), format!("{windows}\x1a"), format!("{bare}\x1a\r\n")];
    all.extend(ends.into_iter().chain([bare.into(), text.into(), windows]).map(String::into_bytes));
    all
}

#[test]
fn every_spelling_of_the_example_gives_its_answer() {
    for bytes in spellings(EXAMPLE) {
        assert_eq!(solve(&bytes), EXAMPLE_ANSWER, "{:?}", String::from_utf8_lossy(&bytes));
    }
}

#[test]
fn a_buffer_may_end_at_any_byte() {
    let text = "4\n0 1000000000\n12345678 100000000\n7 654321\n999999998 999999999\n2\n10\n3\n";
    for bytes in spellings(text) {
        for cut in 0..bytes.len() {
            let problem = outcome(bytes[..cut].chain(&bytes[cut..])).unwrap();
            assert_eq!(problem.to_string(), text);
        }
    }
}

#[test]
fn errors_name_the_place_and_the_cause() {
    let cases = [
        ("", "line 1, column 1: expected N (the number of intervals), found the end of the file"),
        ("0\n1\n1\n", "line 1, column 1: expected N (the number of intervals), found \"0\", but"),
        ("10000001\n", "which is above the limit of 10000000"),
        ("1\n0 x\n1\n1\n", "line 2, column 3: expected D (the end of interval 1 of 1), found \"x\""),
        ("\u{feff}1 \u{a0}\u{e0}", "line 1, column 4: expected S (the start of interval 1 of 1), found \"\u{e0}\""),
        ("1\r\n0 2.5\r\n1\r\n1", "line 2, column 3: expected D (the end of interval 1 of 1), found \"2.5\", but numbers are whole"),
        ("1\n-1 2\n1\n1\n", "found \"-1\", but no number may be negative"),
        ("1\n0 18446744073709551617\n1\n1\n", "which is above the limit of 1000000000"),
        ("1\n0 1000000001\n1\n1\n", "which is above the limit of 1000000000"),
        ("2\n0 1\n4 4\n1\n1\n", "line 3, column 1: expected an interval with S < D, found S = 4 and D = 4"),
        ("1\n0 1\n0\n", "line 3, column 1: expected Q (the number of queries), found \"0\""),
        ("1\n0 1\n100001\n", "which is above the limit of 100000"),
        ("1\n0 1\n1\n0\n", "line 4, column 1: expected K (query 1 of 1), found \"0\", but it must be at least 1"),
        ("1\n0 1\n3\n1\n1\n", "line 6, column 1: expected K (query 3 of 3), found the end of the file"),
        ("1\n0 1\n1\n1\n1\n", "line 5, column 1: expected the end of the file after 1 query"),
        ("1\n0 1\n1\n1\n\x1a\n1\n", "line 5, column 1: expected the end of the file"),
        ("1\0\n\0", "UTF-16 needs its byte-order mark"),
        ("5\n0 2\n1 4\n1 2\n3 5\n3\n1\n2\n3\n", "line 1, column 1: N is 5, but 4 intervals follow"),
        ("9999999\n0 2\n1 4\n", "N is 9999999, but 2 intervals follow"),
        ("3\n0 2\n7\n1 4\n1\n1\n", "line 3, column 1: expected an interval \"S D\" on this line, found 1 number"),
        ("2\n0 2 3\n1 4\n1\n1\n", "line 2, column 1: expected an interval \"S D\" on this line, found 3 numbers"),
        ("0 2\n1 4\n1\n1\n", "expected N (the number of intervals), found \"0\""),
        // With S >= D among them, the lines are no input either, so N is not to blame.
        ("2\n0 2\n4 1\n1 1", "line 3, column 1: expected an interval with S < D"),
        ("3\n0 2\n4 1\n1\n1\n", "line 3, column 1: expected an interval with S < D"),
        ("1\n0 2\n2 3\n", "expected K (query 2 of 2), found the end of the file"),
        ("3\n0 2\n1 4\n2\n1 2\n", "N is 3, but 2 intervals follow"),
        // Read as bare numbers, each of these is a valid input, but not the one that was meant.
        ("2\n0 2\n3\n5\n1\n2\n", "N is 2, but 1 interval follows, and then 3 queries; without its line breaks the text would be another input, with 2 intervals and 1 query"),
        ("1\n0 2\n3 5\n1\n1\n", "N is 1, but 2 intervals follow"),
        ("2\n0 1\n1\n2\n1\n2\n", "line 3, column 1: expected an interval \"S D\" on this line"),
    ];
    for (text, expected) in cases {
        let message = outcome(text.as_bytes()).expect_err(text);
        assert!(says(&message, expected), "{text:?} gave {message}");
    }
}

#[test]
fn valid_numbers_stand_unless_the_lines_are_another_input() {
    for text in [
        "2\n0 2\n1 4\n3 2\n1\n1\n",
        "3\n2 4\n5\n6 0 1 1 1\n",
        "3\n2 4\n5\n6\n0\n1\n1\n1\n",
        "2\n0 2\n3\n5 1 2\n",
        "1\n0\n2\n1\n1\n",
    ] {
        assert_eq!(
            outcome(text.as_bytes()),
            Ok(outcome(text.replace('\n', " ").as_bytes()).unwrap())
        );
    }
}

#[test]
fn a_failed_read_is_the_source_of_its_error() {
    struct Broken;
    impl Read for Broken {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::ErrorKind::TimedOut.into())
        }
    }
    let error = read_problem(Broken).unwrap_err();
    let source = error.source().and_then(|source| source.downcast_ref::<io::Error>());
    assert_eq!(source.map(io::Error::kind), Some(io::ErrorKind::TimedOut));
    assert!(read_problem(&b"x"[..]).unwrap_err().source().is_none());
}

#[test]
fn too_much_output_is_refused_at_the_query_that_crosses_the_limit() {
    let text = format!("2000\n{}100000\n{}", "0 1\n".repeat(2000), "5000\n".repeat(100_000));
    let error = read_problem(text.as_bytes()).unwrap_err();
    assert_eq!((error.line(), error.column()), (Some(2002 + 50_001), Some(1)));
    assert!(error.to_string().ends_with("above the limit of 100000000"));
}

/// Whether rewriting one line, by one number, gives an input in the contest's exact layout.
fn is_one_slip_from_an_input(text: &str) -> bool {
    let lines: Vec<&str> = text.lines().map(str::trim).collect();
    (0..lines.len()).any(|at| {
        let mends = if at == 0 { &["1", "2", "3", "4", "5"][..] } else { &["0 1"] };
        mends.iter().filter(|_| lines[at].split(' ').count() <= 3).any(|mend| {
            let mended = [&lines[..at], &[mend], &lines[at + 1..], &[""]].concat().join("\n");
            outcome(mended.as_bytes()).is_ok_and(|problem| problem.to_string() == mended)
        })
    })
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn any_problem_is_read_back_from_any_spelling(problem in problems(40)) {
        for bytes in spellings(&problem.to_string()) {
            prop_assert_eq!(outcome(&bytes[..]), Ok(problem.clone()));
        }
    }

    /// Small numbers and few of them, so that the lines often look like some other input.
    #[test]
    fn any_line_breaks_are_refused_only_for_a_second_reading(
        ends in vec((0..4u8, 1..4u8), 1..4),
        ks in vec(1..5u8, 1..5),
        layouts in vec(vec(any::<bool>(), 12), 40),
    ) {
        let ends = ends.iter().flat_map(|&(start, size)| [start, start + size]).collect::<Vec<_>>();
        let numbers = [&[ends.len() as u8 / 2][..], &ends, &[ks.len() as u8], &ks].concat();
        for breaks in layouts {
            let spelt = |(number, is_break): (&u8, bool)| format!("{number}{}", if is_break { '\n' } else { ' ' });
            let text: String = numbers.iter().zip(breaks).map(spelt).collect();
            if let Err(message) = outcome(text.as_bytes()) {
                prop_assert!(message.contains("another input") && is_one_slip_from_an_input(&text), "{text:?}");
            }
        }
    }

    #[test]
    fn arbitrary_bytes_give_a_printable_error(bytes in vec(any::<u8>(), 0..200)) {
        let message = outcome(&bytes[..]).unwrap_err();
        let is_printable = |it: char| (' '..='~').contains(&it) || it.is_lowercase() || it.is_uppercase();
        prop_assert!(message.len() < 400 && message.chars().all(is_printable));
    }

    /// A trickle never has a whole line in the buffer, so it is read by tokens alone.
    #[test]
    fn the_fast_lane_changes_neither_results_nor_errors(
        problem in problems(20),
        edits in vec((any::<Index>(), 0..2usize, select(&b"09 \n\r\t/:-\0\x1a\xa0\xb0"[..])), 0..3),
    ) {
        for mut bytes in spellings(&problem.to_string()) {
            for (place, removed, byte) in &edits {
                let at = place.index(bytes.len());
                bytes.splice(at..at + removed, [*byte]);
            }
            let trickle = Trickle { bytes: &bytes, interrupted: false };
            prop_assert_eq!(outcome(&bytes[..]), outcome(trickle));
        }
    }
}
