//! C and C++, with GCC or Clang.

use super::description::{Call, Checks, Flags, Language, LanguageId, Lenient, Warnings};
use super::skipped::Skipped;
use super::{c_errors, c_warnings};
use crate::grade::options::Depth;
use std::ffi::OsString;
use std::path::PathBuf;

pub const CPP: Language = Language {
    id: LanguageId::Cpp,
    name: "C++",
    endings: &["cpp", "cc", "cxx", "c++"],
    is_program: |text| has_main(text) && !standard_headers(text).is_empty(),
    imports: |text| included(text, '"', '"').into_iter().map(PathBuf::from).collect(),
    can_be_imported: |_| true,
    tools: &["c++", "g++"],
    tool_variable: "CXX",
    flags_variable: Some("CXXFLAGS"),
    skipped: &[
        Skipped::comment("//", "\n"),
        Skipped::comment("/*", "*/"),
        Skipped { start: "#if", end: "#endif", nests: true },
    ],
    trial: include_str!("trial.cpp"),
    flags: &[
        // Under a strict standard, the `printf` of Code::Blocks 17.12 misreads `%lf`.
        &[&["-std=c++17"], &["-std=gnu++17"], &["-std=gnu++14"], &["-std=gnu++11"]],
        &[OPTIMISED],
        // This folder is searched last, so a compiler's own `<bits/stdc++.h>` wins.
        &[&["-idirafter", "../../include"]],
        &[&["-static"], &[]],
        // The `<filesystem>` of Code::Blocks 20.03 does not compile. Defining its guard skips it.
        &[&[], &["-D_GLIBCXX_FILESYSTEM"]],
    ],
    windows_flags: &[
        // Old MinGW links a huge array without a word, but cuts its size short.
        &[&["-Wl,--stack,{stack}", "-Wlarger-than=2147483647"]],
        // The `printf` of Windows misreads `%Lf`, and MinGW's own does not.
        &[&["-D__USE_MINGW_ANSI_STDIO=1"], &[]],
    ],
    // More would not fit in a 32-bit program.
    most_stack: 1 << 30,
    lenient: &[
        Lenient { standard: "C++20", flags: &["-std=gnu++2a"] },
        Lenient { standard: "C++14", flags: &["-std=gnu++14"] },
    ],
    operands,
    support_files: &[
        ("reporter.c", include_str!("reporter.c")),
        ("include/bits/stdc++.h", include_str!("stdc++.h")),
        ("checks/old.h", include_str!("old.h")),
        ("checks/debug/debug.h", include_str!("debug.h")),
    ],
    // MinGW's own libraries are not on every PATH, so there a program stays static.
    speed_flags: if cfg!(windows) { &["-O2", "-s"] } else { &["-O2", "-s", "-static"] },
    checks,
    read_error: c_errors::read,
    warnings: Some(Warnings { flags: &["-Wall"], read: c_warnings::read }),
};

pub const C: Language = Language {
    id: LanguageId::C,
    name: "C",
    is_program: |text| {
        let is_for_c = |header: &&str| header.ends_with(".h") && !header.starts_with("bits");
        (CPP.is_program)(text) && standard_headers(text).iter().all(is_for_c)
    },
    endings: &["c"],
    tools: &["cc", "gcc"],
    tool_variable: "CC",
    flags_variable: Some("CFLAGS"),
    trial: include_str!("trial.c"),
    // `gnu2x` is the older spelling of `gnu23`, which more compilers know.
    flags: &[&[&["-std=gnu2x"], &["-std=gnu11"]], &[OPTIMISED], &[AS_IN_C23], &[&["-static"], &[]]],
    lenient: &[Lenient { standard: "C11", flags: AS_IN_C11 }],
    ..CPP
};

const OPTIMISED: Flags = &["-O2", "-s", "-DKNOVA", "-DONLINE_JUDGE"];
/// The judge's GCC knows `bool` and refuses these, and older ones can be made to do the same.
const AS_IN_C23: Flags = &[
    "-Dbool=_Bool",
    "-Dtrue=1",
    "-Dfalse=0",
    "-Werror=implicit",
    "-Werror=int-conversion",
    "-Werror=incompatible-pointer-types",
];
const AS_IN_C11: Flags = &[
    "-std=gnu11",
    "-Ubool",
    "-Utrue",
    "-Ufalse",
    "-Wno-implicit",
    "-Wno-int-conversion",
    "-Wno-return-mismatch",
    "-Wno-incompatible-pointer-types",
];
const ASSERTIONS: Flags = &[
    "-I../../checks",
    "-D_GLIBCXX_ASSERTIONS",
    "-include",
    "../../checks/old.h",
    // In its other modes, libc++ stops the program without a message.
    "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_DEBUG",
];
/// These are only the checks that mean a bug. A harmless one would end the run too early.
const SANITIZERS: Flags = &[
    "-g1",
    "-fno-omit-frame-pointer",
    "-fno-sanitize-recover=all",
    "-fsanitize=address,bounds,signed-integer-overflow,integer-divide-by-zero,null,return",
    "-fsanitize=shift-exponent,float-cast-overflow,vla-bound",
];
/// MinGW makes these checks, but has no library to report them, so `reporter.c` stands in for it.
/// Passed in this way they reach only the compiler, and the linker does not look for that library.
const OWN_REPORTER: Flags = &[
    "../../reporter.c",
    "-Xpreprocessor",
    "-fsanitize=bounds,signed-integer-overflow,integer-divide-by-zero",
    "-finstrument-functions",
    "-finstrument-functions-exclude-file-list=include,reporter.c",
];

fn has_main(text: &str) -> bool {
    text.replace(' ', "").contains("main(")
}

/// All the headers that a text includes, in brackets or in quotes.
pub fn included_headers(text: &str) -> Vec<&str> {
    [standard_headers(text), included(text, '"', '"')].concat()
}

fn standard_headers(text: &str) -> Vec<&str> {
    included(text, '<', '>')
}

fn included(text: &str, open: char, close: char) -> Vec<&str> {
    let directives = text.lines().filter_map(|line| line.trim_start().strip_prefix('#'));
    let names = directives.filter_map(|it| it.trim_start().strip_prefix("include"));
    names.filter_map(|it| Some(it.trim_start().strip_prefix(open)?.split_once(close)?.0)).collect()
}

fn operands(call: &Call) -> Vec<OsString> {
    let output = call.output.into();
    vec![call.source.into(), "-o".into(), output, "-lm".into()]
}

fn checks(stack: u64, depth: Depth) -> Vec<Checks> {
    // Optimising pays only when every test will be run.
    let optimisation = if depth == Depth::Everything { "-O1" } else { "-O0" };
    let with = |more: &[&str]| Checks::new(&[&[optimisation], ASSERTIONS, more]);
    let without_sanitizer = |more| Checks { sees_pointers: false, ..with(more) };
    let stack = format!("-DREPORTER_STACK={}", stack.min(CPP.most_stack));
    let reporter = [OWN_REPORTER, &[&stack]].concat();
    let mut checks = vec![without_sanitizer(&reporter), without_sanitizer(&[])];
    if !cfg!(windows) {
        checks.insert(0, with(SANITIZERS));
    }
    checks
}
