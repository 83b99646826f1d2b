//! What cost points, and the one order in which that is told.

use super::fault::{Fault, Format};
use super::mistakes::{Compared, Mistake};
use super::observation::{Observation, Observed};
use super::probe::{Counterexample, Instability};
use crate::grade::compile::language::Bug;
use crate::grade::run::{Run, RunVerdict, Symptom};
use crate::grade::score::Scores;
use crate::judge::Score;
use crate::model::Subtask;

pub struct Cause {
    pub reason: Reason,
    /// The subtasks whose own loss it explains, in order.
    pub subtasks: Vec<Subtask>,
    /// A test that it explains.
    pub test: Option<Run>,
    /// Small inputs that show it. The first is the smallest, and the others serve other subtasks.
    pub counterexamples: Vec<Counterexample>,
    /// Set if the smallest input does not always give the same result.
    pub instability: Option<Instability>,
    /// True for a run-time error that also occurs on an input that the program passes.
    pub may_be_harmless: bool,
}

/// The three kinds of statement, from the surest to the weakest.
#[derive(Clone, Debug, PartialEq)]
pub enum Reason {
    Fault(Fault),
    Mistake(Mistake, Compared),
    Symptom(Symptom, Option<Observed>),
}

/// A cause without its evidence. Students who share a kind lost points in the same way.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CauseKind {
    WrongFile,
    /// The program names the right file, but its answer does not get there.
    AnswerNotSaved,
    Bug(Bug),
    ExitCode,
    WindowsFormat,
    Format(Format),
    Mistake(Mistake),
    Observation(Observation),
    Symptom(Symptom),
}

impl CauseKind {
    /// A name for programs, which is the same in every language and in every release.
    pub fn id(self) -> &'static str {
        match self {
            CauseKind::WrongFile => "wrong-file",
            CauseKind::AnswerNotSaved => "answer-not-saved",
            CauseKind::Bug(bug) => bug.into(),
            CauseKind::ExitCode => "exit-code",
            CauseKind::WindowsFormat => "windows-format",
            CauseKind::Format(format) => format.into(),
            CauseKind::Mistake(mistake) => mistake.into(),
            CauseKind::Observation(Observation::RightAfter(change)) => change.into(),
            CauseKind::Observation(Observation::RightWhenever(condition)) => condition.into(),
            CauseKind::Observation(observation) => observation.into(),
            CauseKind::Symptom(Symptom::Answer(verdict)) => verdict.name(),
            CauseKind::Symptom(Symptom::Run(verdict)) => verdict.name(),
        }
    }

    /// The fault or the mistake with this `id`. Any other kind says only where a program goes wrong.
    pub fn named(id: &str) -> Option<CauseKind> {
        use CauseKind::*;
        let parsed = [id.parse().map(Bug), id.parse().map(Format), id.parse().map(Mistake)];
        let plain = [WrongFile, AnswerNotSaved, ExitCode, WindowsFormat];
        plain.into_iter().chain(parsed.into_iter().flatten()).find(|kind| kind.id() == id)
    }
}

/// What did not cost points here, but is worth knowing.
pub enum Remark {
    /// The time ran out after this many of the small inputs.
    SmallInputsCutShort(usize),
    /// The subtask has full points, but the program fails on this input of it.
    FailsOutsideTests(Subtask, Box<Run>),
    NoCheckingBuild,
    NoErrorFound,
    PointersNotChecked,
    /// The checking build met a limit in this many runs.
    ChecksUnfinished(usize),
}

impl Cause {
    pub fn new(reason: Reason) -> Cause {
        Cause {
            reason,
            subtasks: Vec::new(),
            test: None,
            counterexamples: Vec::new(),
            instability: None,
            may_be_harmless: false,
        }
    }

