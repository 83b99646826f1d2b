//! Which causes a class is told that it shares.

use crate::grade::compile::language::Bug;
use crate::grade::diagnose::{CauseKind, Change, Condition, Format, Mistake, Observation};
use crate::grade::report::example::Example;
use crate::grade::report::lesson::Lesson;
use crate::grade::report::summary::{Marks, NamedCause, Summary};
use crate::message::Message;
use crate::system::digest::Digest;
use strum::VariantNames;

fn student(id: &str, input: &str) -> Summary {
    let example = Some(Example { input: input.into(), output: String::new() });
    Summary {
        name: String::new(),
        handed_in_as: None,
        path: String::new(),
        sha256: Some(Digest::of([input])),
        marks: Some(Marks { subtasks: [0.0; 5], total: 0.0 }),
        reason: Message::default(),
        causes: vec![NamedCause { id: id.into(), title: Message::default(), example }],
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
        assert!(shared[0].example.unwrap().input.starts_with('1'), "{id}");
    }
}

#[test]
fn no_observation_is_shared() {
    for id in [Observation::VARIANTS, Change::VARIANTS, Condition::VARIANTS].concat() {
        let class = [student(id, ""), student(id, "")];
        let lesson = Lesson::of(&class);
        assert!(lesson.shared.is_empty() && lesson.unexplained == 2, "{id}");
    }
}
