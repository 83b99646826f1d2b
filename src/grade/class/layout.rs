//! Which entries of a class are one student's.
//!
//! Where a class can be read in two ways, it gets more rows rather than fewer. A needless row is
//! seen at once, while several students in one row would share the best of their marks.

use super::flat::{self, Label};
use super::imports::Index;
use super::left_out::{LeftOut, Why};
use super::teams::{self, Download};
use super::tree::{is_test, Content, Entry};
use crate::system::names::has_ending;
use std::collections::{BTreeSet, HashMap, HashSet};
use std::path::{Path, PathBuf};

const PROJECT_ENDINGS: [&str; 6] = ["cbp", "dev", "lpi", "sln", "vcxproj", "toml"];
const PROJECT_NAMES: [&str; 6] = ["CMakeLists.txt", ".idea", ".vscode", ".venv", "venv", "obj"];
/// A folder with more sources is a class, even if the teacher has made a project in it.
const MOST_SOURCES_IN_PROJECT: usize = 4;
/// Students hand in such files in place of a source, so one that lies alone gets a row.
const HANDED_IN_ENDINGS: [&str; 11] =
    ["doc", "docx", "odt", "rtf", "pdf", "html", "jpg", "jpeg", "png", "heic", "cbp"];

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Kind {
    /// One file.
    Program,
    /// One student's folder or zip.
    Project,
    #[default]
    Class,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Layout {
    /// A file, a folder or a zip for each student.
    #[default]
    Plain,
    Teams,
    Moodle,
    Canvas,
    /// The work that a record has kept.
    Record,
}

#[derive(Default)]
pub struct Reading<'a> {
    pub kind: Kind,
    pub layout: Layout,
    pub works: Vec<Work<'a>>,
    /// The entries that are no student's.
    pub left_out: Vec<LeftOut>,
}

/// All that one student handed in.
pub struct Work<'a> {
    /// There is at least one.
    pub entries: Vec<&'a Entry>,
    /// Teams has the student's working files, and nothing that was submitted.
    pub is_only_drafts: bool,
}

impl Layout {
    /// A fixed name for programs to read.
    pub fn id(self) -> &'static str {
        match self {
            Layout::Plain => "plain",
            Layout::Teams => "teams",
            Layout::Moodle => "moodle",
            Layout::Canvas => "canvas",
            Layout::Record => "record",
        }
    }

    /// The layout that the names of these neighbours show.
    fn of(entries: &[&Entry]) -> Layout {
        let own = entries.iter().filter(|it| it.why_set_aside().is_none());
        let names = Vec::from_iter(own.map(|it| it.name()));
        if names.iter().any(|name| flat::moodle(name).is_some()) {
            Layout::Moodle
        } else if flat::is_from_canvas(&names) {
            Layout::Canvas
        } else {
            Layout::Plain
        }
    }

    /// Whose file this is, if its name tells.
    pub fn label(self, entry: &Entry) -> Option<Label> {
        match self {
            Layout::Moodle => flat::moodle(&entry.name()),
            Layout::Canvas => flat::canvas(&entry.name()),
            Layout::Plain | Layout::Teams | Layout::Record => None,
        }
    }

    /// Where the file would lie if each student had a folder, and each file its own name.
    pub fn place(self, file: &Entry) -> PathBuf {
        match self.label(file) {
            Some(label) => file.path.with_file_name(label.number).join(label.file),
            None => file.path.clone(),
        }
    }
}

impl<'a> Reading<'a> {
    /// All the `entries` are one student's.
    pub fn of_project(entries: Vec<&'a Entry>) -> Self {
        let layout = Layout::of(&entries);
        let works = vec![Work { entries, is_only_drafts: false }];
        Reading { kind: Kind::Project, layout, works, ..Reading::default() }
    }

    /// The folder is known to be a class, however few students it holds.
    pub fn of_known_class(folder: &'a Entry) -> Self {
        match teams::download_in(folder) {
            Some(download) => Reading::of_teams(download),
            None => Reading::of_entries(folder.children().iter().collect()),
        }
    }

    /// The folder may be a class, a folder around a class, or one student's project.
    pub fn of_class(folder: &'a Entry) -> Self {
        if is_project(folder) {
            return Reading::of_project(vec![folder]);
        }
        let mut outer = Reading::of_known_class(folder);
        let [Work { entries, .. }] = &outer.works[..] else { return outer };
        let wrapper = entries[0];
        if !wrapper.has_source() || !wrapper.is_folder() || outer.layout != Layout::Plain {
            return outer;
        }
        // A lone folder is a class that is one level too deep, unless it is one student's project.
        let mut inner = Reading::of_class(wrapper);
        if inner.kind == Kind::Project || inner.works.len() < 2 {
            return Reading { kind: Kind::Project, ..outer };
        }
        outer
            .left_out
            .extend(entries[1..].iter().map(|zip| zip.left_out(Why::SameAs(wrapper.path.clone()))));
        inner.left_out.splice(..0, outer.left_out);
        inner
    }

