//! What came of opening a file, which may be damaged.

use serde::Serialize;

/// The kinds of so many blocks are kept.
pub const MOST_BLOCKS: usize = 100_000;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Opened {
    /// All that was decoded.
    pub bytes: Vec<u8>,
    pub blocks: Vec<BlockKind>,
    pub block_count: usize,
    pub stop: Option<Stop>,
    /// The first check that failed, or else the last checksum of the contents.
    pub check: Option<Check>,
    /// As the file stores it.
    pub name: Vec<u8>,
    /// The bytes after the end, unless they are all zeros or the rest of a zip.
    pub left_over: usize,
}

impl Opened {
    /// Whether it was read to its end, and every check held.
    pub fn is_sound(&self) -> bool {
        self.stop.is_none() && self.check.is_none_or(Check::holds)
    }

    pub(super) fn record(&mut self, check: Check) {
        let is_news = !check.holds() || matches!(check.kind, CheckKind::Crc | CheckKind::Adler);
        if is_news && self.check.is_none_or(Check::holds) {
            self.check = Some(check);
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum BlockKind {
    Stored,
    Fixed,
    Dynamic,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Check {
    pub kind: CheckKind,
    pub stored: u32,
    pub found: u32,
}

impl Check {
    pub fn holds(self) -> bool {
        self.stored == self.found
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CheckKind {
    /// CRC-32 of the contents.
    Crc,
    Adler,
    /// Of the contents, modulo 2³².
    Length,
    /// The low half of the CRC-32 of a gzip header.
    Header,
    /// CRC-32 of a PNG chunk as it stands in the file.
    Chunk,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stop {
    /// The first bit, from 0, of the field that could not be read.
    pub at: u64,
    pub fault: Fault,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    /// The file ends too soon.
    Cut,
    Signature,
    /// A header's field has a value that its standard forbids.
    Header,
    /// The number of a method other than DEFLATE.
    Method(u32),
    Encrypted,
    /// A zlib stream that starts from a dictionary which it does not hold.
    Dictionary,
    /// A zip of nothing but folders, or a PNG with no pixels.
    Empty,
    TooManyChunks,
    BlockKind,
    /// A stored block's length differs from its inverted copy.
    StoredLength,
    /// Code lengths for symbols that there are not, or a repeat of nothing.
    Lengths,
    /// The lengths break Kraft's inequality, leave room in the tree, or give the block no end.
    Code,
    /// The bits are no word of the code, or one that stands for nothing.
    Word,
    TooFar {
        distance: usize,
        available: usize,
    },
    /// The output has reached its limit.
    TooLong,
}
