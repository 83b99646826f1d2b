//! The rules of truth, on programs that mix two faults.

use super::fake::{mistaken, prints, solves, Fake};
use super::{graded, graded_with, options, SMALL};
use crate::grade::cause::Cause;
use crate::grade::reasoning::catalogue::{Mistake, Part, MISTAKES};
use crate::grade::reasoning::method::{Method, RIGHT};
use crate::grade::run::{Executor, Run, Runner};
use crate::grade::Grading;
use crate::judge::{check, Score};
use crate::model::{Interval, Problem, Subtask};
use crate::testing::seeded;
use proptest::prelude::*;
use proptest::sample::select;

/// What holds for the report on any program.
fn assert_accounts_for_every_loss(program: &dyn Executor, grading: &Grading) {
    let options = options(SMALL);
    let (runner, scores) = (Runner::new(program, &options, 1), &grading.scores);
    for subtask in Subtask::ALL {
        let worst = scores.worst_of(subtask).unwrap();
        assert_eq!(grading.causes_in(subtask).next().is_some(), worst.score() < Score::FULL);
        let inputs =
            Vec::from_iter(grading.causes_in(subtask).filter_map(|it| it.within(subtask, scores)));
        assert!(!inputs.is_empty() || !worst.shows_bug(), "{subtask:?}: {}", grading.headline);
        for shown in inputs {
            let score = runner.run(&shown.test).unwrap().score();
            assert!(
                score < Score::FULL && (score == Score::ZERO) == (worst.score() == Score::ZERO)
            );
        }
    }
    let cost = |subtasks: &[Subtask]| -> f64 {
        let lost = |score: Score| 1.0 - score.numerator() as f64 / score.denominator() as f64;
        subtasks.iter().map(|&it| f64::from(it.points()) * lost(scores.of(it))).sum()
    };
    assert!(grading.causes.is_sorted_by(|a, b| cost(&a.subtasks) + 1e-9 >= cost(&b.subtasks)));
    if let Some(costliest) = grading.causes.first().filter(|it| !it.subtasks.is_empty()) {
        assert!(grading.headline.starts_with(&costliest.title));
    }
}

/// Each mistake of the catalogue that is named must have been planted, and must by itself lose as
/// much as is put down to it.
fn assert_names_only(planted: &[&Mistake], grading: &Grading) {
    for cause in &grading.causes {
        let Some(named) = named_in(cause) else { continue };
        assert!(planted.iter().any(|it| it.headline == named.headline), "{}", grading.headline);
        let alone = mistaken(&[named.headline]);
        for &subtask in cause.subtasks.iter().filter(|&&it| grading.scores.of(it) == Score::ZERO) {
            let is_lost = |input: &Problem| {
                check(input, &alone.output(input)[..]).unwrap().score() == Score::ZERO
            };
            assert!(grading.scores.runs_of(subtask).any(|run| is_lost(&run.test.problem)));
        }
    }
}

fn named_in(cause: &Cause) -> Option<&'static Mistake> {
    MISTAKES.iter().find(|it| cause.title.split(" with ").next() == Some(it.headline))
}

fn mistake(is_wanted: fn(Part) -> bool) -> impl Strategy<Value = &'static str> {
    select(Vec::from_iter(MISTAKES.iter().filter(|it| is_wanted(it.part)).map(|it| it.headline)))
}

fn planted(headlines: &[&str]) -> Vec<&'static Mistake> {
    MISTAKES.iter().filter(|it| headlines.contains(&it.headline)).collect()
}

proptest! {
    #![proptest_config(seeded(std::env::var("MIXES").map_or(12, |count| count.parse().unwrap())))]

    #[test]
    fn two_mistakes(first in mistake(|it| it == Part::Length), second in mistake(|it| it != Part::Length)) {
        let program = mistaken(&[first, second]);
        let grading = graded(&program);
        assert_accounts_for_every_loss(&program, &grading);
        assert_names_only(&planted(&[first, second]), &grading);
    }

    #[test]
    fn a_mistake_in_a_solution_of_one_subtask(slip in mistake(|_| true), aim in select(&Subtask::ALL[..4])) {
        let method = mistaken(&[slip]);
        let program = Fake(|input| match Subtask::met_by(input).contains(&aim) {
            true => prints(method.output(input)),
            false => prints("77777 0"),
        });
        let grading = graded(&program);
        assert_accounts_for_every_loss(&program, &grading);
        assert_names_only(&planted(&[slip]), &grading);
    }
}

