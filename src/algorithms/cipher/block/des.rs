//! DES, as in FIPS 46-3: a Feistel network, which is reversible whatever its function f is.
//!
//! The standard's tables count bits from 1, the most significant first.

use std::array::from_fn;

use super::{Detail, Direction, Step};

#[rustfmt::skip]
const INITIAL: [u8; 64] = [
    58, 50, 42, 34, 26, 18, 10, 2, 60, 52, 44, 36, 28, 20, 12, 4,
    62, 54, 46, 38, 30, 22, 14, 6, 64, 56, 48, 40, 32, 24, 16, 8,
    57, 49, 41, 33, 25, 17,  9, 1, 59, 51, 43, 35, 27, 19, 11, 3,
    61, 53, 45, 37, 29, 21, 13, 5, 63, 55, 47, 39, 31, 23, 15, 7,
];

#[rustfmt::skip]
pub const PERMUTATION: [u8; 32] = [
    16, 7, 20, 21, 29, 12, 28, 17,  1, 15, 23, 26,  5, 18, 31, 10,
     2, 8, 24, 14, 32, 27,  3,  9, 19, 13, 30,  6, 22, 11,  4, 25,
];

#[rustfmt::skip]
pub const FIRST_CHOICE: [u8; 56] = [
    57, 49, 41, 33, 25, 17,  9,  1, 58, 50, 42, 34, 26, 18,
    10,  2, 59, 51, 43, 35, 27, 19, 11,  3, 60, 52, 44, 36,
    63, 55, 47, 39, 31, 23, 15,  7, 62, 54, 46, 38, 30, 22,
    14,  6, 61, 53, 45, 37, 29, 21, 13,  5, 28, 20, 12,  4,
];

#[rustfmt::skip]
pub const SECOND_CHOICE: [u8; 48] = [
    14, 17, 11, 24,  1,  5,  3, 28, 15,  6, 21, 10, 23, 19, 12,  4, 26,  8, 16,  7, 27, 20, 13,  2,
    41, 52, 31, 37, 47, 55, 30, 40, 51, 45, 33, 48, 44, 49, 39, 56, 34, 53, 46, 42, 50, 36, 29, 32,
];

const SHIFTS: [u32; 16] = [1, 1, 2, 2, 2, 2, 2, 2, 1, 2, 2, 2, 2, 2, 2, 1];

/// Each S-box's four rows, a hex digit to an entry.
const BOXES: [[u64; 4]; 8] = [
    [0xe4d12fb83a6c5907, 0x0f74e2d1a6cb9538, 0x41e8d62bfc973a50, 0xfc8249175b3ea06d],
    [0xf18e6b34972dc05a, 0x3d47f28ec01a69b5, 0x0e7ba4d158c6932f, 0xd8a13f42b67c05e9],
    [0xa09e63f51dc7b428, 0xd709346a285ecbf1, 0xd6498f30b12c5ae7, 0x1ad069874fe3b52c],
    [0x7de3069a1285bc4f, 0xd8b56f03472c1ae9, 0xa690cb7df13e5284, 0x3f06a1d8945bc72e],
    [0x2c417ab6853fd0e9, 0xeb2c47d150fa3986, 0x421bad78f9c5630e, 0xb8c71e2d6f09a453],
    [0xc1af92680d34e75b, 0xaf427c9561de0b38, 0x9ef528c3704a1db6, 0x432c95fabe17608d],
    [0x4b2ef08d3c975a61, 0xd0b7491ae35c2f86, 0x14bdc37eaf680592, 0x6bd814a7950fe23c],
    [0xd2846fb1a93e50c7, 0x1fd8a374c56b0e92, 0x7b419ce206adf358, 0x21e74a8dfc90356b],
];

pub fn box_entry(index: usize, row: usize, column: usize) -> u64 {
    (BOXES[index][row] >> (60 - 4 * column)) & 15
}

/// The function f at work on a right half.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scramble {
    /// The half, stretched to 48 bits.
    pub expanded: u64,
    /// With the round key added.
    pub keyed: u64,
    /// The S-boxes' outputs.
    pub substituted: u32,
    pub permuted: u32,
}

impl Scramble {
    fn new(half: u32, key: u64) -> Self {
        // Each four bits borrow a neighbour from either side.
        let expansion: [u8; 48] = from_fn(|index| ((index / 6 * 4 + index % 6 + 31) % 32 + 1) as u8);
        let expanded = select(half.into(), 32, &expansion);
        let keyed = expanded ^ key;
        let substituted = (0..BOXES.len()).fold(0, |outputs, index| {
            let (row, column) = row_and_column(six_bits(keyed, index));
            (outputs << 4) | box_entry(index, row, column)
        });
        let permuted = select(substituted, 32, &PERMUTATION) as u32;
        Self { expanded, keyed, substituted: substituted as u32, permuted }
    }
}

/// What S-box `index`, from 0, takes of 48 bits.
pub fn six_bits(value: u64, index: usize) -> usize {
    (value >> (42 - 6 * index)) as usize & 63
}

/// The outer two bits choose an S-box's row, and the inner four its column.
pub fn row_and_column(six: usize) -> (usize, usize) {
    (((six >> 4) & 2) | (six & 1), (six >> 1) & 15)
}

fn select(value: u64, width: u8, table: &[u8]) -> u64 {
    table.iter().fold(0, |chosen, position| (chosen << 1) | ((value >> (width - position)) & 1))
}

/// How one round's key comes about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RoundKey {
    /// The halves C and D, of 28 bits each, as the round before left them.
    pub before: [u64; 2],
    pub shift: u32,
    pub after: [u64; 2],
    pub value: u64,
}

/// The key's two halves turn a little each round, and 48 of their bits are picked.
pub fn schedule(key: [u8; 8]) -> [RoundKey; 16] {
    const HALF: u64 = (1 << 28) - 1;
    let chosen = select(u64::from_be_bytes(key), 64, &FIRST_CHOICE);
    let mut after = [chosen >> 28, chosen & HALF];
    SHIFTS.map(|shift| {
        let before = after;
        after = before.map(|half| ((half << shift) | (half >> (28 - shift))) & HALF);
        RoundKey { before, shift, after, value: select((after[0] << 28) | after[1], 56, &SECOND_CHOICE) }
    })
}

/// The last step swaps the halves back and undoes the initial permutation, in one table.
pub(super) fn trace(key: [u8; 8], block: [u8; 8], direction: Direction) -> Vec<Step> {
    let mut keys = schedule(key).map(|round| round.value);
    if direction == Direction::Decrypt {
        keys.reverse();
    }
    let step = |before: u64, key: &[u8], after: u64, detail| Step {
        before: before.to_be_bytes().into(),
        key: key.into(),
        after: after.to_be_bytes().into(),
        detail,
    };
    let block = u64::from_be_bytes(block);
    let mut state = select(block, 64, &INITIAL);
    let mut steps = vec![step(block, &[], state, Detail::Permutation(INITIAL))];
    for key in keys {
        let scramble = Scramble::new(state as u32, key);
        let next = state.rotate_left(32) ^ u64::from(scramble.permuted);
        steps.push(step(state, &key.to_be_bytes()[2..], next, Detail::Feistel(scramble)));
        state = next;
    }
    let mut last = [0; 64];
    for (index, position) in (0..).zip(INITIAL) {
        last[usize::from(position - 1)] = (index + 32) % 64 + 1;
    }
    steps.push(step(state, &[], select(state, 64, &last), Detail::Permutation(last)));
    steps
}
