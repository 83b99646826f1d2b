//! C and C++, with GCC or Clang.

use super::record::{Call, Checks, Flags, Language, Lenient, Skipped, Warnings};
use super::{c_errors, c_warnings};
use crate::grade::options::Depth;
use std::ffi::OsString;

pub const CPP: Language = Language {
    endings: &["cpp", "cc", "cxx", "c++"],
    tools: &["c++", "g++"],
    tool_variable: "CXX",
    flags_variable: Some("CXXFLAGS"),
    is_interpreted: false,
    needs_unicode: false,
    skipped: &[
        Skipped::comment("//", "\n"),
        Skipped::comment("/*", "*/"),
        Skipped { start: "#if", end: "#endif", nests: true },
    ],
    is_like_c: true,
    trial: include_str!("trial.cpp"),
    flags: &[
        // Under a strict standard, the `printf` of Code::Blocks 17.12 misreads `%lf`.
        &[&["-std=c++17"], &["-std=gnu++17"], &["-std=gnu++14"], &["-std=gnu++11"]],
        &[OPTIMISED],
        // This folder is searched last, so a compiler's own `<bits/stdc++.h>` wins.
        &[&["-idirafter", "../include"]],
        &[&["-static"], &[]],
        // The `<filesystem>` of Code::Blocks 20.03 does not compile. Defining its guard skips it.
        &[&[], &["-D_GLIBCXX_FILESYSTEM"]],
    ],
    windows_flags: &[&[&["-Wl,--stack,{stack}"]]],
    // More would not fit in a 32-bit program.
    most_stack: 1 << 30,
    lenient: Some(Lenient {
        flag: "-std=gnu++2a",
        remark: "the file does not compile as C++17, the judge's default, so it was compiled as \
                 C++20 with GNU extensions; choose C++20 on the judge",
    }),
    operands,
    support_files: &[
        ("reporter.c", include_str!("reporter.c")),
        ("include/bits/stdc++.h", include_str!("stdc++.h")),
        ("checks/debug/debug.h", include_str!("debug.h")),
    ],
    // MinGW's own libraries are not on every PATH, so there a program stays static.
    speed_flags: if cfg!(windows) { &["-O2", "-s"] } else { &["-O2", "-s", "-static"] },
    checks,
    read_error: c_errors::read,
    warnings: Some(Warnings { flags: &["-Wall"], read: c_warnings::read }),
};

pub const C: Language = Language {
    endings: &["c"],
    tools: &["cc", "gcc"],
    tool_variable: "CC",
    flags_variable: Some("CFLAGS"),
    trial: "#include <stdio.h>\nint main(void) { return printf(\"%.1lf\", 1.5) < 0; }\n",
    // `gnu2x` is the older spelling of `gnu23`, which more compilers know.
    flags: &[&[&["-std=gnu2x"], &["-std=gnu11"]], &[OPTIMISED], &[&["-static"], &[]]],
    lenient: Some(Lenient {
        flag: "-std=gnu17",
        remark: "the file does not compile with the judge's flags, so plainer ones were used",
    }),
    ..CPP
};

const OPTIMISED: Flags = &["-O2", "-s", "-DKNOVA", "-DONLINE_JUDGE"];
const ASSERTIONS: Flags = &[
    "-I../checks",
    "-D_GLIBCXX_ASSERTIONS",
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
    "../reporter.c",
    "-Xpreprocessor",
    "-fsanitize=bounds,signed-integer-overflow,integer-divide-by-zero",
    "-finstrument-functions",
    "-finstrument-functions-exclude-file-list=include,reporter.c",
];

fn operands(call: &Call) -> Vec<OsString> {
    let output = call.output.into();
    vec![call.with_home("-iquote"), call.source.into(), "-o".into(), output, "-lm".into()]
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
