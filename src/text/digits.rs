//! The two steps of reading numbers that no compiler vectorises by itself.

#[cfg(not(target_arch = "x86_64"))]
pub use self::portable::{non_digits, two_values};
#[cfg(target_arch = "x86_64")]
pub use self::sse2::{non_digits, two_values};

#[cfg(any(test, not(target_arch = "x86_64")))]
mod portable {
    /// One bit for each of 64 bytes, set unless the byte is a digit.
    pub fn non_digits(block: &[u8]) -> u64 {
        block.iter().rev().fold(0, |bits, byte| bits << 1 | u64::from(!byte.is_ascii_digit()))
    }

    /// The values of two words of eight digits each, first digit lowest. A zero byte counts as 0.
    pub fn two_values(words: [u64; 2]) -> [u32; 2] {
        words.map(|word| word.to_le_bytes().iter().fold(0, |sum, b| sum * 10 + u32::from(b & 15)))
    }
}

#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod sse2 {
    use std::arch::x86_64::*;

    #[inline(always)]
    pub fn non_digits(block: &[u8]) -> u64 {
        block.chunks_exact(16).rev().fold(0, |bits, chunk| {
            // SAFETY: every x86-64 has SSE2, and the unaligned load reads the 16 bytes of `chunk`.
            let above_nine = unsafe {
                let bytes = _mm_loadu_si128(chunk.as_ptr().cast());
                let values = _mm_sub_epi8(bytes, _mm_set1_epi8(b'0' as i8));
                _mm_movemask_epi8(_mm_adds_epu8(values, _mm_set1_epi8(127 - 9)))
            };
            bits << 16 | u64::from(above_nine as u16)
        })
    }

    /// Joins neighbouring digits into pairs, pairs into fours, and fours into the numbers.
    #[inline(always)]
    pub fn two_values(words: [u64; 2]) -> [u32; 2] {
        // SAFETY: every x86-64 has SSE2, and nothing here touches memory.
        let both = unsafe {
            let text = _mm_set_epi64x(words[1] as i64, words[0] as i64);
            let digits = _mm_and_si128(text, _mm_set1_epi8(15));
            let pairs = _mm_srli_epi16(_mm_mullo_epi16(digits, _mm_set1_epi16(10 << 8 | 1)), 8);
            let fours = _mm_madd_epi16(pairs, _mm_set1_epi32(1 << 16 | 100));
            let fours = _mm_packs_epi32(fours, fours);
            _mm_cvtsi128_si64(_mm_madd_epi16(fours, _mm_set1_epi32(1 << 16 | 10_000)))
        };
        [both as u32, (both >> 32) as u32]
    }
}

#[cfg(test)]
mod tests {
    use super::{non_digits, portable, two_values};
    use crate::testing::seeded;
    use proptest::prelude::*;

    #[test]
    fn every_byte_is_classified_at_every_place() {
        let bytes: Vec<u8> = (0..=255).chain(0..64).collect();
        for block in bytes.windows(64) {
            assert_eq!(non_digits(block), portable::non_digits(block));
        }
    }

    proptest! {
        #![proptest_config(seeded(2000))]

        #[test]
        fn words_of_digits_get_their_values(values in [0..100_000_000u32, 0..100_000_000u32]) {
            let words = values.map(|v| u64::from_le_bytes(format!("{v:08}").as_bytes().try_into().unwrap()));
            prop_assert_eq!([two_values(words), portable::two_values(words)], [values; 2]);
        }
    }
}
