//! One class must get the same marks from every compiler, except where a row says why not.
//! `.ci/cross` runs this with several, among them the real GCC 5.3 for Windows.

use super::*;

const FAULTY: &str = include_str!("../../programs/faulty.c");
const REFUSED: &str = "may refuse";

/// What a row must show.
#[derive(Clone, Copy)]
enum Expected {
    /// This total everywhere, and these words.
    Always(&'static str, &'static str),
    /// 40 everywhere, with a warning that has these words.
    Noted(&'static str),
    /// The same, but a compiler that lacks C++17 gives the second words.
    NotedOrOld(&'static str, &'static str),
    /// This total, and no mark from a compiler that lacks C++17.
    UnlessOld(&'static str),
    /// 0 from a compiler that refuses it, and else 40 with a warning that has these words.
    Hazard(&'static str),
}

fn class() -> Vec<(&'static str, String, Expected)> {
    use Expected::*;
    let changed = |old: &str, new: &str| {
        assert!(MODEL.contains(old), "{old}");
        MODEL.replacen(old, new, 1)
    };
    let with = |start: &str| changed("int main()", &format!("{start}\nint main()"));
    let in_c = |fault: &str| format!("#undef FAULT\n#define FAULT {fault}\n{FAULTY}");
    let prints = |answer: &str| {
        format!("open('acoperire.in').read()\nopen('acoperire.out', 'w').write({answer:?})")
    };
    let huge = "int a[100005][100005], b[100005][100005];\nint get(int n) { return a[n][n]++ + b[n][n]++; }";
    let writes = format!("fputs({EXAMPLE_ANSWER:?}, fopen(\"acoperire.out\", \"w\"))");
    let c_with = |code: &str| format!("#include <stdio.h>\nint main() {{ {code}; {writes}; }}");
    vec![
        ("right.cpp", changed("// A model", "//"), Always("40", "")),
        ("all-headers.cpp", format!("#include <bits/stdc++.h>\n{MODEL}"), Always("40", "")),
        ("open-ends.cpp", changed("midpoint >= ends", "midpoint > ends"), Always("0", "too long")),
        (
            "backwards.cpp",
            changed("std::reverse(ends.begin(), ends.end());", ""),
            Always("33.33", ""),
        ),
        ("huge.cpp", with(huge), Always("0", "more than 2 GiB")),
        ("cpp17.cpp", with("auto [first, second] = std::make_pair(1, 2);"), UnlessOld("40")),
        ("typo.cpp", changed("in >> n;", "in >> n"), UnlessOld("0")),
        (
            "size.cpp",
            with("using namespace std;\nint size;\nint get() { return size; }"),
            NotedOrOld("only as C++14", "size on line"),
        ),
        (
            "limit.cpp",
            changed("= 200000000;", "= INT_MAX / 2;"),
            Hazard("needs #include <climits>"),
        ),
        ("y1.cpp", with("#include <cmath>\nint y1;"), Hazard("rename the variable")),
        ("index.cpp", with("#include <cstring>\nint index;"), Hazard("rename the variable")),
        ("plain.c", in_c("NONE"), Always("40", "")),
        ("lengths.c", in_c("OMITS_COVERS"), Always("30", "")),
        (
            "long-double.c",
            c_with("char t[99]; sprintf(t, \"%.1Lf\", 1.5L); if (t[2] != '5') return 1"),
            Always("40", ""),
        ),
        ("bool.c", c_with("bool is_new = true"), Always("40", "")),
        ("undeclared.c", c_with("abs(1)"), Noted("only as C11")),
        ("implicit-int.c", c_with("static count = 1"), Noted("only as C11")),
        ("pointers.c", c_with("int n; double *p = &n"), Noted("only as C11")),
        (
            "quoted.cpp",
            format!("#include \"limits.h\"\n{}", with("int most = INT_MAX;")),
            Always("40", ""),
        ),
        ("script.py", prints(EXAMPLE_ANSWER), Always("40", "")),
        ("short.py", prints("3 0 1 0 1 0"), Always("0", "too short")),
    ]
}

#[test]
fn a_class_gets_the_same_marks_from_every_compiler() {
    if !has(PYTHON) {
        return;
    }
    let folder = folder();
    class().iter().for_each(|(name, source, _)| folder.write(&format!("class/{name}"), source));
    let run = grade(&folder, "", "class --tests . --csv points.csv --json");
    // Python may be old beside a new C++, as on a Mac, so only a C++ source tells.
    let rows = run.json()["solutions"].take();
    let right = rows.as_array().unwrap().iter().find(|row| row["name"] == "right").unwrap();
    let is_old = right["remarks"].to_string().contains("this compiler is older");
    let csv = folder.read("points.csv");
    for (name, _, expected) in class() {
        let row = csv.lines().find(|row| row.ends_with(name)).unwrap();
        let total = row.split(',').nth(6).unwrap();
        let is_right = match expected {
            Expected::Always(points, words) => {
                total == points && row.contains(words) && !row.contains(REFUSED)
            }
            Expected::Noted(words) => total == "40" && row.contains(words) && row.contains(REFUSED),
            Expected::NotedOrOld(usual, old) => {
                total == "40"
                    && row.contains(if is_old { old } else { usual })
                    && row.contains(REFUSED)
            }
            Expected::UnlessOld(_) if is_old => total.is_empty() && row.contains("too old"),
            Expected::UnlessOld(points) => total == points,
            Expected::Hazard(words) if total == "40" => {
                row.contains(REFUSED) && row.contains(words)
            }
            Expected::Hazard(_) => total == "0" && row.contains("compile error"),
        };
        assert!(is_right, "{row}");
    }
}