    fn of_teams(Download { submitted, working }: Download<'a>) -> Self {
        let names: HashSet<String> = submitted.iter().map(|it| it.name()).collect();
        let mut reading = Reading::with(Layout::Teams, submitted);
        for drafts in working {
            reading.left_out.push(drafts.left_out(Why::Drafts));
            if drafts.is_folder() && !names.contains(&drafts.name()) {
                reading.works.push(Work { entries: vec![drafts], is_only_drafts: true });
            }
        }
        reading
    }

    pub fn of_entries(entries: Vec<&'a Entry>) -> Self {
        Reading::with(Layout::of(&entries), entries)
    }

    /// Groups the entries by student, and leaves out those that are nobody's solution.
    fn with(layout: Layout, entries: Vec<&'a Entry>) -> Self {
        let mut reading = Reading { layout, ..Reading::default() };
        let sources = || entries.iter().copied().filter(|it| it.source().is_some());
        let modules = Index::new(sources(), |it| it.path.clone()).modules();
        let by_stem: HashMap<PathBuf, &Entry> =
            sources().map(|it| (it.path.with_extension(""), it)).collect();
        let mut places: HashMap<PathBuf, usize> = HashMap::new();
        for &entry in &entries {
            let label = layout.label(entry);
            let its_source = by_stem.get(&entry.path.with_extension("")).copied();
            if let (None, Some(why)) = (&label, why_no_student(entry, its_source, &modules)) {
                reading.left_out.push(entry.left_out(why));
                continue;
            }
            // A zip beside the folder that came out of it is the same student's.
            let owner = match label {
                Some(Label { student, number, .. }) => Some(format!("{student}_{number}")),
                None => entry.is_folder().then(|| entry.stem()),
            };
            let next = reading.works.len();
            let place = owner
                .map_or(next, |it| *places.entry(entry.path.with_file_name(it)).or_insert(next));
            if place == next {
                reading.works.push(Work { entries: Vec::new(), is_only_drafts: false });
            }
            reading.works[place].entries.push(entry);
        }
        reading
    }
}

/// The students whom Moodle, Canvas or Teams has named in these entries, at any depth.
pub fn students_named_in(entries: &[&Entry]) -> BTreeSet<String> {
    let layout = Layout::of(entries);
    let labels = entries.iter().filter_map(|entry| layout.label(entry));
    let mut students = BTreeSet::from_iter(labels.map(|label| label.student));
    for folder in entries.iter().filter(|entry| entry.is_folder()) {
        if let Some(Download { submitted, .. }) = teams::download_in(folder) {
            students.extend(submitted.iter().filter(|it| it.is_folder()).map(|it| it.name()));
        }
        students.extend(students_named_in(&Vec::from_iter(folder.children())));
    }
    students
}

fn why_no_student(
    entry: &Entry,
    its_source: Option<&Entry>,
    modules: &HashSet<&Path>,
) -> Option<Why> {
    match &entry.content {
        Content::SetAside(why) => Some(why.clone()),
        Content::Source(_) => modules.contains(&*entry.path).then_some(Why::Imported),
        Content::Other | Content::Text(_) => {
            let is_handed_in = its_source.is_none() && has_ending(&entry.path, &HANDED_IN_ENDINGS);
            (!is_handed_in).then_some(Why::NoSource)
        }
        Content::Program(_) => Some(Why::BuiltFrom(its_source?.name().into())),
        Content::Folder(_) => {
            let files = entry.files();
            (files.len() > 2 && files.iter().all(|file| is_test(&file.path))).then_some(Why::Tests)
        }
        Content::Lookalike(_) | Content::OtherArchive | Content::Unreadable(_) => None,
    }
}

fn is_project(folder: &Entry) -> bool {
    let modules = Index::new(folder.files(), |it| it.path.clone()).modules();
    let is_program = |file: &&Entry| file.source().is_some() && !modules.contains(&*file.path);
    let may_be_a_student = |child: &Entry| match child.content {
        Content::Folder(_) => {
            child.files().iter().any(is_program) || has_ending(&child.path, &["zip"])
        }
        Content::OtherArchive | Content::Unreadable(_) => true,
        _ => false,
    };
    let children = folder.children();
    let stems =
        Vec::from_iter(children.iter().filter(is_program).map(|it| it.stem().to_lowercase()));
    if children.iter().any(may_be_a_student)
        || stems.is_empty()
        || stems.len() > MOST_SOURCES_IN_PROJECT
    {
        return false;
    }
    let is_project_file =
        |it: &Entry| has_ending(&it.path, &PROJECT_ENDINGS) || PROJECT_NAMES.contains(&&*it.name());
    if children.iter().any(is_project_file) {
        return stems.len() == 1 || stems.iter().any(|stem| stem == "main");
    }
    // A folder without a source may be that of a student who handed in nothing.
    folder.subfolders().all(Entry::has_source) && (stems == ["main"] || stems == ["acoperire"])
}
