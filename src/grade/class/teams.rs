//! A download from Microsoft Teams: `Submitted files/NAME/ASSIGNMENT/Version 1/...`, with
//! `Working files/NAME/ASSIGNMENT/...` beside it.
//!
//! Those two names decide. Teams translates them, so other names count too, but only if the folders
//! of several students have exactly that shape. Files never decide.

use super::tree::Entry;
use std::collections::HashSet;

pub struct Download<'a> {
    /// A folder for each student who has submitted something, and whatever lies around those.
    pub submitted: Vec<&'a Entry>,
    /// A folder of drafts for each student.
    pub working: &'a [Entry],
}

const SUBMITTED: &str = "Submitted files";

/// The download that this folder is, or that is the only folder in it.
pub fn download_in(folder: &Entry) -> Option<Download<'_>> {
    if folder.name().eq_ignore_ascii_case(SUBMITTED) {
        return Some(Download { submitted: folder.children().iter().collect(), working: &[] });
    }
    let folders = Vec::from_iter(folder.subfolders());
    let named =
        |name: &str| folders.iter().copied().find(|it| it.name().eq_ignore_ascii_case(name));
    let (submitted, working) = match (named(SUBMITTED), &folders[..]) {
        (Some(submitted), _) => (submitted, named("Working files")),
        (None, &[only]) if has_versions(only) => (only, None),
        (None, &[only]) => {
            let mut download = download_in(only)?;
            download.submitted.extend(folder.children().iter().filter(|it| !it.is_folder()));
            return Some(download);
        }
        (None, &[first, second]) if is_pair(first, second) => (first, Some(second)),
        (None, &[first, second]) if is_pair(second, first) => (second, Some(first)),
        _ => return None,
    };
    let is_beside =
        |it: &&Entry| it.path != submitted.path && working.is_none_or(|own| own.path != it.path);
    Some(Download {
        submitted: submitted
            .children()
            .iter()
            .chain(folder.children().iter().filter(is_beside))
            .collect(),
        working: working.map_or(&[], Entry::children),
    })
}

fn is_pair(submitted: &Entry, working: &Entry) -> bool {
    let assignments: HashSet<String> =
        folders_below(submitted, 2).iter().map(|it| it.name()).collect();
    let drafts = folders_below(working, 2);
    has_versions(submitted)
        && !has_versions(working)
        && (!drafts.is_empty() || !working.has_source())
        && drafts.iter().all(|it| assignments.contains(&it.name()))
}

/// Whether this holds several students, each with assignments that hold only numbered versions.
fn has_versions(folder: &Entry) -> bool {
    let is_version =
        |it: &Entry| it.name().rsplit_once(' ').is_some_and(|(_, nth)| nth.parse::<u32>().is_ok());
    let has_submitted = |student: &&Entry| !folders_below(student, 2).is_empty();
    let students = folders_below(folder, 1);
    students.iter().filter(|it| has_submitted(it)).count() > 1
        && folders_below(folder, 3).into_iter().all(is_version)
}

fn folders_below(folder: &Entry, depth: usize) -> Vec<&Entry> {
    (0..depth)
        .fold(vec![folder], |level, _| level.into_iter().flat_map(Entry::subfolders).collect())
}
