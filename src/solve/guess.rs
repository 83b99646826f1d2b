//! Which lengths to try inside a bracket.
//!
//! Evenly scattered points need about `span / (length + gap)` segments, so `1 / count` is close
//! to a straight line in the length, and stays so locally for uneven points. Reading that line
//! between the two known steps takes about a third of the sweeps that bisection takes.

use super::staircase::Bracket;

/// After this many rounds, every other round divides the bracket evenly, which at least halves it.
/// So a query takes at most `TRUSTED_ROUNDS + 2 * 31` rounds, whatever the points are.
const TRUSTED_ROUNDS: usize = 8;

/// The length to try in a query's `round`th round. Whatever its sweep shows narrows the bracket.
pub fn length(bracket: &Bracket, round: usize) -> u32 {
    lengths(bracket, round, 1).next().expect("one was asked for")
}

/// The same when there is room for several `tries`: they are spread over the likely lengths.
pub fn lengths(bracket: &Bracket, round: usize, tries: usize) -> impl Iterator<Item = u32> {
    let (mut from, mut to) = (bracket.low, bracket.high);
    let divides_evenly = round >= TRUSTED_ROUNDS && round % 2 == 1;
    if !divides_evenly {
        let Bracket { k, too_many, few_enough, .. } = *bracket;
        // Counts are doubled here, to aim between K and K + 1. They stray from the line like a
        // random walk: by about the root of the distance to the nearest known step, and by less
        // where each segment holds many points.
        let distance = (too_many.count - k).min(k + 1 - few_enough.count);
        let stray = (rough_root(distance) as u64 * k as u64 / too_many.count as u64) as usize;
        let doubt = if tries == 1 { 0 } else { 2 + 2 * stray };
        from = predict(bracket, 2 * k + 1 + doubt);
        to = predict(bracket, (2 * k + 1).saturating_sub(doubt)) + 1;
    }
    let width = u64::from(to - from);
    (1..=tries as u64).map(move |nth| from + ((width * nth - 1) / (tries as u64 + 1)) as u32)
}

fn rough_root(value: usize) -> usize {
    1 << ((usize::BITS - value.leading_zeros()) / 2)
}

/// The length in `low..high` at which the line reaches half of `doubled_count`.
fn predict(bracket: &Bracket, doubled_count: usize) -> u32 {
    let Bracket { too_many, few_enough, .. } = bracket;
    let (many, few) = (2 * too_many.count as u128, 2 * few_enough.count as u128);
    let count = (doubled_count as u128).clamp(few, many);
    let run = u128::from(few_enough.shortest - too_many.longest);
    let along = run * (many - count) * few / ((many - few) * count);
    (too_many.longest + along as u32).clamp(bracket.low, bracket.high - 1)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::staircase::Step;

    /// The line is as wrong as it can be: the count drops from a million to K in one step.
    #[test]
    fn a_misleading_staircase_takes_logarithmically_many_rounds() {
        for (answer, tries) in [(2, 1), (2, 3), (77_777, 1), (1_999_999_999, 16)] {
            let (mut low, mut high, mut round) = (1, 2_000_000_000, 0);
            while low < high {
                let too_many = Step { count: 1_000_000, shortest: 0, longest: low - 1 };
                let few_enough = Step { count: 1000, shortest: high, longest: u32::MAX };
                let bracket = Bracket { k: 1000, low, high, too_many, few_enough };
                for length in lengths(&bracket, round, tries) {
                    assert!((bracket.low..bracket.high).contains(&length));
                    if length < answer {
                        low = low.max(length + 1);
                    } else {
                        high = high.min(length);
                    }
                }
                round += 1;
                assert!(round <= TRUSTED_ROUNDS + 2 * 31);
            }
        }
    }
}
