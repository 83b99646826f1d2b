//! Where the intervals end and the queries begin. Going by the lines keeps one wrong count from
//! faulting every line after it.

use super::Line;
use crate::model::Interval;

/// How the lines after N bear N out. In the examples, `/` ends a line.
enum Case {
    /// `3 / 0 2 / 4 6 / 1 / 1`: a run of intervals ends at a Q that counts the remaining lines, or
    /// at the end of the text. Its length is the true N.
    WholeRun,
    /// `3 / 0 2 / 4 / 5 6 / 1 / 1`: a damaged line cuts the run short, and N is believed.
    DamagedLine { n: usize },
    /// `2 / 0 2 / 4 6 / 1 1`: the pairs go on past N, but not as intervals. N is believed, and the
    /// queries are laid out wrongly.
    PairedQueries { n: usize },
    /// `x / 0 2 / 4 6 / 1 / 1`: there is only the run to go by.
    UnreadableN,
}

/// How many of the `lines` after that of N are meant as intervals.
pub fn interval_count(claimed: Option<u64>, lines: &[Line<'_>]) -> usize {
    let run = lines.iter().take_while(|line| line.words().count() > 1).count();
    let is_q = |line: &Line<'_>| values(*line) == [Some((lines.len() - run - 1) as i64)];
    let case = match claimed.map(|n| n as usize) {
        None => Case::UnreadableN,
        Some(n) if n > run && !lines.get(run).into_iter().all(is_q) => Case::DamagedLine { n },
        Some(n) if n < run && !lines[n..run].iter().all(is_interval) => Case::PairedQueries { n },
        Some(_) => Case::WholeRun,
    };
    match case {
        Case::WholeRun | Case::UnreadableN => run,
        Case::DamagedLine { n } | Case::PairedQueries { n } => n.min(lines.len()),
    }
}

fn is_interval(line: &Line<'_>) -> bool {
    matches!(values(*line)[..], [Some(start), Some(end)] if Interval::new(start, end).is_ok())
}

/// Enough of them to tell a pair from a longer line.
fn values(line: Line<'_>) -> Vec<Option<i64>> {
    line.words().take(3).map(|word| String::from_utf8_lossy(word).parse().ok()).collect()
}
