//! What a zip may hold besides the students' work.

use super::*;

/// A source that gets the example's 40 points, under `--stdio`.
pub fn right() -> Vec<u8> {
    format!("#include <stdio.h>\nint main() {{ puts({EXAMPLE_ANSWER:?}); }}").into()
}

/// The lines of the CSV as `name=total`, and the whole run.
pub fn marks(folder: &Folder, arguments: &str) -> (Vec<String>, Run) {
    let run = grade(folder, "", &format!("{arguments} --stdio --csv - {QUICK}"));
    let mark = |line: &str| {
        let cells = Vec::from_iter(line.split(','));
        format!("{}={}", cells[0], cells[6])
    };
    (run.out.lines().skip(1).map(mark).collect(), run)
}

fn marks_of_zip(zip: Vec<u8>) -> (Vec<String>, Run) {
    let folder = folder();
    folder.write("class.zip", zip);
    marks(&folder, "class.zip")
}

#[test]
fn what_is_never_read_counts_toward_no_limit() {
    let many =
        Vec::from_iter((0..10_002).map(|nth| format!("b/{}/{nth}.py", ["venv", ".git"][nth % 2])));
    let mut files =
        vec![("a/main.c", right()), ("b/main.c", right()), ("b/film.mp4", vec![0; 65 << 20])];
    files.extend(many.iter().map(|name| (&**name, Vec::new())));
    let (marks, run) = marks_of_zip(zipped(files));
    assert!(marks == ["a=40", "b=40"] && run.status == 1 && !run.out.contains("film"), "{run:?}");
}

#[test]
fn our_limits_give_no_mark_and_name_the_zip_and_the_remedy() {
    let files =
        [("a/main.zip", vec![b' '; 65 << 20]), ("b/main.c", right()), ("c/tema.rar", Vec::new())];
    let (marks, run) = marks_of_zip(zipped(files));
    assert!(marks == ["a=", "b=40", "c="] && run.status == 2, "{run:?}");
    assert!(
        run.err.contains("main.zip: a zip is unpacked up to")
            && run.err.contains("unpack it yourself")
    );

    let many = Vec::from_iter((0..10_001).map(|nth| format!("{nth}.c")));
    let (_, run) = marks_of_zip(zipped(many.iter().map(|name| (&**name, ""))));
    run.fails_with("cannot read class.zip: it has more than 10000 files; unpack it yourself");
}

#[test]
fn a_name_that_cannot_be_created_costs_nobody() {
    let long = format!("c/{0}/{0}.c", "x".repeat(300));
    let odd =
        ["a/Icon\r", "b/aux/x.txt", "b/com1.txt", "d/x", "d/x/y"].map(|name| (name, Vec::new()));
    let sources = ["a/main.c", "b/aux.c", &long, "d/main.c"].map(|name| (name, right()));
    let (marks, run) = marks_of_zip(zipped(odd.into_iter().chain(sources)));
    assert_eq!(marks, ["a=40", "b=40", "c=40", "d=40"], "{run:?}");
}

#[test]
fn a_name_that_occurs_twice_is_graded_twice_and_said_to() {
    let mut zip = zipped([("main.c", right()), ("mxin.c", "int main( {".into()), ("b.c", right())]);
    while let Some(at) = zip.windows(6).position(|name| name == b"mxin.c") {
        zip[at + 1] = b'a';
    }
    let (marks, run) = marks_of_zip(zip);
    assert_eq!(marks, ["b=40", "main=40", "main (2)=0"], "{run:?}");
    assert!(run.err.contains("main.c occurs twice in class.zip"), "{run:?}");
}

#[test]
fn every_usual_method_of_compression_is_read() {
    let (marks, run) = marks_of_zip(include_bytes!("../../zips/bzip2-and-lzma.zip").into());
    assert_eq!(marks, ["bzip2=40", "lzma=40"], "{run:?}");
    // A short Deflate stream is valid Deflate64 too, so only the number of the method is changed.
    let mut zip = zipped([("a.c", right())]);
    let directory = zip.windows(4).position(|mark| mark == b"PK\x01\x02").unwrap();
    assert_eq!([zip[8], zip[directory + 10]], [8, 8]);
    (zip[8], zip[directory + 10]) = (9, 9);
    assert_eq!(marks_of_zip(zip.clone()).0, ["a=40"]);
    for (method, name) in [(95, "XZ"), (93, "Zstandard"), (98, "PPMd")] {
        (zip[8], zip[directory + 10]) = (method, method);
        let (marks, run) = marks_of_zip(zip.clone());
        assert!(marks == ["a="] && run.out.contains(&format!("packed with {name};")), "{run:?}");
    }
}
