//! The page that a student receives, and the class's.

use super::record::{class, save, WRONG};
use super::zips::right;
use super::*;

#[test]
fn a_students_page_has_their_own_work_as_text_and_nothing_of_the_class() {
    let folder = class();
    let source = "#include <stdio.h>\nint main() { getchar(); puts(\"<script>\"); } // </ol> & ș";
    folder.write("class/Ana & Co/tema/main.c", source);
    folder.write("class/Eva/main.c", source);
    folder.write("class/Ion/main.c", "int x;\nint main() { return absent; }\n");
    save(&folder, "class");
    let page = folder.read("back/Ana & Co/Ana & Co.html");
    for part in [
        "<title>Acoperire: Ana &amp; Co</title>",
        "Points: 0 of 100",
        "with 1 test from the teacher",
        "1 s, 256 MiB, --stdio",
        "&lt;script&gt;</pre>",
        "// &lt;/ol&gt; &amp; ș</li>",
        "<svg",
    ] {
        assert!(page.contains(part), "{part} in {page}");
    }
    let refused = folder.read("back/Ion/Ion.html");
    assert!(refused.contains("href=\"#line-2\"") && refused.contains("cannot compile main.c"));
    assert!(refused.contains("<li id=\"line-2\"><mark>int main()"), "{refused}");
    for part in ["<script", "src=", "Eva", "identical", "class/", "class\\", "--save"] {
        assert!(!page.contains(part) && !refused.contains(part), "{part}");
    }
    assert!(folder.read("back/index.html").contains("Ana%20%26%20Co/Ana%20%26%20Co.html"));
}

#[test]
fn a_page_without_a_mark_does_not_say_that_the_work_was_graded() {
    let folder = class();
    folder.write("class/Eva.java", "");
    save(&folder, "class");
    let page = folder.read("back/Eva/Eva.html");
    assert!(page.contains("No mark") && !page.contains("Graded on"), "{page}");
    assert!(folder.read("back/Dan/Dan.html").contains("Graded on"));
}

#[test]
fn a_linkers_complaint_names_no_temporary_folder() {
    let folder = class();
    folder.write("class/Eva.c", "int absent(void);\nint main() { return absent(); }\n");
    save(&folder, "class");
    let page = folder.read("back/Eva/Eva.html");
    assert!(page.contains("cannot compile Eva.c") && !page.contains("acoperire-"), "{page}");
}

#[test]
fn a_long_input_is_named_as_the_file_beside_the_report() {
    let folder = class();
    let long = format!("20\n{}1\n1\n", "0 2\n".repeat(20));
    folder.write("t/example.in", &long);
    assert!(!save(&folder, "class/Dan").out.contains("--save"));
    assert_eq!(folder.read("back/Dan/counterexample.in"), long);
    for name in ["report.txt", "Dan.html"] {
        let report = folder.read(&format!("back/Dan/{name}"));
        assert!(says(&report, "is in the file counterexample.in"), "{report}");
        assert!(!report.contains("--save"), "{report}");
    }
}

#[test]
fn both_pages_show_the_mark_before_a_change_until_it_changes_again() {
    let folder = class();
    save(&folder, "class");
    assert!(!folder.read("back/Dan/Dan.html").contains("earlier mark"));
    for (source, before) in [(right(), 0), (right(), 0), (WRONG.into(), 40)] {
        folder.write("class/Dan/main.c", source);
        save(&folder, "class");
        assert!(folder.read("back/Dan/Dan.html").contains(&format!("earlier mark was {before}.")));
        let page = folder.read("back/index.html");
        assert!(page.contains(&format!("was {before}<")) && page.matches(">was ").count() == 1);
    }
}

#[test]
fn the_class_page_counts_who_has_no_mark_and_who_has_no_named_cause() {
    let folder = class();
    folder.write("class/Eva.java", "");
    folder.write("class/Ion.c", "int main( {");
    folder.write("class/Zoe.c", "main(");
    let printed = save(&folder, "class").out;
    let unexplained = "1 student lost points with no named cause.";
    assert!(printed.ends_with(&format!("   2  compile error\n{unexplained}\n")), "{printed}");
    let page = folder.read("back/index.html");
    for part in [
        "<title>Acoperire: back, 20",
        ", mean 10.0 of 100</title>",
        "leave out 1 student with no mark",
        "Compile error (2 students)",
        "<b>Compile error</b>: <a href=\"Ion/Ion.html\">Ion</a>, <a href=\"Zoe/Zoe.html\">",
        "<th>5<small>/40</small>",
        unexplained,
    ] {
        assert!(page.contains(part), "{part} in {page}");
    }
}

