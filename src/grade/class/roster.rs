//! From the works in a class to its students, each with a name and the versions to grade.

use super::identity::Identity;
use super::imports::{Index, Reach};
use super::layout::{Kind, Layout, Reading, Work};
use super::left_out::{LeftOut, Renamed, Why};
use super::tree::Entry;
use super::versions::{Chooser, SetAside, Version};
use crate::grade::compile::language;
use crate::grade::run::Channel;
use crate::system::names::{shown, unused_name};
use crate::system::paths::key;
use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

#[derive(Default)]
pub struct Roster {
    pub kind: Kind,
    pub layout: Layout,
    pub students: Vec<Student>,
    /// Each entry of the class that has no row, and each source of a student that is not graded.
    pub left_out: Vec<LeftOut>,
    /// The students' other files that nothing uses. They are many, so they are listed only on request.
    pub unused: Vec<LeftOut>,
    pub renamed: Vec<Renamed>,
    /// The number of files that are neither graded nor imported, apart from hidden ones.
    pub passed_over: usize,
    /// What the graded sources import.
    pub imported: HashSet<PathBuf>,
}

#[derive(Clone, Default)]
pub struct Student {
    /// It differs from every other student's, even where letter case is ignored.
    pub name: String,
    pub identity: Identity,
    /// The file, folder or zip that the student handed in.
    pub path: PathBuf,
    /// True if that is a file by itself, and no folder or zip.
    pub is_loose_file: bool,
    /// True if the work is known to be one person's, for instance because Moodle has named it.
    pub is_recognised: bool,
    /// There is at least one.
    pub versions: Vec<Version>,
    pub set_aside: SetAside,
}

impl Roster {
    pub fn of_program(file: &Path) -> Roster {
        let name = shown(language::undisguised(file).file_stem().unwrap_or_default().as_ref());
        let versions = vec![Version::on_disk(file, file)];
        let identity = Identity::named(&name);
        let students = vec![Student {
            name,
            identity,
            path: file.into(),
            is_loose_file: true,
            versions,
            ..Student::default()
        }];
        Roster { kind: Kind::Program, students, ..Roster::default() }
    }

    /// The `roots` are all that the user has named.
    pub fn of(reading: Reading, roots: &[Entry], channel: Channel) -> Roster {
        let Reading { kind, layout, works, left_out } = reading;
        let mut roster = Roster { kind, layout, left_out, ..Roster::default() };
        let all = Vec::from_iter(roots.iter().flat_map(Entry::files));
        let nobodys: HashSet<&Path> = roster
            .left_out
            .iter()
            .filter(|it| matches!(it.why, Why::NoSource | Why::Imported))
            .map(|it| &*it.path)
            .collect();
        let shared =
            &Index::new(all.iter().copied().filter(|it| nobodys.contains(&*it.path)), |it| {
                it.path.clone()
            });
        let roots = &roots.iter().map(|root| key(&root.path)).collect();

        for (work, name) in works.iter().zip(names(&works, layout)) {
            let files = work.entries.iter().flat_map(|entry| entry.files());
            let reach = Reach { own: Index::new(files, |file| layout.place(file)), shared, roots };
            let choice = Chooser { work, layout, reach, channel }.choose();
            let label = layout.label(work.entries[0]);
            roster.students.push(Student {
                is_recognised: layout == Layout::Teams || label.is_some(),
                identity: label.map_or_else(|| Identity::named(&name), Identity::from),
                name,
                path: work.entries[0].path.clone(),
                is_loose_file: !work.entries[0].is_folder(),
                versions: choice.versions,
                set_aside: SetAside::among(&choice.left_out),
            });
            roster.left_out.extend(choice.left_out);
            roster.unused.extend(choice.unused);
            roster.imported.extend(choice.imported);
        }
        for entry in roster
            .left_out
            .iter_mut()
            .filter(|it| it.why == Why::NoSource && roster.imported.contains(&it.path))
        {
            entry.why = Why::Imported;
        }
        let versions = roster.students.iter().flat_map(|student| &student.versions);
        let used: HashSet<&PathBuf> =
            versions.map(|version| &version.path).chain(&roster.imported).collect();
        let visible = all.iter().filter(|file| file.why_set_aside() != Some(&Why::Hidden));
        roster.passed_over = visible.filter(|file| !used.contains(&file.path)).count();
        roster
    }

    /// The place of the student whose work is at this path, or has a part there.
    pub fn student_at(&self, path: &Path) -> Option<usize> {
        let path = key(path);
        self.students.iter().position(|student| {
            let mut versions = student.versions.iter();
            path.starts_with(key(&student.path)) || versions.any(|it| key(&it.path) == path)
        })
    }

    /// Leaves only the student at this `index`, and returns the classmates.
    pub fn keep_only(&mut self, index: usize) -> Vec<Student> {
        let student = self.students.remove(index);
        let is_own = |entry: &LeftOut| entry.path.starts_with(&student.path);
        self.left_out.retain(is_own);
        self.unused.retain(is_own);
        self.passed_over = self.left_out.len() + self.unused.len();
        self.renamed.clear();
        self.kind = Kind::Project;
        std::mem::replace(&mut self.students, vec![student])
    }
}

/// Each student gets the shortest name that no other student could have.
fn names(works: &[Work], layout: Layout) -> Vec<String> {
    let choices = |first: &Entry| match layout.label(first) {
        Some(label) => [label.student.clone(), format!("{}_{}", label.student, label.number)],
        None => [first.stem(), first.name()],
    };
    let mut uses: HashMap<(usize, String), usize> = HashMap::new();
    for (level, name) in
        works.iter().flat_map(|work| choices(work.entries[0]).into_iter().enumerate())
    {
        *uses.entry((level, name.to_lowercase())).or_default() += 1;
    }
    let mut taken = HashSet::new();
    let name = |first: &Entry| {
        let unique = choices(first)
            .into_iter()
            .enumerate()
            .find(|(level, name)| uses[&(*level, name.to_lowercase())] == 1);
        let name = unique.map_or_else(|| shown(&first.path), |(_, name)| name);
        unused_name(&name, &mut taken, str::to_lowercase)
    };
    works.iter().map(|work| work.entries[0]).map(name).collect()
}
