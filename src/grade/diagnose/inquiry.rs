//! From the tests that set each subtask's score to the reasons behind them.

use super::cause::Reason;
use super::checked_build::CheckedBuild;
use super::fault::{Fault, Format};
use super::mistakes::MatchedMistakes;
use super::probe::{Coordinates, Prober};
use super::{format, spelling};
use crate::grade::run::{Run, Symptom, TINY};
use crate::grade::score::Loss;
use crate::judge::{Score, Verdict};
use crate::model::Subtask;
use crate::system::error::Result;
use std::sync::Arc;

/// A program that gets a smaller share of a subtask's queries right may be right only by chance.
const LEAST_SHARE_RIGHT: f64 = 0.2;
/// A subtask's inputs are easier than general ones, so a small lead shows no code of its own.
const LEAST_LEAD: f64 = 2.0;

pub struct Inquiry<'a> {
    pub prober: &'a Prober<'a>,
    pub checked_build: &'a CheckedBuild<'a>,
    pub matched: Option<MatchedMistakes>,
    /// The subtasks in which all the failing outputs have one wrong layout.
    layouts: Vec<(Subtask, Format)>,
    /// How many digits the program prints, if they are too few.
    precision: Option<usize>,
}

/// A cause in the making.
pub struct DraftCause<'a> {
    pub reason: Reason,
    /// Set for a symptom in a subtask that the program solves apart from the others.
    pub own_subtask: Option<Subtask>,
    /// A failing run for each loss that it explains.
    pub failures: Vec<FailingRun<'a>>,
}

impl DraftCause<'_> {
    pub fn is_symptom(&self) -> bool {
        matches!(self.reason, Reason::Symptom(..))
    }
}

#[derive(Clone, Copy)]
pub struct FailingRun<'a> {
    /// There is none for a failure outside the tests.
    pub subtask: Option<Subtask>,
    pub run: &'a Run,
}

impl<'a> Inquiry<'a> {
    pub fn new(prober: &'a Prober<'a>, checked_build: &'a CheckedBuild<'a>) -> Self {
        let layout = |subtask| Some((subtask, format::shared_layout(&own_runs(prober, subtask))?));
        let mut layouts = Vec::from_iter(Subtask::ALL.into_iter().filter_map(layout));
        // A short wrong answer can be an anagram of the right one, so general inputs must agree.
        if !layouts.contains(&(Subtask::General, Format::WrongOrder)) {
            layouts.retain(|&(_, layout)| layout != Format::WrongOrder);
        }
        let tests = prober.scores.runs.iter().filter(|run| run.size() <= TINY);
        let tiny_runs = Vec::from_iter(tests.chain(prober.small_runs.iter().map(|run| &**run)));
        let precision = spelling::precision(&tiny_runs);
        Inquiry {
            prober,
            checked_build,
            matched: MatchedMistakes::find(prober),
            layouts,
            precision,
        }
    }

