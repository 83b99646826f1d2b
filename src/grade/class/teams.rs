//! A download from Microsoft Teams: `Submitted files/NAME/ASSIGNMENT/Version 1/...`, with
//! `Working files/NAME/ASSIGNMENT/...` beside it. Teams translates those words, so the shape decides.

use super::tree::Entry;

pub struct Download<'a> {
    /// A folder for each student who has submitted something, and whatever lies beside the two folders.
    pub submitted: Vec<&'a Entry>,
    /// A folder of drafts for each student.
    pub working: &'a [Entry],
}

/// The download that this folder is, or that is all that it holds.
pub fn download_in(folder: &Entry) -> Option<Download<'_>> {
    let (folders, files): (Vec<_>, Vec<_>) = own(folder).into_iter().partition(|it| it.is_folder());
    let (submitted, working) = match folders[..] {
        [only] if is_submitted(only) => (only, None),
        [only] if files.is_empty() => return download_in(only),
        [first, second] if is_pair(first, second) => (first, Some(second)),
        [first, second] if is_pair(second, first) => (second, Some(first)),
        _ => return None,
    };
    Some(Download {
        submitted: submitted.children().iter().chain(files).collect(),
        working: working.map_or(&[], Entry::children),
    })
}

fn is_pair(submitted: &Entry, working: &Entry) -> bool {
    let assignments = below(submitted, 2);
    let is_assignment = |it: &&Entry| assignments.iter().any(|own| own.name() == it.name());
    is_submitted(submitted)
        && !is_submitted(working)
        && below(working, 1).iter().all(|it| it.is_folder())
        && below(working, 2).iter().all(is_assignment)
}

fn is_submitted(folder: &Entry) -> bool {
    let is_version = |it: &&Entry| {
        it.is_folder()
            && it.name().rsplit_once(' ').is_some_and(|(_, nth)| nth.parse::<u32>().is_ok())
    };
    let versions = below(folder, 3);
    [1, 2].iter().all(|&depth| below(folder, depth).iter().all(|it| it.is_folder()))
        && !versions.is_empty()
        && versions.iter().all(is_version)
}

/// The entries that lie this many levels below a folder.
fn below(folder: &Entry, depth: usize) -> Vec<&Entry> {
    (0..depth).fold(vec![folder], |level, _| level.into_iter().flat_map(own).collect())
}

fn own(folder: &Entry) -> Vec<&Entry> {
    folder.children().iter().filter(|child| child.why_set_aside().is_none()).collect()
}
