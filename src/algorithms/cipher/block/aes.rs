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
pub const fn multiply(mut one: u8, mut other: u8) -> u8 {
    let mut product = 0;
    while other > 0 {
        product ^= one * (other & 1);
        one = (one << 1) ^ (0x1b * (one >> 7));
        other >>= 1;
    }
    product
}

/// The S-box and its inverse. The S-box is the reciprocal in GF(256), then an affine map.
pub static BOXES: [[u8; 256]; 2] = {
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

/// A word of the expanded key, and what was done on the way to the word before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct KeyWord {
    pub rotated: Option<[u8; 4]>,
    pub substituted: Option<[u8; 4]>,
    /// Added to the first byte.
    pub constant: Option<u8>,
    pub value: [u8; 4],
}

/// A key of 16, 24 or 32 bytes, continued until there are four words for each round and one more set.
///
/// A new word is the sum of the word before, sometimes scrambled, and the word one key's length back.
pub fn schedule(key: &[u8]) -> Vec<KeyWord> {
    let mut words: Vec<KeyWord> =
        key.as_chunks().0.iter().map(|&value| KeyWord { value, ..KeyWord::default() }).collect();
    let length = words.len();
    for index in length..4 * (length + 7) {
        let (before, is_first) = (words[index - 1].value, index % length == 0);
        let rotated = is_first.then(|| from_fn(|place| before[(place + 1) % 4]));
        let substituted = rotated
            .or((length == 8 && index % length == 4).then_some(before))
            .map(|word| word.map(|byte| BOXES[0][usize::from(byte)]));
        let constant = is_first.then(|| (1..index / length).fold(1, |power, _| multiply(power, 2)));
        let mut word = substituted.unwrap_or(before);
        word[0] ^= constant.unwrap_or(0);
        let value = from_fn(|place| word[place] ^ words[index - length].value[place]);
        words.push(KeyWord { rotated, substituted, constant, value });
    }
    words
}

/// Decryption is the standard's inverse cipher, not its equivalent inverse cipher.
pub(super) fn trace(key: &[u8], mut state: State, direction: Direction) -> Option<Vec<Step>> {
    use Operation::*;
    let rounds = matches!(key.len(), 16 | 24 | 32).then_some(key.len() / 4 + 6)?;
    let expanded: Vec<u8> = schedule(key).iter().flat_map(|word| word.value).collect();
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
