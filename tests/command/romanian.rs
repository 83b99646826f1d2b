//! Which language is chosen, and that a Romanian text holds no English.

use crate::support::{has, Folder, Run, BINARY};

/// Common English words that are not also Romanian ones.
const ENGLISH: &str = "the is of and not with has no it its but than that this to be for from \
                       cannot such file install \
                       query length cover line output input right wrong points expected found";

#[track_caller]
fn assert_romanian(text: &str) {
    let text = text.to_lowercase();
    let is_english = |word: &&str| ENGLISH.split(' ').any(|own| own == *word);
    let english = text.split(|letter: char| !letter.is_alphabetic()).find(is_english);
    assert_eq!(english, None, "{text}");
    assert!(text.contains(['ă', 'â', 'î', 'ș', 'ț']) && !text.contains(['ş', 'ţ']), "{text}");
}

fn with_variables(folder: &Folder, variables: &[(&str, &str)], arguments: &str) -> Run {
    Run::of(folder.command(BINARY).envs(variables.iter().copied()).args(arguments.split(' ')))
}

fn folder_with(output: &str) -> Folder {
    let folder = Folder::new();
    folder.write("date", "3\n0 2\n10 12\n30 32\n1\n2\n");
    folder.write("rezultat", output);
    folder
}

#[test]
fn every_verdict_is_checked_and_drawn_in_romanian() {
    let lengths = ["", "zece", "10,5", "9 0", "11 0", "1e1 0"];
    let covers = ["", "0", "2 1 11 21 31", "2 1 11 30 31", "2 1 11", "1 1 11", "2 0 11 21 31"];
    let more = ["2 11 1 21 31", "2 21 31 1 11", "3 1 11 21 31 40 41", "2 1 11 21 31 7", "2 1 x"];
    let covers = covers.into_iter().chain(more).map(|cover| format!("10 {cover}"));
    for output in lengths.map(String::from).into_iter().chain(covers) {
        let folder = folder_with(&output);
        assert_romanian(&folder.run("check date rezultat --lang ro").out);
        assert_romanian(&folder.run("explain date --against rezultat --lang ro").succeeds());
        let svg = folder.run("explain date --against rezultat --svg - --lang ro").succeeds();
        let between_tags = svg.split('<').filter(|tag| !tag.starts_with("style"));
        let words = between_tags.filter_map(|tag| Some(tag.split_once('>')?.1));
        assert_romanian(&Vec::from_iter(words).join(" "));
    }
}

#[test]
fn an_error_in_an_input_is_romanian() {
    let folder = Folder::new();
    let unreadable = ["", "x", "1\n0 2,5\n1\n1", "2\n0 2\n1\n1\n", "1\n0 2\n3 4\n1\n1\n"];
    let impossible = ["0\n1\n1", "1\n5 2\n1\n1", "1\n-1 2\n1\n1", "1\n0 2\n1\n0", "1\n0 2\n2\n1"];
    for input in unreadable.into_iter().chain(impossible) {
        folder.write("date", input);
        let run = folder.run("solve date --lang ro");
        assert_eq!(run.status, 2, "{run:?}");
        assert_romanian(&run.err);
    }
}

#[test]
fn a_fault_of_the_machine_or_of_a_file_is_romanian() {
    let folder = Folder::new();
    folder.write("a.cpp", "");
    folder.write("clasa/a.cpp", "");
    for arguments in [
        "grade a.cpp",
        "grade clasa",
        "grade lipsește.cpp",
        "grade a.cpp --tests lipsește",
        "grade a.cpp --save a.cpp/b",
        "solve clasa",
        "solve a.cpp -o a.cpp",
        "generate --subtask 1 -n 2",
        "generate -o lipsește/a",
    ] {
        let variables = [("CXX", "lipsește/g++"), ("ACOPERIRE_LANG", "ro")];
        let run = with_variables(&folder, &variables, arguments);
        assert_eq!(run.status, 2, "{run:?}");
        assert_romanian(&format!("ș {}", run.err));
    }
}

#[test]
fn a_class_and_its_saved_reports_are_romanian() {
    if !has("g++") {
        return;
    }
    let folder = Folder::new();
    folder.write("teste/1.in", "2\n0 2\n10 12\n1\n1\n");
    folder.write("teste/1.ok", "9\n0\n");
    folder.write("clasa/Ana.cpp", "int main() {}");
    folder.write("clasa/Dan/poza.png", "");
    let run = folder.run("grade clasa --tests teste --save rapoarte --lang ro");
    assert_romanian(&run.err);
    assert_romanian(&run.out);
    assert_romanian(&folder.read("rapoarte/Ana/report.txt").replace("acoperire.out", ""));
}

#[test]
fn the_flag_comes_before_the_variable() {
    let folder = folder_with("10 0");
    let variable = [("ACOPERIRE_LANG", "ro")];
    assert_romanian(&with_variables(&folder, &variable, "check date rezultat").out);
    let english = folder.run("check date rezultat").out;
    assert_eq!(with_variables(&folder, &variable, "check date rezultat --lang en").out, english);
}

#[test]
fn what_programs_read_stays_english() {
    let folder = folder_with("10 2 1 11 30 31");
    let system = [("LANG", "ro_RO.UTF-8"), ("LC_ALL", "ro_RO.UTF-8")];
    let asked = [("ACOPERIRE_LANG", "ro")];
    for (variables, arguments) in [
        (&system[..], "check date rezultat"),
        (&system, "explain date"),
        (&asked, "check date rezultat --json"),
        (&asked, "explain date --against rezultat --json"),
    ] {
        assert_eq!(with_variables(&folder, variables, arguments).out, folder.run(arguments).out);
    }
}

#[cfg(unix)]
#[test]
fn a_terminal_follows_the_system() {
    use crate::support::PYTHON;
    // On a Mac, `pty.spawn` of Python 3.9 never returns. The report has two lines.
    const ON_TERMINAL: &str = "import os, pty, subprocess, sys
screen, terminal = pty.openpty()
child = subprocess.Popen(sys.argv[1:], stdout=terminal)
text = b''
while text.count(b'\\n') < 2: text += os.read(screen, 999)
child.wait(); sys.stdout.buffer.write(text)";
    if !has(PYTHON) {
        return;
    }
    let folder = folder_with("10 0");
    let on_terminal = |locale, wishes| {
        let mut command = folder.command(PYTHON);
        command.args(["-c", ON_TERMINAL, BINARY]).env("LANGUAGE", wishes);
        Run::of(command.args(["check", "date", "rezultat"]).env("LC_ALL", locale)).out
    };
    assert_romanian(&on_terminal("ro_RO.UTF-8", ""));
    assert_romanian(&on_terminal("en_GB.UTF-8", "hu:ro_RO:en"));
    for (locale, wishes) in [("en_GB.UTF-8", ""), ("ro_RO.UTF-8", "en:ro"), ("C", "ro")] {
        assert!(on_terminal(locale, wishes).contains("query 1"), "{locale} {wishes}");
    }
}

#[test]
fn a_letter_in_an_input_is_quoted_as_it_is() {
    let folder = Folder::new();
    folder.write("a.in", "1\n0 și\n1\n1\n");
    folder.run("solve a.in").fails_with("\"și\"");
    assert!(folder.run("validate a.in").out.contains("\"și\""));
    let validation = acoperire::validate(folder.read("a.in").as_bytes()).unwrap();
    assert!(validation.violations()[0].message().is_ascii());
}
