//! What works on a school's computer, and may not on the judge, which has Linux and a new GCC.

use super::language::{imported_modules, standard_headers, LanguageId};
use super::note::{Danger, Hazard};
use super::source::{text_of, Source};
use super::tokens::Token;

pub const WINDOWS_FORMAT: &str = "%I64";

const WINDOWS_HEADERS: [&str; 2] = ["conio.h", "windows.h"];
const WINDOWS_NAMES: &str = "itoa _itoa ltoa strrev strupr strlwr _abs64 __int64";
/// MinGW lacks these, so an error about one of them is no fault of the student's.
const LINUX_NAMES: &str = "getchar_unlocked putchar_unlocked getc_unlocked putc_unlocked \
    fread_unlocked fwrite_unlocked uint ulong __int128 sys/mman.h sys/resource.h";

/// Each row has the headers that give some names, and those names. The first header is the one for
/// C++ and the second the one for C. MinGW's other headers often give these names too.
const GIVEN_BY: [(&str, &str); 10] = [
    ("climits limits.h", "INT_MAX INT_MIN UINT_MAX LONG_MAX LONG_MIN LLONG_MAX LLONG_MIN ULLONG_MAX LONG_LONG_MAX SHRT_MAX"),
    ("cstdint stdint.h cinttypes inttypes.h", "uint8_t uint16_t uint32_t uint64_t INT32_MAX INT32_MIN INT64_MAX INT64_MIN UINT32_MAX UINT64_MAX SIZE_MAX"),
    ("cfloat float.h", "DBL_MAX DBL_MIN FLT_MAX DBL_EPSILON"),
    ("cstring string.h", "memset memcpy memmove strlen strcpy strcat strcmp strchr"),
    ("cmath math.h complex random", "sqrt ceil floor round lround llround trunc pow fabs fmod log2"),
    ("cassert assert.h", "assert"),
    ("algorithm", "sort stable_sort reverse unique max_element min_element"),
    ("vector queue random functional", "vector"),
    ("limits cmath random", "numeric_limits"),
    ("numeric random", "accumulate iota"),
];

/// Each row has some headers, and the names that they take on the judge but not in an old MinGW.
/// `<bits/stdc++.h>` takes them all.
const TAKEN_BY: [(&str, &str); 6] = [
    ("cmath math.h", "y0 y1 yn j0 j1 jn gamma"),
    ("cstring string.h", "index rindex ffs"),
    ("unistd.h", "read write link pipe pause sleep nice dup sync alarm"),
    ("cstdlib stdlib.h iostream fstream algorithm string", "random select"),
    ("iostream fstream algorithm string vector", "size data empty"),
    ("", "byte gcd lcm any apply visit sample clamp reduce"),
];

/// The first use of each hazardous name. The `modules` are those of an interpreter.
pub fn of(source: &Source, modules: &[String]) -> Vec<Hazard> {
    if source.language.is_interpreted() {
        return foreign_modules(source, modules);
    }
    if !source.language.is_like_c() {
        return Vec::new();
    }
    let tokens = source.tokens();
    let mut found = in_includes(source, &tokens);
    let mut add = |danger, token: Option<&Token>| {
        found.extend(token.map(|it| Hazard { danger, name: it.text.clone(), line: it.line }));
    };
    for name in WINDOWS_NAMES.split(' ') {
        add(Danger::WindowsOnly, first_use(&tokens, name));
    }

    let texts = source.copies().into_iter().map(|copy| text_of(&copy.bytes));
    let all_text = Vec::from_iter(texts).join("\n");
    let included = standard_headers(&all_text);
    let has_any = |headers: &str| {
        included
            .iter()
            .any(|own| own.starts_with("bits") || headers.split(' ').any(|it| it == *own))
    };
    let is_c = source.language.id == LanguageId::C;
    for (headers, names) in GIVEN_BY.into_iter().filter(|(headers, _)| !has_any(headers)) {
        let Some(header) = headers.split(' ').find(|it| it.ends_with(".h") == is_c) else {
            continue;
        };
        add(
            Danger::NeedsHeader(header),
            names.split(' ').find_map(|name| first_use(&tokens, name)),
        );
    }
    for (_, names) in TAKEN_BY.into_iter().filter(|(headers, _)| has_any(headers)) {
        names.split(' ').for_each(|name| add(Danger::TakenName, global_variable(&tokens, name)));
    }
    found
}

