//! Finds the wrong solution that behaves exactly as the program does: its twin.
//!
//! Lengths, covers and spelling are matched apart, each with at most two mistakes.

use super::catalogue::{Mistake, Part, MISTAKES};
use super::claims::{self, Claims, NO_VALUE};
use super::method::{right_lengths, Method, Reply, Task, NOT_FOUND, RIGHT};
use crate::grade::run::Run;
use crate::judge::Score;
use crate::model::Problem;
use std::collections::HashSet;

/// A mistake is named only if it shows on this many inputs.
const LEAST_SHOWINGS: usize = 3;
/// A program that prints the same few numbers for any input has no method to be compared with.
const LEAST_DISTINCT_LENGTHS: usize = 6;

pub struct Sample<'a> {
    problem: &'a Problem,
    claims: Claims,
    right_lengths: Vec<i64>,
}

#[derive(Clone, Copy)]
struct Form {
    mistake: &'static Mistake,
    apply: fn(&mut Method),
}

/// A method, as the mistakes that make it.
type Forms = Vec<Form>;
type Agreement = fn(&Method, &Sample) -> bool;

#[derive(Clone)]
pub struct Twin {
    pub method: Method,
    /// The mistakes that all the simplest twins of the program share. There is at least one.
    pub faults: Vec<Fault>,
    pub fit: Fit,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Fit {
    /// It gives the program's very lengths.
    Exact,
    /// It finds no length for some query. Any wrong length then agrees with it.
    Loose,
    /// It gives the program's covers, if it is told the program's lengths.
    CoversOnly,
}

#[derive(Clone)]
pub struct Fault {
    pub mistake: &'static Mistake,
    /// The method that makes this mistake and no other.
    pub alone: Method,
}

impl<'a> Sample<'a> {
    pub fn new(problem: &'a Problem, output: &[u8]) -> Self {
        Sample { problem, claims: claims::read(output), right_lengths: right_lengths(problem) }
    }

