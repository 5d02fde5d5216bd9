//! A long string of bits, 64 to a word, that is mostly zeros where it marks errors.

use std::ops::{BitXorAssign, Range};

use super::Bits;

/// Positions count from 0, and the first is the highest bit of the first word.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pattern {
    /// With zeros past `length` and a word to spare, so that any stretch lies within two words.
    words: Vec<u64>,
    length: usize,
}

impl Pattern {
    pub fn zeros(length: usize) -> Self {
        Self { words: vec![0; length / 64 + 2], length }
    }

    /// Asks `word` for each 64 bits, by their index.
    pub fn from_words(length: usize, word: impl Fn(u64) -> u64) -> Self {
        let mut pattern = Self::zeros(length);
        pattern.flip_words(word);
        pattern
    }

    /// Flips each 64 bits by the mask that `word` gives for their index.
    pub fn flip_words(&mut self, word: impl Fn(u64) -> u64) {
        (0..).zip(&mut self.words[..self.length.div_ceil(64)]).for_each(|(index, slot)| *slot ^= word(index));
        self.words[self.length / 64] &= !(u64::MAX >> (self.length % 64));
    }

    pub fn length(&self) -> usize {
        self.length
    }

    /// The `count` bits from `start`, from 1 to 64 of them, as a number.
    #[inline(always)]
    pub fn read(&self, start: usize, count: usize) -> u64 {
        let (word, offset) = (start / 64, start % 64);
        (self.words[word] << offset | self.words[word + 1] >> 1 >> (63 - offset)) >> (64 - count)
    }

    /// Flips those of the `count` bits from `start` where the low bits of `mask` have a 1.
    #[inline(always)]
    pub fn flip(&mut self, start: usize, count: usize, mask: u64) {
        let (word, offset, mask) = (start / 64, start % 64, mask << (64 - count));
        self.words[word] ^= mask >> offset;
        self.words[word + 1] ^= mask << 1 << (63 - offset);
    }

    pub fn flip_all(&mut self, range: Range<usize>) {
        pieces(range).for_each(|(start, count)| self.flip(start, count, u64::MAX));
    }

    pub fn word(&self, start: usize, length: usize) -> Bits {
        let mut word = Bits::zeros(length);
        pieces(0..length)
            .for_each(|(offset, count)| word.write(offset, count, self.read(start + offset, count)));
        word
    }

    pub fn flip_word(&mut self, start: usize, mask: Bits) {
        pieces(0..mask.len())
            .for_each(|(offset, count)| self.flip(start + offset, count, mask.read(offset, count)));
    }

    /// Flips the bits from `start` on wherever `range` of `other` has a 1.
    pub fn flip_from(&mut self, start: usize, other: &Self, range: Range<usize>) {
        let first = range.start;
        pieces(range)
            .for_each(|(from, count)| self.flip(start + (from - first), count, other.read(from, count)));
    }

    /// The first 1 at or after `start`.
    #[inline(always)]
    pub fn next_one(&self, start: usize) -> Option<usize> {
        let mut index = start / 64;
        let mut word = self.words[index] & u64::MAX >> (start % 64);
        while word == 0 {
            index += 1;
            word = *self.words.get(index)?;
        }
        Some(64 * index + word.leading_zeros() as usize)
    }

    /// Shows `visit` the position of each 1, in order.
    #[inline]
    pub fn for_each_one(&self, mut visit: impl FnMut(usize)) {
        for (index, &word) in self.words.iter().enumerate() {
            let mut left = word.reverse_bits();
            while left != 0 {
                visit(64 * index + left.trailing_zeros() as usize);
                left &= left - 1;
            }
        }
    }

    /// The number of ones.
    pub fn weight(&self) -> u64 {
        self.words.iter().map(|word| u64::from(word.count_ones())).sum()
    }
}

impl BitXorAssign<&Self> for Pattern {
    fn bitxor_assign(&mut self, other: &Self) {
        self.words.iter_mut().zip(&other.words).for_each(|(word, other)| *word ^= other);
    }
}

/// A range as starts and lengths of at most 64.
fn pieces(range: Range<usize>) -> impl Iterator<Item = (usize, usize)> {
    let end = range.end;
    range.step_by(64).map(move |start| (start, 64.min(end - start)))
}
