//! A sweep that leaps from each pivot to the next by a galloping search: O(log N) a pivot.

use super::staircase::Step;

/// Sweeps ascending `points`, and hands each pivot to `visit` from the right.
pub fn sweep(points: &[u32], length: u32, mut visit: impl FnMut(u32)) -> Step {
    let mut step = Step { count: 0, shortest: 0, longest: u32::MAX };
    let (mut rest, mut reach) = (points, 1);
    while let Some(&pivot) = rest.last() {
        visit(pivot);
        let is_missed = |point: &u32| pivot - point > length;
        while reach < rest.len() && !is_missed(&rest[rest.len() - reach]) {
            reach *= 2;
        }
        let from = rest.len().saturating_sub(reach);
        let first_held = from + rest[from..].partition_point(is_missed);
        // Neighbouring segments hold similar numbers of points, so the next search stays near.
        reach = 2 * (rest.len() - first_held);
        step.count += 1;
        step.shortest = step.shortest.max(pivot - rest[first_held]);
        rest = &rest[..first_held];
        if let Some(&missed) = rest.last() {
            step.longest = step.longest.min(pivot - missed - 1);
        }
    }
    step
}

#[cfg(test)]
mod tests {
    use crate::solve::plain;
    use crate::testing::{number, seeded, sorted_points};
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded(1000))]

        #[test]
        fn finds_the_plain_pivots_and_every_length_that_shares_them(
            points in sorted_points(),
            length in number(),
        ) {
            let expected = plain::pivots(&points, length);
            let mut pivots = Vec::new();
            let step = super::sweep(&points, length, |pivot| pivots.insert(0, pivot));
            prop_assert_eq!(&pivots, &expected);
            prop_assert_eq!(step.count, expected.len());

            let shares = |length| plain::pivots(&points, length) == expected;
            prop_assert!(shares(step.shortest) && shares(step.longest));
            prop_assert!(!step.shortest.checked_sub(1).is_some_and(shares));
            prop_assert!(!step.longest.checked_add(1).is_some_and(shares));
        }
    }
}
