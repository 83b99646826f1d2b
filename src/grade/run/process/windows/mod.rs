//! A command and all that it starts, in a job. Windows measures each process by itself and ends a
//! job with its owner, so the grader needs no supervisor.

mod calls;

use super::launch::{Ending, Launch};
use super::watch::{pause, Sample, Usage, PATIENCE};
use calls::Job;
use std::io;
use std::os::windows::io::AsHandle;
use std::os::windows::process::CommandExt;
use std::process::{Child, Command, ExitStatus};
use std::time::Instant;
use windows_sys::Win32::Foundation as codes;
use windows_sys::Win32::System::Threading::{CREATE_NEW_PROCESS_GROUP, CREATE_SUSPENDED};

/// Call this once, before anything is run.
pub fn get_ready() {
    calls::silence_dialogs();
    // A job of the grader's own catches a process that is born but not yet in its job. It must stay
    // open until the grader ends. Without it, all else still works.
    if let Ok(job) = Job::new() {
        let _ = job.add(calls::this_process());
        std::mem::forget(job);
    }
}

pub struct Family {
    pub first: Child,
    job: Job,
}

impl Family {
    /// The stack's size is fixed when a program is linked, and the other limits are watched.
    pub fn start(command: &mut Command, launch: &Launch) -> io::Result<Family> {
        let job = Job::new()?;
        // In a group of its own, Ctrl-C reaches only the grader.
        command.creation_flags(CREATE_SUSPENDED | CREATE_NEW_PROCESS_GROUP);
        let family = Family { first: launch.with_environment(command).spawn()?, job };
        family.job.add(family.first.as_handle())?;
        calls::resume(family.first.as_handle())?;
        Ok(family)
    }

    /// Returns an ending if the file is at fault, and an error if the machine is.
    pub fn failure_to_start(error: io::Error) -> io::Result<Ending> {
        Ok(Ending::Prevented(match error.raw_os_error().map(|code| code as u32) {
            Some(codes::ERROR_BAD_EXE_FORMAT | codes::ERROR_EXE_MACHINE_TYPE_MISMATCH) => {
                say!(
                    "it is not a program for this kind of computer",
                    "nu este un program pentru acest fel de calculator"
                )
            }
            _ if error.kind() == io::ErrorKind::NotFound => say!("it is not there", "nu există"),
            _ => return Err(error),
        }))
    }

    pub fn sample(&self) -> Sample {
        let others = self.job.processes().into_iter().filter(|&id| id != self.first.id());
        let others = others.filter_map(calls::open_process);
        let memory = calls::peak_memory(self.first.as_handle())
            + others.map(|process| calls::peak_memory(process.as_handle())).sum::<u64>();
        let usage = Usage { cpu: self.job.cpu().unwrap_or_default(), memory };
        Sample { usage, ..Sample::default() }
    }

    pub fn ending(status: ExitStatus) -> Ending {
        let cause = match status.code().unwrap_or(-1) {
            codes::STATUS_DLL_NOT_FOUND | codes::STATUS_ENTRYPOINT_NOT_FOUND => {
                return Ending::Prevented(say!(
                    "a DLL that it needs is missing or of another version, usually the \
                     compiler's own libstdc++-6.dll; link with -static, or grade the source",
                    "un DLL de care are nevoie lipsește sau are altă versiune, de obicei \
                     libstdc++-6.dll; compilează cu -static sau evaluează sursa"
                ));
            }
            codes::STATUS_INVALID_IMAGE_FORMAT => {
                return Ending::Prevented(say!(
                    "it mixes 32-bit and 64-bit DLLs",
                    "amestecă DLL-uri de 32 și de 64 de biți"
                ));
            }
            codes::STATUS_ACCESS_VIOLATION => say!(
                "ended by an access violation (an index out of range or a bad pointer)",
                "oprit după un acces nepermis la memorie (un indice în afara vectorului sau un \
                 pointer greșit)"
            ),
            codes::STATUS_STACK_OVERFLOW => say!(
                "ended by a stack overflow (endless recursion or a huge local array)",
                "oprit după depășirea stivei (o recursivitate infinită sau un vector local \
                 uriaș)"
            ),
            codes::STATUS_INTEGER_DIVIDE_BY_ZERO => {
                say!("ended by a division by zero", "oprit după o împărțire la zero")
            }
            codes::STATUS_INTEGER_OVERFLOW => {
                say!("ended by an overflow in a division", "oprit după o depășire la împărțire")
            }
            codes::STATUS_ILLEGAL_INSTRUCTION => say!(
                "ended by an illegal instruction (often a missing return)",
                "oprit după o instrucțiune nepermisă (de obicei lipsește un return)"
            ),
            codes::STATUS_HEAP_CORRUPTION => say!(
                "ended by a damaged heap (an index out of range)",
                "oprit după stricarea memoriei (un indice în afara vectorului)"
            ),
            codes::STATUS_STACK_BUFFER_OVERRUN => say!(
                "ended by an abort (a failed assertion or an uncaught exception)",
                "oprit de abort (un assert fals sau o excepție netratată)"
            ),
            // The system's other failure codes start with 0xc. A program's `return -1` does not.
            code if code as u32 >> 28 == 0xc => {
                say!("ended by exception {code:#x}", "oprit de excepția {code:#x}")
            }
            code => return Ending::Exit(code),
        };
        Ending::Crash(cause)
    }

    /// Kills whatever is left, and returns what all of it used.
    pub fn end(mut self) -> io::Result<Usage> {
        self.kill();
        Ok(Usage { cpu: self.job.cpu()?, memory: calls::peak_memory(self.first.as_handle()) })
    }

    fn kill(&mut self) {
        self.job.terminate();
        // The first process may not have got into the job. Killing fails only if it is gone.
        let _ = self.first.kill().and_then(|()| self.first.wait());
        let started = Instant::now();
        while self.job.processes().iter().any(|&id| id != self.first.id())
            && started.elapsed() < PATIENCE
        {
            pause(started);
        }
    }
}

impl Drop for Family {
    fn drop(&mut self) {
        self.kill();
    }
}
