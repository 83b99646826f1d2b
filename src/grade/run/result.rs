//! How a program did on one input.

use super::input::Input;
use super::process::{Allowance, Ending, Limit, Usage, MIB};
use crate::judge::{Report, Score, Verdict};
use crate::message::Message;
use crate::text::escaped;
use std::collections::BTreeMap;
use std::sync::Arc;

/// On up to this many intervals, no sound method comes near a limit.
pub const TINY: usize = 100;
/// What runtimes print when they are refused memory.
const ALLOCATION_FAILURES: [&str; 3] = ["std::bad_alloc", "MemoryError", "memory allocation of"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RunVerdict {
    Accepted,
    Partial,
    Wrong,
    TimeLimit,
    MemoryLimit,
    Crash,
    NoOutput,
    OutputLimit,
    GraderFault,
    /// Not run, because every subtask that the test is in is already lost.
    Skipped,
}

impl RunVerdict {
    pub fn name(self) -> &'static str {
        match self {
            Self::Accepted => "accepted",
            Self::Partial => "partial",
            Self::Wrong => "wrong",
            Self::TimeLimit => "time-limit",
            Self::MemoryLimit => "memory-limit",
            Self::Crash => "crash",
            Self::NoOutput => "no-output",
            Self::OutputLimit => "output-limit",
            Self::GraderFault => "grader-fault",
            Self::Skipped => "skipped",
        }
    }

    /// The verdict on a run that ended well, and whose output got this score.
    pub fn of_score(score: Score) -> RunVerdict {
        match score {
            Score::FULL => Self::Accepted,
            Score::ZERO => Self::Wrong,
            _ => Self::Partial,
        }
    }

    /// Counts a missing output as a wrong one, since a program that gives up may leave either.
    pub fn silence_as_wrong(self) -> RunVerdict {
        match self {
            Self::NoOutput => Self::Wrong,
            other => other,
        }
    }

    pub fn is_limit(self) -> bool {
        matches!(self, Self::TimeLimit | Self::MemoryLimit | Self::OutputLimit)
    }
}

#[derive(Clone)]
pub struct Run {
    pub test: Arc<Input>,
    pub verdict: RunVerdict,
    pub message: Message,
    pub usage: Usage,
    pub ending: Ending,
    /// The checker's report, if the program ended well and wrote something.
    pub report: Option<Report>,
    pub traces: Traces,
}

/// What a run leaves that may explain its result.
#[derive(Clone, Default)]
pub struct Traces {
    pub output: Vec<u8>,
    /// What the program printed beside its answer.
    pub stdout: String,
    pub stderr: String,
    /// The size of each file in the program's folder, apart from the extra input and its own copies.
    pub files: BTreeMap<String, u64>,
    /// `None` where the system does not tell.
    pub has_read_input: Option<bool>,
    pub has_read_extra_input: Option<bool>,
}

impl Run {
    pub fn not_made(test: &Arc<Input>, verdict: RunVerdict, message: Message) -> Run {
        Run {
            test: test.clone(),
            verdict,
            message,
            usage: Usage::default(),
            ending: Ending::Exit(0),
            report: None,
            traces: Traces::default(),
        }
    }

    /// The number of intervals in the input.
    pub fn size(&self) -> usize {
        self.test.problem.intervals().len()
    }

    pub fn score(&self) -> Score {
        self.report.as_ref().map_or(Score::ZERO, Report::score)
    }

    pub fn has_ended_well(&self) -> bool {
        self.ending == Ending::Exit(0)
    }

    pub fn answers_like(&self, other: &Run) -> bool {
        // A run that is stopped has written whatever it had time for, and may meet either limit.
        (self.verdict.is_limit() && other.verdict.is_limit())
            || (self.verdict == other.verdict && self.traces.output == other.traces.output)
    }

