//! A fault of the machine is never a mark.

use super::zips::right;
use super::*;

/// Grades a right `a.c` in a class, with this script for its compiler.
fn with_compiler(script: &str) -> Run {
    let folder = folder();
    folder.write("class/a.c", [b"// student\n".to_vec(), right()].concat());
    folder.write(
        "cc.sh",
        format!(
            "#!/bin/sh\ngrep -q student your_source.c && is_student=1\n{script}\nexec cc \"$@\""
        ),
    );
    let variables = "chmod +x cc.sh; export CC=$PWD/cc.sh BROKEN=$PWD/broken";
    let one_core = if cfg!(target_os = "linux") {
        "taskset -c $(taskset -cp $$ | grep -o '[0-9]*$')"
    } else {
        ""
    };
    folder.shell(&format!("{variables}; {one_core} $0 grade class --stdio --csv - {QUICK}"))
}

#[track_caller]
fn assert_no_mark(run: Run, why: &str) {
    assert!(run.status == 2 && run.out.contains("\na,,,,,,,") && run.err.contains(why), "{run:?}");
}

#[test]
fn a_compiler_that_the_machine_fails_gives_no_mark() {
    for (failure, why) in [
        ("echo 'cc1: out of memory allocating 65536 bytes'; exit 1", "out of memory"),
        ("echo 'cc: fatal error: Killed signal terminated program cc1'; exit 1", "Killed"),
        ("kill -9 $$", "the system killed it"),
        ("exit 1", "stopped with code 1"),
    ] {
        assert_no_mark(with_compiler(&format!("[ $is_student ] && {{ {failure}; }}")), why);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_zero_needs_a_trivial_program_to_work() {
    let breaks = "[ $is_student ] && touch $BROKEN; [ -e $BROKEN ] &&";
    assert_no_mark(
        with_compiler(&format!("{breaks} echo 'error: strange' && exit 1")),
        "even a trivial",
    );
    let crashing = "printf '#!/bin/sh\\nexit 9' > solution && chmod +x solution && exit 0";
    assert_no_mark(with_compiler(&format!("{breaks} {crashing}")), "even a trivial");
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_temporary_disk_gives_full_points_or_no_mark() {
    let folder = folder();
    if folder.shell("unshare -rm mount -t tmpfs none tmp").status != 0 {
        return not_run("it needs the right to mount");
    }
    folder.write(
        "big.in",
        format!(
            "9000\n{}1\n9000\n",
            String::from_iter((0..9000).map(|it| format!("{} {}\n", 9 * it, 9 * it + 1)))
        ),
    );
    let mut marks = Vec::new();
    for kib in [20, 200, 400, 800, 900, 1000, 1100, 1600, 9000] {
        let grade =
            format!("TMPDIR=$PWD/tmp CFLAGS=-DFAULT=NONE $0 grade faulty.c --csv - {QUICK}");
        let run = folder.shell(&format!(
            "unshare -rm sh -c 'mount -t tmpfs -o size={kib}k none tmp && {grade}' $0"
        ));
        marks.push(run.status != 2);
        assert_eq!(run.status != 2, run.out.contains(",20,40,60,"), "{kib}: {run:?}");
        assert!(
            run.status != 2 || run.out.is_empty() || run.out.contains(",,,,,,"),
            "{kib}: {run:?}"
        );
    }
    assert!(!marks[0] && marks[8]);
}

#[cfg(target_os = "linux")]
#[test]
fn an_inherited_limit_below_the_memory_limit_gives_no_mark() {
    let folder = folder();
    folder.write("class/a.c", right());
    for flag in ["-v", "-d"] {
        let grade = format!("ulimit {flag} 1000000; $0 grade class --stdio --csv - {QUICK}");
        assert!(folder.shell(&grade).out.contains(",40,40,"));
        let why = format!("ulimit {flag} lets a program have 976 MiB");
        assert_no_mark(folder.shell(&format!("{grade} --memory-limit 1000")), &why);
    }
}

/// `.ci/cross` runs this with Python 3.8 too.
#[test]
fn a_script_is_right_or_has_no_mark_with_any_python() {
    if has(PYTHON) {
        let answer = format!("print({EXAMPLE_ANSWER:?})");
        let folder = folder();
        folder.write("class/a.py", format!("import sys  # stdin, stdout\nimport own\n{answer}"));
        folder.write("class/own.py", "import bisect");
        folder
            .write("class/b.py", format!("import math\nall: list[int] = [math.lcm(1)]\n{answer}"));
        let (marks, run) = zips::marks(&folder, "class");
        let newer = if run.out.contains("too old to tell") { "b=" } else { "b=40" };
        assert!(marks == ["a=40", newer] && !run.out.contains("lacks"), "{run:?}");
    }
}

#[test]
fn python_names_its_version_when_a_newer_one_might_do() {
    if !has(PYTHON) {
        return;
    }
    let folder = folder();
    let python = std::env::var("PYTHON").unwrap_or(PYTHON.into());
    let version = Run::of(folder.command(python).arg("--version")).out;
    for source in ["match! x", "import math\nmath.later()", "from itertools import later"] {
        folder.write("a.py", source);
        let Run { out, err, .. } = folder.run(&format!("grade a.py {QUICK}"));
        assert!(says(&format!("{out}{err}"), version.trim()), "{out}{err}");
    }
    folder.write("a.py", "print([][0])");
    assert!(!folder.run(&format!("grade a.py {QUICK}")).out.contains("Python 3"));
}
