//! Which of one student's files are graded. No guess is made between two that may be the solution.

use super::left_out::{LeftOut, Why};
use super::tree::{Content, Entry};
use crate::grade::build::refusal::{NotGraded, Obstacle, Refusal};
use crate::grade::build::{language, Source};
use crate::grade::run::Channel;
use crate::system::error::{cannot_read, Error};
use crate::system::names::shown;
use crate::tools::export::{MODEL, SOLUTION};
use std::cmp::Reverse;
use std::path::{Path, PathBuf};

const MOST_VERSIONS: usize = 8;
/// A row names only this many unreadable files, since a zip with a password may have hundreds.
const MOST_UNREADABLE: usize = 3;
const PROBLEM: &str = "acoperire";
const OUR_SOLUTIONS: [&str; 3] = [MODEL, SOLUTION, include_str!("../../../examples/wrong.cpp")];

/// A file that may be a student's solution.
#[derive(Clone)]
pub struct Version {
    /// The path as the user knows it. It may lead through a zip.
    pub path: PathBuf,
    /// Where it can be opened, or why it cannot be graded.
    pub on_disk: Result<PathBuf, NotGraded>,
}

/// How many of a student's sources are not graded, for the reasons that the student's row must show.
#[derive(Clone, Copy, Default)]
pub struct SetAside {
    pub copies: usize,
    pub oldest: usize,
    pub ours: usize,
}

/// At least one version among all that a student `handed_in`. Other sources go into `left_out`.
pub fn choose(handed_in: &[&Entry], channel: Channel, left_out: &mut Vec<LeftOut>) -> Vec<Version> {
    if let [program @ Entry { content: Content::Program, .. }] = handed_in {
        return vec![version(program)];
    }
    let files: Vec<&Entry> = handed_in.iter().flat_map(|own| own_files(own, left_out)).collect();
    let mut sources: Vec<&Entry> = files.iter().copied().filter(|it| it.text().is_some()).collect();
    let in_text = |source: &Entry| names_problem_in_text(source, &files);
    let in_path = |source: &Entry| {
        let inner = handed_in.iter().find_map(|own| source.path.strip_prefix(&own.path).ok());
        shown(inner.unwrap_or(Path::new(""))).to_lowercase().contains(PROBLEM)
    };
    prefer(&mut sources, |it| !is_ours(it), Why::OurSolution, left_out);
    prefer(&mut sources, |it| !language::is_other(&it.path), Why::OtherLanguage, left_out);
    // A solution must name the problem only to open its files, and may leave that to a header.
    if channel == Channel::Files && sources.iter().any(|it| in_text(it) || in_path(it)) {
        let may_solve = |it: &Entry| in_text(it) || in_path(it) || has_own_header(it);
        prefer(&mut sources, may_solve, Why::OtherProblem, left_out);
    }
    // If there are too many, the likeliest are those that name this problem, and then the newest.
    sources.sort_by_cached_key(|it| (!in_text(it), !in_path(it), Reverse(numbers_in(&it.path))));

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
    let lookalikes = files.iter().copied().filter(|it| matches!(it.content, Content::Lookalike));
    if chosen.is_empty() {
        chosen.extend(lookalikes.take(MOST_UNREADABLE));
    } else {
        left_out.extend(lookalikes.map(|file| file.left_out(Why::UnknownLanguage)));
    }
    // A better version may be in what cannot be opened, so the student's row must show it.
    let is_unreadable =
        |it: &&Entry| matches!(it.content, Content::OtherArchive | Content::Unreadable(_));
    chosen.extend(files.iter().copied().filter(is_unreadable).take(MOST_UNREADABLE));
    if chosen.is_empty() {
        return vec![without_source(handed_in)];
    }
    chosen.into_iter().map(version).collect()
}

