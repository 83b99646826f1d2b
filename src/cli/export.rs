//! `acoperire export`

use super::files::Output;
use super::test_files::TestFiles;
use super::test_flags::TestFlags;
use super::{locale, style, Status};
use crate::message::Locale;
use crate::model::RunLimits;
use crate::system::error::Result;
use crate::tools::export;
use std::io::{self, IsTerminal};

const MOST_MIB_ON_KILONOVA: u64 = 640;

/// Write files for a judge: an import archive, or a single source file
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  acoperire export kilonova -o acoperire.zip
  acoperire export solution -o solution.rs
  acoperire export model -o model.cpp")]
pub struct Args {
    /// What to write
    what: What,
    /// The file to write, or - for standard output
    #[arg(short, long, value_name = "FILE", default_value = "-")]
    output: Output,
    #[command(flatten, next_help_heading = "For kilonova, as for grade")]
    test_flags: TestFlags,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum What {
    /// A zip to import into Kilonova: tests, settings, checker, statements and solutions
    Kilonova,
    /// The checker for CMS and Kilonova, as one Rust file
    Checker,
    /// The solver as one Rust file to submit
    Solution,
    /// A short C++ solution with comments, to learn from
    Model,
}

pub fn run(args: &Args) -> Result<Status> {
    if args.what != What::Kilonova && args.test_flags != TestFlags::default() {
        fail!(
            "only export kilonova takes tests and limits",
            "doar export kilonova primește teste și limite"
        );
    }
    match args.what {
        What::Kilonova => {
            let is_to_terminal = args.output == Output::Standard && io::stdout().is_terminal();
            if is_to_terminal {
                fail!(
                    "a zip cannot be shown in a terminal; add -o acoperire.zip",
                    "o arhivă zip nu poate fi afișată; adaugă -o acoperire.zip"
                );
            }
            let TestFiles { tests, warnings, paths } = args.test_flags.read_tests()?;
            warnings.iter().for_each(style::warn);
            args.output.refuse_to_overwrite_any(&paths)?;
            let limits = args.test_flags.limits(RunLimits::USUAL);
            args.output.save(export::archive(&tests, limits)?)?;
            if limits.memory_mib > MOST_MIB_ON_KILONOVA {
                style::warn(&say!(
                    "Kilonova may refuse this archive: its sample configuration allows at most \
                     {MOST_MIB_ON_KILONOVA} MiB",
                    "Kilonova poate refuza arhiva: configurația lui de exemplu permite cel mult \
                     {MOST_MIB_ON_KILONOVA} MiB"
                ));
            }
        }
        What::Checker => args.output.save(export::CHECKER)?,
        What::Solution => args.output.save(export::SOLUTION)?,
        What::Model => args.output.save(match locale::of_reports() {
            Locale::English => export::MODEL,
            Locale::Romanian => export::ROMANIAN_MODEL,
        })?,
    }
    Ok(Status::DONE)
}
