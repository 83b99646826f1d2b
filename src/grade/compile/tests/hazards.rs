//! Every guess about the judge. `.ci/cross` runs this with GCC 14 and the newest GCC too.

use crate::grade::compile::hazards::*;
use crate::grade::compile::Danger::{self, *};
use crate::grade::diagnose::tests::source;
use std::io::Write;
use std::process::{Command, Stdio};

fn guesses(name: &str, code: &str) -> Vec<(Danger, String)> {
    guessed(&source(name, code).unwrap()).into_iter().map(|it| (it.danger, it.name)).collect()
}

/// The errors of the compiler in `CXX`, which must be GCC for Linux.
fn errors(code: &str) -> String {
    let mut compiler = Command::new(std::env::var("CXX").unwrap_or("g++".into()));
    compiler.args("-std=c++17 -O2 -S -o /dev/null -x c++ -".split(' ')).env("LC_ALL", "C");
    let mut child = compiler.stdin(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(code.as_bytes()).unwrap();
    let printed = String::from_utf8(child.wait_with_output().unwrap().stderr).unwrap();
    Vec::from_iter(printed.lines().filter(|line| line.contains("error"))).join("\n")
}

fn including<'a>(headers: impl IntoIterator<Item = &'a str>) -> String {
    let lines = headers.into_iter().map(|header| format!("#include <{header}>\n"));
    String::from_iter(lines) + "namespace std {}\nusing namespace std;\n"
}

fn using(entry: &str) -> String {
    let arguments = if entry.ends_with('(') { "0)" } else { "" };
    format!("void use_{}() {{ {entry}{arguments}; }}\n", entry.trim_end_matches('('))
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore = "it needs GCC for Linux")]
fn gcc_on_linux_lacks_each_name_that_is_said_to_be_missing() {
    let lacking = GIVEN_BY.iter().map(|it| (it.names, it.headers, NeedsHeader(it.headers[0])));
    let of_windows =
        [(WINDOWS_NAMES, &[][..], WindowsOnly), (VISUAL_STUDIO_NAMES, &[], VisualStudio)];
    for (names, headers, danger) in lacking.chain(of_windows) {
        let is_other =
            |it: &&str| headers.is_empty() || !(headers.contains(it) || it.starts_with("bits"));
        let start = including(KNOWN_HEADERS.split(' ').filter(is_other));
        let errors = errors(&format!("{start}{}", String::from_iter(names.split(' ').map(using))));
        for entry in names.split(' ') {
            let name = entry.trim_end_matches('(');
            assert!(errors.contains(&format!("'{name}' was not declared")), "{name}: {errors}");
            assert_eq!(guesses("a.cpp", &(start.clone() + &using(entry))), [(danger, name.into())]);
        }
    }
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore = "it needs GCC for Linux")]
fn gcc_on_linux_takes_each_name_that_is_said_to_be_taken() {
    for Library { headers, names } in TAKEN_BY {
        for &header in headers.iter().chain(&["bits/stdc++.h"]) {
            let variables =
                String::from_iter(names.split(' ').map(|name| format!("int {name};\n")));
            let code = including([header]) + &variables;
            let errors = errors(&code);
            assert!(
                names.split(' ').all(|it| errors.contains(&format!("'int {it}' redeclared"))),
                "{errors}"
            );
            assert_eq!(
                guesses("a.cpp", &code),
                Vec::from_iter(names.split(' ').map(|it| (TakenName, it.into())))
            );
        }
    }
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore = "it needs GCC for Linux")]
fn gcc_on_linux_lacks_the_headers_of_windows_and_has_the_names_of_linux() {
    for header in WINDOWS_HEADERS
        .into_iter()
        .chain(VISUAL_STUDIO_HEADERS)
        .chain(["Iostream", "bits\\stdc++.h"])
    {
        let code = including([header]);
        assert_eq!(behind(&errors(&code), &source("a.cpp", &code).unwrap()).len(), 1, "{header}");
    }
    let (headers, names): (Vec<_>, Vec<_>) =
        LINUX_NAMES.split(' ').partition(|it| it.ends_with(".h"));
    let uses = String::from_iter(names.iter().map(|name| format!("using ::{name};\n")));
    assert_eq!(errors(&(including([headers, vec!["cstdio", "cstdlib"]].concat()) + &uses)), "");
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore = "it needs GCC for Linux")]
fn gcc_14_refuses_a_target_before_the_includes() {
    let (pragma, include) = ("#pragma GCC target(\"avx2\")\n", "#include <bits/stdc++.h>\n");
    let is_14 = !errors("#if __GNUC__ == 14 && defined __x86_64__\n#error\n#endif").is_empty();
    for declaration in ["std::vector<int> all(5);", "std::string all = \"a\";"] {
        for (start, is_early) in [([pragma, include], true), ([include, pragma], false)] {
            let code = format!("{}int main() {{ {declaration} }}", start.concat());
            assert_eq!(early_target(&source("a.cpp", &code).unwrap()).is_some(), is_early);
            assert!(!is_14 || errors(&code).is_empty() != is_early, "{code}");
        }
    }
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore = "it needs GCC for Linux")]
fn cpp17_refuses_exactly_the_uses_of_a_global_that_are_warned_of() {
    for &header in TAKEN_BY_CPP17.headers {
        for (body, is_refused) in
            [("return size + data;", true), ("return a.size + a.data;", false)]
        {
            let code = including([header])
                + &format!("int size, data;\ntemplate <class A> int get(A a) {{ {body} }}\n");
            let (errors, warned) =
                (errors(&code), of_old_standard(&source("a.cpp", &code).unwrap()));
            for name in TAKEN_BY_CPP17.names.split(' ') {
                assert_eq!(
                    errors.contains(&format!("'{name}' is ambiguous")),
                    is_refused,
                    "{code}"
                );
                assert_eq!(warned.iter().any(|it| it.name == name), is_refused, "{code}");
            }
        }
    }
}

