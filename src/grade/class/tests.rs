//! Classes as they arrive, and the roster that each should give.

use super::{Reader, Roster};
use crate::grade::run::Channel;
use crate::testing::seeded;
use proptest::prelude::*;
use proptest::sample::select;
use std::collections::BTreeMap;
use std::fs;
use std::io::Write;
use std::path::Path;
use tempfile::TempDir;

/// The files, and then the roster: its kind, `name: versions` for each student, and what is left
/// out. A source names the problem and has a text of its own, unless `=TEXT` follows its path. A `~`
/// stands for a space.
const LAYOUTS: &[(&str, &str)] = &[
    (
        "a.cpp a.exe b.zip/main.cpp C.CPP.TXT d.docx e.rar f.exe .DS_Store grader.exe",
        "Class; a: a.cpp; b: b.zip/main.cpp; C: C.CPP.TXT; d: d.docx; e: e.rar; f: f.exe; \
         not a.exe grader.exe",
    ),
    (
        "a/acoperire/main.cpp a/alta/main.cpp=x b/acoperire.cpp=same b/acoperire/main.cpp=same \
         c/main.py c/env/pyvenv.cfg c/env/Lib/main.py d/tema.cpp d/tempCodeRunnerFile.cpp",
        "Class; a: a/acoperire/main.cpp; b: b/acoperire/main.cpp; c: c/main.py; d: d/tema.cpp; \
         not a/alta/main.cpp b/acoperire.cpp",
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
         e: e/main.py; f: f/old.c f/broken.zip",
    ),
    (
        "a/1.c a/2.c a/3.c a/4.c a/5.c a/6.c a/7.c a/8.c a/10.c broken.zip",
        "Class; a: a/10.c a/8.c a/7.c a/6.c a/5.c a/4.c a/3.c a/2.c; broken: broken.zip; not a/1.c",
    ),
    (
        "a_1_assignsubmission_file/a.c a_1_assignsubmission_onlinetext/t.html \
         b_2_assignsubmission_file_x.c b_3_assignsubmission_file_x.docx",
        "Class Moodle; a: a_1_assignsubmission_file/a.c; b_2: b_2_assignsubmission_file_x.c; \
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
    ("main.py .idea/a.xml venv/Lib/pip.py", "Project; class: main.py"),
    ("ana.cpp dan.cpp ana.cbp bin/ana.exe", "Class; ana: ana.cpp; dan: dan.cpp; not ana.cbp bin"),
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
        "Class Teams; a: Work/Submitted files/a/Tema/V 1/main.c; b: Work/Submitted files/b/Tema/V 1/main.c; \
         c: Work/Working files/c; late: late.c; not Work/Working files/b Work/Working files/c",
    ),
    (
        "Predate/a/T/Versiunea~1/main.c Predate/a/T/Versiunea~2/main.c Ciorne/a/T/main.c \
         Predate/b/T/Versiunea~1/main.c Predate/b/T/list.txt",
        "Class Teams; a: Predate/a/T/Versiunea 2/main.c Predate/a/T/Versiunea 1/main.c; \
         b: Predate/b/T/Versiunea 1/main.c; not Ciorne/a",
    ),
    (
        "Submitted~files/a/T/Version~1/main.c Submitted~files/a/T/x.txt Working~files/a/T/Version~2/main.c",
        "Class Teams; a: Submitted files/a/T/Version 1/main.c; not Working files/a",
    ),
    (
        "a/cpp/tema/Version~1/main.c b/cpp/tema/main.c",
        "Class; a: a/cpp/tema/Version 1/main.c; b: b/cpp/tema/main.c",
    ),
    (
        "a_501_9001_main.c a_501_9002_notes.pdf b_LATE_502_9003_main.c x.c",
        "Class Canvas; a: a_501_9001_main.c; b: b_LATE_502_9003_main.c; x: x.c",
    ),
    (
        "tema_2026_101_a.c tema_2026_102_b.c",
        "Class; tema_2026_101_a: tema_2026_101_a.c; tema_2026_102_b: tema_2026_102_b.c",
    ),
    ("main.py=import_algo_#_x,y algo.py y/", "Class; main: main.py; y: y; not algo.py"),
    ("main.py=from_lib_import_algo lib/algo.py", "Project; class: main.py"),
    ("a/main.py=__main__ a/test.py=import_main b.c", "Class; a: a/main.py a/test.py; b: b.c"),
    ("a/venv/main.py b/bin/Debug/sursa.txt c/.DS_Store", "Class; a: a; b: b/bin/Debug/sursa.txt; c: c"),
    (
        "a/28.03.2026/main.c a/2.4.2026/main.c a/31.12.2025/main.c a/2026-04-01/main.c b.c",
        "Class; a: a/2.4.2026/main.c a/2026-04-01/main.c a/28.03.2026/main.c a/31.12.2025/main.c; b: b.c",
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
        "Class; a: a/src/main.c; b: b/tema/main.py; not build",
    ),
    (
        "a/x/main.c=x a/sursa.txt b.c sursa.txt",
        "Class; a: a/x/main.c; b: b.c; sursa: sursa.txt; not a/sursa.txt",
    ),
    ("a/gen.c a/main.c=#include\"io.h\" b.c", "Class; a: a/gen.c a/main.c; b: b.c"),
];

