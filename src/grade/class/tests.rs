//! Classes as they arrive, and the roster that each should give.

use super::roster::Roster;
use super::tree::{Content, Entry};
use crate::grade::build::language;
use crate::grade::run::Channel;
use std::collections::BTreeMap;
use std::path::Path;

/// The files, and then the roster: its kind, `name: versions` for each student, and what is left
/// out. A source names the problem and has a text of its own, unless `=TEXT` follows its path. A `~`
/// stands for a space.
const LAYOUTS: &[(&str, &str)] = &[
    (
        "a.cpp a.exe b.zip/main.cpp C.CPP.TXT d.docx e.rar f.exe .DS_Store grader.exe",
        "Class; a: a.cpp; b: b.zip/main.cpp; C: C.CPP.TXT; d: d.docx; e: e.rar; f: f.exe; \
         not .DS_Store a.exe grader.exe",
    ),
    (
        "a/acoperire/main.cpp a/alta/main.cpp=x b/acoperire.cpp=same b/acoperire/main.cpp=same \
         c/main.py c/env/pyvenv.cfg c/env/Lib/main.py d/tema.cpp d/tempCodeRunnerFile.cpp",
        "Class; a: a/acoperire/main.cpp; b: b/acoperire/main.cpp; c: c/main.py; d: d/tema.cpp; \
         not a/alta/main.cpp b/acoperire.cpp c/env d/tempCodeRunnerFile.cpp",
    ),
    (
        "a/main.cpp a/main(1).cpp b/acoperire_final.cpp=x b/main.cpp=y c/x.c=x c/y.c=y c/Z.java",
        "Class; a: a/main(1).cpp a/main.cpp; b: b/acoperire_final.cpp; c: c/x.c c/y.c; \
         not b/main.cpp c/Z.java",
    ),
    (
        "a/bin/Debug/main.cpp b/main.cpp b/CMakeCache.txt b/CMakeFiles/id.c c/notes.txt d/tema.7z \
         e/main.py=import_files e/files.py f/old.c f/broken.zip",
        "Class; a: a/bin/Debug/main.cpp; b: b/main.cpp; c: c; d: d/tema.7z; \
         e: e/files.py e/main.py; f: f/old.c f/broken.zip; not b/CMakeFiles",
    ),
    (
        "a/1.c a/2.c a/3.c a/4.c a/5.c a/6.c a/7.c a/8.c a/10.c broken.zip",
        "Class; a: a/10.c a/8.c a/7.c a/6.c a/5.c a/4.c a/3.c a/2.c; broken: broken.zip; not a/1.c",
    ),
    (
        "a_1_assignsubmission_file/a.c a_1_assignsubmission_onlinetext/t.html \
         b_2_assignsubmission_file_x.c b_3_assignsubmission_file_x.docx",
        "Class; a: a_1_assignsubmission_file/a.c; b_2: b_2_assignsubmission_file_x.c; \
         b_3: b_3_assignsubmission_file_x.docx",
    ),
    (
        "Tema/acoperire.cpp Tema/b.cpp Tema/.vscode/x Tema.zip/b.cpp list.txt t/1.in t/1.ok t/2.in",
        "Class; acoperire: Tema/acoperire.cpp; b: Tema/b.cpp; not list.txt t Tema.zip Tema/.vscode",
    ),
    ("x/y/a/main.c x/y/b/main.c", "Class; a: x/y/a/main.c; b: x/y/b/main.c"),
    ("a/main.c a.zip/main.c b.c b.py", "Class; a: a/main.c a.zip/main.c; b.c: b.c; b.py: b.py"),
    ("main.cpp a.cbp obj/main.o bin/Debug/a.exe old.cpp", "Project; class: main.cpp old.cpp"),
    ("Ana/tema/main.cpp", "Project; Ana: Ana/tema/main.cpp"),
    ("main.py .idea/a.xml venv/Lib/pip.py", "Project; class: main.py; not venv"),
    ("ana.cpp dan.cpp ana.cbp bin/ana.exe", "Class; ana: ana.cpp; dan: dan.cpp; not bin ana.cbp"),
    ("main.cpp a.cbp dan/main.cpp", "Class; a: a.cbp; dan: dan/main.cpp; main: main.cpp"),
    (
        "acoperire.cpp acoperire(1).cpp",
        "Class; acoperire: acoperire.cpp; acoperire(1): acoperire(1).cpp",
    ),
    (
        "Z.c Ț.c T.c Şb.c S\u{326}a.c Sz.c Î.c J.c Ă.c b.c",
        "Class; Ă: Ă.c; b: b.c; Î: Î.c; J: J.c; Sz: Sz.c; S\u{326}a: S\u{326}a.c; Şb: Şb.c; \
         T: T.c; Ț: Ț.c; Z: Z.c",
    ),
    (
        "Work/Submitted~files/a/Tema/V~1/main.c Work/Submitted~files/b/Tema/V~1/main.c \
         Work/Working~files/b/Tema/main.c Work/Working~files/c/Tema/main.c late.c",
        "Class; a: Work/Submitted files/a/Tema/V 1/main.c; b: Work/Submitted files/b/Tema/V 1/main.c; \
         c: Work/Working files/c; late: late.c; not Work/Working files/b Work/Working files/c",
    ),
    (
        "Predate/a/T/Versiunea~1/main.c Predate/a/T/Versiunea~2/main.c Ciorne/a/T/main.c",
        "Class; a: Predate/a/T/Versiunea 2/main.c Predate/a/T/Versiunea 1/main.c; not Ciorne/a",
    ),
    (
        "Ana/x/y/Varianta~1/main.c Dan/tema/src/main.c",
        "Class; Ana: Ana/x/y/Varianta 1/main.c; Dan: Dan/tema/src/main.c",
    ),
    (
        "11A/a.c 11A/b.c old/a/report.txt old/b/report.txt old/b/counterexample.in old/all.csv",
        "Class; a: 11A/a.c; b: 11A/b.c; not old",
    ),
    ("a.c a/report.txt b/main.c b/report.txt", "Class; a: a.c; b: b/main.c; not a"),
    (
        "a/CMakeCache.txt a/src/main.c a/CMakeFiles/id.c b/pyvenv.cfg b/Lib/x.py b/tema/main.py \
         build/CMakeCache.txt build/CMakeFiles/id.c",
        "Class; a: a/src/main.c; b: b/tema/main.py; not build a/CMakeFiles b/Lib",
    ),
    (
        "a/x/main.c=x a/sursa.txt b.c sursa.txt",
        "Class; a: a/x/main.c; b: b.c; sursa: sursa.txt; not a/sursa.txt",
    ),
    ("a/gen.c a/main.c=#include\"io.h\" b.c", "Class; a: a/gen.c a/main.c; b: b.c"),
];

