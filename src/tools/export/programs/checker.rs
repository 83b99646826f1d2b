//! The checker of "Acoperire" for CMS and Kilonova: `checker IN ANS OUT`.
//! The score, from 0 to 1, goes to standard output, and its reason to standard error.

use crate::judge::protocol::cms;
use std::fs::File;

fn main() {
    let reply = cms::reply(&cms::judge(std::env::args_os().skip(1).map(File::open).collect()));
    print!("{}", reply.stdout);
    eprint!("{}", reply.stderr);
    std::process::exit(reply.status.into());
}
