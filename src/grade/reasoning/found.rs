//! One twin of a program, and how far its mistakes may be blamed.

use super::catalogue::Part;
use super::families::Family::{self, KAboveOne, Small};
use super::method::Method;
use super::scope::Scope;
use super::twins::{Fault, Fit, Twin};
use crate::grade::finding::Finding;
use crate::grade::run::{Run, RunVerdict};
use crate::judge::{check, Score};
use crate::model::Problem;
use std::sync::Arc;

pub struct Found {
    pub twin: Twin,
    /// The subtask that it was found in, or all inputs.
    pub home: Scope,
    reach: Reach,
    /// The inputs that were compared, in words.
    compared: String,
    /// The failing runs on the compared inputs that no earlier twin explains.
    pub failures: Vec<Arc<Run>>,
}

/// Which inputs of its `home` a twin was compared on.
#[derive(Clone, Copy, PartialEq)]
pub enum Reach {
    Whole,
    SmallCoordinates,
    /// Those with small coordinates that are also in this family.
    Only(Family),
}

impl Reach {
    pub fn within(self, home: &Scope) -> Scope {
        match self {
            Reach::Whole => home.clone(),
            Reach::SmallCoordinates => home.and(Small),
            Reach::Only(family) => home.and(Small).and(family),
        }
    }
}

impl Found {
    pub fn new(
        twin: Twin,
        home: &Scope,
        reach: Reach,
        runs: &[Arc<Run>],
        failures: Vec<Arc<Run>>,
    ) -> Found {
        let count = answered(runs).len();
        let that_have = if count < runs.len() { " that got an answer" } else { "" };
        let compared = format!("{count} small inputs{}{that_have}", reach.within(home).words());
        Found { twin, home: home.clone(), reach, compared, failures }
    }

    /// Whether an `old` twin was only another name for this one's mistakes.
    pub fn replaces(&self, old: &Found) -> bool {
        match old.twin.fit {
            Fit::CoversOnly => {
                self.has_lengths()
                    && old.twin.faults.iter().all(|it| it.mistake.part == Part::Cover)
            }
            Fit::Exact | Fit::Loose => {
                old.is_narrow() && old.failures.iter().all(|run| self.has_part_in(run))
            }
        }
    }

    pub fn is_narrow(&self) -> bool {
        !self.home.is_everything() || matches!(self.reach, Reach::Only(_))
    }

    /// Whether the twin fails on the run's input as the program does.
    pub fn repeats(&self, run: &Run) -> bool {
        let is_everywhere = self.home.is_everything() && self.reach == Reach::Whole;
        self.has_part_in(run) && (is_everywhere || self.twin.reproduces(run))
    }

    fn has_part_in(&self, run: &Run) -> bool {
        self.twin.faults.iter().any(|fault| self.blames(fault, run))
    }

    /// Whether the mistake costs the run its points, though another fault may cost them as well.
    /// Outside the twin's `home` nothing is blamed, because the program may take another branch.
    pub fn blames(&self, fault: &Fault, run: &Run) -> bool {
        let input = &run.test.problem;
        // What was seen for K > 1 tells nothing about a test that has only K = 1.
        let is_within_reach = || match self.reach {
            Reach::Only(family) => !family.stand_ins(input).is_empty(),
            Reach::Whole | Reach::SmallCoordinates => true,
        };
        // A twin may have been matched by its lengths alone, and then tells nothing about covers.
        let is_of_other_part = fault.mistake.part == Part::Length && run.score() > Score::ZERO;
        self.home.holds(input)
            && accounts_for(fault, &self.twin.method, run)
            && is_within_reach()
            && (!is_of_other_part || self.twin.reproduces(run))
    }

    /// The scope that a title names, as the only one in which the mistakes are known to occur.
    pub fn place(&self) -> Scope {
        match self.reach {
            Reach::Only(KAboveOne) => self.home.last_alone().and(KAboveOne),
            _ => self.home.last_alone(),
        }
    }

    pub fn has_lengths(&self) -> bool {
        self.twin.faults.iter().any(|fault| fault.mistake.part == Part::Length)
    }

    pub fn finding(&self, Fault { mistake, .. }: &Fault, place: String) -> Finding {
        let yours = match mistake.part {
            Part::Length => "your lengths are those",
            Part::Cover => "your cover is that",
            Part::Spelling => "your numbers are those",
        };
        let among_others = if self.twin.faults.len() > 1 { ", among other things," } else { "" };
        let (compared, words) = (&self.compared, mistake.words);
        let message =
            format!("On all {compared}, {yours} of a solution that{among_others} {words}.");
        Finding::of_reasoning(format!("{}{place}", mistake.headline), message)
    }
}

/// Whether the mistake alone earns the run's verdict, and its twin loses at least as much.
pub fn accounts_for(fault: &Fault, twin: &Method, run: &Run) -> bool {
    let input = &run.test.problem;
    run.has_ended_well()
        && run.score() < Score::FULL
        && verdict(&fault.alone, input) == run.verdict
        && (run.score() == Score::ZERO || score(twin, input) <= Some(run.score()))
}

pub fn verdict(method: &Method, input: &Problem) -> RunVerdict {
    score(method, input).map_or(RunVerdict::NoOutput, RunVerdict::of_score)
}

/// There is none if the method prints nothing.
pub fn score(method: &Method, input: &Problem) -> Option<Score> {
    let output = method.output(input);
    let report = check(input, &output[..]).expect("reading from memory cannot fail");
    (!output.is_empty()).then(|| report.score())
}

pub fn answered(runs: &[Arc<Run>]) -> Vec<Arc<Run>> {
    runs.iter().filter(|run| run.report.is_some()).cloned().collect()
}
