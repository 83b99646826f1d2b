//! The catalogue holds the suite to its task, and the search for twins to the truth.

use super::catalogue::{found_up_to, MISTAKES};
use super::method::{longest_half, Method, RIGHT};
use super::twins::{self, Sample};
use crate::grade::search::tiny;
use crate::grade::tests::fake::{mistaken, with};
use crate::judge::{check, Score};
use crate::model::Problem;
use crate::tools::generate::{answer_text, suite};

/// These show only at the statement's limits, so the tiny inputs cannot name them.
const AT_THE_LIMITS: [fn(&mut Method); 4] = [
    |m| {
        m.sort = |all| {
            all.truncate(99_999);
            (RIGHT.sort)(all)
        }
    },
    |m| m.queries = |ks| ks.truncate(16),
    |m| m.length = |t| found_up_to(199_999_997, t),
    |m| m.length = |t| t.least_with(|length| t.groups(length).len() as u16 as usize <= t.k),
];

fn named(output: impl Fn(&Problem) -> Vec<u8>) -> Vec<&'static str> {
    let inputs: Vec<Problem> = tiny::inputs().collect();
    let sample = |problem| Sample::new(problem, &output(problem));
    let samples: Vec<Sample> = inputs.iter().map(sample).collect();
    twins::find(samples)
        .iter()
        .flat_map(|twin| &twin.faults)
        .map(|it| it.mistake.headline)
        .collect()
}

#[test]
fn the_suite_passes_the_right_method_and_no_mistake() {
    let mut tests: Vec<Problem> = suite().into_iter().map(|test| test.problem).collect();
    tests.sort_by_key(|problem| problem.intervals().len() * problem.queries().len());
    assert!(tests.iter().all(|problem| RIGHT.output(problem) == answer_text(problem)));
    let forms = MISTAKES.iter().flat_map(|mistake| mistake.forms).chain(&AT_THE_LIMITS);
    for (index, &form) in forms.enumerate() {
        let score = |problem| check(problem, &with(&[form]).output(problem)[..]).unwrap().score();
        assert!(tests.iter().any(|problem| score(problem) < Score::FULL), "form {index} passes");
    }
}

#[test]
fn every_mistake_is_named_as_itself_and_the_right_answer_as_none() {
    assert_eq!(named(answer_text), [""; 0]);
    let mut misnamed = Vec::new();
    for mistake in MISTAKES {
        for (index, &form) in mistake.forms.iter().enumerate() {
            let names = named(|problem| with(&[form]).output(problem));
            if names != [mistake.headline] {
                misnamed.push(format!("{}, form {index}: {names:?}", mistake.headline));
            }
        }
    }
    assert_eq!(misnamed, [""; 0]);
}

#[test]
fn several_mistakes_are_all_named() {
    for headlines in [
        &["sorted by left end", "sweep from the left"][..],
        &["midpoints rounded", "longest interval ignored"],
        &["cut at the largest gaps", "sign of -0.5 lost", "too many decimals"],
    ] {
        let method = mistaken(headlines);
        assert_eq!(named(|problem| method.output(problem)), headlines);
    }
}

#[test]
fn a_twin_that_differs_on_one_input_or_is_not_in_the_catalogue_is_not_named() {
    let odd_one = tiny::inputs().nth(tiny::COUNT - 2).unwrap();
    let method = mistaken(&["K ignored"]);
    let nearly = |it: &Problem| if *it == odd_one { answer_text(it) } else { method.output(it) };
    assert_eq!(named(nearly), [""; 0]);
    let unknown = Method { length: |t| t.least_length(t.k.div_ceil(2)), ..RIGHT };
    assert_eq!(named(|problem| unknown.output(problem)), [""; 0]);
    let undone = Method {
        floor: |all| (longest_half(all) + 1) / 2 * 2,
        length: |t| t.least_length(t.k) - 1,
        ..RIGHT
    };
    assert_eq!(named(|problem| undone.output(problem)), [""; 0]);
    assert_eq!(named(|problem| b"0\n0\n".repeat(problem.queries().len())), [""; 0]);
}

#[test]
fn a_twin_that_finds_no_length_explains_nothing() {
    let always_wrong = Method { length: |t| 3 * t.least_length(t.k) + 7, ..RIGHT };
    assert_eq!(named(|problem| always_wrong.output(problem)), [""; 0]);
    let mut unknown_cover = mistaken(&["whole intervals covered"]);
    unknown_cover.cover = |t, length| (RIGHT.cover)(t, length + 7);
    assert_eq!(named(|problem| unknown_cover.output(problem)), ["whole intervals covered"]);
}

#[test]
fn a_cover_that_fits_only_some_queries_is_not_named() {
    let only_for_one = Method {
        cover: |t, length| if t.points.len() == 1 { (RIGHT.cover)(t, length) } else { Vec::new() },
        ..RIGHT
    };
    assert_eq!(named(|problem| only_for_one.output(problem)), [""; 0]);
    let never_joins = Method { reaches: |_, _| false, ..RIGHT };
    assert_eq!(named(|problem| never_joins.output(problem)), [""; 0]);
}
