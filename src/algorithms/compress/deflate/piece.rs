//! The fields of a file, as the decoder tells of them while it reads.

use std::ops::Range;

use super::alphabet::Alphabet;
use super::{BlockKind, Check};

/// Hears of each field. The decoder is quicker for one that is not listening.
pub trait Observer {
    fn is_listening(&self) -> bool;
    fn see(&mut self, piece: Piece);
    /// From now on the words of this alphabet have these lengths.
    fn code(&mut self, alphabet: Alphabet, lengths: &[u8]);
}

impl Observer for () {
    fn is_listening(&self) -> bool {
        false
    }

    fn see(&mut self, _: Piece) {}

    fn code(&mut self, _: Alphabet, _: &[u8]) {}
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Piece {
    /// In the file, from 0. In a PNG, the fields between two chunks may lie inside another's range.
    pub bits: Range<u64>,
    /// How many of those are its own.
    pub width: u64,
    /// How many bytes were decoded before it.
    pub written: usize,
    pub meaning: Meaning,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    /// With its value, if it is a number.
    Wrapping(Part, u32),
    Check(Check),
    /// A zip's CRC-32, which stands before what it checks.
    Promise(u32),
    Block {
        is_last: bool,
        kind: BlockKind,
    },
    /// Up to the end of the byte.
    Padding,
    StoredLength(usize),
    Stored(u8),
    /// How many lengths each of the three codes is given.
    Counts {
        literals: usize,
        distances: usize,
        helpers: usize,
    },
    HelperLength {
        symbol: usize,
        length: u8,
    },
    /// So many symbols of an alphabet, from `first` on, have words of this length.
    Lengths {
        symbol: usize,
        alphabet: Alphabet,
        first: usize,
        count: usize,
        length: u8,
    },
    Literal(u8),
    Length {
        symbol: usize,
        length: usize,
    },
    Distance {
        symbol: usize,
        distance: usize,
        length: usize,
    },
    End,
}

/// A field of the file that wraps the stream.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Signature,
    Method,
    Flags,
    Time,
    /// The program's effort, version or system.
    Maker,
    /// The size of another field.
    Size,
    Extra,
    Name,
    Comment,
    /// A zip's entry that is no file.
    Folder,
    /// A zip's other files and its directory, or what follows a stream's end.
    Rest,
    ChunkName,
    /// The body of a chunk that holds no pixels.
    Chunk,
}

impl Meaning {
    /// The symbol whose word opens the field.
    pub fn symbol(self) -> Option<(Alphabet, usize)> {
        match self {
            Self::Lengths { symbol, .. } => Some((Alphabet::Helper, symbol)),
            Self::Literal(byte) => Some((Alphabet::Literals, byte.into())),
            Self::Length { symbol, .. } => Some((Alphabet::Literals, symbol)),
            Self::End => Some((Alphabet::Literals, super::alphabet::END_OF_BLOCK)),
            Self::Distance { symbol, .. } => Some((Alphabet::Distances, symbol)),
            _ => None,
        }
    }

    /// How many bytes it writes.
    pub fn output(self) -> usize {
        match self {
            Self::Stored(_) | Self::Literal(_) => 1,
            Self::Distance { length, .. } => length,
            _ => 0,
        }
    }
}
