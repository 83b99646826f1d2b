//! Which causes a class is told that it shares.

use crate::grade::compile::language::Bug;
use crate::grade::diagnose::{CauseKind, Change, Condition, Format, Mistake, Observation};
use crate::grade::report::example::Example;
use crate::grade::report::lesson::Lesson;
use crate::grade::report::named_cause::NamedCause;
use crate::grade::report::summary::{Marks, Summary};
use crate::message::{Locale, Message};
use crate::system::digest::Digest;
use strum::VariantNames;

fn student(id: &str, input: &str) -> Summary {
    let example = Some(Example { input: input.into(), output: String::new() });
    let error = Some("NameError".into());
    Summary {
        name: String::new(),
        handed_in_as: None,
        path: String::new(),
        sha256: Some(Digest::of([input])),
        marks: Some(Marks { subtasks: [0.0; 5], total: 0.0 }),
        reason: Message::default(),
        causes: vec![NamedCause { id: id.into(), error, example, ..NamedCause::default() }],
        passes_every_test: false,
        is_model: false,
    }
}

#[test]
fn every_fault_and_mistake_is_shared_with_its_explanation_and_the_smallest_input() {
    let others = [CauseKind::WrongFile.id(), CauseKind::ExitCode.id(), NamedCause::NOT_COMPILING];
    for id in [Bug::VARIANTS, Format::VARIANTS, Mistake::VARIANTS, &others].concat() {
        let class = [student(id, "2\n0 1\n2 3\n1\n1\n"), student(id, "1\n1000 2000\n1\n1\n")];
        let Lesson { shared, unexplained } = Lesson::of(&class);
        assert!(unexplained == 0 && shared[0].explanation != Message::default(), "{id}");
        assert!(shared[0].shown.example.as_ref().unwrap().input.starts_with('1'), "{id}");
        assert_addresses_nobody(&shared[0].title);
        assert_addresses_nobody(&shared[0].explanation);
    }
}

/// The Romanian words are the pronouns and the verb endings of the second person.
fn assert_addresses_nobody(message: &Message) {
    let words = |locale| {
        let text = message.in_locale(locale).to_lowercase();
        Vec::from_iter(text.split(|it: char| !it.is_alphabetic()).map(String::from))
    };
    for word in [words(Locale::English), words(Locale::Romanian)].concat() {
        let is_pronoun = "you your yours tu tău ta tale ai poți".split(' ').any(|it| it == word);
        let is_verb = ["ezi", "ești", "rți", "iți", "nți"].iter().any(|it| word.ends_with(it));
        assert!(!is_pronoun && !is_verb, "{word} in {message:?}");
    }
}

#[test]
fn an_exception_is_shared_only_by_those_who_have_the_same_one() {
    let with = |error: Option<&str>| {
        let mut summary = student(Bug::Uncaught.into(), "");
        summary.causes[0].error = error.map(String::from);
        summary
    };
    let class = [Some("NameError"), Some("TypeError"), None, None, Some("NameError")].map(with);
    let Lesson { shared, unexplained } = Lesson::of(&class);
    let [only] = &shared[..] else { panic!("{} causes are shared", shared.len()) };
    assert_eq!(only.title.as_str(), "an exception is not caught: NameError");
    assert_eq!((&only.students, unexplained), (&vec![0, 4], 0));
}

#[test]
fn no_observation_is_shared() {
    for id in [Observation::VARIANTS, Change::VARIANTS, Condition::VARIANTS].concat() {
        let class = [student(id, ""), student(id, "")];
        let lesson = Lesson::of(&class);
        assert!(lesson.shared.is_empty() && lesson.unexplained == 2, "{id}");
    }
}
