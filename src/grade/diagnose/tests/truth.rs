//! The rules of truth, on programs that mix faults and on programs that the catalogue does not have.

use super::fake::{
    first_form, mistaken, prints, solves, spoilt_if, stops_with_two_left, with, Fake,
};
use super::{graded, kinds, options, SMALL};
use crate::grade::diagnose::cause::{Cause, CauseKind, Reason};
use crate::grade::diagnose::mistakes::catalogue::{forms, method_with};
use crate::grade::diagnose::mistakes::method::{half, longest_half, Method, Reply, RIGHT};
use crate::grade::diagnose::mistakes::Mistake::*;
use crate::grade::diagnose::mistakes::{Compared, Mistake, Part};
use crate::grade::diagnose::observation::{Condition, Observation};
use crate::grade::diagnose::probe::small;
use crate::grade::row::Grading;
use crate::grade::run::{Executor, Runner};
use crate::judge::{check, Score};
use crate::model::{Problem, Subtask};
use crate::testing::seeded;
use proptest::prelude::*;
use proptest::sample::select;

/// Faults of the method, of its bounds and of K that are not in the catalogue.
pub const UNKNOWN: [fn(&mut Method); 24] = [
    |m| m.sort = |all| all.split_last_mut().unwrap().1.sort_by_key(|it| it.midpoint()),
    |m| m.sort = |all| all[1..].sort_by_key(|it| it.midpoint()),
    |m| m.sort = |all| all.sort_by_key(|it| it.midpoint().doubled() / 2),
    |m| m.sort = |all| all.sort_by_key(half),
    |m| m.sort = |all| all.truncate(1),
    |m| m.point = |it| (2 * it.start() + 4 * it.end()) / 3,
    |m| m.lower_bound = |all| longest_half(&all[all.len() / 2..]),
    |m| m.lower_bound = |all| all.iter().map(half).sum::<i64>() / all.len() as i64,
    |m| m.lower_bound = |all| longest_half(all) + 2,
    |m| m.capped = |t, length| length.min(t.lower_bound.max(1 << 25)),
    |m| m.capped = |t, length| length.min(t.lower_bound.max(200_000)),
    |m| m.capped = |t, length| length.min(3 * t.lower_bound),
    |m| m.search = |t| t.least_length(t.k.div_ceil(2)),
    |m| m.search = |t| t.least_length(t.k - t.k / 3),
    |m| m.search = |t| t.least_length(t.k.min(2)),
    |m| m.search = |t| t.least_length(2 * t.k),
    |m| m.search = |t| t.lower_bound,
    |m| m.search = stops_with_two_left,
    |m| m.reaches = |length, distance| distance <= length + 1,
    |m| m.reaches = |length, distance| distance <= length + 2,
    |m| m.search = |t| (t.least_length(t.k) - 1).max(t.lower_bound),
    |m| m.cover = |t, length| (RIGHT.cover)(t, length).split_off(1),
    |m| m.cover = |t, length| (RIGHT.cover)(t, length + 2),
    |m| m.count = |k, count| k.min(count + 1),
];

/// The inputs on which a program may take a branch of its own.
const BRANCHES: [fn(&Problem) -> bool; 4] = [
    |input| input.intervals().len() == 1,
    |input| input.intervals().len() <= 2,
    |input| Subtask::met_by(input).contains(&Subtask::OneCover),
    |input| Subtask::met_by(input).contains(&Subtask::Disjoint),
];

type Change = fn(&mut Method);

/// What holds for the report on any program with these `planted` changes. `method` gives the branch
/// that an input takes.
fn assert_is_true(planted: &[Change], method: impl Fn(&Problem) -> Method + Sync) -> Grading {
    let program = Fake(|input| prints(method(input).output(input)));
    let grading = graded(&program);
    assert_accounts_for_every_loss(&program, &grading);
    assert_behaves_as_named(&|input| method(input).replies(input, &[]), planted, &grading);
    grading
}

