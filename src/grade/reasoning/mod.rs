//! Names an error of reasoning from the program's behaviour alone, so it works for any language.
//!
//! On each of several `families` of inputs, the program is right, has a twin, or is unknown. `known`
//! finds the twins. What they do not reproduce is an open `Failure`, to which the other files give a
//! cause if they can.
//!
//! A false cause is worse than none. Each finding says what was observed, and where nothing fits
//! there is no finding.

pub(super) mod catalogue;
mod claims;
mod families;
mod found;
mod known;
mod layout;
pub(super) mod method;
mod narrowing;
mod patterns;
mod scope;
mod sizes;
mod slowness;
#[cfg(test)]
mod tests;
mod twins;

pub use known::Twins;

use super::finding::Finding;
use super::run::{Run, RunVerdict};
use super::search::Lab;
use crate::judge::Score;
use crate::model::Problem;
use anyhow::Result;
use families::Family::{SeveralQueries, Small};
use method::Method;
use scope::Scope;
use std::sync::Arc;

/// Fewer inputs could agree with a claim by chance.
const LEAST_SAMPLES: usize = 25;

/// This many inputs of a scope are run before the rest.
const FIRST_FEW: usize = 12;

/// A finding, with the means to tell which failing runs it explains.
pub struct Lead<'a> {
    pub finding: Finding,
    pub explains: Explains<'a>,
    /// The method with this mistake alone, if it is one of the catalogue's.
    pub method: Option<Method>,
}

type Explains<'a> = Box<dyn Fn(&Run) -> Result<bool> + 'a>;

impl<'a> Lead<'a> {
    pub fn new(finding: Finding, explains: impl Fn(&Run) -> Result<bool> + 'a) -> Self {
        Lead { finding, explains: Box::new(explains), method: None }
    }

    /// False if it is known without a run that this fault does not give the input this verdict.
    pub fn may_give(&self, verdict: RunVerdict, problem: &Problem) -> bool {
        self.method.as_ref().is_none_or(|method| found::verdict(method, problem) == verdict)
    }
}

/// A failing run that no twin explains.
#[derive(Clone, Copy)]
pub struct Failure<'a> {
    pub run: &'a Run,
    pub lab: &'a Lab<'a>,
    pub twins: &'a Twins,
}

impl<'a> Failure<'a> {
    /// What the program's outputs show by themselves.
    pub fn lead_from_outputs(self) -> Result<Option<Lead<'a>>> {
        if !self.run.has_ended_well() {
            return Ok(None);
        }
        // A program that solves only subtask 3 does better with one query.
        let around = Scope::around(&self.run.test.problem).into_iter();
        for scope in around.flat_map(|it| [it.clone(), it.and(SeveralQueries)]) {
            let small = scope.and(Small);
            let few = small.runs(self.lab, FIRST_FEW, &|_| false)?;
            if layout::of_all(&scope, &few).is_none()
                || self.small_runs(&scope)?.len() < LEAST_SAMPLES
            {
                continue;
            }
            let mut runs = self.lab.runs();
            runs.retain(|run| small.holds(&run.test.problem));
            match layout::of_all(&scope, &runs) {
                Some(lead) if (lead.explains)(self.run)? => return Ok(Some(lead)),
                _ => {}
            }
        }
        Ok(layout::misspelling(self))
    }

    /// What further runs show.
    pub fn lead_from_experiments(self) -> Result<Option<Lead<'a>>> {
        if self.run.verdict == RunVerdict::TimeLimit {
            return slowness::lead(self.lab, self.run);
        }
        if !self.run.shows_bug() {
            return Ok(None);
        }
        match sizes::of_large_values(self)? {
            Some(lead) => Ok(Some(lead)),
            None => narrowing::lead(self),
        }
    }

    /// What all the runs so far show, for a failure that has been shrunk. No run may follow this.
    pub fn last_finding(self) -> Option<Finding> {
        sizes::of_smallest(self).or_else(|| patterns::finding(self))
    }

    /// Whether another run is as bad as this one, and has no twin either.
    fn recurs_in(self, other: &Run) -> bool {
        let is_as_bad = other.score() == Score::ZERO || self.run.score() > Score::ZERO;
        is_as_bad && self.twins.leave_open(other)
    }

    /// The runs on the tiny inputs of a scope that have small coordinates.
    fn small_runs(self, scope: &Scope) -> Result<Vec<Arc<Run>>> {
        scope.and(Small).runs(self.lab, usize::MAX, &|_| false)
    }
}
