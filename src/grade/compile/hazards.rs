//! What works on a school's computer, and may not on the judge, which has Linux and a new GCC.
//!
//! These are guesses at what a compiler knows, so they are few, and a test holds each to a real GCC.

use super::language::{included_headers, LanguageId};
use super::note::{Danger, Hazard};
use super::source::Source;
use super::tokens::Token;

pub const WINDOWS_FORMAT: &str = "%I64";

/// Any other header may give or take any name, so then nothing is guessed.
pub const KNOWN_HEADERS: &str =
    "bits/stdc++.h algorithm climits cmath cstdio cstdlib cstring fstream \
    iomanip iostream string utility vector limits.h math.h stdio.h stdlib.h string.h";
pub const WINDOWS_HEADERS: [&str; 2] = ["conio.h", "windows.h"];
pub const VISUAL_STUDIO_HEADERS: [&str; 2] = ["stdafx.h", "pch.h"];
// A name in these lists is written with the bracket that must follow it.
pub const WINDOWS_NAMES: &str = "itoa( strrev( strupr( strlwr( __int64";
pub const VISUAL_STUDIO_NAMES: &str = "fopen_s( freopen_s( scanf_s( fscanf_s(";
/// MinGW lacks these, so an error about one of them is no fault of the student's.
pub const LINUX_NAMES: &str = "getchar_unlocked putchar_unlocked getc_unlocked putc_unlocked \
    fread_unlocked fwrite_unlocked uint ulong sys/mman.h sys/resource.h";

/// Names, and the headers that have them: that of C++, and that of C if there is one.
pub struct Library {
    pub headers: &'static [&'static str],
    pub names: &'static str,
}

/// MinGW's other headers often give these names too.
pub const GIVEN_BY: [Library; 4] = [
    Library {
        headers: &["climits", "limits.h"],
        names: "INT_MAX INT_MIN LONG_MAX LLONG_MAX LLONG_MIN",
    },
    Library { headers: &["cstring", "string.h"], names: "memset( memcpy( strlen( strcpy( strcmp(" },
    Library { headers: &["cmath", "math.h"], names: "ceil( floor( round( pow( fabs(" },
    Library { headers: &["algorithm"], names: "sort( stable_sort(" },
];
/// On the judge, but not in MinGW, no global variable can have these names.
pub const TAKEN_BY: [Library; 2] = [
    Library { headers: &["cmath", "math.h"], names: "y0 y1 yn j0 j1 jn gamma" },
    Library { headers: &["cstring", "string.h"], names: "index rindex" },
];

/// Since C++17 these headers have such names in `std`, where they clash with a global variable.
pub const TAKEN_BY_CPP17: Library = Library {
    headers: &["bits/stdc++.h", "fstream", "iostream", "string", "vector"],
    names: "size data",
};

/// For a source that a compiler unlike the judge's has accepted.
pub fn guessed(source: &Source) -> Vec<Hazard> {
    let mut found = in_includes(source);
    let included = included_headers(&source.text);
    let is_known =
        |name: &&str| KNOWN_HEADERS.split(' ').chain(WINDOWS_HEADERS).any(|it| it == *name);
    if !source.language.is_like_c() || !included.iter().all(is_known) {
        return found;
    }
    let code = Code::of(source);
    found.extend(code.of_windows());
    let has = |library: &Library| {
        included.iter().any(|it| it.starts_with("bits") || library.headers.contains(it))
    };
    for library in GIVEN_BY.iter().filter(|it| !has(it)) {
        let is_c = source.language.id == LanguageId::C;
        let header = if is_c { library.headers.get(1) } else { library.headers.first() };
        found.extend(
            header.and_then(|header| code.first_use(library.names, Danger::NeedsHeader(header))),
        );
    }
    for library in TAKEN_BY.iter().filter(|it| has(it)) {
        found.extend(library.names.split(' ').filter_map(|name| code.global_variable(name)));
    }
    found
}

