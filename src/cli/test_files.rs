//! Tests as people download them: in a folder and its subfolders, or in a zip.

use crate::judge::{check, Verdict};
use crate::message::Message;
use crate::model::Problem;
use crate::system::archive::{self, Archive};
use crate::system::error::{cannot_read, Context, Result};
use crate::system::names::{has_ending, is_hidden, shown};
use crate::system::open::open;
use crate::text::read_problem;
use crate::tools::generate::Test;
use std::io::{self, Cursor, Read};
use std::path::{Path, PathBuf};
use walkdir::{DirEntry, WalkDir};

/// The first that is there counts: beside a saved counterexample, `.out` is the program's output.
const ANSWER_ENDINGS: [&str; 3] = ["ok", "ans", "out"];

#[derive(Default)]
pub struct TestFiles {
    pub tests: Vec<Test>,
    /// One for each answer file that differs from our answer.
    pub warnings: Vec<Message>,
    /// Every file that was read.
    pub paths: Vec<PathBuf>,
}

pub fn read(root: &Path) -> Result<TestFiles> {
    let mut store = Store::at(root).context(|| cannot_read(root))?;
    let names = store.names.clone();
    let mut found = TestFiles { paths: vec![root.to_path_buf()], ..TestFiles::default() };
    for name in names.iter().filter(|name| has_ending(name, &["in"])) {
        let problem = read_problem(store.open(name)?).context(|| shown(&root.join(name)).into())?;
        found.paths.push(root.join(name));

        let stem = name.with_extension("");
        let beside = |ending| {
            names
                .iter()
                .find(|other| has_ending(other, &[ending]) && other.with_extension("") == stem)
        };
        if let Some(answer) = ANSWER_ENDINGS.into_iter().find_map(beside) {
            let path = root.join(answer);
            found.warnings.extend(difference(&problem, &shown(&path), store.open(answer)));
            found.paths.push(path);
        }
        found.tests.push(Test::new(shown(&stem).replace(std::path::MAIN_SEPARATOR, "/"), problem));
    }
    let root = root.display();
    if found.tests.is_empty() {
        fail!("there is no .in file in {root}", "în {root} nu există niciun fișier .in");
    }
    Ok(found)
}

fn difference(problem: &Problem, file: &str, answer: Result<impl Read>) -> Option<Message> {
    let report = match answer.and_then(|answer| Ok(check(problem, answer)?)) {
        Ok(report) => report,
        Err(error) => {
            let why = error.whole();
            return Some(say!(
                "{file} was not compared: {why}",
                "{file} nu a fost comparat: {why}",
                why
            ));
        }
    };
    let first = report.queries().iter().position(|query| query.verdict() != Verdict::Correct)?;
    let query = report.describe(first);
    Some(say!(
        "{file} is not our answer; it first differs at {query}",
        "{file} nu este răspunsul nostru; prima diferență este la {query}",
        query
    ))
}

struct Store<'a> {
    root: &'a Path,
    /// `None` if the root is a folder.
    archive: Option<Archive>,
    /// The files that are not hidden, relative to the root and in order.
    names: Vec<PathBuf>,
}

impl Store<'_> {
    fn at(root: &Path) -> Result<Store<'_>> {
        let archive = if root.is_dir() { None } else { Some(Archive::open(root)?) };
        let is_visible = |name: &&String| !name.ends_with('/') && !name.split('/').any(is_hidden);
        let mut names: Vec<PathBuf> = match &archive {
            Some(archive) => archive.names.iter().filter(is_visible).map(PathBuf::from).collect(),
            None => visible_files(root)?,
        };
        if archive.is_some() {
            archive::refuse_too_many(names.len())?;
        }
        names.sort();
        Ok(Store { root, archive, names })
    }

    fn open(&mut self, name: &Path) -> Result<Box<dyn Read>> {
        let path = self.root.join(name);
        let doing = || cannot_read(&path);
        let Some(archive) = &mut self.archive else {
            return Ok(Box::new(open(&path).context(doing)?));
        };
        let index = archive.names.iter().position(|own| Path::new(own) == name);
        let bytes = archive.read(index.expect("the name is from this archive"));
        Ok(Box::new(Cursor::new(bytes.context(doing)?)))
    }
}

/// The files in `folder` and below it, relative to it.
fn visible_files(folder: &Path) -> Result<Vec<PathBuf>> {
    let is_visible =
        |entry: &DirEntry| entry.depth() == 0 || !is_hidden(&entry.file_name().to_string_lossy());
    let relative = |path: &Path| path.strip_prefix(folder).unwrap_or(path).to_path_buf();
    let mut files = Vec::new();
    for entry in WalkDir::new(folder).follow_links(true).into_iter().filter_entry(is_visible) {
        match entry {
            Ok(subfolder) if subfolder.file_type().is_dir() => {}
            Ok(file) => files.push(relative(file.path())),
            Err(error) if error.loop_ancestor().is_some() => {}
            // A broken link is an error only for whoever opens it.
            Err(error) => match error.path().filter(|path| path.is_symlink() && *path != folder) {
                Some(link) => files.push(relative(link)),
                None => return Err(io::Error::from(error).into()),
            },
        }
    }
    Ok(files)
}
