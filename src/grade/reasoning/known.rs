//! The twins of a program, each within the widest scope in which it has one.

use super::families::Family::{self, KAboveOne, OneQuery, Small, Sorted, Unnested};
use super::found::{accounts_for, answered, score, verdict, Found, Reach};
use super::scope::Scope;
use super::twins::{self, Fault, Fit, Sample, Twin};
use super::{layout, Lead, FIRST_FEW, LEAST_SAMPLES};
use crate::grade::run::Run;
use crate::grade::score::Loss;
use crate::grade::search::Lab;
use crate::judge::Score;
use anyhow::Result;
use std::sync::Arc;

#[derive(Default)]
pub struct Twins {
    found: Vec<Found>,
    searched: Vec<Scope>,
}

/// An unknown fault may do no harm in one of these families, and a second fault can then be matched.
const NARROW_FAMILIES: [Family; 4] = [OneQuery, Unnested, Sorted, KAboveOne];

impl Twins {
    /// The twin on all tiny inputs, or else on those with small coordinates. That takes no new run.
    pub fn of_survey(lab: &Lab) -> Result<Twins> {
        let (mut twins, all) = (Twins::default(), Scope::default());
        twins.search(lab, &all, Reach::Whole)?;
        twins.search(lab, &all, Reach::SmallCoordinates)?;
        Ok(twins)
    }

    /// Whether the loss has a run that no twin explains.
    pub fn miss(&self, loss: &Loss) -> bool {
        loss.runs.iter().any(|run| self.miss_run(run))
    }

    fn miss_run(&self, run: &Run) -> bool {
        run.score() < Score::FULL && !self.explain(run)
    }

    /// Narrows the inputs down for as long as the loss is not explained.
    pub fn narrow_to(&mut self, lab: &Lab, loss: &Loss) -> Result<()> {
        let input = &loss.runs[0].test.problem;
        // A crash or a limit has no twin, and a fault of large inputs has none on tiny ones.
        let is_open = |run: &Arc<Run>| Small.holds(&run.test.problem) && self.leave_open(run);
        if !loss.runs[0].has_ended_well() || !lab.runs().iter().any(is_open) || !self.miss(loss) {
            return Ok(());
        }
        // A twin is slow on a large test, so the loss is looked at again only after a new find.
        for home in Scope::around(input) {
            for reach in [Reach::Whole, Reach::SmallCoordinates] {
                if self.search(lab, &home, reach)? && !self.miss(loss) {
                    return Ok(());
                }
            }
        }
        for home in [Scope::default(), Scope::closest_to(input)] {
            for family in NARROW_FAMILIES {
                // In so narrow a scope, a second twin would be another name for the same fault.
                let is_near = |it: &&Found| it.home.is_everything() || it.home == home;
                let has_twin = self.found.iter().filter(is_near).any(Found::has_lengths);
                if !has_twin && self.search(lab, &home, Reach::Only(family))? && !self.miss(loss) {
                    return Ok(());
                }
            }
        }
        Ok(())
    }

    /// Whether some twin holds only within a subtask or a family.
    pub fn has_narrow(&self) -> bool {
        self.found.iter().any(Found::is_narrow)
    }

    pub fn forget_narrow(&mut self) {
        self.found.retain(|found| !found.is_narrow());
    }

    /// Returns whether a twin fits.
    fn search(&mut self, lab: &Lab, home: &Scope, reach: Reach) -> Result<bool> {
        let scope = reach.within(home);
        if self.searched.contains(&scope) {
            return Ok(false);
        }
        self.searched.push(scope.clone());
        if !self.is_promising(lab, &scope)? {
            return Ok(false);
        }
        let all = scope.runs(lab, usize::MAX, &|run| self.leave_open(run))?;
        let failures = self.failures_in(&all);
        // An output in a wrong layout is misread, and could then fit any twin.
        if answered(&all).len() < LEAST_SAMPLES || failures.is_empty() || layout::is_wrong(&all) {
            return Ok(false);
        }
        let evidence = answered(&scope.runs_so_far(lab));
        let Some(twin) = twins::find(samples(&evidence)) else { return Ok(false) };
        self.add(Found::new(twin, home, reach, &all, failures));
        Ok(true)
    }

