//! What a run has changed in the record of a class.

use crate::message::Message;

#[derive(Default)]
pub struct Changes {
    pub marks: Vec<ChangedMark>,
    pub new: Vec<String>,
    /// Those who were in the class that was graded, and are not now.
    pub absent: Vec<String>,
    /// Those who were known by their name alone, each with the old and the new number.
    pub renumbered: Vec<String>,
}

/// Two totals that differ. `None` stands for no mark.
pub struct ChangedMark {
    pub name: String,
    pub before: Option<f64>,
    pub now: Option<f64>,
}

impl Changes {
    /// One for each mark, the greatest fall first, and then one for each list of names.
    pub fn lines(&self) -> Vec<Message> {
        let mut marks = Vec::from_iter(&self.marks);
        marks.sort_by(|first, second| first.rise().total_cmp(&second.rise()));
        let mut lines = Vec::from_iter(marks.into_iter().map(ChangedMark::in_words));
        if !self.new.is_empty() {
            let names = self.new.join(", ");
            lines.push(say!("New in the record: {names}", "Elevi noi în evidență: {names}"));
        }
        if !self.absent.is_empty() {
            let names = self.absent.join(", ");
            lines.push(say!(
                "In this class before, but not now: {names}. Their results stay in the record.",
                "Elevi care erau în această clasă, dar acum lipsesc: {names}. Rezultatele lor rămân \
                 în evidență."
            ));
        }
        if !self.renumbered.is_empty() {
            let names = self.renumbered.join(", ");
            lines.push(say!(
                "Taken for the same students, though their numbers have changed: {names}",
                "Am considerat că sunt aceiași elevi, deși numerele lor s-au schimbat: {names}"
            ));
        }
        lines
    }
}

impl ChangedMark {
    /// No mark counts as a little less than 0.
    fn rise(&self) -> f64 {
        self.now.unwrap_or(-1.0) - self.before.unwrap_or(-1.0)
    }

    fn in_words(&self) -> Message {
        let total = |total: Option<f64>| match total {
            Some(total) => total.to_string().into(),
            None => say!("no mark", "neevaluat"),
        };
        let (name, before, now) = (&self.name, total(self.before), total(self.now));
        say!("{name}: {before} → {now}", "{name}: {before} → {now}", before, now)
    }
}