/// For a source that a compiler without C++17 has accepted.
pub fn of_old_standard(source: &Source) -> Vec<Hazard> {
    if source.language.id != LanguageId::Cpp {
        return Vec::new();
    }
    let (code, Library { headers, names }) = (Code::of(source), TAKEN_BY_CPP17);
    let opens_std =
        code.certain.windows(2).any(|words| words[0].text == "namespace" && words[1].text == "std");
    if !opens_std || !included_headers(&source.text).iter().any(|it| headers.contains(it)) {
        return Vec::new();
    }
    // The declaration alone is allowed, and so is a member such as `all.size()`.
    let is_used = |name: &&str| {
        let is_plain = |words: &&[Token]| words[1].text == *name && !".>:".contains(&words[0].text);
        code.certain.windows(2).filter(is_plain).count() > 1
    };
    names.split(' ').filter(is_used).filter_map(|name| code.global_variable(name)).collect()
}

/// The hazards that the compiler's `errors` bear out.
pub fn behind(errors: &str, source: &Source) -> Vec<Hazard> {
    let mut found = in_includes(source);
    if source.language.is_like_c() {
        found.extend(Code::of(source).of_windows());
    }
    found.retain(|hazard| is_lacked_in(errors, &hazard.name));
    if errors.contains("target specific option mismatch") {
        found.extend(early_target(source));
    }
    found
}

/// A name that the judge has, and that the compiler's `errors` say is not there.
pub fn linux_name_in(errors: &str) -> Option<&'static str> {
    LINUX_NAMES.split(' ').find(|name| is_lacked_in(errors, name))
}

fn is_lacked_in(errors: &str, name: &str) -> bool {
    const LACKS: [&str; 8] = [
        "not declared",
        "undeclared",
        "not name a type",
        "unknown type",
        "implicit declaration",
        "undefined reference",
        "No such file",
        "file not found",
    ];
    let lines = errors.lines().filter(|line| LACKS.iter().any(|words| line.contains(words)));
    // What follows a semicolon is the compiler's own suggestion.
    lines.filter_map(|line| line.split(';').next()).any(|line| is_named_in(line, name))
}

fn is_named_in(errors: &str, name: &str) -> bool {
    let is_in_word = |letter: char| letter.is_alphanumeric() || letter == '_';
    errors.match_indices(name).any(|(at, _)| {
        !errors[..at].ends_with(is_in_word) && !errors[at + name.len()..].starts_with(is_in_word)
    })
}

/// The line of the first `%I64d` or the like. It compiles anywhere, but only Windows understands it.
pub fn windows_format(source: &Source) -> Option<u32> {
    let tokens = if source.language.is_like_c() { source.tokens() } else { Vec::new() };
    Some(tokens.iter().find(|token| token.is_string && token.text.contains(WINDOWS_FORMAT))?.line)
}

/// GCC 14 cannot compile a `vector` or a `string` if `#pragma GCC target` stands before their headers.
pub fn early_target(source: &Source) -> Option<Hazard> {
    let tokens = if source.language.id == LanguageId::Cpp { source.tokens() } else { Vec::new() };
    let (before, after) = tokens.split_at(tokens.iter().position(|it| it.text == "include")?);
    let pragma = before
        .windows(3)
        .find(|words| words.iter().map(|it| &it.text).eq(["pragma", "GCC", "target"]))?;
    let is_used =
        |pair: &[Token]| pair[0].text != "<" && ["vector", "string"].contains(&&*pair[1].text);
    after.windows(2).any(is_used).then(|| hazard(Danger::EarlyTarget, &pragma[2]))
}

/// The modules that a script always imports, and that are neither Python's nor the student's.
pub fn foreign_modules(source: &Source, other_imports: &[String]) -> Vec<Hazard> {
    let foreign = |import: &String| {
        let (line, name) = import.split_once(':')?;
        let is_own = source.imports.iter().any(|it| it.name.with_extension("").starts_with(name));
        (!is_own).then_some(Hazard {
            danger: Danger::ForeignModule,
            name: name.into(),
            line: line.parse().ok()?,
        })
    };
    other_imports.iter().filter_map(foreign).collect()
}

