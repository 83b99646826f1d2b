//! Pastes modules of this crate into one source file.
//!
//! It goes by lines, which is sound because the sources are formatted by rustfmt, keep their tests
//! at the end, and name each module's exports on lines of their own.

const LAYERS: [&str; 4] = ["model", "solve", "text", "judge"];

/// How comments start, and attributes that mean something only inside the crate. The list of
/// sources decides what is in, not a feature.
const DROPPED_LINES: [&str; 6] = [
    "//",
    "#[cfg(test)]",
    "#[cfg(feature",
    "#[cfg_attr(not(feature",
    "#[allow(",
    "#[non_exhaustive]",
];

#[derive(Clone, Copy)]
pub struct Source {
    /// Such as `solve` or `solve/sort`.
    pub path: &'static str,
    pub text: &'static str,
}

pub struct Program<'a> {
    /// Starts with its heading comment, and is kept whole.
    pub main: &'a str,
    /// A module that is not listed is left out, with its exports.
    pub sources: &'a [Source],
    /// The items that start with one of these are left out.
    pub unneeded: &'a [&'a str],
}

impl Program<'_> {
    pub fn assemble(&self) -> String {
        let (heading, code) = self.main.split_once("\n\n").unwrap_or(("", self.main));
        let mut file = format!(
            "{heading}\n//! Made by `acoperire export`, version {}. MIT licence.\n\
             #![allow(dead_code, unused_imports)]\n\n",
            env!("CARGO_PKG_VERSION")
        );
        file.extend(code.lines().map(tabbed));
        LAYERS.iter().for_each(|layer| self.paste(layer, &mut file));
        file
    }

    fn find(&self, path: &str) -> Option<&Source> {
        self.sources.iter().find(|source| source.path == path)
    }

    fn paste(&self, path: &str, file: &mut String) {
        let Some(source) = self.find(path) else { return };
        let name = path.rsplit('/').next().unwrap_or(path);
        let is_layer = name == path;
        *file += &format!("\nmod {name} {{\n");

        let code = source.text.split("#[cfg(test)]\nmod tests {").next().unwrap_or("");
        let starts_with_any =
            |line: &str, starts: &[&str]| starts.iter().any(|start| line.trim().starts_with(start));
        let mut lines = code.lines().filter(|line| !starts_with_any(line, &DROPPED_LINES));
        while let Some(line) = lines.next() {
            let declared = line.strip_prefix("mod ").and_then(|rest| rest.strip_suffix(';'));
            let exported =
                line.strip_prefix("pub use self::").and_then(|rest| rest.split("::").next());
            match (declared, exported) {
                (Some(child), _) => self.paste(&format!("{path}/{child}"), file),
                (_, Some(child)) if is_layer && self.find(&format!("{path}/{child}")).is_none() => {
                }
                _ if starts_with_any(line, self.unneeded) => skip_body(line, &mut lines),
                // A blank line is kept only after a whole top-level item.
                _ if line.is_empty() && !file.ends_with("\n}\n") => {}
                _ => *file += &tabbed(line),
            }
        }
        file.truncate(file.trim_end().len());
        *file += "\n}\n";
    }
}

/// Passes over the rest of the item that begins with the line `first`.
fn skip_body<'a>(first: &str, lines: &mut impl Iterator<Item = &'a str>) {
    if first.ends_with('{') {
        lines.find(|line| !line.is_empty() && indentation(line) == indentation(first));
    }
}

fn indentation(line: &str) -> usize {
    line.len() - line.trim_start().len()
}

/// Judges count bytes.
fn tabbed(line: &str) -> String {
    format!("{}{}\n", "\t".repeat(indentation(line) / 4), line.trim_start())
}
