//! A command and all that it starts, in a process group under resource limits.

use super::descendants;
use crate::grade::run::process::launch::{Ending, Launch};
use crate::grade::run::process::watch::{pause, Limit, Sample, Usage, PATIENCE};
use crate::system::error::Error;
use nix::libc;
use nix::sys::resource::{getrlimit, getrusage, setrlimit, Resource, UsageWho};
use nix::sys::signal::{kill, killpg, SigSet, Signal};
use nix::sys::time::TimeValLike;
use nix::sys::wait::{waitpid, WaitPidFlag, WaitStatus};
use nix::unistd::Pid;
use std::ffi::CString;
use std::io;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Child, Command, ExitStatus};
use std::time::{Duration, Instant};

pub struct Family {
    pub first: Child,
}

impl Family {
    /// The command inherits its environment from the supervisor.
    #[allow(unsafe_code)]
    pub fn start(command: &mut Command, launch: &Launch) -> io::Result<Family> {
        let allowance = launch.allowance;
        let limits = [
            (Resource::RLIMIT_STACK, allowance.stack),
            (Resource::RLIMIT_CORE, Some(0)),
            // The watch stops a command sooner. These two only act if the watch fails.
            (Resource::RLIMIT_FSIZE, Some(allowance.disk() + 1)),
            (Resource::RLIMIT_CPU, Some(allowance.cpu.as_secs() + 2)),
        ];
        let bare = CString::new(command.get_program().as_encoded_bytes())?;
        let is_bare = command.get_args().len() == 0 && bare.as_bytes().starts_with(b"/");
        let prepare = move || {
            for (resource, wanted) in limits {
                // If the system allows less than is wanted, the run goes on with less.
                if let (Some(wanted), Ok((_, hard))) = (wanted, getrlimit(resource)) {
                    let _ = setrlimit(resource, hard.min(wanted as _), hard);
                }
            }
            SigSet::empty().thread_set_mask()?;
            if is_bare {
                // The usual `execvp` would hand to the shell what the system cannot run.
                // SAFETY: the path and the list both end as C wants them to.
                unsafe { libc::execv(bare.as_ptr(), [bare.as_ptr(), std::ptr::null()].as_ptr()) };
                return Err(io::Error::last_os_error());
            }
            Ok(())
        };
        descendants::adopt_orphans();
        // SAFETY: between fork and exec the closure makes only system calls, and does not allocate.
        Ok(Family { first: unsafe { command.pre_exec(prepare) }.process_group(0).spawn()? })
    }

    /// Returns an ending if the file is at fault, and an error if the machine is.
    pub fn failure_to_start(error: io::Error) -> io::Result<Ending> {
        Ok(Ending::Prevented(match error.raw_os_error() {
            Some(libc::ENOEXEC) => say!(
                "it is not a program for this kind of computer",
                "nu este un program pentru acest fel de calculator"
            ),
            Some(libc::ENOENT) => say!(
                "it, or the interpreter that it names, is not there",
                "lipsește fie el, fie interpretorul pe care îl cere"
            ),
            Some(libc::EACCES) => Error::from(error).whole(),
            _ => return Err(error),
        }))
    }

    pub fn sample(&self) -> Sample {
        descendants::sample()
    }

    pub fn ending(status: ExitStatus) -> Ending {
        let Some(number) = status.signal() else {
            return Ending::Exit(status.code().unwrap_or(-1));
        };
        Ending::Crash(match Signal::try_from(number) {
            Ok(Signal::SIGXFSZ) => return Ending::Over(Limit::Disk),
            // The watch says by itself when it stops a command, so this came from elsewhere.
            Ok(Signal::SIGKILL) => {
                return Ending::Prevented(say!(
                    "the system killed it, perhaps because this computer ran out of memory",
                    "sistemul l-a oprit, poate fiindcă acest calculator a rămas fără memorie"
                ))
            }
            Ok(signal @ (Signal::SIGSEGV | Signal::SIGBUS)) => say!(
                "killed by {signal} (an index out of range, a bad pointer or endless recursion)",
                "oprit de {signal} (un indice în afara vectorului, un pointer greșit sau o \
                 recursivitate infinită)"
            ),
            Ok(Signal::SIGFPE) => say!(
                "killed by SIGFPE (a division by zero)",
                "oprit de SIGFPE (o împărțire la zero)"
            ),
            Ok(Signal::SIGABRT) => say!(
                "killed by SIGABRT (a failed assertion or an uncaught exception)",
                "oprit de SIGABRT (un assert fals sau o excepție netratată)"
            ),
            Ok(signal) => say!("killed by {signal}", "oprit de {signal}"),
            Err(_) => say!("killed by signal {number}", "oprit de semnalul {number}"),
        })
    }

    /// Kills whatever is left, and returns what all of it used.
    pub fn end(self) -> io::Result<Usage> {
        drop(self);
        let total = getrusage(UsageWho::RUSAGE_CHILDREN)?;
        let microseconds = (total.user_time() + total.system_time()).num_microseconds();
        let unit = if cfg!(target_vendor = "apple") { 1 } else { 1024 };
        let cpu = Duration::from_micros(microseconds as u64);
        Ok(Usage { cpu, memory: total.max_rss() as u64 * unit })
    }
}

impl Drop for Family {
    fn drop(&mut self) {
        // Killing fails only when the process is already gone.
        let _ = killpg(Pid::from_raw(self.first.id() as i32), Signal::SIGKILL);
        let started = Instant::now();
        while let Ok(status) = waitpid(None, Some(WaitPidFlag::WNOHANG)) {
            if started.elapsed() > PATIENCE {
                break;
            }
            if status == WaitStatus::StillAlive {
                for process in descendants::all() {
                    let _ = kill(process, Signal::SIGKILL);
                }
                pause(started);
            }
        }
    }
}