/// The content of each file. A name that ends in `/` is an empty folder.
type Tree = BTreeMap<String, Vec<u8>>;

fn content(name: &str, text: Option<&str>) -> Vec<u8> {
    match (name.rsplit(['.', '/']).next().unwrap(), text) {
        (_, Some(text)) => text.replace('_', " ").replace("  main  ", "__main__").into(),
        _ if name.ends_with("grader.exe") => {
            "MZ\0Cover at least half of each of N intervals with at most K intervals".into()
        }
        _ if name.ends_with("report.txt") => "Points: 5 of 100".into(),
        _ if name.ends_with("sursa.txt") => "#include".into(),
        ("exe", _) => "MZ\0".into(),
        _ => format!("acoperire {name}").into(),
    }
}

fn tree(files: &str) -> Tree {
    let mut tree = Tree::new();
    let mut zips: BTreeMap<String, Tree> = BTreeMap::new();
    for file in files.split(' ').map(|file| file.replace('~', " ")) {
        let (name, text) =
            file.split_once('=').map_or((&*file, None), |(name, text)| (name, Some(text)));
        match name.split_once(".zip/") {
            Some((zip, inner)) => zips
                .entry(format!("{zip}.zip"))
                .or_default()
                .insert(inner.into(), content(name, text)),
            None => tree.insert(name.into(), content(name, text)),
        };
    }
    tree.extend(zips.iter().map(|(name, inner)| (name.clone(), zipped(inner))));
    tree
}

