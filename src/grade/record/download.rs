//! Whether a download has something new for a student.
//!
//! Moodle and Teams keep the old file when a student sends a better one by e-mail. So a download's
//! work is compared with what the last download held, and not only with the current work.

use super::entry::Origin;
use super::folder::Folder;
use super::result::SavedResult;
use super::work;
use crate::grade::class::Student;
use crate::system::digest::Digest;
use std::path::Path;

/// Whether the `folder` has another work than the `downloaded` one, and must keep it.
pub fn is_outdated(downloaded: &Student, folder: &Folder) -> bool {
    let digest = work::digest(downloaded);
    folder.work_digest().is_some_and(|current| current != digest)
        && (work::is_nothing(downloaded) || last(folder) == Some(digest))
}

/// What the result of this work must note as the last download. Until a download holds a work for
/// the student, the first work stands in.
pub fn last_after(student: &Student, origin: Origin, folder: &Folder) -> Digest {
    if origin == Origin::Download && !work::is_nothing(student) {
        return work::digest(student);
    }
    last(folder).unwrap_or_else(|| work::digest(student))
}

/// Releases before 1.3 noted no download, so their newest result that lay in a class stands in.
fn last(folder: &Folder) -> Option<Digest> {
    if let Some(noted) = &folder.result()?.download_sha256 {
        return Some(noted.clone());
    }
    let earlier = folder.earlier();
    let mut newest_first = [folder].into_iter().chain(earlier.iter().rev());
    let downloaded = newest_first.find(|it| it.result().is_some_and(lay_in_class));
    downloaded.or(earlier.first()).unwrap_or(folder).work_digest()
}

/// A late work left `classes` and `path_in_class` as they were, so its own path does not fit them.
fn lay_in_class(result: &SavedResult) -> bool {
    let path = result.summary.path.replace('\\', "/");
    let is_on_path = |class: &String| match Path::new(class).file_name() {
        Some(name) => Path::new(&path).iter().any(|part| part == name),
        // The class is the record's own folder, or one above it.
        None => true,
    };
    Path::new(&path).ends_with(&result.path_in_class) && result.classes.iter().any(is_on_path)
}