    pub fn of(run: &'a Run) -> Self {
        Sample::new(&run.test.problem, &run.traces.output)
    }
}

impl Twin {
    /// Whether it gives the run's lengths, and also its covers if those are what cost points.
    pub fn reproduces(&self, run: &Run) -> bool {
        let agrees = if run.score() == Score::ZERO { has_same_lengths } else { has_same_answers };
        agrees(&self.method, &Sample::of(run))
    }
}

/// False if no twin could give the lengths of these few samples, or only their covers.
pub fn may_fit(mut samples: Vec<Sample>) -> bool {
    sort(&mut samples);
    let fits = |wanted: fn(Part) -> bool, agrees: Agreement| {
        !fitting(&[], &forms(wanted), &samples, agrees).is_empty()
    };
    let is_misspelt = |sample| !has_same_spelling(&RIGHT, sample);
    samples.iter().any(is_misspelt)
        || fits(|part| part != Part::Spelling, has_same_lengths)
        || fits(|part| part == Part::Cover, has_same_covers)
}

pub fn find(mut samples: Vec<Sample>) -> Option<Twin> {
    let replies = samples.iter().flat_map(|sample| &sample.claims.replies);
    if replies.map(|reply| reply.length).collect::<HashSet<_>>().len() < LEAST_DISTINCT_LENGTHS {
        return None;
    }
    sort(&mut samples);
    let samples = &samples[..];
    let of_values = forms(|part| part != Part::Spelling);
    let for_lengths = simplest(&[], &of_values, samples, has_same_lengths);
    let mut for_all = Vec::new();
    for twin in &for_lengths {
        for_all.extend(simplest(twin, &of_values, samples, has_same_answers));
    }
    let are_lengths_known = !for_lengths.is_empty();
    if !are_lengths_known {
        for_all = simplest(&[], &forms(|part| part == Part::Cover), samples, has_same_covers);
    }
    let fewest = for_all.iter().map(Vec::len).min();
    for_all.retain(|twin| Some(twin.len()) == fewest);
    let for_values = if for_all.is_empty() { for_lengths } else { for_all };
    let for_spelling =
        simplest(&[], &forms(|part| part == Part::Spelling), samples, has_same_spelling);

    let mut faults = shared(&for_values);
    faults.extend(shared(&for_spelling));
    let forms = Vec::from_iter(
        for_values.into_iter().take(1).chain(for_spelling.into_iter().take(1)).flatten(),
    );
    let fit = if !are_lengths_known {
        Fit::CoversOnly
    } else if is_exact(&forms, samples) {
        Fit::Exact
    } else {
        Fit::Loose
    };
    (!faults.is_empty()).then(|| Twin { method: method(&forms), faults, fit })
}

/// Most candidates are refuted by the first wrong answer, and most cheaply by a short one.
fn sort(samples: &mut [Sample]) {
    samples.sort_by_cached_key(|it| {
        (has_same_lengths(&RIGHT, it), has_same_answers(&RIGHT, it), it.problem.intervals().len())
    });
}

fn forms(is_wanted: impl Fn(Part) -> bool) -> Vec<Form> {
    let wanted = MISTAKES.iter().filter(|mistake| is_wanted(mistake.part));
    wanted
        .flat_map(|mistake| mistake.forms.iter().map(move |&apply| Form { mistake, apply }))
        .collect()
}

/// The fitting twins in which each added mistake really shows.
fn simplest(base: &[Form], forms: &[Form], samples: &[Sample], agrees: Agreement) -> Vec<Forms> {
    let is_sound = |twin: &Forms| {
        let each_shows = (base.len()..twin.len()).all(|place| shows(twin, place, samples, agrees));
        each_shows && !cancels(twin, base.len(), samples) && !is_vague(twin, base, samples)
    };
    let mut twins = fitting(base, forms, samples, agrees);
    twins.retain(is_sound);
    // A twin that gives the program's very lengths is better than one that only finds none.
    if twins.iter().any(|twin| is_exact(twin, samples)) {
        twins.retain(|twin| is_exact(twin, samples));
    }
    twins
}

fn is_exact(twin: &[Form], samples: &[Sample]) -> bool {
    replies(twin, samples).iter().all(|reply| reply.length != NOT_FOUND)
}

/// The twins that agree on every sample, with the fewest `forms` added to `base`.
fn fitting(base: &[Form], forms: &[Form], samples: &[Sample], agrees: Agreement) -> Vec<Forms> {
    let fits = |twin: &Forms| {
        let method = method(twin);
        samples.iter().all(|sample| agrees(&method, sample))
    };
    for count in 0..=2 {
        let candidates = choices(forms, count).into_iter().map(|added| [base, &added].concat());
        let found: Vec<Forms> = candidates.filter(fits).collect();
        if !found.is_empty() {
            return found;
        }
    }
    Vec::new()
}

/// Every way to take `count` of the forms, in their order.
fn choices(forms: &[Form], count: usize) -> Vec<Forms> {
    if count == 0 {
        return vec![Vec::new()];
    }
    let mut all = Vec::new();
    for (place, &last) in forms.iter().enumerate() {
        let before = choices(&forms[..place], count - 1);
        all.extend(before.iter().map(|first| [first, &[last][..]].concat()));
    }
    all
}

/// Whether the twin would disagree on several samples without its mistake at this place. A right
/// answer is no sign of a mistake, so it does not count.
fn shows(twin: &Forms, place: usize, samples: &[Sample], agrees: Agreement) -> bool {
    let without = method(&[&twin[..place], &twin[place + 1..]].concat());
    let is_sign = |sample: &&Sample| !agrees(&without, sample) && !agrees(&RIGHT, sample);
    samples.iter().filter(is_sign).count() >= LEAST_SHOWINGS
}

/// Two mistakes that mostly undo each other only imitate a third, so neither may be named.
fn cancels(twin: &Forms, known: usize, samples: &[Sample]) -> bool {
    let (base, added) = twin.split_at(known);
    let before = replies(base, samples);
    let changed_by = |more: &[Form]| {
        let after = replies(&[base, more].concat(), samples);
        before.iter().zip(&after).filter(|(old, new)| old != new).count()
    };
    added.iter().any(|&form| changed_by(added) < changed_by(&[form]) * 9 / 10)
}

/// Where a twin finds no length, any wrong answer agrees with it, so too many such queries prove
/// nothing. A twin may have them for half of all queries, but may add none to those of its `base`.
fn is_vague(twin: &Forms, base: &[Form], samples: &[Sample]) -> bool {
    let unanswered = |all: &[Reply]| all.iter().filter(|reply| reply.length == NOT_FOUND).count();
    let own = replies(twin, samples);
    let most = if base.is_empty() { own.len() / 2 } else { unanswered(&replies(base, samples)) };
    unanswered(&own) > most
}

fn replies(twin: &[Form], samples: &[Sample]) -> Vec<Reply> {
    let method = method(twin);
    samples.iter().flat_map(|sample| method.replies(sample.problem)).collect()
}

/// The mistakes that all of these `twins` make, in the order of the catalogue.
fn shared(twins: &[Forms]) -> Vec<Fault> {
    let fault = |mistake: &'static Mistake| {
        let form_in = |twin: &Forms| {
            twin.iter().copied().find(|form| form.mistake.headline == mistake.headline)
        };
        let forms: Vec<Form> = twins.iter().map(form_in).collect::<Option<_>>()?;
        Some(Fault { mistake, alone: method(forms.get(..1)?) })
    };
    MISTAKES.iter().filter_map(fault).collect()
}

