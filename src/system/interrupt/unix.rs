//! Signals are blocked rather than handled, so each keeps the meaning that this process inherited:
//! under `nohup`, a hangup is still ignored.

#![allow(unsafe_code)]

use nix::libc;
use nix::sys::signal::{signal, SigHandler, SigSet, SigmaskHow, Signal};

const HELD: [Signal; 5] =
    [Signal::SIGINT, Signal::SIGTERM, Signal::SIGHUP, Signal::SIGQUIT, Signal::SIGXFSZ];

/// While it lives, an interrupt waits; afterwards it ends the process. Threads that start meanwhile
/// are covered too.
pub struct Hold(Option<SigSet>);

impl Hold {
    pub fn begin() -> Hold {
        Hold(SigSet::from_iter(HELD).thread_swap_mask(SigmaskHow::SIG_BLOCK).ok())
    }
}

impl Drop for Hold {
    fn drop(&mut self) {
        // Setting a mask fails only on a bad argument.
        let _ = self.0.map(|earlier| earlier.thread_set_mask());
    }
}

pub fn is_pending() -> bool {
    // SAFETY: both calls only fill in the plain C structures that they are given.
    unsafe {
        let (mut pending, mut action): (libc::sigset_t, libc::sigaction) = std::mem::zeroed();
        libc::sigpending(&mut pending);
        HELD.into_iter().any(|held| {
            libc::sigismember(&pending, held as i32) == 1
                && libc::sigaction(held as i32, std::ptr::null(), &mut action) == 0
                && action.sa_sigaction != libc::SIG_IGN
        })
    }
}

/// Stops ignoring these signals, if the parent had this process ignore them.
pub fn restore_defaults(signals: &[Signal]) {
    for &inherited in signals {
        // SAFETY: the default action runs none of this program's code.
        let _ = unsafe { signal(inherited, SigHandler::SigDfl) };
    }
}
