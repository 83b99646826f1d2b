//! A download from Microsoft Teams: `Submitted files/NAME/...`, with `Working files/NAME/...` beside it.

use super::tree::Entry;

const SUBMITTED: &str = "Submitted files";
const WORKING: &str = "Working files";

pub struct Download<'a> {
    /// A folder for each student who has submitted something, and whatever lies beside the two folders.
    pub submitted: Vec<&'a Entry>,
    /// A folder of drafts for each student.
    pub working: &'a [Entry],
}

/// The download that this folder is, or that is all that it holds.
pub fn download_in(folder: &Entry) -> Option<Download<'_>> {
    let named =
        |name: &str| folder.children().iter().find(|it| it.name().eq_ignore_ascii_case(name));
    let own = || folder.children().iter().filter(|child| child.why_set_aside().is_none());
    let Some(submitted) = named(SUBMITTED).filter(|it| it.is_folder()) else {
        let [only] = Vec::from_iter(own())[..] else { return None };
        return download_in(only);
    };
    let working = named(WORKING);
    let is_other =
        |it: &&Entry| it.path != submitted.path && working.is_none_or(|own| it.path != own.path);
    Some(Download {
        submitted: submitted.children().iter().chain(own().filter(is_other)).collect(),
        working: working.map_or(&[], Entry::children),
    })
}
