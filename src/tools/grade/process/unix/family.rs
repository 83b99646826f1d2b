//! The supervisor's descendants, taken together. Without Linux's `/proc` none is seen while it
//! runs, and only the command's process group can be ended.

use super::super::Usage;
use super::pause;
use anyhow::Result;
use nix::sys::resource::{getrusage, UsageWho};
use nix::sys::signal::{kill, killpg, Signal};
use nix::sys::time::TimeValLike;
use nix::sys::wait::{waitpid, WaitPidFlag, WaitStatus};
use nix::unistd::{sysconf, Pid, SysconfVar};
use std::fs;
use std::process::Child;
use std::time::{Duration, Instant};

/// How long killed processes get to disappear.
const PATIENCE: Duration = Duration::from_secs(5);

/// Keeps a process in sight even after it has left its group and lost its parent.
pub fn adopt_orphans() {
    #[cfg(target_os = "linux")]
    let _ = nix::sys::prctl::set_child_subreaper(true);
}

/// What the living descendants use now.
pub fn usage() -> Usage {
    let setting = |name, usual| sysconf(name).ok().flatten().map_or(usual, |value| value as u64);
    let (mut ticks, mut pages) = (0, 0);
    for process in descendants() {
        let stat = fs::read_to_string(format!("/proc/{process}/stat")).unwrap_or_default();
        // The fields are numbered in proc(5). The second, the name, may hold anything.
        let after_name: Vec<_> = stat.rsplit(") ").next().unwrap_or("").split(' ').collect();
        let field = |number: usize| {
            after_name.get(number - 3).and_then(|text| text.parse().ok()).unwrap_or(0)
        };
        ticks += (14..=17).map(field).sum::<u64>();
        pages += field(24);
    }
    Usage {
        cpu: Duration::from_millis(1000 * ticks / setting(SysconfVar::CLK_TCK, 100)),
        memory: pages * setting(SysconfVar::PAGE_SIZE, 4096),
    }
}

/// Kills whatever is left of the command, and returns what all of it used.
pub fn end(command: &Child) -> Result<Usage> {
    // Killing fails only when the process is already gone.
    let _ = killpg(Pid::from_raw(command.id() as i32), Signal::SIGKILL);
    let started = Instant::now();
    while let Ok(status) = waitpid(None, Some(WaitPidFlag::WNOHANG)) {
        if started.elapsed() > PATIENCE {
            break;
        }
        if status == WaitStatus::StillAlive {
            for process in descendants() {
                let _ = kill(process, Signal::SIGKILL);
            }
            pause(started);
        }
    }
    let total = getrusage(UsageWho::RUSAGE_CHILDREN)?;
    let microseconds = (total.user_time() + total.system_time()).num_microseconds();
    let unit = if cfg!(target_vendor = "apple") { 1 } else { 1024 };
    Ok(Usage {
        cpu: Duration::from_micros(microseconds as u64),
        memory: total.max_rss() as u64 * unit,
    })
}

fn descendants() -> Vec<Pid> {
    let (mut found, mut next) = (children(Pid::this()), 0);
    while let Some(&process) = found.get(next) {
        found.extend(children(process));
        next += 1;
    }
    found
}

fn children(process: Pid) -> Vec<Pid> {
    let threads = fs::read_dir(format!("/proc/{process}/task")).into_iter().flatten().flatten();
    let lists: String = threads
        .filter_map(|thread| fs::read_to_string(thread.path().join("children")).ok())
        .collect();
    lists.split_whitespace().filter_map(|id| id.parse().ok().map(Pid::from_raw)).collect()
}
