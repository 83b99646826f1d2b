//! From a tree of files to a list of students. Nothing here touches the disk.
//!
//! Where a layout can be read in two ways, it gets more rows rather than fewer. A needless row is
//! seen at once, while several students in one row would share the best of their marks.

use super::alphabet;
use super::left_out::{LeftOut, Renamed, Why};
use super::teams::{self, Download};
use super::tree::{Content, Entry};
use super::versions::{self, SetAside, Version};
use crate::grade::build::language;
use crate::grade::run::Channel;
use crate::system::names::{has_ending, is_hidden, shown, unused_name};
use std::collections::HashSet;
use std::path::{Path, PathBuf};

/// Moodle names each thing that is handed in as `NAME_123_assignsubmission_KIND`.
const MOODLE_MARK: &str = "_assignsubmission_";
const PROJECT_ENDINGS: [&str; 6] = ["cbp", "dev", "lpi", "sln", "vcxproj", "toml"];
/// Students hand in such files in place of a source, so one that lies alone gets a row.
const HANDED_IN_ENDINGS: [&str; 11] =
    ["doc", "docx", "odt", "rtf", "pdf", "html", "jpg", "jpeg", "png", "heic", "cbp"];
const PROJECT_NAMES: [&str; 6] = ["CMakeLists.txt", ".idea", ".vscode", ".venv", "venv", "obj"];
/// A folder with more sources is a class, even if the teacher has made a project in it.
const MOST_SOURCES_IN_PROJECT: usize = 4;

#[derive(Default)]
pub struct Roster {
    pub kind: Kind,
    pub students: Vec<Student>,
    /// Each entry of the class that has no row, and each source of a student that is not graded.
    pub left_out: Vec<LeftOut>,
    pub renamed: Vec<Renamed>,
    /// The number of files that are not graded, apart from hidden ones.
    pub passed_over: usize,
    /// The folders of the students who have submitted nothing.
    only_drafts: Vec<PathBuf>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Kind {
    /// One file.
    Program,
    /// One student's folder or zip.
    Project,
    #[default]
    Class,
}

#[derive(Clone, Default)]
pub struct Student {
    /// It differs from every other student's, even where letter case is ignored.
    pub name: String,
    /// The file, folder or zip that the student handed in.
    pub path: PathBuf,
    /// Where all that the student handed in can be opened.
    pub on_disk: Vec<PathBuf>,
    /// There is at least one.
    pub versions: Vec<Version>,
    pub set_aside: SetAside,
}

/// All that one student handed in.
type Work<'a> = Vec<&'a Entry>;

impl Roster {
    pub fn of_program(file: &Path) -> Roster {
        let name = shown(language::undisguised(file).file_stem().unwrap_or_default().as_ref());
        let versions = vec![Version { path: file.into(), on_disk: Ok(file.into()) }];
        let students = vec![Student { name, path: file.into(), versions, ..Student::default() }];
        Roster { kind: Kind::Program, students, ..Roster::default() }
    }

    /// Each entry is one student's, and the order is kept.
    pub fn of_students(entries: &[Entry], channel: Channel) -> Roster {
        let mut roster = Roster::default();
        let works = roster.works(entries.iter().collect());
        roster.enrol(&works, entries, channel);
        roster
    }

    /// The folder or zip is one student's, whatever it holds.
    pub fn of_project(root: &Entry, channel: Channel) -> Roster {
        let mut roster = Roster { kind: Kind::Project, ..Roster::default() };
        roster.enrol(&[vec![root]], root.children(), channel);
        roster
    }

    pub fn of_class(root: &Entry, channel: Channel) -> Roster {
        let mut roster = Roster::default();
        let works = roster.works_in(root);
        roster.enrol(&works, root.children(), channel);
        roster.students.sort_by_cached_key(|student| alphabet::key(&student.name));
        roster
    }