    /// Whether both runs meet a limit, or else print the same and leave the same files. How they end
    /// does not count, since chance may decide that, as it does in an endless recursion.
    pub fn behaves_like(&self, other: &Run) -> bool {
        let (own, others) = (&self.traces, &other.traces);
        let leaves_the_same =
            own.output == others.output && own.stdout == others.stdout && own.files == others.files;
        (self.verdict.is_limit() && other.verdict.is_limit()) || leaves_the_same
    }

    /// Why the system would not start the program, or let it finish.
    pub fn obstacle(&self) -> Option<Message> {
        let stderr = self.traces.stderr.trim();
        match &self.ending {
            Ending::Prevented(why) => Some(why.clone()),
            Ending::Exit(127) if stderr.contains("error while loading shared libraries") => {
                Some(stderr.to_string().into())
            }
            _ => None,
        }
    }

    /// Whether the answer is right, as far as the program means to give it.
    pub fn passes(&self) -> bool {
        self.report.is_some() && !self.shows_bug()
    }

    /// A method that meets a limit on a large input is no bug, and nor is a cover that was left out.
    pub fn shows_bug(&self) -> bool {
        match self.verdict {
            RunVerdict::Accepted | RunVerdict::GraderFault | RunVerdict::Skipped => false,
            verdict if verdict.is_limit() => self.size() <= TINY,
            _ => self.worst_query() != Some(Verdict::CoverOmitted),
        }
    }

    /// Whether the program needed more time or memory than it had.
    pub fn is_too_demanding(&self) -> bool {
        matches!(self.verdict, RunVerdict::TimeLimit | RunVerdict::MemoryLimit)
    }

    /// The checker's verdict on the query that costs the most.
    pub fn worst_query(&self) -> Option<Verdict> {
        let report = self.report.as_ref()?;
        Some(report.queries()[report.worst()?].verdict())
    }

    pub fn symptom(&self) -> Symptom {
        self.worst_query().map_or(Symptom::Run(self.verdict), Symptom::Answer)
    }

    /// Whether the program wrote an answer to every query, and then gave an exit code other than 0.
    pub fn has_only_a_bad_exit_code(&self) -> bool {
        let is_complete = |report: Report| {
            let is_cut = |it| matches!(it, Verdict::MissingLength | Verdict::MalformedCover);
            !report.queries().iter().any(|query| is_cut(query.verdict()))
        };
        self.verdict == RunVerdict::Crash
            && matches!(self.ending, Ending::Exit(_))
            && self.test.check(&self.traces.output).is_ok_and(is_complete)
    }
}

/// How a run lost points.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Symptom {
    /// The checker's verdict on the query that costs the most.
    Answer(Verdict),
    Run(RunVerdict),
}

impl Symptom {
    /// What two symptoms of runs with the same score have in common.
    pub fn shared_with(self, other: Symptom) -> Symptom {
        match self {
            _ if self == other => self,
            Symptom::Answer(verdict) => Symptom::Run(RunVerdict::of_score(verdict.share())),
            Symptom::Run(verdict) => Symptom::Run(verdict.silence_as_wrong()),
        }
    }
}

/// The verdict and its message for a run that did not end well, whatever it wrote.
pub fn bad_ending(
    ending: &Ending,
    stderr: &str,
    allowed: Allowance,
) -> Option<(RunVerdict, Message)> {
    use RunVerdict::{MemoryLimit, OutputLimit, TimeLimit};
    let [cpu, sleep] = [allowed.cpu, allowed.sleep].map(|time| time.as_secs_f64());
    let [memory, answer, disk] =
        [allowed.memory, allowed.answer, allowed.disk()].map(|it| it / MIB);
    Some(match ending {
        Ending::Exit(0) => return None,
        Ending::Exit(code) => {
            crash(say!("exited with code {code}", "s-a încheiat cu codul {code}"), stderr)
        }
        Ending::Crash(how) | Ending::Prevented(how) => crash(how.clone(), stderr),
        Ending::Over(Limit::Cpu) => (
            TimeLimit,
            say!("used more than {cpu} s of CPU time", "a folosit procesorul mai mult de {cpu} s"),
        ),
        Ending::Over(Limit::Sleep) => (
            TimeLimit,
            say!("still asleep or waiting after {sleep} s", "încă aștepta după {sleep} s"),
        ),
        Ending::Over(Limit::Memory) => {
            (MemoryLimit, say!("used more than {memory} MiB", "a folosit peste {memory} MiB"))
        }
        Ending::Over(Limit::Answer) => {
            (OutputLimit, say!("wrote more than {answer} MiB", "a scris peste {answer} MiB"))
        }
        Ending::Over(Limit::Disk) => (
            OutputLimit,
            say!("wrote more than {disk} MiB to files", "a scris peste {disk} MiB în fișiere"),
        ),
    })
}

