//! Runs a real program in a fresh folder, and collects what it leaves.

use super::access;
use super::channel::{Channel, OUTPUT_FILE};
use super::cores::Cores;
use super::executor::{Executor, Outcome, Request};
use super::process::{Invocation, Launch};
use super::result::Traces;
use crate::system::error::{no_temporary_folder, Context, Result};
use crate::system::open::read_up_to;
use crate::system::room::demand_room;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::time::Instant;
use std::{fs, io};
use tempfile::TempDir;

pub struct OnDisk<'a> {
    pub invocation: &'a Invocation,
    pub copies: &'a [FileCopy],
    pub cores: &'a Cores,
}

/// A file that a compiler or a program needs in its folder.
#[derive(Clone)]
pub struct FileCopy {
    pub name: PathBuf,
    pub bytes: Vec<u8>,
}

impl FileCopy {
    pub fn write_into(&self, folder: &Path) -> io::Result<()> {
        let path = folder.join(&self.name);
        fs::create_dir_all(path.parent().unwrap_or(folder))?;
        fs::write(path, &self.bytes)
    }
}

impl Executor for OnDisk<'_> {
    fn execute(&self, request: &Request) -> Result<Outcome> {
        let Request { input, channel, extra_input, allowance } = *request;
        let started = Instant::now();
        let scratch = TempDir::with_prefix("acoperire-").context(no_temporary_folder)?;
        let folder = scratch.path().join("work");
        let inputs = || [channel.input_path()].into_iter().chain(extra_input);
        let stdin = inputs().find(|path| *path == Channel::Stdio.input_path());
        let stdout = (channel == Channel::Stdio).then_some("../stdout");
        let output = stdout.unwrap_or(OUTPUT_FILE);
        let measured = self.cores.run(|| {
            if folder.exists() {
                fs::remove_dir_all(&folder)?;
            }
            fs::create_dir(&folder)?;
            self.copies.iter().try_for_each(|copy| copy.write_into(&folder))?;
            for path in inputs() {
                access::write_unread(&folder.join(path), input.text())?;
            }
            Ok(Launch {
                invocation: self.invocation.clone(),
                folder: folder.clone(),
                stdin: stdin.map(String::from),
                stdout: stdout.map(String::from),
                answer: Some(output.to_string()),
                allowance,
            })
        })?;

        let answer = folder.join(output);
        let traces = Traces {
            output: if answer.is_file() {
                read_up_to(allowance.answer, &answer)?
            } else {
                Vec::new()
            },
            stdout: measured.stdout,
            stderr: measured.stderr,
            files: self.files_in(&folder, extra_input),
            has_read_input: access::was_read(&folder.join(channel.input_path())),
            has_read_extra_input: extra_input.and_then(|path| access::was_read(&folder.join(path))),
        };
        Ok(Outcome {
            doubt: demand_room(scratch.path()).err(),
            ending: measured.ending,
            usage: measured.usage,
            elapsed: started.elapsed(),
            traces,
        })
    }
}

impl OnDisk<'_> {
    fn files_in(&self, folder: &Path, extra_input: Option<&str>) -> BTreeMap<String, u64> {
        let mut files = BTreeMap::new();
        for file in fs::read_dir(folder).into_iter().flatten().flatten() {
            let name = file.file_name().display().to_string();
            let is_copy = self.copies.iter().any(|copy| copy.name == Path::new(&name));
            match file.metadata() {
                Ok(metadata) if metadata.is_file() && !is_copy && extra_input != Some(&name) => {
                    files.insert(name, metadata.len());
                }
                _ => {}
            }
        }
        files
    }
}