#[test]
fn everyone_in_a_large_group_of_identical_sources_is_named() {
    let folder = class();
    for name in ["Eva", "Gil", "Ion", "Lia", "Zoe"] {
        folder.write(&format!("class/{name}.c"), WRONG);
    }
    let printed = save(&folder, "class").out;
    for text in [printed, folder.read("back/index.html")] {
        assert!(says(&text, "Dan, Eva, Gil, Ion, Lia and Zoe are identical."), "{text}");
    }
}

#[test]
fn our_own_solution_is_named_to_the_teacher_alone() {
    let folder = class();
    let code = MODEL.lines().filter(|line| !line.starts_with("//"));
    folder.write("class/Eva.cpp", format!("// Tema mea\n{}", Vec::from_iter(code).join("\r\n")));
    folder.write("class/Ion.cpp", MODEL.replace("longest_half", "longest"));
    let printed = save(&folder, "class").out;
    let remark = "The source of Eva is the solution that comes with the grader";
    for text in [printed, folder.read("back/index.html")] {
        assert!(says(&text, remark) && !text.contains("The source of Ion"), "{text}");
    }
    for name in ["Eva.html", "report.txt"] {
        assert!(!says(&folder.read(&format!("back/Eva/{name}")), "comes with the grader"));
    }
}

#[test]
fn an_error_in_a_students_own_header_is_marked_there_and_comments_keep_their_letters() {
    let folder = class();
    for (name, code) in [("Eva", "return absent;"), ("Ion", "return seen[n + 4] + 1;")] {
        let main =
            b"#include \"lib/own.h\" // \xeen\xfeeles\nint main(int n, char **v) { return f(n); }";
        folder.write(&format!("class/{name}/main.c"), main);
        folder.write(
            &format!("class/{name}/lib/own.h"),
            format!("int seen[5];\nint f(int n) {{\n{code}\n}}"),
        );
        save(&folder, &format!("class/{name} --student {name}"));
        let page = folder.read(&format!("back/{name}/{name}.html"));
        assert!(
            page.contains(">Line 3 of lib/own.h</a>") && page.contains("// înţeles<"),
            "{page}"
        );
        assert!(page.contains(&format!("<mark>{code}")) && page.matches("<mark>").count() == 1);
    }
}

#[test]
fn a_student_is_not_told_to_change_the_teachers_command() {
    for (source, flag) in [(right(), ""), (MODEL.into(), "--stdio ")] {
        let folder = class();
        folder.write("Eva.cpp", source);
        let printed =
            grade(&folder, "", &format!("Eva.cpp --student Eva --tests t {flag}--save r"));
        assert!(printed.out.lines().any(|it| it.starts_with("Hint") && it.contains("--stdio")));
        let report = folder.read("r/Eva/report.txt");
        assert!(
            report.contains("Hint: make the program use") && !report.contains("--"),
            "{report}"
        );
        // The page says once how the work was graded.
        let page = folder.read("r/Eva/Eva.html");
        assert_eq!(page.matches("--stdio").count(), usize::from(!flag.is_empty()));
    }
    let folder = class();
    assert!(save(&folder, "class/Dan").out.contains("--shrink-time"));
    assert!(!folder.read("back/Dan/Dan.html").contains("--shrink-time"));
}

#[test]
fn every_shared_cause_shows_something_concrete_and_the_lesson_names_nobody() {
    let folder = folder();
    folder.write("t/a.in", format!("40\n{}1\n1\n", "0 2\n".repeat(40)));
    let reads = "#include <stdio.h>\nint n, seen[30];\nint main() { scanf(\"%d\", &n);\n";
    let sources = [
        format!("{reads}seen[n] = 1; // NAME\nreturn seen[0] + 1; }}"),
        format!("{reads}return absent; /* NAME */ }}"),
        "#include <stdio.h>\nint main() { return !fopen(\"C:/Users/NAME/a.in\", \"r\"); }".into(),
    ];
    let names = ["Ana", "Dan", "Eva", "Ion", "Lia", "Zoe"];
    for (name, source) in names.iter().zip(sources.iter().cycle()) {
        folder.write(&format!("class/Pop {name}.c"), source.replace("NAME", &name.to_uppercase()));
    }
    save(&folder, "class");
    let page = folder.read("back/index.html");
    let lesson = page.split("<main>").nth(1).unwrap().split("id=\"points\"").next().unwrap();
    for part in [
        "Line 4: <code>seen[n] = 1; // …</code>",
        "It happens on an input with N = 40.",
        "<code>return absent; /* … */ }</code></p><p>The message is: &quot;error: ",
        "standard input",
    ] {
        assert!(lesson.contains(part), "{part} in {lesson}");
    }
    assert_eq!(lesson.matches("(2 students)").count(), 3, "{lesson}");
    for name in names.iter().chain(&["Pop"]) {
        assert!(!says(&lesson.to_lowercase(), &name.to_lowercase()), "{name} in {lesson}");
    }
}
