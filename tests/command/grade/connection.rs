//! Whether a real program is connected to the right files. The grader's own tests have more cases.

use super::*;

#[test]
fn a_program_that_takes_either_channel_is_connected_to_both() {
    let folder = folder();
    folder.write("t/two.in", "2 0 1 10 12 1 2");
    for flag in ["", " --stdio"] {
        let arguments = format!("faulty.c --json --tests t --shrink-time 0{flag}");
        let report = grade(&folder, "TAKES_EITHER_CHANNEL", &arguments).json();
        assert_eq!((&report["hint"], &report["findings"]), (&Value::Null, &json!([])));
        assert!(report["counterexample"].is_object(), "{report}");
    }
}

/// The program must have one finding, which has these words and blames the line with `HERE`.
#[track_caller]
fn assert_cut_off(name: &str, source: &str, title: &str, words: &str) {
    let folder = folder();
    folder.write(name, source);
    let report = grade(&folder, "", &format!("{name} --json {QUICK}")).json();
    assert_eq!(report["counterexample"], Value::Null, "{report}");
    assert_eq!(report["reason"], title);
    assert_eq!(report["findings"].as_array().unwrap().len(), 1, "{report}");
    assert_first(&report, source, "wrong-file", words);
}

#[test]
fn the_files_that_a_program_reads_and_leaves_are_seen() {
    let (input, output) = (r#"fopen("acoperire.in", "r")"#, r#"fopen("acoperire.out", "w")"#);
    for (input, output, words) in [
        (input, "stdout", "writes to standard output"),
        (input, r#"fopen("date.out", "w") /* HERE */"#, "the file \"date.out\""),
        (input, r#"fopen("acoperire.in", "w")"#, "destroys the input"),
        ("stdin", output, "reads standard input"),
        (r#"fopen("input.txt", "r") /* HERE */"#, output, "opens \"input.txt\""),
    ] {
        let source = format!(
            "#include <stdio.h>
            int main(int n, char **words) {{
                FILE *in = {input};
                FILE *out = {output};
                if (in && fscanf(in, \"%d\", &n) == 1) fputs({EXAMPLE_ANSWER:?}, out);
            }}"
        );
        assert_cut_off("a.c", &source, "wrong input or output file", words);
    }
}

#[test]
fn an_answer_that_stays_in_a_buffer_is_named() {
    let title = "the answer does not reach its file";
    let never_closed = MODEL.replace("std::ofstream out(", "auto &out = *new std::ofstream(");
    assert_cut_off("a.cpp", &never_closed, title, "a long answer loses its end");
    if has("fpc") {
        let source =
            "var f, g: text; n: longint; begin assign(f, 'acoperire.in'); reset(f); read(f, n);
            assign(g, 'acoperire.out'); rewrite(g); write(g, n) end.";
        assert_cut_off("a.pas", source, title, "created and left empty");
    }
}
