//! Spells the lines of a cover by one shuffle each.
//!
//! Neighbouring lines nearly always have numbers of the same widths. They then differ only in the
//! last eight digits of each number, and in whether the pivot is a half.

use crate::solve::has_wide_vectors;

/// More than the longest line.
pub const ROOM: usize = 32;
/// Doubled, the least number with a ninth digit.
const NINTH: u32 = 200_000_000;
/// In `order`, a byte that takes no digit.
const NO_DIGIT: u8 = 0x80;

/// What the numbers in one column have in common.
#[derive(Clone, Copy, PartialEq)]
pub struct Form {
    /// Of the last eight.
    digits: u8,
    ninth_digit: u32,
}

impl Form {
    pub fn of(doubled: u32) -> Form {
        let digits = 1 + (1..8).filter(|&power| doubled / 2 >= 10u32.pow(power)).count() as u8;
        Form { digits, ninth_digit: doubled / NINTH }
    }
}

/// One line. Each byte is its `text`, plus the one of the sixteen digits that its `order` names.
struct Template {
    text: [u8; ROOM],
    order: [u8; ROOM],
    size: usize,
}

impl Template {
    fn new([left, right]: [Form; 2], [is_left_half, is_right_half]: [bool; 2]) -> Template {
        let mut line = Template { text: [0; ROOM], order: [NO_DIGIT; ROOM], size: 0 };
        line.number(left, 8, if is_left_half { b".5 " } else { b" " });
        line.number(right, 16, if is_right_half { b".5\n" } else { b"\n" });
        line
    }

    fn number(&mut self, form: Form, digits_end: u8, tail: &[u8]) {
        let mut push = |text, order| {
            (self.text[self.size], self.order[self.size]) = (text, order);
            self.size += 1;
        };
        if form.ninth_digit > 0 {
            push(b'0' + form.ninth_digit as u8, NO_DIGIT);
        }
        (digits_end - form.digits..digits_end).for_each(|digit| push(b'0', digit));
        tail.iter().for_each(|&byte| push(byte, NO_DIGIT));
    }
}

/// The lines of segments whose ends have the same forms.
pub struct Lines {
    /// For an even pivot and for an odd one.
    templates: [Template; 2],
    /// From a pivot down to the last eight digits of each end, doubled.
    offsets: [u32; 2],
}

impl Lines {
    pub fn new(forms: [Form; 2], length: u32) -> Lines {
        Lines {
            templates: [0, 1].map(|pivot| Template::new(forms, [pivot != length % 2, pivot == 1])),
            offsets: [length + forms[0].ninth_digit * NINTH, forms[1].ninth_digit * NINTH],
        }
    }

    /// Spells the segment that ends at each pivot, and returns the size of the text. It takes
    /// `ROOM` for each, and may overwrite any of that.
    #[allow(unsafe_code)]
    pub fn spell(&self, pivots: &[u32], text: &mut [u8]) -> usize {
        let (pairs, rest) =
            pivots.split_at(if has_wide_vectors() { pivots.len() / 2 * 2 } else { 0 });
        let size = match pairs {
            // SAFETY: there are pairs only if the processor has AVX2.
            #[cfg(target_arch = "x86_64")]
            [_, ..] => unsafe { self.spell_pairs(pairs, text) },
            _ => 0,
        };
        rest.iter().fold(size, |size, &pivot| size + self.spell_one(pivot, &mut text[size..]))
    }

    fn spell_one(&self, pivot: u32, text: &mut [u8]) -> usize {
        let mut digits = [0; 16];
        for (digits, offset) in digits.chunks_exact_mut(8).zip(self.offsets) {
            let mut whole = (pivot - offset) / 2;
            for digit in digits.iter_mut().rev() {
                (*digit, whole) = ((whole % 10) as u8, whole / 10);
            }
        }
        let line = &self.templates[pivot as usize % 2];
        for ((byte, text), order) in text[..line.size].iter_mut().zip(line.text).zip(line.order) {
            *byte = text + digits.get(usize::from(order)).unwrap_or(&0);
        }
        line.size
    }

    /// # Safety
    /// The processor must have AVX2.
    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2")]
    #[allow(unsafe_code)]
    unsafe fn spell_pairs(&self, pivots: &[u32], text: &mut [u8]) -> usize {
        use std::arch::x86_64::*;
        let [left, right] = self.offsets.map(i64::from);
        let (offsets, mut size) = (_mm256_setr_epi64x(left, right, left, right), 0);
        for pair in pivots.chunks_exact(2) {
            let both = _mm256_broadcastq_epi64(_mm_loadl_epi64(pair.as_ptr().cast()));
            let ends = _mm256_blend_epi32(both, _mm256_srli_epi64(both, 32), 0xf0);
            let wholes = _mm256_srli_epi32(_mm256_sub_epi32(ends, offsets), 1);

            // Each number is split into fours of digits, those into twos, and those into digits.
            // A multiplication and a shift stand for each division.
            let high =
                _mm256_srli_epi64(_mm256_mul_epu32(wholes, _mm256_set1_epi64x(109_951_163)), 40);
            let low = _mm256_sub_epi32(wholes, _mm256_mul_epu32(high, _mm256_set1_epi64x(10_000)));
            let fours = _mm256_or_si256(high, _mm256_slli_epi64(low, 32));
            let high = _mm256_srli_epi16(_mm256_mulhi_epu16(fours, _mm256_set1_epi16(5243)), 3);
            let low = _mm256_sub_epi16(fours, _mm256_mullo_epi16(high, _mm256_set1_epi16(100)));
            let twos = _mm256_or_si256(high, _mm256_slli_epi32(low, 16));
            let high = _mm256_mulhi_epu16(twos, _mm256_set1_epi16(6554));
            let low = _mm256_sub_epi16(twos, _mm256_mullo_epi16(high, _mm256_set1_epi16(10)));
            let digits = _mm256_or_si256(high, _mm256_slli_epi16(low, 8));

            let lines =
                [_mm256_permute4x64_epi64(digits, 0x44), _mm256_permute4x64_epi64(digits, 0xee)];
            for (digits, pivot) in lines.iter().zip(pair) {
                let line = &self.templates[*pivot as usize % 2];
                let placed =
                    _mm256_shuffle_epi8(*digits, _mm256_loadu_si256(line.order.as_ptr().cast()));
                let spelt = _mm256_add_epi8(placed, _mm256_loadu_si256(line.text.as_ptr().cast()));
                _mm256_storeu_si256(text[size..size + ROOM].as_mut_ptr().cast(), spelt);
                size += line.size;
            }
        }
        size
    }
}
