//! Finds the mistakes with which the textbook method answers exactly as the program does.
//!
//! A match has up to two mistakes that decide its lengths, and up to two more in its covers.

use super::catalogue::{self, method_with, Form, Mistake, Part};
use super::claims;
use super::method::{Method, Reply, RIGHT, TOO_LONG};
use crate::grade::diagnose::probe::{small, Coordinates, Prober};
use crate::grade::run::{Run, RunVerdict};
use crate::judge::{check, Score};
use crate::model::Problem;
use crate::system::parallel;
use std::sync::Arc;

/// With fewer inputs, some kind of input could be missing, and two mistakes could look alike.
const LEAST_INPUTS: usize = 40;
/// A mistake that shows on fewer inputs could fit them by chance.
const LEAST_SHOWINGS: usize = 3;
/// Two mistakes together must change at least this percentage as many answers as each does alone.
/// If they change fewer, they undo each other, and only imitate a third.
const LEAST_PERCENT_KEPT: usize = 90;

pub struct MatchedMistakes {
    method: Method,
    /// The mistakes that all the simplest matches share.
    named: Vec<Form>,
    /// False if no method gives the program's lengths. The covers are then compared at those lengths.
    has_lengths: bool,
    pub compared: Compared,
}

/// The inputs on which the program and the mistaken method agree.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Compared {
    pub inputs: usize,
    pub coordinates: Coordinates,
}

/// What the program answered to one input.
pub struct Printout<'a> {
    problem: &'a Problem,
    replies: Vec<Reply>,
}

type Agreement = fn(&Method, &Printout) -> bool;

impl MatchedMistakes {
    /// The match on all the small inputs. A fault that only large coordinates show can hide the
    /// mistakes, so the match on small coordinates is taken if it has more of them.
    pub fn find(prober: &Prober) -> Option<MatchedMistakes> {
        let on_small = MatchedMistakes::on(prober, Coordinates::Small)?;
        let matched = match MatchedMistakes::on(prober, Coordinates::Any) {
            Some(on_any) if on_any.named.len() >= on_small.named.len() => on_any,
            _ => on_small,
        };
        let refutes = parallel::map(&prober.scores.runs, prober.runner.workers, |it| {
            matched.is_refuted_by(it)
        });
        (!matched.named.is_empty() && !refutes.contains(&true)).then_some(matched)
    }

    fn on(prober: &Prober, coordinates: Coordinates) -> Option<MatchedMistakes> {
        let is_compared = |run: &Arc<Run>| {
            run.size() <= small::MOST_INTERVALS && coordinates.allow(&run.test.problem)
        };
        let inputs = prober.small_runs.iter().filter(|run| is_compared(run)).count();
        let mut runs = prober.runs();
        runs.retain(is_compared);
        if inputs < LEAST_INPUTS || !runs.iter().all(|run| run.has_ended_well()) {
            return None;
        }
        // Most candidates are refuted by the first wrong answer, and most cheaply by a short one.
        runs.sort_by_key(|run| (run.score(), run.size()));
        let outputs = Vec::from_iter(runs.iter().map(|run| Printout::of(run)));
        MatchedMistakes::of(&outputs, Compared { inputs, coordinates })
    }

    /// It has no mistakes if the lengths or the covers are right, and the rest is unknown.
    pub(super) fn of(outputs: &[Printout], compared: Compared) -> Option<MatchedMistakes> {
        let forms = catalogue::forms();
        let mut cover_forms = forms.clone();
        cover_forms.retain(|form| form.mistake.part() == Part::Cover);

        // The direction of the sweep can change the lengths too, so every form is tried for them.
        let for_lengths = simplest(&[], &forms, outputs, has_same_lengths);
        let has_lengths = !for_lengths.is_empty();
        let mut matches = Vec::new();
        for base in &for_lengths {
            matches.extend(simplest(base, &cover_forms, outputs, has_same_answers));
        }
        if !has_lengths {
            matches = simplest(&[], &cover_forms, outputs, has_same_covers);
        } else if matches.is_empty() {
            matches = for_lengths;
        }
        let simplest = matches.iter().min_by_key(|matched| matched.len())?.clone();
        matches.retain(|matched| matched.len() == simplest.len());

        let mut named = simplest.clone();
        named.retain(|form| {
            matches.iter().all(|matched| matched.iter().any(|it| it.mistake == form.mistake))
        });
        Some(MatchedMistakes { method: method_with(&simplest), named, has_lengths, compared })
    }

