//! A long string of bits, 64 to a word, that is mostly zeros where it marks errors.

use std::fmt;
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

    pub fn from_fn(length: usize, bit: impl Fn(usize) -> bool) -> Self {
        Self::from_words(length, |index| {
            let first = 64 * index as usize;
            (first..length.min(first + 64)).fold(0, |word, at| word | u64::from(bit(at)) << (63 - at % 64))
        })
    }

    pub fn with_ones(length: usize, ones: impl IntoIterator<Item = usize>) -> Self {
        let mut pattern = Self::zeros(length);
        ones.into_iter().for_each(|at| pattern.flip(at, 1, 1));
        pattern
    }

    /// The `length` bits from bit `start` of some bytes, with zeros past their end.
    pub fn of_bytes(bytes: &[u8], start: usize, length: usize) -> Self {
        Self::from_words(length, |index| {
            let byte = |at: usize| u128::from(*bytes.get(start / 8 + 8 * index as usize + at).unwrap_or(&0));
            ((0..9).fold(0, |word, at| word << 8 | byte(at)) >> (8 - start % 8)) as u64
        })
    }

    pub fn slice(&self, start: usize, length: usize) -> Self {
        Self::from_words(length, |index| self.read(start + 64 * index as usize, 64))
    }

    /// Its first so many bits.
    pub fn truncated(mut self, length: usize) -> Self {
        self.words.truncate(length / 64 + 1);
        self.words[length / 64] &= !(u64::MAX >> (length % 64));
        self.words.push(0);
        Self { length, ..self }
    }

    /// The words that hold its bits.
    #[inline]
    pub fn words(&self) -> &[u64] {
        &self.words[..self.length.div_ceil(64)]
    }

    #[inline(always)]
    pub fn get(&self, at: usize) -> bool {
        self.words[at / 64] << (at % 64) >> 63 == 1
    }

    pub fn iter(&self) -> impl Iterator<Item = bool> + Clone {
        (0..self.length).map(|at| self.get(at))
    }

    pub fn ones(&self) -> impl Iterator<Item = usize> {
        std::iter::successors(self.next_one(0), |last| self.next_one(last + 1))
    }

    pub fn is_zero(&self) -> bool {
        self.words.iter().all(|&word| word == 0)
    }

    /// Whether the two share an odd number of ones.
    pub fn dot(&self, other: &Self) -> bool {
        self.words.iter().zip(&other.words).fold(0, |sum, (word, other)| sum ^ word & other).count_ones() % 2
            == 1
    }

    pub fn plus(mut self, other: &Self) -> Self {
        self ^= other;
        self
    }

    /// The last 1.
    pub fn last_one(&self) -> Option<usize> {
        let index = self.words.iter().rposition(|&word| word != 0)?;
        Some(64 * index + 63 - self.words[index].trailing_zeros() as usize)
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

impl From<&[bool]> for Pattern {
    fn from(bits: &[bool]) -> Self {
        Self::from_fn(bits.len(), |at| bits[at])
    }
}

impl fmt::Display for Pattern {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.iter().try_for_each(|bit| formatter.write_str(if bit { "1" } else { "0" }))
    }
}

/// A range as starts and lengths of at most 64.
fn pieces(range: Range<usize>) -> impl Iterator<Item = (usize, usize)> {
    let end = range.end;
    range.step_by(64).map(move |start| (start, 64.min(end - start)))
}
