//! The one reader of folders and zips. It sees both as locations, so it cannot treat them differently.

use super::clutter;
use super::left_out::{LeftOut, Renamed, Why};
use super::location::{Child, Location};
use super::saved::is_saved;
use super::tree::{is_archive, is_test, Content, Entry, Text};
use crate::grade::compile::{self, language, looks_runnable, text_of};
use crate::system::error::{no_temporary_folder, Context, Result};
use crate::system::interrupt;
use crate::system::names::{has_ending, plain_file_name, split_ending};
use std::path::{Path, PathBuf};
use tempfile::TempDir;

/// A zip may hold itself, so only this many are opened inside one another.
const MOST_NESTED_ZIPS: usize = 3;
const MOST_NESTED_FOLDERS: usize = 40;
/// Far more than any judge takes.
const MOST_MIB_IN_SOURCE: u64 = 4;
/// Texts are kept in memory, up to this size in all.
const MOST_MIB_KEPT: u64 = 512;
/// Of a file that is not named like a source, no more is read than this.
const TELLING_BYTES: u64 = 1 << 18;
/// A source may include a file with such an ending.
const INCLUDED_ENDINGS: [&str; 6] = ["h", "hh", "hpp", "hxx", "inc", "pp"];
/// Every release of this program holds these words of its help.
const OUR_WORDS: &str = "Cover at least half of each of N intervals with at most K intervals";

#[derive(Default)]
pub struct Gatherer {
    /// They hold the programs that came in zips.
    pub temporary: Vec<TempDir>,
    /// The sources, programs and zips that were read from the disk.
    pub files: Vec<PathBuf>,
    pub litter: Vec<LeftOut>,
    pub renamed: Vec<Renamed>,
    /// The real places of the files and folders that this command itself uses.
    ours: Vec<PathBuf>,
    /// The real places of the folders that are being read. A link back to one is not followed.
    open_folders: Vec<PathBuf>,
    bytes_kept: u64,
}

/// What lies around a file or a folder.
#[derive(Clone, Copy, Default)]
struct Around<'a> {
    folders: usize,
    zips: usize,
    /// The innermost zip.
    zip: Option<&'a Path>,
    is_in_build_folder: bool,
}

impl Gatherer {
    pub fn new(ours: &[&Path]) -> Self {
        let ours = ours.iter().filter_map(|path| path.canonicalize().ok()).collect();
        Gatherer { ours, ..Gatherer::default() }
    }

    /// The user has named this folder or archive, so it is not set aside, whatever it is.
    pub fn class(&mut self, path: &Path) -> Entry {
        let location = Location::OnDisk(path.into());
        let content = if location.is_folder() {
            self.folder(path, &location, Around::default())
        } else {
            self.file(path, &location, Around::default())
        };
        // The folder `.` takes its name from where it is.
        let named = if path.file_name().is_none() { path.canonicalize().ok() } else { None };
        entry(named.unwrap_or(path.into()), content)
    }

    pub fn student(&mut self, path: &Path) -> Entry {
        entry(path.into(), self.content(path, &Location::OnDisk(path.into()), Around::default()))
    }

    fn is_ours(&self, path: &Path) -> bool {
        !self.ours.is_empty() && path.canonicalize().is_ok_and(|it| self.ours.contains(&it))
    }

    fn content(&mut self, path: &Path, location: &Location, around: Around) -> Result<Content> {
        interrupt::check()?;
        if matches!(location, Location::OnDisk(on_disk) if self.is_ours(on_disk)) {
            return Ok(Content::SetAside(Why::Grader));
        }
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let content = if location.is_folder() {
            let is_in_build_folder = around.is_in_build_folder || clutter::is_build_folder(&name);
            self.folder(path, location, Around { is_in_build_folder, ..around })?
        } else {
            self.file(path, location, around)?
        };
        let Content::Folder(children) = &content else { return Ok(content) };
        Ok(clutter::of_listed_folder(&name, children).map_or(content, Content::SetAside))
    }

    fn folder(&mut self, path: &Path, location: &Location, around: Around) -> Result<Content> {
        if around.folders == MOST_NESTED_FOLDERS {
            fail!(
                "it lies more than {MOST_NESTED_FOLDERS} folders deep",
                "se află la peste {MOST_NESTED_FOLDERS} de foldere adâncime"
            );
        }
        let listing = location.children()?;
        let open = self.open_folders.len();
        if let Location::OnDisk(on_disk) = location {
            let real = on_disk.canonicalize()?;
            if self.open_folders.contains(&real) {
                return Ok(Content::Other);
            }
            self.open_folders.push(real);
        }
        let children =
            self.children(path, &listing, Around { folders: around.folders + 1, ..around });
        self.open_folders.truncate(open);
        location.refuse_too_many()?;
        Ok(Content::Folder(children))
    }