    fn add(&mut self, mut new: Found) {
        // A narrow scope has few kinds of input, so a twin that is not exact could fit by chance.
        if new.is_narrow() && new.twin.fit != Fit::Exact {
            return;
        }
        if !self.found.is_empty() {
            // A mistake that explains nothing new is only another way to tell a known one.
            let Found { twin: Twin { faults, method, .. }, failures, .. } = &mut new;
            faults.retain(|fault| failures.iter().any(|run| accounts_for(fault, method, run)));
        }
        self.found.retain(|old| !new.replaces(old));
        self.found.push(new);
    }

    /// Tries the twins of other subtasks on a loss. The inputs of the loss's own subtask may be so
    /// simple that several mistakes act alike on them, and a search there then names none.
    pub fn extend_to(&mut self, lab: &Lab, loss: &Loss) -> Result<()> {
        if !loss.runs[0].has_ended_well() {
            return Ok(());
        }
        let input = &loss.runs[0].test.problem;
        let home = Scope::closest_to(input);
        let scope = home.and(Small);
        let fits = |twin: &Twin| scope.runs_so_far(lab).iter().all(|run| twin.reproduces(run));
        let mut others = self.found.iter().filter(|it| !it.home.holds(input)).map(|it| &it.twin);
        let twin = others.find(|twin| fits(twin));
        let Some(twin) = twin.filter(|_| self.miss(loss)) else { return Ok(()) };
        let runs = scope.runs(lab, usize::MAX, &|_| false)?;
        let failures = self.failures_in(&runs);
        if runs.len() >= LEAST_SAMPLES && fits(twin) {
            self.add(Found::new(twin.clone(), &home, Reach::SmallCoordinates, &runs, failures));
        }
        Ok(())
    }

    fn failures_in(&self, runs: &[Arc<Run>]) -> Vec<Arc<Run>> {
        answered(runs).into_iter().filter(|run| self.miss_run(run)).collect()
    }

    /// Whether the scope is worth a full sample of runs. Mostly the earlier runs, or a few more,
    /// show that no twin fits or that no failure is left to explain.
    fn is_promising(&self, lab: &Lab, scope: &Scope) -> Result<bool> {
        if !twins::may_fit(samples(&answered(&scope.runs_so_far(lab)))) {
            return Ok(false);
        }
        scope.runs(lab, FIRST_FEW, &|run| self.leave_open(run))?;
        let runs = answered(&scope.runs_so_far(lab));
        Ok(runs.iter().any(|run| self.miss_run(run)) && twins::may_fit(samples(&runs)))
    }

    /// Whether one of the known mistakes would by itself earn the run's verdict.
    pub fn could_explain(&self, run: &Run) -> bool {
        let mut faults = self.found.iter().flat_map(|found| &found.twin.faults);
        faults.any(|fault| verdict(&fault.alone, &run.test.problem) == run.verdict)
    }

    /// Whether a twin fails on the run's input as the program does.
    pub fn explain(&self, run: &Run) -> bool {
        self.found.iter().any(|found| found.repeats(run))
    }

    /// Whether the run shows a bug that no twin explains.
    pub fn leave_open(&self, run: &Run) -> bool {
        run.shows_bug() && !self.explain(run)
    }

    /// One for each mistake of each twin.
    pub fn leads(&self, lab: &Lab) -> Vec<Lead<'_>> {
        let mut leads = Vec::new();
        for found in &self.found {
            for fault in &found.twin.faults {
                let finding = found.finding(fault, self.place_of(fault, lab));
                let lead = Lead::new(finding, move |run| Ok(found.blames(fault, run)));
                leads.push(Lead { method: Some(fault.alone), ..lead });
            }
        }
        leads
    }

    /// The words after a mistake's headline that say where the mistake was seen. Within one subtask,
    /// a different fault could give the same outputs. So a narrow twin keeps these words, unless two
    /// scopes show the mistake and the program never scores more than the mistake would.
    fn place_of(&self, fault: &Fault, lab: &Lab) -> String {
        let is_same = |other: &Fault| other.mistake.headline == fault.mistake.headline;
        let finds = self.found.iter().filter(|found| found.twin.faults.iter().any(is_same));
        let mut places = Vec::from_iter(finds.map(|found| found.place().words()));
        places.sort();
        places.dedup();
        let denies = |run: &Arc<Run>| score(&fault.alone, &run.test.problem) < Some(run.score());
        let is_denied = || Scope::default().runs_so_far(lab).iter().any(denies);
        if places.contains(&String::new()) || (places.len() > 1 && !is_denied()) {
            return String::new();
        }
        places.join(" or")
    }
}

fn samples(runs: &[Arc<Run>]) -> Vec<Sample<'_>> {
    runs.iter().map(|run| Sample::of(run)).collect()
}
