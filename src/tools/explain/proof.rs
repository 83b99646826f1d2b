//! The proof in words, with the actual numbers.

use super::Explanation;
use crate::model::Half;
use crate::solve::Certificate;
use crate::text::listed;

/// Why no shorter length works, why no fewer intervals do, and why none can start further left.
pub fn sentences(explanation: &Explanation<'_>) -> Vec<String> {
    let answer = &explanation.answer;
    let (length, k, count) = (answer.length(), answer.query().k(), answer.cover().len());
    let shorter = match &explanation.certificate {
        Certificate::LongInterval(long) => {
            format!(
                "{long} has length {}, so covering half of it takes {length}",
                long.end() - long.start()
            )
        }
        Certificate::Spread(spread) => {
            let midpoints: Vec<Half> = spread.iter().map(|interval| interval.midpoint()).collect();
            format!(
                "covering an interval means holding its midpoint, the {} midpoints {} lie at least \
                 {length} apart, and with K = {k} one covering interval must hold two of them",
                spread.len(),
                listed(&midpoints),
            )
        }
    };
    let lefts = listed(&Vec::from_iter(answer.cover().iter().map(|segment| segment.left())));
    let rights = listed(&Vec::from_iter(answer.cover().iter().map(|segment| segment.right())));
    let mut sentences = vec![format!("No length below {length} works: {shorter}.")];
    if count == 1 {
        sentences.push(format!(
            "One interval is the fewest possible, and it cannot start left of {lefts}, \
             since it must reach the midpoint {rights}."
        ));
    } else {
        sentences.push(format!(
            "No fewer than {count} intervals do: the midpoints {rights} lie more than {length} \
             apart, so each needs its own."
        ));
        sentences.push(format!(
            "None can start further left: to reach those midpoints, they start at {lefts} at the earliest."
        ));
    }
    sentences
}
