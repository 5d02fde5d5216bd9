//! Huffman's code for the counts so far, mended after each symbol, so that one pass will do and no table is sent.
//!
//! This is the FGK algorithm. It follows Gallager, “Variations on a Theme by Huffman”, 1978, and Knuth, “Dynamic
//! Huffman Coding”, 1985, with a leaf for what is not yet sent that never goes.
//!
//! ```
//! use algorithms::compress::adaptive_huffman::{Coder, Spelling};
//! use algorithms::compress::bits::BitWriter;
//!
//! let (mut coder, mut writer) = (Coder::new(Spelling::Phased(26)), BitWriter::new());
//! [0, 0, 17].into_iter().for_each(|letter| coder.encode(letter, &mut writer));
//! assert_eq!(writer.bit_length(), 5 + 1 + 1 + 5);
//! ```

use super::bits::{BitReader, BitWriter};
use super::size::{Packed, Size};

mod spelling;
#[cfg(test)]
mod tests;
mod tree;

pub use spelling::Spelling;
pub use tree::{Change, Content, Node, Tree};

/// Why the bits that are left give no symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    Cut,
    /// They spell no symbol.
    Misspelt,
    /// They spell as new one that has its leaf.
    NotNew(u32),
}

/// Either side's state.
pub struct Coder {
    pub tree: Tree,
    spelling: Spelling,
    path: Vec<bool>,
}

impl Coder {
    pub fn new(spelling: Spelling) -> Self {
        Self { tree: Tree::default(), spelling, path: Vec::new() }
    }

    pub fn encode(&mut self, symbol: u32, writer: &mut BitWriter) {
        let leaf = self.tree.leaf(symbol);
        self.path.clear();
        self.path.extend(self.tree.upwards(leaf.unwrap_or(self.tree.unseen())));
        self.path.iter().rev().for_each(|&bit| writer.write(bit.into(), 1));
        if leaf.is_none() {
            let word = self.spelling.word(symbol);
            writer.write(word.value, word.width);
        }
        self.tree.count(symbol, |_, _| ());
    }

    /// Reads no further than bit `end`.
    pub fn decode(&mut self, reader: &mut BitReader, end: u64) -> Result<u32, Fault> {
        let mut take = |width: u32| reader.read(width).filter(|_| reader.position() <= end).ok_or(Fault::Cut);
        let mut rank = 0;
        let symbol = loop {
            match self.tree.nodes()[rank].content {
                Content::Parent { one } => rank = one + usize::from(take(1)? == 0),
                Content::Symbol(symbol) => break symbol,
                Content::Unseen => match self.spelling.read(&mut take)? {
                    symbol if self.tree.leaf(symbol).is_some() => return Err(Fault::NotNew(symbol)),
                    symbol => break symbol,
                },
            }
        };
        self.tree.count(symbol, |_, _| ());
        Ok(symbol)
    }
}

/// For a comparison of sizes: the length as a count, and then the bits. It is no file to keep.
pub fn pack(data: &[u8]) -> Packed {
    let (mut coder, mut writer) = (Coder::new(Spelling::Equal(256)), BitWriter::new());
    writer.write_count(data.len() as u64);
    let table_bits = writer.bit_length();
    data.iter().for_each(|&byte| coder.encode(byte.into(), &mut writer));
    Packed {
        size: Size { payload_bits: writer.bit_length() - table_bits, table_bits },
        bytes: writer.finish(),
    }
}

/// `None` unless the bytes are whole. No more than eight come out for each that goes in.
pub fn unpack(packed: &[u8]) -> Option<Vec<u8>> {
    let (mut coder, mut reader) = (Coder::new(Spelling::Equal(256)), BitReader::new(packed));
    (0..reader.read_count()?).map(|_| Some(coder.decode(&mut reader, u64::MAX).ok()? as u8)).collect()
}