impl SetAside {
    pub fn among(left_out: &[LeftOut]) -> SetAside {
        let count = |is_it: fn(&Why) -> bool| left_out.iter().filter(|it| is_it(&it.why)).count();
        SetAside {
            copies: count(|why| matches!(why, Why::CopyOf(_))),
            oldest: count(|why| *why == Why::Older),
            ours: count(|why| *why == Why::OurSolution),
        }
    }
}

/// The numbers in a path. A later date, or a later version, has greater ones.
fn numbers_in(path: &Path) -> Vec<u64> {
    shown(path).split(|it: char| !it.is_ascii_digit()).filter_map(|it| it.parse().ok()).collect()
}

/// Whether this is one of our own solutions, apart from its comments and its spacing.
fn is_ours(entry: &Entry) -> bool {
    let text = entry.text().unwrap_or_default();
    let Some(language) = language::of(&entry.path, text) else { return false };
    let code = |text: &str| {
        let tokens = Source::new(language, text.into()).map(|source| source.all_tokens());
        Vec::from_iter(tokens.into_iter().flatten().map(|token| token.text))
    };
    let own = code(text);
    OUR_SOLUTIONS.iter().any(|ours| code(ours) == own)
}

/// The files in and below `entry`, without those that tools made.
fn own_files<'a>(entry: &'a Entry, left_out: &mut Vec<LeftOut>) -> Vec<&'a Entry> {
    if !entry.is_folder() {
        return vec![entry];
    }
    let mut files = Vec::new();
    for child in entry.children() {
        match entry.why_child_is_set_aside(child) {
            Some(reason) if child.has_source() => left_out.push(child.left_out(reason)),
            Some(_) => {}
            None => files.extend(own_files(child, left_out)),
        }
    }
    files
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

/// A script may leave the opening of files to a module beside it.
fn names_problem_in_text(source: &Entry, files: &[&Entry]) -> bool {
    let modules = language::imported_modules(source.text().unwrap_or_default());
    let is_used = |file: &Entry| {
        file.path == source.path
            || modules.iter().any(|module| module.split('.').next() == Some(&file.stem()))
    };
    let mut texts = files.iter().filter(|file| is_used(file)).filter_map(|file| file.text());
    texts.any(|text| text.to_lowercase().contains(PROBLEM))
}

fn has_own_header(source: &Entry) -> bool {
    let is_own = |line: &str| line.replace(' ', "").starts_with("#include\"");
    source.text().is_some_and(|text| text.lines().any(is_own))
}

fn is_copy(source: &Entry, other: &Entry) -> bool {
    let named = |entry: &Entry| language::by_name(&entry.path).map(|language| language.id);
    // In another folder, the same text may include other headers.
    let has_same_headers = !has_own_header(source) || source.path.parent() == other.path.parent();
    has_same_headers && source.text() == other.text() && named(source) == named(other)
}

fn version(file: &Entry) -> Version {
    let obstacle = match &file.content {
        Content::OtherArchive => Obstacle::OtherArchive,
        Content::Lookalike => Obstacle::UnknownLanguage,
        Content::Unreadable(why) => {
            Obstacle::Machine(Error::from(why.clone()).while_doing(cannot_read(&file.path)))
        }
        _ => return Version { path: file.path.clone(), on_disk: Ok(file.on_disk.clone()) },
    };
    Version { path: file.path.clone(), on_disk: Err(obstacle.into()) }
}

pub fn not_submitted(drafts: &Entry) -> Version {
    Version { path: drafts.path.clone(), on_disk: Err(NotGraded::Zero(Refusal::OnlyDrafts)) }
}

/// Any other file may hold a solution, as a text or a picture, so only no file at all earns 0.
fn without_source(handed_in: &[&Entry]) -> Version {
    let files = handed_in.iter().flat_map(|entry| entry.files());
    let names = Vec::from_iter(files.filter(|it| !it.is_saved()).map(Entry::name));
    let not_graded = match names[..] {
        [] => NotGraded::Zero(Refusal::NothingHandedIn),
        _ => Obstacle::NoSource(names).into(),
    };
    Version { path: handed_in[0].path.clone(), on_disk: Err(not_graded) }
}