fn assert_accounts_for_every_loss(program: &dyn Executor, grading: &Grading) {
    let options = options(SMALL);
    let (runner, scores) =
        (Runner::new(program, options.channel, options.limits, 1), &grading.scores);
    for subtask in Subtask::ALL {
        let worst = scores.worst_of(subtask).unwrap();
        assert_eq!(grading.causes_in(subtask).next().is_some(), worst.score() < Score::FULL);
        let inputs =
            Vec::from_iter(grading.causes_in(subtask).filter_map(|it| it.within(subtask, scores)));
        assert!(!inputs.is_empty() || !worst.shows_bug(), "{subtask:?}: {:?}", kinds(grading));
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
    assert!(grading
        .diagnosis
        .causes
        .is_sorted_by(|a, b| cost(&a.subtasks) + 1e-9 >= cost(&b.subtasks)));
}

fn named(grading: &Grading) -> Vec<(Mistake, Compared)> {
    let mistake = |reason: &Reason| match *reason {
        Reason::Mistake(mistake, compared) => Some((mistake, compared)),
        _ => None,
    };
    grading.diagnosis.causes.iter().filter_map(|cause| mistake(&cause.reason)).collect()
}

/// On inputs that the diagnosis has not seen, some method with all the named mistakes must give the
/// program's lengths, or its covers, or both. It may also have one of the `planted` changes,
/// since a report need not name them all, but nothing that the program lacks.
fn assert_behaves_as_named(
    program: &dyn Fn(&Problem) -> Vec<Reply>,
    planted: &[Change],
    grading: &Grading,
) {
    let named = named(grading);
    let Some((_, compared)) = named.first() else { return };
    let mut inputs = small::made_for(Subtask::ALL.into_iter().cycle().take(600), 77);
    inputs.retain(|input| compared.coordinates.allow(input));
    let lengths = |replies: &[Reply]| Vec::from_iter(replies.iter().map(|it| it.length));
    let has_part = |part| named.iter().any(|(mistake, _)| mistake.part() == part);
    let agrees = |set: &[Change], input: &Problem| {
        let (own, mut method) = (program(input), RIGHT);
        set.iter().for_each(|change| change(&mut method));
        // One mistake says that a cover is made wrongly only at times.
        let [wrongly, rightly] =
            [method, Method { other_cover: None, ..method }].map(|it| it.replies(input, &[]));
        match lengths(&own) == lengths(&wrongly) {
            true => {
                !has_part(Part::Cover)
                    || (0..own.len()).all(|at| own[at] == wrongly[at] || own[at] == rightly[at])
            }
            false => !has_part(Part::Length),
        }
    };
    let mut sets: Vec<Vec<Change>> = vec![Vec::new()];
    for (mistake, _) in &named {
        let choices = Vec::from_iter(forms().into_iter().filter(|it| it.mistake == *mistake));
        let with_each = |set: &Vec<Change>| {
            Vec::from_iter(choices.iter().map(|&it| [&set[..], &[it.apply]].concat()))
        };
        sets = sets.iter().flat_map(with_each).collect();
    }
    let with_more =
        |set: &Vec<Change>| Vec::from_iter(planted.iter().map(|&it| [&[it], &set[..]].concat()));
    let mut candidates = sets.iter().cloned().chain(sets.iter().flat_map(with_more));
    assert!(candidates.any(|set| inputs.iter().all(|input| agrees(&set, input))), "{named:?}");
}

fn mistake(part: Part) -> impl Strategy<Value = Mistake> {
    let mut all =
        Vec::from_iter(forms().iter().map(|form| form.mistake).filter(|it| it.part() == part));
    all.dedup();
    select(all)
}

/// A change to the method, as its place in a list, so that a failing case can be read.
#[derive(Clone, Copy, Debug)]
enum Planted {
    Nothing,
    Known(usize),
    Unknown(usize),
}

impl Planted {
    fn change(self) -> fn(&mut Method) {
        match self {
            Planted::Nothing => |_| {},
            Planted::Known(index) => forms()[index].apply,
            Planted::Unknown(index) => UNKNOWN[index],
        }
    }
}

fn any_fault() -> impl Strategy<Value = Planted> {
    let known = (0..forms().len()).prop_map(Planted::Known);
    let unknown = (0..UNKNOWN.len()).prop_map(Planted::Unknown);
    prop_oneof![1 => Just(Planted::Nothing), 3 => known, 3 => unknown]
}

proptest! {
    #![proptest_config(seeded(std::env::var("MIXES").map_or(12, |count| count.parse().unwrap())))]

    #[test]
    fn only_planted_mistakes_are_named(first in mistake(Part::Length), second in mistake(Part::Cover)) {
        let grading = assert_is_true(&[first, second].map(|it| first_form(it).apply), |_| mistaken(&[first, second]));
        for cause in &grading.diagnosis.causes {
            let Reason::Mistake(named, _) = cause.reason else { continue };
            assert!([first, second].contains(&named), "{named:?}");
            let alone = mistaken(&[named]);
            let score = |input: &Problem| check(input, alone.output(input).as_bytes()).unwrap().score();
            for &subtask in cause.subtasks.iter().filter(|&&it| grading.scores.of(it) == Score::ZERO) {
                assert!(grading.scores.runs_of(subtask).any(|run| score(&run.test.problem) == Score::ZERO));
            }
        }
    }

    #[test]
    fn an_unknown_fault_beside_another(first in 0..UNKNOWN.len(), second in any_fault()) {
        let mut method = with(second.change());
        UNKNOWN[first](&mut method);
        assert_is_true(&[UNKNOWN[first], second.change()], |_| method);
    }

    #[test]
    fn a_different_fault_in_each_of_two_branches(
        branch in 0..BRANCHES.len(),
        special in any_fault(),
        general in any_fault(),
    ) {
        let planted = [special.change(), general.change()];
        let [special, general] = planted.map(with);
        assert_is_true(&planted, |input| if BRANCHES[branch](input) { special } else { general });
    }

    #[test]
    fn no_mistake_is_named_for_a_partial_solution(reach in 0..BRANCHES.len(), slip in any_fault()) {
        let attempt = with(slip.change());
        let gives_up = Method { search: |t| t.lower_bound, count: |_, _| 77, ..RIGHT };
        let grading = assert_is_true(&[], |input| if BRANCHES[reach](input) { attempt } else { gives_up });
        assert_eq!(named(&grading), []);
    }
}

#[test]
fn a_mistake_of_the_catalogue_is_the_only_cause_of_all_that_it_loses() {
    let mut mistold = Vec::new();
    for (index, form) in forms().into_iter().enumerate() {
        let kinds = kinds(&graded(&method_with(&[form])));
        if kinds != [CauseKind::Mistake(form.mistake)] {
            mistold.push(format!("{:?}, form {index}: {kinds:?}", form.mistake));
        }
    }
    assert_eq!(mistold, [""; 0]);
}

#[test]
fn no_mistake_is_named_for_a_fault_that_the_catalogue_lacks() {
    for (index, fault) in UNKNOWN.into_iter().enumerate() {
        let grading = assert_is_true(&[], |_| with(fault));
        assert_eq!(named(&grading), [], "{index}");
        let costs_all = |cause: &&Cause| grading.scores.of(cause.subtasks[0]) == Score::ZERO;
        let (of_lengths, of_covers): (Vec<_>, Vec<_>) =
            grading.diagnosis.causes.iter().partition(costs_all);
        assert!(of_lengths.len() <= 1 && of_covers.len() <= 1, "{index}: {:?}", kinds(&grading));
    }
}

#[test]
fn a_passed_test_refutes_a_mistake() {
    let is_small = |input: &Problem| input.intervals().len() <= small::MOST_INTERVALS;
    let grading =
        assert_is_true(&[], |input| if is_small(input) { mistaken(&[KIgnored]) } else { RIGHT });
    assert_eq!(named(&grading), []);
}

#[test]
fn a_fault_of_the_cover_never_explains_a_zero() {
    let cheap = mistaken(&[SignOfHalfLost]);
    let program = Fake(|input| match input.intervals().len() {
        150 => prints("7 0"),
        _ => prints(cheap.output(input)),
    });
    let grading = graded(&program);
    assert_eq!(grading.diagnosis.causes[1].kind(), CauseKind::Mistake(SignOfHalfLost));
    assert_eq!(grading.diagnosis.causes[0].subtasks, [Subtask::General]);
    assert_eq!(grading.diagnosis.causes[1].subtasks, [Subtask::TwoDisjoint, Subtask::Disjoint]);
}

#[test]
fn an_observation_that_one_test_contradicts_is_no_title() {
    let wrong = with(|m| m.search = |t| spoilt_if(true, t));
    let is_observed = |also_wrong: usize| {
        let program = Fake(|input| {
            let is_right = Subtask::met_by(input).contains(&Subtask::Disjoint)
                && input.intervals().len() != also_wrong;
            if is_right {
                solves(input)
            } else {
                prints(wrong.output(input))
            }
        });
        let disjoint = CauseKind::Observation(Observation::RightWhenever(Condition::Disjoint));
        kinds(&graded(&program)).contains(&disjoint)
    };
    assert_eq!([is_observed(0), is_observed(120)], [true, false]);
}
