//! Which lengths to try inside a bracket.
//!
//! Evenly scattered points need about `span / (length + gap)` segments, so `1 / count` is close
//! to a straight line in the length, and stays so locally for uneven points. Reading that line
//! between the two known steps takes about a third of the sweeps that bisection takes.

use super::staircase::Bracket;

/// After this many rounds every other round divides the bracket evenly, at least halving it. So
/// a query takes at most `TRUSTED_ROUNDS + 2 * 31` rounds whatever the points are.
const TRUSTED_ROUNDS: usize = 5;

/// `tries` lengths for a query's `round`th round, each of which narrows the bracket.
pub fn lengths(bracket: &Bracket, round: usize, tries: usize) -> impl Iterator<Item = u32> {
    let (mut from, mut to) = (bracket.low, bracket.high);
    if round < TRUSTED_ROUNDS || round % 2 == 0 {
        // Counts are doubled here, to aim between K and K + 1.
        let target = 2 * bracket.k + 1;
        let nearest =
            (bracket.too_many.count - bracket.k).min(bracket.k + 1 - bracket.few_enough.count);
        // A count strays from the line like a random walk: by about the root of the distance.
        let doubt =
            if tries == 1 { 0 } else { 1 << ((usize::BITS - nearest.leading_zeros()) / 2 + 1) };
        from = predict(bracket, target + doubt);
        to = predict(bracket, target.saturating_sub(doubt)) + 1;
    }
    let width = u64::from(to - from);
    (1..=tries as u64).map(move |nth| from + ((width * nth - 1) / (tries as u64 + 1)) as u32)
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
