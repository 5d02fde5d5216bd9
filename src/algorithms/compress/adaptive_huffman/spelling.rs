//! How a symbol is sent the first time.

use super::Fault;
use crate::compress::bits::width_for;
use crate::compress::canonical::Codeword;

/// An alphabet has at least two letters, which are numbered from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spelling {
    /// A symbol is a character's number.
    Utf8,
    /// Of 2^e + r letters, the first 2r take e + 1 bits, and the others e.
    Phased(u32),
    /// All of so many letters take as many bits as the last needs.
    Equal(u32),
}

impl Spelling {
    /// e and r.
    pub fn phases(letters: u32) -> (u32, u32) {
        (letters.ilog2(), letters - (1 << letters.ilog2()))
    }

    pub fn word(self, symbol: u32) -> Codeword {
        let (value, width) = match self {
            Self::Utf8 => {
                let mut buffer = [0; 4];
                let bytes = char::from_u32(symbol).unwrap_or_default().encode_utf8(&mut buffer).bytes();
                bytes.fold((0, 0), |(value, width), byte| (value << 8 | u32::from(byte), width + 8))
            }
            Self::Phased(letters) => match Self::phases(letters) {
                (short, extra) if symbol < 2 * extra => (symbol, short + 1),
                (short, extra) => (symbol - extra, short),
            },
            Self::Equal(letters) => (symbol, width_for(letters.into())),
        };
        Codeword { value: value.into(), width }
    }

    pub(super) fn read(self, take: &mut dyn FnMut(u32) -> Result<u64, Fault>) -> Result<u32, Fault> {
        match self {
            Self::Utf8 => {
                let mut bytes = vec![take(8)? as u8];
                loop {
                    match str::from_utf8(&bytes) {
                        Ok(text) => return text.chars().next().map(u32::from).ok_or(Fault::Misspelt),
                        Err(error) if error.error_len().is_none() => bytes.push(take(8)? as u8),
                        Err(_) => return Err(Fault::Misspelt),
                    }
                }
            }
            Self::Phased(letters) => {
                let (short, extra) = Self::phases(letters);
                let start = take(short)? as u32;
                Ok(if start < extra { 2 * start + take(1)? as u32 } else { start + extra })
            }
            Self::Equal(letters) => Some(take(width_for(letters.into()))? as u32)
                .filter(|&symbol| symbol < letters)
                .ok_or(Fault::Misspelt),
        }
    }
}
