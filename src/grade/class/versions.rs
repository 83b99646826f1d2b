//! Which of one student's files are graded. No guess is made between two that may be the solution.

use super::imports::{Index, Reach};
use super::layout::{students_named_in, Layout, Work};
use super::left_out::{LeftOut, Why};
use super::tree::{Content, Entry};
use crate::grade::compile::not_graded::{NotGraded, Obstacle, ZeroMark};
use crate::grade::compile::{self, language, text_of, Solution, Source};
use crate::grade::run::Channel;
use crate::system::error::{cannot_read, Context, Error};
use crate::system::names::shown;
use crate::tools::export::{MODEL, SOLUTION};
use serde::{Deserialize, Serialize};
use std::cmp::Reverse;
use std::collections::HashSet;
use std::path::{Path, PathBuf};

const MOST_VERSIONS: usize = 8;
/// A row names only this many unreadable files, since a zip with a password may have hundreds.
const MOST_UNREADABLE: usize = 3;
const PROBLEM: &str = "acoperire";
const WRONG_EXAMPLE: &str = include_str!("../../../examples/wrong.cpp");

/// A file that may be a student's solution.
#[derive(Clone)]
pub struct Version {
    /// The path as the user knows it. It may lead through a zip.
    pub path: PathBuf,
    pub solution: Result<Solution, NotGraded>,
}

/// How many of a student's sources are not graded, for the reasons that the student's row must show.
/// `result.json` stores this, so its fields must keep their names.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct SetAside {
    pub copies: usize,
    pub oldest: usize,
    pub ours: usize,
    pub others: usize,
}

pub struct Chooser<'a> {
    pub work: &'a Work<'a>,
    pub layout: Layout,
    pub reach: Reach<'a>,
    pub channel: Channel,
}

/// Each file of a work is in one of these.
#[derive(Default)]
pub struct Choice {
    /// There is at least one.
    pub versions: Vec<Version>,
    pub imported: HashSet<PathBuf>,
    /// The other sources.
    pub left_out: Vec<LeftOut>,
    pub unused: Vec<LeftOut>,
}

