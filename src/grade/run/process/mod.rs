//! Runs one command under limits and measures it. This is a measuring tool, not a sandbox.
//!
//! `attend` starts a `Family` of processes, and shows samples of it to a `watch` until that
//! objects or the command ends. Only the family differs between systems.

mod attend;
mod excerpt;
#[cfg(unix)]
mod inherited;
mod launch;
#[cfg_attr(unix, path = "unix/mod.rs")]
#[cfg_attr(windows, path = "windows/mod.rs")]
mod native;
#[cfg(unix)]
mod supervisor;
mod watch;

#[cfg(unix)]
pub use inherited::demand_memory;
pub use launch::{Ending, Invocation, Launch, Measurement};
#[cfg(windows)]
pub use native::get_ready;
#[cfg(unix)]
pub use supervisor::{get_ready, run, supervise, SUPERVISE};
pub use watch::{Allowance, Limit, Usage, MIB};

#[cfg(windows)]
pub fn run(launch: &Launch) -> crate::system::error::Result<Measurement> {
    use crate::system::interrupt;
    let measured = attend::attend(launch, || Ok(interrupt::check()?));
    interrupt::check()?;
    measured
}
