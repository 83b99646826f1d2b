//! Jobs, crash codes and compilers on Windows.

use super::*;
use std::process::Command;

fn build(folder: &Folder, source: &str, flags: &str) {
    folder.write("a.cpp", source);
    Run::of(folder.command("g++").args(["a.cpp", "-o", "a.exe"]).args(flags.split(' '))).succeeds();
}

/// A folder with probe.exe, which tells `survivors` whether a process lives. Compiling takes seconds,
/// so it comes before the grading: afterwards, new processes could take the ids of the dead ones.
fn folder_with_probe() -> Folder {
    let probe = "#include <windows.h>
        int main(int, char **id) { return WaitForSingleObject(OpenProcess(SYNCHRONIZE, 0, atoi(id[1])), 3000) == WAIT_TIMEOUT; }";
    let folder = folder();
    build(&folder, probe, "-static -o probe.exe");
    folder
}

fn survivors(folder: &Folder) -> Vec<String> {
    let lives = |id: &&str| Run::of(folder.command(folder.path("probe.exe")).arg(id)).status == 1;
    let ids = folder.read("pids");
    let survivors = ids.split_whitespace().filter(lives).map(Into::into).collect();
    // The probe needs seconds to confirm that this test's own process lives, so that check is last.
    assert!(ids.split_whitespace().count() >= 3 && lives(&&*std::process::id().to_string()));
    survivors
}

#[test]
fn children_die_with_the_run_and_with_the_grader() {
    let folder = folder_with_probe();
    let run = grade(&folder, "LEAVES_CHILDREN", &format!("faulty.c --json {QUICK}"));
    assert_verdict(&run.json(), "accepted", "");
    assert_eq!(survivors(&folder), [""; 0]);

    fs::remove_file(folder.path("pids")).unwrap();
    let mut grader = grading_a_loop(&folder, Command::new(BINARY));
    grader.kill().and_then(|()| grader.wait()).unwrap();
    assert_eq!(survivors(&folder), [""; 0]);
}

#[test]
fn ctrl_c_clears_away_processes_and_files() {
    // In a console of its own, so that the event reaches nothing else.
    let sender = r#"#include <windows.h>
        int main(int, char **id) {
            FreeConsole();
            if (!AttachConsole(atoi(id[1]))) return 1;
            SetConsoleCtrlHandler(NULL, TRUE);
            return !GenerateConsoleCtrlEvent(CTRL_C_EVENT, 0);
        }"#;
    const CREATE_NO_WINDOW: u32 = 0x0800_0000;
    const STATUS_CONTROL_C_EXIT: i32 = 0xc000_013a_u32 as i32;
    let folder = folder_with_probe();
    build(&folder, sender, "-static");
    let mut command = Command::new(BINARY);
    std::os::windows::process::CommandExt::creation_flags(&mut command, CREATE_NO_WINDOW);
    let mut grader = grading_a_loop(&folder, command);
    Run::of(folder.command(folder.path("a.exe")).arg(grader.id().to_string())).succeeds();
    assert_eq!(grader.wait().unwrap().code(), Some(STATUS_CONTROL_C_EXIT));
    assert_eq!((survivors(&folder), folder.list("tmp")), (vec![], vec![]));
}

#[test]
fn crashes_have_plain_names() {
    let folder = folder();
    for (code, name) in [
        ("int main(int n, char **) { return *(volatile int *)(long long)n; }", "access violation"),
        ("int main(int n, char **) { return n / (n - 1); }", "division by zero"),
        // Not by recursion, which wine 8 ends without an exception.
        ("int main() { volatile char local[9000000]; return local[0] = 0; }", "stack overflow"),
    ] {
        build(&folder, code, "-static");
        assert_verdict(&grade(&folder, "", &format!("a.exe --json {QUICK}")).json(), "crash", name);
    }
}