    pub fn kind(&self) -> CauseKind {
        match &self.reason {
            Reason::Fault(Fault::Files { faults, .. })
                if !faults.is_empty() && faults.iter().all(|it| it.misuse.loses_the_answer()) =>
            {
                CauseKind::AnswerNotSaved
            }
            Reason::Fault(Fault::Files { .. }) => CauseKind::WrongFile,
            Reason::Fault(Fault::Error(error)) => CauseKind::Bug(error.bug),
            Reason::Fault(Fault::ExitCode) => CauseKind::ExitCode,
            Reason::Fault(Fault::WindowsFormat { .. }) => CauseKind::WindowsFormat,
            Reason::Fault(Fault::Format(format)) => CauseKind::Format(*format),
            Reason::Mistake(mistake, _) => CauseKind::Mistake(*mistake),
            Reason::Symptom(symptom, Some(observed)) if can_be_heading(observed, *symptom) => {
                CauseKind::Observation(observed.observation)
            }
            Reason::Symptom(symptom, _) => CauseKind::Symptom(*symptom),
        }
    }

    pub fn observation(&self) -> Option<Observation> {
        let Reason::Symptom(_, Some(observed)) = &self.reason else { return None };
        Some(observed.observation)
    }

    /// Takes over the subtasks and the inputs of another symptom.
    pub fn absorb(&mut self, other: Cause) {
        if let (Reason::Symptom(own, _), Reason::Symptom(others, _)) =
            (&mut self.reason, other.reason)
        {
            *own = own.shared_with(others);
        }
        self.subtasks.extend(other.subtasks);
        self.subtasks.sort();
        self.subtasks.dedup();
        self.counterexamples.extend(other.counterexamples);
        self.counterexamples.sort_by_key(|it| it.run.size());
    }

    pub fn costs_points(&self) -> bool {
        !self.subtasks.is_empty()
    }

    /// Whether more runs on small inputs might still find the cause. They would not explain slowness.
    pub fn is_unexplained(&self) -> bool {
        let is_demanding = self.test.as_ref().is_some_and(Run::is_too_demanding);
        matches!(self.reason, Reason::Symptom(..)) && !is_demanding
    }

    /// Whether the failing run crashed, and a tool has named the error. Nothing else is suspect then.
    pub fn is_named_crash(&self) -> bool {
        let run = self.test.as_ref().or(self.smallest().map(|smallest| &smallest.run));
        matches!(self.reason, Reason::Fault(Fault::Error(_)))
            && run.is_some_and(|run| run.verdict == RunVerdict::Crash)
    }

    pub fn smallest(&self) -> Option<&Counterexample> {
        self.counterexamples.first()
    }

    /// The test, if it took the program too much time or memory and no small input does.
    pub fn demanding_test(&self) -> Option<&Run> {
        let test = self.test.as_ref()?;
        (test.is_too_demanding() && self.counterexamples.is_empty()).then_some(test)
    }

    /// A counterexample that meets the condition of the subtask, and is as bad as its worst test.
    pub fn within(&self, subtask: Subtask, scores: &Scores) -> Option<&Run> {
        let is_as_bad =
            |run: &Run| (run.score() == Score::ZERO) == (scores.of(subtask) == Score::ZERO);
        let mut runs = self.counterexamples.iter().map(|it| &it.run);
        runs.find(|run| is_as_bad(run) && Subtask::met_by(&run.test.problem).contains(&subtask))
    }
}

/// A heading has no room for a caveat, and must not hide that the program crashes or meets a limit.
fn can_be_heading(observed: &Observed, symptom: Symptom) -> bool {
    let has_ended_badly =
        matches!(symptom, Symptom::Run(it) if it.is_limit() || it == RunVerdict::Crash);
    observed.caveats.is_empty() && (observed.observation.is_about_time() || !has_ended_badly)
}

/// The cause that costs the most points comes first. Among equals, a symptom comes last.
pub fn order_by_cost(causes: &mut [Cause], scores: &Scores) {
    causes.sort_by_cached_key(|cause| {
        let left = |subtask| {
            if cause.subtasks.contains(&subtask) {
                scores.of(subtask)
            } else {
                Score::FULL
            }
        };
        let points_left =
            Score::mean(Subtask::ALL.map(|subtask| (left(subtask), subtask.points())));
        (points_left, matches!(cause.reason, Reason::Symptom(..)))
    });
}
