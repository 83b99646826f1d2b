//! Signals, limits and leftovers on Linux.

use super::*;
use crate::support::interruptible;
use std::os::unix::process::ExitStatusExt;
use std::path::Path;

#[test]
fn a_stack_that_cannot_be_raised_does_not_stop_the_grading() {
    let script = format!("ulimit -s 4096; CFLAGS=-DFAULT=NONE $0 grade faulty.c --json {QUICK}");
    assert_verdict(&folder().shell(&script).json(), "accepted", "");
}

fn survivors(folder: &Folder) -> Vec<String> {
    let ids = folder.read("pids");
    assert!(ids.split_whitespace().count() >= 3);
    ids.split_whitespace()
        .filter(|id| Path::new("/proc").join(id).exists())
        .map(Into::into)
        .collect()
}

#[test]
fn children_are_not_left_behind() {
    let folder = folder();
    assert_verdict(
        &grade(&folder, "LEAVES_CHILDREN", &format!("faulty.c --json {QUICK}")).json(),
        "accepted",
        "",
    );
    assert_eq!(survivors(&folder), [""; 0]);
}

#[test]
fn the_diagnosis_of_a_runaway_ends_and_keeps_its_input() {
    for (fault, limits, verdict) in [
        ("LOOPS", "--time-limit 0.1", "time-limit"),
        ("FLOODS_STDERR", "--time-limit 0.1", "time-limit"),
        ("FLOODS_FILE", "--memory-limit 32", "output-limit"),
        ("ALLOCATES", "--memory-limit 32", "memory-limit"),
    ] {
        let report = report_beside_a_pass(fault, &format!("{QUICK} {limits}"));
        assert_eq!(report["counterexample"]["verdict"], verdict, "{fault}");
    }
}

#[test]
fn a_lost_supervisor_is_the_graders_fault() {
    assert_verdict(&report("KILLS_PARENT", QUICK), "grader-fault", "supervisor");
}