impl Chooser<'_> {
    pub fn choose(&self) -> Choice {
        let mut choice = Choice::default();
        let first = self.work.entries[0];
        if self.work.is_only_drafts {
            choice.versions.push(Version::without(first, NotGraded::Zero(ZeroMark::OnlyDrafts)));
            return choice;
        }
        let files = Vec::from_iter(self.work.entries.iter().flat_map(|entry| entry.files()));
        if students_named_in(&self.work.entries).len() > 1 {
            choice.versions.push(Version::without(first, Obstacle::SeveralStudents.into()));
            choice.unused.extend(files.iter().map(|it| it.left_out(Why::AmongSeveralStudents)));
            return choice;
        }
        let of_kind = |is_it: fn(&Content) -> bool| {
            files.iter().copied().filter(move |it| is_it(&it.content))
        };
        let mut chosen = self.sources(&files, &mut choice.left_out);
        let lookalikes = of_kind(|it| matches!(it, Content::Lookalike(_)));
        if chosen.is_empty() {
            chosen.extend(lookalikes.take(MOST_UNREADABLE));
        } else {
            choice.left_out.extend(lookalikes.map(|file| file.left_out(Why::UnknownLanguage)));
        }
        // A better version may be in what cannot be opened, so the student's row must show it.
        chosen.extend(
            of_kind(|it| matches!(it, Content::OtherArchive | Content::Unreadable(_)))
                .take(MOST_UNREADABLE),
        );
        if let [program @ Entry { content: Content::Program(_), .. }] = self.work.entries[..] {
            chosen.push(program);
        }
        choice.versions =
            chosen.iter().map(|file| self.version(file, &files, &mut choice.imported)).collect();
        choice.left_out.retain(|it| !choice.imported.contains(&it.path));
        if chosen.is_empty() {
            choice.versions.push(without_source(first, &files));
        }

        let named =
            choice.left_out.iter().map(|it| &it.path).chain(chosen.iter().map(|it| &it.path));
        let named: HashSet<&PathBuf> = named.chain(&choice.imported).collect();
        let unused = files.iter().filter(|file| !named.contains(&file.path));
        choice.unused = unused
            .map(|it| it.left_out(it.why_set_aside().cloned().unwrap_or(Why::NoSource)))
            .collect();
        choice
    }

    /// The sources to grade, the likeliest first.
    fn sources<'a>(&self, files: &[&'a Entry], left_out: &mut Vec<LeftOut>) -> Vec<&'a Entry> {
        let mut sources = Vec::from_iter(files.iter().copied().filter(|it| it.source().is_some()));
        if sources.len() < 2 {
            return sources;
        }
        let inner_path = |source: &Entry| {
            let inner = self
                .work
                .entries
                .iter()
                .find(|it| it.is_folder() && source.path.starts_with(&it.path));
            let inner = inner.and_then(|folder| source.path.strip_prefix(&folder.path).ok());
            shown(inner.unwrap_or(source.name().as_ref())).to_lowercase()
        };
        let in_path = |source: &Entry| inner_path(source).contains(PROBLEM);
        let in_text =
            |source: &Entry| names_problem(source, &self.reach.own, &self.layout.place(source));
        let modules = self.reach.own.modules();
        prefer(&mut sources, |it| !modules.contains(&*it.path), Why::Imported, left_out);
        prefer(&mut sources, |it| !is_ours(it), Why::OurSolution, left_out);
        prefer(&mut sources, |it| !language::is_other(&it.path), Why::OtherLanguage, left_out);
        // A solution must name the problem only to open its files, and may leave that to a header.
        if self.channel == Channel::Files && sources.iter().any(|it| in_text(it) || in_path(it)) {
            let may_solve = |it: &Entry| in_text(it) || in_path(it) || has_own_header(it);
            prefer(&mut sources, may_solve, Why::OtherProblem, left_out);
        }
        // If there are too many, the likeliest are those that name this problem, and then the newest.
        sources.sort_by_cached_key(|it| {
            (!in_text(it), !in_path(it), Reverse(numbers_in(&inner_path(it))))
        });

        let mut chosen: Vec<&Entry> = Vec::new();
        for source in sources {
            if let Some(first) = chosen.iter().find(|known| is_copy(source, known)) {
                left_out.push(source.left_out(Why::CopyOf(first.path.clone())));
            } else if chosen.len() == MOST_VERSIONS {
                left_out.push(source.left_out(Why::Older));
            } else {
                chosen.push(source);
            }
        }
        chosen
    }

    fn version(&self, file: &Entry, all: &[&Entry], imported: &mut HashSet<PathBuf>) -> Version {
        let text = match &file.content {
            Content::Source(text) => text,
            Content::Program(on_disk) => return Version::on_disk(&file.path, on_disk),
            Content::Unreadable(why) => {
                return Version::without(
                    file,
                    Error::from(why.clone()).while_doing(cannot_read(&file.path)).into(),
                )
            }
            Content::OtherArchive => return Version::without(file, Obstacle::OtherArchive.into()),
            _ => return Version::without(file, Obstacle::UnknownLanguage.into()),
        };
        let mut solution =
            Solution { file: file.path.clone(), bytes: text.bytes.clone(), ..Solution::default() };
        if let Some(language) = language::of(&file.path, &text.decoded) {
            for import in self.reach.imports_of(language, &text.decoded, &self.layout.place(file)) {
                solution.imports.push(import.copy);
                imported.insert(import.path);
            }
        }
        let has_main = |source: &Entry| source.source().is_some_and(|text| text.contains("main"));
        solution.may_be_one_part = all.iter().any(|other| {
            let is_like_c = language::by_name(&other.path).is_some_and(|it| it.is_like_c());
            is_like_c
                && other.path.parent() == file.path.parent()
                && has_main(other) != has_main(file)
        });
        Version { path: file.path.clone(), solution: Ok(solution) }
    }
}

impl Version {
    /// A file that is graded where it lies, with the files around it for its imports.
    pub fn on_disk(known_as: &Path, file: &Path) -> Version {
        let solution = compile::read(file).context(|| cannot_read(known_as)).map(|bytes| {
            let reach =
                Reach { own: Index::default(), shared: &Index::default(), roots: &HashSet::new() };
            let text = text_of(&bytes);
            let imports = language::of(file, &text).map(|it| reach.imports_of(it, &text, file));
            let imports = imports.into_iter().flatten().map(|import| import.copy).collect();
            Solution { file: file.into(), bytes, imports, may_be_one_part: false }
        });
        Version { path: known_as.into(), solution: solution.map_err(NotGraded::from) }
    }

