//! The flags that choose the tests and their limits, which `grade` and `export kilonova` share.

use super::test_files::{self, TestFiles};
use crate::model::RunLimits;
use crate::system::error::Result;
use crate::tools::generate::suite;
use std::path::PathBuf;
use std::time::Duration;

#[derive(clap::Args, Default, PartialEq)]
pub struct TestFlags {
    /// Seconds of CPU time for each test [default: 1]
    #[arg(long, value_name = "S", value_parser = positive_seconds)]
    time_limit: Option<f64>,
    /// MiB of memory for each test [default: 256]
    #[arg(long, value_name = "MIB", value_parser = clap::value_parser!(u64).range(1..=RunLimits::MOST_MIB))]
    memory_limit: Option<u64>,
    /// Use the .in files of this folder or zip instead of the built-in tests
    #[arg(long, value_name = "DIR")]
    pub tests: Option<PathBuf>,
}

impl TestFlags {
    /// The limits that the flags name, and otherwise the `usual` ones.
    pub fn limits(&self, usual: RunLimits) -> RunLimits {
        RunLimits {
            cpu: self.time_limit.map_or(usual.cpu, Duration::from_secs_f64),
            memory_mib: self.memory_limit.unwrap_or(usual.memory_mib),
        }
    }

    pub fn read_tests(&self) -> Result<TestFiles> {
        match &self.tests {
            Some(root) => test_files::read(root),
            None => Ok(TestFiles { tests: suite(), ..TestFiles::default() }),
        }
    }
}

pub fn seconds(text: &str) -> Result<f64, &'static str> {
    let allowed = 0.0..=f64::from(RunLimits::MOST_SECONDS);
    let seconds = text.parse().ok().filter(|seconds| allowed.contains(seconds));
    seconds.ok_or("expected seconds, from 0 to 86400, such as 0.5")
}

fn positive_seconds(text: &str) -> Result<f64, &'static str> {
    let limit = seconds(text)?;
    if limit < 1e-9 {
        return Err("no program runs in no time");
    }
    Ok(limit)
}