fn entry(path: &Path, below: &[&str]) -> Entry {
    let mut children: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
    for file in below {
        let (name, rest) = file.split_once('/').unwrap_or((file, ""));
        children.entry(name).or_default().extend(Some(rest).filter(|rest| !rest.is_empty()));
    }
    let spec = path.to_str().unwrap();
    let (name, text) = spec.split_once('=').unzip();
    let name = name.unwrap_or(spec);
    let text = text.map_or(format!("acoperire {spec}"), |text| text.replace('_', " "));
    let content = if !children.is_empty() {
        Content::Folder(children.iter().map(|(own, rest)| entry(&path.join(own), rest)).collect())
    } else if language::is_source(name.as_ref()) {
        Content::Source(text)
    } else {
        match name.rsplit('.').next().unwrap() {
            "exe" if name.ends_with("grader.exe") => Content::Ours,
            "txt" if name.ends_with("report.txt") => Content::Report,
            "txt" if name.ends_with("sursa.txt") => Content::Lookalike,
            "exe" => Content::Program,
            "rar" | "7z" => Content::OtherArchive,
            "zip" => Content::Unreadable(Default::default()),
            _ => Content::Other,
        }
    };
    Entry { path: name.into(), on_disk: name.into(), content }
}

#[test]
fn every_layout_gives_its_roster() {
    let inside = |path: &Path| path.to_str().unwrap()["class/".len()..].replace('\\', "/");
    for (files, expected) in LAYOUTS {
        let files = Vec::from_iter(files.split(' ').map(|file| file.replace('~', " ")));
        let files = Vec::from_iter(files.iter().map(String::as_str));
        let roster = Roster::of_class(&entry("class".as_ref(), &files), Channel::Files);
        let mut parts = vec![format!("{:?}", roster.kind)];
        for student in &roster.students {
            let versions = Vec::from_iter(student.versions.iter().map(|it| inside(&it.path)));
            parts.push(format!("{}: {}", student.name, versions.join(" ")));
        }
        let left_out = Vec::from_iter(roster.left_out.iter().map(|it| inside(&it.path)));
        if !left_out.is_empty() {
            parts.push(format!("not {}", left_out.join(" ")));
        }
        assert_eq!(parts.join("; "), *expected);
    }
}