#[test]
fn nothing_is_guessed_beside_an_unknown_header_or_of_a_students_own_name() {
    for harmless in [
        "#include \"limits.h\"\n#include \"own.h\"\nint most = INT_MAX;",
        "#include <memory.h>\nvoid f() { memset(0, 0, 0); }",
        "#include <cmath>\n#define y0 first_y\nint y0;\nstruct P {\nint y1; };\nvoid f(long j1) { int yn = 0; }",
        "#include <cstring>\ntemplate <int index, int size> struct A {};",
        "struct A { void f() { sort(); }\nvoid sort() {} };",
        "void f(A *list) { list->sort(); list.sort(); A::sort(); }",
        "const int INT_MAX = 9;\nint most = INT_MAX;\nconst char *note = \"strrev(a)\"; /* __int64 */",
        "// #include <conio.h>\n#ifdef _WIN32\n#include <conio.h>\n#endif",
        "#ifndef INT_MAX\n#define INT_MAX 9\n#endif\nint most = INT_MAX;",
    ] {
        assert_eq!(guesses("a.cpp", harmless), [], "{harmless}");
    }
    let in_c = guesses("a.c", "#include <string.h>\nint index[9] = {INT_MAX};");
    assert_eq!(in_c, [(NeedsHeader("limits.h"), "INT_MAX".into()), (TakenName, "index".into())]);
}

#[test]
fn a_name_is_lacked_only_if_the_compiler_says_so() {
    assert_eq!(linux_name_in("a.cpp:2:1: error: 'uint' does not name a type"), Some("uint"));
    assert_eq!(
        linux_name_in("error: 'unt' was not declared in this scope; did you mean 'uint'?"),
        None
    );
    assert_eq!(
        linux_name_in("error: no match for 'operator<<' (operand types are 'A' and 'ulong')"),
        None
    );
}
