//! An output whose lines disagree with its counts keeps its score, and is not accused of what it
//! never said.

use crate::support::{problems, seeded, solve, EXAMPLE};
use acoperire::{check, read_problem, Locale, Report, Score, Verdict::*};
use proptest::prelude::*;
use proptest::sample::{select, Index};

fn report(input: &str, output: &str) -> Report {
    check(&read_problem(input.as_bytes()).unwrap(), output.as_bytes()).unwrap()
}

#[test]
fn a_wrong_count_is_named_and_nothing_after_it_is_accused() {
    let report = report("3 0 1 2 3 4 8 2 3 1", "2\n3\n0.5 2.5\n4 6\n5.5\n1\n0.5 6\n");
    let why = "line 2 announces 3 intervals, but 2 follow, so the rest could not be read in step";
    assert_eq!(report.score(), Score::ZERO);
    let [first, second] = report.queries() else { panic!("{report:?}") };
    assert_eq!((first.verdict(), first.message()), (MalformedCover, why));
    assert!(second.verdict() == MissingLength && second.message().ends_with(why), "{report:?}");
}

#[test]
fn a_wrong_length_before_a_wrong_count_is_still_named() {
    let summary = report("1 0 2 1 1", "2\n2\n0 1\n").summary();
    assert!(summary.contains("length 2 is too long") && summary.contains("announces 2 intervals"));
}

#[test]
fn lengths_alone_are_told_what_earns_three_quarters() {
    let report = report(EXAMPLE, "3.5\n1.5\n1.5\n");
    assert_eq!(report.score(), Score::ZERO);
    assert!(report.summary().ends_with("a count of 0 after each length is what earns 75%"));
}

#[test]
fn a_stray_word_is_quoted_as_letters_except_where_ascii_was_promised() {
    let report = report("1 0 2 1 1", "ăî 0");
    let query = &report.queries()[0];
    assert!(query.as_message().in_locale(Locale::English).contains("\"ăî\""));
    assert!(query.message().contains(r#""\u{103}\u{ee}""#) && report.summary().is_ascii());
}

#[derive(Clone, Copy, Debug)]
enum Edit {
    Add(&'static str),
    Repeat,
    Drop,
    ChangeCount(i64),
}

const EDITS: &[Edit] = &[
    Edit::Add("7"),
    Edit::Add("0.5"),
    Edit::Add("9 2"),
    Edit::Add("done"),
    Edit::Repeat,
    Edit::Drop,
    Edit::ChangeCount(-1),
    Edit::ChangeCount(1),
    Edit::ChangeCount(3),
];

fn edited(right: &str, edit: Edit, place: Index) -> String {
    let mut lines = Vec::from_iter(right.lines().map(String::from));
    match edit {
        Edit::Add(line) => lines.insert(place.index(lines.len() + 1), line.into()),
        Edit::Repeat => lines.insert(place.index(lines.len()), place.get(&lines).clone()),
        Edit::Drop => drop(lines.remove(place.index(lines.len()))),
        Edit::ChangeCount(by) => {
            let is_count = |at: &usize| !lines[*at].contains(' ') && lines[at + 1].contains(' ');
            let at = *place.get(&Vec::from_iter((0..lines.len() - 1).filter(is_count)));
            lines[at] = (lines[at].parse::<i64>().unwrap() + by).to_string();
        }
    }
    lines.join("\n")
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn one_line_too_many_or_too_few_gets_no_number_accused(
        problem in problems(6), edit in select(EDITS), place in any::<Index>(),
    ) {
        let output = edited(&solve(problem.to_string()), edit, place);
        let by_lines = check(&problem, output.as_bytes()).unwrap();
        let on_one_line = check(&problem, output.replace('\n', " ").as_bytes()).unwrap();
        prop_assert_eq!(by_lines.score(), on_one_line.score());
        for query in by_lines.queries() {
            let is_fair = matches!(query.verdict(), Correct | MalformedCover | MissingLength)
                || query.message().ends_with("the length \"done\" is not a number");
            prop_assert!(is_fair, "{}\n{}", output, query.message());
        }
    }

    #[test]
    fn a_number_on_each_line_is_judged_as_one_line_is(
        problem in problems(6), place in any::<Index>(),
    ) {
        let right = solve(problem.to_string());
        let mut words = Vec::from_iter(right.split_whitespace());
        *place.get_mut(&mut words) = "77";
        let verdicts = |between| {
            let report = check(&problem, words.join(between).as_bytes()).unwrap();
            Vec::from_iter(report.queries().iter().map(|query| query.verdict()))
        };
        prop_assert_eq!(verdicts("\n"), verdicts(" "));
    }
}
