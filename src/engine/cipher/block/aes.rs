//! AES, as in FIPS 197: substitutions and linear mixing on a square of bytes in GF(256).

use std::array::from_fn;

use super::{Detail, Direction, Step};

/// Column by column: byte `4c + r` is in row `r` of column `c`.
pub type State = [u8; 16];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    SubBytes,
    ShiftRows,
    MixColumns,
    AddRoundKey,
    InvSubBytes,
    InvShiftRows,
    InvMixColumns,
}

/// The product of two polynomials over GF(2), modulo x⁸ + x⁴ + x³ + x + 1.
const fn multiply(mut one: u8, mut other: u8) -> u8 {
    let mut product = 0;
    while other > 0 {
        product ^= one * (other & 1);
        one = (one << 1) ^ (0x1b * (one >> 7));
        other >>= 1;
    }
    product
}

/// The S-box and its inverse. The S-box is the reciprocal in GF(256), then an affine map.
static BOXES: [[u8; 256]; 2] = {
    // Zero has no reciprocal, and is treated as its own.
    let mut boxes = [[0x63; 256], [0; 256]];
    // The powers of 03 run through every other byte, and f6 is its reciprocal.
    let (mut byte, mut reciprocal, mut count) = (1u8, 1u8, 0);
    while count < 255 {
        let spread = reciprocal ^ reciprocal.rotate_left(1) ^ reciprocal.rotate_left(2);
        let image = spread ^ reciprocal.rotate_left(3) ^ reciprocal.rotate_left(4) ^ 0x63;
        boxes[0][byte as usize] = image;
        boxes[1][image as usize] = byte;
        (byte, reciprocal, count) = (multiply(byte, 3), multiply(reciprocal, 0xf6), count + 1);
    }
    boxes
};

impl Operation {
    /// The bytes that byte `index` of the result is made from, each with its factor.
    pub fn sources(self, index: usize) -> Vec<(usize, u8)> {
        let row = index % 4;
        let column = |factors: [u8; 4]| {
            (0..4).map(|from| (index - row + from, factors[(4 + from - row) % 4])).collect()
        };
        match self {
            Self::SubBytes | Self::InvSubBytes | Self::AddRoundKey => vec![(index, 1)],
            Self::ShiftRows => vec![((index + 4 * row) % 16, 1)],
            Self::InvShiftRows => vec![((index + 12 * row) % 16, 1)],
            Self::MixColumns => column([2, 3, 1, 1]),
            Self::InvMixColumns => column([14, 11, 13, 9]),
        }
    }

    fn apply(self, state: State, key: &[u8]) -> State {
        from_fn(|index| match self {
            Self::SubBytes => BOXES[0][usize::from(state[index])],
            Self::InvSubBytes => BOXES[1][usize::from(state[index])],
            Self::AddRoundKey => state[index] ^ key[index],
            _ => {
                self.sources(index).iter().fold(0, |sum, &(from, factor)| sum ^ multiply(state[from], factor))
            }
        })
    }
}

/// The key, continued word by word until there are 16 bytes for each round and one more set.
fn expand(key: &[u8], rounds: usize) -> Vec<u8> {
    let mut words: Vec<[u8; 4]> = key.as_chunks().0.to_vec();
    let (length, mut constant) = (words.len(), 1);
    let substituted = |word: [u8; 4]| word.map(|byte| BOXES[0][usize::from(byte)]);
    for index in length..4 * (rounds + 1) {
        let mut word = words[index - 1];
        if index % length == 0 {
            word.rotate_left(1);
            word = substituted(word);
            word[0] ^= constant;
            constant = multiply(constant, 2);
        } else if length == 8 && index % length == 4 {
            word = substituted(word);
        }
        words.push(from_fn(|place| word[place] ^ words[index - length][place]));
    }
    words.into_flattened()
}

/// Decryption is the standard's inverse cipher, not its equivalent inverse cipher.
pub(super) fn trace(key: &[u8], mut state: State, direction: Direction) -> Option<Vec<Step>> {
    use Operation::*;
    let rounds = matches!(key.len(), 16 | 24 | 32).then_some(key.len() / 4 + 6)?;
    let expanded = expand(key, rounds);
    let step = |round: usize| {
        let operations: &[Operation] = match direction {
            _ if round == 0 => &[AddRoundKey],
            Direction::Encrypt if round == rounds => &[SubBytes, ShiftRows, AddRoundKey],
            Direction::Encrypt => &[SubBytes, ShiftRows, MixColumns, AddRoundKey],
            Direction::Decrypt if round == rounds => &[InvShiftRows, InvSubBytes, AddRoundKey],
            Direction::Decrypt => &[InvShiftRows, InvSubBytes, AddRoundKey, InvMixColumns],
        };
        let number = if direction == Direction::Encrypt { round } else { rounds - round };
        let (before, key) = (state.to_vec(), expanded[16 * number..][..16].to_vec());
        let mut stages = Vec::new();
        for &operation in operations {
            state = operation.apply(state, &key);
            stages.push((operation, state));
        }
        Step { before, key, after: state.to_vec(), detail: Detail::Aes(stages) }
    };
    Some((0..=rounds).map(step).collect())
}
