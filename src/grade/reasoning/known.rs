//! The twins of a program, each within the widest scope in which it has one.

use super::catalogue::Part;
use super::families::Family::{KAboveOne, OneQuery, Small, Sorted, Unnested};
use super::method::Method;
use super::scope::Scope;
use super::twins::{self, Fault, Sample, Twin};
use super::{layout, Lead, FIRST_FEW, LEAST_SAMPLES};
use crate::grade::finding::Finding;
use crate::grade::run::{Run, RunVerdict, TINY};
use crate::grade::score::Loss;
use crate::grade::search::Lab;
use crate::judge::{check, Score};
use crate::model::Problem;
use anyhow::Result;
use std::sync::Arc;

#[derive(Default)]
pub struct Twins {
    found: Vec<Found>,
    searched: Vec<Scope>,
}

struct Found {
    twin: Twin,
    /// The subtask that it was found in, or all inputs. Its mistakes are taken to hold throughout.
    home: Scope,
    /// The inputs that were compared, in words.
    compared: String,
    /// True if the twin agrees on the whole survey, large coordinates included.
    is_general: bool,
}

impl Twins {
    /// The twin on all tiny inputs, or else on those with small coordinates. That takes no new run.
    pub fn of_survey(lab: &Lab) -> Result<Twins> {
        let (mut twins, all) = (Twins::default(), Scope::default());
        twins.search(lab, &all, &all)?;
        twins.search(lab, &all, &all.and(Small))?;
        Ok(twins)
    }

    /// Whether the loss has a run that no twin explains.
    pub fn miss(&self, loss: &Loss) -> bool {
        !loss.runs.iter().all(|run| self.explain(run))
    }

    /// Narrows the inputs down for as long as the loss is not explained.
    pub fn narrow_to(&mut self, lab: &Lab, loss: &Loss) -> Result<()> {
        let input = &loss.runs[0].test.problem;
        // A crash or a limit has no twin, and a fault of large inputs has none on tiny ones.
        let is_open = |run: &Arc<Run>| Small.holds(&run.test.problem) && self.leave_open(run);
        if !loss.runs[0].has_ended_well() || !lab.runs().iter().any(is_open) {
            return Ok(());
        }
        for home in Scope::around(input) {
            for scope in [home.clone(), home.and(Small)] {
                if self.miss(loss) {
                    self.search(lab, &home, &scope)?;
                }
            }
        }
        let home = Scope::closest_to(input);
        for family in [OneQuery, Unnested, Sorted, KAboveOne] {
            // In so narrow a scope, a second twin would be another name for the fault of the first.
            let has_twin = self.found.iter().any(|it| it.home == home && it.has_lengths());
            if !has_twin && self.miss(loss) {
                self.search(lab, &home, &home.and(Small).and(family))?;
            }
        }
        Ok(())
    }

    /// Whether some twin holds only within a subtask or a family.
    pub fn has_narrow(&self) -> bool {
        self.found.iter().any(|found| !found.home.is_everything())
    }

    pub fn forget_narrow(&mut self) {
        self.found.retain(|found| found.home.is_everything());
    }

