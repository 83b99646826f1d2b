//! Every command is attended by a *supervisor*: a second, fresh copy of this program.
//!
//! A child's peak memory includes what its parent held when it was forked, and the grader holds
//! all the tests. The supervisor holds nothing. It also outlives a killed grader long enough to
//! end the command.

use super::attend::attend;
use super::launch::{Launch, Measurement};
use crate::system::interrupt::{self, Hold};
use anyhow::{anyhow, bail, ensure, Context, Result};
use nix::poll::{poll, PollFd, PollFlags};
use nix::sys::signal::{kill, Signal};
use nix::unistd::Pid;
use std::ffi::OsString;
use std::io::{self, Write};
use std::os::fd::AsFd;
use std::os::unix::process::{parent_id, CommandExt};
use std::process::{Command, Stdio};

/// The first argument with which this program becomes the supervisor of another.
pub const SUPERVISE: &str = "__supervise";

/// How long the grader waits before it looks for an interrupt again.
const WAIT_MS: u8 = 20;

/// Call this once, before anything is run.
pub fn get_ready() {
    // If the parent had SIGCHLD ignored, children would vanish without a status.
    interrupt::restore_default(Signal::SIGCHLD);
}

pub fn run(launch: &Launch) -> Result<Measurement> {
    let mut supervisor = launch
        .with_environment(&mut Command::new(std::env::current_exe()?))
        .args([SUPERVISE, &serde_json::to_string(launch)?])
        .current_dir(&launch.folder)
        .stdin(Stdio::null())
        .stdout(Stdio::piped())
        // In its own group, the supervisor goes on watching the command after Ctrl-Z.
        .process_group(0)
        .spawn()
        .context("cannot start the supervisor")?;
    let pipe = supervisor.stdout.take().expect("it was asked for");
    // The supervisor writes only once, as it ends. A signal may also cut the wait short.
    while poll(&mut [PollFd::new(pipe.as_fd(), PollFlags::POLLIN)], WAIT_MS).unwrap_or(0) == 0 {
        if interrupt::check().is_err() {
            kill(Pid::from_raw(supervisor.id() as i32), Signal::SIGTERM)?;
        }
    }
    let report = io::read_to_string(pipe);
    supervisor.wait()?;
    interrupt::check()?;
    let reported: Result<Measurement, String> = serde_json::from_str(&report?)
        .map_err(|_| anyhow!("the supervisor ended without a report"))?;
    reported.map_err(anyhow::Error::msg)
}

/// Takes the launch as JSON, and prints the measurement as JSON.
pub fn supervise(arguments: &[OsString]) -> Result<()> {
    let [launch] = arguments else { bail!("this is for `grade` alone") };
    let folder = std::env::current_dir()?;
    let launch = Launch { folder, ..serde_json::from_slice(launch.as_encoded_bytes())? };
    let grader = parent_id();
    interrupt::restore_default(Signal::SIGTERM);
    let _hold = Hold::begin();
    let measured = attend(&launch, || {
        ensure!(parent_id() == grader, "the grader is gone");
        Ok(interrupt::check()?)
    });
    let report = serde_json::to_string(&measured.map_err(|error| format!("{error:#}")))?;
    Ok(writeln!(io::stdout(), "{report}")?)
}
