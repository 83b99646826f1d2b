//! `cargo bench [-- SEED]`: the release binary beside the textbook solution and the baseline.
//!
//! `RIVAL=FILE` times another build in the same rounds.
//!
//! Needs `g++`, `gcc` and GNU `time`. `docs/performance.md` explains the columns.

mod shapes;

use anyhow::{ensure, Context, Result};
use shapes::{Shape, AWKWARD, TYPICAL};
use std::fs;
use std::process::Command;
use std::time::Instant;

const SOLVER: &str = "./solver";
const RIVAL: &str = "./rival";
const CONTEST_N: u64 = 100_000;
const ROUNDS: usize = 41;
/// The textbook solution is slow and steady, so it sits most rounds out.
const TEXTBOOK_EVERY: usize = 10;

/// Median milliseconds, and the solver's peak memory.
struct Timing {
    solver: f64,
    rival: Option<f64>,
    baseline: f64,
    textbook: f64,
    mib: f64,
}

fn main() -> Result<()> {
    let seed = std::env::args().find_map(|argument| argument.parse().ok()).unwrap_or(1);
    let folder = tempfile::tempdir()?;
    // Both builds are copied, because an older file with the same bytes can run a tenth slower.
    fs::copy(env!("CARGO_BIN_EXE_acoperire"), folder.path().join(SOLVER))?;
    if let Some(rival) = std::env::var_os("RIVAL") {
        fs::copy(rival, folder.path().join(RIVAL)).context("cannot copy RIVAL")?;
    }
    std::env::set_current_dir(&folder)?;
    // Cargo sets this, and the loader would search it at the start of every timed process.
    std::env::remove_var("LD_LIBRARY_PATH");
    compile("g++", "textbook.cpp", "textbook")?;
    compile("gcc", "baseline.c", "baseline")?;

    println!("| Shape | ms | Rival ms | Baseline ms | Textbook ms | × baseline | Speed-up | MiB | 10 N: time | 10 N: memory |");
    println!("|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
    let typical: Vec<_> = TYPICAL.iter().map(|shape| row(shape, seed)).collect::<Result<_>>()?;
    AWKWARD.iter().try_for_each(|shape| row(shape, seed).map(drop))?;

    let mean = |ratio: fn(&Timing) -> f64| {
        typical.iter().map(ratio).product::<f64>().powf(1.0 / typical.len() as f64)
    };
    println!(
        "\nFirst {} shapes: speed-up {:.1}, {:.2} times the baseline, worst {:.2}",
        typical.len(),
        mean(|timing| timing.textbook / timing.solver),
        mean(|timing| timing.solver / timing.baseline),
        typical.iter().map(|timing| timing.solver / timing.baseline).fold(0.0, f64::max),
    );
    if typical[0].rival.is_some() {
        let ratio = mean(|timing| timing.solver / timing.rival.unwrap_or(timing.solver));
        println!("The rival is {ratio:.2} times as fast");
    }
    Ok(())
}

fn compile(compiler: &str, source: &str, program: &str) -> Result<()> {
    let source = format!("{}/benches/race/{source}", env!("CARGO_MANIFEST_DIR"));
    milliseconds(Command::new(compiler).args(["-O2", &source, "-o", program])).map(drop)
}

fn row(shape: &Shape, seed: u64) -> Result<Timing> {
    let timing = race(&shape.input(CONTEST_N, seed), ROUNDS).context(shape.name)?;
    let tenfold = race(&shape.input(10 * CONTEST_N, seed), TEXTBOOK_EVERY).context(shape.name)?;
    let Timing { solver, rival, baseline, textbook, mib } = timing;
    let rival = rival.map_or(String::new(), |rival| format!("{rival:.2}"));
    println!(
        "| {} | {solver:.2} | {rival} | {baseline:.2} | {textbook:.0} | {:.1} | {:.1} | {mib:.1} | {:.1}× | {:.1}× |",
        shape.name,
        solver / baseline,
        textbook / solver,
        tenfold.solver / solver,
        tenfold.mib / mib,
    );
    Ok(timing)
}

/// The programs take turns, so that a change in the machine's load reaches all of them.
fn race(input: &str, rounds: usize) -> Result<Timing> {
    fs::write("acoperire.in", input)?;
    let (mut solver, mut baseline, mut textbook) = (Vec::new(), Vec::new(), Vec::new());
    let mut rival = Vec::new();
    let mut expected = Vec::new();
    for round in 0..rounds {
        if round % TEXTBOOK_EVERY == 0 {
            textbook.push(milliseconds(&mut Command::new("./textbook"))?);
            expected = fs::read("acoperire.out")?;
        }
        baseline.push(milliseconds(Command::new("./baseline").arg(expected.len().to_string()))?);
        solver.push(milliseconds(&mut Command::new(SOLVER))?);
        ensure!(fs::read("acoperire.out")? == expected, "the output differs from the textbook's");
        if fs::exists(RIVAL)? {
            rival.push(milliseconds(&mut Command::new(RIVAL))?);
            ensure!(fs::read("acoperire.out")? == expected, "the rival's output differs");
        }
    }
    // Through `time`, because a child of this large process would inherit its peak.
    milliseconds(Command::new("time").args(["-f", "%M", "-o", "peak", SOLVER]))?;
    let mib = fs::read_to_string("peak")?.trim().parse::<f64>()? / 1024.0;
    let rival = (!rival.is_empty()).then(|| median(rival));
    Ok(Timing {
        solver: median(solver),
        rival,
        baseline: median(baseline),
        textbook: median(textbook),
        mib,
    })
}

fn milliseconds(command: &mut Command) -> Result<f64> {
    if fs::exists("acoperire.out")? {
        fs::remove_file("acoperire.out")?;
    }
    let start = Instant::now();
    let status = command.status().with_context(|| format!("cannot run {command:?}"))?;
    let elapsed = start.elapsed();
    ensure!(status.success(), "{command:?} ended with {status}");
    Ok(elapsed.as_secs_f64() * 1000.0)
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}
