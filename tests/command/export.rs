//! `export`: the files are compiled as Kilonova compiles them, and the archive meets its rules.

use crate::check::folder_with_outputs;
use crate::support::{has, suite, Folder, Run};
use std::collections::BTreeMap;
use std::env::consts::EXE_SUFFIX;
use std::fs::File;
use std::io::read_to_string;

const KILONOVA_FLAGS: &str = "--edition 2021 -O -C strip=symbols --cfg ONLINE_JUDGE --cfg KNOVA";

fn export_and_compile(folder: &Folder, what: &str, flags: &str) {
    let source = format!("{what}.rs");
    folder.run(&format!("export {what} -o {source}")).succeeds();
    Run::of(folder.command("rustc").args(flags.split(' ')).arg(source)).succeeds();
}

#[test]
fn the_solution_fits_a_submission_and_gets_every_point() {
    if !has("rustc") {
        return;
    }
    let folder = Folder::new();
    export_and_compile(&folder, "solution", KILONOVA_FLAGS);
    // Kilonova takes 30,000, and a browser's form sends Windows line ends.
    let size = folder.read("solution.rs").replace('\n', "\r\n").len();
    assert!(size <= 28_000, "{size} bytes");
    let report = folder.run(&format!("grade solution{EXE_SUFFIX} --json --time-limit 20")).json();
    assert!(report["points"] == 100 && report["counterexample"].is_null(), "{report}");

    let windows = crate::support::EXAMPLE.replace('\n', "\r\n");
    folder.write("acoperire.in", format!("\u{feff}{}", windows.trim_end()));
    Run::of(&mut folder.command(folder.path("solution"))).succeeds();
    assert_eq!(folder.read("acoperire.out"), crate::support::EXAMPLE_ANSWER);
}

#[test]
fn the_model_is_short_and_gets_every_point() {
    let folder = Folder::new();
    folder.run("export model -o model.cpp").succeeds();
    assert!(folder.read("model.cpp").lines().count() <= 80);
    let report = folder.run("grade model.cpp --json --time-limit 20").json();
    assert!(report["points"] == 100 && report["counterexample"].is_null(), "{report}");
}

#[test]
fn the_romanian_model_has_the_same_code_and_none_of_the_english_comments() {
    let [english, romanian] =
        ["en", "ro"].map(|it| Folder::new().run(&format!("--lang {it} export model")).succeeds());
    let code = |text: &str| {
        let lines = text.lines().filter(|line| !line.starts_with("//"));
        Vec::from_iter(lines.map(|line| line.split_inclusive("//").next().map(String::from)))
    };
    assert_eq!(code(&english), code(&romanian));
    let mut comments = english.lines().filter_map(|line| line.split_once("// "));
    assert!(comments.all(|(_, comment)| !romanian.contains(comment)));
}

#[test]
fn the_solution_compiles_on_cms_which_names_no_edition() {
    if has("rustc") {
        export_and_compile(&Folder::new(), "solution", "-O");
    }
}

#[test]
fn the_checker_replies_as_the_built_in_one() {
    if !has("rustc") {
        return;
    }
    let folder = folder_with_outputs();
    export_and_compile(&folder, "checker", KILONOVA_FLAGS);
    let large = suite().iter().find(|test| test.name.ends_with("full-sum-of-k")).unwrap();
    folder.write("large.in", &large.input);
    folder.write("large.ok", &large.answer);
    folder.write("large.out", large.answer.replace("5 ", "6 "));
    folder.write("empty", "");
    let outputs = ["right", "partial", "wrong", "junk", "empty", "absent"];
    let calls = outputs.map(|output| format!("example.in right {output}"));
    let others =
        ["large.in large.ok large.out", "example.in wrong right", "junk right right", "example.in"];
    for files in calls.iter().map(String::as_str).chain(others) {
        let exported = Run::of(folder.command(folder.path("checker")).args(files.split(' ')));
        assert_eq!(exported, folder.run(&format!("check --protocol cms {files}")), "{files}");
    }
}

