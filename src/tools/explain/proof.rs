//! The proof in words, with the actual numbers.

use super::Explanation;
use crate::message::Message;
use crate::model::Half;
use crate::solve::Certificate;
use crate::text::{counted, listed};

/// Why no shorter length works, why no fewer intervals do, and why none can start further left.
pub fn sentences(explanation: &Explanation<'_>) -> Vec<Message> {
    let cover = explanation.answer.cover();
    let length = explanation.answer.length();
    let lefts = listed(&Vec::from_iter(cover.iter().map(|segment| segment.left())));
    let rights = listed(&Vec::from_iter(cover.iter().map(|segment| segment.right())));
    let mut sentences = vec![nothing_shorter(explanation)];
    if cover.len() == 1 {
        sentences.push(say!(
            "One interval is the fewest possible, and it cannot start left of {lefts}, \
             since it must reach the midpoint {rights}.",
            "Cu mai puțin de un interval nu se poate, iar el nu poate începe la stânga lui {lefts}, \
             pentru că trebuie să ajungă la mijlocul {rights}.",
            lefts, rights
        ));
    } else {
        let count = count!(cover.len() as u64, "interval", "intervals", "interval", "intervale");
        sentences.push(say!(
            "No fewer than {count} do: the midpoints {rights} lie more than {length} \
             apart, so each needs its own.",
            "Cu mai puțin de {count} nu se poate: între mijloacele {rights} distanța este mai mare \
             decât {length}, deci fiecare are nevoie de un interval.",
            count, rights
        ));
        sentences.push(say!(
            "None can start further left: to reach those midpoints, they start at {lefts} at the \
             earliest.",
            "Niciunul nu poate începe mai la stânga: ca să ajungă la aceste mijloace, ele încep cel \
             mai devreme la {lefts}.",
            lefts
        ));
    }
    sentences
}

fn nothing_shorter(Explanation { answer, certificate, .. }: &Explanation<'_>) -> Message {
    let (length, k) = (answer.length(), answer.query().k());
    match certificate {
        Certificate::LongInterval(long) => {
            let whole = long.end() - long.start();
            say!(
                "No length below {length} works: {long} has length {whole}, so covering half of it \
                 takes {length}.",
                "Nicio lungime sub {length} nu este suficientă: {long} are lungimea {whole}, iar \
                 jumătate din ea este {length}."
            )
        }
        Certificate::Spread(two) if two.len() == 2 => {
            let (first, last) = (two[0].midpoint(), two[1].midpoint());
            say!(
                "No length below {length} works: covering an interval means holding its midpoint, \
                 the midpoints {first} and {last} lie {length} apart, and the only covering \
                 interval must hold both.",
                "Nicio lungime sub {length} nu este suficientă. Ca să acoperi un interval, trebuie \
                 să-i prinzi mijlocul. Mijloacele {first} și {last} sunt la distanța {length}, iar \
                 singurul interval de acoperire trebuie să le conțină pe amândouă."
            )
        }
        Certificate::Spread(spread) => {
            let midpoints: Vec<Half> = spread.iter().map(|interval| interval.midpoint()).collect();
            let count = count!(spread.len() as u64, "midpoint", "midpoints", "mijloc", "mijloace");
            let midpoints = listed(&midpoints);
            say!(
                "No length below {length} works: covering an interval means holding its midpoint, \
                 the {count} {midpoints} lie at least {length} apart, and with K = {k} one \
                 covering interval must hold two of them.",
                "Nicio lungime sub {length} nu este suficientă. Ca să acoperi un interval, trebuie \
                 să-i prinzi mijlocul. Oricare două dintre cele {count} {midpoints} sunt la distanță de cel \
                 puțin {length}, iar cu K = {k} două dintre ele trebuie să fie în același interval.",
                count, midpoints
            )
        }
    }
}
