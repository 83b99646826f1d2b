//! `--student NAME`: a name that a person typed. No file's name changes whom it means.

use super::advice::typed;
use super::arrival::Arrival;
use super::entry::Origin;
use super::pairing::{self, Match};
use super::roll::Roll;
use crate::grade::class::alphabet::{folded, sorted_words};
use crate::grade::class::{Class, Identity, Kind, Layout};
use crate::system::error::Result;
use crate::system::names::shown;
use crate::system::paths::key;
use std::path::{is_separator, Path};

/// The `class` has one student, who gets this `name`.
pub fn named(mut class: Class, name: &str) -> Class {
    class.roster.kind = Kind::Project;
    class.roster.students[0].name = name.into();
    class
}

/// The one work of the `class` is that of the student with this `name`, who may be new.
pub fn arrival(class: Class, name: &str, roll: &Roll) -> Result<Arrival> {
    let place = find(name, roll)?;
    let name = place.map_or(without_last_slash(name).into(), |it| roll.folders[it].name());
    let mut class = named(class, &name);
    // The label of an earlier work may have the number of an earlier assignment.
    let is_earlier = class.roster.layout == Layout::Record;
    let student = &mut class.roster.students[0];
    let label = if is_earlier { None } else { own_label(&student.path, &name, place, roll) };
    student.identity = label.unwrap_or(Identity::named(&name));
    Ok(Arrival::new(class, Origin::Told))
}

/// The place in the roll of the student whom the `name` means. There is none for a new student.
pub fn find(name: &str, roll: &Roll) -> Result<Option<usize>> {
    let (name, people, root) = (without_last_slash(name), roll.people(), typed(&roll.root));
    let (found, path) = (pairing::by_folder(name, &people), Path::new(name));
    if let Match::Known(place) = found {
        return Ok(Some(place));
    }
    if let Some(place) = roll.place_of(path) {
        return Ok(Some(place));
    }
    let folder = path.parent().filter(|folder| *folder != Path::new(""));
    let last_name = shown(path.file_name().unwrap_or_default().as_ref());
    match (folder, pairing::by_folder(&last_name, &people)) {
        (Some(folder), Match::Known(place)) if key(folder) == key(&roll.root) => {
            return Ok(Some(place))
        }
        // A name may have a slash in it, but not after a folder or before a known name.
        (Some(folder), found) if folder.is_dir() || found != Match::New => fail!(
            "{name} is no student's folder in {root}; give --student the name alone",
            "{name} nu este folderul unui elev din {root}; scrie după --student doar numele"
        ),
        _ => {}
    }
    let words = sorted_words(name);
    let alike = match found {
        Match::Unclear(places) => places,
        _ => Vec::from_iter((0..people.len()).filter(|&it| people[it].has_words(&words))),
    };
    let Some(&first) = alike.first() else { return Ok(None) };
    let (names, first) = (roll.names_at(&alike), &people[first].name);
    fail!(
        "{root} has no folder of {name}, but it has {names}. Nothing was saved. Type the name as it \
         stands there, as in --student \"{first}\". For another student, add a word to the name, \
         and rename the folder afterwards",
        "în {root} nu există folderul {name}, dar există {names}. Nu am salvat nimic. Scrie numele \
         ca acolo, de exemplu --student \"{first}\". Pentru alt elev, adaugă un cuvânt la nume și \
         redenumește apoi folderul",
        names
    )
}

/// A shell adds a slash when it completes the name of a folder.
fn without_last_slash(name: &str) -> &str {
    name.strip_suffix(is_separator).filter(|rest| !rest.is_empty()).unwrap_or(name)
}

/// The label of Moodle or Canvas on this `work`, if it is the student's own. The record remembers
/// it, because that is how a teacher tells two namesakes apart.
fn own_label(work: &Path, name: &str, place: Option<usize>, roll: &Roll) -> Option<Identity> {
    let file_name = shown(work.file_name()?.as_ref());
    let label = Identity::in_label(&file_name)?;
    let others = roll.folders.iter().enumerate().filter(|(other, _)| Some(*other) != place);
    let others = others.filter_map(|(_, folder)| folder.identity());
    let namesakes = Vec::from_iter(others.filter(|it| folded(&it.name) == folded(&label.name)));
    if namesakes.iter().any(|other| other.number == label.number) {
        return None;
    }
    // Canvas joins the words of a name, in an order of its own.
    if letters(&label.name) == letters(name) {
        return Some(label);
    }
    // A name such as `tema_2026_0328_v1.cpp` only looks like a label from Canvas.
    let is_real = Identity::in_moodle_label(&file_name).is_some() || !namesakes.is_empty();
    (is_real && namesakes.iter().all(|other| other.number.is_some())).then_some(label)
}

fn letters(name: &str) -> Vec<char> {
    let mut letters = Vec::from_iter(sorted_words(name).concat().chars());
    letters.retain(|letter| letter.is_alphabetic());
    letters.sort();
    letters
}