    pub fn mistakes(&self) -> impl Iterator<Item = Mistake> + '_ {
        self.named.iter().map(|form| form.mistake)
    }

    /// Whether the program earned something on a test that the mistakes would have cost.
    fn is_refuted_by(&self, test: &Run) -> bool {
        let has_part = |part| self.mistakes().any(|mistake| mistake.part() == part);
        let agrees: Agreement = match test.score() {
            Score::ZERO => return false,
            Score::FULL if has_part(Part::Cover) => has_same_answers,
            _ if has_part(Part::Length) => has_same_lengths,
            _ => return false,
        };
        !agrees(&self.method, &Printout::of(test))
    }

    /// The mistakes that cost the run its points. There are none unless they repeat the run.
    pub fn mistakes_behind(&self, run: &Run) -> Vec<Mistake> {
        let output = Printout::of(run);
        let is_repeated = match run.verdict.silence_as_wrong() {
            RunVerdict::Wrong => self.has_lengths && has_same_lengths(&self.method, &output),
            RunVerdict::Partial => has_same_answers(&self.method, &output),
            _ => false,
        };
        let mut mistakes = Vec::from_iter(self.mistakes());
        mistakes.retain(|&it| is_repeated && self.verdict_with(it, output.problem) == run.verdict);
        mistakes
    }

    /// The verdict on a program that makes this one of the mistakes, and no other.
    pub fn verdict_with(&self, mistake: Mistake, problem: &Problem) -> RunVerdict {
        let mut alone = self.named.clone();
        alone.retain(|form| form.mistake == mistake);
        let output = method_with(&alone).output(problem);
        if output.is_empty() {
            return RunVerdict::NoOutput;
        }
        let report = check(problem, output.as_bytes());
        RunVerdict::of_score(report.expect("reading from memory cannot fail").score())
    }
}

impl<'a> Printout<'a> {
    pub fn new(problem: &'a Problem, text: &[u8]) -> Self {
        Printout { problem, replies: claims::replies(text) }
    }

    fn of(run: &'a Run) -> Self {
        Printout::new(&run.test.problem, &run.traces.output)
    }
}

/// The methods that agree with every output, and add the fewest `forms` to the `base`.
fn simplest(
    base: &[Form],
    forms: &[Form],
    outputs: &[Printout],
    agrees: Agreement,
) -> Vec<Vec<Form>> {
    let mut pairs = Vec::new();
    for (place, &second) in forms.iter().enumerate() {
        pairs.extend(forms[..place].iter().map(|&first| vec![first, second]));
    }
    let singles = forms.iter().map(|&form| vec![form]).collect();
    for mut choices in [vec![Vec::new()], singles, pairs] {
        choices.retain(|added| {
            let method = method_with(&[base, added].concat());
            outputs.iter().all(|output| agrees(&method, output))
        });
        if !choices.is_empty() {
            choices.retain(|added| added.iter().all(|&it| shows(it, base, added, outputs, agrees)));
            return choices.iter().map(|added| [base, added].concat()).collect();
        }
    }
    Vec::new()
}

/// Whether one of the `added` forms is needed for several outputs, and the other does not undo it.
fn shows(
    form: Form,
    base: &[Form],
    added: &[Form],
    outputs: &[Printout],
    agrees: Agreement,
) -> bool {
    let others = Vec::from_iter(added.iter().copied().filter(|it| it.mistake != form.mistake));
    let without = method_with(&[base, &others].concat());
    let showings = outputs.iter().filter(|it| !agrees(&without, it) && !agrees(&RIGHT, it));

    let replies = |more: &[Form]| {
        let method = method_with(&[base, more].concat());
        Vec::from_iter(outputs.iter().flat_map(|it| method.replies(it.problem, &it.replies)))
    };
    let before = replies(&[]);
    let changes = |more| before.iter().zip(replies(more)).filter(|(old, new)| *old != new).count();
    showings.count() >= LEAST_SHOWINGS
        && 100 * changes(added) >= LEAST_PERCENT_KEPT * changes(&[form])
}

fn has_same_lengths(method: &Method, output: &Printout) -> bool {
    let mut claimed = output.replies.iter().map(|reply| reply.length);
    let all_agree = method.each_length(output.problem, &output.replies, |_, length| {
        claimed.next() == Some((method.printed)(length))
    });
    all_agree && claimed.next().is_none()
}

/// Where the method finds another length than the program, its cover is made for the program's.
fn has_same_covers(method: &Method, output: &Printout) -> bool {
    let mut claimed = output.replies.iter();
    method.each_length(output.problem, &output.replies, |task, own| {
        let Some(reply) = claimed.next() else { return false };
        let length = if (method.printed)(own) == reply.length { own } else { reply.length };
        let mut covers = [method.cover].into_iter().chain(method.other_cover);
        (0..=TOO_LONG).contains(&length) && covers.any(|cover| task.reply(length, cover) == *reply)
    })
}

fn has_same_answers(method: &Method, output: &Printout) -> bool {
    has_same_lengths(method, output) && has_same_covers(method, output)
}
