//! One input, with what is worked out for it once and then serves every program of a class.

use crate::judge::{check, Report, Score};
use crate::model::{Problem, Subtask};
use crate::tools::generate::Test;
use std::io;
use std::sync::{Arc, OnceLock};

pub struct Input {
    pub name: String,
    pub problem: Problem,
    pub subtasks: Vec<Subtask>,
    text: OnceLock<String>,
    accepted: OnceLock<Accepted>,
}

/// The first output that got full marks.
struct Accepted {
    output: Vec<u8>,
    report: Report,
}

impl Input {
    pub fn of_test(Test { name, problem, subtasks }: Test) -> Arc<Input> {
        Arc::new(Input {
            name,
            problem,
            subtasks,
            text: OnceLock::new(),
            accepted: OnceLock::new(),
        })
    }

    /// An input that the grader makes up as it goes. It counts in no subtask.
    pub fn unnamed(problem: Problem) -> Arc<Input> {
        Input::of_test(Test { name: String::new(), problem, subtasks: Vec::new() })
    }

    /// The first subtask whose condition the input meets, whether or not it counts there.
    pub fn narrowest_subtask(&self) -> Option<Subtask> {
        self.subtasks.first().copied().or_else(|| Subtask::met_by(&self.problem).first().copied())
    }

    pub fn text(&self) -> &str {
        self.text.get_or_init(|| self.problem.to_string())
    }

    pub fn check(&self, output: &[u8]) -> io::Result<Report> {
        if let Some(known) = self.accepted.get().filter(|known| known.output == output) {
            return Ok(known.report.clone());
        }
        let report = check(&self.problem, output)?;
        if report.score() == Score::FULL {
            self.accepted
                .get_or_init(|| Accepted { output: output.to_vec(), report: report.clone() });
        }
        Ok(report)
    }
}
