//! A console handler notes Ctrl-C, Ctrl-Break and the closing of the window.

#![allow(unsafe_code)]

use std::sync::atomic::{AtomicBool, Ordering};
use windows_sys::core::BOOL;
use windows_sys::Win32::Foundation::{FALSE, STATUS_CONTROL_C_EXIT, TRUE};
use windows_sys::Win32::System::Console::SetConsoleCtrlHandler;

static IS_PENDING: AtomicBool = AtomicBool::new(false);

/// While it lives, an interrupt waits; afterwards it ends the process.
pub struct Hold(());

impl Hold {
    pub fn begin() -> Hold {
        // SAFETY: `note` has the signature of a handler, and lives as long as the process.
        unsafe { SetConsoleCtrlHandler(Some(note), TRUE) };
        Hold(())
    }
}

impl Drop for Hold {
    fn drop(&mut self) {
        if is_pending() {
            std::process::exit(STATUS_CONTROL_C_EXIT);
        }
        // SAFETY: this removes the handler that `begin` added.
        unsafe { SetConsoleCtrlHandler(Some(note), FALSE) };
    }
}

/// Runs in a thread of its own. It does not return, because when the window is closing, that
/// would end the process at once.
extern "system" fn note(_event: u32) -> BOOL {
    IS_PENDING.store(true, Ordering::SeqCst);
    loop {
        std::thread::park();
    }
}

pub fn is_pending() -> bool {
    IS_PENDING.load(Ordering::SeqCst)
}