    fn works_in<'a>(&mut self, folder: &'a Entry) -> Vec<Work<'a>> {
        if is_project(folder) {
            self.kind = Kind::Project;
            return vec![vec![folder]];
        }
        let mut entries = Vec::new();
        let has_teams = self.add_entries(folder, &mut entries);
        let works = self.works(entries);
        if has_teams {
            return works;
        }
        let [only] = &works[..] else { return works };
        let wrapper = only[0];
        if !wrapper.has_source() || !wrapper.is_folder() || moodle_owner(wrapper).is_some() {
            return works;
        }
        // A lone folder is a class that is one level too deep, unless it is one student's project.
        let mut inner = Roster::default();
        let inner_works = inner.works_in(wrapper);
        if inner.kind == Kind::Project || inner_works.len() < 2 {
            self.kind = Kind::Project;
            return works;
        }
        let same = |zip: &&Entry| zip.left_out(Why::SameAs(wrapper.path.clone()));
        self.left_out.extend(only[1..].iter().map(same));
        self.left_out.extend(inner.left_out);
        self.only_drafts.extend(inner.only_drafts);
        inner_works
    }

    /// Adds what may be students' work in the folder. Returns whether any of it came from Teams.
    fn add_entries<'a>(&mut self, folder: &'a Entry, entries: &mut Vec<&'a Entry>) -> bool {
        let Some(Download { submitted, working }) = teams::download_in(folder) else {
            let mut has_teams = false;
            for child in folder.children() {
                if let Some(reason) = folder.why_child_is_set_aside(child) {
                    self.left_out.push(child.left_out(reason));
                } else if teams::download_in(child).is_some() {
                    has_teams |= self.add_entries(child, entries);
                } else {
                    entries.push(child);
                }
            }
            return has_teams;
        };
        for drafts in working.iter().filter(|it| it.why_set_aside().is_none()) {
            self.left_out.push(drafts.left_out(Why::Drafts));
            if drafts.is_folder() && submitted.iter().all(|it| it.name() != drafts.name()) {
                self.only_drafts.push(drafts.path.clone());
                entries.push(drafts);
            }
        }
        entries.extend(submitted.into_iter().filter(|it| !is_hidden(&it.name())));
        true
    }

    /// Groups the entries by student, and leaves out those that are nobody's solution.
    fn works<'a>(&mut self, entries: Vec<&'a Entry>) -> Vec<Work<'a>> {
        let mut works: Vec<Work> = Vec::new();
        for &entry in &entries {
            if let Some(reason) = why_no_student(entry, &entries) {
                self.left_out.push(entry.left_out(reason));
            } else if let Some(work) = works.iter_mut().find(|work| is_same_owner(work[0], entry)) {
                work.push(entry);
            } else {
                works.push(vec![entry]);
            }
        }
        works
    }

    fn enrol(&mut self, works: &[Work], all: &[Entry], channel: Channel) {
        for (work, name) in works.iter().zip(names(works)) {
            let earlier = self.left_out.len();
            let versions = match self.only_drafts.contains(&work[0].path) {
                true => vec![versions::not_submitted(work[0])],
                false => versions::choose(work, channel, &mut self.left_out),
            };
            self.students.push(Student {
                name,
                path: work[0].path.clone(),
                on_disk: work.iter().map(|entry| entry.on_disk.clone()).collect(),
                versions,
                set_aside: SetAside::among(&self.left_out[earlier..]),
            });
        }
        let versions = self.students.iter().flat_map(|student| &student.versions);
        let graded: HashSet<&PathBuf> = versions.map(|version| &version.path).collect();
        let visible = all.iter().filter(|entry| !is_hidden(&entry.name()));
        let files = visible.flat_map(Entry::files);
        self.passed_over = files.filter(|file| !graded.contains(&file.path)).count();
    }
}

fn why_no_student(entry: &Entry, siblings: &[&Entry]) -> Option<Why> {
    let is_test = |file: &&Entry| has_ending(&file.path, &["in", "out", "ok", "ans", "tsv"]);
    let its_source = siblings.iter().find(|other| {
        other.text().is_some() && other.path.with_extension("") == entry.path.with_extension("")
    });
    match entry.content {
        _ if moodle_owner(entry).is_some() => None,
        Content::Ours => Some(Why::Grader),
        Content::Report => Some(Why::Reports),
        Content::Other if its_source.is_none() && has_ending(&entry.path, &HANDED_IN_ENDINGS) => {
            None
        }
        Content::Other => Some(Why::NoSource),
        Content::Program => Some(Why::BuiltFrom(its_source?.name().into())),
        Content::Folder(_) if entry.files().len() > 2 && entry.files().iter().all(is_test) => {
            Some(Why::Tests)
        }
        _ => None,
    }
}

/// One student may have several of Moodle's entries, or a zip beside the folder that came out of it.
fn is_same_owner(first: &Entry, second: &Entry) -> bool {
    if first.path.parent() != second.path.parent() {
        return false;
    }
    match moodle_owner(first) {
        Some(owner) => moodle_owner(second) == Some(owner),
        None => first.is_folder() && second.is_folder() && first.stem() == second.stem(),
    }
}

/// The student's name and number, as in `Ana Pop_123`.
fn moodle_owner(entry: &Entry) -> Option<String> {
    Some(entry.name().split_once(MOODLE_MARK)?.0.to_string())
}

fn is_project(folder: &Entry) -> bool {
    let own =
        || folder.children().iter().filter(|child| folder.why_child_is_set_aside(child).is_none());
    let may_be_a_student = |child: &Entry| match child.content {
        Content::Folder(_) => child.has_source() || has_ending(&child.path, &["zip"]),
        Content::OtherArchive | Content::Unreadable(_) => true,
        _ => false,
    };
    let sources = own().filter(|child| child.text().is_some());
    let stems: Vec<String> = sources.map(|source| source.stem().to_lowercase()).collect();
    if own().any(may_be_a_student) || stems.is_empty() || stems.len() > MOST_SOURCES_IN_PROJECT {
        return false;
    }
    let has_project_file = folder.children().iter().any(|child| {
        has_ending(&child.path, &PROJECT_ENDINGS) || PROJECT_NAMES.contains(&&*child.name())
    });
    let has_main = stems.iter().any(|stem| stem == "main");
    if has_project_file {
        return stems.len() == 1 || has_main;
    }
    let has_other_folders = own().any(Entry::is_folder);
    !has_other_folders && (stems == ["main"] || stems == ["acoperire"])
}

/// Each student gets the shortest name that no other student could have.
fn names(works: &[Work]) -> Vec<String> {
    let choices = |work: &Work| match moodle_owner(work[0]) {
        Some(owner) => {
            let name = owner.rsplit_once('_').map_or(&*owner, |(name, _number)| name);
            [name.to_string(), owner.clone(), shown(&work[0].path)]
        }
        None => [work[0].stem(), work[0].name(), shown(&work[0].path)],
    };
    let all: Vec<[String; 3]> = works.iter().map(choices).collect();
    let mut taken = HashSet::new();
    let mut names = Vec::new();
    for own in &all {
        let is_unique = |&level: &usize| {
            let name = own[level].to_lowercase();
            all.iter().filter(|other| other[level].to_lowercase() == name).count() == 1
        };
        names.push(unused_name(&own[(0..2).find(is_unique).unwrap_or(2)], &mut taken));
    }
    names
}