fn method(twin: &[Form]) -> Method {
    let mut method = RIGHT;
    twin.iter().for_each(|form| (form.apply)(&mut method));
    method
}

/// Where the twin finds no length, the program may print any wrong one.
fn has_same_lengths(method: &Method, sample: &Sample) -> bool {
    let mut claimed = sample.claims.replies.iter().enumerate();
    let all_agree = method.each_task(sample.problem, |task| {
        let (index, reply) = claimed.next()?;
        let length = (method.length)(task);
        let agrees = match (method.printed)(length) {
            NOT_FOUND => sample.right_lengths.get(index) != Some(&reply.length),
            printed => printed == reply.length,
        };
        agrees.then_some(length)
    });
    all_agree && claimed.next().is_none()
}

fn has_same_answers(method: &Method, sample: &Sample) -> bool {
    has_same_lengths(method, sample)
        && covers_agree(method, sample, |task, _| (method.length)(task))
}

/// The covers are those that the method gives for the program's own lengths.
fn has_same_covers(method: &Method, sample: &Sample) -> bool {
    let claimed = &sample.claims.replies;
    claimed.len() == sample.problem.queries().len()
        && claimed.iter().all(|reply| (0..NOT_FOUND).contains(&reply.length))
        && covers_agree(method, sample, |_, reply| reply.length)
}

fn covers_agree(method: &Method, sample: &Sample, length: impl Fn(&Task, &Reply) -> i64) -> bool {
    let mut claimed = sample.claims.replies.iter();
    method.each_task(sample.problem, |task| {
        let reply = claimed.next()?;
        let length = length(task, reply);
        let mut covers = [method.cover].into_iter().chain(method.other_cover);
        let agrees = length == NOT_FOUND || covers.any(|cover| task.reply(length, cover) == *reply);
        agrees.then_some(length)
    })
}

fn has_same_spelling(method: &Method, sample: &Sample) -> bool {
    sample.claims.words.iter().all(|word| match claims::value(word) {
        NO_VALUE => false,
        value => (method.spell)(value) == *word,
    })
}
