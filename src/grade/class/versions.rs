//! Which of one student's files are graded. No guess is made between two that may be the solution.

use super::tree::{Content, Entry, Unreadable};
use crate::grade::language;
use crate::grade::refusal::{NotGraded, Refusal};
use crate::grade::run::Channel;
use crate::system::names::shown;
use crate::text::listed;
use std::fmt;
use std::path::{Path, PathBuf};

const MOST_VERSIONS: usize = 8;
/// A row names only this many unreadable files, since a zip with a password may have hundreds.
const MOST_UNREADABLE: usize = 3;
pub const UNPACK_IT: &str = "is an archive that cannot be opened here; unpack it, and grade again";
pub const LOOKS_LIKE_A_SOURCE: &str =
    "looks like a source; give it the ending of its language, and grade again";
const PROBLEM: &str = "acoperire";

/// A file that may be a student's solution.
#[derive(Clone)]
pub struct Version {
    /// The path as the user knows it. It may lead through a zip.
    pub path: PathBuf,
    /// Where it can be opened, or why it cannot be graded.
    pub on_disk: Result<PathBuf, Obstacle>,
}

#[derive(Clone)]
pub enum Obstacle {
    Students(Refusal),
    /// The file may be right, but this machine or this grader cannot open it.
    Ours(String),
}

impl From<Obstacle> for NotGraded {
    fn from(obstacle: Obstacle) -> Self {
        match obstacle {
            Obstacle::Students(refusal) => refusal.into(),
            Obstacle::Ours(why) => anyhow::Error::msg(why).into(),
        }
    }
}

/// A file or folder that is not graded.
pub struct LeftOut {
    pub path: PathBuf,
    /// The rest of a sentence that starts with the path.
    pub reason: String,
}

impl LeftOut {
    pub fn new(entry: &Entry, reason: impl ToString) -> LeftOut {
        LeftOut { path: entry.path.clone(), reason: reason.to_string() }
    }
}

impl fmt::Display for LeftOut {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", shown(&self.path), self.reason)
    }
}

/// At least one version among all that a student `handed_in`. Other sources go into `left_out`.
pub fn choose(handed_in: &[&Entry], channel: Channel, left_out: &mut Vec<LeftOut>) -> Vec<Version> {
    if let [program @ Entry { content: Content::Program, .. }] = handed_in {
        return vec![version(program)];
    }
    let files: Vec<&Entry> = handed_in.iter().flat_map(|own| own_files(own, left_out)).collect();
    let lookalikes = files.iter().filter(|it| matches!(it.content, Content::Lookalike));
    left_out.extend(lookalikes.map(|file| LeftOut::new(file, LOOKS_LIKE_A_SOURCE)));
    let mut sources: Vec<&Entry> = files.iter().copied().filter(|it| it.text().is_some()).collect();
    let in_text = |source: &Entry| names_problem_in_text(source, &files);
    let in_path = |source: &Entry| {
        let inner = handed_in.iter().find_map(|own| source.path.strip_prefix(&own.path).ok());
        shown(inner.unwrap_or(Path::new(""))).to_lowercase().contains(PROBLEM)
    };
    let is_gradable = |source: &Entry| language::of(&source.path).is_some();
    prefer(&mut sources, is_gradable, "is in a language that cannot be graded", left_out);
    // A solution must name the problem only to open its files, and may leave that to a header.
    if channel == Channel::Files && sources.iter().any(|it| in_text(it) || in_path(it)) {
        let may_solve = |it: &Entry| in_text(it) || in_path(it) || has_own_header(it);
        prefer(&mut sources, may_solve, "does not name this problem", left_out);
    }
    // If there are too many, those that name this problem are the likeliest.
    sources.sort_by_key(|source| (!in_text(source), !in_path(source)));

    let mut chosen: Vec<&Entry> = Vec::new();
    for source in sources {
        if let Some(twin) = chosen.iter().find(|known| is_copy(source, known)) {
            left_out.push(LeftOut::new(source, format!("is a copy of {}", shown(&twin.path))));
        } else if chosen.len() == MOST_VERSIONS {
            let reason = format!("is not among the {MOST_VERSIONS} versions that are graded");
            left_out.push(LeftOut::new(source, reason));
        } else {
            chosen.push(source);
        }
    }
    // A better version may be in what cannot be opened, so the student's row must show it.
    let is_unreadable =
        |it: &&Entry| matches!(it.content, Content::OtherArchive | Content::Unreadable(_));
    chosen.extend(files.iter().copied().filter(is_unreadable).take(MOST_UNREADABLE));
    if chosen.is_empty() {
        return vec![without_source(handed_in[0], &files)];
    }
    chosen.into_iter().map(version).collect()
}

