//! What a run has changed in the record of a class.

use super::summary::Summary;
use crate::message::Message;

#[derive(Clone, Default)]
pub struct Changes {
    pub marks: Vec<ChangedMark>,
    pub new: Vec<String>,
    /// Those who keep another work than the one in the download.
    pub kept: Vec<String>,
    /// Those who are in the record, and not in the download.
    pub absent: Vec<String>,
    /// Those who were known by their name alone, each with the old and the new number.
    pub renumbered: Vec<String>,
}

/// Two totals that differ. `None` stands for no mark.
#[derive(Clone)]
pub struct ChangedMark {
    name: String,
    before: Option<f64>,
    now: Option<f64>,
    /// The command that brings back the earlier work, if that was another one.
    way_back: Option<Message>,
}

impl Changes {
    /// Notes how a student's `new` result differs from the `old` one.
    pub fn note(&mut self, old: &Summary, new: &Summary, way_back: Option<Message>) {
        let (name, before, now) = (&new.name, old.total(), new.total());
        if before != now {
            self.marks.push(ChangedMark { name: name.clone(), before, now, way_back });
        }
        let number = |summary: &Summary| summary.handed_in_as.as_ref()?.number.clone();
        if let (Some(before), Some(now)) = (number(old), number(new)) {
            if before != now {
                self.renumbered.push(format!("{name} ({before} → {now})"));
            }
        }
    }

    /// The greatest fall comes first. These lines must not be wrapped, since some hold a command.
    pub fn on_marks(&self) -> Vec<Message> {
        let mut marks = Vec::from_iter(&self.marks);
        marks.sort_by(|first, second| first.rise().total_cmp(&second.rise()));
        marks.into_iter().flat_map(ChangedMark::lines).collect()
    }

    /// A sentence for each list that has a name in it.
    pub fn on_students(&self) -> Vec<Message> {
        let lists = [
            (&self.new, say!("New in the record", "Elevi noi în evidență")),
            (
                &self.kept,
                say!(
                    "The download has no new source for these students, so the work in the record counts",
                    "Descărcarea nu are surse noi pentru acești elevi, deci contează lucrarea din evidență"
                ),
            ),
            (
                &self.absent,
                say!(
                    "Not in this download, and so unchanged",
                    "Elevi care lipsesc din această descărcare și rămân cu același rezultat"
                ),
            ),
            (
                &self.renumbered,
                say!(
                    "Taken for the same students, though their numbers have changed",
                    "Am considerat că sunt aceiași elevi, deși numerele lor s-au schimbat"
                ),
            ),
        ];
        let filled = lists.into_iter().filter(|(names, _)| !names.is_empty());
        filled
            .map(|(names, title)| Message::joined(&[title, names.join(", ").into()], ": "))
            .collect()
    }
}

impl ChangedMark {
    /// No mark counts as a little less than 0.
    fn rise(&self) -> f64 {
        self.now.unwrap_or(-1.0) - self.before.unwrap_or(-1.0)
    }

    fn lines(&self) -> Vec<Message> {
        let total = |total: Option<f64>| match total {
            Some(total) => total.to_string().into(),
            None => say!("no mark", "neevaluat"),
        };
        let (name, before, now) = (&self.name, total(self.before), total(self.now));
        let mut lines =
            vec![say!("{name}: {before} → {now}", "{name}: {before} → {now}", before, now)];
        match &self.way_back {
            Some(command) if self.rise() < 0.0 => lines.push(say!(
                "  To bring back the earlier work: {command}",
                "  Ca să revii la lucrarea anterioară: {command}",
                command
            )),
            _ => {}
        }
        lines
    }
}