    fn children(&mut self, folder: &Path, listing: &[Child], around: Around) -> Vec<Entry> {
        let has_tool_mark =
            listing.iter().any(|it| clutter::is_tool_mark(&it.name.to_string_lossy()));
        let mut children = Vec::new();
        for namesakes in listing.chunk_by(|first, second| first.name == second.name) {
            for (nth, Child { name, location }) in (1..).zip(namesakes) {
                let (mut path, name) = (folder.join(name), name.to_string_lossy());
                if clutter::is_litter(&name) {
                    self.litter.push(LeftOut { path, why: Why::Litter });
                    continue;
                }
                if let (2.., Some(zip)) = (nth, around.zip) {
                    let (stem, ending) = split_ending(&name);
                    let new_name = PathBuf::from(format!("{stem} ({nth}){ending}"));
                    let name = path.strip_prefix(zip).unwrap_or(&path).into();
                    path.set_file_name(&new_name);
                    self.renamed.push(Renamed { zip: zip.into(), name, new_name });
                }
                let why = if location.is_folder() {
                    clutter::of_folder(&name, has_tool_mark)
                } else {
                    clutter::of_file(&name)
                };
                let content = why.map_or_else(
                    || self.content(&path, location, around),
                    |why| Ok(Content::SetAside(why)),
                );
                children.push(entry(path, content));
            }
        }
        children
    }

    fn file(&mut self, path: &Path, location: &Location, around: Around) -> Result<Content> {
        let content = if has_ending(path, &["zip"]) && around.zips <= MOST_NESTED_ZIPS {
            self.folder(
                path,
                &location.unzipped()?,
                Around { zips: around.zips + 1, zip: Some(path), ..around },
            )?
        } else if is_archive(path) {
            Content::OtherArchive
        } else if language::is_source(path) {
            Content::Source(self.whole_text(location)?)
        } else if has_ending(path, &INCLUDED_ENDINGS) {
            Content::Text(self.whole_text(location)?)
        } else {
            self.by_its_start(path, location, around)?
        };
        let is_handed_in =
            !matches!(content, Content::Other | Content::Text(_) | Content::SetAside(_));
        match location {
            Location::OnDisk(on_disk) if is_handed_in => self.files.push(on_disk.clone()),
            _ => {}
        }
        Ok(content)
    }

    fn by_its_start(
        &mut self,
        path: &Path,
        location: &Location,
        around: Around,
    ) -> Result<Content> {
        let start = location.start(TELLING_BYTES)?;
        if looks_runnable(path, &start) {
            return if around.is_in_build_folder {
                Ok(Content::Other)
            } else {
                self.program(path, location)
            };
        }
        let text = text_of(&start);
        Ok(if is_saved(path, &text) {
            Content::SetAside(Why::Reports)
        } else if text.contains('\0') {
            Content::Other
        } else if language::of(path, &text).is_some() {
            Content::Source(self.whole_text(location)?)
        } else if text.contains("#include") || text.contains("main(") {
            Content::Lookalike(self.whole_text(location)?)
        } else if is_test(path) || start.len() as u64 == TELLING_BYTES {
            Content::Other
        } else {
            Content::Text(self.kept(start)?)
        })
    }

    fn program(&mut self, path: &Path, location: &Location) -> Result<Content> {
        let on_disk = location.on_disk(|| {
            let folder = TempDir::with_prefix("acoperire-").context(no_temporary_folder)?;
            let ending = plain_file_name(&path.extension().unwrap_or_default().to_string_lossy());
            let spare = folder.path().join("program").with_extension(ending);
            self.temporary.push(folder);
            Ok(spare)
        })?;
        let is_grader = String::from_utf8_lossy(&compile::read(&on_disk)?).contains(OUR_WORDS);
        Ok(if is_grader { Content::SetAside(Why::Grader) } else { Content::Program(on_disk) })
    }

    fn whole_text(&mut self, location: &Location) -> Result<Text> {
        let bytes = location.start((MOST_MIB_IN_SOURCE << 20) + 1)?;
        if bytes.len() as u64 > MOST_MIB_IN_SOURCE << 20 {
            fail!(
                "it has more than {MOST_MIB_IN_SOURCE} MiB, which no judge takes",
                "are peste {MOST_MIB_IN_SOURCE} MiB, mai mult decât primește un evaluator"
            );
        }
        self.kept(bytes)
    }

    fn kept(&mut self, bytes: Vec<u8>) -> Result<Text> {
        self.bytes_kept += bytes.len() as u64;
        if self.bytes_kept > MOST_MIB_KEPT << 20 {
            fail!(
                "the class has more than {MOST_MIB_KEPT} MiB of text; grade it in parts",
                "clasa are peste {MOST_MIB_KEPT} MiB de text; evalueaz-o pe bucăți"
            );
        }
        Ok(Text { decoded: text_of(&bytes), bytes })
    }
}

fn entry(path: PathBuf, content: Result<Content>) -> Entry {
    Entry { path, content: content.unwrap_or_else(|error| Content::Unreadable(error.whole())) }
}
