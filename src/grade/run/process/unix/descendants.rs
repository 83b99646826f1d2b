//! The supervisor's descendants, as Linux's `/proc` shows them. Elsewhere none is seen.

use crate::grade::run::process::watch::{Sample, Usage};
use nix::unistd::{sysconf, Pid, SysconfVar};
use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

// These fields of a `stat` file are numbered as in proc(5).
const STATE: usize = 3;
const CPU_TICKS: std::ops::RangeInclusive<usize> = 14..=17;
const RESIDENT_PAGES: usize = 24;

/// Keeps a process in sight even after it has left its group and lost its parent.
pub fn adopt_orphans() {
    #[cfg(target_os = "linux")]
    let _ = nix::sys::prctl::set_child_subreaper(true);
}

pub fn all() -> Vec<Pid> {
    let mut found = children(Pid::this());
    let mut next = 0;
    while let Some(&process) = found.get(next) {
        found.extend(children(process));
        next += 1;
    }
    found
}

/// What the living descendants use now.
pub fn sample() -> Sample {
    let setting = |name, usual| sysconf(name).ok().flatten().map_or(usual, |value| value as u64);
    let processes = all();
    let (mut ticks, mut pages) = (0, 0);
    for process in &processes {
        let stat = Stat::of(Path::new(&format!("/proc/{process}")));
        ticks += CPU_TICKS.map(|field| stat.number(field)).sum::<u64>();
        pages += stat.number(RESIDENT_PAGES);
    }
    let usage = Usage {
        cpu: Duration::from_millis(1000 * ticks / setting(SysconfVar::CLK_TCK, 100)),
        memory: pages * setting(SysconfVar::PAGE_SIZE, 4096),
    };
    // The supervisor's other threads drain the command's pipes. Waiting for them is not sleep.
    let drains = threads(Pid::this()).filter(|thread| !thread.ends_with(Pid::this().to_string()));
    let mut threads = processes.iter().flat_map(|&process| threads(process)).chain(drains);
    let is_runnable = threads.any(|thread| Stat::of(&thread).field(STATE) == "R");
    Sample { usage, is_runnable: processes.first().map(|_| is_runnable), ..Sample::default() }
}

struct Stat(String);

impl Stat {
    fn of(task: &Path) -> Stat {
        Stat(fs::read_to_string(task.join("stat")).unwrap_or_default())
    }

    /// Fields are counted from the end of the second, which is a name and may hold spaces.
    fn field(&self, number: usize) -> &str {
        self.0.rsplit(") ").next().and_then(|rest| rest.split(' ').nth(number - 3)).unwrap_or("")
    }

    fn number(&self, field: usize) -> u64 {
        self.field(field).parse().unwrap_or(0)
    }
}

fn threads(process: Pid) -> impl Iterator<Item = PathBuf> {
    fs::read_dir(format!("/proc/{process}/task"))
        .into_iter()
        .flatten()
        .flatten()
        .map(|it| it.path())
}

fn children(process: Pid) -> Vec<Pid> {
    let lists: String =
        threads(process).flat_map(|thread| fs::read_to_string(thread.join("children"))).collect();
    lists.split_whitespace().filter_map(|id| id.parse().ok().map(Pid::from_raw)).collect()
}