fn in_includes(source: &Source) -> Vec<Hazard> {
    let lines = Vec::from_iter(source.text.lines());
    let of_include = |token: &Token| {
        let name = *included_headers(lines.get(token.line as usize - 1)?).first()?;
        let lower = name.to_lowercase();
        let is_misspelt = lower != name && KNOWN_HEADERS.split(' ').any(|it| it == lower);
        let danger = if name.contains('\\') {
            Danger::Backslash
        } else if is_misspelt || WINDOWS_HEADERS.contains(&&*lower) {
            Danger::WindowsOnly
        } else if VISUAL_STUDIO_HEADERS.contains(&name) {
            Danger::VisualStudio
        } else {
            return None;
        };
        Some(Hazard { danger, name: name.into(), line: token.line })
    };
    source.tokens().iter().filter(|token| token.text == "include").filter_map(of_include).collect()
}

fn hazard(danger: Danger, token: &Token) -> Hazard {
    Hazard { danger, name: token.text.clone(), line: token.line }
}

/// The words of a source, without its strings.
struct Code {
    certain: Vec<Token>,
    /// With the code under conditions, which may define a name.
    all: Vec<Token>,
}

impl Code {
    fn of(source: &Source) -> Code {
        let words = |tokens: Vec<Token>| tokens.into_iter().filter(|it| !it.is_string).collect();
        Code { certain: words(source.tokens()), all: words(source.all_tokens()) }
    }

    fn of_windows(&self) -> impl Iterator<Item = Hazard> {
        let windows = self.first_use(WINDOWS_NAMES, Danger::WindowsOnly);
        windows.into_iter().chain(self.first_use(VISUAL_STUDIO_NAMES, Danger::VisualStudio))
    }

    /// The first use of one of these names. If it stands even once where it could be declared, or be
    /// a member, it may be the student's own.
    fn first_use(&self, names: &str, danger: Danger) -> Option<Hazard> {
        names.split(' ').find_map(|entry| {
            let name = entry.trim_end_matches('(');
            let is_plain_use = |words: &[Token]| {
                let [scope, before, after] = [0, 2, 4].map(|at| &*words[at].text);
                let may_follow = ["return", "else", "typedef", "unsigned"].contains(&before)
                    || before.chars().all(|sign| "(){};=,+-/<?[!".contains(sign))
                    || (before == ":" && scope == "std");
                may_follow && after != "=" && (after == "(") == entry.ends_with('(')
            };
            let uses = self.all.windows(5).filter(|words| words[3].text == name);
            let first = self.certain.iter().find(|token| token.text == name)?;
            let count = self.all.iter().filter(|token| token.text == name).count();
            (uses.filter(|words| is_plain_use(words)).count() == count)
                .then(|| hazard(danger, first))
        })
    }

    /// A variable with this name in a plain declaration outside all brackets, unless a macro renames it.
    fn global_variable(&self, name: &str) -> Option<Hazard> {
        if self.all.windows(2).any(|words| words[0].text == "define" && words[1].text == name) {
            return None;
        }
        let mut depth = 0;
        for line in self.certain.chunk_by(|first, second| first.line == second.line) {
            let is_declaration = ["int", "long", "double", "unsigned"].contains(&&*line[0].text);
            for (at, token) in line.iter().enumerate() {
                let is_declared = line.get(at + 1).is_some_and(|next| ",;=[".contains(&next.text));
                match &*token.text {
                    "(" | "{" => depth += 1,
                    ")" | "}" => depth -= 1,
                    own if own == name && depth == 0 && is_declaration && is_declared => {
                        return Some(hazard(Danger::TakenName, token))
                    }
                    _ => {}
                }
            }
        }
        None
    }
}
