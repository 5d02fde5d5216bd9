//! A word of up to 256 bits, small enough to copy and never on the heap.
//!
//! ```
//! use algorithms::correct::Bits;
//!
//! let (sent, received) = (Bits::from_number(0b1011, 4), Bits::from_number(0b0010, 4));
//! assert_eq!((sent ^ received).to_string(), "1001");
//! assert_eq!(sent.distance(received), 2);
//! ```

use std::fmt::{self, Write};
use std::ops::{BitAnd, BitXor, BitXorAssign};

use serde::{Serialize, Serializer};

const LIMB: usize = u64::BITS as usize;
const LIMBS: usize = 4;

/// Index 0 is the leftmost bit. Words sort as their strings do.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Bits {
    /// Filled from the top bit of the first limb; what lies past `length` is zero.
    limbs: [u64; LIMBS],
    length: usize,
}

impl Bits {
    /// The greatest length. To build a longer word is a bug, and panics.
    pub const CAPACITY: usize = LIMBS * LIMB;

    #[inline]
    pub fn zeros(length: usize) -> Self {
        assert!(length <= Self::CAPACITY, "a word holds at most {} bits", Self::CAPACITY);
        Self { limbs: [0; LIMBS], length }
    }

    #[inline]
    pub fn all_ones(length: usize) -> Self {
        let mut word = Self::zeros(length);
        (0..length).step_by(LIMB).for_each(|start| word.write(start, LIMB.min(length - start), u64::MAX));
        word
    }

    /// A word with ones at just these indices.
    pub fn with_ones(length: usize, indices: impl IntoIterator<Item = usize>) -> Self {
        let mut word = Self::zeros(length);
        indices.into_iter().for_each(|index| word.set(index, true));
        word
    }

    /// The low `length` bits of `number`, at most 64, highest first.
    #[inline]
    pub fn from_number(number: u64, length: usize) -> Self {
        let mut word = Self::zeros(length);
        word.write(0, length, number);
        word
    }

    /// A word of at most 64 bits, read in binary.
    #[inline]
    pub fn number(self) -> u64 {
        self.read(0, self.length)
    }

    #[inline]
    /// As elements of GF(2).
    pub fn digits(self) -> Vec<u16> {
        self.iter().map(u16::from).collect()
    }

    pub fn of_digits(digits: &[u16]) -> Self {
        digits.iter().map(|&digit| digit != 0).collect()
    }

    pub fn len(self) -> usize {
        self.length
    }

    pub fn is_empty(self) -> bool {
        self.length == 0
    }

    #[inline]
    pub fn is_zero(self) -> bool {
        self.limbs.iter().fold(0, |any, limb| any | limb) == 0
    }

    #[inline]
    pub fn get(self, index: usize) -> bool {
        self.read(index, 1) == 1
    }

    #[inline]
    pub fn set(&mut self, index: usize, value: bool) {
        self.write(index, 1, value.into());
    }

    #[inline]
    #[must_use]
    pub fn flipped(mut self, index: usize) -> Self {
        self.set(index, !self.get(index));
        self
    }

    /// The `count` bits from `start` on, at most 64, as a number.
    #[inline]
    pub fn read(&self, start: usize, count: usize) -> u64 {
        debug_assert!(count <= LIMB && start + count <= self.length);
        if count == 0 {
            return 0;
        }
        let (limb, offset) = (start / LIMB, start % LIMB);
        let mut aligned = self.limbs[limb] << offset;
        if offset + count > LIMB {
            aligned |= self.limbs[limb + 1] >> (LIMB - offset);
        }
        aligned >> (LIMB - count)
    }

    /// Replaces the `count` bits from `start` on, at most 64, by the low bits of `number`.
    #[inline]
    pub fn write(&mut self, start: usize, count: usize, number: u64) {
        if count == 0 {
            return;
        }
        let change = (self.read(start, count) ^ number) << (LIMB - count);
        let (limb, offset) = (start / LIMB, start % LIMB);
        self.limbs[limb] ^= change >> offset;
        if offset + count > LIMB {
            self.limbs[limb + 1] ^= change << (LIMB - offset);
        }
    }

    pub fn iter(self) -> impl DoubleEndedIterator<Item = bool> + ExactSizeIterator + Clone {
        (0..self.length).map(move |index| self.get(index))
    }

    /// The indices of the ones, from the left.
    pub fn ones(self) -> impl DoubleEndedIterator<Item = usize> + Clone {
        (0..self.length).filter(move |&index| self.get(index))
    }

    /// The number of ones.
    #[inline]
    pub fn weight(self) -> usize {
        self.limbs.iter().map(|limb| limb.count_ones() as usize).sum()
    }

    /// Whether the number of ones is odd.
    #[inline]
    pub fn is_odd(self) -> bool {
        self.limbs.iter().fold(0, |sum, limb| sum ^ limb).count_ones() % 2 == 1
    }

    /// The Hamming distance: in how many places two words of one length differ.
    #[inline]
    pub fn distance(self, other: Self) -> usize {
        (self ^ other).weight()
    }

    #[inline]
    fn combine(self, other: Self, operation: impl Fn(u64, u64) -> u64) -> Self {
        debug_assert_eq!(self.length, other.length);
        Self { limbs: std::array::from_fn(|limb| operation(self.limbs[limb], other.limbs[limb])), ..self }
    }
}

impl BitXor for Bits {
    type Output = Self;

    #[inline]
    fn bitxor(self, other: Self) -> Self {
        self.combine(other, u64::bitxor)
    }
}

impl BitXorAssign for Bits {
    #[inline]
    fn bitxor_assign(&mut self, other: Self) {
        *self = *self ^ other;
    }
}

impl BitAnd for Bits {
    type Output = Self;

    #[inline]
    fn bitand(self, other: Self) -> Self {
        self.combine(other, u64::bitand)
    }
}

impl FromIterator<bool> for Bits {
    fn from_iter<I: IntoIterator<Item = bool>>(bits: I) -> Self {
        let mut word = Self::default();
        for bit in bits {
            word.length += 1;
            word.set(word.length - 1, bit);
        }
        word
    }
}

impl fmt::Display for Bits {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.iter().try_for_each(|bit| formatter.write_char(if bit { '1' } else { '0' }))
    }
}

impl fmt::Debug for Bits {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

impl Serialize for Bits {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_stretch_may_straddle_two_limbs() {
        let mut word = Bits::all_ones(256);
        word.write(62, 5, 0b01001);
        assert_eq!((word.read(61, 7), word.weight()), (0b1010011, 253));
        word.write(192, 64, 1);
        assert_eq!(word.ones().rev().take(2).collect::<Vec<_>>(), [255, 191]);
    }

    #[test]
    fn words_sort_as_their_strings() {
        let mut words = [(0b1, 1), (0b011, 3), (0b10, 2), (0, 0)].map(|(bits, n)| Bits::from_number(bits, n));
        words.sort();
        assert_eq!(words.map(|word| word.to_string()), ["", "011", "1", "10"]);
    }
}
