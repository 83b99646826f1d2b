//! Safe wrappers for the few Windows calls that `std` does not make.

#![allow(unsafe_code)]

use std::io;
use std::os::windows::io::{AsRawHandle, BorrowedHandle, FromRawHandle, OwnedHandle};
use std::ptr::{from_mut, from_ref, null, null_mut};
use std::time::Duration;
use windows_sys::Win32::Foundation::{FALSE, HANDLE, NTSTATUS};
use windows_sys::Win32::System::Diagnostics::Debug::*;
use windows_sys::Win32::System::{JobObjects::*, ProcessStatus::*, Threading::*};

/// Its processes die when it is dropped, or when this process does.
pub struct Job(OwnedHandle);

/// `JOBOBJECT_BASIC_PROCESS_ID_LIST`, with room for its list.
#[repr(C)]
struct ProcessList {
    assigned: u32,
    listed: u32,
    ids: [usize; 256],
}

impl Job {
    pub fn new() -> io::Result<Job> {
        // SAFETY: both arguments are optional, and the new handle is nobody else's.
        let job = Job(unsafe { owned(CreateJobObjectW(null(), null())) }?);
        let mut limits = JOBOBJECT_EXTENDED_LIMIT_INFORMATION::default();
        limits.BasicLimitInformation.LimitFlags =
            JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION;
        let (class, size) = (JobObjectExtendedLimitInformation, size_of_val(&limits) as u32);
        // SAFETY: `limits` is the structure that this class names, with its size.
        done(unsafe { SetInformationJobObject(job.raw(), class, from_ref(&limits).cast(), size) })?;
        Ok(job)
    }

    pub fn add(&self, process: BorrowedHandle<'_>) -> io::Result<()> {
        // SAFETY: both handles are open.
        done(unsafe { AssignProcessToJobObject(self.raw(), process.as_raw_handle()) })
    }

    pub fn terminate(&self) {
        // SAFETY: the handle is open.
        unsafe { TerminateJobObject(self.raw(), 1) };
    }

    /// The CPU time of all its processes, living or ended.
    pub fn cpu(&self) -> io::Result<Duration> {
        let mut totals = JOBOBJECT_BASIC_ACCOUNTING_INFORMATION::default();
        // SAFETY: `totals` is the structure that this class names.
        unsafe { self.query(JobObjectBasicAccountingInformation, &mut totals) }?;
        Ok(Duration::from_nanos(100 * (totals.TotalUserTime + totals.TotalKernelTime) as u64))
    }

    /// The ids of its living processes, as far as there is room.
    pub fn processes(&self) -> Vec<u32> {
        let mut list = ProcessList { assigned: 0, listed: 0, ids: [0; 256] };
        // SAFETY: `list` starts as the structure that this class names. A list that is too short
        // is an error, but is filled all the same.
        let _ = unsafe { self.query(JobObjectBasicProcessIdList, &mut list) };
        list.ids.iter().take(list.listed as usize).map(|&id| id as u32).collect()
    }

    /// # Safety
    /// `T` must be the structure that `class` names.
    unsafe fn query<T>(&self, class: JOBOBJECTINFOCLASS, answer: &mut T) -> io::Result<()> {
        let (answer, size) = (from_mut(answer).cast(), size_of::<T>() as u32);
        done(QueryInformationJobObject(self.raw(), class, answer, size, null_mut()))
    }

    fn raw(&self) -> HANDLE {
        self.0.as_raw_handle()
    }
}

/// No crash or missing DLL opens a dialog, here or in the children, which inherit the mode.
pub fn silence_dialogs() {
    // SAFETY: this only sets flags.
    unsafe {
        SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX | SEM_NOOPENFILEERRORBOX)
    };
}

pub fn this_process() -> BorrowedHandle<'static> {
    // SAFETY: this handle is a constant that is never closed.
    unsafe { BorrowedHandle::borrow_raw(GetCurrentProcess()) }
}

pub fn open_process(id: u32) -> Option<OwnedHandle> {
    let rights = PROCESS_QUERY_LIMITED_INFORMATION | PROCESS_VM_READ;
    // SAFETY: any id may be asked for, and the new handle is nobody else's.
    unsafe { owned(OpenProcess(rights, FALSE, id)) }.ok()
}

/// The peak working set, or 0 if it cannot be had.
pub fn peak_memory(process: BorrowedHandle<'_>) -> u64 {
    let mut counters = PROCESS_MEMORY_COUNTERS::default();
    let size = size_of_val(&counters) as u32;
    // SAFETY: the handle is open, and `counters` has that size.
    unsafe { K32GetProcessMemoryInfo(process.as_raw_handle(), &mut counters, size) };
    counters.PeakWorkingSetSize as u64
}

/// Starts a process that was created suspended. `std` keeps the handle of its thread to itself, and
/// the documented way to find that thread lists every thread of the system, which is slow.
pub fn resume(process: BorrowedHandle<'_>) -> io::Result<()> {
    #[link(name = "ntdll")]
    extern "system" {
        fn NtResumeProcess(process: HANDLE) -> NTSTATUS;
    }
    // SAFETY: the handle is open.
    match unsafe { NtResumeProcess(process.as_raw_handle()) } {
        0.. => Ok(()),
        status => Err(io::Error::other(format!("cannot resume the process: {status:#x}"))),
    }
}

/// # Safety
/// `handle` must be what a call has just returned: a new handle, or null.
unsafe fn owned(handle: HANDLE) -> io::Result<OwnedHandle> {
    done((!handle.is_null()).into())?;
    Ok(OwnedHandle::from_raw_handle(handle))
}

fn done(success: i32) -> io::Result<()> {
    if success == FALSE {
        return Err(io::Error::last_os_error());
    }
    Ok(())
}