#[test]
fn what_windows_cannot_start_is_refused() {
    let folder = folder();
    build(&folder, "__declspec(dllexport) int lent() { return 0; }", "-shared -o lent.dll");
    build(&folder, "int lent(); int main() { return lent(); }", "lent.dll");
    fs::remove_file(folder.path("lent.dll")).unwrap();
    grade(&folder, "", "a.exe").fails_with("a DLL that it needs is missing");
    folder.write("linux", b"\x7fELF\0");
    grade(&folder, "", "linux").fails_with("a program for Linux");
}

/// GCC 5.3 cannot work in a temporary folder with such a letter.
#[test]
fn a_real_old_compiler_is_found_in_the_folder_of_code_blocks() {
    if !has(r"C:\OJI\CodeBlocks\MinGW\bin\g++.exe") {
        return;
    }
    let folder = folder();
    folder.write("model.cpp", MODEL);
    folder.write("Ștefan/unused", "");
    let mut command = folder.command(BINARY);
    command.env("PATH", "").env_remove("CXX").env("TMP", folder.path("Ștefan"));
    let report = Run::of(command.args(format!("grade model.cpp --json {QUICK}").split(' '))).json();
    assert_verdict(&report, "accepted", "");
    assert_eq!(report["remarks"], json!(["this compiler is older than the judge's"]));
}

#[test]
fn a_name_that_works_only_because_case_is_ignored_is_a_finding() {
    let folder = folder();
    folder.write(
        "a.cpp",
        include_str!("../../../examples/model.cpp").replace("acoperire.in", "Acoperire.in"),
    );
    let report = grade(&folder, "", &format!("a.cpp --json {QUICK}")).json();
    assert_verdict(&report, "accepted", "");
    assert_eq!(report["findings"][0]["kind"], "wrong-file");
}

#[test]
fn the_stores_stub_for_python_is_a_missing_tool() {
    let folder = folder();
    build(&folder, "int main() { return 9009; }", "-static");
    folder.write("store/python.exe", fs::read(folder.path("a.exe")).unwrap());
    folder.write("a.py", "print(1)");
    let mut command = folder.command(BINARY);
    // The usual folders of compilers may have a real Python.
    command.env("SystemDrive", folder.path("none"));
    Run::of(command.env("PATH", folder.path("store")).args(["grade", "a.py", "--tests", "."]))
        .fails_with("install py or python, or set PYTHON");
}

/// Starts the grader with these arguments from a program called `parent`, and presses Enter.
fn started_by(parent: &str, folder: &Folder, arguments: &[&str]) -> Run {
    let launcher = "#include <process.h>
        int main(int, char **words) { return _spawnv(_P_WAIT, words[1], words + 1); }";
    build(folder, launcher, &format!("-static -o {parent}"));
    Run::of(folder.command(folder.path(parent)).arg(BINARY).args(arguments).write_stdin("\n"))
}

#[test]
fn a_double_click_changes_no_file_and_what_is_dropped_is_graded() {
    let folder = folder();
    folder.write("acoperire.in", EXAMPLE);
    folder.write("acoperire.out", "the student's own");
    let welcome = started_by("explorer.exe", &folder, &[]).succeeds();
    assert!(welcome.contains("drop it on") && welcome.contains("Press Enter"), "{welcome}");
    assert_eq!(started_by("msedge.exe", &folder, &[]).succeeds(), welcome);
    folder.write("main.cpp", "int main( {");
    let dropped = started_by("explorer.exe", &folder, &["main.cpp"]);
    assert!(dropped.err.contains("cannot compile main.cpp"), "{dropped:?}");
    assert!(dropped.status == 2 && dropped.out.contains("Press Enter"), "{dropped:?}");
    assert_eq!(folder.read("acoperire.out"), "the student's own");

    assert_eq!(started_by("judge.exe", &folder, &[]).succeeds(), "");
    assert_eq!(folder.read("acoperire.out"), EXAMPLE_ANSWER);
}
