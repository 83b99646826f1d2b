//! Decides whether the program reads and writes the right files at all.
//!
//! A program that uses the wrong file fails on every input, so a counterexample would mislead.
//! The decision rests on what the program does with the example. The source only gives lines.

mod input;
mod names;
mod output;

use super::fault::FileFault;
use crate::grade::compile::Source;
use crate::grade::options::{Depth, Options};
use crate::grade::run::{Channel, Input, Run, Runner};
use crate::grade::score::{score, Scores};
use crate::judge::{Score, Verdict};
use crate::system::error::Result;
use crate::tools::generate::{example, problem, sized};
use names::Names;

/// An answer with this few intervals fits in any buffer, so a forgotten flush loses all of it.
const SHORT_ANSWER: u64 = 6;

#[derive(Default)]
pub struct Connection {
    pub state: State,
    /// Set if the program answers through the channel that was not in use.
    pub other_channel: Option<OtherChannel>,
    pub faults: Vec<FileFault>,
}

#[derive(Clone, Copy)]
pub struct OtherChannel {
    pub channel: Channel,
    /// What the program earns through it.
    pub total: Score,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum State {
    #[default]
    Connected,
    /// The program misses its input, or its answer goes elsewhere.
    CutOff,
    /// All that is known is that no answer arrives, which a run-time error may explain.
    Silent,
}

pub fn examine(
    runner: Runner,
    source: Option<&Source>,
    scores: &Scores,
    options: &Options,
) -> Result<Connection> {
    let names = Names::of(source);
    let connected = Connection { faults: names.in_wrong_case(), ..Connection::default() };
    if scores.runs.iter().any(has_scored_in_full) {
        return Ok(connected);
    }
    // The tests may all be of a kind that the program gets wrong, so two easy inputs are added.
    let usual = runner.run(&Input::unnamed(example()))?;
    let easiest = runner.run(&Input::unnamed(problem(vec![sized(2, 2)], &[1])))?;
    if usual.score() > Score::ZERO || has_scored_in_full(&easiest) {
        return Ok(connected);
    }
    let all_runs = Vec::from_iter(scores.runs.iter().chain([&usual, &easiest]));
    let never_wrote = !all_runs.iter().any(|run| has_short_answer(run));
    let other_channel = through_other_channel(runner, &usual, &all_runs, options)?;

    let input = input::examine(runner, &usual, &names)?;
    let mut faults = input.faults;
    if never_wrote {
        let best_run = input.better_run.as_ref().unwrap_or(&usual);
        faults.extend(output::misplaced(runner.channel, best_run, &names));
    }
    if !faults.is_empty() || other_channel.is_some() {
        return Ok(Connection { state: State::CutOff, other_channel, faults });
    }
    if let Some(fault) = output::never_flushed(runner)? {
        return Ok(Connection { state: State::CutOff, other_channel, faults: vec![fault] });
    }
    let faults = output::missing(runner.channel, &usual, &names);
    if never_wrote && !faults.is_empty() {
        return Ok(Connection { state: State::Silent, other_channel, faults });
    }
    Ok(connected)
}

/// What the program earns through the channel that was not in use, if it works there.
fn through_other_channel(
    runner: Runner,
    usual: &Run,
    all_runs: &[&Run],
    options: &Options,
) -> Result<Option<OtherChannel>> {
    let channel = runner.channel.other();
    let runner = Runner { channel, ..runner };
    let swapped = runner.run(&usual.test)?;
    // Even a wrong answer shows the channel, if the program gives none through the usual one.
    let answers_only_there = swapped.report.is_some()
        && swapped.traces.has_read_input != Some(false)
        && all_runs.iter().all(|run| run.report.is_none());
    if swapped.score() == Score::ZERO && !answers_only_there {
        return Ok(None);
    }
    let options = Options { depth: Depth::Table, tests: options.tests.clone(), ..*options };
    Ok(Some(OtherChannel { channel, total: score(runner, &options, &|_| ())?.total() }))
}

fn has_short_answer(run: &Run) -> bool {
    run.report.is_some() && run.test.problem.most_segments() <= SHORT_ANSWER
}

/// Whether the run earned points with an output that is complete. Points alone do not show that,
/// because an unflushed output that loses only the end of its last cover still scores.
fn has_scored_in_full(run: &Run) -> bool {
    let last = run.report.as_ref().and_then(|report| report.queries().last());
    run.score() > Score::ZERO
        && last.is_some_and(|query| query.verdict() != Verdict::MalformedCover)
}
