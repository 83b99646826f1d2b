//! What happens when the program is started from Windows Explorer, or from a browser's downloads.

use super::files::Output;
use super::{finish, parse_and_run, Cli, Status};
use clap::CommandFactory;
use std::ffi::OsString;

const WELCOME: &str = "\
This program grades solutions of the problem \"Acoperire\". It has changed no file.

- To grade your program, drag its source (such as main.cpp) and drop it on acoperire.exe.
- To grade a class, drop its folder or its zip on acoperire.exe.
- For everything else, type cmd in this folder's address bar, and then: acoperire --help
";

/// Returns the exit status. The window closes when the program ends, so it waits for Enter.
pub fn run() -> u8 {
    let mut arguments: Vec<OsString> = std::env::args_os().collect();
    let status = finish(match arguments.get(1) {
        // Solving would replace the student's own acoperire.out with the right answer.
        None => Output::Standard.save(WELCOME).map(|()| Status::DONE),
        Some(first) => {
            // A shortcut may name a command or a flag. Anything else was dropped.
            let is_flag = first.as_encoded_bytes().starts_with(b"-");
            if !is_flag && Cli::command().find_subcommand(first).is_none() {
                arguments.insert(1, "grade".into());
            }
            parse_and_run(arguments)
        }
    });
    // If the window is already gone, there is nobody to wait for.
    let _ = Output::Standard.save("\nPress Enter to close this window.\n");
    let _ = std::io::stdin().read_line(&mut String::new());
    status
}