fn crash(how: Message, stderr: &str) -> (RunVerdict, Message) {
    // Rust ends with a note, and Pascal with addresses.
    let is_telling =
        |line: &&str| !line.is_empty() && !line.starts_with("note:") && !line.starts_with('$');
    let Some(line) = stderr.lines().map(str::trim).rfind(is_telling) else {
        return (RunVerdict::Crash, how);
    };
    let words = line.split(" at $").next().unwrap_or(line);
    let is_refused_memory = ALLOCATION_FAILURES.iter().any(|failure| words.contains(failure));
    let verdict = if is_refused_memory { RunVerdict::MemoryLimit } else { RunVerdict::Crash };
    let words = escaped(words.as_bytes(), 120);
    (verdict, say!("{how}, after saying \"{words}\"", "{how}, după mesajul \"{words}\"", how))
}

#[cfg(test)]
mod tests {
    use super::{RunVerdict::*, *};
    use crate::tools::generate::{problem, sized};
    use std::time::Duration;

    fn result(ending: Ending, stderr: &str) -> Option<(RunVerdict, String)> {
        let (cpu, sleep) = (Duration::from_millis(500), Duration::from_secs(2));
        let allowed = Allowance { cpu, sleep, memory: 64 * MIB, stack: None, answer: 8 * MIB };
        bad_ending(&ending, stderr, allowed).map(|(verdict, why)| (verdict, why.to_string()))
    }

    #[test]
    fn every_ending_has_its_verdict() {
        assert!(result(Ending::Exit(0), "MemoryError").is_none());
        for (ending, stderr, verdict, message) in [
            (Ending::Exit(3), "a\r\nb\r\n\r\n", Crash, "exited with code 3, after saying \"b\""),
            (
                Ending::Exit(1),
                "MemoryError",
                MemoryLimit,
                "exited with code 1, after saying \"MemoryError\"",
            ),
            (Ending::Crash("ended by it".to_string().into()), "", Crash, "ended by it"),
            (Ending::Over(Limit::Cpu), "", TimeLimit, "used more than 0.5 s of CPU time"),
            (Ending::Over(Limit::Sleep), "", TimeLimit, "still asleep or waiting after 2 s"),
            (Ending::Over(Limit::Memory), "", MemoryLimit, "used more than 64 MiB"),
            (Ending::Over(Limit::Answer), "", OutputLimit, "wrote more than 8 MiB"),
            (Ending::Over(Limit::Disk), "", OutputLimit, "wrote more than 264 MiB to files"),
        ] {
            assert_eq!(result(ending, stderr), Some((verdict, message.to_string())));
        }
    }

    #[test]
    fn a_limit_is_a_bug_only_on_a_tiny_input() {
        for limit in [TimeLimit, MemoryLimit] {
            let test = |n| Input::unnamed(problem(vec![sized(0, 1); n], &[1]));
            let is_bug = |n| Run::not_made(&test(n), limit, Message::default()).shows_bug();
            assert_eq!([is_bug(TINY), is_bug(TINY + 1)], [true, false]);
        }
    }
}