fn zipped(tree: &Tree) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, bytes) in tree.iter().rev() {
        zip.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(if name.ends_with('/') { &[] } else { bytes }).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// A roster, with the start that all its paths have.
struct Found {
    roster: Roster,
    root: std::path::PathBuf,
}

impl Found {
    fn in_folder(tree: &Tree) -> Found {
        Found::at("class", |root| {
            for (name, bytes) in tree {
                let (folder, file) = name.rsplit_once('/').unwrap_or(("", name));
                fs::create_dir_all(root.join(folder)).unwrap();
                if !file.is_empty() {
                    fs::write(root.join(name), bytes).unwrap();
                }
            }
        })
    }

    fn in_zip(tree: &Tree) -> Found {
        Found::at("class.zip", |root| fs::write(root, zipped(tree)).unwrap())
    }

    fn at(name: &str, fill: impl Fn(&Path)) -> Found {
        let scratch = TempDir::new().unwrap();
        let root = scratch.path().join(name);
        fill(&root);
        let reader = Reader { ours: &[], channel: Channel::Files };
        Found { roster: reader.read(std::slice::from_ref(&root)).unwrap().roster, root }
    }

    fn inside(&self, path: &Path) -> String {
        path.strip_prefix(&self.root).unwrap_or(path).to_str().unwrap().replace('\\', "/")
    }

    fn in_short(&self) -> String {
        let Roster { kind, layout, students, left_out, .. } = &self.roster;
        let mut parts = vec![format!("{kind:?} {layout:?}").replace(" Plain", "")];
        for student in students {
            let versions = Vec::from_iter(student.versions.iter().map(|it| self.inside(&it.path)));
            parts.push(format!("{}: {}", self.inside(student.name.as_ref()), versions.join(" ")));
        }
        if !left_out.is_empty() {
            parts.push(format!(
                "not {}",
                Vec::from_iter(left_out.iter().map(|it| self.inside(&it.path))).join(" ")
            ));
        }
        parts.join("; ")
    }

    /// All that decides each student's row.
    fn rows(&self) -> BTreeMap<String, String> {
        let mut rows = BTreeMap::new();
        for student in &self.roster.students {
            let mut row = format!("{:?}", student.set_aside);
            for version in &student.versions {
                let solution =
                    version.solution.as_ref().map(|it| (it.digest(), it.may_be_one_part));
                let outcome = solution.map_err(crate::grade::report::words::marks::headline);
                row += &format!(" {} {outcome:?}", self.inside(&version.path));
            }
            rows.insert(self.inside(student.name.as_ref()), row);
        }
        rows
    }
}

#[test]
fn every_layout_gives_its_roster_as_a_folder_and_as_a_zip() {
    let mut wrong = Vec::new();
    for (files, expected) in LAYOUTS {
        let found = [Found::in_folder(&tree(files)), Found::in_zip(&tree(files))];
        wrong.extend(
            found
                .map(|it| it.in_short())
                .into_iter()
                .filter(|it| it != expected)
                .map(|it| (it, expected)),
        );
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

/// Paths below one student's folder, or below a class.
fn files() -> impl Strategy<Value = Vec<String>> {
    let folder = select(
        &[
            "a/",
            "b/",
            "bin/",
            "venv/",
            ".git/",
            "Version~1/",
            "Submitted~files/",
            "x.zip/",
            "02.04.2026/",
        ][..],
    );
    let file = select(
        &[
            "main.cpp",
            "main.cpp=#include\"own.h\"",
            "b.c=#include\"../b/main.cpp\"",
            "own.h",
            "main.py=import_algo",
            "algo.py",
            "sursa.txt",
            "notes.txt",
            "a.exe",
            "a.cbp",
            "a.rar",
            "1.in",
            "pyvenv.cfg",
            "report.txt",
            ".hidden.c",
            "Main.java",
            "",
            "a_1_assignsubmission_file_main.cpp=#include\"own.h\"",
            "a_1_assignsubmission_file_own.h",
        ][..],
    );
    let path = (prop::collection::vec(folder, 0..4), file)
        .prop_map(|(folders, file)| folders.concat() + file);
    prop::collection::vec(
        path.prop_filter("it needs a name", |it| !it.is_empty() && !it.ends_with(".zip/")),
        1..9,
    )
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_zip_is_its_folder_and_every_file_is_accounted_for(files in files()) {
        let tree = tree(&files.join(" "));
        let [folder, zip] = [Found::in_folder(&tree), Found::in_zip(&tree)];
        assert_eq!((folder.in_short(), folder.rows()), (zip.in_short(), zip.rows()));

        let Roster { students, left_out, unused, imported, .. } = &zip.roster;
        let graded = students.iter().flat_map(|it| &it.versions).filter(|it| it.path.extension().is_some()).map(|it| &it.path);
        let named = Vec::from_iter(graded.chain(imported).chain(left_out.iter().chain(unused).map(|it| &it.path)));
        for file in files.iter().filter(|it| !it.ends_with('/')) {
            let path = zip.root.join(file.split('=').next().unwrap().replace('~', " "));
            assert!(named.iter().any(|it| path.starts_with(it)), "{file}");
        }
    }

    #[test]
    fn litter_changes_no_row(files in files()) {
        let clean = tree(&files.join(" "));
        let mut littered = clean.clone();
        for name in clean.keys() {
            for folder in name.match_indices('/').map(|(at, _)| &name[..=at]).chain([""]) {
                let litter = ["desktop.ini", ".DS_Store", "._main.cpp", "Thumbs.db", "__MACOSX/main.cpp",
                    "$RECYCLE.BIN/S-1/$R1.cpp", "System Volume Information/WPSettings.dat", "LOST.DIR/12"];
                littered.extend(litter.map(|it| (format!("{folder}{it}"), b"acoperire".into())));
            }
        }
        assert_eq!(Found::in_zip(&littered).rows(), Found::in_zip(&clean).rows());
    }

    #[test]
    fn one_students_files_never_change_anothers_row(own in files(), first in files(), second in files()) {
        let row_beside = |others: &[String]| {
            let own = own.iter().map(|file| format!("a/{file}"));
            let all = Vec::from_iter(own.chain(others.iter().map(|file| format!("b/{file}"))));
            Found::in_zip(&tree(&format!("a/z.c b/z.c {}", all.join(" ")))).rows().remove("a")
        };
        assert!(row_beside(&first).is_some());
        assert_eq!(row_beside(&first), row_beside(&second));
    }
}
