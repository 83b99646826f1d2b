//! Every command runs under a *supervisor*: a second, fresh copy of this program.
//!
//! A child's peak memory includes what its parent held when it was forked, and the grader holds
//! all the tests. The supervisor holds nothing. It also outlives a killed grader long enough to
//! end the command.

mod family;
mod supervisor;

pub use supervisor::supervise;

use super::{Interrupted, Launch, Measurement, SUPERVISE};
use anyhow::{anyhow, Context, Result};
use nix::sys::signal::{kill, Signal};
use nix::unistd::Pid;
use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
use std::fs::Metadata;
use std::os::unix::fs::MetadataExt;
use std::os::unix::process::CommandExt;
use std::process::{Command, Stdio};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::Arc;
use std::time::{Duration, Instant};

/// Ctrl-C and its kin, held back so that processes and folders can be cleared away first.
pub struct Interrupts(Arc<AtomicUsize>);

impl Interrupts {
    /// Runs `work`, and then lets any such signal that came meanwhile end this process.
    pub fn defer<T>(work: impl FnOnce(&Interrupts) -> Result<T>) -> Result<T> {
        let interrupts = Interrupts(Arc::default());
        let done = Arc::default();
        for signal in [SIGINT, SIGTERM, SIGHUP, SIGQUIT] {
            signal_hook::flag::register_usize(signal, interrupts.0.clone(), signal as usize)?;
            signal_hook::flag::register_conditional_default(signal, Arc::clone(&done))?;
        }
        let result = work(&interrupts);
        done.store(true, Ordering::SeqCst);
        if let Err(Interrupted(signal)) = interrupts.check() {
            signal_hook::low_level::emulate_default_handler(signal)?;
        }
        result
    }

    fn check(&self) -> Result<(), Interrupted> {
        match self.0.load(Ordering::SeqCst) {
            0 => Ok(()),
            signal => Err(Interrupted(signal as i32)),
        }
    }
}

pub fn run(launch: Launch<'_>, interrupts: &Interrupts) -> Result<Measurement> {
    let report = tempfile::NamedTempFile::new()?;
    let mut supervisor = Command::new(std::env::current_exe()?)
        .args([SUPERVISE, &serde_json::to_string(&launch.allowance)?])
        .arg(report.path())
        .args(launch.command)
        .current_dir(launch.folder)
        .env("TMPDIR", launch.folder)
        .env_remove("RUST_BACKTRACE")
        .stdin(launch.stdin.map_or_else(Stdio::null, Stdio::from))
        .stdout(launch.stdout)
        .stderr(launch.stderr)
        // Out of the terminal's reach, so that Ctrl-Z cannot stop the watch and leave the command.
        .process_group(0)
        .spawn()
        .context("cannot start the supervisor")?;
    let started = Instant::now();
    while supervisor.try_wait()?.is_none() {
        if interrupts.check().is_err() {
            kill(Pid::from_raw(supervisor.id() as i32), Signal::SIGTERM)?;
            supervisor.wait()?;
        }
        pause(started);
    }
    interrupts.check()?;
    let reported: Result<Measurement, String> = serde_json::from_slice(&std::fs::read(&report)?)
        .map_err(|_| anyhow!("the supervisor ended without a report"))?;
    reported.map_err(anyhow::Error::msg)
}

pub fn is_executable(file: &Metadata) -> bool {
    file.mode() & 0o111 != 0
}

/// Brief at first, for the many runs that take a millisecond.
fn pause(started: Instant) {
    std::thread::sleep(
        (started.elapsed() / 16).clamp(Duration::from_micros(150), Duration::from_millis(4)),
    );
}
