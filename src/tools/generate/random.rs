//! Random numbers that are the same on every platform and in every release.
//!
//! Only the ChaCha stream comes from a crate. Ranges and shuffles are made here, because `rand`
//! does not promise to keep their results.

use rand_chacha::rand_core::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use std::ops::RangeInclusive;

pub struct Random(ChaCha8Rng);

impl Random {
    pub fn new(seed: u64) -> Random {
        let mut key = [0; 32];
        key[..8].copy_from_slice(&seed.to_le_bytes());
        Random(ChaCha8Rng::from_seed(key))
    }

    pub fn within(&mut self, range: RangeInclusive<i64>) -> i64 {
        let width = (range.end() - range.start() + 1) as u128;
        range.start() + ((u128::from(self.0.next_u64()) * width) >> 64) as i64
    }

    /// From 1 to `most`, with every order of magnitude about as likely.
    pub fn magnitude(&mut self, most: i64) -> i64 {
        let bits = self.within(0..=most.ilog2().into());
        self.within(1 << bits..=most.min((2 << bits) - 1))
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.within(0..=items.len() as i64 - 1) as usize]
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in 1..items.len() {
            items.swap(last, self.within(0..=last as i64) as usize);
        }
    }
}
