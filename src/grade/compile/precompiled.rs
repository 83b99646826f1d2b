//! `<bits/stdc++.h>`, compiled once for a whole class. Reading it is most of each compilation.
//!
//! GCC looks for `bits/stdc++.h.gch` in each folder before the header itself, and passes over one
//! that does not fit. The file lies in the toolchain's temporary folder, and goes with it.

use super::compiler::Compiler;
use super::language::LanguageId;
use super::source::Source;
use super::toolchain::Toolchain;
use crate::system::error::Result;
use std::fs;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};

/// Precompiling costs about as much as it saves on this many sources.
const LEAST_SOURCES: usize = 6;
/// Clang would not use the result, so it is spared the work.
const WHOLE_HEADER: &str = "#ifdef __clang__\n#error\n#else\n#include <bits/stdc++.h>\n#endif\n";

pub struct Header {
    is_wanted: AtomicBool,
    is_ready: AtomicBool,
}

impl Header {
    pub fn for_sources(count: usize) -> Header {
        Header { is_wanted: AtomicBool::new(count >= LEAST_SOURCES), is_ready: false.into() }
    }

    /// The flag that gives `source` the precompiled header. The first caller makes that header, and
    /// the others go on without it meanwhile. If making it fails, everybody goes without.
    pub fn flag(
        &self,
        source: &Source,
        toolchain: &Toolchain,
        compiler: Compiler,
    ) -> Option<&'static str> {
        if source.language.id != LanguageId::Cpp || !serves(&source.text) {
            return None;
        }
        if self.is_wanted.swap(false, SeqCst) {
            self.is_ready.store(precompile(source, toolchain, compiler).unwrap_or(false), SeqCst);
        }
        self.is_ready.load(SeqCst).then_some("-I../../precompiled")
    }
}

/// Whether the header is the very first thing in a source. A macro or a pragma before it could
/// change what it means.
pub fn serves(text: &str) -> bool {
    let mut rest = text.trim_start();
    loop {
        let end = match rest.get(..2) {
            Some("//") => "\n",
            Some("/*") => "*/",
            _ => break,
        };
        rest = rest[2..].split_once(end).map_or("", |(_, after)| after.trim_start());
    }
    rest.lines().next().is_some_and(|line| line.replace(' ', "") == "#include<bits/stdc++.h>")
}

/// Returns whether the compiler made the header.
fn precompile(source: &Source, toolchain: &Toolchain, compiler: Compiler) -> Result<bool> {
    let header = Source::new(source.language, WHOLE_HEADER.into()).expect("it is in UTF-8");
    let flags = [&toolchain.flags[..], &["-c", "-x", "c++-header"].map(String::from)].concat();
    let made = compiler.compile(&header, &flags, "whole_header")?.program;
    let Some(made) = made else { return Ok(false) };

    let folder = compiler.folder.join("../../precompiled/bits");
    fs::create_dir_all(&folder)?;
    // A source that includes the header twice must find it here the second time too.
    fs::write(folder.join("stdc++.h"), "#include_next <bits/stdc++.h>\n")?;
    fs::rename(&made.words[0], folder.join("stdc++.h.gch"))?;
    Ok(true)
}
