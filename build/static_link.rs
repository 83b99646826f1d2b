//! Links the command statically on Linux, where loading the C library takes a tenth of the main job.
//!
//! Cargo cannot set `crt-static` for one binary alone. So the linker is shown a folder in which each
//! library that Rust asks for is a script that names the static ones.

use std::error::Error;
use std::path::Path;
use std::process::Command;
use std::{env, fs};

const ASKED_FOR: [&str; 7] = ["c", "dl", "gcc_s", "m", "pthread", "rt", "util"];
/// Since glibc 2.34, these hold all of them.
const SCRIPT: &str = "GROUP(-l:libc.a -l:libm.a -l:libgcc_eh.a -l:libgcc.a)";
const TRIAL: &str = "fn main() { std::thread::spawn(|| ()).join().unwrap(); }";

/// Leaves the linking as it is unless a trial program, linked in this way, runs here.
pub fn request(folder: &Path) -> Result<(), Box<dyn Error>> {
    let target = env::var("TARGET")?;
    if target != env::var("HOST")? || !target.ends_with("-linux-gnu") {
        return Ok(());
    }
    fs::create_dir_all(folder)?;
    for name in ASKED_FOR {
        fs::write(folder.join(format!("lib{name}.so")), SCRIPT)?;
    }
    let arguments = ["-static-pie".to_string(), format!("-L{}", folder.display())];

    fs::write(folder.join("trial.rs"), TRIAL)?;
    let mut build = Command::new(env::var("RUSTC")?);
    build.arg(folder.join("trial.rs")).arg("--out-dir").arg(folder);
    build.args(env::var("CARGO_ENCODED_RUSTFLAGS")?.split_terminator('\x1f'));
    build.args(env::var("RUSTC_LINKER").map(|linker| format!("-Clinker={linker}")));
    build.args(arguments.iter().map(|argument| format!("-Clink-arg={argument}")));
    let succeeds = |mut command: Command| command.output().is_ok_and(|run| run.status.success());
    if succeeds(build) && succeeds(Command::new(folder.join("trial"))) {
        for argument in arguments {
            println!("cargo::rustc-link-arg-bins={argument}");
        }
    }
    Ok(())
}
