//! Limits that the grader's own shell has set, and that every program would inherit.

use super::watch::MIB;
use crate::system::error::Result;
use nix::sys::resource::{getrlimit, Resource};

/// Fails if a program could not get the memory that the problem allows it.
pub fn demand_memory(allowed_mib: u64) -> Result<()> {
    for (resource, flag) in [(Resource::RLIMIT_AS, "-v"), (Resource::RLIMIT_DATA, "-d")] {
        let Ok((bytes, _)) = getrlimit(resource) else { continue };
        let mib = u128::from(bytes) / u128::from(MIB);
        if mib < allowed_mib.into() {
            fail!(
                "ulimit {flag} lets a program have {mib} MiB, and the memory limit is {allowed_mib} \
                 MiB; grade in a shell without that limit",
                "ulimit {flag} îi lasă unui program {mib} MiB, iar limita de memorie este \
                 {allowed_mib} MiB; evaluează într-un shell fără această limită"
            );
        }
    }
    Ok(())
}
