//! Every command is attended by a *supervisor*: a second, fresh copy of this program.
//!
//! A child's peak memory includes what its parent held when it was forked, and the grader holds
//! all the tests. The supervisor holds nothing. It also outlives a killed grader long enough to
//! end the command.

use super::attend::attend;
use super::launch::{Launch, Measurement};
use crate::system::error::{Context, Result};
use crate::system::interrupt::{self, Hold};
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
        .args([SUPERVISE, &serde_json::to_string(launch).map_err(io::Error::from)?])
        .current_dir(&launch.folder)
        .stdin(Stdio::null())
        .stdout(Stdio::piped())
        // In its own group, the supervisor goes on watching the command after Ctrl-Z.
        .process_group(0)
        .spawn()
        .context(|| say!("cannot start the supervisor", "nu pot porni supraveghetorul"))?;
    let pipe = supervisor.stdout.take().expect("it was asked for");
    // The supervisor writes only once, as it ends. A signal may also cut the wait short.
    while poll(&mut [PollFd::new(pipe.as_fd(), PollFlags::POLLIN)], WAIT_MS).unwrap_or(0) == 0 {
        if interrupt::check().is_err() {
            kill(Pid::from_raw(supervisor.id() as i32), Signal::SIGTERM)
                .map_err(io::Error::from)?;
        }
    }
    let report = io::read_to_string(pipe);
    supervisor.wait()?;
    interrupt::check()?;
    serde_json::from_str(&report?).map_err(|_| {
        say!("the supervisor ended without a report", "supraveghetorul s-a oprit fără raport")
    })?
}

/// Takes the launch as JSON, and prints the measurement as JSON.
pub fn supervise(arguments: &[OsString]) -> Result<()> {
    let [launch] = arguments else {
        fail!("this is for `grade` alone", "doar `grade` poate folosi asta");
    };
    let folder = std::env::current_dir()?;
    let launch = serde_json::from_slice(launch.as_encoded_bytes()).map_err(io::Error::from)?;
    let launch = Launch { folder, ..launch };
    let grader = parent_id();
    interrupt::restore_default(Signal::SIGTERM);
    let _hold = Hold::begin();
    let measured = attend(&launch, || {
        if parent_id() != grader {
            fail!("the grader is gone", "evaluatorul s-a oprit");
        }
        Ok(interrupt::check()?)
    });
    let report = serde_json::to_string(&measured).map_err(io::Error::from)?;
    Ok(writeln!(io::stdout(), "{report}")?)
}