/// Each program takes a branch of its own on some inputs, and has another mistake there.
#[test]
fn a_mistake_is_blamed_only_where_its_branch_is_taken() {
    type Branch = fn(&Problem) -> bool;
    let one: Branch = |input| input.intervals().len() == 1;
    let few: Branch = |input| input.intervals().len() <= 2;
    let one_cover: Branch = |input| Subtask::met_by(input).contains(&Subtask::OneCover);
    for (is_special, special, general) in [
        (one, "longest interval ignored", "whole intervals covered"),
        (one, "cover omitted", "midpoints kept in float"),
        (one, "lower bound is the whole length", "cover kept right of zero"),
        (one, "whole intervals covered", "a midpoint on an end is not held"),
        (few, "sign of -0.5 lost", "intervals shrunk to their midpoints"),
        (few, "only whole lengths", "lower bound off by a half"),
        (one_cover, "only whole lengths", "decimal comma"),
        (one_cover, "only the first interval used", "a midpoint on an end is not held"),
        (one_cover, "cover not slid left", "cover omitted"),
        (one_cover, "queries answered out of order", "only whole lengths"),
    ] {
        let taken = |input: &Problem| if is_special(input) { special } else { general };
        let program = Fake(|input| prints(mistaken(&[taken(input)]).output(input)));
        let grading = graded(&program);
        assert_accounts_for_every_loss(&program, &grading);
        assert!(grading.causes.iter().any(|cause| named_in(cause).is_some()), "{special}");
        for cause in &grading.causes {
            let Some(named) = named_in(cause) else { continue };
            assert!([special, general].contains(&named.headline), "{}", cause.title);
            let is_its_loss =
                |run: &Run| taken(&run.test.problem) == named.headline && run.score() < Score::FULL;
            for &subtask in &cause.subtasks {
                assert!(
                    grading.scores.runs_of(subtask).any(is_its_loss),
                    "{} in {subtask:?}",
                    cause.title
                );
            }
        }
    }
}

#[test]
fn a_fault_of_the_cover_never_explains_a_zero() {
    let cheap = mistaken(&["sign of -0.5 lost"]);
    let program = Fake(|input| match input.intervals().len() {
        150 => prints("7 0"),
        _ => prints(cheap.output(input)),
    });
    let grading = graded(&program);
    assert_eq!(grading.headline, "length too short; sign of -0.5 lost");
    assert_eq!(grading.causes[0].subtasks, [Subtask::General]);
    assert_eq!(grading.causes[1].subtasks, [Subtask::TwoDisjoint, Subtask::Disjoint]);
}

#[test]
fn a_pattern_that_one_test_contradicts_is_not_claimed() {
    let wrong =
        Method { length: |t| t.least_length(t.k) + 7 * i64::from(t.points.len() > 1), ..RIGHT };
    let claims_only =
        |grading: Grading| grading.findings().any(|it| it.message.contains("only where N > 1"));
    assert!(claims_only(graded(&wrong)));
    let options = options(SMALL);
    let odd_one = &options.tests[3].problem;
    let program =
        Fake(|input| if input == odd_one { prints("1 0") } else { prints(wrong.output(input)) });
    assert!(!claims_only(graded_with(&program, None, &options)));
}

#[test]
fn a_family_is_no_cure_for_a_test_that_fails_within_it() {
    let program = |also: usize| {
        Fake(move |input| {
            let is_wrong = !Subtask::met_by(input).contains(&Subtask::Disjoint)
                || input.intervals().len() == also;
            let spoilt = Method { length: |t| t.least_length(t.k) + 7, ..RIGHT };
            if is_wrong && input.intervals().len() > 2 {
                prints(spoilt.output(input))
            } else {
                solves(input)
            }
        })
    };
    assert_eq!(graded(&program(0)).headline, "wrong when intervals overlap");
    assert_eq!(graded(&program(120)).reason_for(Subtask::Disjoint).unwrap(), "length too long");
}

#[test]
fn a_twin_of_one_subtask_says_so_in_its_title() {
    let halves_k = Method { length: |t| t.least_length(t.k.div_ceil(2)), ..RIGHT };
    assert_eq!(graded(&halves_k).headline, "K ignored with N = 2 (disjoint); length too long");
}

#[test]
fn a_sort_that_misses_the_last_interval_is_not_said_to_be_no_sort() {
    let sort = |all: &mut Vec<Interval>| {
        let last = all.len() - 1;
        all[..last].sort_by_key(|it| it.midpoint());
    };
    let headline = graded(&Method { sort, ..RIGHT }).headline;
    assert!(headline.contains("not sorted with N = 2"), "{headline}");
}

#[test]
fn a_twin_of_one_subtask_gives_way_to_a_wider_one() {
    let one_too_few = Method { length: |t| t.least_length((t.k - 1).max(1)), ..RIGHT };
    assert_eq!(graded(&one_too_few).headline, "one interval too few allowed with K > 1");
}
