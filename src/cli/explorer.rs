//! What happens when the program is started from Windows Explorer, or from a browser's downloads.

use super::files::Output;
use super::{finish, locale, parse_and_run, Cli, Status};
use crate::message::Message;
use crate::system::error::Result;
use clap::CommandFactory;
use std::ffi::OsString;

fn welcome() -> Message {
    say!(
        "This program grades solutions of the problem \"Acoperire\". It has changed no file.\n\n\
         - To grade your program, drag its source (such as main.cpp) and drop it on acoperire.exe.\n\
         - To grade a class, drop its folder or its zip on acoperire.exe.\n\
         - For everything else, type cmd in this folder's address bar, and then: acoperire --help\n",
        "Acest program evaluează soluții pentru problema \"Acoperire\". Nu a modificat niciun fișier.\n\n\
         - Ca să-ți evaluezi programul, trage sursa (de exemplu main.cpp) peste acoperire.exe.\n\
         - Ca să evaluezi o clasă, trage folderul sau arhiva ei zip peste acoperire.exe.\n\
         - Pentru altceva, scrie cmd în bara de adrese a acestui folder, apoi: acoperire --help\n"
    )
}

fn print(message: Message) -> Result<()> {
    Output::Standard.save(message.in_locale(locale::of_reports()))
}

/// Returns the exit status. The window closes when the program ends, so it waits for Enter.
pub fn run() -> u8 {
    let mut arguments: Vec<OsString> = std::env::args_os().collect();
    let status = finish(match arguments.get(1) {
        // Solving would replace the student's own acoperire.out with the right answer.
        None => print(welcome()).map(|()| Status::DONE),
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
    let _ = print(say!(
        "\nPress Enter to close this window.\n",
        "\nApasă Enter ca să închizi fereastra.\n"
    ));
    let _ = std::io::stdin().read_line(&mut String::new());
    status
}
