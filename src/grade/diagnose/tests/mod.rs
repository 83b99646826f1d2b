//! The stages after the build, on programs that are functions. Nothing here needs a compiler.

pub mod connection;
pub mod fake;
mod reasoning;
mod shrinking;
mod slowness;
mod suite;
mod truth;

pub use super::mistakes::method::{Method, Task, RIGHT};

use super::cause::{Cause, CauseKind};
use crate::grade::compile::{language, Program, Source};
use crate::grade::options::{Depth, Options};
use crate::grade::report::words::all_findings;
use crate::grade::row::Grading;
use crate::grade::run::{Channel, Executor, Input, Runner};
use crate::grade::run_stages;
use crate::model::RunLimits;
use crate::tools::generate::suite;
use std::path::Path;
use std::sync::{Arc, LazyLock};
use std::time::Duration;

/// The options of a student, with the built-in tests of up to this many intervals.
pub fn options(most_intervals: usize) -> Options {
    static SUITE: LazyLock<Vec<Arc<Input>>> =
        LazyLock::new(|| suite().into_iter().map(Input::of_test).collect());
    let tests = SUITE.iter().filter(|test| test.problem.intervals().len() <= most_intervals);
    Options {
        tests: tests.cloned().collect(),
        channel: Channel::Files,
        limits: RunLimits::USUAL,
        depth: Depth::Causes,
        search_time: Duration::from_secs(86_400),
    }
}

/// Enough for every subtask, and for all but the faults that depend on size.
pub const SMALL: usize = 300;
pub const ALL: usize = usize::MAX;

pub fn graded(program: &dyn Executor) -> Grading {
    graded_with(program, None, &options(SMALL))
}

pub fn graded_with(executor: &dyn Executor, source: Option<Source>, options: &Options) -> Grading {
    let program = Program { source, ..Program::default() };
    let grading = run_stages(
        Runner::new(executor, options.channel, options.limits, 1),
        &program,
        options,
        &|_| (),
        &|_| (),
    );
    grading.unwrap_or_else(|stop| panic!("{stop:?}"))
}

pub fn source(name: &str, text: &str) -> Option<Source> {
    Some(Source::new(language::by_name(Path::new(name)).unwrap(), text.into()).unwrap())
}

fn kinds(grading: &Grading) -> Vec<CauseKind> {
    grading.diagnosis.causes.iter().map(Cause::kind).collect()
}

/// There must be one finding for each of the `phrases`, in their order.
#[track_caller]
fn assert_findings(case: &str, grading: &Grading, phrases: &[&str]) {
    let messages = Vec::from_iter(all_findings(grading).iter().map(|finding| finding.under(None)));
    let fits =
        messages.iter().zip(phrases).all(|(message, phrase)| message.as_str().contains(phrase));
    assert!(fits && messages.len() == phrases.len(), "{case}: {messages:#?}");
}
