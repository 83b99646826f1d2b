//! The files that a source imports. A compiler gets copies of them, so no classmate's folder is
//! on its search path, and no path has a letter that it cannot read.

use super::tree::Entry;
use crate::grade::compile::language::{self, Language, LanguageId};
use crate::grade::compile::{self, text_of};
use crate::grade::run::FileCopy;
use crate::system::paths::key;
use std::collections::{HashMap, HashSet};
use std::path::{Component, Path, PathBuf};

/// Files by the path at which a source would look for them.
#[derive(Default)]
pub struct Index<'a>(HashMap<PathBuf, &'a Entry>);

/// What one student's sources can import.
pub struct Reach<'a> {
    pub own: Index<'a>,
    /// The files of the class that are no student's.
    pub shared: &'a Index<'a>,
    /// The keys of all that was read. Outside of that, a file is taken from the disk.
    pub roots: &'a HashSet<PathBuf>,
}

pub struct Import {
    pub copy: FileCopy,
    /// The path as the user knows it.
    pub path: PathBuf,
}

impl<'a> Index<'a> {
    pub fn new(
        files: impl IntoIterator<Item = &'a Entry>,
        place: impl Fn(&Entry) -> PathBuf,
    ) -> Self {
        Index(files.into_iter().map(|file| (key(&place(file)), file)).collect())
    }

    /// The files that a source at this place names, without those that they import in turn.
    pub fn named_by(&self, source: &Entry, place: &Path) -> Vec<&'a Entry> {
        let text = source.source().unwrap_or_default();
        let names =
            language::of(&source.path, text).map(|it| (it.imports)(text)).unwrap_or_default();
        let found = names.iter().filter_map(|name| self.0.get(&key(&place.with_file_name(name))));
        found.copied().filter(|file| file.path != source.path).collect()
    }

    /// The Python files that are parts of another one. One that asks whether it is `__main__` is a
    /// program, even if a test imports it.
    pub fn modules(&self) -> HashSet<&'a Path> {
        let is_python = |file: &Entry| {
            language::by_name(&file.path).is_some_and(|it| it.id == LanguageId::Python)
        };
        let is_module =
            |file: &&Entry| file.source().is_some_and(|text| !text.contains("__main__"));
        let mut imports: HashMap<&Path, Vec<&Path>> = HashMap::new();
        for (place, script) in self.0.iter().filter(|(_, file)| is_python(file)) {
            let named = self.named_by(script, place).into_iter().filter(is_module);
            imports.insert(&script.path, named.map(|file| &*file.path).collect());
        }
        // Files that only import each other are parts of nothing.
        let imported: HashSet<&Path> = imports.values().flatten().copied().collect();
        let mut waiting =
            Vec::from_iter(imports.keys().copied().filter(|it| !imported.contains(it)));
        let mut modules = HashSet::new();
        while let Some(script) = waiting.pop() {
            waiting.extend(
                imports.get(script).into_iter().flatten().filter(|it| modules.insert(**it)),
            );
        }
        modules
    }
}

impl Reach<'_> {
    /// What the source at this place imports, and what that imports in turn.
    pub fn imports_of(&self, language: &Language, text: &str, place: &Path) -> Vec<Import> {
        let mut wanted = (language.imports)(text);
        let (mut seen, mut imports) = (HashSet::new(), Vec::new());
        while let Some(name) = wanted.pop() {
            let Some(name) = near(&name).filter(|name| seen.insert(name.clone())) else { continue };
            let Some(import) = self.find(&name, place) else { continue };
            let text = text_of(&import.copy.bytes);
            if (language.can_be_imported)(&text) {
                let next = (language.imports)(&text);
                wanted.extend(next.iter().map(|it| name.with_file_name(it)).chain(next.clone()));
                imports.push(import);
            }
        }
        imports
    }

    fn find(&self, name: &Path, beside: &Path) -> Option<Import> {
        let path = beside.with_file_name(name);
        let key = key(&path);
        let (path, bytes) = match self.own.0.get(&key).or(self.shared.0.get(&key)) {
            Some(file) => (file.path.clone(), file.text()?.bytes.clone()),
            None if key.ancestors().any(|it| self.roots.contains(it)) => return None,
            None => (path, compile::read(&key).ok()?),
        };
        Some(Import { copy: FileCopy { name: name.into(), bytes }, path })
    }
}

/// The path in its shortest form, unless it leads more than one folder up.
pub fn near(path: &Path) -> Option<PathBuf> {
    let mut short = PathBuf::new();
    for part in path.components() {
        match part {
            Component::CurDir => {}
            Component::Normal(name) => short.push(name),
            Component::ParentDir if short.file_name().is_some() => short = short.parent()?.into(),
            Component::ParentDir if short.as_os_str().is_empty() => short.push(part),
            _ => return None,
        }
    }
    Some(short)
}
