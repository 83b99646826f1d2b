//! Makes inputs: one from a recipe, or the whole suite.

mod random;
mod shape;
mod suite;

pub use random::Random;
pub use shape::{separate, sized, Shape, TOP};
pub use suite::{example, suite, Test};

use crate::message::Message;
use crate::model::{Interval, Limits, Problem, Query, Subtask};
use crate::text::Job;

const DEFAULT_N: u32 = 10;

/// Everything that decides an input.
#[derive(Clone, Copy)]
pub struct Recipe {
    pub subtask: Subtask,
    pub shape: Shape,
    /// At most the contest's number. By default, what the subtask demands or else a few.
    pub n: Option<u32>,
    pub seed: u64,
}

impl Recipe {
    /// An input that is valid for the subtask, or why there is none.
    pub fn problem(self) -> Result<Problem, Message> {
        let number = self.subtask.number();
        let demanded = match self.subtask {
            Subtask::OneInterval => Some(1),
            Subtask::TwoDisjoint => Some(2),
            _ => None,
        };
        let n = self.n.or(demanded).unwrap_or(DEFAULT_N);
        if let Some(demanded) = demanded {
            if n != demanded {
                return Err(say!(
                    "subtask {number} has N = {demanded}, so -n cannot be {n}",
                    "subtaskul {number} are N = {demanded}, deci -n nu poate fi {n}"
                ));
            }
        }
        let disjoint = matches!(self.subtask, Subtask::TwoDisjoint | Subtask::Disjoint);
        if disjoint && !self.shape.can_be_disjoint() {
            return Err(say!(
                "subtask {number} needs disjoint intervals, and those of this --shape share points",
                "subtaskul {number} cere intervale disjuncte, iar cele din acest --shape au puncte \
                 comune"
            ));
        }
        let random = &mut Random::new(self.seed);
        let mut intervals = self.shape.intervals(n.into(), random);
        if disjoint {
            separate(&mut intervals);
        }
        random.shuffle(&mut intervals);
        let ks =
            if self.subtask == Subtask::OneCover { vec![1] } else { mixed_ks(n.into(), random) };
        Ok(problem(intervals, &ks))
    }
}

/// K of every size from 1 up, in any order and with a repeat, as many as the limits allow.
fn mixed_ks(n: i64, random: &mut Random) -> Vec<i64> {
    let q = (n + 1).min(Limits::CONTEST.queries as i64);
    let most = n.min(Limits::CONTEST.k_sum as i64 / q);
    let mut ks = vec![1, most];
    ks.extend((3..q).map(|_| random.magnitude(most)));
    if q > 2 {
        ks.push(random.pick(&ks));
    }
    random.shuffle(&mut ks);
    ks
}

/// For values that the caller knows to be within the limits.
pub fn problem(intervals: Vec<Interval>, ks: &[i64]) -> Problem {
    let queries = ks.iter().map(|&k| Query::new(k as usize)).collect::<Result<_, _>>();
    queries
        .and_then(|queries| Problem::new(intervals, queries))
        .expect("a generator keeps within the limits")
}

/// The right output.
pub fn answer_text(problem: &Problem) -> Vec<u8> {
    let mut text = Vec::new();
    Job::from(problem).write_answers(&mut text).expect("writing to memory cannot fail");
    text
}

#[cfg(all(test, feature = "cli"))]
mod tests {
    use super::*;
    use crate::judge::validate;
    use clap::ValueEnum;

    #[test]
    fn every_recipe_is_valid_for_its_subtask_or_refused_for_its_shape() {
        assert_eq!(Shape::ALL, Shape::value_variants());
        for (&shape, subtask) in
            Shape::value_variants().iter().flat_map(|s| Subtask::ALL.map(|t| (s, t)))
        {
            let sizes = match subtask {
                Subtask::OneInterval | Subtask::TwoDisjoint => vec![None; 40],
                Subtask::OneCover => vec![Some(50)],
                _ => (1..40).chain([5001, 100_000]).map(Some).collect(),
            };
            for (seed, n) in (0..).zip(sizes) {
                match (Recipe { subtask, shape, n, seed }).problem() {
                    Ok(problem) => {
                        let validation = validate(problem.to_string().as_bytes()).unwrap();
                        assert!(
                            validation.subtasks().contains(&subtask),
                            "{shape:?} {validation:?}"
                        );
                    }
                    Err(_) => assert!(!shape.can_be_disjoint() && subtask != Subtask::General),
                }
            }
        }
    }
}
