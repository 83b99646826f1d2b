//! Comparing paths, and finding the way from one to another.

use std::path::{Component, Path, PathBuf};

/// One spelling for all the paths that this system takes for the same. Links are not followed.
pub fn key(path: &Path) -> PathBuf {
    let mut short = PathBuf::new();
    for part in std::path::absolute(path).unwrap_or_default().components() {
        match part {
            Component::ParentDir => drop(short.pop()),
            _ if cfg!(windows) => short.push(part.as_os_str().to_ascii_lowercase()),
            _ => short.push(part),
        }
    }
    short
}

/// The path and the folders above it, the nearest first. Each is spelt as in `path` if it can be.
pub fn upwards(path: &Path) -> Vec<PathBuf> {
    let (own, absolute) = (key(path), std::path::absolute(path).unwrap_or_default());
    let typed = path.ancestors().map(|it| if it == Path::new("") { Path::new(".") } else { it });
    let all = typed.chain(absolute.ancestors());
    all.filter(|folder| own.starts_with(key(folder))).map(PathBuf::from).collect()
}

/// The folder in which this path lies, spelt as in `path` if it can be. A root lies in itself.
pub fn above(path: &Path) -> PathBuf {
    upwards(path).into_iter().find(|it| key(it) != key(path)).unwrap_or(path.into())
}

/// Whether the file or folder has this name in small letters, even if its path is only `.`.
pub fn is_named(path: &Path, name: &str) -> bool {
    key(path).ends_with(name)
}

/// The real place of a file or folder. For a path that leads into a zip, it is that of the zip.
pub fn real_place(path: &Path) -> Option<PathBuf> {
    upwards(path).iter().find_map(|it| it.canonicalize().ok())
}

/// The way from the folder `start` to `end`, which are both real places.
pub fn relative(start: &Path, end: &Path) -> PathBuf {
    let shared = start.components().zip(end.components()).take_while(|(a, b)| a == b).count();
    if shared == 0 {
        // On Windows, no way leads from one drive to another.
        return end.into();
    }
    let up = start.components().skip(shared).map(|_| Component::ParentDir);
    [Component::CurDir].into_iter().chain(up).chain(end.components().skip(shared)).collect()
}

/// The path as a text that leads to the same place on every system.
pub fn with_slashes(path: &Path) -> String {
    let text = super::names::shown(path);
    if path.is_absolute() {
        return text;
    }
    text.replace(std::path::MAIN_SEPARATOR, "/")
}

/// Where the `way` that `relative` gave leads from `start`, whether or not something still lies there.
pub fn joined(start: &Path, way: &Path) -> PathBuf {
    let mut end = start.to_path_buf();
    for part in way.components() {
        match part {
            Component::CurDir => {}
            Component::ParentDir => drop(end.pop()),
            _ => end.push(part),
        }
    }
    end
}
