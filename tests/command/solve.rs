//! The main job and `solve`: outputs, messages, exit codes and the safety of files.

use crate::support::{Folder, Run, BINARY, EXAMPLE, EXAMPLE_ANSWER};
use serde_json::json;

#[test]
fn the_contest_way_is_silent() {
    let folder = Folder::new();
    folder.run("").fails_with("`acoperire solve FILE`, or see `acoperire --help`");
    folder.write("acoperire.in", EXAMPLE);
    folder.write("acoperire.out", "an earlier and longer output\n".repeat(9));
    assert_eq!(folder.run("").succeeds(), "");
    assert_eq!(folder.read("acoperire.out"), EXAMPLE_ANSWER);
    assert_eq!(folder.list(""), ["acoperire.in", "acoperire.out", "example.in"]);
}

#[test]
fn solve_uses_the_standard_streams_by_default() {
    for arguments in [&["solve"][..], &["solve", "-", "-o", "-"]] {
        let run = Run::of(Folder::new().command(BINARY).args(arguments).write_stdin(EXAMPLE));
        assert_eq!(run.succeeds(), EXAMPLE_ANSWER);
    }
}

#[test]
fn lengths_only_and_json() {
    let folder = Folder::new();
    assert_eq!(folder.run("solve example.in --lengths-only").succeeds(), "3.5\n1.5\n1.5\n");
    folder.write("a.in", "2 0 1 10 12 1 7");
    let answer = json!({"k": 7, "length": 1, "cover": [[-0.5, 0.5], [10, 11]]});
    assert_eq!(folder.run("solve a.in --json").json(), json!({"answers": [answer]}));
    let lengths = folder.run("solve a.in --json --lengths-only").json();
    assert_eq!(lengths, json!({"answers": [{"k": 7, "length": 1}]}));
}

#[test]
fn a_bad_input_names_its_file_and_spares_the_earlier_output() {
    let folder = Folder::new();
    folder.write("bad.in", "1\n0 two\n1\n1\n");
    folder.write("kept", "earlier");
    folder.run("solve bad.in -o kept").fails_with("error: bad.in: line 2, column 3: expected D");
    folder.run("solve absent.in -o kept").fails_with("cannot read absent.in");
    assert_eq!(folder.read("kept"), "earlier");
    folder.run("solve example.in -o absent/out").fails_with("cannot write absent/out");
    folder.run("solve --lenghts-only").fails_with("--lengths-only");
}

#[test]
fn a_missing_file_is_told_from_its_lookalike_and_from_a_folder() {
    let names = ["acoperire.in.txt", "acoperire.txt", "Acoperire.in"];
    for name in names.into_iter().take(if cfg!(target_os = "linux") { 3 } else { 2 }) {
        let folder = Folder::new();
        folder.write(name, EXAMPLE);
        folder.run("").fails_with(&format!("but there is \"{name}\""));
        folder.run("explain acoperire.in").fails_with(&format!("but there is \"{name}\""));
    }
    let folder = Folder::new();
    folder.write("box/file", "");
    for arguments in
        ["solve box", "solve example.in -o box", "check example.in box", "validate box"]
    {
        folder.run(arguments).fails_with("box: it is a folder, not a file");
    }
}

#[test]
fn a_file_keeps_its_hard_links_and_the_null_device_takes_anything() {
    let folder = Folder::new();
    for earlier in ["short", &"long ".repeat(99)] {
        folder.write("first", earlier);
        std::fs::hard_link(folder.path("first"), folder.path("second")).unwrap();
        folder.run("solve example.in -o first").succeeds();
        assert_eq!([folder.read("first"), folder.read("second")], [EXAMPLE_ANSWER; 2]);
        std::fs::remove_file(folder.path("second")).unwrap();
    }
    let null = if cfg!(windows) { "NUL" } else { "/dev/null" };
    assert_eq!(folder.run(&format!("solve example.in -o {null}")).succeeds(), "");
    assert_eq!(folder.list(""), ["example.in", "first"]);
}

#[cfg(windows)]
#[test]
fn wildcards_are_expanded() {
    let folder = Folder::new();
    ["suite/a.in", "suite/b.in"].iter().for_each(|name| folder.write(name, EXAMPLE));
    assert_eq!(folder.run("validate suite/*.in").succeeds().matches(": valid,").count(), 2);
}

#[test]
fn version_help_and_completions() {
    let folder = Folder::new();
    assert!(folder.run("--version").succeeds().contains(env!("CARGO_PKG_VERSION")));
    assert!(folder.run("--help").succeeds().contains("Examples:"));
    assert!(folder.run("completions bash").succeeds().contains("--lengths-only"));
}

#[cfg(target_os = "linux")]
mod linux {
    use super::*;
    use std::os::unix::process::ExitStatusExt;

    fn folder_with_long_output() -> Folder {
        let folder = Folder::new();
        let intervals: String = (0..50_000).map(|i| format!("{} {}\n", 9 * i, 9 * i + 1)).collect();
        folder.write("long.in", format!("50000\n{intervals}1\n50000\n"));
        folder
    }

    #[test]
    fn the_input_is_not_overwritten_under_any_name() {
        let folder = Folder::new();
        folder.shell("ln -s example.in soft && ln example.in hard").succeeds();
        for name in ["./example.in", "soft", "hard"] {
            folder.run(&format!("solve example.in -o {name}")).fails_with("is also an input");
        }
        folder.shell("$0 solve -o example.in < example.in").fails_with("is also an input");
        assert_eq!(folder.read("example.in"), EXAMPLE);
    }

