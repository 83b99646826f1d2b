//! Whether a person started this process with the mouse: in Windows Explorer, by a double click or
//! with files dropped on it, or in a browser's list of downloads.

#![allow(unsafe_code)]

use std::os::windows::io::{AsRawHandle, FromRawHandle, OwnedHandle};
use std::ptr::{from_mut, null_mut};
use windows_sys::Wdk::System::Threading::{NtQueryInformationProcess, ProcessBasicInformation};
use windows_sys::Win32::Foundation::FALSE;
use windows_sys::Win32::System::Threading::*;

/// A browser starts a download by itself, and not through Explorer.
const OPENERS: [&str; 7] = ["explorer", "chrome", "msedge", "firefox", "opera", "brave", "vivaldi"];

/// A console of one's own is no sign of Explorer, because scripts and judges give one too.
pub fn is_parent() -> bool {
    let path = parent().and_then(|parent| path_of(&parent));
    let path = path.unwrap_or_default().to_lowercase();
    OPENERS.iter().any(|name| path.ends_with(&format!("\\{name}.exe")))
}

fn parent() -> Option<OwnedHandle> {
    let mut basics = PROCESS_BASIC_INFORMATION::default();
    let size = size_of_val(&basics) as u32;
    // SAFETY: `basics` is the structure that this class names, with its size. If the call fails,
    // the id stays 0, which cannot be opened. A handle that is opened has no other owner.
    unsafe {
        let answer = from_mut(&mut basics).cast();
        let class = ProcessBasicInformation;
        NtQueryInformationProcess(GetCurrentProcess(), class, answer, size, null_mut());
        let id = basics.InheritedFromUniqueProcessId as u32;
        let handle = OpenProcess(PROCESS_QUERY_LIMITED_INFORMATION, FALSE, id);
        (!handle.is_null()).then(|| OwnedHandle::from_raw_handle(handle))
    }
}

fn path_of(process: &OwnedHandle) -> Option<String> {
    let mut path = [0; 1024];
    let mut length = path.len() as u32;
    // SAFETY: the handle is open, and `length` is the size of the buffer.
    let is_known = unsafe {
        QueryFullProcessImageNameW(process.as_raw_handle(), 0, path.as_mut_ptr(), &mut length)
    };
    (is_known != FALSE).then(|| String::from_utf16_lossy(&path[..length as usize]))
}
