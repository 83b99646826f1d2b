//! The grader. `class` finds who handed in what, and each solution goes through three stages:
//! `compile`, `score` and `diagnose`. They reach a program only through `run`. The result is a `row`,
//! which `report` puts into words and `record` keeps.

pub mod class;
mod compile;
mod diagnose;
mod options;
pub mod record;
pub mod report;
mod row;
mod run;
mod score;

pub use options::{Depth, Options, Progress, Settings};
pub use row::{GradedVersion, Grading, Row};
#[cfg(unix)]
pub use run::process::{supervise, SUPERVISE};
pub use run::{Channel, Input, INPUT_FILE, OUTPUT_FILE};
pub use score::Scores;

use crate::system::error::Result;
use crate::system::names::shown;
use crate::system::{interrupt, parallel};
use class::Student;
use compile::not_graded::NotGraded;
use compile::{Program, Solution, Toolchains};
use options::Observer;
use record::Entry;
use run::{process, OnDisk, RunVerdict, Runner};
use std::sync::atomic::{AtomicUsize, Ordering};

/// It is called as soon as a program's points are final, which is before their causes are known.
pub type OnPoints<'a> = &'a (dyn Fn(&Scores) + Sync);

/// Grades a class, or a single program as a class of one. No student's failure stops the others.
///
/// There is a row for each entry, whose settings take the place of those in the `options`.
///
/// The caller should hold interrupts, so that the processes and folders can be cleared away.
pub fn grade_all(
    entries: &[Entry],
    options: &Options,
    observer: Observer,
    on_points: OnPoints,
) -> Result<Vec<Row>> {
    process::get_ready();
    let mut rows = Vec::from_iter(entries.iter().map(|_| None));
    while let Some(next) = rows.iter().position(Option::is_none) {
        let settings @ Settings { channel, limits } = entries[next].settings;
        let options = Options { channel, limits, ..options.clone() };
        let alike = entries.iter().zip(&mut rows).filter(|(entry, _)| entry.settings == settings);
        let (students, slots): (Vec<_>, Vec<_>) =
            alike.map(|(entry, slot)| (&entry.student, slot)).unzip();
        let graded = grade_alike(&students, &options, observer, on_points)?;
        for (slot, row) in slots.into_iter().zip(graded) {
            *slot = Some(row);
        }
    }
    Ok(rows.into_iter().flatten().collect())
}

fn grade_alike(
    students: &[&Student],
    options: &Options,
    observer: Observer,
    on_points: OnPoints,
) -> Result<Vec<Row>> {
    let versions = Vec::from_iter(students.iter().flat_map(|student| &student.versions));
    let solutions = Vec::from_iter(versions.iter().flat_map(|it| &it.solution));
    let toolchains = Toolchains::new(&solutions, options);
    // The steps of several programs at once would only flicker.
    let step_observer: Observer = if versions.len() == 1 { observer } else { &|_| () };
    let finished = AtomicUsize::new(0);

    let graded = parallel::map(&versions, toolchains.cores.workers(), |version| {
        let name = shown(&version.path);
        let solution = version.solution.as_ref().map_err(NotGraded::clone);
        let outcome = solution
            .and_then(|it| grade(it, &name, &toolchains, options, step_observer, on_points));
        // Two damaged files of one size are not copies of each other.
        let digest = version.solution.iter().find(|it| !it.is_damaged()).map(Solution::digest);
        let done = finished.fetch_add(1, Ordering::Relaxed) + 1;
        observer(Progress::Testing { done, of: versions.len(), name: &name });
        GradedVersion { path: version.path.clone(), digest, is_model: version.is_model(), outcome }
    });
    observer(Progress::Finished);
    interrupt::check()?;
    let mut graded = graded.into_iter();
    let row = |student: &&Student| {
        Row::new(student, graded.by_ref().take(student.versions.len()).collect())
    };
    Ok(students.iter().map(row).collect())
}

fn grade(
    solution: &Solution,
    name: &str,
    toolchains: &Toolchains,
    options: &Options,
    observer: Observer,
    on_points: OnPoints,
) -> Result<Grading, NotGraded> {
    #[cfg(unix)]
    process::demand_memory(options.limits.memory_mib)?;
    observer(Progress::Compiling);
    let program = compile::build(solution, name, toolchains)?;
    let cores = &toolchains.cores;
    let on_disk = OnDisk { invocation: &program.invocation, copies: &program.copies, cores };
    let runner = Runner::new(&on_disk, options.channel, options.limits, cores.per_program());
    run_stages(runner, &program, options, observer, on_points)
        .map_err(|stop| stop.while_doing(say!("cannot run {name}", "nu pot rula {name}")))
}

/// The stages after the build.
fn run_stages(
    runner: Runner,
    program: &Program,
    options: &Options,
    observer: Observer,
    on_points: OnPoints,
) -> Result<Grading, NotGraded> {
    let scores = score::score(runner, options, observer)?;
    if let Some(build) = &program.build {
        if let Some(obstacle) =
            scores.runs.iter().find_map(|run| build.obstacle_in(&run.traces.stderr))
        {
            return Err(obstacle.into());
        }
        if scores
            .runs
            .iter()
            .all(|run| run.verdict == RunVerdict::Crash || run.verdict == RunVerdict::Skipped)
        {
            build.demand_working_machine(Some(runner))?;
        }
    }
    if scores.fault().is_some() {
        return Ok(Grading::new(program, scores, Default::default()));
    }
    on_points(&scores);
    let diagnosis = diagnose::diagnose(program, runner, &scores, options, observer)?;
    Ok(Grading::new(program, scores, diagnosis))
}
