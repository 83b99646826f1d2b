//! `grade`, on real programs that are right, wrong or badly behaved.

mod class;
mod compilers;
mod connection;
mod findings;
#[cfg(target_os = "linux")]
mod linux;
#[cfg(unix)]
mod machine;
mod marks;
mod pages;
mod record;
mod released;
mod schools;
mod shrinking;
mod slips;
mod sources;
mod test_files;
mod verdicts;
#[cfg(windows)]
mod windows;
mod zips;

use crate::phrase::says;
use crate::support::{has, not_run, Folder, Run, BINARY, EXAMPLE, EXAMPLE_ANSWER, PYTHON};
use serde_json::{json, Value};
use std::fs;

const MODEL: &str = include_str!("../../../examples/model.cpp");
/// The example as the only test, and no time for shrinking.
const QUICK: &str = "--tests . --shrink-time 0";

fn folder() -> Folder {
    let folder = Folder::new();
    folder.write("faulty.c", include_str!("../../programs/faulty.c"));
    fs::create_dir(folder.path("tmp")).unwrap();
    folder
}

/// A test that the program passes shows that it uses the right files, and spares the grader eight
/// more runs of a program that misbehaves.
fn report_beside_a_pass(fault: &str, arguments: &str) -> Value {
    let folder = folder();
    folder.write("one.in", "1 0 2 1 1");
    grade(&folder, &format!("{fault} -DSPARES_ONE"), &format!("faulty.c --json {arguments}")).json()
}

fn environment(folder: &Folder, fault: &str) -> [(&'static str, std::ffi::OsString); 4] {
    let flags = format!("-DFAULT={fault}").into();
    [
        ("CFLAGS", flags),
        ("TMPDIR", folder.path("tmp").into()),
        ("TMP", folder.path("tmp").into()),
        ("PID_FILE", folder.path("pids").into()),
    ]
}

/// Grades, and asserts that nothing stays behind on disk.
fn grade(folder: &Folder, fault: &str, arguments: &str) -> Run {
    let mut command = folder.command(BINARY);
    let run =
        Run::of(command.envs(environment(folder, fault)).arg("grade").args(arguments.split(' ')));
    assert_eq!(folder.list("tmp"), [""; 0]);
    run
}

fn report(fault: &str, flags: &str) -> Value {
    grade(&folder(), fault, &format!("faulty.c --json {flags}")).json()
}

#[track_caller]
fn assert_verdict(report: &Value, verdict: &str, message: &str) {
    let test = &report["tests"][0];
    assert!(
        test["verdict"] == verdict && says(test["message"].as_str().unwrap(), message),
        "{test}"
    );
}

/// The first finding must be of this kind, have these words, and blame the line with `HERE`.
#[track_caller]
fn assert_first(report: &Value, source: &str, kind: &str, words: &str) {
    let line = source.lines().position(|line| line.contains("HERE")).map(|index| index + 1);
    let first = &report["findings"][0];
    let is_right = first["kind"] == kind && first["line"] == json!(line);
    assert!(
        is_right && first["message"].as_str().unwrap().contains(words),
        "{}\nline {line:?}",
        report["findings"]
    );
}

/// The grader at work on the example, once the program has started its children.
#[cfg(any(target_os = "linux", windows))]
fn grading_a_loop(folder: &Folder, mut command: std::process::Command) -> std::process::Child {
    command.args(["grade", "faulty.c", "--tests", ".", "--time-limit", "50"]);
    command.current_dir(folder.path("")).envs(environment(folder, "LOOPS_WITH_CHILDREN"));
    let mut grader = command.spawn().unwrap();
    while fs::read(folder.path("pids")).unwrap_or_default().is_empty() {
        assert!(grader.try_wait().unwrap().is_none());
        std::thread::sleep(std::time::Duration::from_millis(10));
    }
    grader
}

fn watches_memory() -> bool {
    let is_watched = cfg!(any(target_os = "linux", windows));
    if !is_watched {
        not_run("memory is measured only when a program ends");
    }
    is_watched
}

fn zipped<'a>(files: impl IntoIterator<Item = (&'a str, impl AsRef<[u8]>)>) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, content) in files {
        zip.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        std::io::Write::write_all(&mut zip, content.as_ref()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}
