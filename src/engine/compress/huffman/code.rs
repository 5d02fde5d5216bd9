//! The canonical code that a list of lengths stands for.

/// The longest word that fits in 64 bits beside a part-filled byte.
/// Counts that need a longer one add up to over 900 GB.
pub const LONGEST: usize = 56;

pub struct Canonical {
    /// Shortest first, and among equals by value.
    pub words: Vec<Word>,
    /// How many words there are of each length.
    of_length: [u16; LONGEST + 1],
}

#[derive(Clone, Copy)]
pub struct Word {
    pub value: u8,
    pub length: u32,
    /// The first digit is the lowest bit.
    pub digits: u64,
}

impl Canonical {
    /// `lengths` has 0 for a value that does not occur, and meets Kraft's inequality.
    pub fn new(lengths: &[u8; 256]) -> Self {
        let mut values: Vec<u8> = (0..=255).filter(|&value| lengths[usize::from(value)] > 0).collect();
        values.sort_by_key(|&value| lengths[usize::from(value)]);
        let mut code = Self { words: Vec::with_capacity(values.len()), of_length: [0; LONGEST + 1] };
        // A word is the binary fraction that sums 2^−length over the words before it.
        let mut sum = 0u64;
        for value in values {
            let length = u32::from(lengths[usize::from(value)]);
            code.words.push(Word { value, length, digits: sum.reverse_bits() });
            code.of_length[length as usize] += 1;
            sum = sum.wrapping_add(1 << (64 - length));
        }
        code
    }

    pub fn longest(&self) -> u32 {
        self.words.last().map_or(0, |word| word.length)
    }

    /// The word that `window` starts with, found a digit at a time.
    pub fn read(&self, mut window: u64) -> Option<Word> {
        // At each depth the words come first, so `rank` counts from the first of them.
        let (mut rank, mut shorter) = (0, 0);
        for &count in &self.of_length[1..=self.longest() as usize] {
            rank = 2 * rank + (window & 1);
            if rank < u64::from(count) {
                return Some(self.words[shorter + rank as usize]);
            }
            rank -= u64::from(count);
            shorter += usize::from(count);
            window >>= 1;
        }
        None
    }
}