/// The files in and below `entry`, without those that tools made.
fn own_files<'a>(entry: &'a Entry, left_out: &mut Vec<LeftOut>) -> Vec<&'a Entry> {
    if !entry.is_folder() {
        return vec![entry];
    }
    let mut files = Vec::new();
    for child in entry.children() {
        match entry.why_child_is_set_aside(child) {
            Some(reason) if child.has_source() => left_out.push(LeftOut::new(child, reason)),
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
    reason: &str,
    left_out: &mut Vec<LeftOut>,
) {
    let (preferred, others): (Vec<&Entry>, _) = sources.iter().partition(|it| is_preferred(it));
    if !preferred.is_empty() {
        left_out.extend(others.iter().map(|source| LeftOut::new(source, reason)));
        *sources = preferred;
    }
}

/// A script may leave the opening of files to a module beside it.
fn names_problem_in_text(source: &Entry, files: &[&Entry]) -> bool {
    let modules = language::imported_files(source.text().unwrap_or_default());
    let is_used = |file: &Entry| {
        file.path == source.path
            || modules.iter().any(|module| file.path == source.path.with_file_name(module))
    };
    let mut texts = files.iter().filter(|file| is_used(file)).filter_map(|file| file.text());
    texts.any(|text| text.to_lowercase().contains(PROBLEM))
}

fn has_own_header(source: &Entry) -> bool {
    let is_own = |line: &str| line.replace(' ', "").starts_with("#include\"");
    source.text().is_some_and(|text| text.lines().any(is_own))
}

fn is_copy(source: &Entry, other: &Entry) -> bool {
    let endings = |entry: &Entry| language::of(&entry.path).map(|language| language.endings);
    // In another folder, the same text may include other headers.
    let has_same_headers = !has_own_header(source) || source.path.parent() == other.path.parent();
    has_same_headers && source.text() == other.text() && endings(source) == endings(other)
}

fn version(file: &Entry) -> Version {
    let name = shown(&file.path);
    let on_disk = match &file.content {
        Content::OtherArchive => Err(Obstacle::Ours(format!("{name} {UNPACK_IT}"))),
        Content::Unreadable(Unreadable { why, is_damaged }) => {
            let detail = format!("cannot read {name}: {why}");
            Err(match is_damaged {
                true => Obstacle::Students(Refusal::new(format!("cannot be read: {why}"), detail)),
                false => Obstacle::Ours(detail),
            })
        }
        _ => Ok(file.on_disk.clone()),
    };
    Version { path: file.path.clone(), on_disk }
}

pub fn not_submitted(drafts: &Entry) -> Version {
    let refusal =
        Refusal::new("nothing was submitted", "there are only working files, which are not graded");
    Version { path: drafts.path.clone(), on_disk: Err(Obstacle::Students(refusal)) }
}

/// The other `files` are named, because a solution may be among them as a text or a picture.
fn without_source(work: &Entry, files: &[&Entry]) -> Version {
    let names: Vec<String> = files.iter().map(|file| file.name()).collect();
    let only = if names.is_empty() { String::new() } else { format!(", only {}", listed(&names)) };
    let why = format!("there is no source file in {}{only}", shown(&work.path));
    let refusal = Refusal::new(format!("no source file{only}"), why);
    Version { path: work.path.clone(), on_disk: Err(Obstacle::Students(refusal)) }
}
