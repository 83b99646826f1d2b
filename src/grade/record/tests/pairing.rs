//! Whose row it is, with no files.

use crate::grade::class::Identity;
use crate::grade::record::pairing::{by_folder, by_work, Match, Person};
use crate::testing::seeded;
use proptest::prelude::*;
use proptest::sample::select;

/// `FOLDER=NAME#NUMBER`, where the folder and the number may be left out.
fn person(text: &str) -> Person {
    let (folder, handed_in) = text.split_once('=').unwrap_or((text, text));
    let (name, number) = handed_in.split_once('#').map_or((handed_in, None), |(a, b)| (a, Some(b)));
    let identity = Identity { name: name.into(), number: number.map(String::from) };
    Person { name: folder.replace('#', "_"), identity: Some(identity) }
}

fn paired(rule: fn(&[Person], &[Person]) -> Vec<Match>, run: &str, record: &str) -> String {
    let [run, record] = [run, record].map(|all| Vec::from_iter(all.split(' ').map(person)));
    let name = |found| match found {
        Match::Known(place) => &*record[place].name,
        Match::New => "new",
        Match::Unclear(_) => "?",
    };
    Vec::from_iter(rule(&run, &record).into_iter().map(name)).join(" ")
}

#[test]
fn a_work_finds_its_folder() {
    for (run, record, expected) in [
        ("Ana#1 Ana#2", "Ana=Ana#2", "new Ana"),
        ("Ana#7 Bob#8", "Bob=Bob#2 Ana=Ana#1", "Ana Bob"),
        ("Ana#1 Ana#7", "Ana#1 Ana#2", "Ana_1 Ana_2"),
        ("Ana#7 Ana#8", "Ana#1 Ana#2", "? ?"),
        ("Ana", "Ana=Ana#1 Ana#2", "?"),
        ("ŞTEFAN T\u{326}icu Kova\u{301}cs", "Ștefan Țicu Kovács", "Ștefan Țicu Kovács"),
        ("Bela Béla", "Béla Bela", "Bela Béla"),
        ("Bob", "Bogdan=Bob", "Bogdan"),
        ("Bogdan", "Bogdan=Bob", "Bogdan"),
        ("Bogdan Bob", "Bogdan=Bob", "new Bogdan"),
        ("Ana Dan", "Dan=Ana Ana=Dan", "Dan Ana"),
        ("Ana", "Ana-Copy=Ana Ana A=Ana", "Ana"),
    ] {
        assert_eq!(paired(by_work, run, record), expected, "{run} in {record}");
    }
}

#[test]
fn the_teacher_means_the_folder_of_that_name() {
    let typed = |run: &[Person], record: &[Person]| vec![by_folder(&run[0].name, record)];
    assert_eq!(paired(typed, "Ana", "Dan=Ana Ana=Dan"), "Ana");
    assert_eq!(paired(typed, "ana", "Ana#2 Ana=Ana#1"), "Ana");
    assert_eq!(paired(typed, "Bob", "Bogdan=Bob"), "Bogdan");
    assert_eq!(paired(typed, "taranu", "Ana Țăranu"), "Țăranu");
    assert_eq!(paired(typed, "Tăranu", "Taranu Țăranu"), "?");
    assert_eq!(paired(typed, "Taranu", "Taranu Țăranu"), "Taranu");
}

fn people() -> impl Strategy<Value = Vec<Person>> {
    let all = ["Ana", "ana#1", "Ana#1", "Ana#2", "Dan=Ana#3", "Dan", "Dan#1", "Eva=Ion", "Ion#4"];
    prop::collection::btree_set(select(all.to_vec()), 0..6)
        .prop_map(|texts| texts.into_iter().map(person).collect())
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn no_folder_gets_two_works_and_the_order_decides_nothing(run in people(), record in people()) {
        let matches = by_work(&run, &record);
        for place in 0..record.len() {
            assert!(matches.iter().filter(|it| **it == Match::Known(place)).count() <= 1);
        }
        let backwards = by_work(&Vec::from_iter(run.iter().rev().cloned()), &record);
        assert!(backwards.iter().rev().eq(&matches));
    }
}
