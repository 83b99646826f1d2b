//! Arithmetic on halves, and answers as text.

use crate::support::{problems, seeded, solve};
use acoperire::{Half, Solver};
use proptest::prelude::*;

#[test]
fn only_wholes_and_halves_are_parsed() {
    let doubled = |text: &str| text.parse().ok().map(Half::doubled);
    assert_eq!(["-0.5", "+3.0", "7"].map(doubled), [Some(-1), Some(6), Some(14)]);
    for text in ["", ".5", "-.5", "1.", "1.4", "1.55", "1,5", " 1", "1e3", "4611686018427387904"] {
        assert_eq!(doubled(text), None, "{text}");
    }
}

#[test]
fn debugging_shows_the_value_of_a_half() {
    assert_eq!(format!("{:?}", [2, -1].map(Half::from_doubled)), "[Half(1), Half(-0.5)]");
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn a_half_is_parsed_as_it_is_displayed(doubled in prop_oneof![-9..9i64, any::<i64>()]) {
        let half = Half::from_doubled(doubled);
        prop_assert_eq!(half.to_string().parse(), Ok(half));
    }

    #[test]
    fn arithmetic_agrees_with_floating_point(first in any::<i32>(), second in any::<i32>()) {
        let (whole, half) = (Half::from(first), Half::from_doubled(second.into()));
        let (a, b) = (f64::from(first), f64::from(second) / 2.0);
        prop_assert_eq!([whole + half, whole - half, -half].map(f64::from), [a + b, a - b, -b]);
    }

    #[test]
    fn displayed_answers_are_the_output_file(problem in problems(12)) {
        let answers = Solver::from(&problem).answers(problem.queries());
        let text = String::from_iter(answers.iter().map(ToString::to_string));
        prop_assert_eq!(text, solve(problem.to_string()));
    }
}