/// A name in the compiler's `errors` that the judge would know.
pub fn linux_name_in(errors: &str) -> Option<&'static str> {
    LINUX_NAMES.split(' ').find(|name| is_named_in(errors, name))
}

pub fn is_named_in(errors: &str, name: &str) -> bool {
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

fn in_includes(source: &Source, tokens: &[Token]) -> Vec<Hazard> {
    let mut found = Vec::new();
    for Token { line, .. } in tokens.iter().filter(|token| token.text == "include") {
        let code = source.line(*line).unwrap_or_default();
        let Some(name) = code.split(['<', '>', '"']).nth(1) else { continue };
        let is_standard = !standard_headers(&code).is_empty();
        let danger = if code.starts_with('#') && name.contains('\\') {
            Danger::Backslash
        } else if is_standard && (WINDOWS_HEADERS.contains(&name) || name != name.to_lowercase()) {
            Danger::WindowsOnly
        } else {
            continue;
        };
        found.push(Hazard { danger, name: name.into(), line: *line });
    }
    found
}

/// The first use of a library's name, unless the student defines it or it is a member.
fn first_use<'a>(tokens: &'a [Token], name: &str) -> Option<&'a Token> {
    let is_it = |words: &&[Token]| words[1].text == name && !words[1].is_string;
    let [before, token, after] = tokens.windows(3).find(is_it)? else { return None };
    let (before, after) = (&*before.text, &*after.text);
    let is_value = name == name.to_uppercase();
    let is_type = name.ends_with("_t") || name.starts_with("__");
    let follows_word = before.ends_with(|last: char| last.is_alphanumeric() || last == '_');
    let is_own = if is_value || is_type {
        before == "define" || after == "=" && follows_word || is_type && after == ";"
    } else {
        let is_statement = ["return", "else", "do", "typedef", "const", "static"].contains(&before);
        !["(", "<"].contains(&after)
            || before == "."
            || (after == "(" && follows_word && !is_statement)
    };
    (!is_own).then_some(token)
}

/// The declaration of a variable with this name outside all brackets, unless a macro renames it.
fn global_variable<'a>(tokens: &'a [Token], name: &str) -> Option<&'a Token> {
    let mut depth = 0;
    for words in tokens.windows(2).filter(|words| !words[0].is_string) {
        match (&*words[0].text, &*words[1].text) {
            ("(" | "{", _) => depth += 1,
            (")" | "}", _) => depth -= 1,
            ("define", defined) if defined == name => return None,
            (own, "," | ";" | "=" | "[") if own == name && depth == 0 => return Some(&words[0]),
            _ => {}
        }
    }
    None
}

fn foreign_modules(source: &Source, modules: &[String]) -> Vec<Hazard> {
    let is_own =
        |name: &str| source.imports.iter().any(|it| it.name.with_extension("").starts_with(name));
    let mut found = Vec::new();
    // An import that is indented may stand under `try`, so only the others are sure to be needed.
    for (line, code) in (1..).zip(source.text.lines()).filter(|(_, it)| it.starts_with(['i', 'f']))
    {
        for module in imported_modules(code) {
            let name = module.split('.').next().unwrap_or_default().to_string();
            if !name.is_empty() && !modules.contains(&name) && !is_own(&name) {
                found.push(Hazard { danger: Danger::ForeignModule, name, line });
            }
        }
    }
    found.dedup();
    found
}