    #[test]
    fn links_devices_and_permissions_are_respected() {
        let folder = Folder::new();
        folder
            .shell("echo old > real && chmod 640 real && ln -s real link && ln -s new dangling")
            .succeeds();
        for (link, target) in [("link", "real"), ("dangling", "new")] {
            folder.run(&format!("solve example.in -o {link}")).succeeds();
            assert!(folder.path(link).is_symlink());
            assert_eq!(folder.read(target), EXAMPLE_ANSWER);
        }
        assert_eq!(folder.shell("stat -c %a real").succeeds(), "640\n");
        assert_eq!(folder.run("solve example.in -o /dev/stdout").succeeds(), EXAMPLE_ANSWER);
    }

    #[test]
    fn a_stream_that_is_already_open_is_continued() {
        let folder = Folder::new();
        folder.shell("ln -s /dev/fd/3 three").succeeds();
        for (name, number) in [
            ("/dev/stdout", 1),
            ("/dev/stderr", 2),
            ("/dev/fd/3", 3),
            ("/proc/self/fd/7", 7),
            ("three", 3),
        ] {
            let solve = format!("$0 solve example.in -o {name}");
            folder.shell(&format!("echo old > log; {solve} {number}>> log")).succeeds();
            assert_eq!(folder.read("log"), format!("old\n{EXAMPLE_ANSWER}"));
            let say = format!("echo word >&{number}");
            folder.shell(&format!("{{ {say}; {solve}; {say}; }} {number}> log")).succeeds();
            assert_eq!(folder.read("log"), format!("word\n{EXAMPLE_ANSWER}word\n"));
        }
    }

    #[test]
    fn a_file_keeps_its_owner() {
        let folder = Folder::new();
        if folder.shell("echo old > theirs && chown 1234:4321 theirs").status != 0 {
            return crate::support::not_run("it needs the right to give a file away");
        }
        folder.run("solve example.in -o theirs").succeeds();
        assert_eq!(folder.shell("stat -c %u:%g theirs").succeeds(), "1234:4321\n");
    }

    #[test]
    fn an_interrupt_during_a_write_leaves_nothing_behind() {
        let folder = folder_with_long_output();
        let input = folder.read("long.in").replace("\n1\n50000\n", "\n2000\n");
        folder.write("long.in", input + &"50000\n".repeat(2000));
        folder.write("kept", "earlier");
        let before = folder.list("");
        for (name, signal) in [("kept", 2), ("fresh", 2), ("kept", 15), ("fresh", 15)] {
            let mut command = crate::support::interruptible(BINARY);
            command.args(["solve", "long.in", "-o", name]).current_dir(folder.path(""));
            let mut solver = command.spawn().unwrap();
            while folder.list("") == before {
                assert!(solver.try_wait().unwrap().is_none());
            }
            folder.shell(&format!("kill -{signal} {}", solver.id())).succeeds();
            assert_eq!(solver.wait().unwrap().signal(), Some(signal));
            assert_eq!((folder.list(""), folder.read("kept")), (before.clone(), "earlier".into()));
        }
    }

    #[test]
    fn the_main_job_needs_no_standard_streams() {
        let folder = Folder::new();
        folder.write("acoperire.in", EXAMPLE);
        for closed in [">&-", "<&- >&- 2>&-"] {
            folder.write("acoperire.out", "an earlier and longer output\n".repeat(9));
            folder.shell(&format!("$0 {closed}")).succeeds();
            assert_eq!(folder.read("acoperire.out"), EXAMPLE_ANSWER);
        }
    }

    #[test]
    fn a_full_disk_is_an_error() {
        let folder = Folder::new();
        folder.run("solve example.in -o /dev/full").fails_with("No space left on device");
        for arguments in
            ["solve example.in", "solve example.in --json", "completions zsh", "--help"]
        {
            folder.shell(&format!("$0 {arguments} > /dev/full")).fails_with("No space left");
        }
    }

    #[test]
    fn a_write_that_fails_half_way_changes_nothing() {
        let folder = folder_with_long_output();
        folder.shell("printf earlier | tee kept > linked; ln linked twin").succeeds();
        for name in ["kept", "linked", "fresh"] {
            let script = format!("trap '' XFSZ; ulimit -f 200; $0 solve long.in -o {name}");
            folder.shell(&script).fails_with("File too large");
        }
        assert_eq!([folder.read("kept"), folder.read("twin")], ["earlier"; 2]);
        assert_eq!(folder.list(""), ["example.in", "kept", "linked", "long.in", "twin"]);
    }

    #[test]
    fn a_closed_pipe_ends_the_program_quietly() {
        for flags in ["", "--json"] {
            let script = format!("($0 solve long.in {flags}; echo $? > status) | head -c 1");
            let folder = folder_with_long_output();
            folder.shell(&script).succeeds();
            assert_eq!(folder.read("status"), "0\n");
        }
    }

    #[test]
    fn a_claimed_count_takes_no_memory() {
        let run = Folder::new().shell("ulimit -v 35000; printf '10000000\n0 1\n' | $0 solve");
        run.fails_with("N is 10000000, but 1 interval follows");
    }
}
