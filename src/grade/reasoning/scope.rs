//! The inputs that are in all of some families, and a sample of the program's runs on them.

use super::families::Family::{self, Disjoint, Many, OneCover, OneInterval, Small, TwoDisjoint};
use crate::grade::run::Run;
use crate::grade::search::{tiny, Lab};
use crate::model::Problem;
use crate::text::listed;
use anyhow::Result;
use std::cmp::Reverse;
use std::sync::Arc;

/// How many inputs are changed to sample a family, and how many they may become.
const CHANGED: usize = 48;
const MOST_MADE: usize = 60;

#[derive(Clone, Default, PartialEq)]
pub struct Scope(Vec<Family>);

impl Scope {
    /// The scopes that an input is in, from all inputs down to its subtask. Programs often treat
    /// N = 1 and N = 2 apart, so the later subtasks leave those out.
    pub fn around(input: &Problem) -> Vec<Scope> {
        let all: [&[Family]; 6] =
            [&[], &[OneInterval], &[TwoDisjoint], &[Many], &[Many, Disjoint], &[Many, OneCover]];
        let scopes = all.into_iter().map(|families| Scope(families.to_vec()));
        scopes.filter(|it| it.holds(input)).collect()
    }

    /// The narrowest scope that an input is in.
    pub fn closest_to(input: &Problem) -> Scope {
        Scope::around(input).pop().unwrap_or_default()
    }

    pub fn and(&self, family: Family) -> Scope {
        Scope([&self.0[..], &[family]].concat())
    }

    pub fn is_everything(&self) -> bool {
        self.0.is_empty()
    }

    pub fn holds(&self, input: &Problem) -> bool {
        self.0.iter().all(|family| family.holds(input))
    }

    /// What follows "inputs", such as " with N > 2 and one query".
    pub fn words(&self) -> String {
        let words = Vec::from_iter(self.0.iter().map(|family| family.words()));
        if words.is_empty() {
            String::new()
        } else {
            format!(" with {}", listed(&words))
        }
    }

    /// The scope of the last family alone, whose words are short enough for a title.
    pub fn last_alone(&self) -> Scope {
        Scope(Vec::from_iter(self.0.last().copied()))
    }

    /// All the runs that have been made on tiny inputs of this scope, the tests included.
    pub fn runs_so_far(&self, lab: &Lab) -> Vec<Arc<Run>> {
        let mut runs = lab.runs();
        runs.retain(|run| run.size() <= tiny::MOST_INTERVALS && self.holds(&run.test.problem));
        runs
    }

    /// Runs on tiny inputs of this scope. At most `most` inputs are made for the purpose, and those
    /// that stand in for a run that `is_suspect` come first.
    pub fn runs(
        &self,
        lab: &Lab,
        most: usize,
        is_suspect: &dyn Fn(&Run) -> bool,
    ) -> Result<Vec<Arc<Run>>> {
        let Some((&family, others)) = self.0.split_last() else { return Ok(lab.survey.clone()) };
        let wider = Scope(others.to_vec());
        if family.is_common() {
            let mut runs = wider.runs(lab, most, &|_| false)?;
            runs.retain(|run| family.holds(&run.test.problem));
            return Ok(runs);
        }
        let mut runs = wider.runs(lab, usize::MAX, &|_| false)?;
        // The list is read from its end, so this puts the worst suspects first. A subtask's sample
        // is not sorted, so that every caller gets the same inputs and no new runs are needed.
        if others.contains(&Small) {
            runs.sort_by_cached_key(|run| is_suspect(run).then(|| Reverse(run.score())));
        }
        let made = runs.iter().rev().map(|run| family.stand_ins(&run.test.problem));
        let mut sample: Vec<Problem> = Vec::new();
        for input in made.filter(|made| !made.is_empty()).take(CHANGED).flatten() {
            if sample.len() < most.min(MOST_MADE) && !sample.contains(&input) {
                sample.push(input);
            }
        }
        lab.run_all(&sample)
    }
}
