//! From the tests that set each subtask's score to the reasons behind them.

use super::cause::{Cause, Reason};
use super::checking::Inspector;
use super::fault::{Fault, Format};
use super::format;
use super::mistakes::Twin;
use super::probe::{Coordinates, Lab};
use crate::grade::run::{Run, Symptom};
use crate::grade::score::Loss;
use crate::judge::{Score, Verdict};
use crate::model::Subtask;
use anyhow::Result;
use std::sync::Arc;

pub struct Inquiry<'a> {
    pub lab: &'a Lab<'a>,
    pub inspector: &'a Inspector<'a>,
    pub twin: Option<Twin>,
    /// The subtasks in which all the failing outputs have one wrong layout.
    layouts: Vec<(Subtask, Format)>,
}

/// A cause in the making.
pub struct Suspect<'a> {
    pub reason: Reason,
    /// Set for a symptom in a subtask that the program solves apart from the others.
    pub branch: Option<Subtask>,
    /// A failing run for each loss that it explains.
    pub witnesses: Vec<Witness<'a>>,
}

#[derive(Clone, Copy)]
pub struct Witness<'a> {
    /// There is none for a failure outside the tests.
    pub subtask: Option<Subtask>,
    pub run: &'a Run,
}

impl<'a> Inquiry<'a> {
    pub fn new(lab: &'a Lab<'a>, inspector: &'a Inspector<'a>) -> Self {
        let layout = |subtask| Some((subtask, format::shared_layout(&own_runs(lab, subtask))?));
        let mut layouts = Vec::from_iter(Subtask::ALL.into_iter().filter_map(layout));
        // A short wrong answer can be an anagram of the right one, so general inputs must agree.
        if !layouts.contains(&(Subtask::General, Format::WrongOrder)) {
            layouts.retain(|&(_, layout)| layout != Format::WrongOrder);
        }
        Inquiry { lab, inspector, twin: Twin::find(lab), layouts }
    }

    /// The causes are in no particular order.
    pub fn causes(&self) -> Result<Vec<Cause>> {
        let mut suspects = Vec::new();
        if let Some(twin) = &self.twin {
            let reasons = twin.mistakes().map(|mistake| Reason::Mistake(mistake, twin.compared));
            suspects.extend(reasons.map(|reason| Suspect {
                reason,
                branch: None,
                witnesses: vec![],
            }));
        }
        for loss in self.losses() {
            self.account_for(&loss, &mut suspects)?;
        }
        self.conclude(&suspects)
    }

    fn losses(&self) -> Vec<Loss<'a>> {
        let mut losses = self.lab.scores.losses();
        if !self.lab.scores.runs.iter().any(Run::shows_bug) {
            // The tests may have missed a bug. It costs no points, but is looked into like a loss.
            let is_new = |run: &Run| {
                !run.verdict.is_limit() || losses.iter().all(|it| it.runs[0].verdict != run.verdict)
            };
            let bugs = self.lab.survey.iter().filter(|run| run.shows_bug() && is_new(run));
            let worst = bugs.min_by_key(|run| (run.verdict.is_limit(), run.score(), run.size()));
            losses.extend(worst.map(|run| Loss { subtask: None, runs: vec![run] }));
        }
        losses
    }

    fn account_for(&self, loss: &Loss<'a>, suspects: &mut Vec<Suspect<'a>>) -> Result<()> {
        let mut has_symptom = false;
        for alike in loss.runs.chunk_by(|first, second| first.verdict == second.verdict) {
            let mut unexplained = None;
            for &run in alike {
                let reasons = self.evident_reasons(run);
                if reasons.is_empty() {
                    unexplained.get_or_insert(run);
                }
                for reason in reasons {
                    add(suspects, reason, None, Witness { subtask: loss.subtask, run });
                }
            }
            let Some(run) = unexplained else { continue };
            if let Some(fault) = self.inspector.fault_behind(run, self.lab.scores)? {
                add(suspects, Reason::Fault(fault), None, Witness { subtask: loss.subtask, run });
            } else if std::ptr::eq(run, alike[0]) && !has_symptom {
                has_symptom = true;
                let reason = Reason::Symptom(Symptom::Run(run.verdict.silence_as_wrong()), None);
                let branch = run.test.narrowest_subtask().filter(|&it| self.has_branch_for(it));
                add(suspects, reason, branch, Witness { subtask: loss.subtask, run });
            }
        }
        Ok(())
    }

    /// What explains a failing run without any further run.
    pub fn evident_reasons(&self, run: &Run) -> Vec<Reason> {
        if run.has_only_a_bad_exit_code() && self.inspector.printed_error(run).is_none() {
            return vec![Reason::Fault(Fault::ExitCode)];
        }
        let mut reasons = Vec::new();
        if let Some(twin) = &self.twin {
            let mistakes = twin.mistakes_behind(run).into_iter();
            reasons.extend(mistakes.map(|mistake| Reason::Mistake(mistake, twin.compared)));
        }
        let subtask = run.test.narrowest_subtask();
        let layout = self.layouts.iter().find(|(own, _)| Some(*own) == subtask);
        // A mistake can cause a wrong layout, and naming both would tell one fault twice.
        let format = match layout {
            Some(&(_, layout)) if reasons.is_empty() => {
                format::layout(run).filter(|&own| own == layout)
            }
            _ => format::spelling(run),
        };
        reasons.extend(format.map(|it| Reason::Fault(Fault::Format(it))));
        reasons
    }

    /// Whether a partial solution does so much better in a subtask than in general that it must treat
    /// that subtask apart. A failure there is then a slip, and not the end of what the program attempts.
    fn has_branch_for(&self, subtask: Subtask) -> bool {
        let share_right = |subtask| {
            let runs = own_runs(self.lab, subtask);
            let asked: usize = runs.iter().map(|run| run.test.problem.queries().len()).sum();
            let answers = runs.iter().flat_map(|run| &run.report).flat_map(|it| it.queries());
            answers.filter(|it| it.verdict() == Verdict::Correct).count() as f64 / asked as f64
        };
        let is_partial =
            own_runs(self.lab, Subtask::Disjoint).iter().all(|run| run.score() == Score::ZERO);
        is_partial && share_right(subtask) >= f64::max(0.2, 2.0 * share_right(Subtask::General))
    }
}

fn add<'a>(
    suspects: &mut Vec<Suspect<'a>>,
    reason: Reason,
    branch: Option<Subtask>,
    witness: Witness<'a>,
) {
    match suspects.iter_mut().find(|it| it.reason == reason && it.branch == branch) {
        Some(known) if known.witnesses.iter().any(|it| it.subtask == witness.subtask) => {}
        Some(known) => known.witnesses.push(witness),
        None => suspects.push(Suspect { reason, branch, witnesses: vec![witness] }),
    }
}

/// The survey's runs with small coordinates that are in this subtask, and in no narrower one.
fn own_runs(lab: &Lab, subtask: Subtask) -> Vec<Arc<Run>> {
    let mut runs = lab.survey.clone();
    runs.retain(|run| {
        run.test.narrowest_subtask() == Some(subtask) && Coordinates::Small.allow(&run.test.problem)
    });
    runs
}