    fn search(&mut self, lab: &Lab, home: &Scope, scope: &Scope) -> Result<()> {
        if self.searched.contains(scope) {
            return Ok(());
        }
        self.searched.push(scope.clone());
        // Runs are slow. In most scopes, those that were made earlier or a few more show that no
        // twin fits, or that none is needed.
        let is_open = |run: &Run| self.leave_open(run);
        let may_fit = |runs: &[Arc<Run>]| twins::may_fit(answered(runs).map(Sample::of).collect());
        if !may_fit(&scope.runs_so_far(lab)) {
            return Ok(());
        }
        scope.runs(lab, FIRST_FEW, &is_open)?;
        let so_far = scope.runs_so_far(lab);
        let is_unexplained = |run: &Run| run.score() < Score::FULL && !self.explain(run);
        if !answered(&so_far).any(is_unexplained) || !may_fit(&so_far) {
            return Ok(());
        }
        let runs = scope.runs(lab, usize::MAX, &is_open)?;
        let count = answered(&runs).count();
        let is_new = |run: &&Run| run.score() < Score::FULL && !self.explain(run);
        let new = Vec::from_iter(answered(&runs).filter(is_new));
        // An output in a wrong layout is misread, and could then fit any twin.
        if count < LEAST_SAMPLES || new.is_empty() || layout::is_wrong(&runs) {
            return Ok(());
        }
        let Some(mut twin) = twins::find(answered(&runs).map(Sample::of).collect()) else {
            return Ok(());
        };
        // The few kinds of input in one subtask leave too much room for a loose fit.
        if !twin.is_exact && !home.is_everything() {
            return Ok(());
        }
        if !self.found.is_empty() {
            // A mistake that explains nothing new is only another way to tell a known one.
            let whole = twin.method;
            twin.faults.retain(|fault| new.iter().any(|run| accounts_for(fault, &whole, run)));
        }
        let that_have = if count < runs.len() { " that got an answer" } else { "" };
        let compared = format!("{count} small inputs{}{that_have}", scope.words());
        self.found.push(Found {
            twin,
            home: home.clone(),
            compared,
            is_general: scope.is_everything(),
        });
        Ok(())
    }

    /// Whether one of the known mistakes would by itself earn the run's verdict.
    pub fn could_explain(&self, run: &Run) -> bool {
        let mut faults = self.found.iter().flat_map(|found| &found.twin.faults);
        faults.any(|fault| verdict(&fault.alone, &run.test.problem) == run.verdict)
    }

    /// Whether a twin fails on the run's input as the program does.
    pub fn explain(&self, run: &Run) -> bool {
        self.found.iter().any(|Found { twin, is_general, .. }| {
            twin.faults.iter().any(|fault| accounts_for(fault, &twin.method, run))
                && (*is_general || twin.reproduces(run))
        })
    }

    /// Whether the run shows a bug that no twin explains.
    pub fn leave_open(&self, run: &Run) -> bool {
        run.shows_bug() && !self.explain(run)
    }

    /// One for each mistake of each twin.
    pub fn leads(&self, lab: &Lab) -> Vec<Lead<'_>> {
        let mut leads = Vec::new();
        for found @ Found { twin, home, .. } in &self.found {
            for fault in &twin.faults {
                let explains = move |run: &Run| {
                    accounts_for(fault, &twin.method, run)
                        && (home.holds(&run.test.problem) || twin.reproduces(run))
                };
                // Within one subtask, another fault could act just like this one. So a mistake that
                // is seen nowhere else has the subtask in its title.
                let is_outside = |run: &&Run| run.size() <= TINY && !home.holds(&run.test.problem);
                let is_widespread = lab.scores.runs.iter().filter(is_outside).any(explains)
                    || self.is_found_twice(fault);
                let finding = found
                    .finding(fault, if is_widespread { String::new() } else { home.last_words() });
                leads.push(Lead {
                    method: Some(fault.alone),
                    ..Lead::new(finding, move |run| Ok(explains(run)))
                });
            }
        }
        leads
    }

    fn is_found_twice(&self, fault: &Fault) -> bool {
        let faults = self.found.iter().flat_map(|found| &found.twin.faults);
        faults.filter(|other| other.mistake.headline == fault.mistake.headline).count() > 1
    }
}

fn answered(runs: &[Arc<Run>]) -> impl Iterator<Item = &Run> {
    runs.iter().map(|run| &**run).filter(|run| run.report.is_some())
}

impl Found {
    fn has_lengths(&self) -> bool {
        self.twin.faults.iter().any(|fault| fault.mistake.part == Part::Length)
    }

    fn finding(&self, Fault { mistake, .. }: &Fault, place: String) -> Finding {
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
fn accounts_for(fault: &Fault, twin: &Method, run: &Run) -> bool {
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
fn score(method: &Method, input: &Problem) -> Option<Score> {
    let output = method.output(input);
    let report = check(input, &output[..]).expect("reading from memory cannot fail");
    (!output.is_empty()).then(|| report.score())
}