#[test]
fn the_archive_meets_every_import_rule() {
    let folder = Folder::new();
    let bytes = ["a.zip", "b.zip"].map(|name| {
        folder.run(&format!("export kilonova -o {name}")).succeeds();
        std::fs::read(folder.path(name)).unwrap()
    });
    assert!(bytes[0] == bytes[1]);
    let mut archive = zip::ZipArchive::new(File::open(folder.path("a.zip")).unwrap()).unwrap();
    let mut take = |name: &str| read_to_string(archive.by_name(name).unwrap()).unwrap();

    for (id, test) in (1..).zip(suite()) {
        assert!(take(&format!("{id}-acoperire.in")) == test.input);
        assert!(take(&format!("{id}-acoperire.ok")) == test.answer);
    }
    assert_eq!(take("attachments/checker.rs"), folder.run("export checker").succeeds());
    assert_eq!(take("submissions/solution.rs"), folder.run("export solution").succeeds());
    assert_eq!(take("submissions/model.cpp"), folder.run("export model").succeeds());
    let flags: serde_json::Value =
        serde_json::from_str(&take("attachments/checker.rs.att_props")).unwrap();
    assert_eq!(flags, serde_json::json!({"visible": false, "private": true, "exec": true}));
    for (language, note) in [("en", "this project's own"), ("ro", "ale acestui proiect")] {
        let statement = take(&format!("attachments/statement-{language}.md"));
        let parts = ["Mihai Ciucu", note, crate::support::EXAMPLE, crate::support::EXAMPLE_ANSWER];
        assert!(parts.iter().all(|part| statement.contains(part)) && !statement.contains("]("));
        assert!(!statement.starts_with('#'), "the judge shows the title");
        let mut prose = statement.split("\n\n").filter(|it| !it.starts_with(['`', '|', '-']));
        assert_eq!(prose.find(|paragraph| paragraph.contains('\n')), None);
    }

    let properties = take("grader.properties");
    let mut settings: BTreeMap<_, _> =
        properties.lines().map(|line| line.split_once('=').unwrap()).collect();
    let groups = settings.remove("groups").unwrap().split(',');
    let groups: Vec<Vec<usize>> =
        groups.map(|ids| ids.split(';').map(|id| id.parse().unwrap()).collect()).collect();
    let members = |subtask| {
        (1..=suite().len()).filter(|id| suite()[id - 1].subtasks.contains(&subtask)).collect()
    };
    assert_eq!(groups, [1, 2, 3, 4, 5].map::<_, Vec<usize>>(members));
    assert_eq!(groups[4].len(), suite().len(), "every test must be in a group");
    let expected = [
        ("console_input", "false"),
        ("memory", "256"),
        ("problem_name", "Acoperire"),
        ("score_precision", "2"),
        ("source", "OJI 2024 XI-XII"),
        ("test_name", "acoperire"),
        ("time", "1"),
        ("weights", "10,10,20,20,40"),
    ];
    assert_eq!(settings, BTreeMap::from(expected));
    // Nothing else is there for Kilonova to take as scores, settings or a test.
    assert_eq!(archive.len(), 2 * suite().len() + 7);
}

#[test]
fn a_memory_limit_that_kilonova_may_refuse_gets_a_warning() {
    let folder = Folder::new();
    folder.run("export kilonova -o a.zip --memory-limit 640").succeeds();
    let run = folder.run("export kilonova -o b.zip --memory-limit 641");
    assert!(run.status == 0 && run.err.contains("at most 640 MiB"), "{run:?}");
}

#[test]
fn the_archive_takes_the_teachers_tests_and_limits() {
    let folder = Folder::new();
    folder.write("t/a.in", "1 0 1 1 1");
    let export = "export kilonova -o a.zip --tests t --time-limit 0.5 --memory-limit 64";
    folder.run(export).fails_with("no test is in subtask 2");
    folder.write("t/b.in", "2\r\n0 1\r\n5 6\r\n1\r\n2\r\n");
    folder.write("t/far.in", "1 0 100000001 1 1");
    folder.run(export).fails_with("the test far is not valid");
    assert!(!folder.path("a.zip").exists());
    std::fs::remove_file(folder.path("t/far.in")).unwrap();
    folder.run("export kilonova --tests t -o t/a.in").fails_with("is also an input");
    folder.run("export model --time-limit 2").fails_with("only export kilonova");
    folder.run(export).succeeds();

    let mut archive = zip::ZipArchive::new(File::open(folder.path("a.zip")).unwrap()).unwrap();
    assert_eq!(archive.len(), 2 * 2 + 7);
    for (name, part) in [
        ("grader.properties", "groups=1,2,1,1;2,1;2\n"),
        ("grader.properties", "time=0.5\nmemory=64\n"),
        ("2-acoperire.in", "2\n0 1\n5 6\n1\n2\n"),
        ("2-acoperire.ok", "0.5\n2\n0 0.5\n5 5.5\n"),
        ("attachments/statement-en.md", "0.5 seconds of CPU time and 64 MiB"),
        ("attachments/statement-ro.md", "0.5 secunde de procesor și 64 MiB"),
    ] {
        let text = read_to_string(archive.by_name(name).unwrap()).unwrap();
        assert!(text.contains(part), "{name}: {text}");
    }
}