    /// Whether this is a right solution that comes with the grader.
    pub fn is_model(&self) -> bool {
        let Ok(Solution { file, bytes, .. }) = &self.solution else { return false };
        has_code_of(&[MODEL, SOLUTION], file, &text_of(bytes))
    }

    fn without(entry: &Entry, not_graded: NotGraded) -> Version {
        Version { path: entry.path.clone(), solution: Err(not_graded) }
    }
}

impl SetAside {
    pub fn among(left_out: &[LeftOut]) -> SetAside {
        let mut counts = SetAside::default();
        for entry in left_out {
            match entry.why {
                Why::CopyOf(_) => counts.copies += 1,
                Why::Older => counts.oldest += 1,
                Why::OurSolution => counts.ours += 1,
                _ => counts.others += 1,
            }
        }
        counts
    }
}

/// The numbers in a path. A later date, or a later version, has greater ones.
fn numbers_in(path: &str) -> Vec<u64> {
    let mut numbers = Vec::new();
    for group in path.split(|it: char| !it.is_ascii_digit() && !".-_".contains(it)) {
        let mut parts = Vec::from_iter(group.split(['.', '-', '_']).filter(|it| !it.is_empty()));
        // In Romania, a date is written with the day first.
        match Vec::from_iter(parts.iter().map(|it| it.len()))[..] {
            [1 | 2, 1 | 2, 4, ..] | [2, 2, 2, ..] => parts[..3].reverse(),
            [2, 2] => parts.reverse(),
            _ => {}
        }
        numbers.extend(parts.iter().filter_map(|it| it.parse::<u64>().ok()));
    }
    numbers
}

fn is_ours(entry: &Entry) -> bool {
    has_code_of(&[MODEL, SOLUTION, WRONG_EXAMPLE], &entry.path, entry.source().unwrap_or_default())
}

/// Whether a source is one of the `others`, apart from its comments and its spacing.
fn has_code_of(others: &[&str], path: &Path, text: &str) -> bool {
    let Some(language) = language::of(path, text) else { return false };
    let code = |text: &str| {
        let tokens = Source::new(language, text.into()).map(|source| source.all_tokens());
        Vec::from_iter(tokens.into_iter().flatten().map(|token| token.text))
    };
    let own = code(text);
    others.iter().any(|other| code(other) == own)
}

/// Keeps only the preferred sources, if there is one.
fn prefer(
    sources: &mut Vec<&Entry>,
    is_preferred: impl Fn(&Entry) -> bool,
    why: Why,
    left_out: &mut Vec<LeftOut>,
) {
    let (preferred, others): (Vec<&Entry>, _) = sources.iter().partition(|it| is_preferred(it));
    if !preferred.is_empty() {
        left_out.extend(others.iter().map(|source| source.left_out(why.clone())));
        *sources = preferred;
    }
}

/// A source may leave the opening of files to one that it imports.
fn names_problem(source: &Entry, own: &Index, place: &Path) -> bool {
    let mut texts = [source].into_iter().chain(own.named_by(source, place)).filter_map(Entry::text);
    texts.any(|text| text.decoded.to_lowercase().contains(PROBLEM))
}

fn has_own_header(source: &Entry) -> bool {
    let is_own = |line: &str| line.replace(' ', "").starts_with("#include\"");
    source.source().is_some_and(|text| text.lines().any(is_own))
}

fn is_copy(source: &Entry, other: &Entry) -> bool {
    let named = |entry: &Entry| language::by_name(&entry.path).map(|language| language.id);
    // In another folder, the same text may include other headers.
    let has_same_headers = !has_own_header(source) || source.path.parent() == other.path.parent();
    has_same_headers && source.source() == other.source() && named(source) == named(other)
}

/// Any other file may hold a solution, as a text or a picture, so only no file at all earns 0.
fn without_source(first: &Entry, files: &[&Entry]) -> Version {
    let handed_in = files.iter().filter(|it| it.why_set_aside() != Some(&Why::Reports));
    let names = Vec::from_iter(handed_in.map(|it| it.name()));
    if names.is_empty() {
        return Version::without(first, NotGraded::Zero(ZeroMark::NothingHandedIn));
    }
    Version::without(first, Obstacle::NoSource(names).into())
}
