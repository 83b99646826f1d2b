//! The bounds on an input and on a run, written down once.

use std::time::Duration;

/// The largest values that an input may hold.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    pub intervals: u64,
    pub coordinate: u64,
    pub queries: u64,
    pub k: u64,
    /// Over all queries, with a K above N counted as N.
    pub k_sum: u64,
}

impl Limits {
    /// The statement's limits. It also has K ≤ N.
    pub const CONTEST: Limits = Limits {
        intervals: 100_000,
        coordinate: 100_000_000,
        queries: 20,
        k: 100_000,
        k_sum: 100_000,
    };

    /// What this crate accepts. A doubled coordinate stays below 2³¹, which the solver relies on.
    pub const SUPPORTED: Limits = Limits {
        intervals: 10_000_000,
        coordinate: 1_000_000_000,
        queries: 100_000,
        k: 1_000_000_000,
        k_sum: 100_000_000,
    };
}

/// What a contestant's program may use on one test.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RunLimits {
    pub cpu: Duration,
    pub memory_mib: u64,
}

impl RunLimits {
    /// Our ruling, since the contest's own limits are not known.
    pub const USUAL: RunLimits = RunLimits { cpu: Duration::from_secs(1), memory_mib: 256 };
    /// No limit may be set higher than a day, or a tebibyte.
    pub const MOST_SECONDS: u32 = 86_400;
    pub const MOST_MIB: u64 = 1 << 20;
}
