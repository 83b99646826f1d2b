//! The catalogue holds the suite to its task, and the matching of mistakes to the truth.

use super::catalogue::{forms, method_with};
use super::matching::{Compared, MatchedMistakes, Printout};
use super::method::{longest_half, Method, RIGHT};
use super::Mistake;
use super::Mistake::*;
use crate::grade::diagnose::probe::{small, Coordinates};
use crate::grade::diagnose::tests::fake::{mistaken, with};
use crate::judge::{check, Score};
use crate::model::Problem;
use crate::tools::generate::{answer_text, suite};

/// These show only at the statement's limits, so the small inputs cannot name them.
const AT_THE_LIMITS: [fn(&mut Method); 4] = [
    |m| {
        m.sort = |all| {
            all.truncate(99_999);
            (RIGHT.sort)(all)
        }
    },
    |m| m.queries = |ks| ks.truncate(16),
    |m| m.capped = |_, length| length.min(199_999_997),
    |m| m.search = |t| t.least_with(|length| t.groups(length).len() as u16 as usize <= t.k),
];

fn named(output: impl Fn(&Problem) -> String) -> Vec<Mistake> {
    let inputs = small::inputs();
    let printouts =
        Vec::from_iter(inputs.iter().map(|it| Printout::new(it, output(it).as_bytes())));
    let compared = Compared { inputs: inputs.len(), coordinates: Coordinates::Any };
    MatchedMistakes::of(&printouts, compared).iter().flat_map(MatchedMistakes::mistakes).collect()
}

#[test]
fn the_suite_passes_the_right_method_and_no_mistake() {
    let mut tests: Vec<Problem> = suite().into_iter().map(|test| test.problem).collect();
    tests.sort_by_key(|problem| problem.intervals().len() * problem.queries().len());
    assert!(tests.iter().all(|problem| RIGHT.output(problem).as_bytes() == answer_text(problem)));
    let changes = forms().into_iter().map(|form| form.apply).chain(AT_THE_LIMITS);
    for (index, method) in changes.map(with).enumerate() {
        let score = |problem| check(problem, method.output(problem).as_bytes()).unwrap().score();
        assert!(tests.iter().any(|problem| score(problem) < Score::FULL), "form {index} passes");
    }
}

#[test]
fn a_guess_changes_no_answer() {
    for method in forms().into_iter().map(|form| method_with(&[form])) {
        for problem in small::inputs().iter().take(40) {
            let unguided = method.replies(problem, &[]);
            assert!(method.replies(problem, &RIGHT.replies(problem, &[])) == unguided, "{problem}");
        }
    }
}

#[test]
fn every_mistake_is_named_as_itself_and_the_right_answer_as_none() {
    assert_eq!(named(|problem| RIGHT.output(problem)), []);
    let mut misnamed = Vec::new();
    for (index, form) in forms().into_iter().enumerate() {
        let names = named(|problem| method_with(&[form]).output(problem));
        if names != [form.mistake] {
            misnamed.push(format!("{:?}, form {index}: {names:?}", form.mistake));
        }
    }
    assert_eq!(misnamed, [""; 0]);
}

#[test]
fn several_mistakes_are_all_named() {
    for mistakes in [
        &[SortedByLeftEnd, SweepFromLeft][..],
        &[MidpointsRounded, LongestIgnored],
        &[CutAtLargestGaps, RightToLeft, SignOfHalfLost],
    ] {
        let method = mistaken(mistakes);
        assert_eq!(named(|problem| method.output(problem)), mistakes);
    }
}

#[test]
fn a_mistake_that_differs_on_one_input_is_not_named() {
    let method = mistaken(&[KIgnored]);
    let differs = |problem: &Problem| method.output(problem) != RIGHT.output(problem);
    let odd_one = small::inputs().into_iter().rfind(differs).unwrap();
    assert_eq!(named(|it| if *it == odd_one { RIGHT.output(it) } else { method.output(it) }), []);
}

#[test]
fn two_mistakes_that_undo_each_other_are_not_named() {
    let undone = Method {
        lower_bound: |all| (longest_half(all) + 1) / 2 * 2,
        search: |t| t.least_length(t.k) - 1,
        ..RIGHT
    };
    assert_eq!(named(|problem| undone.output(problem)), []);
}

#[test]
fn lengths_and_covers_are_each_named_if_the_other_is_unknown() {
    let mut unknown_cover = mistaken(&[WholeIntervals]);
    unknown_cover.cover = |t, length| (RIGHT.cover)(t, length + 7);
    assert_eq!(named(|problem| unknown_cover.output(problem)), [WholeIntervals]);
    let unknown_length =
        Method { search: |t| t.least_length(t.k.div_ceil(2)), ..mistaken(&[RightToLeft]) };
    assert_eq!(named(|problem| unknown_length.output(problem)), [RightToLeft]);
}
