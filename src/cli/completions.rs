//! `acoperire completions`

use super::files::Output;
use super::{Cli, Status};
use crate::system::error::Result;
use clap::CommandFactory;

/// Print a completion script for a shell
#[derive(clap::Args)]
#[command(after_help = "Example:\n  source <(acoperire completions bash)")]
pub struct Args {
    /// The shell that will read the script
    shell: clap_complete::Shell,
}

pub fn run(args: &Args) -> Result<Status> {
    // Into memory first, because the generator panics when a write fails.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Cli::command(), "acoperire", &mut script);
    Output::Standard.save(script)?;
    Ok(Status::DONE)
}
