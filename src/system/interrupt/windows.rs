//! A console handler notes Ctrl-C, Ctrl-Break and the closing of the window.

#![allow(unsafe_code)]

use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::Once;
use windows_sys::core::BOOL;
use windows_sys::Win32::Foundation::{FALSE, STATUS_CONTROL_C_EXIT, TRUE};
use windows_sys::Win32::System::Console::SetConsoleCtrlHandler;

static IS_HELD: AtomicBool = AtomicBool::new(false);
static IS_PENDING: AtomicBool = AtomicBool::new(false);

/// While it lives, an interrupt waits; afterwards it ends the process.
pub struct Hold(());

impl Hold {
    pub fn begin() -> Hold {
        static HANDLER: Once = Once::new();
        // SAFETY: `note` has the signature of a handler, and lives as long as the process.
        HANDLER.call_once(|| _ = unsafe { SetConsoleCtrlHandler(Some(note), TRUE) });
        IS_HELD.store(true, SeqCst);
        Hold(())
    }
}

impl Drop for Hold {
    fn drop(&mut self) {
        IS_HELD.store(false, SeqCst);
        if is_pending() {
            std::process::exit(STATUS_CONTROL_C_EXIT);
        }
    }
}

/// Runs in a thread of its own. During a hold it does not return, because when the window is
/// closing, that would end the process at once. Otherwise it leaves the event to the system.
extern "system" fn note(_event: u32) -> BOOL {
    IS_PENDING.store(true, SeqCst);
    while IS_HELD.load(SeqCst) {
        std::thread::park();
    }
    FALSE
}

pub fn is_pending() -> bool {
    IS_PENDING.load(SeqCst)
}
