//! An output whose lines disagree with its counts keeps its score, and is not accused of what it
//! never said.

use crate::support::{problems, seeded, solve, EXAMPLE};
use acoperire::Verdict::*;
use acoperire::{check, read_problem, Answer, Locale, Problem, QueryReport, Report, Score, Solver};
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
fn the_advice_on_lost_digits_is_given_once() {
    let summary = report("1 0 1999999 1 1", "1e+06 1 0 1e+06").summary();
    assert_eq!(summary.matches("print every digit").count(), 1, "{summary}");
}

#[test]
fn a_stray_word_is_quoted_as_letters_except_where_ascii_was_promised() {
    let report = report("1 0 2 1 1", "ăî 0");
    let query = &report.queries()[0];
    assert!(query.as_message().in_locale(Locale::English).contains("\"ăî\""));
    assert!(query.message().contains(r#""\u{103}\u{ee}""#) && report.summary().is_ascii());
}

const TWO: &str = "2 0 1 10 12 2 1 2";

#[test]
fn lines_are_not_blamed_for_what_they_do_not_explain() {
    for (output, reason) in [
        ("10.5\n0", "the output ends on line 2, without this length"),
        ("10.5 1\n0.5 11\n2\n2\n-0.5 0.5\n10 11", "length 2 is too long: 1 is enough"),
    ] {
        assert_eq!(report(TWO, output).summary(), format!("query 2 (K = 2): {reason}"));
    }
}

#[test]
fn a_wrong_count_beside_its_length_is_named() {
    for count in [0, 2] {
        let summary = report(TWO, &format!("10.5 {count}\n0.5 11\n1 2\n-0.5 0.5\n10 11")).summary();
        assert!(summary.contains(&format!("line 1 announces {count} intervals, but 1 follows")));
    }
}

#[test]
fn a_huge_count_is_quoted_as_it_was_written() {
    for (length, score) in [("1", "75%"), ("2", "0%")] {
        let report = report("1 0 2 1 1", &format!("{length}\n99999999999999999999\n0 1\n"));
        let summary = report.summary();
        assert_eq!(report.score().to_string(), score);
        assert!(!summary.contains("18446"), "{summary}");
        assert_eq!(summary.contains("99999999999999999999"), length == "1");
    }
}

#[derive(Clone, Copy, Debug)]
enum Edit {
    AddPair,
    DropPair,
    ChangeCount(i64),
    ChangeLength(&'static str),
    ChangeEnd,
    DropLength,
    DropCount,
    AddLine(&'static str),
}

/// These leave the length and the count of each answer on their lines.
const MISCOUNTS: [Edit; 5] = [
    Edit::AddPair,
    Edit::DropPair,
    Edit::ChangeCount(-1),
    Edit::ChangeCount(1),
    Edit::ChangeCount(3),
];
const OTHER_EDITS: [Edit; 8] = [
    Edit::ChangeLength("2"),
    Edit::ChangeLength("0.5"),
    Edit::ChangeEnd,
    Edit::DropLength,
    Edit::DropCount,
    Edit::AddLine("7"),
    Edit::AddLine("0.5"),
    Edit::AddLine("done"),
];

/// An answer whose parts the test knows, however it is then laid out.
struct Written {
    head: Vec<String>,
    count: i64,
    pairs: Vec<String>,
}

fn written(problem: &Problem, edit: Edit, place: Index) -> Vec<Written> {
    let one = |answer: Answer| Written {
        head: vec![answer.length().to_string(), answer.cover().len().to_string()],
        count: answer.cover().len() as i64,
        pairs: answer.cover().iter().map(|it| format!("{} {}", it.left(), it.right())).collect(),
    };
    let mut all = Vec::from_iter(Solver::from(problem).iter_answers(problem.queries()).map(one));
    let Written { head, count, pairs } = place.get_mut(&mut all);
    match edit {
        Edit::AddPair => pairs.push(pairs[0].clone()),
        Edit::DropPair => drop(pairs.pop()),
        Edit::ChangeCount(by) => {
            *count += by;
            head[1] = count.to_string();
        }
        Edit::ChangeLength(length) => head[0] = length.into(),
        Edit::ChangeEnd => pairs[0] = "1 2".into(),
        Edit::DropLength => drop(head.remove(0)),
        Edit::DropCount => drop(head.remove(1)),
        Edit::AddLine(line) => head.insert(0, line.into()),
    }
    all
}

/// The output, and the true statement about its first wrong count. `joined` has a bit for each answer.
fn laid_out(answers: &[Written], joined: u32) -> (String, Option<String>) {
    let (mut lines, mut truth) = (Vec::new(), None);
    for (index, Written { head, count, pairs }) in answers.iter().enumerate() {
        if joined >> index & 1 == 1 {
            lines.push(head.join(" "));
        } else {
            lines.extend(head.iter().cloned());
        }
        if *count != pairs.len() as i64 {
            let noun = if *count == 1 { "interval" } else { "intervals" };
            truth = Some(format!(
                "line {} announces {count} {noun}, but {} follow",
                lines.len(),
                pairs.len()
            ));
        }
        lines.extend(pairs.iter().cloned());
    }
    (lines.join("\n"), truth)
}

/// The verdicts and their reasons, with each line's number left out.
fn reasons(report: &Report) -> Vec<String> {
    let without_lines = |message: &str| {
        let parts = message.split("line ").enumerate();
        String::from_iter(
            parts.map(|(nth, it)| it.trim_start_matches(|it: char| nth > 0 && it.is_ascii_digit())),
        )
    };
    let reason =
        |query: &QueryReport| format!("{:?} {}", query.verdict(), without_lines(query.message()));
    report.queries().iter().map(reason).collect()
}

proptest! {
    #![proptest_config(seeded(6000))]

    #[test]
    fn a_reason_is_that_of_one_line_or_the_truth_about_a_count(
        problem in problems(6),
        edit in select([&MISCOUNTS[..], &OTHER_EDITS].concat()),
        place in any::<Index>(),
        joined in prop_oneof![Just(0), Just(u32::MAX), any::<u32>()],
    ) {
        let (output, truth) = laid_out(&written(&problem, edit, place), joined);
        let by_lines = check(&problem, output.as_bytes()).unwrap();
        let on_one_line = check(&problem, output.replace('\n', " ").as_bytes()).unwrap();
        prop_assert_eq!(by_lines.score(), on_one_line.score());
        let both = reasons(&by_lines).into_iter().zip(reasons(&on_one_line));
        for (query, (own, plain)) in by_lines.queries().iter().zip(both) {
            let is_truth = truth.as_ref().is_some_and(|truth| query.message().contains(truth));
            prop_assert!(own == plain || is_truth, "{}\n{}", output, query.message());
        }
    }

    #[test]
    fn in_the_usual_layout_a_wrong_count_gets_no_number_accused(
        problem in problems(6), edit in select(&MISCOUNTS[..]), place in any::<Index>(),
    ) {
        let (output, _) = laid_out(&written(&problem, edit, place), 0);
        for query in check(&problem, output.as_bytes()).unwrap().queries() {
            let is_fair = matches!(query.verdict(), Correct | MalformedCover | MissingLength);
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
