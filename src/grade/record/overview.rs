//! The two files that show a whole record. They are made anew from the results after every run.

use super::folder::Holding;
use super::ledger::{Ledger, Style, PAGE, TABLE};
use super::notices::{spared, Notices};
use super::roll::Roll;
use super::{pages, pairing};
use crate::grade::report::summary::Summary;
use crate::grade::report::table::write_csv;
use crate::message::Message;
use crate::system::digest::Digest;
use crate::system::error::{cannot_write, Error};
use crate::system::patience::may_be_in_use;
use std::io;
use std::path::Path;

pub fn renew(ledger: &mut Ledger, roll: &Roll, style: Style, notices: &mut Notices) {
    notices.notes.extend(flaws(roll));
    let summaries = summaries(roll);
    let mut table = Vec::new();
    write_csv(&mut table, &summaries, style.decimals, style.locale)
        .expect("writing to memory cannot fail");
    let page = pages::class::html(roll, &summaries, &Digest::of([&table]), style.locale);
    for (name, bytes) in [(TABLE, table), (PAGE, page.into())] {
        let path = roll.root.join(name);
        match ledger.write(name, &bytes) {
            Ok(written) if written != name => notices.notes.push(spared(&path, &written)),
            Ok(_) => {}
            Err(error) => notices.failures.push(not_renewed(&path, error)),
        }
    }
}

fn not_renewed(path: &Path, error: io::Error) -> Error {
    let is_in_use = may_be_in_use(&error);
    let why = Error::from(error).while_doing(cannot_write(path)).whole();
    if !is_in_use {
        return why.into();
    }
    say!(
        "{why}; if it is open, as in Excel, close it and grade again. The students' results are safe",
        "{why}; dacă este deschis, de exemplu în Excel, închide-l și evaluează din nou. Rezultatele \
         elevilor sunt în siguranță",
        why
    )
    .into()
}

/// What keeps the table from having exactly one row for each student.
fn flaws(roll: &Roll) -> Vec<Message> {
    let mut notes = Vec::new();
    let mut old = 0;
    for folder in &roll.folders {
        match &folder.holding {
            Holding::Unreadable(why) => {
                let (name, why) = (folder.name(), why.whole());
                notes.push(say!(
                    "{name} is not in {TABLE}: {why}",
                    "{name} lipsește din {TABLE}: {why}",
                    why
                ));
            }
            Holding::Old => old += 1,
            Holding::Nothing | Holding::Result(_) => {}
        }
    }
    if old > 0 {
        notes.push(say!(
            "students whom an earlier release saved are not in {TABLE} until they are graded again: {old}",
            "elevii salvați de o versiune mai veche intră în {TABLE} abia după o nouă evaluare: {old}"
        ));
    }
    for twins in pairing::twins(&roll.people()) {
        let (first, names) = (roll.folders[twins[0]].name(), roll.names_at(&twins));
        notes.push(say!(
            "the folders {names} are one student's; new work goes to {first}, so move the rest out",
            "folderele {names} sunt ale aceluiași elev; lucrările noi ajung în {first}, deci mută restul",
            names
        ));
    }
    notes
}

/// One for each folder with a result. A row that was not graded as most were says how it was.
fn summaries(roll: &Roll) -> Vec<Summary> {
    let setups = roll.setups();
    let mut summaries = Vec::new();
    for (folder, result) in roll.results() {
        let mut summary = Summary { name: folder.name(), ..result.summary.clone() };
        if result.setup != *setups[0].shared {
            let setup = result.setup.in_words();
            summary.remark(say!(
                "graded with different tests or limits: {setup}",
                "evaluat cu alte teste sau limite: {setup}",
                setup
            ));
        }
        summaries.push(summary);
    }
    summaries
}
