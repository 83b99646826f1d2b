//! The main job: an input file to an output file.

use super::input::read_input;
use super::output::{write_covers, Writer};
use super::ReadError;
use crate::model::{Problem, Query};
use crate::solve::{Collector, Covers, Midpoints};
use std::io::{self, Read, Write};

/// An input that is ready to be answered in the contest's output format.
///
/// This is the fastest way from text to text. It keeps 4 bytes an interval, and one cover at a
/// time. Reading and writing are separate steps, so a bad input need not cost an earlier output.
///
/// ```
/// let job = acoperire::Job::read("1\n3 8\n1\n1\n".as_bytes())?;
/// let mut output = Vec::new();
/// job.write_answers(&mut output)?;
/// assert_eq!(output, b"2.5\n1\n3 5.5\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Job {
    midpoints: Midpoints,
    queries: Vec<Query>,
}

impl Job {
    /// Reads an input file, in time proportional to its size.
    ///
    /// # Errors
    /// The same as [`read_problem`](crate::read_problem).
    pub fn read(source: impl Read) -> Result<Job, ReadError> {
        let mut collector = Collector::new();
        let queries = read_input(source, |batch| collector.add(batch))?;
        Ok(Job { midpoints: collector.finish_for(&queries), queries })
    }

    /// Writes the output file, at the cost of [`Solver::answers`](crate::Solver::answers). It
    /// buffers by itself, and flushes `sink`.
    ///
    /// # Errors
    /// If writing fails.
    pub fn write_answers(&self, sink: impl Write) -> io::Result<()> {
        write_covers(Covers::new(&self.midpoints, &self.queries), sink)
    }

    /// Writes only a line with the length of each query, at the cost of
    /// [`Solver::lengths`](crate::Solver::lengths).
    ///
    /// # Errors
    /// If writing fails.
    pub fn write_lengths(&self, sink: impl Write) -> io::Result<()> {
        let mut writer = Writer::new(sink);
        self.midpoints
            .lengths(&self.queries)
            .into_iter()
            .try_for_each(|length| writer.number(length.into(), '\n'))?;
        writer.finish()
    }
}

/// Prepares a problem that is already in memory, in O(N + Q) time.
impl From<&Problem> for Job {
    fn from(problem: &Problem) -> Job {
        let mut collector = Collector::new();
        collector.add(problem.intervals());
        let queries = problem.queries().to_vec();
        Job { midpoints: collector.finish_for(&queries), queries }
    }
}