#[test]
fn ctrl_c_clears_up_and_a_hangup_under_nohup_does_nothing() {
    let folder = folder();
    let mut command = interruptible("sh");
    command.args(["-c", r#"trap '' HUP; exec "$0" "$@""#, BINARY]);
    let mut grader = grading_a_loop(&folder, command);
    folder.shell(&format!("kill -HUP {0}; sleep 0.3; kill -INT {0}", grader.id())).succeeds();
    assert_eq!(grader.wait().unwrap().signal(), Some(2));
    assert_eq!((survivors(&folder), folder.list("tmp")), (vec![], vec![]));
}

/// macOS gives a signal to one thread alone, and so does `tgkill`.
#[test]
fn ctrl_c_in_one_thread_stops_a_whole_class() {
    use nix::libc::{syscall, SYS_tgkill, SIGINT};
    let folder = folder();
    let mut command = interruptible("sh");
    command.args(["-c", r#"exec "$0" "$@" faulty.c faulty.c"#, BINARY]);
    let mut grader = grading_a_loop(&folder, command);
    // SAFETY: the call takes only numbers, and these name the first thread of our own child.
    #[allow(unsafe_code)]
    let sent = unsafe { syscall(SYS_tgkill, grader.id(), grader.id(), SIGINT) };
    assert_eq!((sent, grader.wait().unwrap().signal()), (0, Some(2)));
    assert!(folder.read("pids").lines().count() <= 3, "no further test was begun");
    assert_eq!((survivors(&folder), folder.list("tmp")), (vec![], vec![]));
}

#[test]
fn inherited_signals_and_limits_do_not_stop_the_grading() {
    let folder = folder();
    folder.write("a.rs", format!("fn main() {{ print!({EXAMPLE_ANSWER:?}); }}"));
    let ignoring = "import os, signal, sys; signal.signal(signal.SIGCHLD, signal.SIG_IGN); os.execv(sys.argv[1], sys.argv[1:])";
    for start in ["ulimit -v 4000000;".to_string(), format!("python3 -c '{ignoring}'")] {
        let run = folder.shell(&format!("{start} $0 grade a.rs --stdio --json {QUICK}"));
        assert_verdict(&run.json(), "accepted", "");
    }
}

/// The program spins for over 2 s, where it may compute for 0.3 s and sleep for 1.6 s. So it passes
/// only if it spends that time waiting for its core, and that does not count.
#[test]
fn waiting_for_a_core_is_not_sleeping() {
    let script = format!(
        "cc -DFAULT=SPINS faulty.c -o spins; core=$(taskset -cp $$ | grep -o '[0-9]*$')
         printf '#!/bin/sh\\nexec taskset -c %s nice -n 19 %s' $core $PWD/spins > meek; chmod +x meek
         taskset -c $core sh -c 'while :; do :; done' & rival=$!
         $0 grade meek --json --time-limit 0.3 {QUICK}; kill $rival"
    );
    assert_verdict(&folder().shell(&script).json(), "accepted", "");
}

#[test]
fn the_execute_bit_does_not_make_a_program() {
    let folder = folder();
    let script = format!("exec '{BINARY}' solve\n");
    let foreign = [&fs::read(BINARY).unwrap()[..18], &[0; 400]].concat();
    let files: [(&str, Vec<u8>, &str); 10] = [
        (
            "Main.java",
            "import java.util.*;\nclass Main {}\n".into(),
            "in a language that cannot be graded",
        ),
        ("program", "begin\n  writeln(1);\n".into(), "neither executable nor a source"),
        ("notes", "Dear teacher\n".into(), "neither executable nor a source"),
        ("Main.class", b"\xca\xfe\xba\xbe\0\0\0\x3d".into(), "neither executable nor a source"),
        ("a.exe", b"MZ\x90\0".into(), "it is a Windows program"),
        ("foreign", foreign, "not a program for this kind of computer"),
        ("crlf.sh", format!("#!/bin/sh\r\n{script}").into(), "save it with Unix line ends"),
        ("lost.sh", format!("#!/absent/sh\n{script}").into(), "the interpreter that it names"),
        ("env.sh", format!("#!/usr/bin/env absent\n{script}").into(), "interpreter on its #! line"),
        ("plain", script.clone().into(), ""),
    ];
    for (name, content, cause) in files {
        folder.write("draft", content);
        folder.shell(&format!("install draft {name}")).succeeds();
        let run = grade(&folder, "", &format!("{name} --stdio --json {QUICK}"));
        match cause {
            "" => assert_verdict(&run.json(), "accepted", ""),
            _ => run.fails_with(cause),
        }
    }
}

#[test]
fn a_temporary_folder_that_forbids_programs_is_named() {
    let folder = folder();
    let inside = |script: &str| {
        format!("unshare -rm sh -c 'mount -t tmpfs -o noexec none tmp && {script}' $0")
    };
    if folder.shell(&inside(":")).status != 0 {
        return not_run("it needs the right to mount");
    }
    let script = inside(&format!("TMPDIR=$PWD/tmp CFLAGS=-DFAULT=NONE $0 grade faulty.c {QUICK}"));
    folder
        .shell(&script)
        .fails_with("mounted noexec; use another folder (for the temporary one, set TMPDIR)");
}

/// The search for a small input would take minutes here, so the points can only be the early ones.
#[test]
fn a_terminal_gets_the_points_before_the_diagnosis() {
    if !has(PYTHON) {
        return;
    }
    let folder = folder();
    let until_points = "import os, pty, sys
child, screen = pty.fork()
if not child: os.execv(sys.argv[1], sys.argv[1:])
text = b''
while b'Points: ' not in text: text += os.read(screen, 999)
print(os.waitpid(child, os.WNOHANG) == (0, 0) and b'Subtask' not in text)
os.kill(child, 15); os.wait()";
    let mut command = folder.command(PYTHON);
    command.envs(environment(&folder, "NAPS")).args(["-c", until_points, BINARY]);
    let run = Run::of(command.args("grade faulty.c --tests . --shrink-time 600".split(' ')));
    assert_eq!(run.succeeds(), "True\n");
}
