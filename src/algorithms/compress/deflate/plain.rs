//! The decoder as RFC 1951 gives it: one bit at a time, with the tables written out.

use std::collections::BTreeMap;

const LENGTHS: [usize; 29] = [
    3, 4, 5, 6, 7, 8, 9, 10, 11, 13, 15, 17, 19, 23, 27, 31, 35, 43, 51, 59, 67, 83, 99, 115, 131, 163, 195,
    227, 258,
];
const LENGTH_EXTRAS: [usize; 29] =
    [0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3, 4, 4, 4, 4, 5, 5, 5, 5, 0];
const DISTANCES: [usize; 30] = [
    1, 2, 3, 4, 5, 7, 9, 13, 17, 25, 33, 49, 65, 97, 129, 193, 257, 385, 513, 769, 1025, 1537, 2049, 3073,
    4097, 6145, 8193, 12289, 16385, 24577,
];

/// From a word's length and value to its symbol.
type Code = BTreeMap<(usize, usize), usize>;

/// Shorter words come first, and those of one length count upwards.
fn code(lengths: &[usize]) -> Code {
    let (mut code, mut next) = (Code::new(), 0);
    for length in 1..=15 {
        next *= 2;
        for symbol in (0..lengths.len()).filter(|&symbol| lengths[symbol] == length) {
            code.insert((length, next), symbol);
            next += 1;
        }
    }
    code
}

struct Bits<'a> {
    bytes: &'a [u8],
    position: usize,
}

impl Bits<'_> {
    fn bit(&mut self) -> Option<usize> {
        let bit = self.bytes.get(self.position / 8)? >> (self.position % 8) & 1;
        self.position += 1;
        Some(bit.into())
    }

    /// A number comes lowest bit first.
    fn number(&mut self, width: usize) -> Option<usize> {
        (0..width).map(|place| Some(self.bit()? << place)).sum()
    }

    /// A word comes first digit first.
    fn symbol(&mut self, code: &Code) -> Option<usize> {
        let mut word = 0;
        for length in 1..=15 {
            word = 2 * word + self.bit()?;
            if let Some(&symbol) = code.get(&(length, word)) {
                return Some(symbol);
            }
        }
        None
    }

    /// A dynamic block's two codes are sent as lengths, which are themselves in a code.
    fn codes(&mut self) -> Option<(Code, Code)> {
        let (literals, distances, helpers) =
            (257 + self.number(5)?, 1 + self.number(5)?, 4 + self.number(4)?);
        let mut helper = [0; 19];
        for &symbol in &super::alphabet::HELPER_ORDER[..helpers] {
            helper[symbol] = self.number(3)?;
        }
        let (helper, mut lengths) = (code(&helper), Vec::new());
        while lengths.len() < literals + distances {
            let (length, count) = match self.symbol(&helper)? {
                16 => (*lengths.last()?, 3 + self.number(2)?),
                17 => (0, 3 + self.number(3)?),
                18 => (0, 11 + self.number(7)?),
                length => (length, 1),
            };
            lengths.extend(vec![length; count]);
        }
        Some((code(&lengths[..literals]), code(&lengths[literals..])))
    }

    fn coded_block(&mut self, (literals, distances): (Code, Code), output: &mut Vec<u8>) -> Option<()> {
        loop {
            match self.symbol(&literals)? {
                byte @ 0..256 => output.push(byte as u8),
                256 => return Some(()),
                symbol => {
                    let length = LENGTHS.get(symbol - 257)? + self.number(LENGTH_EXTRAS[symbol - 257])?;
                    let symbol = self.symbol(&distances)?;
                    let distance = DISTANCES.get(symbol)? + self.number((symbol / 2).saturating_sub(1))?;
                    for _ in 0..length {
                        output.push(output[output.len().checked_sub(distance)?]);
                    }
                }
            }
        }
    }
}

pub fn inflate(bytes: &[u8]) -> Option<Vec<u8>> {
    let (mut bits, mut output) = (Bits { bytes, position: 0 }, Vec::new());
    loop {
        let is_last = bits.bit()? == 1;
        match bits.number(2)? {
            0 => {
                bits.position = bits.position.next_multiple_of(8);
                let (length, _inverted) = (bits.number(16)?, bits.number(16)?);
                for _ in 0..length {
                    output.push(bits.number(8)? as u8);
                }
            }
            1 => {
                let literals = [vec![8; 144], vec![9; 112], vec![7; 24], vec![8; 8]].concat();
                bits.coded_block((code(&literals), code(&[5; 32])), &mut output)?;
            }
            2 => {
                let codes = bits.codes()?;
                bits.coded_block(codes, &mut output)?;
            }
            _ => return None,
        }
        if is_last {
            return Some(output);
        }
    }
}
