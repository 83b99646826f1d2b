//! Decides from samples of a running command whether it has passed a limit.

use serde::{Deserialize, Serialize};
use std::time::{Duration, Instant};

pub const MIB: u64 = 1 << 20;
/// How long killed processes get to disappear, and to let go of their files and streams.
pub const PATIENCE: Duration = Duration::from_secs(5);

/// A longer wait between samples shows a busy machine, and nothing about the command.
const LONGEST_STEP: Duration = Duration::from_millis(50);

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Allowance {
    pub cpu: Duration,
    pub sleep: Duration,
    /// Bytes that are really in use, not merely reserved.
    pub memory: u64,
    /// Bytes; if there is none, the stack is as large as usual.
    pub stack: Option<u64>,
    /// Bytes in the answer's file.
    pub answer: u64,
}

impl Allowance {
    /// Bytes in all the files of the working folder.
    pub fn disk(self) -> u64 {
        self.answer + 256 * MIB
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Limit {
    Cpu,
    Sleep,
    Memory,
    Answer,
    Disk,
}

#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub struct Usage {
    pub cpu: Duration,
    /// Peak resident bytes.
    pub memory: u64,
}

impl Usage {
    pub fn mebibytes(self) -> f64 {
        self.memory as f64 / MIB as f64
    }

    /// The greater time, and the greater memory.
    pub fn max(self, other: Usage) -> Usage {
        Usage { cpu: self.cpu.max(other.cpu), memory: self.memory.max(other.memory) }
    }
}

#[derive(Clone, Copy, Default)]
pub struct Sample {
    pub usage: Usage,
    /// Whether any thread has a core or is waiting for one, if the system tells.
    pub is_runnable: Option<bool>,
    pub answer: u64,
    pub disk: u64,
}

pub struct Watch {
    allowance: Allowance,
    pub usage: Usage,
    asleep: Duration,
}

impl Watch {
    pub fn new(allowance: Allowance) -> Watch {
        Watch { allowance, usage: Usage::default(), asleep: Duration::ZERO }
    }

    /// Takes a sample from `step` after the last one.
    pub fn observe(&mut self, sample: Sample, step: Duration) -> Option<Limit> {
        match sample.is_runnable {
            Some(true) => {}
            // Windows does not tell whether a program sleeps or waits for a core. There, any gain
            // in CPU time shows that it is awake, and the count of its sleep starts again.
            None if sample.usage.cpu > self.usage.cpu => self.asleep = Duration::ZERO,
            Some(false) | None => self.asleep += step.min(LONGEST_STEP),
        }
        self.usage = self.usage.max(sample.usage);
        let allowed = self.allowance;
        let excesses = [
            (Limit::Answer, sample.answer > allowed.answer),
            (Limit::Disk, sample.disk > allowed.disk()),
            (Limit::Memory, self.usage.memory > allowed.memory),
            (Limit::Cpu, self.usage.cpu > allowed.cpu),
            (Limit::Sleep, self.asleep > allowed.sleep),
        ];
        excesses.into_iter().find_map(|(limit, is_passed)| is_passed.then_some(limit))
    }
}

/// The pauses are brief at first, because many runs take only a millisecond.
pub fn pause(started: Instant) {
    std::thread::sleep(
        (started.elapsed() / 16).clamp(Duration::from_micros(150), Duration::from_millis(4)),
    );
}

#[cfg(test)]
mod tests {
    use super::*;

    const fn ms(count: u64) -> Duration {
        Duration::from_millis(count)
    }

    const ALLOWED: Allowance =
        Allowance { cpu: ms(1000), sleep: ms(3000), memory: 100, stack: None, answer: 10 };

    /// The limit that stops a command, and when, if it is sampled every 10 ms for a minute.
    fn stop(sample_at: impl Fn(u64) -> Sample) -> Option<(Limit, u64)> {
        let mut watch = Watch::new(ALLOWED);
        let mut times = (10..=60_000).step_by(10);
        times.find_map(|now| Some((watch.observe(sample_at(now), ms(10))?, now)))
    }

    fn computing(cpu: u64, is_runnable: Option<bool>) -> Sample {
        Sample { usage: Usage { cpu: ms(cpu), memory: 0 }, is_runnable, ..Sample::default() }
    }

    #[test]
    fn waiting_for_a_core_does_not_count() {
        assert_eq!(stop(|_| computing(0, Some(true))), None);
        assert_eq!(stop(|now| computing(now / 2000 * 15, None)), None);
        assert_eq!(stop(|now| computing(now / 10, Some(true))), Some((Limit::Cpu, 10_010)));
        assert_eq!(Watch::new(ALLOWED).observe(computing(0, Some(false)), ms(9000)), None);
    }

    #[test]
    fn sleeping_counts() {
        assert_eq!(stop(|_| computing(0, Some(false))), Some((Limit::Sleep, 3010)));
        assert_eq!(stop(|now| computing(0, Some(now % 20 == 0))), Some((Limit::Sleep, 6010)));
        assert_eq!(stop(|now| computing(now.min(500), None)), Some((Limit::Sleep, 3510)));
    }

    #[test]
    fn each_limit_may_be_reached_but_not_passed() {
        let usage = Usage { cpu: ALLOWED.cpu, memory: ALLOWED.memory };
        let full = Sample { usage, is_runnable: Some(true), answer: 10, disk: ALLOWED.disk() };
        assert_eq!(stop(|_| full), None);
        for (sample, limit) in [
            (Sample { answer: 11, ..full }, Limit::Answer),
            (Sample { disk: full.disk + 1, ..full }, Limit::Disk),
            (Sample { usage: Usage { memory: 101, ..usage }, ..full }, Limit::Memory),
            (Sample { usage: Usage { cpu: ms(1001), ..usage }, ..full }, Limit::Cpu),
        ] {
            assert_eq!(stop(|_| sample), Some((limit, 10)));
        }
    }
}