    pub fn drafts(&self) -> Result<Vec<DraftCause<'a>>> {
        let mut drafts = Vec::new();
        if let Some(matched) = &self.matched {
            let reasons =
                matched.mistakes().map(|mistake| Reason::Mistake(mistake, matched.compared));
            drafts.extend(reasons.map(|reason| DraftCause {
                reason,
                own_subtask: None,
                failures: vec![],
            }));
        }
        for loss in self.losses() {
            self.account_for(&loss, &mut drafts)?;
        }
        Ok(drafts)
    }

    fn losses(&self) -> Vec<Loss<'a>> {
        let mut losses = self.prober.scores.losses();
        if !self.prober.scores.runs.iter().any(Run::shows_bug) {
            // The tests may have missed a bug. It costs no points, but is looked into like a loss.
            let is_new = |run: &Run| {
                !run.verdict.is_limit() || losses.iter().all(|it| it.runs[0].verdict != run.verdict)
            };
            let bugs = self.prober.small_runs.iter().filter(|run| run.shows_bug() && is_new(run));
            let worst = bugs.min_by_key(|run| (run.verdict.is_limit(), run.score(), run.size()));
            losses.extend(worst.map(|run| Loss { subtask: None, runs: vec![run] }));
        }
        losses
    }

    /// Adds the reasons behind one loss. Of its symptoms, only the first is told.
    fn account_for(&self, loss: &Loss<'a>, drafts: &mut Vec<DraftCause<'a>>) -> Result<()> {
        let failing = |run| FailingRun { subtask: loss.subtask, run };
        let mut has_symptom = false;
        for alike in loss.runs.chunk_by(|first, second| first.verdict == second.verdict) {
            let evident = Vec::from_iter(alike.iter().map(|run| self.evident_reasons(run)));
            let first_unexplained = evident.iter().position(Vec::is_empty);
            for (&run, reasons) in alike.iter().zip(evident) {
                reasons.into_iter().for_each(|reason| add(drafts, reason, None, failing(run)));
            }
            let Some(place) = first_unexplained else { continue };
            let run = alike[place];
            // If the smallest run has a reason, a mere symptom of a larger one would add nothing.
            let is_smallest = place == 0;
            if let Some(fault) = self.checked_build.fault_behind(run, self.prober.scores)? {
                add(drafts, Reason::Fault(fault), None, failing(run));
            } else if is_smallest && !has_symptom {
                has_symptom = true;
                let reason = Reason::Symptom(Symptom::Run(run.verdict.silence_as_wrong()), None);
                let own_subtask =
                    run.test.narrowest_subtask().filter(|&it| self.is_solved_apart(it));
                add(drafts, reason, own_subtask, failing(run));
            }
        }
        Ok(())
    }

    /// What explains a failing run without any further run.
    pub fn evident_reasons(&self, run: &Run) -> Vec<Reason> {
        if run.has_only_a_bad_exit_code() && self.checked_build.printed_error(run).is_none() {
            return vec![Reason::Fault(Fault::ExitCode)];
        }
        let mut reasons = Vec::new();
        if let Some(matched) = &self.matched {
            let mistakes = matched.mistakes_behind(run).into_iter();
            reasons.extend(mistakes.map(|mistake| Reason::Mistake(mistake, matched.compared)));
        }
        let subtask = run.test.narrowest_subtask();
        let layout = self.layouts.iter().find(|(own, _)| Some(*own) == subtask);
        // A mistake can cause a wrong layout, and naming both would tell one fault twice.
        let format = match layout {
            Some(&(_, layout)) if reasons.is_empty() => {
                format::layout(run).filter(|&own| own == layout)
            }
            _ => spelling::fault(run, self.precision),
        };
        reasons.extend(format.map(|it| Reason::Fault(Fault::Format(it))));
        reasons
    }

    /// Whether a partial solution does so much better in a subtask than in general that it must treat
    /// that subtask apart. A failure there is then a slip, and not the end of what the program attempts.
    fn is_solved_apart(&self, subtask: Subtask) -> bool {
        let share_right = |subtask| {
            let runs = own_runs(self.prober, subtask);
            let asked: usize = runs.iter().map(|run| run.test.problem.queries().len()).sum();
            let answers = runs.iter().flat_map(|run| &run.report).flat_map(|it| it.queries());
            answers.filter(|it| it.verdict() == Verdict::Correct).count() as f64 / asked as f64
        };
        let is_partial =
            own_runs(self.prober, Subtask::Disjoint).iter().all(|run| run.score() == Score::ZERO);
        is_partial
            && share_right(subtask)
                >= LEAST_SHARE_RIGHT.max(LEAST_LEAD * share_right(Subtask::General))
    }
}

fn add<'a>(
    drafts: &mut Vec<DraftCause<'a>>,
    reason: Reason,
    own_subtask: Option<Subtask>,
    failure: FailingRun<'a>,
) {
    match drafts.iter_mut().find(|it| it.reason == reason && it.own_subtask == own_subtask) {
        Some(known) if known.failures.iter().any(|it| it.subtask == failure.subtask) => {}
        Some(known) => known.failures.push(failure),
        None => drafts.push(DraftCause { reason, own_subtask, failures: vec![failure] }),
    }
}

/// The small runs with small coordinates that are in this subtask, and in no narrower one.
fn own_runs(prober: &Prober, subtask: Subtask) -> Vec<Arc<Run>> {
    let mut runs = prober.small_runs.clone();
    runs.retain(|run| {
        run.test.narrowest_subtask() == Some(subtask) && Coordinates::Small.allow(&run.test.problem)
    });
    runs
}
