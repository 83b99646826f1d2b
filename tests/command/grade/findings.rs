//! One real compilation for each language and kind of finding. The line to blame has the word `HERE`.
//!
//! The words of each message are tested on the recordings in `tests/messages`.

use super::*;

fn graded(name: &str, source: &str, flags: &str) -> Value {
    let folder = folder();
    folder.write(name, source);
    grade(&folder, "", &format!("{name} --json {QUICK}{flags}")).json()
}

/// Without the sanitizers' own library there is no stack, and so no line for some errors.
fn with_line_if_known(source: &str) -> String {
    source.replace("HERE", if cfg!(unix) { "HERE" } else { "" })
}

#[test]
fn errors_that_every_compiler_can_locate() {
    for (mistake, words) in [
        ("seen[n + 4] = 1;", "outside the array"),
        ("n += 2147483647;", "overflows"),
        ("n = 7 / (n - 1);", "division by zero"),
    ] {
        let source = format!(
            "int seen[5]; int main(int n, char **words) {{\n{mistake} // HERE\nreturn n | 1; }}"
        );
        assert_first(&graded("a.c", &source, ""), &source, "runtime-error", words);
    }
}

#[test]
fn an_error_inside_the_library_is_blamed_on_the_line_that_calls_it() {
    let source = with_line_if_known(include_str!("../../messages/vector.cpp"))
        .replace("n] = 0;", "n] = 0; return 1;");
    assert_first(&graded("a.cpp", &source, ""), &source, "runtime-error", "outside the vector");
}

#[cfg(target_os = "linux")]
#[test]
fn an_old_library_names_a_bad_index_even_if_standard_output_is_a_file() {
    if has("g++-11") {
        let source = "#include <cstdio>\n#include <vector>\nint main(int n, char **) {
            freopen(\"acoperire.out\", \"w\", stdout);
            return std::vector<int>(n)[n] | 1; // HERE\n}";
        let folder = folder();
        folder.write("a.cpp", source);
        let report = folder.shell(&format!("CXX=g++-11 $0 grade a.cpp --json {QUICK}")).json();
        assert_first(&report, source, "runtime-error", "outside the vector");
    }
}

#[test]
fn a_comparator_that_accepts_equal_elements_is_named_only_in_a_sort() {
    let source = with_line_if_known(
        "#include <algorithm>
        bool in_order(int a, int b) { return a <= b; }
        int same[999] = {1, 2, 3};
        int main() {
            same[0] = *std::max_element(same, same + 3, in_order);
            std::sort(same + 500, same + 503, in_order); // HERE
            return 1;
        }",
    );
    assert_first(&graded("a.cpp", &source, ""), &source, "runtime-error", "comparator of a sort");
}

#[test]
fn endless_recursion_is_blamed_on_the_call() {
    let source =
        with_line_if_known(include_str!("../../messages/recursion.cpp")).replace("**)", "**words)");
    assert_first(
        &graded("a.c", &source, " --memory-limit 32"),
        &source,
        "runtime-error",
        "recursion",
    );
}

#[test]
fn only_warnings_that_mean_a_bug_are_given() {
    let source = "int main() {\nint unused, best;\nreturn best | 1; // HERE\n}";
    let report = graded("a.c", source, "");
    assert_first(&report, source, "warning", "before it is given a value");
    assert_eq!(report["findings"].as_array().unwrap().len(), 1, "{report}");
}

#[test]
fn a_program_with_full_marks_is_checked_only_on_request() {
    let program = |mistake: &str| {
        format!("#include <stdio.h>\nint seen[5], after[99];\nint main(int n, char **words) {{\n{mistake}\nputs({EXAMPLE_ANSWER:?}); }}")
    };
    let source = program("seen[n + 4] = after[n]; // HERE");
    assert_eq!(graded("a.c", &source, " --stdio")["findings"], json!([]));
    let report = graded("a.c", &source, " --stdio --diagnose");
    assert_verdict(&report, "accepted", "");
    assert_first(&report, &source, "runtime-error", "outside the array");
    let report = graded("a.c", &program(""), " --stdio --diagnose");
    assert_eq!(report["findings"], json!([]));
    assert!(report["remarks"][0].as_str().unwrap().starts_with("the checking build found no"));
}

#[test]
fn other_languages_give_their_line() {
    for (name, tool, source, kind, words) in [
        // The library that fails has a file of the same name.
        (
            "decoder.py",
            PYTHON,
            include_str!("../../messages/library.py"),
            "runtime-error",
            "JSONDecodeError",
        ),
        (
            "a.rs", "rustc", "fn main() {\nlet n = std::io::read_to_string(std::io::stdin()).unwrap().len();\nprint!(\"{}\", n - 99); // HERE\n}",
            "runtime-error",
            "overflows",
        ),
        (
            "a.pas",
            "fpc",
            include_str!("../../messages/range.pas"),
            "runtime-error",
            "outside the array",
        ),
        (
            "a.pas",
            "fpc",
            include_str!("../../messages/local.pas"),
            "warning",
            "before it is given a value",
        ),
    ] {
        if has(tool) {
            assert_first(&graded(name, source, " --stdio"), source, kind, words);
        }
    }
}

#[test]
fn the_report_quotes_the_line() {
    let folder = folder();
    let source =
        "int seen[5];\nint main(int n, char **words) {\n\treturn seen[n + 4] | 1; /* \x1b[2J */\n}";
    folder.write("a.c", source);
    let printed = grade(&folder, "", &format!("a.c {QUICK}")).out;
    assert!(printed.contains("1. An index is outside"), "{printed}");
    assert!(printed.contains("\n   Line 3: return seen[n + 4] | 1; /*  [2J */\n"), "{printed}");
}

#[test]
fn a_pascal_file_that_is_not_open_is_named_without_an_address() {
    if has("fpc") {
        let source =
            "var g: text;\nbegin assign(g, 'acoperire.out');\nwriteln(g, 1); // HERE\nend.";
        let report = graded("a.pas", source, "");
        assert_first(&report, source, "runtime-error", "rewrite");
        assert!(!report["tests"][0]["message"].as_str().unwrap().contains('$'), "{report}");
    }
}
