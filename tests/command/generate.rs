//! `generate`: steady bytes, and a suite that reaches every bound.

use crate::support::{suite, Folder};
use acoperire::{check, validate, Problem, Score};

/// FNV-1a, which unlike the standard hasher is the same everywhere.
fn digest<'a>(texts: impl IntoIterator<Item = &'a String>) -> u64 {
    let bytes = texts.into_iter().flat_map(|text| text.bytes());
    bytes.fold(0xcbf2_9ce4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    })
}

#[test]
fn the_bytes_do_not_drift() {
    let generate =
        |seed: u64| Folder::new().run(&format!("generate -n 50 --seed {seed}")).succeeds();
    assert_ne!(generate(7), generate(8));
    // New tests come last, so the first forty keep the bytes that were released.
    let of_suite = |count| digest(suite()[..count].iter().map(|test| &test.input));
    let digests = [digest([&generate(7)]), of_suite(40), of_suite(60)];
    assert_eq!(
        digests,
        [789_697_822_160_357_959, 2_873_085_765_695_967_748, 2_779_955_568_877_394_707]
    );
}

#[test]
fn impossible_recipes_are_refused() {
    let folder = Folder::new();
    folder.run("generate --subtask 1 -n 3").fails_with("subtask 1 has N = 1");
    folder.run("generate --subtask 4 --shape nested").fails_with("needs disjoint intervals");
    folder.run("generate -n 100001").fails_with("100000");
    folder.run("generate --suite example.in").fails_with("cannot create the folder example.in");
}

#[test]
fn every_test_is_valid_and_answered_and_listed_with_its_subtasks() {
    assert_eq!(suite().len(), 62);
    for test in suite() {
        let validation = validate(test.input.as_bytes()).unwrap();
        let numbers: Vec<_> =
            validation.subtasks().iter().map(|subtask| subtask.number()).collect();
        assert!(validation.is_valid() && numbers == test.subtasks, "{}", test.name);
        assert_eq!(check(&test.problem, test.answer.as_bytes()).unwrap().score(), Score::FULL);
    }
    for subtask in 1..=5 {
        assert!(suite().iter().filter(|test| test.subtasks.contains(&subtask)).count() >= 4);
    }
}

#[test]
fn the_suite_reaches_every_bound_from_both_sides() {
    let range = |values: fn(&Problem) -> Vec<usize>| {
        let all: Vec<_> = suite().iter().flat_map(|test| values(&test.problem)).collect();
        [*all.iter().min().unwrap(), *all.iter().max().unwrap()]
    };
    assert_eq!(range(|p| vec![p.intervals().len()]), [1, 100_000]);
    assert_eq!(range(|p| vec![p.queries().len()]), [1, 20]);
    assert_eq!(range(|p| p.queries().iter().map(|q| q.k()).collect()), [1, 100_000]);
    assert_eq!(
        range(|p| p.intervals().iter().map(|i| i.start() as usize).collect()),
        [0, 99_999_999]
    );
    assert_eq!(
        range(|p| p.intervals().iter().map(|i| i.end() as usize).collect()),
        [1, 100_000_000]
    );
    let sum = |p: &Problem| p.queries().iter().map(|q| q.k()).sum::<usize>();
    assert!(suite()
        .iter()
        .any(|test| test.problem.queries().len() == 20 && sum(&test.problem) == 100_000));
}
