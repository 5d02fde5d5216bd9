//! The three alphabets of a block, and the ranges of numbers that their symbols stand for.

use crate::compress::canonical::{self, Codeword};

/// How far back a copy may reach.
pub const WINDOW: usize = 32_768;
pub const SHORTEST_COPY: usize = 3;
pub const LONGEST_COPY: usize = 258;
pub const END_OF_BLOCK: usize = 256;
pub const FIRST_LENGTH: usize = 257;
pub const LITERAL_SYMBOLS: usize = 286;
pub const DISTANCE_SYMBOLS: usize = 30;
/// The order in which the helper code's own lengths are sent: the likeliest first, so that the rest can be left off.
pub const HELPER_ORDER: [usize; 19] = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Alphabet {
    /// The bytes, the end of the block, and the lengths of copies.
    Literals,
    Distances,
    /// The lengths of the other two codes' words, and runs of them.
    Helper,
}

/// A symbol stands for `first`, plus the number in the `extra` bits that follow it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span {
    pub first: usize,
    pub extra: u32,
}

impl Span {
    /// Of a symbol from 257 to 285. After the first eight, every four symbols have one more extra bit.
    pub fn of_length(symbol: usize) -> Option<Self> {
        match symbol.checked_sub(FIRST_LENGTH)? {
            index @ 0..8 => Some(Self { first: SHORTEST_COPY + index, extra: 0 }),
            index @ 8..28 => {
                let extra = index as u32 / 4 - 1;
                Some(Self { first: SHORTEST_COPY + ((4 + index % 4) << extra), extra })
            }
            28 => Some(Self { first: LONGEST_COPY, extra: 0 }),
            _ => None,
        }
    }

    /// Of a symbol from 0 to 29. After the first four, every two symbols have one more extra bit.
    pub fn of_distance(symbol: usize) -> Option<Self> {
        match symbol {
            0..4 => Some(Self { first: 1 + symbol, extra: 0 }),
            4..DISTANCE_SYMBOLS => {
                let extra = symbol as u32 / 2 - 1;
                Some(Self { first: 1 + ((2 + symbol % 2) << extra), extra })
            }
            _ => None,
        }
    }

    /// How many lengths a helper symbol gives: 16 repeats the last one, and 17 and 18 give zeros.
    pub fn of_helper(symbol: usize) -> Self {
        match symbol {
            16 => Self { first: 3, extra: 2 },
            17 => Self { first: 3, extra: 3 },
            18 => Self { first: 11, extra: 7 },
            _ => Self { first: 1, extra: 0 },
        }
    }

    pub fn last(self) -> usize {
        self.first + (1 << self.extra) - 1
    }
}

#[inline]
pub fn length_symbol(length: usize) -> usize {
    let above = length - SHORTEST_COPY;
    let extra = (above | 4).ilog2() as usize - 2;
    if length == LONGEST_COPY { LITERAL_SYMBOLS - 1 } else { FIRST_LENGTH + 4 * extra + (above >> extra) }
}

#[inline]
pub fn distance_symbol(distance: usize) -> usize {
    let extra = ((distance - 1) | 2).ilog2() as usize - 1;
    2 * extra + ((distance - 1) >> extra)
}

/// The lengths of a fixed block's code for literals. Its last two words stand for nothing.
pub fn fixed_literals() -> Vec<u8> {
    [(144, 8), (112, 9), (24, 7), (8, 8)]
        .into_iter()
        .flat_map(|(count, length)| vec![length; count])
        .collect()
}

/// And for distances, whose last two words stand for nothing either.
pub const FIXED_DISTANCES: [u8; 32] = [5; 32];

/// Each symbol's canonical word. A length of 0 is that of a symbol which has none.
pub fn codewords(lengths: &[u8]) -> Vec<Codeword> {
    let widths: Vec<u32> =
        lengths.iter().filter(|&&length| length > 0).map(|&length| length.into()).collect();
    let mut words = canonical::codewords(&widths).into_iter();
    lengths.iter().map(|&length| (length > 0).then(|| words.next()).flatten().unwrap_or_default()).collect()
}

/// A word goes first digit first, and so is turned round in a file that fills from the lowest bit.
pub(super) fn turned(word: Codeword) -> u64 {
    word.value.reverse_bits().checked_shr(u64::BITS - word.width).unwrap_or(0)
}
