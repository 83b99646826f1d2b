//! Programs that run in the test's own process, and say how long they would have taken.

use crate::grade::diagnose::mistakes::catalogue::{self, Mistake};
use crate::grade::diagnose::mistakes::method::{Method, Task, RIGHT};
use crate::grade::run::process::{Ending, Limit, Usage, MIB};
use crate::grade::run::{Executor, Outcome, Request, Traces, INPUT_FILE, OUTPUT_FILE};
use crate::model::Problem;
use crate::system::error::Result;
use crate::tools::generate::answer_text;
use std::time::Duration;

const START_UP: Duration = Duration::from_millis(1);

/// A program that uses the right files.
pub struct Fake<F: Fn(&Problem) -> Outcome>(pub F);

impl<F: Fn(&Problem) -> Outcome + Sync> Executor for Fake<F> {
    fn execute(&self, request: &Request) -> Result<Outcome> {
        let mut outcome = self.0(&request.input.problem);
        if outcome.usage.cpu > request.allowance.cpu {
            outcome = ends(Ending::Over(Limit::Cpu), "");
            outcome.usage.cpu = request.allowance.cpu;
        } else if outcome.elapsed > request.allowance.sleep {
            outcome = ends(Ending::Over(Limit::Sleep), "");
        }
        let traces = &mut outcome.traces;
        traces.has_read_input = Some(true);
        traces.files.insert(INPUT_FILE.into(), request.input.text().len() as u64);
        traces.files.insert(OUTPUT_FILE.into(), traces.output.len() as u64);
        Ok(outcome)
    }
}

impl Executor for Method {
    fn execute(&self, request: &Request) -> Result<Outcome> {
        Fake(|problem| prints(self.output(problem))).execute(request)
    }
}

pub fn ends(ending: Ending, stderr: &str) -> Outcome {
    let traces = Traces { stderr: stderr.into(), ..Traces::default() };
    Outcome {
        ending,
        usage: Usage { cpu: START_UP, memory: 2 * MIB },
        elapsed: START_UP,
        traces,
        doubt: None,
    }
}

pub fn prints(output: impl Into<Vec<u8>>) -> Outcome {
    let mut outcome = ends(Ending::Exit(0), "");
    outcome.traces.output = output.into();
    outcome
}

pub fn solves(problem: &Problem) -> Outcome {
    prints(answer_text(problem))
}

/// The right answer, after this many steps of a nanosecond each.
pub fn solves_in(steps: u64, problem: &Problem) -> Outcome {
    let mut outcome = solves(problem);
    outcome.usage.cpu += Duration::from_nanos(steps);
    outcome
}

pub fn hangs() -> Outcome {
    let mut outcome = prints("");
    outcome.usage.cpu = Duration::MAX;
    outcome
}

/// The right method, with the first form of each of these mistakes.
pub fn mistaken(mistakes: &[Mistake]) -> Method {
    catalogue::method_with(&Vec::from_iter(mistakes.iter().copied().map(first_form)))
}

pub fn first_form(mistake: Mistake) -> catalogue::Form {
    catalogue::forms().into_iter().find(|it| it.mistake == mistake).unwrap()
}

pub fn with(change: fn(&mut Method)) -> Method {
    let mut method = RIGHT;
    change(&mut method);
    method
}

pub fn right_length(task: &Task) -> i64 {
    task.least_length(task.k)
}

/// A length that no mistake of the catalogue gives, if the program is to be wrong.
pub fn spoilt_if(is_wrong: bool, task: &Task) -> i64 {
    right_length(task) + 7 * i64::from(is_wrong)
}

/// A binary search with `while (low + 1 < high)`.
pub fn stops_with_two_left(task: &Task) -> i64 {
    let (mut low, mut high) = (task.lower_bound, 200_000_000);
    while low + 1 < high {
        let length = (low + high) / 2;
        if task.groups(length).len() <= task.k {
            high = length;
        } else {
            low = length + 1;
        }
    }
    low
}
