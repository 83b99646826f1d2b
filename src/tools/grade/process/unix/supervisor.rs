//! The supervisor's own life: start the command, watch it, clear up, report.

use super::super::{Allowance, Ending, Measurement, Usage};
use super::{family, pause, Interrupts};
use anyhow::{bail, ensure, Context, Result};
use nix::sys::resource::{getrlimit, setrlimit, Resource};
use nix::sys::signal::Signal;
use std::ffi::OsString;
use std::os::unix::process::{parent_id, CommandExt, ExitStatusExt};
use std::path::Path;
use std::process::{Child, Command, ExitStatus};
use std::time::Instant;

/// The arguments are the allowance as JSON, the file for the report, and the command.
pub fn supervise(arguments: &[OsString]) -> Result<()> {
    let [allowance, report, program, rest @ ..] = arguments else {
        bail!("this is for `grade` alone")
    };
    let allowance = serde_json::from_slice(allowance.as_encoded_bytes())?;
    let measured = Interrupts::defer(|interrupts| {
        let grader = parent_id();
        family::adopt_orphans();
        let mut child = start(Command::new(program).args(rest), allowance)
            .with_context(|| format!("cannot run {}", Path::new(program).display()))?;
        let watched = watch(&mut child, allowance, || {
            ensure!(parent_id() == grader, "the grader is gone");
            Ok(interrupts.check()?)
        });
        let total = family::end(&child)?;
        let Measurement { ending, usage } = watched?;
        let usage = usage.max(total);
        Ok(Measurement { ending: excess(usage, allowance).unwrap_or(ending), usage })
    });
    let measured = measured.map_err(|error| format!("{error:#}"));
    Ok(std::fs::write(report, serde_json::to_vec(&measured)?)?)
}

#[allow(unsafe_code)]
fn start(command: &mut Command, allowance: Allowance) -> std::io::Result<Child> {
    let limits = [
        // The whole memory limit may be stack, as on judges.
        (Resource::RLIMIT_STACK, allowance.memory),
        (Resource::RLIMIT_FSIZE, allowance.file_size),
        (Resource::RLIMIT_CORE, 0),
        // In case the watch fails; it is finer than these whole seconds.
        (Resource::RLIMIT_CPU, allowance.cpu.as_secs() + 2),
    ];
    let set_limits = move || {
        for (resource, wanted) in limits {
            // A system that refuses gets as close as it allows, and the run goes on.
            let _ = getrlimit(resource)
                .and_then(|(_, hard)| setrlimit(resource, hard.min(wanted as _), hard));
        }
        Ok(())
    };
    // SAFETY: between fork and exec the closure makes only system calls, and does not allocate.
    unsafe { command.pre_exec(set_limits) }.process_group(0).spawn()
}

fn watch(
    child: &mut Child,
    allowance: Allowance,
    go_on: impl Fn() -> Result<()>,
) -> Result<Measurement> {
    let (started, mut usage) = (Instant::now(), Usage::default());
    loop {
        pause(started);
        if let Some(status) = child.try_wait()? {
            return Ok(Measurement { ending: ending(status), usage });
        }
        go_on()?;
        usage = usage.max(family::usage());
        let waited_too_long = (started.elapsed() > allowance.wall()).then_some(Ending::OverWall);
        if let Some(ending) = excess(usage, allowance).or(waited_too_long) {
            return Ok(Measurement { ending, usage });
        }
    }
}

fn excess(usage: Usage, allowance: Allowance) -> Option<Ending> {
    if usage.memory > allowance.memory {
        Some(Ending::OverMemory)
    } else {
        (usage.cpu > allowance.cpu).then_some(Ending::OverCpu)
    }
}

fn ending(status: ExitStatus) -> Ending {
    match status.signal().map(|number| Signal::try_from(number).map_err(|_| number)) {
        None => Ending::Exit(status.code().unwrap_or(-1)),
        Some(Ok(Signal::SIGXFSZ)) => Ending::OverFileSize,
        Some(Ok(signal)) => Ending::Signal(signal.to_string()),
        Some(Err(number)) => Ending::Signal(format!("signal {number}")),
    }
}
